"""A dragged wall reads and draws what the numerical route gives for the moved problem."""

from dataclasses import replace

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import check, solved
from slips import break_the_funicular

import graphstat
from graphstat.structures.wall import board as wall_board
from graphstat.structures.wall.construction import base_pressure

SOIL = {"unit_weight": 18, "friction_angle": 35, "water": 1, "saturated": 20}
WALL = {"outline": [[0, 0], [3.6, 0], [2.6, 6], [0.8, 6]], "unit_weight": 23, "length": 2, "soil": SOIL}
LOAD = {"at": [1.5, 6], "force": 240}
CASE = "wall.cases.dead"


def verdict(board):
    _, choice = board.scene.steps[-1]
    return choice.words[int(board.value(choice.which))]


def assert_follows_a_drag(solution, angle, force):
    board = DraggedBoard(solution)
    board.turn("Place of P1", 2.0)
    board.turn("Size and direction of P1", angle, force)
    moved = board.assert_agrees(wall=WALL, load=[{"at": [2.0, 6], "force": force, "angle": angle}])
    case = moved.report()["wall"]["cases"]["dead"]

    centres = [centre for [centre] in board.drawn("Line of pressure", "centre-of-pressure")]
    np.testing.assert_allclose(centres, [(joint["x"], joint["level"]) for joint in case["joints"]], atol=1e-9)

    pressure = case["pressure"]
    start = 0.0 if pressure["left"] else 3.6 - pressure["width"]
    end = start + pressure["width"]
    [diagram] = board.drawn("Pressure under the base", "base-pressure")
    expected = [(start, 0), (start, -pressure["left"]), (end, -pressure["right"]), (end, 0)]
    np.testing.assert_allclose(diagram, expected, atol=1e-7)
    return board


@pytest.mark.parametrize(
    ("angle", "force", "shape"), [(-80, 300, "trapezoid"), (180, 80, "triangle"), (0, 200, "triangle")]
)
def test_a_dragged_wall_is_that_of_the_moved_problem(angle, force, shape):
    board = assert_follows_a_drag(solved(wall=WALL, load=[LOAD]), angle, force)
    assert shape in verdict(board)


def test_a_wall_is_dragged_until_it_overturns_or_lifts():
    board = DraggedBoard(solved(wall=WALL, load=[LOAD]))
    board.turn("Size and direction of P1", 180, 400)
    assert "overturns" in verdict(board)
    assert f"{CASE}.pressure.left" not in board.readings
    assert board.drawn("Line of pressure", "fault")
    assert not board.drawn("Pressure under the base", "base-pressure")
    board.turn("Size and direction of P1", 90, 900)
    assert "lifted" in board.trouble


def test_a_wall_with_no_load_is_given_one_to_pull():
    board = DraggedBoard(solved(wall=WALL))
    board.turn("Place of P", 1.7)
    board.turn("Size and direction of P", -45, 60)
    board.assert_agrees(wall=WALL, load=[{"at": [1.7, 6], "force": 60, "angle": -45}])


def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(monkeypatch):
    sound = solved(wall=WALL, load=[LOAD])
    break_the_funicular(monkeypatch)
    broken = graphstat.solve(graphstat.build(wall=WALL, load=[LOAD]))
    assert check(broken, f"{CASE}.x").status == "failed"
    with pytest.raises(AssertionError, match=r"wall\.cases\.dead\.e"):
        assert_follows_a_drag(sound, -80, 300)


def test_breaking_the_base_pressure_fails_both_the_sheet_and_the_board(monkeypatch):
    sound = solved(wall=WALL, load=[LOAD])
    unbroken = base_pressure.BasePressure

    def with_edges_exchanged(start, end, width, left, right, mean):
        return unbroken(start, end, width, right, left, mean)

    monkeypatch.setattr(base_pressure, "BasePressure", with_edges_exchanged)
    broken = graphstat.solve(graphstat.build(wall=WALL, load=[LOAD]))
    assert check(broken, f"{CASE}.pressure.left").status == "failed"
    with pytest.raises(AssertionError, match=r"wall\.cases\.dead\.pressure"):
        assert_follows_a_drag(sound, -80, 300)


def test_doubled_ordinates_are_caught(monkeypatch):
    draw_diagram = wall_board._WallBoard._draw_diagram

    def doubled(self, bearing, when):
        draw_diagram(self, replace(bearing, left=bearing.left * 2, right=bearing.right * 2), when)

    monkeypatch.setattr(wall_board._WallBoard, "_draw_diagram", doubled)
    with pytest.raises(AssertionError, match="Not equal to tolerance"):
        assert_follows_a_drag(solved(wall=WALL, load=[LOAD]), -80, 300)
