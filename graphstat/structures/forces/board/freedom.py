"""What a drag may spoil: supports that become a mechanism, and loads that too few supports no longer hold."""

from graphstat.geometry import Measure, Point
from graphstat.geometry.live_board import live
from graphstat.structures.forces.board.dragged import DraggedBody

_CLEAR = 1e-6  # a sine, or an arm as a part of the body's size
_NONE = 1e-9  # a force or a moment, as a part of the loads

_PARALLEL = "The lines of {names} are parallel, and never meet. Turn one of them."
_IN_ONE_POINT = "The reactions all pass through one point. That is a mechanism, so move or turn a support."
_LINES_IN_ONE_POINT = "The lines all pass through one point, so there is no one set of components. Move or turn one."
_WOULD_SLIDE = "The loads now push across the reactions. Nothing holds the body that way, so it would slide."
_WOULD_TURN = "The loads now have a moment about the point that the reactions pass through, so the body would turn."
_ACROSS_THE_LINES = "The force is no longer parallel to the two lines, so they cannot replace it."
_OFF_THE_MEETING = "The force no longer passes through the point where the two lines meet, so they cannot replace it."


def require_support(dragged: DraggedBody) -> None:
    """Have the scene say why, whenever a drag leaves statics with no answer."""
    body = dragged.body
    held = dragged.found.reactions
    if held is None:
        return
    lines = dragged.supports.lines
    board = dragged.board
    scene = dragged.scene

    crossing = held.pin_of_rollers.rollers if held.pin_of_rollers else ()
    if dragged.plan.method == "two rollers":
        crossing = (0, 1)
    if crossing:
        first, second = (lines.rollers[k] for k in crossing)
        sine = board.offset(board.lay_off(first.start, second), first)
        scene.need(board.size(sine) - _CLEAR, _PARALLEL.format(names=lines.names(crossing)))

    if held.closing or held.three_forces:
        roller = dragged.plan.roller
        pin = held.pin_of_rollers.point if held.pin_of_rollers else lines.points[lines.others(roller)[0]]
        arm = board.size(board.offset(pin, lines.rollers[roller]))
        scene.need(arm - _CLEAR * body.size, _LINES_IN_ONE_POINT if body.is_resolved else _IN_ONE_POINT)

    if body.can_slide:
        vector = dragged.found.resultant.vector
        across = board.offset(board.lay_off(lines.points[0], vector), lines.rollers[0])
        _require_none(dragged, across, dragged.scale, _ACROSS_THE_LINES if body.is_resolved else _WOULD_SLIDE)
    if body.can_turn:
        centre = board.intersect(lines.rollers[0], lines.rollers[1]) if crossing else lines.points[0]
        otherwise = _OFF_THE_MEETING if body.is_resolved else _WOULD_TURN
        _require_none(dragged, _moment_about(dragged, centre), dragged.scale * body.size, otherwise)


def _moment_about(dragged: DraggedBody, point: Point) -> Measure:
    board = dragged.board
    resultant = dragged.found.resultant
    return board.either(board.length(resultant.vector) * board.offset(point, live(resultant.line)), resultant.moment)


def _require_none(dragged: DraggedBody, amount: Measure, scale: float, otherwise: str) -> None:
    dragged.scene.need(-dragged.board.size(amount) + _NONE * scale, otherwise)
