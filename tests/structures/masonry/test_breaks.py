"""Break each construction, or each answer that a search supplies, and its own check fails."""

from dataclasses import replace

import pytest
from slips import spoiling, tamper

import graphstat
from graphstat.structures.masonry import analysis
from graphstat.structures.masonry.analysis import areas, collapse, limits, mery
from graphstat.structures.masonry.construction import collapse as collapse_line
from graphstat.structures.masonry.construction import joints, poles, pressure, shares, weights
from graphstat.structures.masonry.numerics import traffic
from graphstat.structures.masonry.numerics.limits import LinearProgram

RING = {"span": 2, "rise": 1, "thickness": 0.15, "voussoirs": 8, "unit_weight": 1}
FLAT = {"span": 4, "rise": 0, "thickness": 0.5, "voussoirs": 8, "unit_weight": 20, "strength": 1000}
PLAIN = {"masonry": RING}
FILLED = {"masonry": RING | {"fill": {"level": 1.2, "unit_weight": 0.5}}}
LOADED = {"masonry": RING, "load": [{"case": "live", "force": 0.01, "at": 0.6}]}
CRUSHED = {"masonry": FLAT, "load": [{"case": "live", "distributed": 1}]}
BANDED = {"masonry": RING, "load": [{"case": "live", "distributed": 0.01, "to": 1}]}
SLIPPERY = {"masonry": RING | {"friction": 0.2}}
CROSSED = {"masonry": RING | {"voussoirs": 5}, "moving": [{"name": "cart", "axles": [0.02, 0.01], "spacing": [0.1]}]}
SLIP = 1 + 1e-5


def misplaced_division(true):
    def close_between(trial, *args):
        closing = true(trial, *args)
        up = trial.board.line(closing.division, 0.0, 1e-6 * closing.last)
        return replace(closing, division=trial.board.lay_off(closing.division, up))

    return close_between


def weight_on_the_wrong_voussoir(true):
    return lambda board, forces, strings, name: true(board, forces, [*strings[:3], strings[2], *strings[4:]], name)


def hinge_at_the_next_joint(true):
    def mechanism(ring, material, releases, **keys):
        return true(ring, material, [replace(releases[0], joint=releases[0].joint + 1), *releases[1:]], **keys)

    return mechanism


def hinge_on_the_wrong_face(true):
    def mechanism(ring, material, releases, **keys):
        other_face = "intrados" if releases[1].mode == "extrados" else "extrados"
        return true(ring, material, [releases[0], replace(releases[1], mode=other_face), *releases[2:]], **keys)

    return mechanism


def with_a_false_hinge(state):
    """The line is admissible, but does not touch the face at this joint."""
    return replace(state, releases=(*state.releases, replace(state.releases[0], joint=3, mode="intrados")))


def ignoring_the_false_hinge(true):
    return lambda ledger, line, state, origin: true(ledger, line, with_a_false_hinge(state), origin)


def on_thicker_joints(true):
    """The line is sought in a ring that is not there, and so leaves the real one."""
    return lambda program, ring, *args, **keys: true(program, ring.narrowed(1.01), *args, **keys)


def with_one_axle(true):
    return lambda search, axles, *args: true(search, axles[:1], *args)


def wrong_friction_line(true):
    return lambda board, bed, lean: true(board, bed, lean * SLIP)


BREAKS = {
    "the stones' weights": (PLAIN, shares, "_stones", spoiling(lambda each: each * SLIP), {"dead_load"}),
    "their centroids": (PLAIN, shares, "_stones", spoiling(lambda each: each * [1, SLIP, 1]), {"lines.line.M"}),
    "the strips of fill": (FILLED, shares, "_strips", spoiling(lambda each: each * SLIP), {"dead_load"}),
    "a band's trapezia": (
        BANDED,
        shares,
        "_trapezia",
        spoiling(lambda each: each.times(SLIP)),
        {"collapse_factor"},
    ),
    "the load line": (PLAIN, weights, "hang_trial", weight_on_the_wrong_voussoir, {"lines.line.N"}),
    "the closing line": (
        LOADED,
        poles,
        "close_between",
        misplaced_division,
        {"lines.line.thrust", "min_thrust", "max_thrust", "min_thickness", "area.H"},
    ),
    "the line of friction": (SLIPPERY, joints, "_friction_line", wrong_friction_line, {"min_friction"}),
    "the edge stress": (
        PLAIN,
        pressure,
        "_edge_stress",
        spoiling(lambda each: each and each * SLIP),
        {"lines.line.pressure", "lines.line.joints.pressure"},
    ),
    "the triangles of loci": (
        LOADED,
        collapse_line,
        "_collapse_factor",
        spoiling(lambda each: replace(each, value=each.value * SLIP)),
        {"collapse_factor", "cases.live.forces", "tilt_factor", "tilt_angle"},
    ),
    "the tilted weights": (
        PLAIN,
        collapse_line,
        "_tilted",
        lambda true: lambda board, forces, factor, way: true(board, forces, factor * SLIP, way),
        {"lines.tilt.thrust_at_B"},
    ),
    "the area's heights": (
        PLAIN,
        areas,
        "stability_corner",
        spoiling(lambda each: replace(each, lift=each.lift * SLIP)),
        {"area.M"},
    ),
    "a collapse's mechanism": (LOADED, collapse, "Mechanism", hinge_at_the_next_joint, {"cases.live.by_work"}),
    "a limit's mechanism": (
        PLAIN,
        limits,
        "Mechanism",
        hinge_on_the_wrong_face,
        {"lines.min_thrust.by_work", "lines.min_thickness.by_work"},
    ),
    "a hinge that is not touched": (
        PLAIN,
        limits,
        "confirm_limit",
        ignoring_the_false_hinge,
        {"lines.min_thrust.hinge_reserve"},
    ),
    "a line outside the ring": (PLAIN, LinearProgram, "__init__", on_thicker_joints, {"lines.min_thrust.reserve"}),
    "the least thickness": (
        PLAIN,
        limits,
        "least_thickness",
        spoiling(lambda each: replace(each, factor=each.factor * SLIP)),
        {"min_thickness", "geometric_factor"},
    ),
    "the least friction": (
        SLIPPERY,
        mery,
        "least_friction",
        spoiling(lambda each: replace(each, factor=each.factor * SLIP)),
        {"lines.line.thrust"},
    ),
    "the factor of a crushed ring": (
        CRUSHED,
        LinearProgram,
        "collapse",
        spoiling(lambda each: replace(each, extra=each.extra * SLIP)),
        {"collapse_factor"},
    ),
    "an axle that the search drops": (
        CROSSED,
        traffic._TrafficOnRing,
        "place",
        with_one_axle,
        {"moving.cart.collapse_factor"},
    ),
}


def solved_with_a_break(name, monkeypatch):
    keys, owner, attribute, spoil, _ = BREAKS[name]
    if keys is CRUSHED:
        monkeypatch.setattr(analysis, "find_areas", lambda study: None)  # a rounded area is slow, and has no part here
    tamper(monkeypatch, owner, attribute, spoil)
    return graphstat.solve(graphstat.build(**keys))


@pytest.mark.parametrize("name", BREAKS)
def test_its_own_check_fails(name, monkeypatch):
    checks = solved_with_a_break(name, monkeypatch).checks
    failed = {each.name.removeprefix("masonry.") for each in checks if each.status == "failed"}
    assert failed >= BREAKS[name][-1]


def test_the_drawing_finds_the_true_factor_of_a_crushed_ring_from_a_false_one(monkeypatch):
    """H (t - H/σ) = wL²/8 is greatest at σt²/4, which carries 31.25 a length; the ring weighs 10."""
    checks = solved_with_a_break("the factor of a crushed ring", monkeypatch).checks
    [factor] = [each for each in checks if each.name == "masonry.collapse_factor"]
    assert factor.drawn == pytest.approx(21.25, rel=1e-9)
    assert factor.quantity.confirmed
