"""A force, or the resultant of several, resolved along two or three given lines."""

import math

import pytest
from helpers import dead, refusal
from pytest import approx
from structures.forces.random_problems import line, pin

THREE = {"a": line(0, 0, 90), "b": line(6, 0, 90), "c": line(6, 2, 0)}
WEIGHT = {"at": [2, 3], "force": 12}


def components(lines, *loads):
    case = dead(forces={"resolve": lines}, load=list(loads))
    assert "reactions" not in case
    return case["components"]


def along(lines, *loads):
    return {name: each["along"] for name, each in components(lines, *loads).items()}


def sine(degrees):
    return math.sin(math.radians(degrees))


def test_two_components_follow_the_sine_rule():
    found = along({"u": {"angle": 15}, "v": {"angle": 120}}, {"at": [4, 1], "force": 60, "angle": 55})
    assert found == approx({"u": 60 * sine(65) / sine(105), "v": 60 * sine(40) / sine(105)})


def test_a_component_that_points_against_its_line_is_negative_and_its_size_is_not():
    found = components({"down": {"direction": [-4, -3]}, "out": {"direction": [-3, 4]}}, {"at": [0, 0], "force": 50})
    assert found["down"] == approx({"along": 30, "size": 30, "fx": -24, "fy": -18})
    assert found["out"] == approx({"along": -40, "size": 40, "fx": 24, "fy": -32})


def test_three_components_are_the_reactions_of_three_rollers_reversed():
    assert along(THREE, {"at": [2, 3], "fx": 8, "fy": -12}) == approx({"a": -20 / 3, "b": -16 / 3, "c": 8})


def test_a_couple_has_three_components():
    assert along(THREE, {"at": [2, 3], "moment": 18}) == approx({"a": -3, "b": 3, "c": 0})


def test_two_parallel_lines_share_a_force_by_the_lever():
    assert along({"a": line(0, 0, -90), "b": line(8, 5, 90)}, WEIGHT) == approx({"a": 9, "b": -3})


def test_two_placed_lines_take_a_force_through_their_meeting():
    assert along({"a": line(0, 0, 45), "b": line(4, 0, 135)}, WEIGHT) == approx({"a": -(72**0.5), "b": -(72**0.5)})


def test_lines_without_places_resolve_the_resultant_wherever_it_lies():
    loads = [WEIGHT, {"at": [7, 0], "force": 8}, {"at": [0, 9], "fx": 5}]
    assert along({"x": {"angle": 0}, "y": {"angle": 90}}, *loads) == approx({"x": 5, "y": -20})


@pytest.mark.parametrize(
    ("lines", "load", "said"),
    [
        ({}, WEIGHT, "give two or three lines"),
        ({"a": line(0, 0, 0)}, WEIGHT, "give two or three lines"),
        (THREE | {"d": line(1, 1, 30)}, WEIGHT, "more than three lines"),
        (THREE | {"c": {"angle": 0}}, WEIGHT, "resolve.c.at: each of three lines needs a point"),
        ({"a": line(0, 0, 0), "b": {"angle": 90}}, WEIGHT, "for both lines, or for neither"),
        ({"a": {"at": [0, 0]}, "b": line(1, 0, 90)}, WEIGHT, "resolve.a.angle: a line needs its direction"),
        ({"a": 30, "b": 120}, WEIGHT, "give a line as { angle = 30 }"),
        (THREE | {"c": line(3, 0, -90)}, WEIGHT, "a, b and c are parallel"),
        ({"a": line(0, 0, 45), "b": line(4, 0, 90), "c": line(8, 0, 135)}, WEIGHT, "all pass through x = 4, y = 4"),
        ({"a": {"angle": 30}, "b": {"angle": 210}}, WEIGHT, "a and b are one line"),
        ({"a": line(0, 0, 90), "b": line(5, 0, 90.0001)}, WEIGHT, "all but parallel"),
        ({"a": line(0, 0, 0), "b": line(0, 5, 0)}, WEIGHT, "has 12 kN across them"),
        ({"a": line(0, 0, 0), "b": line(0, 0, 90)}, WEIGHT, "has a moment of 24 kN·m there"),
        ({"a": {"angle": 0}, "b": {"angle": 90}}, {"at": [0, 0], "moment": 7}, "is a couple of 7 kN·m"),
    ],
)
def test_lines_that_give_no_one_set_of_components_are_refused(lines, load, said):
    message = refusal(forces={"resolve": lines}, load=[load])
    assert "forces.resolve" in message and said in message


def test_lines_and_supports_do_not_go_together():
    assert "keep one of the two" in refusal(forces={"resolve": THREE, "supports": {"A": pin(2, 3)}}, load=[WEIGHT])
