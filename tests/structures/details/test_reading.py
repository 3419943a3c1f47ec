"""Parts that do not fit are refused, with the key and the mend."""

import pytest
from helpers import refusal
from structures.details.samples import PARTS, details

SEGMENTAL = {"shoe.rollers.width": 60}


@pytest.mark.parametrize(
    ("changes", "key", "mend"),
    [
        ({"pin.members.tie.at": [120]}, "pin.members.tie.at", "at least 30 mm apart"),
        ({"pin.members.shoe.at": [0]}, "pin.members.shoe.at", "two or more"),
        ({"pin.members.shoe.fy": 1}, "pin.members", "leave out the fx and fy of one"),
        ({"pin.members.tie.fx": None}, "pin.members.tie", "give this one its fx or fy"),
        ({"pin.diameter": 5}, "pin.diameter", "[beam]"),
        ({"pin.friction.member": "rip"}, "pin.friction.member", "one of rib, tie"),
        ({"pin": None}, "pin", "add [details.pin]"),
        ({"pin.members.rib.fy": 3000}, "pin.members", "negative fy"),
        ({"pin.members.tie.fx": 3000}, "shoe.rollers", "balance them"),
        ({"shoe.width": 420}, "shoe.width", "at least 430 mm"),
        ({"shoe.height": 140}, "shoe.height", "at least 150 mm"),
        ({"shoe.thickness": 0.03}, "shoe.thickness", "give its unit"),
        ({"shoe.rollers.spacing": 90}, "shoe.rollers.spacing", "at least 100 mm"),
        ({"shoe.rollers.length": 500}, "shoe.rollers.length", "at most 450 mm"),
        ({"shoe.rollers.travel": 400}, "shoe.length", "more than 440 mm"),
        (SEGMENTAL | {"shoe.rollers.travel": 130}, "shoe.rollers.travel", "at most 128.7 mm"),
        (SEGMENTAL | {"shoe.rollers.spacing": 62}, "shoe.rollers.spacing", "at least 65.14 mm"),
        ({"pin.members.tie": None}, "pin.members", 'named "tie"'),
        ({"connection.slope": 90}, "connection.slope", "between 5° and 80°"),
        ({"connection.beams.web": 40}, "connection.beams.web", "less than 40 mm"),
        ({"connection.beams.depth": 700}, "connection.beams.depth", "less than 600 mm"),
        ({"connection.plates.width": 280}, "connection.plates.width", "at most 270 mm"),
        ({"connection.plates.length": 200}, "connection.plates.length", "at least 242 mm"),
        ({"connection.angles.count": 10}, "connection.angles.leg", "at most 50 mm"),
        ({"splice.rivets.rows": [1, 4]}, "splice.bars.width", "at least 276.8 mm"),
        ({"splice.covers.length": 300}, "splice.covers.length", "at least 373.6 mm"),
        ({"splice.rivets.pitch": 30}, "splice.rivets.pitch", "at least 36.8 mm"),
        ({"splice.rivets.hole": 20}, "splice.rivets.hole", "at least 23 mm"),
        ({"splice.bars.together": 2}, "splice.bars.together", "divides 1"),
        ({"splice.rivets.rows": [1] * 25}, "splice.rivets.rows", "24"),
        ({"hinge.spirals.count": 3}, "hinge.throat.width", "at least 600 mm"),
        ({"hinge.spirals.diameter": 250}, "hinge.spirals.diameter", "at most 240 mm"),
        ({"hinge.throat.depth": 800}, "hinge.throat.depth", "less than 800 mm"),
        ({"hinge.rotation": "0.5 rad"}, "hinge.rotation", "0.05 rad"),
        ({"hinge.bars": [{"count": 3, "diameter": 20, "offset": 50}]}, "hinge.bars[1].count", "even number"),
        ({"hinge.bars": [{"count": 2, "diameter": 20, "offset": 95}]}, "hinge.bars[1].offset", "at most 82 mm"),
        ({"hinge.bars": [{"count": 2, "diameter": 20}] * 2}, "hinge.bars[2].offset", "another offset"),
        (
            {"hinge.bars": [{"count": 2, "diameter": 20, "pitch": 460}]},
            "hinge.bars[1].pitch",
            "outside the spirals",
        ),
        ({"hinge.rib.bars.count": 20}, "hinge.rib.bars.count", "give fewer"),
    ],
)
def test_a_part_that_does_not_fit_is_refused(changes, key, mend):
    message = refusal(**details(*PARTS, changes=changes))
    assert f"details.{key}" in message and mend in message


def test_details_need_a_part():
    assert "add [details.pin]" in refusal(details={})


def test_details_take_no_load_table():
    assert "its own keys" in refusal(**details("splice"), load=[{"at": 0, "force": 1}])
