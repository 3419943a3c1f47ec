"""Hinged arches against published answers and closed forms."""

import math

import pytest
from helpers import dead, drawn, solved
from pytest import approx

SECANT = {"span": 40, "rise": 8, "supports": "two-hinged", "inertia": "secant"}
THREE = {"span": 40, "rise": 8, "supports": "three-hinged"}


def test_three_hinged_parabola_of_sympys_arch_tests():
    loads = [{"at": 8, "force": 150}, {"distributed": 4, "from": 20, "to": 40}]
    solution = solved(arch=THREE | {"rise": 12}, load=loads, stations={"load": 8})
    for name, value in {"reactions.A.fy": 140, "reactions.B.fy": 90, "thrust": 250 / 3, "stations.load.M": 480}.items():
        assert drawn(solution, f"cases.dead.{name}") == approx(value)


@pytest.mark.parametrize(
    ("load", "thrust"),
    [({"at": 20, "force": 100}, 25 * 100 * 40 / (128 * 8)), ({"distributed": 6, "to": 20}, 6 * 40**2 / (16 * 8))],
)
def test_two_hinged_parabola_with_secant_inertia(load, thrust):
    solution = solved(arch=SECANT, load=[load])
    assert solution.report()["cases"]["dead"]["thrust"] == approx(thrust, rel=1e-9)
    assert drawn(solution, "cases.dead.thrust") == approx(thrust, rel=0.005)


def test_influence_line_of_the_secant_parabola():
    line = solved(arch=SECANT).report()["influence"]["thrust"]
    assert line["y"] == approx(
        [5 * 40 / (8 * 8) * (k - 2 * k**3 + k**4) for k in (x / 40 for x in line["x"])], abs=1e-9
    )


def test_two_hinged_semicircle_has_the_thrust_p_over_pi():
    arch = {"span": 10, "rise": 5, "axis": "circle", "supports": "two-hinged"}
    assert dead(arch=arch, load=[{"at": 5, "force": 1}])["thrust"] == approx(1 / math.pi)


@pytest.mark.parametrize(
    ("load", "movement"),
    [({"temperature": 30}, 30 * 1e-5 * 40), ({"shrinkage": 2e-4}, -2e-4 * 40), ({"spread": 0.01}, -0.01)],
)
def test_thrust_of_a_prevented_movement(load, movement):
    arch = SECANT | {"E": 3e7, "alpha": 1e-5, "section": {"I": 0.02}}
    assert dead(arch=arch, load=[load])["thrust"] == approx(15 * 3e7 * 0.02 * movement / (8 * 8**2 * 40))


def test_a_stretching_tie_lessens_the_thrust():
    arch = SECANT | {"E": 3e7, "section": {"I": 0.02}, "tie": {"A": 0.001, "E": 2e8}}
    case = dead(arch=arch, load=[{"distributed": 6}])
    assert case["thrust"] == approx(6 * 40**2 / (8 * 8) / (1 + 15 * 3e7 * 0.02 / (8 * 8**2 * 2e8 * 0.001)))
    assert case["reactions"]["A"]["fx"] == 0


def test_movements_do_not_stress_a_three_hinged_arch():
    assert dead(arch=THREE, load=[{"temperature": 30}, {"spread": 0.1}])["thrust"] == 0


def test_a_horizontal_load_at_the_crown_is_shared_equally():
    reactions = dead(arch=SECANT, load=[{"at": 20, "force": 10, "angle": 0}])["reactions"]
    assert [reactions[s][k] for s in "AB" for k in ("fx", "fy")] == approx([-5, -2, -5, 2])


def test_unequal_springings_and_a_hinge_off_centre():
    # Moments about B and about the hinge (10, 7), with 100 at x = 30.
    case = dead(arch=THREE | {"right_springing": 4, "hinge": 10}, load=[{"at": 30, "force": 100}])
    assert case["thrust"] == approx(250 / 6)
    assert case["reactions"]["A"]["fy"] == approx(0.7 * 250 / 6)


@pytest.mark.parametrize("supports", ["three-hinged", "two-hinged"])
def test_a_load_on_a_support_goes_straight_into_it(supports):
    case = dead(arch=THREE | {"supports": supports}, load=[{"at": 40, "force": 10}, {"at": 0, "force": 3}])
    assert (case["reactions"]["A"]["fy"], case["reactions"]["B"]["fy"], case["thrust"]) == approx((3, 10, 0))


def test_a_load_on_the_hinge():
    assert dead(arch=THREE, load=[{"at": 20, "force": 100}])["thrust"] == approx(100 * 40 / (4 * 8))


def test_the_moment_jumps_at_a_couple():
    case = dead(arch=THREE, load=[{"at": 10, "moment": 80}])
    quarter = case["stations"]["quarter"]
    assert (case["reactions"]["A"]["fy"], case["reactions"]["B"]["fy"]) == approx((2, -2))
    assert quarter["M"] - quarter["right"]["M"] == approx(80)


def test_a_stretch_may_be_given_from_right_to_left():
    reactions = dead(arch=THREE | {"span": 6, "rise": 2}, load=[{"distributed": [0, 10], "from": 6, "to": 0}])[
        "reactions"
    ]
    assert (reactions["A"]["fy"], reactions["B"]["fy"]) == approx((20, 10))


def test_a_second_load_adds_to_the_first():
    assert dead(arch=THREE | {"span": 6, "rise": 2}, load=[{"distributed": 10}, {"distributed": 5}])["reactions"]["A"][
        "fy"
    ] == approx(45)


def test_points_may_be_listed_from_right_to_left():
    arch = {"points": [[8, 0], [4, 3], [0, 0]], "supports": "three-hinged"}
    assert dead(arch=arch, load=[{"at": 4, "force": 6}])["stations"]["quarter"]["N"] == approx(-5)


def test_eccentricity_is_positive_outside():
    quarter = dead(arch=THREE, load=[{"at": 9, "force": 100}])["stations"]["quarter"]
    assert quarter["M"] > 0 > quarter["N"]
    assert quarter["e"] == approx(-quarter["M"] / quarter["N"])


@pytest.mark.parametrize(
    "loads", [[{"at": 7, "force": 50}, {"distributed": [2, 9]}], [{"distributed": 5, "per": "length"}]]
)
def test_a_funicular_axis_is_not_bent_by_its_dead_load(loads):
    case = dead(arch=THREE | {"axis": "funicular"}, load=loads, stations={"p": 3, "q": 31})
    assert [station["M"] for station in case["stations"].values()] == approx([0] * 6, abs=1e-6 * case["thrust"])


def test_the_true_curve_under_a_uniform_load_is_the_parabola():
    [curve] = solved(arch=THREE, load=[{"distributed": 5}]).drawing.cases["dead"].drawn.curve
    assert [point.y for point in curve] == approx([4 * 8 * point.x * (40 - point.x) / 40**2 for point in curve])


def test_a_coarse_division_is_a_warning():
    solution = solved(arch=SECANT | {"divisions": 3}, load=[{"at": 20, "force": 100}])
    assert "coarse" in solution.warnings[0]
    assert solution.report()["cases"]["dead"]["thrust"] == approx(25 * 100 * 40 / (128 * 8))
