"""Axes as they are typed or surveyed: straight, with a flat top, by a half, or with scatter."""

import numpy as np
import pytest
from helpers import dead, refusal, solved
from pytest import approx

import graphstat

SLOPING = [[0, 0], [2, 1], [4, 2]]
UNIFORM = [{"distributed": 10}]


def reactions(case):
    return [case["reactions"][end][part] for end in "AB" for part in ("fx", "fy", "m")]


@pytest.mark.parametrize(
    "structure",
    [
        {"frame": {"points": SLOPING}},
        {"frame": {"points": [[4, 0], [0, 0]]}},
        {"arch": {"points": [[0, 0], [1, -1], [3, -3], [4, -4]], "smooth": True}},
        {"arch": {"span": 4, "rise": 0, "right_springing": 1}},
        {"frame": {"points": SLOPING, "section": {"width": 0.1, "depth": 0.2}, "rib_shortening": False}},
    ],
)
@pytest.mark.parametrize(("supports", "fixing"), [("two-hinged", 0), ("fixed", 10 * 4**2 / 12), ("one-hinged", 20)])
def test_a_straight_rib_is_a_beam(structure, supports, fixing):
    [(table, keys)] = structure.items()
    case = dead(**{table: keys | {"supports": supports}}, load=UNIFORM)
    assert reactions(case) == approx([0, 20, fixing, 0, 20, -fixing], abs=1e-8)


def test_a_force_along_a_straight_rib_is_shared_by_the_stiffness_of_its_parts():
    sections = [{"I": 1e-4, "A": 0.03}, {"I": 1e-4, "A": 0.01}]
    frame = {"points": [[0, 0], [2, 0], [4, 0]], "supports": "two-hinged", "sections": sections}
    case = dead(frame=frame, load=[{"at": 2, "force": 40, "angle": 0}])
    assert reactions(case) == approx([-30, 0, 0, -10, 0, 0], abs=1e-8)


def test_a_straight_rib_that_is_warmed_pushes_with_e_a_alpha_t():
    frame = {"points": SLOPING, "supports": "fixed", "E": 3e7, "alpha": 1e-5, "section": {"I": 1e-4, "A": 0.02}}
    assert dead(frame=frame, load=[{"temperature": 20}])["stations"]["crown"]["N"] == approx(-3e7 * 0.02 * 20e-5)
    assert "give A" in refusal(frame=frame | {"section": {"I": 1e-4}}, load=[{"temperature": 20}])


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"points": SLOPING, "supports": "three-hinged"}, "mechanism"),
        ({"points": SLOPING, "supports": "two-hinged", "tie": {}}, "would lie within"),
        ({"points": [[1e12, 0], [1e12 + 2, 1], [1e12 + 4, 0]], "supports": "fixed"}, "measure from a nearer point"),
        ({"points": SLOPING, "supports": "fixed", "origin": [1, 1]}, "leave out origin"),
    ],
)
def test_what_cannot_be_solved_is_told_why(keys, words):
    assert words in refusal(frame=keys, load=UNIFORM)


def test_a_rib_needs_a_span():
    assert "on one vertical" in refusal(arch={"points": [[0, 0], [0, 2], [0, 4]], "supports": "fixed"}, load=UNIFORM)


def test_the_crown_of_a_cranked_frame_is_the_middle_of_its_flat_top():
    case = dead(frame={"points": [[0, 0], [2, 0], [4, 2], [6, 2]], "supports": "three-hinged"}, load=UNIFORM)
    # The beam's moment at x = 5 is 25, and the hinge stands a third above the chord.
    assert (case["stations"]["crown"]["x"], case["thrust"]) == approx((5, 75))


@pytest.mark.parametrize(
    ("points", "x"),
    [
        ([[0, 0], [2, 0], [4, -2], [6, -2]], 1),
        ([[0, 0], [0, 4], [6, 4]], 3),
        ([[0, 0], [2, 3], [6, 4]], 2),
        ([[0, 0], [2, 0.25], [4, 1.75], [6, 2]], 4),
        ([[0, 0], [1, -2], [6, 0]], 1),
    ],
)
def test_the_crown_is_never_a_support_nor_on_the_chord(points, x):
    case = dead(frame={"points": points, "supports": "three-hinged"}, load=UNIFORM)
    assert case["stations"]["crown"]["x"] == approx(x)


def test_a_half_may_be_listed_from_the_crown():
    legs, rafters = {"I": 4.0}, {"I": 1.0}
    frame = {"symmetric": True, "supports": "two-hinged"}
    upward = dead(frame=frame | {"points": [[-7, 0], [-7, 5], [0, 8]], "sections": [legs, rafters]}, load=UNIFORM)
    downward = solved(frame=frame | {"points": [[0, 8], [7, 5], [7, 0]], "sections": [rafters, legs]}, load=UNIFORM)
    assert reactions(downward.report()["cases"]["dead"]) == approx(reactions(upward))
    assert "taken as the crown" in " ".join(downward.warnings)


@pytest.mark.parametrize(("supports", "seed"), [("three-hinged", 0), ("two-hinged", 1), ("fixed", 2)])
def test_a_survey_gives_the_thrust_of_the_smooth_arch(supports, seed):
    x = np.linspace(0, 40, 1500)
    noise = np.random.default_rng(seed).normal(0, 0.003, (1500, 2))
    points = np.column_stack([x + 1000, 50 + x * (40 - x) / 50]) + noise
    loads = [{"distributed": 10, "from": 1000, "to": 1040}]
    solution = solved(arch={"points": points.tolist(), "supports": supports}, load=loads)
    case = solution.report()["cases"]["dead"]
    # The springings are as surveyed, which leaves some millimetres of doubt in a rise of 8 m.
    assert case["thrust"] == approx(10 * 40**2 / (8 * 8), rel=2e-3)
    assert solution.drawing.rib.axis.crown == approx(0.5, abs=1e-3)
    assert "drawn through the mean" in " ".join(solution.warnings)


def test_an_axis_in_millimetres_with_no_unit_gets_a_warning():
    arch = {"points": [[0, 0], [20_000, 8_000], [40_000, 0]], "supports": "three-hinged"}
    assert "mm" in " ".join(graphstat.solve(graphstat.build(arch=arch, load=UNIFORM)).warnings)
