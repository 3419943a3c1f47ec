"""A bad ring is refused by name, and an awkward one gets sound sheets."""

from functools import cache

import pytest
from helpers import assert_sound, refusal, solved, words
from structures.masonry.rings import BRIDGE, FILL, FLAT, SEMICIRCLE, arc, live

import graphstat

SURVEY = {"intrados": arc(0.9, 9), "extrados": arc(1.1, 9), "unit_weight": 1}


@pytest.mark.parametrize(
    ("ring", "named"),
    [
        (SEMICIRCLE | {"thickness": 2}, "masonry.thickness"),
        (SEMICIRCLE | {"axis": "ellipse", "rise": 0.25}, "masonry.thickness"),
        (SEMICIRCLE | {"voussoirs": 2}, "masonry.voussoirs"),
        (SEMICIRCLE | {"voussoirs": 10**9}, "2,000"),
        (SEMICIRCLE | {"fill": FILL | {"level": -0.1}}, "masonry.fill.level"),
        (SEMICIRCLE | {"fill": FILL | {"level": 1e12}}, "masonry.fill.level"),
        (SEMICIRCLE | {"axis": "pointed", "rise": 0.9}, "masonry.rise"),
        (SEMICIRCLE | {"fricton": 0.5}, "friction"),
        (SEMICIRCLE | {"through": [[0, 0], [1, 0], [2, 0]]}, "masonry.through"),
        (SEMICIRCLE | {"buttress": {"outline": [[-1, -2], [0, 0]]}}, "masonry.buttress.outline"),
        (SURVEY | {"extrados": arc(1.1, 9, 0.7)}, "crosses the intrados"),
        (SURVEY | {"extrados": arc(0.7, 9)}, "masonry.extrados"),
        (SURVEY | {"span": 2}, "masonry.span"),
    ],
)
def test_bad_input_is_named(ring, named):
    assert named in refusal(masonry=ring)


AWKWARD = {
    "falls": ({"masonry": SEMICIRCLE | {"thickness": 0.07}}, "IT DOES NOT STAND"),
    "flat": ({"masonry": FLAT}, "has no bound"),
    "slides": ({"masonry": SEMICIRCLE | {"friction": 0.2}}, "needs a friction of"),
    "many": ({"masonry": SEMICIRCLE | {"voussoirs": 360}}, "54.5°"),
    "surveyed": ({"masonry": SURVEY | {"voussoirs": 13}}, "SURVEYED ARCH"),
    "close-loads": ({"masonry": BRIDGE, "load": [live(0.0036, 5), live(20, 5.05)]}, "0.0036"),
}


@cache
def sheets_of(name):
    return graphstat.draw(solved(**AWKWARD[name][0]))


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_sheets(name):
    for sheet in sheets_of(name):
        marks, pairs = assert_sound(sheet)
        assert all(mark.shows is not None for group in sheet.groups for mark in group.marks)
        assert all(len(pairs[mark.pair]) == 2 for mark in marks if mark.role == "ray")
    assert AWKWARD[name][1] in " ".join(map(words, sheets_of(name)))


def test_the_sheet_of_a_fallen_ring_shows_where_and_what_would_do():
    first, second = sheets_of("falls")
    assert any(mark.role == "outside" for group in first.groups for mark in group.marks)
    assert "needs 0.1075 m" in words(first) and "LEAST THICKNESS" in words(second)
