"""Pieces that run on unbroken through a pin, as in scissors, pliers and folding stools."""

import pytest
from helpers import dead, refusal, solved
from pytest import approx

import graphstat

STOOL = {
    "joints": {"A": [0, 0], "B": [4, 0], "C": [2, 1.5], "D": [0, 3], "E": [4, 3]},
    "members": ["A-C", "C-E", "B-C", "D-C"],
    "bars": ["D-E"],
    "hinges": ["A-C-E at C"],
    "supports": {"A": "pin", "B": "roller"},
}
SITTER = [{"at": ["D", "E"], "force": 6}]


@pytest.mark.parametrize(
    "hinges", [["A-C-E at C"], ["E-A at C"], ["B-C-D at C"], ["A-E at C", "B-D at C"], ["C", "A-E at C", "B-D at C"]]
)
def test_the_seat_of_a_folding_stool_holds_its_legs_together(hinges):
    """Moments about the pin, for one leg: T × 1.5 = 6 × 2 + 6 × 2."""
    found = dead(frame=STOOL | {"hinges": hinges}, load=SITTER)
    assert found["bars"]["D-E"] == approx(16)
    assert found["members"]["A-C"]["end"]["M"] == approx(12)


def test_a_stool_sinks_as_its_four_half_legs_bend():
    """By virtual work: each has a triangle of moments, 12 high and 2.5 long."""
    found = dead(frame=STOOL | {"EI": 1000}, load=SITTER)
    strain_energy = 4 * 12**2 * 2.5 / 3 / (2 * 1000)
    assert found["deflections"]["D"]["dy"] == approx(-strain_energy / 6)


def test_crossed_members_share_a_load_by_their_stiffness_and_pass_no_moment():
    """A post that shortens props a simple beam, which turns at the pin."""
    joints = {"A": [0, -2], "B": [0, 2], "C": [0, 0], "D": [-3, 0], "E": [1, 0]}
    frame = {"joints": joints, "members": ["A-C", "C-B", "D-C", "C-E"], "hinges": ["D-E at C"], "EI": 1000, "EA": 500}
    found = dead(
        frame=frame | {"supports": {"A": "fixed", "D": "roller", "E": "roller"}}, load=[{"at": "C", "force": 10}]
    )
    of_the_post, of_the_beam = 500 / 2, 3 * 1000 * 4 / (3**2 * 1**2)
    assert found["reactions"]["A"]["fy"] == approx(10 * of_the_post / (of_the_post + of_the_beam))
    assert found["reactions"]["A"]["m"] == approx(0, abs=1e-9)


def test_a_pin_within_one_rigid_part_is_released_and_checked():
    ring = STOOL | {"members": [*STOOL["members"], "D-E"], "bars": []}
    report = solved(frame=ring, load=[{"on": "D-E", "at": 1, "force": 6}]).report()
    assert report["frame"]["redundancy"] == 2
    assert [check["status"] for check in report["checks"] if ".pin." in check["name"]] == ["ok", "ok"]


def test_the_sheet_says_which_members_are_one_piece(tmp_path):
    [path] = graphstat.save(graphstat.draw(solved(frame=STOOL, load=SITTER), sheets=1, figure="frame"), tmp_path)
    assert "are one piece" in path.read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("changes", "load", "said"),
    [
        ({"bars": []}, SITTER, "is a mechanism"),
        ({}, [{"at": "C", "moment": 5}], "put the couple on one of their members"),
        ({"hinges": ["A-C-E at C", "A-C at C"]}, SITTER, "this end of A-C is in hinges already"),
        ({"hinges": ["C-D-E at D"]}, SITTER, "D-E is a bar"),
    ],
)
def test_what_has_no_meaning_at_a_pin_is_refused(changes, load, said):
    assert said in refusal(frame=STOOL | changes, load=load)
