"""Williot's diagram of the movements of the joints, and Mohr's turn that brings it back onto the supports.

A joint moves with a neighbour, then by the stretch of the bar between them, then square to that bar as it swings.
Two bars so fix it. Where there is only one, its swing is found by trial, so that the bars left over fit.
A restraint is a bar to the ground, which stretches only if it is a spring or its support is moved.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.simultaneous import Simultaneous
from graphstat.geometry import Line, Measure, Point
from graphstat.notation import listed
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.construction.williot_route import JointFix, WilliotRoute
from graphstat.structures.truss.model import GROUND

Stretches = Mapping[int, Measure]  # by link; one that is not there keeps its length


class WilliotLeg(NamedTuple):
    """From a neighbour's point by a bar's stretch to `corner`, and then square to the bar to `end`."""

    link: int
    start: Point
    corner: Point
    end: Point


class JointMovement(NamedTuple):
    """How far a joint moves, to the right and up."""

    dx: Measure
    dy: Measure


@dataclass(frozen=True)
class WilliotDiagram:
    """The movements of a truss. A joint moves from its point in `turned`, Mohr's figure, to its point in `moved`.

    line_of_rolling: passes through the roller's point in Mohr's figure, if there is such a figure.
    """

    route: WilliotRoute
    origin: Point
    legs: Sequence[WilliotLeg]
    moved: Sequence[Point]
    turned: Sequence[Point]
    movements: Sequence[JointMovement]
    line_of_rolling: Line | None


def williot(form: FormDiagram, route: WilliotRoute, name: str, stretches: Stretches) -> WilliotDiagram:
    board = form.board
    truss = form.truss
    swings = {}
    if route.swings:
        joints = listed([truss.joints[joint].name for joint in route.swings])
        board.step(
            f"No two bars fix {joints}, so the swing of a bar is unknown."
            " Trial diagrams give the swing at which every other bar fits."
        )
        swings = _swings_by_trial(form, route, name, stretches)

    if route.reference is not None:
        start = f"{truss.bars[route.reference].name}, held still"
    elif all(map(truss.is_bar, stretches)):
        start = "the supports"
    else:
        start = "the supports, each laid off from O by as much as it moves"
    board.step(
        f"Williot's diagram, beginning from {start}. For each new joint, lay off the stretches of two bars"
        " from the points of their far ends, and draw perpendiculars to meet."
    )
    diagram = _WilliotTrial(form, route, name, stretches, swings)
    origin = diagram.origin
    moved = [diagram.points[joint] for joint in range(len(truss.joints))]
    turned = [origin] * len(moved)
    line_of_rolling = None
    if route.reference is not None:
        turned, line_of_rolling = _mohrs_figure(form, route, moved, stretches)

    board.step("Measure the movement of each joint, horizontally and vertically.")
    horizontal = board.line(origin, 1.0, 0.0)
    vertical = board.line(origin, 0.0, 1.0)
    movements = []
    for before, after in zip(turned, moved, strict=True):
        dx = board.measure(before, after, horizontal, role="deflection")
        dy = board.measure(before, after, vertical, role="deflection")
        movements.append(JointMovement(dx, dy))
    return WilliotDiagram(route, origin, diagram.legs, moved, turned, movements, line_of_rolling)


def _mohrs_figure(
    form: FormDiagram, route: WilliotRoute, moved: Sequence[Point], stretches: Stretches
) -> tuple[list[Point], Line]:
    """A small rigid turn moves each joint square to its radius, so its figure is the truss, turned by 90°.

    Gives that figure, and the line on which the roller's point in it must lie.
    """
    board = form.board
    truss = form.truss
    pin = route.pin
    roller = truss.links[route.roller].start
    pin_name, roller_name = truss.joints[pin].name, truss.joints[roller].name
    if stretches.keys().isdisjoint([*truss.supports[pin], route.roller]):
        known = f"{pin_name} cannot move, and {roller_name} can only roll."
    else:
        known = f"step back from the points of {pin_name} and {roller_name} by as much as their supports move."
    board.step(
        f"Mohr's correction: {known} Draw the truss again between these two, turned through a right angle."
        " Each joint truly moves from its point in that figure to its point in Williot's."
    )

    def stepped_back(joint: int, links: Sequence[int]) -> Point:
        point = moved[joint]
        for link in links:
            if link in stretches:
                point = form.lay_off(point, link, stretches[link], role="support-movement")
        return point

    turned_pin = stepped_back(pin, truss.supports[pin])
    chord = board.join(form.joints[pin], form.joints[roller])
    turned_chord = board.perpendicular(chord, turned_pin)
    line_of_rolling = board.perpendicular(form.lines[route.roller], stepped_back(roller, [route.roller]))
    turned_roller = board.intersect(turned_chord, line_of_rolling, role="turned")
    span = board.measure(form.joints[pin], form.joints[roller])
    turn = board.measure(turned_pin, turned_roller, turned_chord) / span
    figure = []
    for joint in form.joints:
        radius = board.join(form.joints[pin], joint)
        turned_radius = board.perpendicular(radius, turned_pin)
        figure.append(board.lay_off(turned_pin, turned_radius, turn, role="turned"))
    return figure, line_of_rolling


def _swings_by_trial(form: FormDiagram, route: WilliotRoute, name: str, stretches: Stretches) -> dict[int, Measure]:
    """The swings at which the spare links fit: from one diagram without them, and one for a unit of each."""
    joints = route.swings
    unit_misfits = []
    for joint in joints:
        unit_swing = {joint: form.board.number(1.0)}
        unit_misfits.append(_WilliotTrial(form, route, f"{name}, swing {joint}", {}, unit_swing).misfits)
    equations = Simultaneous(form.board, unit_misfits)

    first = _WilliotTrial(form, route, f"{name}, trial 1", stretches, swings={})
    swings = dict(zip(joints, equations.cancel(first.misfits), strict=True))
    if len(joints) > 1:
        # Several swings magnify one another's rounding; a second trial takes it out.
        second = _WilliotTrial(form, route, f"{name}, trial 2", stretches, swings)
        for joint, more in zip(joints, equations.cancel(second.misfits), strict=True):
            swings[joint] += more
    return swings


class _WilliotTrial:
    """Williot's diagram for some stretches and swings; those that are not given are nil.

    `misfits` are how far each spare link is from fitting. They are measured only if the route has swings.
    """

    def __init__(
        self,
        form: FormDiagram,
        route: WilliotRoute,
        name: str,
        stretches: Stretches,
        swings: Mapping[int, Measure],
    ) -> None:
        self._form = form
        self._stretches = stretches
        self._swings = swings
        self.origin = form.board.point(0.0, 0.0, figure=name, role="origin")
        self.points = {GROUND: self.origin}
        self.legs: list[WilliotLeg] = []
        for fix in route.fixes:
            self._fix(fix)
        self.misfits = [self._misfit(link) for link in route.spare] if route.swings else []

    def _fix(self, fix: JointFix) -> None:
        board = self._form.board
        joint = fix.joint
        corners = [self._stretched(link, joint) for link in fix.links]
        squares = [
            board.perpendicular(self._form.lines[link], corner, role="swing")
            for link, corner in zip(fix.links, corners, strict=True)
        ]
        if len(squares) == 2:
            point = board.intersect(*squares, role="moved")
        elif joint in self._swings:
            times = self._form.times(fix.links[0], self._swings[joint])
            point = board.lay_off(corners[0], squares[0], times, role="moved")
        else:
            point = corners[0] if corners else self.origin
        self.points[joint] = point
        for link, corner in zip(fix.links, corners, strict=True):
            self.legs.append(WilliotLeg(link, self._far_end(link, joint), corner, point))

    def _misfit(self, link: int) -> Measure:
        joint = self._form.truss.links[link].start
        corner = self._stretched(link, joint)
        self.legs.append(WilliotLeg(link, self._far_end(link, joint), corner, self.points[joint]))
        return self._form.board.measure(corner, self.points[joint], self._form.lines[link], role="gap")

    def _far_end(self, link: int, joint: int) -> Point:
        return self.points[self._form.truss.links[link].other(joint)]

    def _stretched(self, link: int, joint: int) -> Point:
        """Where a joint would go with the far end of a link and its stretch, if the link did not swing."""
        start = self._far_end(link, joint)
        if link not in self._stretches:
            return start
        forward = joint == self._form.truss.links[link].end
        return self._form.lay_off(start, link, self._stretches[link], forward=forward, role="stretch")
