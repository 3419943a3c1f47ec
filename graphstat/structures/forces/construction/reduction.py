"""Forces reduced to their resultant, and that shared among any supports. The sheet and the board both use it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.change_of_pole import ChangeOfPole, change_pole
from graphstat.constructions.force_polygon import Force, ForcePolygon, force, force_polygon
from graphstat.constructions.funicular import Funicular, Pole, funicular
from graphstat.constructions.resultant import CLOSED, Resultant, resultant, resultant_through
from graphstat.geometry import Construction, Measure
from graphstat.structures.forces.construction import reactions
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.reactions import BodyReactions
from graphstat.structures.forces.construction.supports import SupportLines
from graphstat.structures.forces.model import LoadedBody

_LEAD = 0.22  # of the body's size: how far along the first force the funicular begins
_STRINGS = "Choose a pole and draw its rays. Draw each string parallel to its ray, as far as the next force."
_STRINGS_FROM_PIN = (
    "Choose a pole and draw its rays. From {pin}, draw each string parallel to its ray, as far as the next force."
)
_END_STRINGS = "Prolong the first and last strings: the resultant passes through the point where they meet."
_PARALLEL_STRINGS = "The force polygon closes, so the first and last strings are parallel. Any gap is a couple's arm."
_COMMON_POINT = (
    "Join the start of the force polygon to its end: that is the resultant."
    " {forces} all pass through one point, so it does too."
)
_BALANCED = "{forces} all pass through one point, and their polygon closes: they balance."
_SECOND_POLE = (
    "Draw the funicular of a second pole. "
    "Matching strings of the two meet on one line, the polar axis, which is parallel to the line of the poles."
)


@dataclass(frozen=True)
class GroupedLoadLine:
    """The loads end to end, group by group: `each` by itself, and those of one group `together` as one side."""

    each: ForcePolygon
    together: ForcePolygon


@dataclass(frozen=True)
class Reduction:
    """What the construction finds: `reactions` if there are supports, and `change` if there is a second pole.

    resultant: its moment is about the body's own origin, and `moment` is that about the user's.
    misses: how far each meeting of matching strings lies off the polar axis.
    """

    plan: ForcesPlan
    supports: SupportLines
    load_line: GroupedLoadLine
    funicular: Funicular | None
    resultant: Resultant
    moment: Measure
    reactions: BodyReactions | None
    change: ChangeOfPole | None
    misses: list[Measure]

    @property
    def places_resultant(self) -> bool:
        return _is_worth_placing(self.supports.body, self.plan)


def _is_worth_placing(body: LoadedBody, plan: ForcesPlan) -> bool:
    """A closing line needs no resultant. It is still shown, unless it is the one load or crowds a free body."""
    if plan.method != "closing line":
        return True
    return len(body.loads) > 1 and not body.is_cut_free


def given_forces(board: Construction, body: LoadedBody) -> list[Force]:
    count = sum(bool(load.fx or load.fy) for load in body.loads)
    is_alone = count == len(body.loads) == 1
    if is_alone and body.supports:
        board.step("Lay off the load to scale.")
    elif is_alone:
        board.step("Lay off the force to scale. It is its own resultant.")
    elif count == 2:
        board.step("Lay off the two forces end to end, to scale.")
    else:
        board.step("Lay off the forces end to end, to scale: the force polygon.")
    return [force(board, (load.x, load.y), load.fx, load.fy, couple=load.m) for load in body.loads]


def lay_off_forces(
    board: Construction, forces: Sequence[Force], plan: ForcesPlan, *, figure: str = "forces", room: float = 0.0
) -> GroupedLoadLine:
    each = force_polygon(board, [forces[k] for group in plan.groups for k in group], figure=figure, room=room)
    sides = []
    corners = [each.vertices[0]]
    first = 0
    for group in plan.groups:
        last = first + len(group)
        sides.append(_as_one(board, each, first, last))
        corners.append(each.vertices[last])
        first = last
    return GroupedLoadLine(each, ForcePolygon(sides, corners, room))


def _as_one(board: Construction, polygon: ForcePolygon, first: int, last: int) -> Force:
    """The loads between two vertices act at one point, so their sum acts there too."""
    forces = polygon.forces[first:last]
    if len(forces) == 1:
        return forces[0]
    point = forces[0].point
    couples = [each.couple for each in forces if each.couple is not None]
    couple = board.total(couples) if couples else None
    chord = board.direction(board.join(polygon.vertices[first], polygon.vertices[last]), CLOSED * polygon.size)
    if chord is None:
        return Force(forces[0].line_of_action, board.number(0.0), couple)
    size = board.length(chord)
    one_unit_on = board.lay_off(point, chord, board.ratio(1.0, size))
    line = board.either(board.join(point, one_unit_on, role="line-of-action"), forces[0].line_of_action)
    return Force(line, board.either(size, lambda: board.number(0.0)), couple)


def reduce_forces(
    board: Construction,
    forces: Sequence[Force],
    body: LoadedBody,
    plan: ForcesPlan,
    pole: Pole | None = None,
    second_pole: Pole | None = None,
    *,
    figure: str = "forces",
    supports: SupportLines | None = None,
) -> Reduction:
    """The `supports` are where the body has them, unless others are given that can be dragged."""
    load_line = lay_off_forces(board, forces, plan, figure=figure, room=body.size)
    polygon = load_line.together
    supports = supports or SupportLines.given(board, body)
    closes = math.dist(polygon.vertices[0], polygon.vertices[-1]) <= CLOSED * load_line.each.size

    drawn = None
    held = None
    if plan.common:
        which = "With loads at one place taken as one, the forces" if plan.only_sums_meet else "The forces"
        if closes:
            board.step(_BALANCED.format(forces=which))
        elif len(forces) > 1:
            board.step(_COMMON_POINT.format(forces=which))
        found = _through_common_point(board, load_line, plan)
    else:
        drawn, held = _draw_funicular(supports, polygon, body, plan, pole)
        if _is_worth_placing(body, plan):
            board.step(_PARALLEL_STRINGS if closes else _END_STRINGS)
        found = resultant(drawn)
    moment = _moment_about_origin(board, found, body)

    if plan.method == "three forces":
        held = reactions.by_three_forces(supports, found, plan.roller)
    elif plan.method == "two rollers":
        held = reactions.on_two_rollers(supports, found, load_line.each)
    elif plan.method == "one support":
        held = reactions.on_one_support(supports, found)
    elif plan.method == "fixed end":
        held = reactions.at_fixed_end(supports, found)
    elif plan.method == "guide and roller":
        held = reactions.on_guide_and_roller(supports, found, load_line.each)

    change = None
    misses = []
    if drawn is not None and second_pole is not None:
        board.step(_SECOND_POLE)
        change = change_pole(drawn, second_pole)
        misses = [board.offset(meeting, change.polar_axis) for meeting in change.meetings.values()]
    return Reduction(plan, supports, load_line, drawn, found, moment, held, change, misses)


def _through_common_point(board: Construction, load_line: GroupedLoadLine, plan: ForcesPlan) -> Resultant:
    lines = [load_line.together.forces[k].line_of_action for k in plan.common]
    point = board.intersect(*lines, role="resultant") if len(lines) == 2 else lines[0].start
    return resultant_through(board, load_line.each, point)


def _draw_funicular(
    supports: SupportLines, polygon: ForcePolygon, body: LoadedBody, plan: ForcesPlan, pole: Pole | None
) -> tuple[Funicular, BodyReactions | None]:
    """One that begins at a pin gives the reactions too."""
    board = supports.board
    if plan.method == "closing line":
        others = supports.others(plan.roller)
        pin = supports.pin(others)
        supports.step(_STRINGS_FROM_PIN, pin=supports.pin_name(others))
        drawn = funicular(board, polygon, pole, through=pin)
        return drawn, reactions.by_closing_line(supports, drawn, plan.roller, pin)
    board.step(_STRINGS)
    first = polygon.forces[0]
    start = board.lay_off(first.point, first.line_of_action, _LEAD * body.size)
    return funicular(board, polygon, pole, through=start), None


def _moment_about_origin(board: Construction, found: Resultant, body: LoadedBody) -> Measure:
    """A couple has the same moment about every point."""
    if not body.origin.is_shifted or found.line is None:
        return found.moment
    arm = board.offset(board.point(*body.users_zero), found.line)
    return board.either(board.length(found.vector) * arm, found.moment)
