"""A dragged beam reads and draws what the numerical route gives for the moved problem."""

import copy
from dataclasses import replace

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import solved
from numpy.testing import assert_allclose
from pytest import approx
from slips import break_the_funicular, double_the_ordinates
from structures.beam.beam_cases import beam, roller, simple, spans, spring

import graphstat
from graphstat.geometry.live_board import LiveBoard
from graphstat.structures.beam.construction import characteristic_points, fixed_points

STIFFER = [{"from": 5, "to": 17, "relative": 3}]
BEAMS = {
    "two-pins": beam(40, {4: "pin", 34: "pin"}),
    "gerber": beam(40, {0: "pin", 12: "roller", 28: "roller", 40: "roller"}, hinges=[15, 25]),
    "fixed-ends": beam(40, {0: "fixed", 40: "fixed"}, hinges=[16]),
    "continuous": beam(40, {0: "fixed", 12: ("roller", 0.005), 22: "pin", 36: "roller"}, EI=9e4, stretches=STIFFER),
    "hinged-continuous": beam(40, {0: "pin", 10: "roller", 20: "roller", 30: "roller", 40: "fixed"}, hinges=[14]),
    "sprung": beam(40, {0: "guided", 14: spring(900), 25: roller(60), 37: spring(400, angle=110)}, EI=9e4, EA=1e5),
}
LOADS = [{"at": 6, "force": 90}, {"at": 19, "moment": 120}, {"distributed": [40, 5], "from": 3, "to": 31.3}]


def problem(kind):
    return copy.deepcopy({"beam": BEAMS[kind], "load": LOADS, "stations": {"S": 17.3}})


def computed_sections(solution, x, right):
    exact = solution.drawing.cases["dead"].exact
    _, shears, moments = exact.sections(np.array(x), np.array(right)).T
    return shears, moments


def assert_follows_a_drag(solution, kind):
    """P1 goes past the couple, into a strip of another span. The pole moves, and so does all else that can."""
    board = DraggedBoard(solution)
    keys = problem(kind)
    keys["load"][0]["at"], _ = board.slide("Place of P1", 26.5)
    board.turn("Size and direction of P1", -110, 130)
    keys["load"][0] |= {"force": 130, "angle": -110}
    keys["load"][1]["at"], _ = board.slide("Place of M2", 8.5)
    distance = 350
    board.turn("Pole O", distance, -100)
    if kind in ("two-pins", "gerber"):
        keys["beam"]["supports"]["A"]["at"], _ = board.slide("Support A", 2)
    if kind in ("continuous", "hinged-continuous", "sprung"):
        keys["beam"]["supports"]["C"]["at"], _ = board.slide("Support C", 27)
    if kind == "sprung":
        keys["beam"]["supports"]["D"]["at"], _ = board.slide("Support D", 40)
    if kind in ("gerber", "fixed-ends"):
        keys["beam"]["hinges"][0], _ = board.slide("Hinge 1", 18)
    moved = board.assert_agrees(**keys)

    # Each gap between two places is cut at its start and at its end.
    [shear_diagram] = board.drawn("Shear", "diagram")
    [moment_diagram] = board.drawn("Bending moment", "diagram")
    x, drawn_shears = np.array(shear_diagram[1:-1]).T
    _, drawn_moments = np.array(moment_diagram[1:-1]).T
    shears, moments = computed_sections(moved, x, right=np.arange(len(x)) % 2 == 0)
    assert_allclose(drawn_shears, shears, atol=1e-6)
    assert_allclose(-drawn_moments, moments, atol=1e-6)
    [between] = board.drawn("Funicular", "tint")
    curve, closing = np.split(np.array(between)[:, 1], 2)
    assert_allclose((closing[::-1] - curve) * distance, moments, atol=1e-6)


@pytest.mark.parametrize("kind", BEAMS)
def test_a_dragged_beam_is_that_of_the_moved_problem(kind):
    assert_follows_a_drag(solved(**problem(kind)), kind)


def test_the_normal_force_follows_a_load_and_a_pin_that_are_dragged_through_a_spread_load():
    loads = [{"at": 2, "force": 30, "angle": -40}, {"distributed": [6, 1], "from": 1, "to": 9, "angle": 0}]
    keys = {"beam": beam(10, {0: "pin", 7: "pin"}), "load": loads}
    board = DraggedBoard(solved(**keys))
    loads[0]["at"], _ = board.slide("Place of P1", 8)
    keys["beam"]["supports"]["A"]["at"], _ = board.slide("Support A", 3)
    exact = board.assert_agrees(**keys).drawing.cases["dead"].exact

    [diagram] = board.drawn("Normal force", "diagram")
    x, normals = np.array(diagram[1:-1]).T
    assert_allclose(normals, exact.sections(x, np.arange(len(x)) % 2 == 0)[:, 0], atol=1e-9)


def test_the_peak_between_two_places_is_exact_under_a_varying_load():
    board = DraggedBoard(solved(beam=simple(6), load=[{"distributed": [0, 10]}]))
    assert board.readings["cases.dead.extremes.max.M"] == approx(10 * 36 / (9 * 3**0.5), rel=1e-12)


def test_a_rolling_load_gives_the_moment_of_the_theorem_of_three_moments():
    board = DraggedBoard(solved(beam=spans(2, 10), sheet={"influence": ["B.M"]}), "Influence lines")
    x, _ = board.slide("Place of P", 4)
    moment = -x * (100 - x * x) / 400
    assert board.readings["influence.B.M"] == approx(moment)
    assert board.drawn("Influence line", "ordinate")[0][1] == approx([x, moment])


@pytest.mark.parametrize("kind", ["gerber", "continuous"])
def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(monkeypatch, kind):
    sound = solved(**problem(kind))
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(**problem(kind))).ok
    with pytest.raises(AssertionError, match=r"cases\.dead\.reactions"):
        assert_follows_a_drag(sound, kind)


def test_breaking_the_fixed_points_fails_the_sheet_and_the_board_even_before_a_drag(monkeypatch):
    keys = problem("continuous")
    sound = solved(**keys)
    simple_span = fixed_points.simple_span

    def slipped(funicular, given, span):
        found = simple_span(funicular, given, span)
        lower = funicular.base.lowered(found.left.point, 0.01)
        return replace(found, left=replace(found.left, point=lower))

    monkeypatch.setattr(fixed_points, "simple_span", slipped)
    assert not graphstat.solve(graphstat.build(**keys)).ok
    with pytest.raises(AssertionError, match=r"cases\.dead\.reactions"):
        DraggedBoard(sound).assert_agrees(**keys)


@pytest.mark.parametrize("kind", ["fixed-ends", "continuous"])
def test_doubled_ordinates_are_caught(monkeypatch, kind):
    double_the_ordinates(monkeypatch)
    with pytest.raises(AssertionError, match="Not equal to tolerance"):
        assert_follows_a_drag(solved(**problem(kind)), kind)


def test_a_continuous_beam_s_board_takes_nothing_from_its_sheet(monkeypatch):
    """With the depths of its own characteristic points doubled, it disagrees before anything is dragged."""
    keys = problem("continuous")
    sound = solved(**keys)
    curvature_area = characteristic_points._curvature_area

    def doubled(funicular, *more):
        found = curvature_area(funicular, *more)
        if not isinstance(funicular.board, LiveBoard):
            return found
        return found._replace(area=found.area * 2, moment=found.moment * 2)

    monkeypatch.setattr(characteristic_points, "_curvature_area", doubled)
    assert solved(**keys).results == sound.results
    with pytest.raises(AssertionError, match=r"cases\.dead\.reactions"):
        DraggedBoard(sound).assert_agrees(**keys)


@pytest.mark.parametrize(("moments", "height"), [("tension-side", -120), ("positive-up", 120)])
def test_the_board_plots_sagging_on_the_side_that_the_sheet_does(moments, height):
    board = DraggedBoard(solved(beam=simple(10), load=[{"at": 4, "force": 50}], sheet={"moments": moments}))
    [diagram] = board.drawn("Bending moment", "diagram")
    assert max((y for _, y in diagram), key=abs) == approx(height)
