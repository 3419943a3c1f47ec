"""Rigid frames against published answers, and any rib against PyNite, a stiffness-method program."""

import math
from itertools import pairwise

import numpy as np
import pytest
from helpers import assert_sound, built_in_sheets, dead, solved, words
from hypothesis import given, settings
from hypothesis import strategies as st
from Pynite import FEModel3D
from pytest import approx
from strategies import SUPPORTS, angles, frames, sizes, steps

import graphstat

PORTAL = [[0, 0], [0, 4], [8, 4], [8, 0]]


def test_kassimalis_three_hinged_gable():
    frame = {"points": [[0, 0], [0, 12], [12, 24], [24, 12], [24, 0]], "supports": "three-hinged"}
    reactions = dead(
        frame=frame, load=[{"at": [0, 12], "force": 20, "angle": 0}, {"distributed": 1.5, "per": "length"}]
    )["reactions"]
    assert [reactions[end][part] for end in "AB" for part in ("fx", "fy")] == approx(
        [-8.636, 15.456, -11.364, 35.456], abs=5e-4
    )


@pytest.mark.parametrize(
    ("supports", "knee"), [("two-hinged", -6 * 64 / (4 * (2 * 0.5 + 3))), ("fixed", -6 * 64 / (6 * (0.5 + 2)))]
)
def test_kleinlogels_portals_under_a_uniform_load(supports, knee):
    assert dead(frame={"points": PORTAL, "supports": supports}, load=[{"distributed": 6}])["stations"]["knee1"][
        "M"
    ] == approx(knee)


def test_fluid_presses_on_both_legs():
    # Three-hinged: the triangle of pressure, 40 at a third of the height, is balanced about the crown.
    case = dead(
        frame={"points": PORTAL, "supports": "three-hinged"}, load=[{"fluid": {"unit_weight": 5, "surface": 4}}]
    )
    assert (case["thrust"], case["reactions"]["A"]["fy"]) == approx((-40 * 2 / 3, 0))


@pytest.mark.parametrize("way", [1, -1])
def test_wind_on_one_leg_of_kleinlogels_portal(way):
    # With k = h/l, the leeward foot takes wh (5k + 6) / 8 (2k + 3), and the feet wh²/2l up and down.
    solution = solved(frame={"points": PORTAL, "supports": "two-hinged"}, load=[{"wind": 3 * way}])
    windward, leeward = list(solution.report()["cases"]["dead"]["reactions"].values())[::way]
    lee = 12 * 8.5 / 32
    assert [way * windward["fx"], way * leeward["fx"], leeward["fy"]] == approx([lee - 12, -lee, 3])
    [sheet, *_] = graphstat.draw(solution)
    assert_sound(sheet)
    assert "3 kN/m" in words(sheet)


def test_wind_on_an_arch_acts_on_its_height():
    reactions = dead(arch={"span": 20, "rise": 5, "supports": "three-hinged"}, load=[{"wind": 4}])["reactions"]
    assert [reactions["A"]["fx"], reactions["B"]["fx"], reactions["B"]["fy"]] == approx([-15, -5, 2.5])


def test_the_moment_diagram_stands_on_the_tension_side():
    """The leeward knee of the gable is closed, so its greatest moment lies outside the leg."""
    [figure] = [group for group in built_in_sheets("gable")[0].groups if group.name == "moment"]
    axis, diagram = ([mark.box for mark in figure.marks if mark.role == role] for role in ("axis", "diagram"))
    assert max(box.right for box in diagram) > axis[0].right + 5


def by_stiffness(points, sections, supports, hinge, loads):
    """Reactions and joint movements of a chain of straight members. Loads are (joint, fx, fy)."""
    model = FEModel3D()
    last = len(points) - 1
    model.add_material("concrete", 3e7, 1e7, 0.2, 0)
    for k, (x, y) in enumerate(points):
        model.add_node(str(k), x, y, 0)
        held = k in (0, last)
        model.def_support(str(k), held, held, True, True, True, held and supports in ("fixed", "one-hinged"))
    for (k, following), section in zip(pairwise(range(last + 1)), sections, strict=True):
        model.add_section(str(k), section["A"], section["I"], section["I"], 1)
        model.add_member(str(k), str(k), str(following), "concrete", str(k))
        if following == hinge and supports in ("three-hinged", "one-hinged"):
            model.def_releases(str(k), Rzj=True)
    for joint, *forces in loads:
        for direction, force in zip(("FX", "FY"), forces, strict=True):
            model.add_node_load(str(joint), direction, force)
    model.analyze_linear(check_stability=False)
    nodes = [model.nodes[str(k)] for k in range(last + 1)]
    reactions = [[part["Combo 1"] for part in (node.RxnFX, node.RxnFY, node.RxnMZ)] for node in (nodes[0], nodes[-1])]
    return np.array(reactions), np.array([[node.DX["Combo 1"], node.DY["Combo 1"]] for node in nodes])


def parts(load):
    return load["force"] * math.cos(math.radians(load["angle"])), load["force"] * math.sin(math.radians(load["angle"]))


def assert_alike(case, reactions, size, tolerance):
    ours = np.array([[case["reactions"][end][part] for part in ("fx", "fy", "m")] for end in "AB"]) / [1, 1, size]
    assert ours == approx(reactions / [1, 1, size], abs=tolerance * np.abs(ours).max() + 1e-9)


@given(frames())
def test_random_frames_agree_with_pynite(problem):
    frame = problem["frame"]
    case = dead(**problem, stations={"ridge": frame["points"][2]})
    loads = [(frame["points"].index(load["at"]), *parts(load)) for load in problem["load"]]
    reactions, moved = by_stiffness(frame["points"], frame["sections"], frame["supports"], 2, loads)
    assert_alike(case, reactions, 10, 1e-6)
    assert list(case["deflections"]["ridge"].values()) == approx(moved[2], abs=1e-6 * np.abs(moved).max() + 1e-12)


@settings(max_examples=settings().max_examples // 2)
@given(
    st.sampled_from(SUPPORTS),
    steps(4, 16, 1),
    steps(-6, 6, 2),
    st.integers(20, 60),
    st.tuples(st.integers(8, 72), sizes, angles),
)
def test_random_arches_agree_with_pynite(supports, rise, level, hinge, load):
    points = [[40 * t, 4 * rise * t * (1 - t) + level * t] for t in np.linspace(0, 1, 81)]
    section = {"I": 0.02, "A": 0.4}
    arch = {"span": 40, "rise": rise, "right_springing": level, "supports": supports, "section": section}
    if supports in ("three-hinged", "one-hinged"):
        arch["hinge"] = hinge / 2
    joint, force, angle = load
    table = {"at": joint / 2, "force": force, "angle": angle}
    reactions, _ = by_stiffness(points, [section] * 80, supports, hinge, [(joint, *parts(table))])
    assert_alike(dead(arch=arch, load=[table]), reactions, rise, 0.003)
