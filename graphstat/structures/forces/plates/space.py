"""The space diagram of coplanar forces: their funicular, with the resultant or the closing line."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.constructions.funicular import Funicular
from graphstat.model.problem import Units
from graphstat.notation import amount, number
from graphstat.plates.inks import ACTION, CLOSING, LOAD, LOCUS, PRESSURE, TRIAL
from graphstat.plates.plane import between, foot, inside
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen, unit
from graphstat.sheet.style import BODY, CONSTRUCTION, GREEN, GREY, INK, LETTER, THIN, TINTS, Font, Style, solid
from graphstat.structures.forces.analysis import DrawnForces
from graphstat.structures.forces.model import ForceSystem

FORCE = Style(GREEN, 0.5)
_FONT = Font(2.6, GREEN)
_FEW = 16


@dataclass(frozen=True)
class ForceFigures:
    system: ForceSystem
    drawn: DrawnForces
    units: Units

    @cached_property
    def names(self) -> list[str]:
        return [
            load.name or f"{'P' if load.fx or load.fy else 'M'}{k}"
            for k, load in enumerate(self.drawn.case.loads, start=1)
        ]

    @cached_property
    def places(self) -> list[XY]:
        held = [(s.x, s.y) for s in (self.system.pin, self.system.roller) if s]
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
        change = self.drawn.change
        return (
            Strings.of(change.funicular, TRIAL, *self._ends(change.funicular), window=self.window) if change else None
        )

    def _ends(self, funicular: Funicular) -> tuple[XY, XY]:
        """The end strings run on a little beyond their vertices, away from the rest."""
        ends = []
        for string, near, inner in ((funicular.strings[0], 0, 1), (funicular.strings[-1], -1, -2)):
            corners = [(v.x, v.y) for v in funicular.vertices] or self.places
            (x, y), (ux, uy) = corners[near], unit((string.ray.dx, string.ray.dy))
            other = corners[inner] if len(corners) > 1 else (x + 1 + 2 * near, y)
            away = 0.16 * self.size * (1 if (x - other[0]) * ux + (y - other[1]) * uy >= 0 else -1)
            ends.append((x + away * ux, y + away * uy))
        return ends[0], ends[1]

    @property
    def meeting(self) -> XY | None:
        line = self.drawn.resultant.line
        return (line.start.x, line.start.y) if line and inside(self.window, line.start) else None

    @property
    def meetings(self) -> dict[int, XY]:
        near = Box.of(self.places + self.strings.points).grown(0.5 * self.size)
        found = self.drawn.change.meetings if self.drawn.change else {}
        return {k: (point.x, point.y) for k, point in found.items() if inside(near, point)}

    @property
    def space_extent(self) -> Box:
        more = [*(self.second.points if self.second else []), *self.meetings.values(), *filter(None, [self.meeting])]
        return Box.of([*self.places, *self.strings.points, *more])

    def finding(self) -> str:
        found, units = self.drawn.resultant, self.units
        if found.kind == "equilibrium":
            return "The force polygon closes and the end strings coincide: the forces are in equilibrium."
        if found.kind == "couple":
            couple = f"{amount(abs(found.moment.value), units.moment)}, {'anti' * (found.moment.value > 0)}clockwise"
            return f"The force polygon closes, but the end strings are parallel and apart: a couple of {couple}."
        angle = number(round(math.degrees(math.atan2(found.vector.dy, found.vector.dx)), 6))
        return (
            f"R = {amount(found.vector.length, units.force)} at {angle}°, through the point where the end strings meet."
        )

    def draw_space(self, pen: Pen) -> None:
        if self.drawn.reactions:
            body = shapely.MultiPoint(self.places).convex_hull.buffer(1.3 * pen.sx, quad_segs=4)
            pen.shape(shapely.get_coordinates(body).tolist(), Style(GREY, THIN, fill=TINTS[INK], faint=True), "body")
        self._forces(pen)
        self._resultant(pen)
        self._change(pen)
        self.strings.draw(pen)
        self._supports(pen)

    def _forces(self, pen: Pen) -> None:
        loads = self.drawn.case.loads
        for k, (load, name) in enumerate(zip(loads, self.names, strict=True)):
            point, size, many = (load.x, load.y), math.hypot(load.fx, load.fy), len(loads) > _FEW
            if load.m:
                symbols.couple(pen, point, load.m > 0, FORCE, "load", 5.0)
                pen.label(
                    f"{name} = {amount(abs(load.m), self.units.moment)}", point, UP, _FONT, gap=6.0, optional=many
                )
            if size:
                for vertex in filter(None, (self.strings.vertex(k), self.second.vertex(k) if self.second else None)):
                    pen.line([point, vertex], ACTION, "line-of-action")
                back = (-load.fx, -load.fy)
                tail = pen.step(point, back, 9.0 if many else 13.0)
                pen.arrow(tail, pen.step(point, back, 1.2), LOAD if many else FORCE, "load")
                pen.label(
                    name if many else f"{name} = {amount(size, self.units.force)}",
                    tail,
                    back,
                    _FONT,
                    optional=many,
                    role="load",
                )
            pen.dot(point, "load", 0.5, solid(GREEN))

    def _resultant(self, pen: Pen) -> None:
        found, strings = self.drawn.resultant, self.strings
        ends = [strings.segments[k] for k in (0, strings.last) if k in strings.segments]
        if meeting := self.meeting:
            for k in (0, strings.last):
                strings.prolong(pen, k, meeting, "resultant")
            way = (found.vector.dx, found.vector.dy)
            pen.line([pen.step(meeting, way, -12), meeting], ACTION, "resultant")
            tip = pen.step(meeting, way, 15)
            pen.arrow(meeting, tip, Style(GREEN, 0.75), "resultant", pair="resultant")
            pen.dot(meeting, "resultant", 0.8, PRESSURE.vertex)
            pen.label(
                f"R = {amount(found.vector.length, self.units.force)}", tip, way, Font(2.8, GREEN, bold=True), gap=1.8
            )
        elif found.kind == "couple" and len(ends) == 2:
            start = between(*ends[0])
            across = foot(strings.funicular.line(-1), start)
            pen.line([ends[1][0], across], PRESSURE.prolonged, "resultant")
            arm, ray = math.dist(start, across), strings.funicular.rays[0].length
            pen.gauge(start, across, f"{number(ray)} × {number(arm)} = {amount(ray * arm, self.units.moment)}")
        elif len(ends) == 2:
            pen.line([ends[0][1], ends[1][0]], PRESSURE.prolonged, "resultant")

    def _change(self, pen: Pen) -> None:
        if self.second is None or self.drawn.change is None:
            return
        self.second.draw(pen, 1.0)
        axis = self.drawn.change.polar_axis
        for k, point in self.meetings.items():
            for strings in (self.strings, self.second):
                strings.prolong(pen, k, point, "construction")
        along = sorted(
            [(axis.start.x, axis.start.y), *self.meetings.values()], key=lambda p: p[0] * axis.dx + p[1] * axis.dy
        )
        ends = [pen.step(along[0], (axis.dx, axis.dy), -8), pen.step(along[-1], (axis.dx, axis.dy), 8)]
        pen.line(ends, LOCUS, "polar-axis", pair="poles")
        pen.label("polar axis", ends[1], (axis.dx, axis.dy), Font(2.4, PRESSURE.colour))
        for point in self.meetings.values():
            pen.dot(point, "polar-axis", 0.6, solid(PRESSURE.colour))

    def _supports(self, pen: Pen) -> None:
        held, pin, roller = self.drawn.reactions, self.system.pin, self.system.roller
        if held is None or pin is None or roller is None or roller.direction is None:
            return
        if (line := held.closing.line) and inside(self.window, line.end):
            pen.line([(roller.x, roller.y), line.end], CONSTRUCTION, "line-of-action")
            pen.line([line.start, line.end], CLOSING, "closing-line", pair="closing")
            pen.label(
                "closing line",
                between(line.start, line.end),
                UP,
                BODY,
                elsewhere=[between(line.start, line.end, k) for k in (0.35, 0.65, 0.8)],
            )
        symbols.pin(pen, (pin.x, pin.y))
        symbols.roller(pen, (roller.x, roller.y), (-roller.direction[0], -roller.direction[1]))
        for support, side in ((pin, held.at_pin), (roller, held.at_roller)):
            point, way = (support.x, support.y), (side.dx, side.dy)
            pen.label(
                support.name,
                point,
                (math.copysign(1, support.x - Box.of(self.places).middle[0]), 0.6),
                LETTER,
                gap=2.4,
            )
            if side.length > 1e-10 * self.drawn.funicular.polygon.size:
                tail = pen.step(point, way, -18)
                pen.arrow(tail, pen.step(point, way, -7.5), Style(INK, 0.5), "reaction")
                pen.label(amount(side.length, self.units.force), tail, (-side.dx, -side.dy), Font(2.6), role="reaction")
