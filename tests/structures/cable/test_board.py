"""A dragged cable reads and draws what the numerical route gives for the moved problem."""

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import solved
from slips import break_the_funicular, double_the_ordinates

import graphstat

GIVENS = {
    "through": ([15, -6], "Point C", (20, -5), [20, -5]),
    "thrust": (60, "Thrust H", (75, None), 75),
    "length": (42, "Length", (None, -40), 40),
}


def problem(given):
    cable = {"ends": [[0, 0], [36, 4]], given: GIVENS[given][0]}
    loads = [{"at": 7, "force": 20}, {"at": 13, "force": 35}, {"at": 29, "force": 25}, {"at": 0, "force": 5}]
    return {"cable": cable, "load": loads}


def assert_follows_a_drag(solution, given, angle=-90):
    """P1 is taken past P2 and past C, P2 is pulled, B is lowered, and what fixes the shape is changed."""
    board = DraggedBoard(solution)
    keys = problem(given)
    _, handle, dials, keys["cable"][given] = GIVENS[given]
    board.turn(handle, *dials)
    board.turn("Level of B", second=2)
    keys["cable"]["ends"][1] = [36, 2]
    keys["load"][0]["at"], _ = board.slide("Place of P1", 24)
    board.turn("Size and direction of P2", angle, 50)
    keys["load"][1] |= {"force": 50, "angle": angle}
    moved = board.assert_agrees(**keys)

    segments = moved.results["cases"]["dead"]["segments"].values()
    ends = [(segment["x"], segment["y"]) for segment in segments]
    np.testing.assert_allclose([string[1] for string in board.drawn("Cable", "string")], ends, atol=1e-7)
    [diagram] = board.drawn("Tension", "diagram")
    tensions = [segment["tension"] for segment in segments]
    np.testing.assert_allclose(diagram[2:-1:2], [(x, t) for (x, _), t in zip(ends, tensions, strict=True)], atol=1e-7)


@pytest.mark.parametrize("angle", [-90, -110])
@pytest.mark.parametrize("given", GIVENS)
def test_a_dragged_cable_is_that_of_the_moved_problem(given, angle):
    assert_follows_a_drag(solved(**problem(given)), given, angle)


def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(monkeypatch):
    sound = solved(**problem("through"))
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(**problem("through"))).ok
    with pytest.raises(AssertionError, match=r"cases\.dead\.thrust"):
        assert_follows_a_drag(sound, "through")


def test_doubled_ordinates_are_caught(monkeypatch):
    double_the_ordinates(monkeypatch)
    with pytest.raises(AssertionError, match="Not equal to tolerance"):
        assert_follows_a_drag(solved(**problem("thrust")), "thrust")


@pytest.mark.parametrize("given", GIVENS)
@pytest.mark.parametrize(
    ("first", "second"),
    [((90, 70), (-90, 100)), ((0, 100), (-165, 100))],
    ids=["up and down", "right and left"],
)
def test_the_string_between_two_loads_at_one_point_is_no_part_of_the_cable(given, first, second):
    """Its ray is the longest of all in the one case, and would push in the other."""
    board = DraggedBoard(solved(**problem(given)))
    keys = problem(given)
    x, _ = board.slide("Place of P1", 13)
    for k, (angle, size) in enumerate([first, second]):
        board.turn(f"Size and direction of P{k + 1}", angle, size)
        keys["load"][k] = {"at": x, "force": size, "angle": angle}
    moved = board.assert_agrees(**keys)

    greatest = next(check.computed for check in moved.checks if check.name == "cases.dead.max_tension")
    [diagram] = board.drawn("Tension", "diagram")
    assert max(tension for _, tension in diagram) == pytest.approx(greatest)
