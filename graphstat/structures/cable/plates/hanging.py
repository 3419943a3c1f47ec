"""The cable as it hangs, its force polygon, the tension along it, and its image as an arch."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from graphstat.constructions.force_polygon import Force
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import amount, as_given, number, tidy
from graphstat.plates import rays
from graphstat.plates.inks import ACTION, PRESSURE, REACTION, STRIP, TRUE_CURVE, Ink
from graphstat.plates.loads import ALL_NAMED
from graphstat.plates.plane import between, inside
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import BLUE, CENTRE_LINE, FINE, GREEN, LETTER, MEDIUM, RED, TINTS, Font, Style, solid
from graphstat.structures.cable.construction.case import DrawnCable
from graphstat.structures.cable.model import Cable, Guided, Piece, stretches
from graphstat.structures.cable.numerics.shapes import Shape
from graphstat.structures.cable.plates.loading import ARROW, draw_bands, draw_singles

CABLE = Ink("string", RED)
_TENSION_FONT = Font(2.4, RED, bold=True)
_FEW_STRIPS = 12  # with no more than this, the polygon can be told from the true curve


@dataclass(frozen=True)
class CableFigures:
    cable: Cable
    drawn: DrawnCable
    units: Units
    true_curve: Shape | None

    @cached_property
    def strings(self) -> Strings:
        corners = self.drawn.hung.corners
        found = Strings.of(self.drawn.hung.funicular, CABLE, corners[0], corners[-1])
        return replace(found, most_numbers=16)

    @cached_property
    def corners(self) -> list[XY]:
        return [(corner.x, corner.y) for corner in self.drawn.hung.corners]

    @property
    def extent(self) -> Box:
        return Box.of(self.corners)

    @property
    def arch_extent(self) -> Box:
        return Box.of([self.corners[0], *(bar.end for bar in self.drawn.arch)])

    @cached_property
    def strips(self) -> int:
        return sum(piece.strip is not None for piece in self.drawn.pieces)

    @property
    def shows_curve(self) -> bool:
        return 0 < self.strips <= _FEW_STRIPS

    @cached_property
    def upright(self) -> bool:
        return not any(piece.load.fx for piece in self.drawn.pieces)

    @cached_property
    def pull(self) -> float:
        return max(map(float, self.drawn.pulls.tensions))

    @property
    def on_ends(self) -> list[PointLoad]:
        ends, case = (("A", self.cable.a), ("B", self.cable.b)), self.drawn.case
        return [replace(w, name=w.name or f"P at {name}") for name, end in ends for w in self.cable.on_end(case, end)]

    def loads_at(self, corners: list[XY]) -> Iterator[tuple[Piece, Force, XY]]:
        return zip(self.drawn.pieces, self.drawn.hung.funicular.polygon.forces, corners[1:-1], strict=True)

    def _singles(self, corners: list[XY], flip: float = 1.0) -> list[tuple[str, XY, XY]]:
        loads = zip(self.drawn.names, corners[1:], self.drawn.pieces, strict=False)
        return [(name, at, (flip * p.load.fx, p.load.fy)) for name, at, p in loads if p.strip is None]

    def draw_cable(self, pen: Pen) -> None:
        cable, drawn = self.cable, self.drawn
        pen.shape(self.corners, solid(TINTS[RED]), "tint")
        pen.line([drawn.given.a, drawn.given.b], CENTRE_LINE, "chord")
        self._loads(pen)
        self._dimension(pen)
        self.strings.draw(pen, 1.0 if self.strips else -1.0)
        if self.shows_curve and self.true_curve:
            pen.line([(state.x, state.y) for state in self.true_curve.states], TRUE_CURVE, "true-curve")
        for name, point, outward in (("A", drawn.given.a, -1), ("B", drawn.given.b, 1)):
            self._support(pen, name, (point.x, point.y), outward)
        if drawn.given.through:
            pen.dot(drawn.given.through, "hinge", 1.0)
            pen.label("C", drawn.given.through, (-1, -1), LETTER, gap=1.8)
        for name, (point, _) in drawn.stations.items():
            if cable.a[0] < cable.stations[name] < cable.b[0]:
                symbols.tick(pen, point, UP, REACTION, "station", 1.3)
                pen.label(name, point, DOWN, Font(2.2), gap=1.8, optional=True, role="station")
        for k, ends in self.strings.segments.items() if not self.strips and self.strings.last <= ALL_NAMED else ():
            ray, others = drawn.hung.funicular.rays[k], [between(*ends, share) for share in (0.35, 0.65)]
            text = number(drawn.pulls.tensions[k].value)
            pen.label(text, between(*ends), (ray.dy, -ray.dx), _TENSION_FONT, elsewhere=others, optional=True)

    def _loads(self, pen: Pen) -> None:
        drawn, singles = self.drawn, self._singles(self.corners)
        singles += [(load.name, (load.x, load.y), (load.fx, load.fy)) for load in self.on_ends]
        draw_singles(pen, singles, self.units.force)
        deck = self.extent.top - (ARROW + 7.0 if singles else 8.0) * pen.sy
        near, last = self.extent.grown(0.15 * self.cable.span), -math.inf
        for piece, force, corner in self.loads_at(self.corners):
            if isinstance(piece.load, Guided) and inside(near, force.point):
                pen.line([force.point, corner], ACTION, "line-of-action")
                pen.dot(force.point, "load", 0.4, solid(GREEN))
            elif corner[0] - last > 2.2 * pen.sx and not piece.load.fx:
                last = corner[0]
                if piece.strip:
                    tip = pen.step(corner, DOWN, 5.0)
                    pen.line([tip, (corner[0], deck)], ACTION, "line-of-action")
                    pen.arrow(pen.step(corner, DOWN, 0.7), tip, STRIP, "load", reverse=force.size.value < 0)
                pen.carry((corner[0], deck) if piece.strip else pen.step(corner, DOWN, ARROW))
        if self.strips:
            draw_bands(pen, stretches(self.cable, drawn.case), deck, self.units)

    def _support(self, pen: Pen, name: str, point: XY, outward: int) -> None:
        """The anchor lies in line with the cable."""
        ray = self.drawn.hung.funicular.rays[0 if outward < 0 else -1]
        fx, fy = (tidy(part.value, self.pull) for part in self.drawn.pulls.reactions[name])
        away = (-outward * ray.dx, -outward * ray.dy)
        symbols.pin(pen, point, away)
        pen.label(name, point, (outward, -1.2), LETTER, gap=3.4)
        if fx or fy:
            tail = pen.step(point, away, 6.6)
            tip = pen.step(tail, (fx, fy), 7.0)
            pen.arrow(tail, tip, REACTION, "reaction")
            parts = f"H {number(abs(fx))}, V {number(abs(fy))}", Font(2.2)
            text = f"R = {number(math.hypot(fx, fy))}"
            pen.label(text, tip, (-0.6 * outward, 1), Font(2.4, bold=True), second=parts, gap=1.4, role="reaction")
        pen.carry(point)

    def _dimension(self, pen: Pen) -> None:
        cable, drawn, unit = self.cable, self.drawn, self.units.length
        if pen.mm(drawn.lengths.over, drawn.lengths.deepest) > 1:
            pen.gauge(
                drawn.lengths.over, drawn.lengths.deepest, f"sag {amount(abs(drawn.lengths.sag.value), unit)}", RIGHT
            )
        pen.dimension(cable.a, cable.b, f"span {as_given(cable.span)} {unit}", "below")
        if rise := tidy(cable.b[1] - cable.a[1], cable.span):
            pen.dimension(cable.a, cable.b, f"{as_given(abs(rise))} {unit}", "left" if rise > 0 else "right")

    def draw_polygon(self, pen: Pen) -> None:
        strings, pole, unit = self.strings, self.drawn.hung.funicular.pole, self.units.force
        tips, upright = rays.corners(strings), self.upright
        rays.draw_rays(pen, strings, "O", bold=(0, strings.last))
        rays.draw_load_line(pen, strings, self.drawn.names)
        rays.draw_pole(pen, strings)
        pen.dimension(tips[-1], pole, f"H{'' if upright else ' at B'} = {amount(pole.x - tips[-1][0], unit)}", "below")
        if not upright:
            pen.dimension(tips[0], pole, f"H at A = {amount(self.drawn.pulls.thrust.value, unit)}", "above")
        else:
            rays.dimension_total(pen, strings, unit)
        for k, name, side in ((0, "A", 1), (strings.last, "B", -1)):
            ray, font = strings.funicular.rays[k], Font(2.3, RED)
            middle, *others = (between(pole, tips[k], share) for share in (0.45, 0.3, 0.6, 0.75))
            text, aside = f"at {name}: {number(ray.length)}", (side * ray.dy, -side * ray.dx)
            pen.label(text, middle, aside, font, elsewhere=others, optional=True)

    def draw_tension(self, pen: Pen) -> None:
        tensions, xs = [tension.value for tension in self.drawn.pulls.tensions], [x for x, _ in self.corners]
        steps = [(x, tension) for ends, tension in zip(pairwise(xs), tensions, strict=True) for x in ends]
        outline = [(xs[0], 0.0), *steps, (xs[-1], 0.0)]
        pen.shape(outline, solid(TINTS[RED]), "tint")
        pen.line(outline, Style(RED, MEDIUM), "diagram")
        pen.line([outline[0], outline[-1]], FINE, "base-line")
        pen.label("T", (xs[0], self.pull / 2), LEFT, Font(2.7, bold=True), gap=4.0)
        rounded = [round(tension / self.pull, 9) for tension in tensions]
        notable = {0, len(tensions) - 1, rounded.index(min(rounded)), rounded.index(max(rounded))}
        for k in range(len(tensions)) if len(tensions) <= ALL_NAMED + 1 else sorted(notable):
            at = (xs[k] + xs[k + 1]) / 2, tensions[k]
            pen.label(number(tensions[k]), at, UP, Font(2.3, RED), gap=0.8, optional=True, swing=45)

    def draw_arch(self, pen: Pen) -> None:
        corners = [self.corners[0], *(bar.end for bar in self.drawn.arch)]
        pen.shape(corners, solid(TINTS[BLUE]), "tint")
        pen.line([corners[0], corners[-1]], CENTRE_LINE, "chord")
        pen.line(corners, Style(BLUE, 0.9), "arch")
        draw_singles(pen, self._singles(corners, -1.0), self.units.force, pushing=True)
        last = -math.inf
        for piece, force, corner in self.loads_at(corners):
            if corner[0] - last > 2.2 * pen.sx:
                last = corner[0]
                pen.dot(corner, "vertex", 0.55, PRESSURE.vertex)
                if piece.strip:
                    ends = pen.step(corner, UP, 5.2), pen.step(corner, UP, 1.0)
                    pen.arrow(*ends, STRIP, "load", reverse=force.size.value < 0)
        for k, outward, bar in ((0, -1, self.drawn.arch[0]), (-1, 1, self.drawn.arch[-1])):
            away = outward * bar.dx, outward * bar.dy
            symbols.pin(pen, corners[k], away)
            tail = pen.step(corners[k], away, 13.6)
            pen.arrow(tail, pen.step(corners[k], away, 6.6), REACTION, "reaction")
            pen.label(
                number(self.drawn.pulls.tensions[k].value), tail, (-outward, -1), Font(2.3), gap=1.4, role="reaction"
            )
