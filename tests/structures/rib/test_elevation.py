"""Volumes, costs and dead loads from the general elevation."""

import math

import pytest
from helpers import built_in, built_in_sheets, refusal, solved, words
from pytest import approx

import graphstat

ARCH = {"span": 20, "rise": 10, "axis": "circle", "supports": "three-hinged", "section": {"width": 2, "depth": 0.6}}
BRIDGE = {"deck": {"level": 11, "thickness": 0.25, "width": 8}, "unit_weight": 25, "ribs": 2}


def test_volumes_and_cost_of_three_semicircles():
    keys = {"spans": 3, "gap": 2, "prices": {"ribs": 100, "deck": 80}, "markup": 0.1}
    item = {"name": "rails", "amount": 128, "price": 5}
    found = solved(arch=ARCH, elevation={**BRIDGE, **keys, "item": [item]}).report()["elevation"]
    ribs, deck = 3 * 2 * 1.2 * math.pi * 10, 64 * 8 * 0.25
    assert (found["ribs"]["volume"], found["deck"]["weight"]) == approx((ribs, 25 * deck))
    assert found["cost"] == approx(1.1 * (100 * ribs + 80 * deck + 640))


def test_dead_load_of_ring_deck_and_columns():
    posts = {"size": 0.4, "at": [4, 16]}
    found = solved(arch=ARCH, elevation={**BRIDGE, "posts": posts}, load=[{"from_elevation": True}]).report()
    column = 0.16 * (10.75 - math.sqrt(10.3**2 - 36))
    assert found["cases"]["dead"]["reactions"]["A"]["fy"] == approx(25 * (1.2 * math.pi * 5 + 10 + column), rel=1e-5)


@pytest.mark.parametrize("name", ["evans", "bowen", "geisler", "taleb"])
def test_what_is_assumed_is_said_on_the_sheet(name):
    assert "Assumed:" in next(text for text in map(words, built_in_sheets(name)) if "VOLUMES AND WEIGHTS" in text)


def test_bowens_rise_is_marked_as_assumed_wherever_it_is_dimensioned():
    dimensioned = [text for text in map(words, built_in_sheets("bowen")) if "rise 16 ft" in text]
    assert any("rise 16′-0″∗" in text for text in map(words, built_in_sheets("bowen")))
    assert len(dimensioned) >= 2
    assert all("rise 16 ft (assumed)" in text for text in dimensioned)


def test_the_elevation_of_evans_has_his_length_and_a_number_of_its_own():
    first, *_, elevation = map(words, built_in_sheets("evans")[:6])
    assert "overall 920′-0″" in elevation
    assert ["No. 5" in first, "No. 5" in elevation, "No. 1" in elevation] == [True, False, True]


def test_geislers_footing_is_three_feet_thick_above_its_hinge():
    at_a, at_b = built_in("geisler").problem.structure.bridge.supports
    assert [*at_a.outline.bounds, *at_b.outline.bounds] == approx([-3.5, 0, 3.5, 3, 46, 0, 53, 3])


def test_what_is_assumed_is_listed_on_the_sheet_that_shows_it():
    sheet = {"assumed": ["load[1].force", "elevation.deck"]}
    solution = solved(arch=ARCH, elevation=BRIDGE, load=[{"at": 5, "force": 10}], sheet=sheet)
    first, elevation = map(words, graphstat.draw(solution))
    assert "Assumed: load 1 force." in first
    assert "Assumed: deck." in elevation
    assert "road 11∗" in elevation


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"sheet": {"assumed": ["arch.rize"]}}, "rise"),
        ({"sheet": {"assumed": ["arch.rise.x"]}}, "gives no x there"),
        ({"elevation": {**BRIDGE, "deck": {**BRIDGE["deck"], "length": 19}}}, "at least 20"),
        ({"elevation": {**BRIDGE, "supports": {"size": 2, "height": 1, "embedded": 2}}}, "supports.embedded"),
        ({"load": [{"from_elevation": True}]}, "[elevation]"),
        ({"elevation": {**BRIDGE, "fill": 18, "deck": {**BRIDGE["deck"], "level": 10}}}, "cut through the ring"),
        ({"elevation": {**BRIDGE, "posts": {"size": 0.4}}}, "elevation.posts.at"),
    ],
)
def test_refusals(keys, said):
    assert said in refusal(arch=ARCH, **keys)


def test_the_dead_load_takes_in_all_that_the_span_carries():
    parts = {
        "rib_spacing": 6,
        "posts": {"size": 0.4, "at": [4, 16]},
        "floor_beams": {"size": 0.3, "depth": 0.5, "length": 7, "at": [4, 7, 13, 16]},
        "stringers": {"width": 0.4, "depth": 0.2},
        "bracing": {"size": 0.3, "depth": 0.4, "diagonals": "crossed", "at": [2, 4, 16, 18]},
        "walks": {"width": 1.5, "height": 0.2},
        "parapets": {"height": 1, "thickness": 0.1, "spacing": 2},
    }
    found = solved(arch=ARCH, elevation=BRIDGE | parts, load=[{"from_elevation": True}]).report()
    carried = sum(end["fy"] for end in found["cases"]["dead"]["reactions"].values())
    assert 2 * carried == approx(found["elevation"]["total"]["weight"], rel=1e-6)


def test_spandrel_walls_weigh_what_their_concrete_does_beyond_the_fill_that_they_replace():
    def carried(**walls):
        keys = BRIDGE | {"fill": 18, **walls}
        found = solved(arch=ARCH, elevation=keys, load=[{"from_elevation": True}]).report()
        return found["cases"]["dead"]["reactions"]["A"]["fy"]

    ring_and_deck = 25 * (1.2 * math.pi * 5 + 10)
    plain, walled = carried(), carried(spandrel_walls={"thickness": 1})
    assert (walled - ring_and_deck) / (plain - ring_and_deck) == approx((6 * 18 + 2 * 25) / (8 * 18), rel=1e-5)
