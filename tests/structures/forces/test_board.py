"""Dragged forces read and draw what the numerical route gives for the moved problem."""

import numpy as np
import pytest
from boards import DraggedBoard, break_the_funicular
from helpers import solved
from pytest import approx

import graphstat

SUPPORTS = {"A": {"at": [0, 0], "type": "pin"}, "B": {"at": [10, 1], "type": "roller", "angle": 60}}
TABLES = {"free": {}, "held": {"supports": SUPPORTS}, "two poles": {"second_pole": [-30, -20]}}


def problem(table):
    loads = [{"at": [2, 1], "force": 20}, {"at": [5, 2], "moment": 12}, {"at": [8, 0], "force": 35, "angle": -60}]
    return {"forces": TABLES[table], "load": loads}


def dragged(solution, table):
    """P1 is taken past P3, P3 is pulled and turned, and the pole is moved. Returns the board and the moved results."""
    board = DraggedBoard(solution)
    keys = problem(table)
    board.turn("Place of P1", 9, 3)
    keys["load"][0]["at"] = [9, 3]
    board.turn("Size and direction of P3", -110, 50)
    keys["load"][2] |= {"force": 50, "angle": -110}
    board.turn("Pole O", 40, -25)
    return board, board.assert_agrees(**keys).results["cases"]["dead"]


def arrow(ends):
    return np.subtract(ends[1], ends[0])


def cross(first, second):
    return first[0] * second[1] - first[1] * second[0]


@pytest.mark.parametrize("table", TABLES)
def test_the_drawn_resultant_is_that_of_the_moved_problem(table):
    board, moved = dragged(solved(**problem(table)), table)
    resultant = (moved["resultant"]["fx"], moved["resultant"]["fy"])
    [in_polygon] = board.drawn("Force polygon", "resultant")
    assert arrow(in_polygon) == approx(resultant)
    [meeting] = board.drawn("Space diagram", "resultant")[-1]
    assert cross(meeting, resultant) == approx(moved["resultant"]["m"])


def test_the_drawn_reactions_are_those_of_the_moved_problem():
    board, moved = dragged(solved(**problem("held")), "held")
    for name, side in zip("AB", board.drawn("Force polygon", "reaction"), strict=True):
        assert arrow(side) == approx((moved["reactions"][name]["fx"], moved["reactions"][name]["fy"]))
    [closing_line] = board.drawn("Space diagram", "closing-line")
    [closing_ray] = board.drawn("Force polygon", "closing-ray")
    assert cross(arrow(closing_line), arrow(closing_ray)) == approx(0, abs=1e-9)


def test_like_strings_still_meet_on_a_parallel_to_the_line_of_the_poles():
    board, _ = dragged(solved(**problem("two poles")), "two poles")
    board.turn("Pole O′", -20, -45)
    meetings = [points[0] for points in board.drawn("Space diagram", "polar-axis")]
    assert len(meetings) == 4
    for meeting in meetings[1:]:
        assert cross(arrow([meetings[0], meeting]), (-20 - 40, -45 + 25)) == approx(0, abs=1e-8)


@pytest.mark.parametrize("table", ["free", "held"])
def test_breaking_the_funicular_fails_both_the_sheet_and_the_board(table, monkeypatch):
    sound = solved(**problem(table))
    break_the_funicular(monkeypatch)
    assert not graphstat.solve(graphstat.build(**problem(table))).ok
    with pytest.raises(AssertionError, match=r"cases\.dead\.resultant\.m"):
        dragged(sound, table)
