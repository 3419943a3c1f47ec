"""A bridge that cannot be drawn gets one message, with its key and the mend."""

import pytest
from helpers import refusal
from structures.bridge.plain_bridges import BLOCK, DECK, SEMICIRCLE, bridge

GROUND = [[-5, 0], [25, 0]]
MEMBER = {"size": 0.3, "depth": 0.4}
ROAD = {"name": "road", "at": 10, "width": 6, "level": 0}


@pytest.mark.parametrize(
    ("keys", "key", "mend"),
    [
        ({"span": [{"span": 20, "rise": 4}]}, "span[1].section", "or name a problem"),
        ({"span": [SEMICIRCLE | {"rise": 14}]}, "span[1].rise", "overhangs"),
        ({"span": [SEMICIRCLE | {"tied": True, "supports": "fixed"}]}, "span[1].tied", "hinge them"),
        ({"span": [SEMICIRCLE, SEMICIRCLE | {"at": [15, 0]}]}, "span[2].at", "ends at x = 20"),
        ({"span": [SEMICIRCLE, SEMICIRCLE | {"gap": 3000}]}, "span[2].gap", "check the unit"),
        ({"span": [SEMICIRCLE | {"posts": {"size": 1, "at": [30]}}]}, "span[1].posts.at[1]", "from 0 to 20"),
        ({"deck": None}, "span[1]", "add deck and unit_weight"),
        ({"deck": DECK | {"level": 1450}}, "deck.level", "with at"),
        ({"deck": DECK | {"road": 7}, "walks": {"width": 1, "height": 0.2}}, "deck.road", "at most 6"),
        ({"deck": DECK | {"crown": 75}}, "deck.crown", "give its unit"),
        ({"walks": {"width": 4, "height": 0.2}}, "deck.width", "leave no road"),
        ({"support": [BLOCK]}, "support", "give 2, or none"),
        ({"support": [BLOCK, {"size": 3}]}, "support[2].height", "or name a problem"),
        ({"support": [BLOCK, BLOCK | {"pilaster": 4}]}, "support[2].pilaster", "overhang"),
        ({"ribs": 2, "rib_spacing": 0.5}, "rib_spacing", "overlap"),
        ({"posts": {"size": 0.3, "spacing": 4, "count": 9}}, "posts.count", "give fewer"),
        ({"floor_beams": MEMBER}, "floor_beams.at", "give their places"),
        ({"bracing": MEMBER}, "bracing", "ribs that stand apart"),
        ({"ties": {"width": 1, "depth": 1}}, "ties", "no rib has a tie"),
        ({"bearings": {"height": 1}}, "bearings", "hinge the rib"),
        ({"spandrel_walls": {"thickness": 0.4}}, "spandrel_walls", "add fill"),
        ({"span": [SEMICIRCLE | {"tied": True}], "bearings": {"height": 900}}, "bearings.height", "give its unit"),
        ({"kerbs": {"width": 1e-6, "height": 0.2}}, "kerbs.width", "too narrow"),
        ({"skew": 75}, "skew", "to 60"),
        ({"detail": 2}, "detail", "from 1 to 1"),
        ({"strata": [{"name": "clay"}]}, "strata", "add ground"),
        ({"ground": GROUND, "strata": [{"name": "a"}, {"name": "b"}]}, "strata[2].level", "give level or top"),
        (
            {"ground": GROUND, "strata": [{"name": "a", "level": -3}, {"name": "b", "level": -1}]},
            "strata[2]",
            "top down",
        ),
        ({"levels": {"flood": 1475}}, "levels.flood", "far from the bridge"),
        ({"clearances": [ROAD | {"at": 40}]}, "clearances[1].at", "between 0 and 20"),
        ({"clearances": [ROAD | {"level": 12}]}, "clearances[1].level", "lower level"),
        ({"clearances": [ROAD | {"level": 9.5}]}, "clearances[1].width", "runs into the bridge"),
    ],
)
def test_a_fault_is_named_with_its_mend(keys, key, mend):
    message = refusal(bridge=bridge()["bridge"] | keys)
    assert f"bridge.{key}" in message
    assert mend in message


def test_loads_belong_in_the_file_of_a_span():
    assert "carries no loads" in refusal(**bridge(), load=[{"at": 5, "force": 10}])
