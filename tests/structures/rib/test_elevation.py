"""Volumes, costs and dead loads from the general elevation."""

import math

import pytest
from helpers import built_in_sheets, refusal, solved, words
from pytest import approx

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


@pytest.mark.parametrize(
    ("keys", "said"),
    [
        ({"load": [{"from_elevation": True}]}, "[elevation]"),
        ({"elevation": {**BRIDGE, "fill": 18, "deck": {**BRIDGE["deck"], "level": 10}}}, "cut through the ring"),
        ({"elevation": {**BRIDGE, "posts": {"size": 0.4}}}, "elevation.posts.at"),
    ],
)
def test_refusals(keys, said):
    assert said in refusal(arch=ARCH, **keys)
