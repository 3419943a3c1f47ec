"""A beam's funiculars with their closing lines, and the force polygon that goes with them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from graphstat.notation import lowered
from graphstat.plates.inks import CLOSING, Ink
from graphstat.plates.plane import at_x, between, paired
from graphstat.plates.rays import draw_load_line, draw_pole, draw_rays
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, Pen
from graphstat.sheet.style import FINE, THIN, TINTS, Font, Style, solid
from graphstat.structures.beam.construction.parallel_forces import ClosingLine, Garland, Reading
from graphstat.structures.beam.plates.diagrams import lobes

_MOST_CARRIED = 48


@dataclass(frozen=True)
class _Counted(Strings):
    """Strings that take their numbers from the whole load line."""

    first: int = 0

    def name(self, index: int) -> str:
        return super().name(self.first + index)


class Hung:
    """The funiculars change pole at `joints`, and the closing lines end at `ends`, both from 0 to the length."""

    def __init__(
        self,
        garland: Garland,
        ink: Ink,
        joints: Sequence[float],
        closings: Sequence[ClosingLine],
        ends: Sequence[float],
        readings: Sequence[Reading],
    ) -> None:
        self.garland, self.ink, self.readings, self.ends = garland, ink, readings, ends
        self.closings = [(each, a, b) for each, (a, b) in zip(closings, pairwise(ends), strict=True) if a < b]
        self.strings: list[Strings] = []
        for k, (each, (a, b)) in enumerate(zip(garland.funiculars, pairwise(joints), strict=True)):
            own = replace(ink, tag=f"{ink.tag}-{k + 1}" if len(joints) > 2 else ink.tag)
            found = Strings.of(each, own, at_x(each.line(0), a), at_x(each.line(-1), b))
            most = max(3, 26 // len(garland.funiculars))
            self.strings.append(_Counted(each, own, found.last, found.segments, None, (), most, garland.firsts[k]))

    @property
    def remarks(self) -> list[str]:
        return [remark for each in self.strings for remark in each.remarks][:1]

    def extent(self, *more: XY) -> Box:
        corners = [point for each in self.strings for point in each.points]
        return Box.of([*corners, *more, *(at_x(each.line, x) for each, a, b in self.closings for x in (a, b))])

    @property
    def polygon_extent(self) -> Box:
        poles, divisions = [each.pole for each in self.garland.funiculars], [c.division for c, _, _ in self.closings]
        return Box.of([*self.garland.polygon.vertices, *poles, *divisions])

    def tint(self, pen: Pen, colour: str, start: float = 0.0, end: float = math.inf) -> None:
        """What lies between the curve and the closing lines, of those from `start` to `end`."""
        x, ordinates = np.array([(each.x, each.ordinate.value) for each in self.readings]).T
        for closing, a, b in (each for each in self.closings if start <= each[1] and each[2] <= end):
            own = slice(np.searchsorted(x, a, side="right") - 1, np.searchsorted(x, b) + 1)
            for _, along, depth in lobes(x[own], ordinates[own] * (np.abs(ordinates[own]) > 1e-6 * pen.sy)):
                line = closing.line
                outline = paired(along, line.start.y + (along - line.start.x) * line.dy / line.dx - depth)
                pen.shape(outline, solid(TINTS[colour]), "tint")

    def draw(self, pen: Pen, colour: str) -> None:
        """`colour` is that of the true curve, which is drawn wherever strips stand for a spread load."""
        pieces = self.garland.pieces
        if any(piece.start < piece.end for piece in pieces):
            pen.line([each.on_curve for each in self.readings], Style(colour, THIN * 1.3), "true-curve")
        for each in self.strings:
            each.draw(pen)
        for k, (closing, a, b) in enumerate(self.closings):
            pair = f"{self.ink.tag}-closing-{k}" if closing.ray else None
            pen.line([at_x(closing.line, a), at_x(closing.line, b)], CLOSING, "closing-line", pair=pair)
        for vertex in (v for each in self.garland.funiculars for v in each.vertices if len(pieces) <= _MOST_CARRIED):
            pen.carry(vertex)
        for x in dict.fromkeys(self.ends):
            over = [p for each in self.readings if each.x == x for p in (each.on_closing, each.on_curve)]
            low, high = (pick(over, key=lambda p: p.y) for pick in (min, max))
            pen.carry(low)
            if pen.mm(low, high) > 0.3:
                pen.line([low, high], FINE, "ordinate")
        for end in dict.fromkeys(at_x(each.line, x) for each, a, b in self.closings for x in (a, b)):
            pen.dot(end, "closing-line", 0.7)

    def gauge(self, pen: Pen, cut: int, text: str, colour: str) -> None:
        reading = self.readings[cut]
        pen.gauge(reading.on_closing, reading.on_curve, text, RIGHT, Font(2.4, colour))
        pen.carry(min(reading.on_closing, reading.on_curve, key=lambda point: point.y))

    def draw_polygon(self, pen: Pen, distance: str, names: Sequence[str] = ()) -> None:
        several = len(self.strings) > 1
        for k, each in enumerate(self.strings):
            draw_rays(pen, each, "O" + self.ink.prime + lowered(k + 1) * several)
        for k, (closing, _, _) in enumerate(self.closings):
            if closing.ray:
                pole, pair = closing.ray.start, f"{self.ink.tag}-closing-{k}"
                pen.line([pole, closing.division], CLOSING, "closing-ray", pair=pair)
                if not several and len(self.closings) < 4:
                    first, *others = (between(pole, closing.division, share) for share in (0.6, 0.75, 0.45))
                    pen.label("∥ closing line", first, (0, 1), Font(2.2), elsewhere=others, gap=0.6, optional=True)
        box = self.polygon_extent
        tips = Box.of([*self.garland.polygon.vertices, *(closing.division for closing, _, _ in self.closings)])
        pen.line([(0.0, tips.top), (0.0, tips.bottom)], FINE, "load-line")
        for each, start in zip(self.strings, self.garland.firsts, strict=True):
            draw_load_line(pen, each, names[start:])
            draw_pole(pen, each)
        for closing, _, _ in self.closings:
            if closing.ray:
                pen.dot(closing.division, "closing-ray", 0.7)
        lowest = min((each.pole for each in self.garland.funiculars), key=lambda pole: pole.y)
        pen.dimension((box.left, tips.top), lowest, distance, "below")
