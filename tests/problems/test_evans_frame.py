"""Evans's bowstring with its deck, beside his rib alone."""

import copy

import pytest
from helpers import built_in
from pytest import approx

import graphstat

KIP = 1000


def live(solution):
    return solution.report()["cases"]["live"]["members"]


@pytest.fixture(scope="module")
def rib_alone():
    """The same frame, with a tie that is hinged at every joint."""
    keys = copy.deepcopy(dict(built_in("evans-frame").problem.keys))
    keys["frame"]["hinges"] = ["A", "B", *(f"D{k}" for k in range(1, 17))]
    return live(graphstat.solve(graphstat.build(**keys)))


def test_without_its_deck_it_is_his_rib(rib_alone):
    """They differ only as the polygon of the hangers does from the parabola."""
    curved = built_in("evans").report()["envelopes"]["live"]["stations"]["H4"]["max"]["M"] / KIP
    assert rib_alone["R3-R4"]["end"]["M"] == approx(curved, rel=0.01)
    assert f"it has {curved:.4g}" in " ".join(built_in("evans-frame").problem.sheet.notes)


def test_the_rib_and_the_deck_share_its_moment_as_their_stiffnesses(rib_alone):
    members = live(built_in("evans-frame"))
    rib, deck = members["R3-R4"]["end"]["M"], members["D3-D4"]["end"]["M"]
    alone = rib_alone["R3-R4"]["end"]["M"]
    assert rib + deck == approx(alone, rel=0.002)
    assert deck / rib == approx(790 / 16_300, rel=0.1)
    notes = " ".join(built_in("evans-frame").problem.sheet.notes)
    for moment in (alone, rib, deck, members["A-R1"]["start"]["M"]):
        assert f" {moment:.4g}" in notes
