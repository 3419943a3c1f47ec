"""A rigid body on any supports that statics can solve, and the true reason why the rest are refused."""

import math

import pytest
from helpers import dead, refusal, solved
from pytest import approx
from structures.forces.random_problems import pin, random_problem, roller, shifted

ON_A_WALL = {"A": roller(0, 0), "B": roller(6, 0), "C": roller(6, 2, angle=0)}
INCLINED = {"A": roller(0, 0, angle=45), "B": roller(4, 0), "C": roller(10, 0, angle=135)}


def reactions(supports, *loads):
    """The method that was used, and (fx, fy, m) at each support."""
    solution = solved(forces={"supports": supports}, load=list(loads))
    [drawn] = solution.drawing.cases
    found = solution.report()["cases"]["dead"]["reactions"]
    for each in found.values():
        assert each["size"] == approx(math.hypot(each["fx"], each["fy"]))
    return drawn.found.plan.method, {name: approx((each["fx"], each["fy"], each["m"])) for name, each in found.items()}


def test_three_rollers_are_solved_by_culmanns_line():
    # About (6, 2): 6 Ay = 40 × 4 + 30 × 2.
    method, found = reactions(ON_A_WALL, {"at": [2, 0], "fx": 30, "fy": -40})
    assert method == "three forces"
    assert found == {"A": (0, 220 / 6, 0), "B": (0, 20 / 6, 0), "C": (-30, 0, 0)}


def test_three_inclined_rollers_under_loads_that_need_a_funicular():
    # A and C meet at (5, 5), about which 1 × By = 10 × 3 − 20 × 1.
    method, found = reactions(INCLINED, {"at": [2, 0], "force": 10}, {"at": [6, 0], "force": 20})
    assert method == "three forces"
    assert found == {"A": (10, 10, 0), "B": (0, 10, 0), "C": (-10, 10, 0)}


@pytest.mark.parametrize(
    ("load", "left", "right"), [({"at": [2, 0], "force": 30}, 20, 10), ({"at": [2, 0], "moment": 30}, 5, -5)]
)
def test_with_no_culmanns_line_two_rollers_act_as_a_pin(load, left, right):
    assert reactions(ON_A_WALL, load) == ("closing line", {"A": (0, left, 0), "B": (0, right, 0), "C": (0, 0, 0)})


def test_one_inclined_load_on_a_pin_and_a_roller_is_a_triangle_of_forces():
    found = reactions({"A": pin(0, 0), "B": roller(6, 0)}, {"at": [2, 0], "fx": 12, "fy": -9})
    assert found == ("three forces", {"A": (-12, 6, 0), "B": (0, 3, 0)})


def test_two_rollers_hold_loads_through_the_point_where_their_reactions_meet():
    supports = {"A": roller(0, 0, angle=45), "B": roller(4, 0, angle=135)}
    assert reactions(supports, {"at": [2, 5], "force": 10}) == ("two rollers", {"A": (5, 5, 0), "B": (-5, 5, 0)})
    said = refusal(forces={"supports": supports}, load=[{"at": [3, 5], "force": 10}])
    assert "mechanism that turns about x = 2, y = 2" in said


@pytest.mark.parametrize(
    ("loads", "expected"),
    [
        ([{"at": [3, 1], "force": 10}, {"at": [6, 1], "force": 4}], (0, 14, 40)),
        ([{"at": [3, 4], "fx": 5, "fy": 0}], (-5, 0, 15)),
        ([{"at": [3, 1], "moment": 7}], (0, 0, -7)),
    ],
)
def test_a_fixed_end_takes_a_force_and_a_couple(loads, expected):
    assert reactions({"A": {"at": [1, 1], "type": "fixed"}}, *loads) == ("fixed end", {"A": expected})


@pytest.mark.parametrize(
    ("supports", "said"),
    [
        ([roller(0, 0, 45), roller(4, 0), roller(8, 0, 135)], "all pass through x = 4, y = 4"),
        ([roller(0, 0), roller(4, 0), roller(8, 0)], "are parallel"),
        ([roller(0, 0), roller(4, 0), roller(8, 0), roller(9, 0)], "are parallel"),
        ([roller(0, 0), roller(4, 0)], "are parallel"),
        ([roller(0, 0)], "one roller"),
        ([pin(0, 0)], "turns about A"),
        ([pin(0, 0), roller(4, 0, 0), roller(8, 0, 180)], "points at A"),
    ],
)
def test_a_body_that_can_move_is_called_a_mechanism(supports, said):
    message = refusal(forces={"supports": dict(zip("ABCD", supports, strict=False))}, load=[{"at": [1, 1], "force": 1}])
    assert said in message and "mechanism" in message and "indeterminate" not in message


@pytest.mark.parametrize(
    "supports",
    [
        [pin(0, 0), pin(4, 0)],
        [pin(0, 0), roller(4, 0), roller(8, 0)],
        [{"at": [0, 0], "type": "fixed"}, roller(4, 0)],
        [*ON_A_WALL.values(), roller(3, 0)],
    ],
)
def test_a_body_with_a_reaction_to_spare_is_called_indeterminate(supports):
    message = refusal(forces={"supports": dict(zip("ABCD", supports, strict=False))}, load=[{"at": [1, 1], "force": 1}])
    assert "4 unknown reactions" in message and "indeterminate" in message and "mechanism" not in message


@pytest.mark.parametrize("seed", range(17))
def test_a_twin_far_from_the_origin_has_the_same_forces(seed):
    keys = random_problem(seed)
    here, there = dead(**keys), dead(**shifted(keys, 654_321.1, -7_000_000.3))
    assert there["reduces_to"] == here["reduces_to"]
    for name, reaction in here.get("reactions", {}).items():
        assert there["reactions"][name] == approx(reaction, rel=1e-12, abs=1e-12)
    resultant = here["resultant"]
    moved_moment = resultant["m"] + 654_321.1 * resultant["fy"] + 7_000_000.3 * resultant["fx"]
    assert there["resultant"] == approx(resultant | {"m": moved_moment})
