"""A dragged masonry arch reads and draws what the numerical route gives for the moved problem."""

import math
from itertools import pairwise

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import solved
from slips import break_the_funicular

import graphstat
from graphstat.lessons.scene import Choice

RING = {"span": 12, "rise": 3, "thickness": 0.9, "voussoirs": 10, "unit_weight": 22}
DEAD = [{"at": 8.1, "force": 15, "angle": -70}, {"at": 5.2, "moment": 4}]


def grade(board):
    """The verdict: 0 within the middle third, 1 within the ring, 2 if a joint fails."""
    [choice] = [part for step in board.scene.steps for part in step if isinstance(part, Choice)]
    return board.value(choice.which)


def assert_follows_a_drag(solution, ring, force):
    """Every point goes to another joint, and P past a dead load. Returns the board and the faulty joints."""
    board = DraggedBoard(solution)
    through = [board.slide("Point 1", 0.9, 0.9), board.slide("Point 2", 7.3, 3.0), board.slide("Point 3", 11, 1)]
    x, _ = board.slide("Place of P", 8.4)
    board.turn("Size and direction of P", -100, force)
    board.turn("Trial pole O′", 150, -40)
    load = {"at": x, "force": force, "angle": -100}
    moved = board.assert_agrees(masonry=ring | {"through": through}, load=[*DEAD, load])

    joints = moved.report()["masonry"]["lines"]["line"]["joints"]
    points = [(joint["x"], joint["y"]) for joint in joints]
    sides = list(pairwise(points))
    np.testing.assert_allclose(board.drawn("Ring", "line-of-pressure"), sides, atol=1e-8)
    rays = [math.dist(*ray) for ray in board.drawn("Force polygon", "ray")]
    np.testing.assert_allclose(rays, [joint["thrust"] for joint in joints], rtol=1e-9)
    farthest = max(abs(joint["e"]) for joint in joints)
    assert board.readings["farthest"] == pytest.approx(2 * farthest / ring["thickness"])
    assert board.readings["friction"] == pytest.approx(max(abs(joint["V"] / joint["N"]) for joint in joints))

    faulty = sorted({fault.joint for fault in moved.drawing.lines[0].line.faults})
    red_dots = [mark[0] for mark in board.drawn("Ring", "fault") if len(mark) == 1]
    np.testing.assert_allclose(red_dots, [points[k] for k in faulty], atol=1e-8)
    return board, faulty


@pytest.mark.parametrize(
    ("changes", "force", "expected"),
    [({}, 10, 0), ({}, 40, 1), ({"thickness": 0.4}, 80, 2), ({"friction": 0.1}, 10, 2), ({"strength": 200}, 10, 2)],
)
def test_a_dragged_ring_is_that_of_the_moved_problem(changes, force, expected):
    ring = RING | changes
    board, faulty = assert_follows_a_drag(solved(masonry=ring, load=DEAD), ring, force)
    assert grade(board) == expected
    assert bool(faulty) == (expected == 2)
    if not faulty:
        assert (board.readings["farthest"] > 1 / 3) == (expected == 1)


def test_the_board_knows_the_middle_third_and_points_that_fix_no_line():
    board = DraggedBoard(solved(masonry=RING))
    assert (board.readings["farthest"], grade(board)) == (pytest.approx(1 / 3), 0)
    board.slide("Point 1", 12, 0)
    assert "keep their order" in board.trouble

    flat = DraggedBoard(solved(masonry=RING | {"rise": 0}))
    for name, x in (("Point 1", 0), ("Point 2", 6), ("Point 3", 12)):
        flat.slide(name, x, 0)
    assert "in line" in flat.trouble


def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(monkeypatch):
    sound = solved(masonry=RING, load=DEAD)
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(masonry=RING, load=DEAD)).ok
    with pytest.raises(AssertionError, match=r"masonry\.lines\.line\.thrust"):
        assert_follows_a_drag(sound, RING, 10)
