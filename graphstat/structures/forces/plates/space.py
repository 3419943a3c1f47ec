"""The space diagram of coplanar forces: their funicular, with the resultant or the closing line."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.constructions.closing_line import Reactions
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Point
from graphstat.model.problem import Units
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, CLOSING, LOAD, LOCUS, PRESSURE, TRIAL
from graphstat.plates.plane import between, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen, Place, unit
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BODY, CONSTRUCTION, GREEN, GREY, INK, LETTER, THIN, TINTS, Font, Style, solid
from graphstat.structures.forces.analysis import DrawnForces
from graphstat.structures.forces.model import ForceSystem

FORCE = Style(GREEN, 0.5)
_FONT = Font(2.6, GREEN)
_BODY_STYLE = Style(GREY, THIN, fill=TINTS[INK], faint=True)
_COUPLE = "The force polygon closes, but the end strings are parallel and apart: a couple of {moment}, {sense}."
_FEW = 16  # forces; with more, their sizes are left to the table


@dataclass(frozen=True)
class ForceFigures:
    """One case as its two figures see it, and the drawing of the space diagram."""

    system: ForceSystem
    drawn: DrawnForces
    units: Units

    @cached_property
    def names(self) -> list[str]:
        names = []
        for count, load in enumerate(self.drawn.case.loads, start=1):
            letter = "P" if load.fx or load.fy else "M"
            names.append(load.name or f"{letter}{count}")
        return names

    @cached_property
    def places(self) -> list[XY]:
        held = [(support.x, support.y) for support in (self.system.pin, self.system.roller) if support]
        return [(load.x, load.y) for load in self.drawn.case.loads] + held

    @cached_property
    def size(self) -> float:
        box = Box.of(self.places)
        return max(box.width, box.height) or self.drawn.funicular.polygon.extent

    @cached_property
    def window(self) -> Box:
        return Box.of(self.places).grown(2.5 * self.size)

    @cached_property
    def strings(self) -> Strings:
        held = self.drawn.reactions
        start, end = self._ends(self.drawn.funicular)
        if held and held.closing.line:
            start, end = (held.closing.line.start.x, held.closing.line.start.y), held.closing.line.end
        return Strings.of(self.drawn.funicular, PRESSURE, start, end, window=self.window)

    @cached_property
    def second(self) -> Strings | None:
        """The strings of a second pole."""
        change = self.drawn.change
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
        line = self.drawn.resultant.line
        return (line.start.x, line.start.y) if line and inside(self.window, line.start) else None

    @property
    def meetings(self) -> dict[int, Point]:
        """Where like strings of the two funiculars meet, if that is near the figure."""
        near = Box.of(self.places + self.strings.points).grown(0.5 * self.size)
        found = self.drawn.change.meetings if self.drawn.change else {}
        return {k: point for k, point in found.items() if inside(near, point)}

    @property
    def space_extent(self) -> Box:
        points: list[Place] = [*self.places, *self.strings.points, *self.meetings.values()]
        if self.second:
            points += self.second.points
        if self.meeting:
            points.append(self.meeting)
        return Box.of(points)

    def force(self, size: float) -> str:
        """A force as it is lettered, with its unit."""
        return amount(size, self.units.force)

    def finding(self) -> str:
        """What the forces reduce to, as a sentence."""
        found = self.drawn.resultant
        if found.kind == "equilibrium":
            return "The force polygon closes and the end strings coincide: the forces are in equilibrium."
        if found.kind == "couple":
            moment = amount(abs(found.moment.value), self.units.moment)
            sense = "anticlockwise" if found.moment.value > 0 else "clockwise"
            return _COUPLE.format(moment=moment, sense=sense)
        size = self.force(found.vector.length)
        angle = number(round(math.degrees(math.atan2(found.vector.dy, found.vector.dx)), 6))
        return f"R = {size} at {angle}°, through the point where the end strings meet."

    def draw_space(self, pen: Pen) -> None:
        held = self.drawn.reactions
        with pen.showing(GIVEN):
            if held:
                self._body(pen)
            self._loads(pen)
        found = self.drawn.resultant
        with pen.showing(found.line or found.moment):
            self._resultant(pen)
        self._change_of_pole(pen)
        self.strings.draw(pen)
        if held:
            self._closing_line(pen, held)
            self._supports(pen, held)

    def _body(self, pen: Pen) -> None:
        body = shapely.MultiPoint(self.places).convex_hull.buffer(1.3 * pen.sx, quad_segs=4)
        pen.shape(shapely.get_coordinates(body).tolist(), _BODY_STYLE, "body")

    def _loads(self, pen: Pen) -> None:
        loads = self.drawn.case.loads
        many = len(loads) > _FEW
        for k, (load, name) in enumerate(zip(loads, self.names, strict=True)):
            point = (load.x, load.y)
            if load.m:
                symbols.couple(pen, point, load.m > 0, FORCE, "load", radius=5.0)
                text = f"{name} = {amount(abs(load.m), self.units.moment)}"
                pen.label(text, point, UP, _FONT, gap=6.0, optional=many)
            if size := math.hypot(load.fx, load.fy):
                self._line_of_action(pen, k)
                back = (-load.fx, -load.fy)
                tail = pen.step(point, back, 9.0 if many else 13.0)
                pen.arrow(tail, pen.step(point, back, 1.2), LOAD if many else FORCE, "load")
                text = name if many else f"{name} = {self.force(size)}"
                pen.label(text, tail, back, _FONT, optional=many, role="load")
            pen.dot(point, "load", 0.5, solid(GREEN))

    def _line_of_action(self, pen: Pen, index: int) -> None:
        """From a force to its vertex on each funicular."""
        force = self.drawn.funicular.polygon.forces[index]
        for strings in (self.strings, self.second):
            if strings and (vertex := strings.vertex(index)):
                pen.line([force.point, vertex], ACTION, "line-of-action", shows=force.line_of_action)

    def _resultant(self, pen: Pen) -> None:
        if self.meeting:
            self._single_force(pen, self.meeting)
            return
        first = self.strings.segments.get(0)
        last = self.strings.segments.get(self.strings.last)
        if first is None or last is None:
            return
        if self.drawn.resultant.kind == "couple":
            self._couple(pen, first, last)
        else:
            pen.line([first[1], last[0]], PRESSURE.prolonged, "resultant")

    def _single_force(self, pen: Pen, meeting: XY) -> None:
        vector = self.drawn.resultant.vector
        for k in (0, self.strings.last):
            self.strings.prolong(pen, k, meeting, "resultant")
        way = (vector.dx, vector.dy)
        tip = pen.step(meeting, way, 15)
        pen.line([pen.step(meeting, way, -12), meeting], ACTION, "resultant")
        pen.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant")
        pen.dot(meeting, "resultant", 0.8, PRESSURE.vertex)
        pen.label(f"R = {self.force(vector.length)}", tip, way, Font(2.8, GREEN, bold=True), gap=1.8)

    def _couple(self, pen: Pen, first: tuple[XY, XY], last: tuple[XY, XY]) -> None:
        """The arm between the `first` and `last` strings, times their ray."""
        funicular = self.drawn.funicular
        start = between(*first)
        across = foot(funicular.line(-1), start)
        pen.line([last[0], across], PRESSURE.prolonged, "resultant")
        arm = math.dist(start, across)
        ray = funicular.rays[0].length
        pen.gauge(start, across, f"{number(ray)} × {number(arm)} = {amount(ray * arm, self.units.moment)}")

    def _change_of_pole(self, pen: Pen) -> None:
        if self.second is None or self.drawn.change is None:
            return
        self.second.draw(pen, side=1.0)
        for k, point in self.meetings.items():
            with pen.showing(point):
                self.strings.prolong(pen, k, point, "construction")
                self.second.prolong(pen, k, point, "construction")
        axis = self.drawn.change.polar_axis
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
        roller = self.system.roller
        if line is None or roller is None or not inside(self.window, line.end):
            return
        middle, *others = (between(line.start, line.end, share) for share in (0.5, 0.35, 0.65, 0.8))
        with pen.showing(line):
            pen.line([(roller.x, roller.y), line.end], CONSTRUCTION, "line-of-action")
            pen.line([line.start, line.end], CLOSING, "closing-line", pair="closing")
            pen.label("closing line", middle, UP, BODY, elsewhere=others)

    def _supports(self, pen: Pen, held: Reactions) -> None:
        pin, roller = self.system.pin, self.system.roller
        assert pin and roller and roller.direction
        with pen.showing(GIVEN):
            symbols.pin(pen, (pin.x, pin.y))
            symbols.roller(pen, (roller.x, roller.y), ground=(-roller.direction[0], -roller.direction[1]))
        middle, _ = Box.of(self.places).middle
        for support, reaction in ((pin, held.at_pin), (roller, held.at_roller)):
            point = (support.x, support.y)
            outwards = (math.copysign(1, support.x - middle), 0.6)
            pen.label(support.name, point, outwards, LETTER, gap=2.4, shows=GIVEN)
            if reaction.length > 1e-10 * self.drawn.funicular.polygon.size:
                self._reaction(pen, point, reaction)

    def _reaction(self, pen: Pen, point: XY, reaction: Line) -> None:
        way = (reaction.dx, reaction.dy)
        back = (-reaction.dx, -reaction.dy)
        tail = pen.step(point, way, -18)
        with pen.showing(reaction):
            pen.arrow(tail, pen.step(point, way, -7.5), Style(INK, 0.5), "reaction")
            pen.label(self.force(reaction.length), tail, back, Font(2.6), role="reaction")
