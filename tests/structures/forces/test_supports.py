"""A rigid body on any supports that statics can solve, and the true reason why the rest are refused."""

import math

import pytest
from helpers import dead, refusal, solved
from pytest import approx
from structures.forces.random_problems import guided, pin, roller, spring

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
        ([roller(0, 0, 60), roller(4, 0, 60)], "are parallel"),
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


@pytest.mark.parametrize(
    ("supports", "load", "said"),
    [
        ([roller(0, 0), roller(4, 0)], {"fx": 3, "fy": -4}, "slides across them, and the dead load has 3 kN that way"),
        ([roller(1, 0)], {"fx": 3, "fy": -4}, "one roller is a mechanism in which the body slides"),
        ([roller(0, 0)], {"fy": -4}, "turns about A, and the dead load has a moment of 4 kN·m there"),
        ([guided(0, 0)], {"fy": -4}, "one guided support is a mechanism in which the body slides"),
        ([guided(0, 0, 90), roller(4, 0)], {"fy": -4}, "are parallel"),
        ([roller(1, 0), roller(1, 3, -90)], {"fy": -4}, "lie in one line"),
        ([roller(0, 0), roller(4, 0, 90.0001)], {"fy": -4}, "are parallel"),
        ([pin(0, 0), spring(4, 0, 0)], {"fy": -4}, "points at A"),
    ],
)
def test_too_few_supports_are_a_mechanism_under_loads_that_would_move_the_body(supports, load, said):
    message = refusal(forces={"supports": dict(zip("AB", supports, strict=False))}, load=[{"at": [1, 1], **load}])
    assert said in message and "mechanism" in message


@pytest.mark.parametrize("size", [1e-6, 1e6])
def test_a_critical_mechanism_is_refused_at_any_size(size):
    supports = {"A": roller(0, 0, 45), "B": roller(4 * size, 0), "C": roller(8 * size, 0, 135)}
    assert "mechanism" in refusal(forces={"supports": supports}, load=[{"at": [size, 0], "force": 1}])


def test_a_block_on_a_smooth_slope_is_a_triangle_of_forces():
    """Baker and Haynes, Engineering Statics, chapter 3."""
    supports = {"P": roller(0, 0, 10), "N": roller(0, 0, 115)}
    solution = solved(forces={"supports": supports}, load=[{"at": [0, 0], "force": 100}])
    found = solution.report()["cases"]["dead"]["reactions"]
    assert (found["P"]["size"], found["N"]["size"]) == approx((43.75, 101.95), abs=0.005)
    assert not {"pole", "ray", "string"} & {element.role for element in solution.construction.elements}
    assert not solution.warnings


def test_one_load_on_three_lines_of_action_needs_only_culmanns_line():
    """By statics. About (6, 2): 6 Ay = 12 × 4 − 8 × 1."""
    solution = solved(forces={"supports": ON_A_WALL}, load=[{"at": [2, 3], "fx": 8, "fy": -12}])
    found = solution.report()["cases"]["dead"]["reactions"]
    assert (found["A"]["fy"], found["B"]["fy"], found["C"]["fx"]) == approx((20 / 3, 16 / 3, -8))
    roles = {element.role for element in solution.construction.elements}
    assert "culmann-line" in roles and "pole" not in roles


@pytest.mark.parametrize("other", [roller, spring])
def test_a_guided_end_takes_the_couple_that_its_partner_leaves(other):
    # About A: m + 8 By = 12 × 3, and B takes all of the 12.
    found = reactions({"A": guided(0, 0), "B": other(8, 0)}, {"at": [3, 0], "fx": 5, "fy": -12})
    assert found == ("guide and roller", {"A": (-5, 0, -60), "B": (0, 12, 0)})


@pytest.mark.parametrize(
    ("supports", "expected"),
    [
        ({"A": pin(0, 0, rotational_stiffness=900)}, {"A": (0, 12, 36)}),
        ({"A": roller(0, 0, rotational_stiffness=900), "B": roller(8, 2, 0)}, {"A": (0, 12, 36), "B": (0, 0, 0)}),
        ({"A": pin(0, 0, settlement=0.02), "B": spring(4, 0)}, {"A": (0, 3, 0), "B": (0, 9, 0)}),
    ],
)
def test_how_far_a_support_gives_changes_no_reaction_and_the_user_is_told(supports, expected):
    load = {"at": [3, 0], "force": 12}
    assert reactions(supports, load)[1] == expected
    [warning] = solved(forces={"supports": supports}, load=[load]).warnings
    assert "do not depend on the" in warning and " of A" in warning


@pytest.mark.parametrize(
    ("supports", "method", "expected", "said"),
    [
        ([roller(0, 0), roller(4, 1)], "closing line", [(0, 3, 0), (0, 9, 0)], "across the reactions at A and B"),
        ([roller(0, 0), roller(2, 0, -90)], "closing line", [(0, -6, 0), (0, 18, 0)], "across the reactions"),
        ([roller(3, -2)], "one support", [(0, 12, 0)], "free to slide and to turn"),
        ([pin(3, 5)], "one support", [(0, 12, 0)], "turning about A"),
        ([guided(0, 0, 90)], "fixed end", [(0, 12, 36)], "across the reaction at A"),
    ],
)
def test_too_few_supports_hold_loads_that_do_not_move_the_body_with_a_note(supports, method, expected, said):
    named = dict(zip("AB", supports, strict=False))
    load = {"at": [3, 0], "force": 12}
    assert reactions(named, load) == (method, dict(zip("AB", expected, strict=False)))
    [warning] = solved(forces={"supports": named}, load=[load]).warnings
    assert said in warning


def test_a_lever_that_balances_needs_only_its_pin():
    loads = [{"at": [-2, 0], "force": 30}, {"at": [3, 0], "force": 20}]
    assert reactions({"A": pin(0, 0)}, *loads) == ("one support", {"A": (0, 50, 0)})


def test_every_case_must_leave_the_body_at_rest():
    loads = [{"at": [1, 0], "force": 5}, {"at": [1, 0], "fx": 2, "case": "wind"}]
    assert "the wind load has 2 kN" in refusal(forces={"supports": {"A": roller(0, 0), "B": roller(4, 0)}}, load=loads)


@pytest.mark.parametrize(
    ("angle", "warned"), [(-90, []), (-10, ["the rope at B would have to push"]), (100, ["surface at A", "rope at B"])]
)
def test_a_surface_cannot_pull_and_a_rope_cannot_push(angle, warned):
    supports = {"A": roller(0, 0, 120, held_by="surface"), "B": roller(0, 0, 30, held_by="rope")}
    warnings = solved(forces={"supports": supports}, load=[{"at": [0, 0], "force": 10, "angle": angle}]).warnings
    assert len(warnings) == len(warned)
    assert all(phrase in warning for phrase, warning in zip(warned, warnings, strict=True))


def test_the_slope_of_a_rough_surface_does_not_steer_its_reaction():
    supports = {"A": pin(0, 0, held_by="surface", angle=70), "B": roller(3, 4, 180, held_by="surface")}
    found = dead(forces={"supports": supports}, load=[{"at": [1.5, 2], "force": 80}])["reactions"]["A"]
    assert (found["fx"], found["fy"]) == approx((30, 80))


@pytest.mark.parametrize(
    ("support", "said"),
    [
        (pin(0, 0, held_by="rope"), 'a rope acts along one line; give type = "roller"'),
        (guided(0, 0) | {"held_by": "surface"}, "if it is smooth"),
        (roller(0, 0, held_by="link", rotational_stiffness=5), "a link takes no couple"),
        (roller(0, 0, held_by="chain"), 'use one of "surface", "rope", "link"'),
    ],
)
def test_what_holds_a_support_must_suit_its_type(support, said):
    message = refusal(forces={"supports": {"A": support}}, load=[{"at": [0, 0], "force": 1}])
    assert "forces.supports.A.held_by" in message and said in message
