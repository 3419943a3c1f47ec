"""The space diagram of coplanar forces: their funicular, with the resultant or the closing line."""

import math
from dataclasses import dataclass
from functools import cached_property

from graphstat.constructions.closing_line import Reactions
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Point
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, PRESSURE, TRIAL
from graphstat.plates.plane import between, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen, Place, unit
from graphstat.sheet.style import BODY, CONSTRUCTION, GREEN, INK, Font, Style, solid
from graphstat.structures.forces.construction.reduction import Reduction
from graphstat.structures.forces.plates.given import GivenForces

_COUPLE = "The force polygon closes, but the end strings are parallel and apart: a couple of {moment}, {sense}."


@dataclass(frozen=True)
class ForceFigures:
    """One case as its two figures see it, and the drawing of the space diagram."""

    given: GivenForces
    found: Reduction

    @property
    def places(self) -> list[XY]:
        return self.given.places

    @cached_property
    def size(self) -> float:
        box = Box.of(self.places)
        return max(box.width, box.height) or self.found.funicular.polygon.extent

    @cached_property
    def window(self) -> Box:
        return Box.of(self.places).grown(2.5 * self.size)

    @cached_property
    def strings(self) -> Strings:
        held = self.found.reactions
        start, end = self._ends(self.found.funicular)
        if held and held.closing.line:
            start, end = (held.closing.line.start.x, held.closing.line.start.y), held.closing.line.end
        return Strings.of(self.found.funicular, PRESSURE, start, end, window=self.window)

    @cached_property
    def second(self) -> Strings | None:
        """The strings of a second pole."""
        change = self.found.change
        if change is None:
            return None
        return Strings.of(change.funicular, TRIAL, *self._ends(change.funicular), window=self.window)

    def _ends(self, funicular: Funicular) -> tuple[XY, XY]:
        """Where the first string begins and the last one ends."""
        corners = [(vertex.x, vertex.y) for vertex in funicular.vertices] or self.places
        if len(corners) > 1:
            second, last_but_one = corners[1], corners[-2]
        else:
            x, y = corners[0]
            second, last_but_one = (x + 1, y), (x - 1, y)
        start = self._run_on(funicular.rays[0], corners[0], away_from=second)
        end = self._run_on(funicular.rays[-1], corners[-1], away_from=last_but_one)
        return start, end

    def _run_on(self, ray: Line, corner: XY, away_from: XY) -> XY:
        """An end string runs on a little beyond its vertex, away from the rest."""
        x, y = corner
        ux, uy = unit((ray.dx, ray.dy))
        forwards = (x - away_from[0]) * ux + (y - away_from[1]) * uy >= 0
        reach = 0.16 * self.size * (1 if forwards else -1)
        return x + reach * ux, y + reach * uy

    @property
    def meeting(self) -> XY | None:
        """Where the end strings meet, if that is in the figure."""
        line = self.found.resultant.line
        return (line.start.x, line.start.y) if line and inside(self.window, line.start) else None

    @property
    def meetings(self) -> dict[int, Point]:
        """Where matching strings of the two funiculars meet, if that is near the figure."""
        near = Box.of(self.places + self.strings.points).grown(0.5 * self.size)
        meetings = self.found.change.meetings if self.found.change else {}
        return {k: point for k, point in meetings.items() if inside(near, point)}

    @property
    def space_extent(self) -> Box:
        points: list[Place] = [*self.places, *self.strings.points, *self.meetings.values()]
        if self.second:
            points += self.second.points
        if self.meeting:
            points.append(self.meeting)
        return Box.of(points)

    def finding(self) -> str:
        """What the forces reduce to, as a sentence."""
        resultant = self.found.resultant
        if resultant.kind == "equilibrium":
            return "The force polygon closes and the end strings coincide: the forces are in equilibrium."
        if resultant.kind == "couple":
            moment = amount(abs(resultant.moment.value), self.given.units.moment)
            sense = "anticlockwise" if resultant.moment.value > 0 else "clockwise"
            return _COUPLE.format(moment=moment, sense=sense)
        size = self.given.force(resultant.vector.length)
        angle = number(round(math.degrees(math.atan2(resultant.vector.dy, resultant.vector.dx)), 6))
        return f"R = {size} at {angle}°, through the point where the end strings meet."

    def draw_space(self, pen: Pen) -> None:
        held = self.found.reactions
        resultant = self.found.resultant
        self.given.draw_body(pen)
        self._lines_of_action(pen)
        self.given.draw_loads(pen)
        with pen.showing(resultant.line or resultant.moment):
            self._resultant(pen)
        self._change_of_pole(pen)
        self.strings.draw(pen)
        if held:
            self._closing_line(pen, held)
            self.given.draw_supports(pen)
            self._reactions(pen, held)

    def _lines_of_action(self, pen: Pen) -> None:
        """From each force to its vertex on each funicular."""
        for k, force in enumerate(self.found.funicular.polygon.forces):
            for strings in (self.strings, self.second):
                if force.size.value and strings and (vertex := strings.vertex(k)):
                    pen.line([force.point, vertex], ACTION, "line-of-action", shows=force.line_of_action)

    def _resultant(self, pen: Pen) -> None:
        if self.meeting:
            self._single_force(pen, self.meeting)
            return
        first = self.strings.segments.get(0)
        last = self.strings.segments.get(self.strings.last)
        if first is None or last is None:
            return
        if self.found.resultant.kind == "couple":
            self._couple(pen, first, last)
        else:
            pen.line([first[1], last[0]], PRESSURE.prolonged, "resultant")

    def _single_force(self, pen: Pen, meeting: XY) -> None:
        vector = self.found.resultant.vector
        for k in (0, self.strings.last):
            self.strings.prolong(pen, k, meeting, "resultant")
        way = (vector.dx, vector.dy)
        tip = pen.step(meeting, way, 15)
        pen.line([pen.step(meeting, way, -12), meeting], ACTION, "resultant")
        pen.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant")
        pen.dot(meeting, "resultant", 0.8, PRESSURE.vertex)
        pen.label(f"R = {self.given.force(vector.length)}", tip, way, Font(2.8, GREEN, bold=True), gap=1.8)

    def _couple(self, pen: Pen, first: tuple[XY, XY], last: tuple[XY, XY]) -> None:
        """The arm between the `first` and `last` strings, times their ray."""
        funicular = self.found.funicular
        start = between(*first)
        across = foot(funicular.line(-1), start)
        pen.line([last[0], across], PRESSURE.prolonged, "resultant")
        arm = math.dist(start, across)
        ray = funicular.rays[0].length
        pen.gauge(start, across, f"{number(ray)} × {number(arm)} = {amount(ray * arm, self.given.units.moment)}")

    def _change_of_pole(self, pen: Pen) -> None:
        if self.second is None or self.found.change is None:
            return
        self.second.draw(pen, side=1.0)
        for k, point in self.meetings.items():
            with pen.showing(point):
                self.strings.prolong(pen, k, point, "construction")
                self.second.prolong(pen, k, point, "construction")
        axis = self.found.change.polar_axis
        way = (axis.dx, axis.dy)
        along = sorted([axis.start, *self.meetings.values()], key=lambda point: point.x * axis.dx + point.y * axis.dy)
        start = pen.step(along[0], way, -8)
        end = pen.step(along[-1], way, 8)
        with pen.showing(axis):
            pen.line([start, end], LOCUS, "polar-axis", pair="poles")
            pen.label("polar axis", end, way, Font(2.4, PRESSURE.colour))
        for point in self.meetings.values():
            pen.dot(point, "polar-axis", 0.6, solid(PRESSURE.colour))

    def _closing_line(self, pen: Pen, held: Reactions) -> None:
        line = held.closing.line
        supports = self.given.system.supports
        if line is None or supports is None or not inside(self.window, line.end):
            return
        middle, *others = (between(line.start, line.end, share) for share in (0.5, 0.35, 0.65, 0.8))
        with pen.showing(line):
            pen.line([supports.roller.at, line.end], CONSTRUCTION, "line-of-action")
            pen.line([line.start, line.end], CLOSING, "closing-line", pair="closing")
            pen.label("closing line", middle, UP, BODY, elsewhere=others)

    def _reactions(self, pen: Pen, held: Reactions) -> None:
        for support, reaction in self.given.with_reactions(held):
            if reaction.length > 1e-10 * self.found.funicular.polygon.size:
                self._reaction(pen, support.at, reaction)

    def _reaction(self, pen: Pen, point: XY, reaction: Line) -> None:
        way = (reaction.dx, reaction.dy)
        back = (-reaction.dx, -reaction.dy)
        tail = pen.step(point, way, -18)
        with pen.showing(reaction):
            pen.arrow(tail, pen.step(point, way, -7.5), Style(INK, 0.5), "reaction")
            pen.label(self.given.force(reaction.length), tail, back, Font(2.6), role="reaction")
