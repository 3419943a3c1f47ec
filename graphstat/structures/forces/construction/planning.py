"""The shortest construction that stays on the paper, found by trial on scrap paper."""

import math
from collections.abc import Sequence
from dataclasses import replace

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Line, Point
from graphstat.structures.forces.construction.plan import ForcesPlan
from graphstat.structures.forces.construction.reduction import given_forces, lay_off_forces, reduce_forces
from graphstat.structures.forces.construction.supports import SupportLines
from graphstat.structures.forces.model import LoadedBody, Pair

_ON_THE_PAPER = 1.5  # times the size of the body: how far from it lines may meet
_THROUGH = 1e-12  # of that size: a line that misses a point by less passes through it
_LEAST_SIDE = 0.01  # of the force polygon
_SQUARE_ENOUGH = 0.1  # the least sine at which lines cut clearly


def plan_for(body: LoadedBody, *, pole_is_named: bool) -> ForcesPlan:
    """A pole that is named is meant for the loads as they are listed, so then a funicular takes them all in turn."""
    if pole_is_named:
        plan = _one_by_one(body)
    else:
        plan = ForcesPlan(_groups_by_point(body))
        common = _common_point(body, plan)
        plan = replace(plan, common=common) if common else _by_funicular(body, plan)

    supports = body.supports
    if not supports:
        return plan
    if any(support.holds_rotation for support in supports):
        return replace(plan, method="fixed end" if len(supports) == 1 else "guide and roller")
    if len(supports) == 1:
        return replace(plan, method="one support")
    if body.can_slide:
        # Parallel lines never meet. The first roller serves as a pin, since the loads give it nothing across its line.
        return replace(_by_funicular(body, plan), method="closing line", roller=1)
    has_a_pin = len(_rollers(body)) < len(supports)
    if len(supports) == 2 and not has_a_pin:
        return replace(plan, method="two rollers")
    # A funicular from a pin gives the reactions as well as the resultant, so it is not drawn for the resultant alone.
    if plan.common or not has_a_pin:
        roller = _roller_that_meets_the_resultant(body, plan)
        if roller is not None:
            return replace(plan, method="three forces", roller=roller)
    return replace(_by_funicular(body, plan), method="closing line", roller=_roller_opposite_the_nearest_pin(body))


def _by_funicular(body: LoadedBody, plan: ForcesPlan) -> ForcesPlan:
    """Loads at one point stay apart if they would cancel, and leave no polygon to draw rays to."""
    scrap = Construction()
    load_line = lay_off_forces(scrap, given_forces(scrap, body), plan)
    if max(side.size.value for side in load_line.together.forces) < _LEAST_SIDE * load_line.each.size:
        return _one_by_one(body)
    return ForcesPlan(plan.groups)


def _one_by_one(body: LoadedBody) -> ForcesPlan:
    return ForcesPlan(groups=[[k] for k in range(len(body.loads))])


def _groups_by_point(body: LoadedBody) -> list[list[int]]:
    """From left to right, so that the funicular does not double back."""
    groups: dict[Pair, list[int]] = {}
    for k, load in enumerate(body.loads):
        groups.setdefault((load.x, load.y), []).append(k)
    return [groups[point] for point in sorted(groups)]


def _common_point(body: LoadedBody, plan: ForcesPlan) -> Sequence[int]:
    """The force or the two forces that fix a point through which all pass, if one lies on the paper."""
    scrap = Construction()
    forces = lay_off_forces(scrap, given_forces(scrap, body), plan).together.forces
    if any(force.couple is not None for force in forces):
        return ()
    acting = [k for k, force in enumerate(forces) if force.size.value] or [0]
    first = forces[acting[0]]
    if _all_pass_through(scrap, forces, first.point, body):
        return (acting[0],)
    squarest = max(acting, key=lambda k: round(first.line_of_action.sine(forces[k].line_of_action), 9))
    meeting = _clear_meeting(scrap, first.line_of_action, forces[squarest].line_of_action, body)
    if meeting is not None and _all_pass_through(scrap, forces, meeting, body):
        return acting[0], squarest
    return ()


def _all_pass_through(scrap: Construction, forces: Sequence[Force], point: Point, body: LoadedBody) -> bool:
    misses = [scrap.offset(point, force.line_of_action).value for force in forces if force.size.value]
    return all(abs(miss) <= _THROUGH * body.size for miss in misses)


def _roller_that_meets_the_resultant(body: LoadedBody, plan: ForcesPlan) -> int | None:
    """Of the rollers whose lines meet the resultant on the paper, the one that gives the most compact figure."""
    scrap = Construction()
    resultant = reduce_forces(scrap, given_forces(scrap, body), body, plan).resultant.line
    if resultant is None:
        return None
    lines = SupportLines.given(scrap, body)
    sprawls = {}
    for roller in _rollers(body):
        meeting = _clear_meeting(scrap, resultant, lines.rollers[roller], body)
        pin = _pin_beside(lines, roller)
        if meeting is not None and pin is not None:
            sprawls[roller] = round(max(_remoteness(meeting, body), _remoteness(pin, body)), 9)
    compact = [roller for roller, sprawl in sprawls.items() if sprawl <= _ON_THE_PAPER]
    return min(compact, key=sprawls.__getitem__, default=None)


def _roller_opposite_the_nearest_pin(body: LoadedBody) -> int:
    lines = SupportLines.given(Construction(), body)
    pins = {roller: pin for roller in _rollers(body) if (pin := _pin_beside(lines, roller)) is not None}
    return min(pins, key=lambda roller: round(_remoteness(pins[roller], body), 9))


def _rollers(body: LoadedBody) -> list[int]:
    return [k for k, support in enumerate(body.supports) if support.has_one_line]


def _pin_beside(lines: SupportLines, roller: int) -> Point | None:
    """The point through which the other supports act, unless they are two parallel rollers."""
    others = lines.others(roller)
    if len(others) == 2:
        first, second = (lines.rollers[k] for k in others)
        if not first.meets(second, math.inf):
            return None
    return lines.pin(others)


def _clear_meeting(scrap: Construction, first: Line, second: Line, body: LoadedBody) -> Point | None:
    if first.sine(second) < _SQUARE_ENOUGH:
        return None
    meeting = scrap.intersect(first, second)
    return meeting if _remoteness(meeting, body) <= _ON_THE_PAPER else None


def _remoteness(point: Point, body: LoadedBody) -> float:
    """Its distance from the nearest point of the body, in sizes of the body."""
    return min(math.dist(tuple(point), place) for place in body.places) / body.size
