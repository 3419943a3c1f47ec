"""The polygons of a set of elastic weights, acting upright and acting level."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.constructions.elastic_weights import Intercept, WeightPolygon
from graphstat.geometry import Line
from graphstat.notation import amount, number, tidy
from graphstat.plates import rays
from graphstat.plates.inks import CLOSING, Ink
from graphstat.plates.ring import Ring
from graphstat.plates.strings import Strings, at_x, stride
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import FINE, LIGHTS, OCHRE, THIN, TINTS, Font, Style, solid

_ARROW = Style(OCHRE, 0.26)
_ORDINATE = Style(LIGHTS[OCHRE], THIN, (1.2, 0.8), faint=True)
_FONT = Font(2.2, OCHRE)


@dataclass(frozen=True)
class WeightFigures:
    """One funicular of the weights `symbol`, read from `base`, with the `intercept` that is measured on it.

    With no base, it is read between its own first and last strings.
    """

    ring: Ring
    polygon: WeightPolygon
    symbol: str
    pole_name: str
    last: int
    intercept: Intercept
    intercept_name: str
    base: Line | None = None

    @property
    def _upright(self) -> bool:
        return not self.polygon.direction.dx

    @property
    def _name(self) -> str:
        return f"weights-{self.symbol}-{'upright' if self._upright else 'level'}"

    @cached_property
    def strings(self) -> Strings:
        funicular, ink = self.polygon.funicular, Ink(self._name, OCHRE, OCHRE, 0.5)
        end = at_x(funicular.line(self.last), self.ring.end[0]) if self._upright else self.intercept.end
        return replace(
            Strings.of(funicular, ink, (0, 0), end, last=self.last), most_numbers=26 if self._upright else 10
        )

    def funicular_figure(self, title: str, ruler: Ruler, notes: Sequence[str]) -> Figure:
        extent = Box.of([*self.strings.points, self.intercept.start, self.intercept.end])
        return Figure(self._name, title, self._draw_funicular, extent, ruler, notes=notes)

    def _on_base(self, point: XY) -> XY:
        if not self._upright:
            return min(x for x, _ in self.strings.points), point[1]
        return at_x(self.base, point[0]) if self.base else (point[0], max(y for _, y in self.strings.points))

    def _draw_funicular(self, pen: Pen) -> None:
        strings, intercept = self.strings, self.intercept
        corners = [strings.points[0], *(end for _, end in strings.segments.values())]
        start, end = (intercept.start.x, intercept.start.y), (intercept.end.x, intercept.end.y)
        closed = [*corners, self._on_base(corners[-1])] if self._upright and self.base else [*corners, start]
        pen.shape(closed, solid(TINTS[OCHRE]), "tint")
        self._weights(pen)
        if self.base is not None and self._upright:
            pen.line([corners[0], closed[-1]], CLOSING, "closing-line", pair=f"{self._name}-closing")
        else:
            for k, point in ((0, start), (strings.last, end)):
                pen.line([strings.segments[k][bool(k)], point], strings.ink.prolonged, "construction")
            pen.line([start, end], FINE, "ordinate")
        strings.draw(pen)
        text = f"{self.intercept_name} = {amount(abs(intercept.length.value), self.ring.units.length)}"
        if not self._upright:
            pen.dimension(start, end, text, "below")
        elif self.ring.half:
            self.ring.centre_line(pen, min(start[1], end[1]), max(start[1], end[1]))
            pen.dimension(start, end, text, "right")
        elif self.base is not None:
            pen.line([start, end], FINE, "ordinate")
            pen.dimension(start, end, text, "right")
        else:
            pen.gauge(start, end, text, RIGHT)
        if self._upright:
            pen.carry(corners[0])
            pen.carry(self._on_base(corners[-1]))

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
        if self.base is not None and self._upright:
            ray = self.base.dx, self.base.dy
            pen.line(
                [pole, (0.0, pole.y - pole.x * ray[1] / ray[0])], CLOSING, "closing-ray", pair=f"{self._name}-closing"
            )
        rays.draw_load_line(pen, strings, [f"{self.symbol}{k + 1}" for k in range(self.last)] if self._upright else ())
        rays.draw_pole(pen, strings)
        distance = number(self.polygon.pole_distance.value)
        if self._upright:
            pen.dimension(min(tips, key=lambda tip: tip[1]), pole, f"pole distance {distance}", "below")
        else:
            pen.dimension(max(tips), pole, distance, "right")
