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
