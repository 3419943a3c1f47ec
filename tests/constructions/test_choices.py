"""One construction serves a sheet and a drag, even where the drag leaves lines that no longer meet."""

import math

import pytest
from boards import replayed
from slips import break_the_funicular

from graphstat.constructions import Force, force, force_polygon, funicular, reactions, resultant, through_three_points
from graphstat.geometry import Construction, ParallelLines
from graphstat.geometry.live_board import LiveBoard, defined

DOCUMENTED = {"point", "line", "number", "lay-off", "join", "parallel", "perpendicular", "intersect", "measure"}
DOCUMENTED |= {"offset", "add", "subtract", "multiply", "quotient"}
POLES = {
    "aside": (40, -25),
    "on the load line": (0, -10),
    "on a vertex": (0, -30),
    "on the first vertex": (0, 0),
}


def beam_loads(board):
    """30 down at 2 m, and 60 down at 7 m with a couple of 20: on a span of 10 m the reactions are 44 and 46."""
    return force_polygon(board, [force(board, (2, 0), 0, -30), force(board, (7, 0), 0, -60, couple=20)])


def supports(board):
    return board.point(0, 0), board.line(board.point(10, 0), 0, 1)


def dragged_reactions(pole):
    board = LiveBoard()
    dials = board.dial(55), board.dial(-35)
    found = reactions(board, beam_loads(board), *supports(board), board.plot(*dials))
    made = replayed(board, dict(zip(dials, pole, strict=True)))
    return made[found.at_pin].dy, made[found.at_roller].dy


@pytest.mark.parametrize("pole", POLES.values(), ids=POLES)
def test_reactions_hold_wherever_the_pole_is_drawn_or_dragged(pole):
    board = Construction()
    found = reactions(board, beam_loads(board), *supports(board), pole)
    assert (found.at_pin.dy, found.at_roller.dy) == pytest.approx((44, 46))
    assert {element.move for element in board.elements} <= DOCUMENTED
    assert dragged_reactions(pole) == pytest.approx((44, 46))


def test_breaking_the_funicular_spoils_both(monkeypatch):
    break_the_funicular(monkeypatch)
    board = Construction()
    found = reactions(board, beam_loads(board), *supports(board), POLES["aside"])
    assert found.at_pin.dy != pytest.approx(44)
    assert dragged_reactions(POLES["aside"])[0] == pytest.approx(found.at_pin.dy)


def test_a_sheet_records_only_the_branch_that_it_takes():
    board = Construction()
    polygon = force_polygon(board, [force(board, (2, 0), 0, -30), force(board, (7, 0), 0, -60)])
    given = len(board.elements)
    funicular(board, polygon, POLES["aside"])
    moves = [element.move for element in board.elements[given:]]
    assert moves == ["point", "join", "parallel", *["intersect", "join", "parallel"] * 2]
    assert funicular(board, polygon, POLES["on a vertex"]).strings[1].line is None


def test_parallel_lines_raise_on_a_sheet_and_are_undefined_on_a_live_board():
    def parallels(board):
        return board.line(board.point(0, 0), 1, 2), board.line(board.point(1, 0), 2, 4)

    sheet = Construction()
    assert sheet.meet(*parallels(sheet)) is None
    with pytest.raises(ParallelLines):
        sheet.intersect(*parallels(sheet))
    board = LiveBoard()
    assert not defined(board.meet(*parallels(board)))
    assert not defined(board.intersect(*parallels(board)))


@pytest.mark.parametrize(("size", "line_at"), [(10, -0.5), (30, None)], ids=["a force", "a couple"])
def test_a_resultant_may_be_dragged_into_a_couple(size, line_at):
    board = LiveBoard()
    dial = board.dial(5)
    lifting = Force(board.line(board.point(7, 0), 0, 1), dial)
    polygon = force_polygon(board, [force(board, (2, 0), 0, -30), lifting])
    found = resultant(funicular(board, polygon, (40, -25)))
    made = replayed(board, {dial: size})
    assert made[found.moment].value == pytest.approx(7 * size - 60)
    if line_at is None:
        assert not defined(made[found.line])
    else:
        assert made[found.line].start.x == pytest.approx(line_at)


@pytest.mark.parametrize(("x", "thrust"), [(5, 90), (1, 24), (9, 56)], ids=["between", "before both", "after both"])
def test_the_middle_of_three_points_may_be_dragged_past_the_loads(x, thrust):
    """H is the moment of a simple beam at x, whose reactions are 42 and 48, over the rise there."""
    board = LiveBoard()
    dial = board.dial(4)
    rise = board.dial(3)
    polygon = force_polygon(board, [force(board, (2, 0), 0, -30), force(board, (7, 0), 0, -60)])
    points = board.point(0, 0), board.plot(dial, rise), board.point(10, 0)
    before = board.rank(board.numbers([2, 7]), dial)
    pole = through_three_points(board, polygon, points, before).funicular.pole
    moment = 42 * x - 30 * max(x - 2, 0) - 60 * max(x - 7, 0)
    assert replayed(board, {dial: x, rise: moment / thrust})[pole].x == pytest.approx(-thrust)
    assert math.isnan(replayed(board, {dial: x, rise: 0})[pole].x)
