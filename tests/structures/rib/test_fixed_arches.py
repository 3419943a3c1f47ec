"""Fixed and one-hinged arches, varying sections and the ways of dividing, against closed forms."""

import math

import numpy as np
import pytest
from helpers import dead, drawn, solved
from pytest import approx

L = 40  # the span
F = 8  # the rise
FIXED = {"span": L, "rise": F, "supports": "fixed", "inertia": "secant"}
CROWN = [{"at": L / 2, "force": 100}]


@pytest.mark.parametrize("division", ["length", "span", "constant"])
def test_fixed_parabola_with_a_load_at_the_crown(division):
    solution = solved(arch=FIXED | {"division": division}, load=CROWN)
    case = solution.report()["cases"]["dead"]
    assert case["thrust"] == approx(15 * 100 * L / (64 * F))
    assert [case["stations"][name]["M"] for name in ("A", "crown", "B")] == approx(
        [100 * L / 32, 300 * L / 64, 100 * L / 32]
    )
    assert drawn(solution, "cases.dead.thrust") == approx(case["thrust"], rel=0.005)


def test_the_elastic_centre_of_the_secant_parabola_is_at_two_thirds_of_the_rise():
    centre = solved(arch=FIXED).report()["elastic_centre"]
    assert centre == approx(
        {
            "x": L / 2,
            "y": 2 * F / 3,
            "weight": L,
            "second_moment_x": L**3 / 12,
            "slope": 0,
            "second_moment_y": 4 * F**2 * L / 45,
        }
    )


def test_the_conjugate_axis_of_a_sheared_parabola_is_parallel_to_its_chord():
    assert solved(arch=FIXED | {"right_springing": 6}).report()["elastic_centre"]["slope"] == approx(6 / L)


def test_influence_lines_and_reaction_locus_of_the_secant_parabola():
    solution = solved(arch=FIXED | {"divisions": 200, "division": "span"})
    lines = solution.report()["influence"]
    k = np.array(lines["thrust"]["x"]) / L
    assert lines["thrust"]["y"] == approx(15 * L / (4 * F) * k**2 * (1 - k) ** 2, abs=1e-9)
    assert lines["reactions"]["A"]["fy"]["y"] == approx((1 - k) ** 2 * (1 + 2 * k), abs=1e-9)
    assert lines["A"]["M"]["divides"] == approx([0.4 * L])
    middle = solution.drawing.influence.locus[40:160]
    assert [lines.at_a.start.y for lines in middle] == approx([1.2 * F] * 120, rel=1e-3)


def test_shear_jumps_by_the_cosine_of_the_slope():
    line = solved(arch=FIXED).report()["influence"]["quarter"]["V"]
    k = line["x"].index(L / 4)
    assert line["x"][k + 1] == L / 4
    assert line["y"][k + 1] - line["y"][k] == approx(math.cos(math.atan(2 * F / L)))


def test_one_hinged_parabola_with_a_load_on_the_hinge():
    # H = Σ M′ y ÷ Σ y², with y = 4 f x² / L² and M′ = P x / 2 from the crown.
    assert dead(arch=FIXED | {"supports": "one-hinged"}, load=CROWN)["thrust"] == approx(5 * 100 * L / (16 * F))


def test_temperature_acts_along_the_elastic_centre():
    arch = FIXED | {"E": 3e7, "alpha": 1e-5, "section": {"I": 0.02}}
    case = dead(arch=arch, load=[{"temperature": 30}])
    assert case["thrust"] == approx(45 * 3e7 * 0.02 * 3e-4 / (4 * F**2))
    assert case["stations"]["crown"]["M"] == approx(-case["thrust"] * F / 3)


def test_rib_shortening_is_the_difference_from_bending_alone():
    arch = FIXED | {"section": {"width": 1, "depth": 1.2}}
    case = dead(arch=arch, load=[{"distributed": 10}])
    assert case["shortening"]["thrust"] == approx(case["thrust"] - 10 * L**2 / (8 * F))
    # The handbook's estimate for a flat arch.
    assert case["shortening"]["thrust"] == approx(-250 * 45 * 1.2**2 / 12 / (4 * F**2), rel=0.1)


def test_the_triangles_give_every_division_the_same_weight():
    arch = FIXED | {"inertia": "taleb", "n": 0.2, "division": "constant", "divisions": 14}
    triangles = solved(arch=arch).drawing.triangles
    ratios = [
        (b.x - a.x) / apex.y for a, b, apex in zip(triangles.feet, triangles.feet[1:], triangles.apexes, strict=False)
    ]
    slope = 4 * F / L
    assert ratios == approx([ratios[0]] * 14)
    assert triangles.feet[-1].x == approx(L / 2 * (math.hypot(1, slope) + math.asinh(slope) / slope))


def test_depths_at_given_points():
    # A horizontal girder that tapers from 2 to 1 deep, on legs 2 deep: Σ ds/I in closed form.
    depths = [{"at": [0, 0], "depth": 2}, {"at": [0, 5], "depth": 2}, {"at": 6, "depth": 1}]
    frame = {
        "points": [[0, 0], [0, 5], [6, 5]],
        "symmetric": True,
        "supports": "fixed",
        "section": {"width": 12, "depths": depths},
    }
    assert solved(frame=frame).report()["elastic_centre"]["weight"] == approx(2 * (5 / 8 + 6 * 3 / 8))


def test_self_weight_and_fill_of_a_semicircle():
    arch = {"span": 10, "rise": 5, "axis": "circle", "supports": "three-hinged", "section": {"width": 2, "depth": 1}}
    cases = solved(
        arch=arch, load=[{"self_weight": 24}, {"case": "fill", "fill": {"unit_weight": 18, "level": 6}}]
    ).report()["cases"]
    assert cases["dead"]["reactions"]["A"]["fy"] == approx(24 * 2 * math.pi * 5 / 2)
    weight = 18 * 2 * (5.5 * 6 - math.pi * 5.5**2 / 4)
    about_crown = 18 * 2 * (6 * 5.5**2 / 2 - 5.5**3 / 3)
    assert cases["fill"]["reactions"]["A"]["fy"] == approx(weight)
    assert cases["fill"]["thrust"] == approx((weight * 5 - about_crown) / 5)


def test_crown_deflection_of_a_two_hinged_semicircle():
    arch = {"span": 10, "rise": 5, "axis": "circle", "supports": "two-hinged", "E": 2e8, "section": {"I": 1e-4}}
    solution = solved(arch=arch, load=[{"at": 5, "force": 10}], sheet={"deflections": True})
    exact = -10 * 5**3 / 2e4 * (3 * math.pi / 8 - 1 - 1 / (2 * math.pi))
    assert solution.report()["cases"]["dead"]["deflections"]["crown"]["dy"] == approx(exact)
    assert drawn(solution, "cases.dead.deflections.crown.dy") == approx(exact, rel=0.02)


def test_a_three_hinged_arch_turns_on_its_hinges_when_its_supports_spread():
    case = dead(arch=FIXED | {"supports": "three-hinged", "E": 3e7, "section": {"I": 1}}, load=[{"spread": 0.02}])
    assert [case["rotations"][name]["total"] for name in ("A", "hinge", "B")] == approx([-0.01 / F, 0.02 / F, 0.01 / F])
    assert case["deflections"]["crown"] == approx({"dx": 0.01, "dy": -0.02 * L / (4 * F)})
