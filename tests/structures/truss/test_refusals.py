"""What a truss may not be, and how each refusal reads."""

import math

import pytest
from helpers import refusal
from structures.truss.shapes import SIMPLY, TRIANGLE, girder, hexagon, truss

SQUARE = {"A": [0, 0], "B": [4, 0], "C": [4, 3], "D": [0, 3]}
PINS, SIDES = {"A": "pin", "B": "pin"}, "A-B B-C C-A"
SLOPE = {name: [k * math.cos(0.5), k * math.sin(0.5)] for name, k in (("A", 0), ("C", 1), ("B", 3))}
PRISM = {"A": [0, 0], "B": [8, 0], "C": [4, 8], "D": [2, 1.5], "E": [6, 1.5], "F": [4, 5.5]}
TWO_PANELS = SQUARE | {"E": [8, 0], "F": [8, 3]}, "A-B B-C C-D D-A A-C B-D B-E C-F E-F", {"A": "pin", "B": "roller"}
MECHANISMS = {
    "no diagonal": (truss(SQUARE, "A-B B-C C-D D-A", SIMPLY), "joints C and D can move"),
    "pin, hinge, roller": (truss({"A": [0, 0], "C": [1, 0], "B": [2, 0]}, "A-C C-B", SIMPLY), "C can move up and down"),
    "three hinges in line": (truss(SLOPE, "A-C C-B", PINS), "joint C can move along a line at 119°"),
    "parallel rollers": (truss(TRIANGLE, SIDES, dict.fromkeys("ABC", "roller")), "slide sideways"),
    "reactions through a point": (
        truss(TRIANGLE, SIDES, {"A": "pin", "B": {"type": "roller", "angle": 0}}),
        "turn about joint A, moving joints B and C",
    ),
    "no supports": (truss(TRIANGLE, SIDES, {}), "nothing holds it"),
    "a bar in the wrong panel": (truss(*TWO_PANELS), "joints E and F can move"),
    "three links through a point": (truss(PRISM, f"{SIDES} D-E E-F F-D A-D B-E C-F", SIMPLY), "joints D, E and F"),
    "hexagon on a conic": (hexagon(0), "critical form"),
    "hexagon next to a conic": (hexagon(1e-6), "too nearly one"),
    "loose joint": (truss(SQUARE, SIDES, SIMPLY), "joints.D"),
}


@pytest.mark.parametrize("size", [1e-6, 1, 25.4e3])
@pytest.mark.parametrize("name", MECHANISMS)
def test_a_mechanism_is_refused_in_any_units(name, size):
    keys, moves = MECHANISMS[name]
    joints = {joint: [x * size, y * size] for joint, (x, y) in keys["truss"]["joints"].items()}
    message = refusal(truss=keys["truss"] | {"joints": joints}, load=[{"at": "A", "force": 1 / size}])
    assert "mechanism" in message
    assert moves in message


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (truss(TRIANGLE, "A-B B-C C-Z", SIMPLY), ["truss.bars[3]", "joint Z is unknown"]),
        (truss(TRIANGLE, SIDES, {"A": "pin", "b": "roller"}), ["truss.supports.b", "joint b is unknown"]),
        (truss(TRIANGLE, SIDES, SIMPLY, ("Q", 1)), ["load[1].at", "joint Q is unknown"]),
        (truss(TRIANGLE, SIDES, SIMPLY, ([3, 3], 1)), ["load[1].at", "nearest is C"]),
        (truss(TRIANGLE, f"{SIDES} C-C", SIMPLY), ["C-C", "no length"]),
        (truss(TRIANGLE | {"D": [4, 3]}, f"{SIDES} C-D", SIMPLY), ["C-D", "no length"]),
        (truss(TRIANGLE | {"D": [4, 3]}, f"{SIDES} A-D B-D", SIMPLY), ["joints.D", "joint C is at this place"]),
        (truss(TRIANGLE, f"{SIDES} B-A", SIMPLY), ["B-A", "repeated", "A-B"]),
        (truss(TRIANGLE, "AB", SIMPLY), ["truss.bars[1]", "hyphen"]),
        (truss(TRIANGLE, SIDES, {"A": "fixed"}), ["truss.supports.A", '"pin"']),
        (truss(TRIANGLE, SIDES, SIMPLY, suports={}), ["suports", "supports"]),
        (truss(TRIANGLE, SIDES, SIMPLY, EA=0), ["truss.EA", "greater than zero"]),
        (truss(TRIANGLE, SIDES, SIMPLY, EA="3 m"), ["truss.EA", "force"]),
        (truss(TRIANGLE, SIDES, SIMPLY, EA={"A-B": 1}), ["truss.EA", "B-C has no EA"]),
        (truss(TRIANGLE, SIDES, PINS, EA={"A-B": 1e9, "default": 1}), ["truss.EA", "million"]),
        (truss(TRIANGLE, SIDES, SIMPLY, redundants=["A-B"]), ["truss.redundants", "determinate"]),
        (truss(TRIANGLE, SIDES, PINS, redundants=["B-C"]), ["truss.redundants[1]", "mechanism"]),
        (truss(TRIANGLE, SIDES, SIMPLY) | {"load": [{"moment": 1, "at": "C"}]}, ["moment", "two opposite forces"]),
        (truss(TRIANGLE, SIDES, SIMPLY) | {"load": [{"distributed": 1}]}, ["distributed", "at its joints"]),
        (truss(TRIANGLE, "A-B " * 20_001, SIMPLY), ["truss.bars", "20,000"]),
        (girder(70, supports={"L0": "pin"} | {f"L{k}": "roller" for k in range(1, 71)}), ["69 unit diagrams", "60"]),
    ],
)
def test_bad_input_is_refused_by_name(keys, words):
    message = refusal(**keys)
    assert all(word in message for word in words), message
    assert len(message) < 400


def roof(*loads, supports=SIMPLY, top=None, **more):
    return truss(TRIANGLE, SIDES, supports, **more) | {"load": list(loads)} | (top or {})


def on(support):
    return {"A": "pin", "B": support}


DECK = ["A", "C", "B"]
VAN = {"name": "van", "axles": [10]}
WEIGHT = {"at": "C", "force": 1}
BOTH = {"name": "both", "factors": {"dead": 1}}
SOFT = {"A": "pin", "B": "pin", "C": {"type": "spring", "stiffness": 1e-3}}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        (roof({"temperature": 20}), ["truss.alpha", "add it"]),
        (roof({"temperature": 20}, supports=PINS, alpha=1e-5), ["truss.EA", "redundant"]),
        (roof({"temperature": 20, "on": "A-Z"}, alpha=1e-5), ["load[1].on", "joint Z is unknown"]),
        (roof({"lack_of_fit": 0.001, "on": ["A-B", "B-A"]}), ["load[1].on[2]", "twice"]),
        (roof({"lack_of_fit": 2, "on": "A-B"}), ["load[1].lack_of_fit", "its unit"]),
        (roof({"gradient": 5}), ["load[1].gradient", "beam"]),
        (roof({"shrinkage": 1e-4}), ["load[1].shrinkage", "lack_of_fit"]),
        (roof(supports=on({"type": "roller", "settlement": 20})), ["supports.B.settlement", "its unit"]),
        (roof(supports=on("spring")), ["supports.B.stiffness"]),
        (roof(supports=on({"type": "roller", "rotational_stiffness": 9})), ["rotational_stiffness", "turn freely"]),
        (roof(supports=on({"type": "spring", "stiffness": 9, "angle": 0})), ["mechanism", "turn about joint A"]),
        (roof(supports=SOFT), ["truss.EA", "spring"]),
        (roof(supports=SOFT, EA=1e6), ["supports.C.stiffness", "million"]),
        (roof(deck=["A"]), ["truss.deck", "at least two"]),
        (roof(deck=["A", "Z"]), ["truss.deck[2]", "joint Z is unknown"]),
        (roof(deck=["A", "B", "C"]), ["truss.deck[3]", "left to right"]),
        (roof(deck=["A", "A"]), ["truss.deck[2]", "twice"]),
        (roof({"distributed": 1, "to": 9}, deck=DECK), ["load[1].to", "from 0 to 8"]),
        (roof({"distributed": 1, "from": 8}, deck=DECK), ["load[1].from", "one place"]),
        (roof({"distributed": 1, "per": "depth"}, deck=DECK), ["load[1].per"]),
        (roof({"distributed": 1, "on": "A-B"}, deck=DECK), ["load[1].on", "frame"]),
        (roof(top={"moving": [VAN]}), ["moving[1]", "deck = "]),
        (
            roof(top={"moving": [{"name": "van", "panel": 1, "at": [9]}]}, deck=DECK),
            ["moving[1].at[1]", "off the deck"],
        ),
        (roof(top={"sheet": {"influence": ["bars.A-B"]}}), ["sheet.influence", "deck = "]),
        (roof(top={"sheet": {"influence": ["A-B"]}}, deck=DECK), ["sheet.influence[1]", "bars.A-B"]),
        (roof(WEIGHT, top={"combination": [BOTH | {"name": "dead"}]}), ["combination[1].name", "already"]),
        (roof(WEIGHT, top={"combination": [BOTH | {"eccentricity": {"dead": 1}}]}), ["eccentricity", "axis"]),
        (roof(WEIGHT, top={"combination": [BOTH | {"pattern": ["dead"]}]}), ["pattern", "lane"]),
        (girder(130, deck=[f"L{k}" for k in range(131)]) | {"moving": [VAN]}, ["truss.deck", "517 bars is 116"]),
        (girder(210) | {"combination": [BOTH | {"name": f"c{k}"} for k in range(50)]}, ["combination", "may have 47"]),
    ],
)
def test_a_bad_strain_support_or_deck_is_refused_by_name(keys, words):
    message = refusal(**keys)
    assert all(word in message for word in words), message
