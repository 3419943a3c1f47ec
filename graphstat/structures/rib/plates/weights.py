"""The polygons of a set of elastic weights, acting upright and acting level."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.constructions.weight_polygon import Intercept, WeightPolygon
from graphstat.geometry import Line, Point
from graphstat.notation import amount, number, stride, tidy
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, WEIGHT, Ink
from graphstat.plates.plane import at_x, at_y
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import FINE, LIGHTS, OCHRE, THIN, TINTS, Font, Style, solid
from graphstat.structures.rib.plates.ring import Ring

_ARROW = Style(OCHRE, 0.26)
_ORDINATE = Style(LIGHTS[OCHRE], THIN, (1.2, 0.8), faint=True)
_FONT = Font(2.2, OCHRE)


@dataclass(frozen=True)
class WeightFigures:
    """One funicular of the weights `symbol`, with the `intercept` that is measured on it or the `meeting` of its ends.

    An upright one may be read from a `base`; any other is read between its own first and last strings.
    """

    ring: Ring
    polygon: WeightPolygon
    symbol: str
    pole_name: str
    last: int
    intercept: Intercept | None = None
    intercept_name: str = ""
    base: Line | None = None
    meeting: Point | None = None
    hinge: float | None = None  # left of this x, the base is the first string

    @property
    def _upright(self) -> bool:
        return not self.polygon.direction.dx

    @property
    def _name(self) -> str:
        return f"weights-{self.symbol}-{'upright' if self._upright else 'level'}"

    @property
    def product_value(self) -> float:
        return self.intercept.moment.value if self.intercept else 0.0

    @property
    def product(self) -> str:
        distance = self.polygon.pole_distance.value
        return f"{number(abs(self.product_value) / distance)} × {number(distance)}"

    @cached_property
    def strings(self) -> Strings:
        funicular, ink = self.polygon.funicular, Ink(self._name, OCHRE, OCHRE, 0.5)
        line, (x, y) = funicular.line(self.last), self.ring.end
        level = 0.0 if self.ring.half else y
        end = at_x(line, x) if self._upright else at_y(line, level)
        return replace(
            Strings.of(funicular, ink, (0, 0), end, last=self.last), most_numbers=26 if self._upright else 10
        )

    @property
    def _ends(self) -> list[XY]:
        """Where the first and the last string are read."""
        points = [self.intercept.start, self.intercept.end] if self.intercept else [self.meeting] * 2
        return [(point.x, point.y) for point in points if point is not None]

    def funicular_figure(self, title: str, ruler: Ruler, notes: Sequence[str]) -> Figure:
        return Figure(
            self._name,
            title,
            self._draw_funicular,
            Box.of([*self.strings.points, *self._ends, *(map(self._on_base, self.strings.points))]),
            ruler,
            notes=notes,
        )

    @cached_property
    def _box(self) -> Box:
        return Box.of(self.strings.points)

    def _on_base(self, point: XY) -> XY:
        if not self._upright:
            return self._box.left, point[1]
        base = self.polygon.funicular.line(0) if self.hinge is not None and point[0] < self.hinge else self.base
        return at_x(base, point[0]) if base else point

    def _draw_funicular(self, pen: Pen) -> None:
        strings, (start, end) = self.strings, self._ends
        corners = [strings.points[0], *(end for _, end in strings.segments.values())]
        if self.base is not None:
            turn = [] if self.hinge is None else [(self.hinge, 0.0)]
            closing = [self._on_base(point) for point in (corners[0], *turn, corners[-1])]
            pen.shape([*corners, *closing[::-1]], solid(TINTS[OCHRE]), "tint")
        elif self._upright and self.intercept:
            pen.shape([*corners, at_x(strings.funicular.line(0), corners[-1][0])], solid(TINTS[OCHRE]), "tint")
        elif self.intercept:
            pen.shape([*corners, *[start] * self.ring.half], solid(TINTS[OCHRE]), "tint")
        self._weights(pen)
        if self.base is not None:
            pen.line(closing, CLOSING, "closing-line", pair=None if turn else f"{self._name}-closing")
        for k, point in ((0, start), (strings.last, end)) if self.base is None else ():
            strings.prolong(pen, k, point, "construction")
        strings.draw(pen)
        if self.intercept is None:
            way = (self.polygon.direction.dx, self.polygon.direction.dy)
            pen.arrow(start, pen.step(start, way, 6), WEIGHT, "resultant")
            pen.dot(start, "resultant", 0.7, strings.ink.vertex)
        else:
            self._measure(pen, start, end)
        for point in (
            [
                corners[0],
                corners[-1],
                start,
                *(v for k in range(self.last if self.last <= 40 else 0) if (v := strings.vertex(k))),
            ]
            if self._upright
            else ()
        ):
            pen.carry(max(point, self._on_base(point), key=lambda each: each[1]))

    def _measure(self, pen: Pen, start: XY, end: XY) -> None:
        text = f"{self.intercept_name} = {amount(math.dist(start, end), self.ring.units.length)}"
        if not self._upright:
            pen.line([start, end], FINE, "ordinate")
            pen.dimension(start, end, text, "below")
        elif self.base is None and abs(end[1] - self.strings.points[-1][1]) < 1e-6 * pen.sy:
            pen.dimension(start, self.strings.points[-1], text, "right")
        elif self.base is None:
            pen.gauge(start, end, text, RIGHT)
        else:
            self.ring.centre_line(pen, min(start[1], end[1]), max(start[1], end[1]))
            pen.line([start, end], FINE, "ordinate")
            pen.dimension(start, end, text, "right")

    def _weights(self, pen: Pen) -> None:
        """Level weights come in pairs from the two sides of the rib, so only their lines are drawn."""
        strings, step = self.strings, stride(self.last, 48)
        size = self.polygon.polygon.size
        for k in range(step // 2, self.last, step):
            if (vertex := strings.vertex(k)) is None:
                continue
            foot, weight = self._on_base(vertex), tidy(self.polygon.polygon.forces[k].size.value, size)
            pen.line([foot, vertex], _ORDINATE, "line-of-action")
            if self._upright:
                top = max(foot, vertex, key=lambda point: point[1])
                ends = [pen.step(top, UP, 5.5), pen.step(top, UP, 0.6)]
                pen.arrow(ends[0], ends[1], _ARROW, "elastic-weight", reverse=weight < 0)
                pen.label(
                    number(weight, figures=4 if self.last <= 14 else 3, zeros=True),
                    ends[0],
                    UP,
                    _FONT,
                    gap=0.7,
                    optional=True,
                    swing=0,
                )
            elif self.last <= 24:
                ends = [pen.step(foot, LEFT, 4.2), pen.step(foot, LEFT, 0.6)]
                pen.arrow(ends[0], ends[1], Style(OCHRE, THIN), "elastic-weight", reverse=weight < 0)

    def polygon_figure(self, title: str, ruler: Ruler) -> Figure:
        extent = rays.extent(self.strings)
        return Figure(f"{self._name}-polygon", title, self._draw_polygon, extent, ruler, notes=self.strings.remarks)

    def _draw_polygon(self, pen: Pen) -> None:
        strings, pole = self.strings, self.polygon.funicular.pole
        tips = rays.corners(strings)
        rays.draw_rays(pen, strings, self.pole_name)
        if self.base is not None and self.hinge is None:
            ray = self.base.dx, self.base.dy
            pen.line(
                [pole, (0.0, pole.y - pole.x * ray[1] / ray[0])], CLOSING, "closing-ray", pair=f"{self._name}-closing"
            )
        rays.draw_load_line(
            pen,
            strings,
            [f"{self.symbol}{k + 1}" for k in range(self.last)] if self._name == "weights-Q-upright" else (),
        )
        rays.draw_pole(pen, strings)
        distance = number(self.polygon.pole_distance.value)
        if self._upright:
            pen.dimension(min(tips, key=lambda tip: tip[1]), pole, f"pole distance {distance}", "below")
        else:
            pen.dimension(max(tips), pole, distance, "right")
