"""Dragged forces read and draw what the numerical route gives for the moved problem."""

import numpy as np
import pytest
from boards import DraggedBoard
from helpers import solved
from pytest import approx
from slips import break_the_funicular
from structures.forces.random_problems import guided, line, pin, roller, shifted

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


THREE_ROLLERS = {"supports": {"A": roller(0, 0, 45), "B": roller(4, 0), "C": roller(10, 0, 135)}}
ON_A_WALL = {"supports": {"A": roller(0, 0), "B": roller(10, 0), "C": roller(10, 2, 0)}}
FIXED = {"supports": {"A": {"at": [0, 0], "type": "fixed"}}}


@pytest.mark.parametrize("table", [{}, THREE_ROLLERS, ON_A_WALL, FIXED, {"supports": SUPPORTS}])
@pytest.mark.parametrize("angle", [-90, -130])
def test_every_method_follows_a_load_that_is_moved_and_turned(table, angle):
    still = {"at": [2, 0], "force": 20}
    board = DraggedBoard(solved(forces=table, load=[still, {"at": [6, 0], "force": 30, "angle": angle}]))
    board.turn("Place of P2", 7, 1)
    board.turn("Size and direction of P2", -115, 45)
    board.assert_agrees(forces=table, load=[still, {"at": [7, 1], "force": 45, "angle": -115}])


def test_loads_at_one_point_are_dragged_together_and_may_cancel():
    loads = [{"at": [0, 0], "force": 10}, {"at": [4, 0], "force": 20}, {"at": [9, 0], "force": 5}]
    board = DraggedBoard(solved(forces={}, load=[*loads, {"at": [4, 0], "force": 8, "angle": 0}]))
    board.turn("Place of P2 and P4", 5, 1)
    loads[1]["at"] = [5, 1]
    for angle, size in ((30, 12), (90, 20)):
        board.turn("Size and direction of P4", angle, size)
        board.assert_agrees(forces={}, load=[*loads, {"at": [5, 1], "force": size, "angle": angle}])


def test_two_rollers_follow_the_load_that_they_share():
    table = {"supports": {"A": roller(2, 1, 45), "B": roller(2, 1, 150)}}
    board = DraggedBoard(solved(forces=table, load=[{"at": [2, 1], "force": 20}]))
    board.turn("Size and direction of P1", -70, 35)
    board.assert_agrees(forces=table, load=[{"at": [2, 1], "force": 35, "angle": -70}])


def test_two_forces_that_are_turned_parallel_say_why_there_is_no_resultant():
    board = DraggedBoard(
        solved(forces={}, load=[{"at": [0, 0], "force": 3}, {"at": [4, 0], "force": 4, "angle": -135}])
    )
    board.turn("Size and direction of P2", -90, 4)
    assert "parallel" in board.trouble


def test_a_board_far_from_the_origin_takes_its_moment_about_the_users_origin():
    keys = shifted(problem("held"), 432_100, 5_400_000)
    board = DraggedBoard(solved(**keys))
    board.turn("Size and direction of P3", -110, 50)
    keys["load"][2] |= {"force": 50, "angle": -110}
    board.assert_agrees(**keys)


LOAD = {"at": [3, 1], "force": 30, "angle": -60}


@pytest.mark.parametrize(
    ("key", "given"),
    [
        ("supports", {"A": pin(0, 0), "B": roller(10, 0)}),
        ("supports", THREE_ROLLERS["supports"]),
        ("supports", {"A": guided(0, 0), "B": roller(10, 0)}),
        ("resolve", {"A": line(0, 0, 45), "B": line(4, 0, 90), "C": line(10, 0, 135)}),
    ],
)
@pytest.mark.parametrize("loads", [[LOAD], [LOAD, {"at": [6, 2], "moment": 15}]])
def test_every_method_follows_supports_that_are_moved_and_turned(key, given, loads):
    board = DraggedBoard(solved(forces={key: given}, load=loads))
    board.turn("Place of A", -1, 2)
    board.turn("Place of B", 7, -1)
    board.turn("Direction of B", 110)
    moved = given | {"A": given["A"] | {"at": [-1, 2]}, "B": given["B"] | {"at": [7, -1], "angle": 110}}
    board.assert_agrees(forces={key: moved}, load=loads)


def test_a_block_stays_on_its_slope_as_that_is_turned():
    board = DraggedBoard(graphstat.solve(graphstat.load("block-on-slope")))
    board.turn("Direction of slope", 135)
    board.turn("Direction of prop", 0)
    assert board.readings == approx(
        {"cases.dead.reactions.prop.size": 100, "cases.dead.reactions.slope.size": 100 * 2**0.5}
    )
    [block] = board.drawn("Space diagram", "body")
    slope = next(ends for ends in board.drawn("Space diagram", "ground") if ends[0] != ends[1])
    assert cross(arrow(slope), (1, 1)) == approx(0, abs=1e-12)
    assert sum(abs(cross(arrow(slope), arrow([slope[0], corner]))) < 1e-12 for corner in block) == 2


def test_the_climber_stays_on_the_ladder_as_its_foot_is_drawn_out():
    board = DraggedBoard(graphstat.solve(graphstat.load("ladder")))
    board.turn("Place of A", -1, 0)
    board.turn("Place of B", 3, 3)
    # Three fifths of the way up, and so 2.4 from the foot: 3 Ax = 800 × 2.4.
    assert board.readings["cases.dead.reactions.A.fx"] == approx(640)


def test_rollers_that_point_at_the_load_go_on_pointing_at_it():
    supports = {"A": {"at": [-3, -4], "type": "roller", "direction": [3, 4]}, "B": roller(5, 0, 180)}
    board = DraggedBoard(solved(forces={"supports": supports}, load=[{"at": [0, 0], "force": 12}]))
    board.turn("Place of A", -4, -3)
    assert board.readings["cases.dead.reactions.B.fx"] == approx(-16)


@pytest.mark.parametrize(
    ("supports", "handle", "setting", "said"),
    [
        ({"A": pin(0, 0), "B": roller(10, 0)}, "Direction of B", (180,), "mechanism"),
        ({"A": roller(3, 1, 45), "B": roller(3, 1, 135)}, "Direction of B", (45,), "parallel"),
        ({"A": pin(3, 5)}, "Place of P1", (4, 1), "would turn"),
        ({"A": roller(3, -2)}, "Place of A", (2, -2), "would turn"),
    ],
)
def test_a_drag_that_leaves_the_body_free_to_move_says_so(supports, handle, setting, said):
    board = DraggedBoard(solved(forces={"supports": supports}, load=[{"at": [3, 1], "force": 30}]))
    assert not board.trouble
    board.turn(handle, *setting)
    assert said in board.trouble


def test_parallel_rollers_follow_weights_and_refuse_a_push():
    table = {"supports": {"A": roller(0, 0), "B": roller(10, 0)}}
    pushes = [{"at": [2, 1], "force": 5, "angle": 0}, {"at": [8, 2], "force": 5, "angle": 180}]
    board = DraggedBoard(solved(forces=table, load=[{"at": [3, 0], "force": 30}, *pushes]))
    board.turn("Size of P1", None, 45)
    board.assert_agrees(forces=table, load=[{"at": [3, 0], "force": 45}, *pushes])
    board.turn("Size and direction of P2", 0, 8)
    assert "would slide" in board.trouble
