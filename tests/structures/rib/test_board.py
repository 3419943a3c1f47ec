"""A dragged rib reads and draws what the numerical route gives for the moved problem."""

from functools import reduce
from operator import getitem

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import check, solved
from pytest import approx
from slips import break_the_funicular, double_the_ordinates

import graphstat
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.structures.rib.construction import pressure

SPAN = 40
KINDS = {
    "three-hinged": {},
    "two-hinged": {"tie": {"A": 0.01, "E": 2e8}},
    "one-hinged": {"hinge": 15},
    "fixed": {"right_springing": 3},
}
STATIONS = {"near": 5, "quarter": 10, "within": 33.5}  # the last lies inside a strip


def problem(supports):
    arch = {"span": SPAN, "rise": 10, "supports": supports, "divisions": 12}
    arch |= {"section": {"width": 0.5, "depth": 1}, "E": 3e7, "alpha": 1e-5}
    loads = [
        {"at": 6, "force": 150},
        {"at": 11, "moment": 90},
        {"distributed": [12, 4], "from": 31, "to": 37},
        {"temperature": 15},
    ]
    return {"arch": arch | KINDS[supports], "load": loads, "stations": STATIONS}


def summed(solution, name):
    """What cannot fail has no check, and is taken from the report."""
    if any(each.name == name for each in solution.checks):
        """A pin has no couple, so there is no check of it."""
    if name.endswith(".m") and solution.drawing.rib.supports.pinned:
        return 0.0
    return check(solution, name).computed
    return reduce(getitem, name.split("."), solution.report())


def height_at(points, x):
    """Of a line that runs from left to right."""
    return np.interp(x, *np.transpose(points))


def assert_follows_a_drag(solution, supports):
    """P1 is taken past the couple and the hinge, and turned. A three-hinged rib also changes its shape."""
    board = DraggedBoard(solution)
    keys = problem(supports)
    at, _ = board.slide("Place of P1", 24)
    board.turn("Size and direction of P1", -110, 200)
    keys["load"][0] = {"at": at, "force": 200, "angle": -110}
    keys["load"][1]["at"], _ = board.slide("Place of M2", 8)
    if supports == "three-hinged":
        keys["arch"]["hinge"], _ = board.slide("Hinge", 17)
        board.turn("Rise", second=8)
        keys["arch"]["rise"] = 8
    if supports in ("three-hinged", "two-hinged"):
        board.turn("Trial pole O′", 170, -40)
    moved = board.assert_agrees(**keys)

    # The diagram stands on the tension side, which is below its base line.
    [diagram] = board.drawn("Bending moment", "diagram")
    ordinates = [height_at(diagram, x) for x in STATIONS.values()]
    moments = [summed(moved, f"cases.dead.stations.{name}.M") for name in STATIONS]
    assert ordinates == approx([-moment for moment in moments], abs=1e-6), "diagram"

    # Each end string is the line of a force, whose moment about its support is the fixing moment.
    first, *_, last = board.drawn("line of pressure", "string")
    first_ray, *_, last_ray = board.drawn("Force polygon", "ray")
    b = (SPAN, keys["arch"].get("right_springing", 0))
    at_a, at_b = (summed(moved, f"cases.dead.reactions.{end}.m") for end in "AB")
    assert moment_about((0, 0), first, first_ray) == approx(at_a, abs=1e-6)
    assert moment_about(b, last, last_ray) == approx(-at_b, abs=1e-6)
    pole, tip = first_ray
    assert tip[1] - pole[1] == approx(summed(moved, "cases.dead.reactions.A.fy"))


def moment_about(point, string, ray):
    pole, tip = ray
    fx, fy = np.subtract(tip, pole)
    x, y = np.subtract(np.mean(string, axis=0), point)
    return x * fy - y * fx


@pytest.mark.parametrize("supports", KINDS)
def test_a_dragged_rib_is_that_of_the_moved_problem(supports):
    assert_follows_a_drag(solved(**problem(supports)), supports)


@pytest.mark.parametrize("supports", ["two-hinged", "one-hinged", "fixed"])
def test_the_ordinate_under_a_dragged_load_is_the_thrust_of_a_unit_load(supports):
    arch = {"span": SPAN, "rise": 10, "supports": supports, "divisions": 12, "section": {"I": 0.04, "A": 0.5}}
    board = DraggedBoard(solved(arch=arch, load=[{"at": 6, "force": 150}]))
    at, _ = board.slide("Place of P1", 27)
    [[foot, tip]] = board.drawn("Influence line", "ordinate")
    thrust = summed(solved(arch=arch, load=[{"at": at, "force": 1}]), "cases.dead.thrust")
    assert [*foot, *tip] == approx([at, 0, at, thrust])


@pytest.mark.parametrize("supports", KINDS)
def test_a_rolling_load_plots_what_a_unit_load_causes(supports):
    lines = {"thrust": "thrust", "quarter.V": "stations.quarter.V", "reactions.B.m": "reactions.B.m"}
    arch = problem(supports)["arch"]
    solution = solved(arch=arch, sheet={"influence": list(lines)})
    board = DraggedBoard(solution, "Influence lines")
    at, _ = board.slide("Place of P", 27)
    moved = solved(arch=arch, load=[{"at": at, "force": 1}])
    expected = [summed(moved, f"cases.dead.{path}") for path in lines.values()]
    assert [board.readings[f"influence.{name}"] for name in lines] == approx(expected, abs=1e-9)
    ordinates = [mark for mark in board.drawn("Influence line", "ordinate") if len(mark) == 2]
    assert [y for _, (_, y) in ordinates] == approx(expected, abs=1e-9)


def test_hinges_in_line_leave_no_line_of_pressure():
    board = DraggedBoard(solved(**problem("three-hinged")))
    board.turn("Rise", second=0)
    assert "mechanism" in board.trouble


@pytest.mark.parametrize("supports", ["three-hinged", "fixed"])
def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(supports, monkeypatch):
    sound = solved(**problem(supports))
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(**problem(supports))).ok
    with pytest.raises(AssertionError, match=r"cases\.dead\."):
        assert_follows_a_drag(sound, supports)


@pytest.mark.parametrize(
    ("supports", "recipe"),
    [("two-hinged", "through_two_points"), ("one-hinged", "through_hinge"), ("fixed", "from_elastic_centre")],
)
def test_a_misplaced_pole_fails_both_the_sheet_and_the_board(supports, recipe, monkeypatch):
    sound = solved(**problem(supports))
    exact = getattr(pressure, recipe)

    def misplaced(*givens, thrust, **others):
        return exact(*givens, thrust=thrust * 1.001, **others)

    monkeypatch.setattr(pressure, recipe, misplaced)
    assert check(graphstat.solve(graphstat.build(**problem(supports))), "cases.dead.thrust").status == "failed"
    with pytest.raises(AssertionError, match=r"cases\.dead\.thrust"):
        assert_follows_a_drag(sound, supports)


def test_the_board_measures_a_distributed_load_for_itself(monkeypatch):
    keys = {"arch": problem("two-hinged")["arch"], "load": [{"distributed": 10}]}
    sound = solved(**keys)
    thrust = summed(sound, "cases.dead.thrust")
    assert DraggedBoard(sound).readings["cases.dead.thrust"] == approx(thrust, rel=1e-9)

    exact = ElasticWeights.work
    monkeypatch.setattr(ElasticWeights, "work", lambda *arguments: exact(*arguments) * 2)
    assert DraggedBoard(sound).readings["cases.dead.thrust"] == approx(2 * thrust, rel=1e-9)


def test_doubled_ordinates_are_caught(monkeypatch):
    double_the_ordinates(monkeypatch)
    with pytest.raises(AssertionError, match="diagram"):
        assert_follows_a_drag(solved(**problem("fixed")), "fixed")
