"""Williot's diagram of the movements of the joints, and Mohr's turn that brings it back onto the supports.

A joint moves with a neighbour, then by the stretch of the bar between them, then square to that bar as it swings.
Two bars so fix it. Where there is only one, its swing is found by trial, so that the bars left over fit.
"""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from heapq import heappop, heappush
from itertools import combinations

from graphstat.geometry import Measure, Point
from graphstat.structures.truss.construction.frame import Frame
from graphstat.structures.truss.construction.order import FLAT, OBLIQUE
from graphstat.structures.truss.construction.simultaneous import Simultaneous
from graphstat.structures.truss.model import GROUND, Truss


@dataclass(frozen=True, slots=True)
class Fix:
    """A joint is fixed by two `links`, or by one and its swing."""

    joint: int
    links: Sequence[int]


@dataclass(frozen=True)
class Route:
    """The order of the joints. On a `pin` and a `roller` it sets out from a `reference` bar, taken not to move."""

    fixes: Sequence[Fix]
    spare: Sequence[int]
    reference: int | None = None
    pin: int = 0
    roller: int = 0

    @property
    def swings(self) -> list[int]:
        return [fix.joint for fix in self.fixes if len(fix.links) == 1 and fix.links[0] != self.reference]


@dataclass(frozen=True, slots=True)
class Leg:
    """From a neighbour's point by a bar's stretch to `corner`, and then square to the bar to `end`."""

    link: int
    start: Point
    corner: Point
    end: Point


@dataclass(frozen=True)
class Williot:
    """A joint moves from its point in `turned`, Mohr's figure, to its point in `moved`."""

    route: Route
    origin: Point
    legs: Sequence[Leg]
    moved: Sequence[Point]
    turned: Sequence[Point]
    movements: Sequence[tuple[Measure, Measure]]


def williot_route(truss: Truss, redundants: Collection[int]) -> Route:
    links, joints = truss.links, truss.joints
    restraints = [k for k in range(len(truss.bars), len(links)) if k not in redundants]
    pins = [joint for joint, own in truss.supports.items() if len(set(own) - set(redundants)) == 2]
    usable = {k for k in range(len(links)) if k not in redundants}
    if len(restraints) != 3 or not pins:
        return Route(*_fixes(truss, usable, restraints))
    # A bar midway between the supports turns least, which keeps the diagram small.
    roller = next(k for k in restraints if links[k].start != pins[0])
    (_, x0, y0), (_, x1, y1) = joints[pins[0]], joints[links[roller].start]
    middle, chord = complex(x0 + x1, y0 + y1), complex(x1 - x0, y1 - y0)
    neighbours = [{links[k].other(j) for k in own if k in usable} - {GROUND} for j, own in enumerate(truss.meeting)]

    def remoteness(k: int) -> tuple[bool, float, float]:
        a, b = joints[links[k].start], joints[links[k].end]
        braced = neighbours[links[k].start] & neighbours[links[k].end]
        away = (complex(a.x + b.x, a.y + b.y) - middle) / chord
        return not braced, round(abs(away.real), 6), round(abs(away.imag), 6)

    reference = min(usable := usable - set(restraints), key=lambda k: (remoteness(k), k))
    return Route(*_fixes(truss, usable, [], reference), reference, pins[0], roller)


def _fixes(
    truss: Truss, usable: set[int], held: Sequence[int], first: int | None = None
) -> tuple[list[Fix], list[int]]:
    links, fixes = truss.links, list[Fix]()
    holding: dict[int, list[int]] = {}  # for each joint that is not yet fixed, its links to those that are
    ready: list[tuple[bool, int, int, tuple[int, int]]] = []
    done: set[int] = set()

    def hold(joint: int, k: int) -> None:
        own = holding.setdefault(joint, [])
        own.append(k)
        pair = max(combinations(own[-4:], 2), key=lambda p: links[p[0]].sine(links[p[1]]), default=None)
        if pair and (sine := links[pair[0]].sine(links[pair[1]])) > FLAT:
            heappush(ready, (sine < OBLIQUE, len(done), joint, pair))

    def fix(joint: int, by: Sequence[int]) -> None:
        done.add(joint)
        holding.pop(joint, None)
        fixes.append(Fix(joint, by))
        for k in truss.meeting[joint]:
            if k in usable and (other := links[k].other(joint)) != GROUND and other not in done:
                hold(other, k)

    def promise(joint: int) -> int:
        """How many joints its swing would fix."""
        return sum(k in usable and links[k].other(joint) in holding for k in truss.meeting[joint])

    for k in held:
        hold(links[k].start, k)
    if first is not None:
        fix(links[first].start, ())
        fix(links[first].end, (first,))
    while len(done) < len(truss.joints):
        if not ready:
            joint = max(holding, key=promise)
            fix(joint, holding[joint][:1])
        elif (best := heappop(ready))[2] not in done:
            fix(best[2], best[3])
    return fixes, sorted(usable - {k for each in fixes for k in each.links})


class _Diagram:
    """Williot's diagram for some stretches and swings; those that are not given are nil."""

    def __init__(
        self, frame: Frame, route: Route, name: str, stretches: Sequence[Measure], swings: dict[int, Measure]
    ) -> None:
        self._frame, self._stretches, board = frame, stretches, frame.board
        self.origin = board.point(0.0, 0.0, figure=name, role="origin")
        self.points, self.legs = {GROUND: self.origin}, list[Leg]()
        for fix in route.fixes:
            reached = [self._reach(fix.joint, k) for k in fix.links]
            squares = [
                board.perpendicular(frame.lines[k], corner, role="swing")
                for k, (_, corner) in zip(fix.links, reached, strict=True)
            ]
            if len(squares) == 2:
                point = board.intersect(*squares, role="moved")
            elif fix.joint in swings:
                k = fix.links[0]
                times = swings[fix.joint] / frame.lengths[k] if k < len(frame.lengths) else swings[fix.joint]
                point = board.lay_off(reached[0][1], squares[0], times, role="moved")
            else:
                point = reached[0][1] if reached else self.origin
            self.points[fix.joint] = point
            self.legs += [Leg(k, *ends, point) for k, ends in zip(fix.links, reached, strict=True)]
        self.misfits = []
        for k in route.spare if route.swings else ():
            joint = frame.truss.links[k].start
            start, corner = self._reach(joint, k)
            self.misfits.append(board.measure(corner, self.points[joint], frame.lines[k], role="gap"))
            self.legs.append(Leg(k, start, corner, self.points[joint]))

    def _reach(self, joint: int, k: int) -> tuple[Point, Point]:
        link = self._frame.truss.links[k]
        start = self.points[link.other(joint)]
        if k >= len(self._stretches):
            return start, start
        return start, self._frame.lay_off(start, k, self._stretches[k], joint == link.end, "stretch")


def trial_swings(frame: Frame, route: Route, name: str, stretches: Sequence[Measure]) -> dict[int, Measure]:
    """The swings at which the spare links fit: from one diagram without them, and one for a unit of each."""
    board, joints = frame.board, route.swings
    units = [_Diagram(frame, route, f"{name}, swing {j}", (), {j: board.number(1.0)}).misfits for j in joints]
    equations, swings = Simultaneous(board, units), dict[int, Measure]()
    for trial in range(min(len(joints), 2)):
        more = equations.cancel(_Diagram(frame, route, f"{name}, trial {trial + 1}", stretches, swings).misfits)
        swings = {j: swings[j] + each if swings else each for j, each in zip(joints, more, strict=True)}
    return swings


def williot(frame: Frame, route: Route, name: str, stretches: Sequence[Measure], swings: dict[int, Measure]) -> Williot:
    board, diagram = frame.board, _Diagram(frame, route, name, stretches, swings)
    moved = [diagram.points[joint] for joint in range(len(frame.joints))]
    turned = [diagram.origin] * len(moved) if route.reference is None else _mohr(frame, route, moved)
    board.step("Measure the movement of each joint, level and upright.")
    level, upright = board.line(diagram.origin, 1.0, 0.0), board.line(diagram.origin, 0.0, 1.0)
    movements = [
        (board.measure(a, b, level, role="deflection"), board.measure(a, b, upright, role="deflection"))
        for a, b in zip(turned, moved, strict=True)
    ]
    return Williot(route, diagram.origin, diagram.legs, moved, turned, movements)


def _mohr(frame: Frame, route: Route, moved: Sequence[Point]) -> list[Point]:
    """A small rigid turn moves each joint square to its radius, so its figure is the truss, turned a quarter."""
    board, joints, roller = frame.board, frame.joints, frame.truss.links[route.roller].start
    pin_name, roller_name = (frame.truss.joints[joint].name for joint in (route.pin, roller))
    board.step(
        f"Mohr's correction: {pin_name} cannot move, and {roller_name} can only roll. Draw the truss again on these"
        " two, turned a quarter; each joint truly moves from its point in that figure to its point in Williot's."
    )
    pin, chord = moved[route.pin], board.join(joints[route.pin], joints[roller])
    across = board.perpendicular(chord, pin)
    far = board.intersect(across, board.perpendicular(frame.lines[route.roller], moved[roller]), role="turned")
    turn = board.measure(pin, far, across) / board.measure(joints[route.pin], joints[roller])
    radii = (board.perpendicular(board.join(joints[route.pin], joint), pin) for joint in joints)
    return [board.lay_off(pin, radius, turn, role="turned") for radius in radii]
