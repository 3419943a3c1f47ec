"""Each mark of a wall's sheet comes in the step that speaks of it."""

import pytest
from helpers import assert_marks_come_in_their_steps, solved

SOIL = {"unit_weight": 18, "friction_angle": 30}
WET = {**SOIL, "water": 2, "saturated": 20, "surcharge": 10}
LOADS = [{"at": [1, 6], "force": 20}, {"at": [1, 6], "moment": 5}]
STANDING = {
    ("wall", "wall"): "what is given",
    ("wall", "water"): "what is given",
    ("poncelet", "back"): "what is given",
    ("poncelet", "line-of-repose"): "line of repose",
    ("poncelet", "rupture"): "plane of rupture",
    ("poncelet", "thrust-triangle"): "triangle CFG",
    ("wall", "earth-pressure"): "Lay off the forces",
    ("force-polygon", "load-line"): "Lay off the forces",
    ("force-polygon", "pole"): "With the pole",
    ("wall", "line-of-pressure"): "centre of pressure",
    ("wall", "base-pressure"): "mean pressure",
}


@pytest.mark.parametrize(
    ("width", "soil", "loads", "expected"),
    [
        (5, WET, LOADS, STANDING),
        (2, SOIL, [], {("wall", "base-pressure"): "is a triangle"}),
        (1, SOIL, [], {("wall", "warning"): "centre of pressure"}),
        (3, {"unit_weight": 18, "fluid": 5}, [{"at": [1, 6], "force": -900}], {("wall", "warning"): "With the pole"}),
        (6, {**SOIL, "slope": 30, "side": "left"}, [], {("poncelet", "thrust-triangle"): "triangle CFG"}),
    ],
)
def test_each_mark_comes_in_the_step_that_speaks_of_it(width, soil, loads, expected):
    solution = solved(wall={"outline": [[0, 0], [width, 6]], "unit_weight": 24, "soil": soil}, load=loads)
    assert_marks_come_in_their_steps(solution, expected)
