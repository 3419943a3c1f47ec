"""The figures of a set of elastic weights, acting vertically or horizontally: a funicular and its force polygon."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from graphstat.claims import Term, given, result, term
from graphstat.constructions.elastic.weights import LAY_OFF_SHORTENINGS, acting_horizontally
from graphstat.constructions.weight_polygon import Intercept, WeightPolygon
from graphstat.geometry import Line, Measure, Point
from graphstat.notation import stride, tidy
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.inks import CLOSING, WEIGHT, Ink
from graphstat.plates.plane import at_x, at_y
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen, Place
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import FINE, LIGHTS, OCHRE, THIN, TINTS, Font, Style, solid
from graphstat.sheet.tables import Table
from graphstat.structures.rib.plates.ring import RibRing

FOR_SLOPE = "The second term is for the slope of the line of H, and is read from the vertical weights."
_ARROW = Style(OCHRE, 0.26)
_ORDINATE = Style(LIGHTS[OCHRE], THIN, (1.2, 0.8), faint=True)
_TINT = solid(TINTS[OCHRE])
_FONT = Font(2.2, OCHRE)
_ARROW_TOP = 5.5  # mm above the funicular
_HALF_DIGIT = 0.7  # mm
_MOST_CARRIED = 40  # weights; with more, no verticals join them to the rib


def weights_method(steps: Sequence[str]) -> Table:
    """The steps of a sheet of elastic weights. It has no room for the figures that give only small terms."""
    unshown = {LAY_OFF_SHORTENINGS, acting_horizontally("x ds/I")}
    return method([f"{step} (Not shown.)" if step in unshown else step for step in steps])


def _height(point: Place) -> float:
    _, y = point
    return y


@dataclass(frozen=True, kw_only=True)
class WeightFigures:
    """A funicular of weights as far as string `last`, and what is read from it.

    symbol: the letter of the weights, which also names the figures.
    reading: the intercept that is measured on it, or the point where its end strings meet.
    base: the line that a vertical one is read from; with none, it is read between its end strings.
    hinge: the x left of which the first string takes the place of that base.
    numbered: whether the weights are named Q1, Q2... in their force polygon.
    among_others: whether its sheet has another vertical intercept.
    """

    ring: RibRing
    polygon: WeightPolygon
    symbol: str
    pole_name: str
    last: int
    reading: Intercept | Point
    base: Line | None = None
    hinge: float | None = None
    numbered: bool = False
    among_others: bool = False

    @property
    def _vertical(self) -> bool:
        return not self.polygon.direction.dx

    @property
    def _name(self) -> str:
        """Its `data-figure`, which users' own scripts and styles rely on."""
        return f"weights-{self.symbol}-upright" if self._vertical else f"weights-{self.symbol}-level"

    def product(self, *, sign: int = 1) -> Term:
        """The intercept times the pole distance. With a `sign` of -1 it is measured against the weights."""
        assert isinstance(self.reading, Intercept)
        length = tidy(self.reading.length.value, self.ring.rib.axis.size)
        return term(sign * length) * term(self.polygon.pole_distance)

    def equation(self) -> str:
        """That product, and the moment that it comes to."""
        assert isinstance(self.reading, Intercept)
        product = self.product()
        return product.equals(self.reading.moment if product.value else 0.0)

    @cached_property
    def strings(self) -> Strings:
        funicular = self.polygon.funicular
        last_string = funicular.line(self.last)
        x, y = self.ring.end
        level = 0.0 if self.ring.half else y
        end = at_x(last_string, x) if self._vertical else at_y(last_string, level)
        ink = Ink(self._name, OCHRE, loads=OCHRE, weight=0.5)
        strings = Strings.of(funicular, ink, (0, 0), end, last=self.last)
        return strings if self._vertical else replace(strings, most_numbers=10)

    @property
    def _read_at(self) -> tuple[Point, Point]:
        """The two ends of the intercept, or the meeting twice over."""
        if isinstance(self.reading, Intercept):
            return self.reading.start, self.reading.end
        return self.reading, self.reading

    @property
    def _read(self) -> Shows:
        """What the marks of the reading show."""
        return self.reading.length if isinstance(self.reading, Intercept) else self.reading

    @cached_property
    def _left(self) -> float:
        return Box.of(self.strings.points).left

    def _on_base(self, point: XY) -> XY:
        """Where the line of a weight through this point begins."""
        x, y = point
        if not self._vertical:
            return self._left, y
        if self.hinge is not None and x < self.hinge:
            return at_x(self.polygon.funicular.line(0), x)
        return at_x(self.base, x) if self.base else point

    def _upper(self, point: XY) -> XY:
        """The higher of a point and its foot on the base."""
        return max(point, self._on_base(point), key=_height)

    def funicular_figure(self, title: str, ruler: Ruler, note: str) -> Figure:
        points = self.strings.points
        extent = Box.of([*points, *self._read_at, *map(self._on_base, points)])
        return Figure(self._name, title, self._draw_funicular, extent, ruler, notes=[note])

    def _draw_funicular(self, pen: Pen) -> None:
        strings = self.strings
        corners = [strings.points[0], *(end for _, end in strings.segments.values())]
        if self.base is None:
            self._draw_between_end_strings(pen, corners)
        else:
            self._draw_from_base(pen, corners, self.base)
        strings.draw(pen)
        with pen.showing(self._read):
            if isinstance(self.reading, Intercept):
                self._draw_intercept(pen, self.reading)
            else:
                self._draw_meeting(pen, self.reading)
        if self._vertical:
            self._carry_up(pen, corners)

    def _draw_between_end_strings(self, pen: Pen, corners: Sequence[XY]) -> None:
        start, end = self._read_at
        if isinstance(self.reading, Intercept):
            outline: list[Place] = [*corners]
            if self._vertical:
                outline.append(at_x(self.polygon.funicular.line(0), corners[-1][0]))
            elif self.ring.half:
                outline.append(start)
            pen.shape(outline, _TINT, "tint", shows=self._read)
        self._draw_weights(pen)
        with pen.showing(self._read):
            self.strings.prolong(pen, 0, start, "construction")
            self.strings.prolong(pen, self.last, end, "construction")

    def _draw_from_base(self, pen: Pen, corners: Sequence[XY], base: Line) -> None:
        closing = [self._on_base(corners[0]), self._on_base(corners[-1])]
        if self.hinge is not None:
            closing.insert(1, self._on_base((self.hinge, 0.0)))
        pen.shape([*corners, *closing[::-1]], _TINT, "tint", shows=base)
        self._draw_weights(pen)
        pair = f"{self._name}-closing" if self.hinge is None else None
        pen.line(closing, CLOSING, "closing-line", pair=pair, shows=base)

    def _draw_weights(self, pen: Pen) -> None:
        """Horizontal weights come in pairs from the two sides of the rib, so they are not lettered."""
        polygon = self.polygon.polygon
        step = stride(self.last, 48)
        for k in range(step // 2, self.last, step):
            vertex = self.polygon.funicular.strings[k].end
            if vertex is None:
                continue
            force = polygon.forces[k]
            weight = tidy(force.size.value, polygon.size)
            foot = self._on_base((vertex.x, vertex.y))
            pen.line([foot, vertex], _ORDINATE, "line-of-action", shows=latest(vertex, self.base or vertex))
            with pen.showing(force.line_of_action):
                if self._vertical:
                    self._draw_vertical_weight(pen, self._upper((vertex.x, vertex.y)), force.size)
                elif self.last <= 24:
                    tail = pen.step(foot, LEFT, 4.2)
                    tip = pen.step(foot, LEFT, 0.6)
                    pen.arrow(tail, tip, Style(OCHRE, THIN), "elastic-weight", reverse=weight < 0)

    @cached_property
    def _greatest_weight(self) -> float:
        return max(abs(force.size.value) for force in self.polygon.polygon.forces)

    @cached_property
    def _arrow_feet(self) -> list[XY]:
        """The points over which the arrows of vertical weights stand."""
        vertices = self.polygon.funicular.vertices[: self.last]
        return [self._upper((vertex.x, vertex.y)) for vertex in vertices]

    def _draw_vertical_weight(self, pen: Pen, over: XY, weight: Measure) -> None:
        tail = pen.step(over, UP, _ARROW_TOP)
        tip = pen.step(over, UP, 0.6)
        is_upward = tidy(weight.value, self.polygon.polygon.size) < 0
        pen.arrow(tail, tip, _ARROW, "elastic-weight", reverse=is_upward)
        text = result(weight, figures=4 if self.last <= 14 else 3, zeros=True, beside=self._greatest_weight)
        # Where the funicular slopes, the figure must clear the arrows on either side as well.
        x, _ = over
        reach = _HALF_DIGIT * (len(text) + 1) * pen.sx
        level = max(y for other_x, y in self._arrow_feet if abs(other_x - x) <= reach)
        pen.label(text, pen.step((x, level), UP, _ARROW_TOP), UP, _FONT, gap=0.7, optional=True, swing=0)

    def _draw_meeting(self, pen: Pen, meeting: Point) -> None:
        way = (self.polygon.direction.dx, self.polygon.direction.dy)
        pen.arrow(meeting, pen.step(meeting, way, 6), WEIGHT, "resultant")
        pen.dot(meeting, "resultant", 0.7, self.strings.ink.vertex)

    @property
    def eta(self) -> str:
        """The name of a vertical intercept. Where a sheet has two, each has the number of its pole."""
        return f"η{self.pole_name[1:]}" if self.among_others else "η"

    def _draw_intercept(self, pen: Pen, intercept: Intercept) -> None:
        """It is called η if it is vertical, and ξ if it is horizontal."""
        start = intercept.start
        end = intercept.end
        length = result(intercept.length, self.ring.units.length, signed=False, beside=self.ring.rib.axis.size)
        end_of_strings = self.strings.points[-1]
        if not self._vertical:
            pen.line([start, end], FINE, "ordinate")
            pen.dimension(start, end, f"ξ = {length}", "below")
        elif self.base is not None:
            self.ring.centre_line(pen, min(start.y, end.y), max(start.y, end.y))
            pen.line([start, end], FINE, "ordinate")
            pen.dimension(start, end, f"{self.eta} = {length}", "right")
        elif abs(end.y - _height(end_of_strings)) < 1e-6 * pen.sy:
            pen.dimension(start, end_of_strings, f"{self.eta} = {length}", "right")
        else:
            pen.gauge(start, end, f"{self.eta} = {length}", RIGHT)

    def _carry_up(self, pen: Pen, corners: Sequence[XY]) -> None:
        """The verticals to the figures above and below: at the ends, the reading and each weight."""
        strings = self.strings
        start, _ = self._read_at
        pen.carry(self._upper(corners[0]), shows=strings.element(0))
        pen.carry(self._upper(corners[-1]), shows=strings.element(self.last))
        pen.carry(self._upper((start.x, start.y)), shows=self._read)
        if self.last <= _MOST_CARRIED:
            for k in range(self.last):
                if vertex := strings.vertex(k):
                    pen.carry(self._upper(vertex), shows=strings.element(k))

    def polygon_figure(self, title: str, ruler: Ruler) -> Figure:
        name = f"{self._name}-polygon"
        extent = rays.extent(self.strings)
        return Figure(name, title, self._draw_polygon, extent, ruler, notes=self.strings.remarks)

    def _draw_polygon(self, pen: Pen) -> None:
        strings = self.strings
        pole = self.polygon.funicular.pole
        rays.draw_rays(pen, strings, self.pole_name)
        if self.base is not None and self.hinge is None:
            on_load_line = (0.0, pole.y - pole.x * self.base.dy / self.base.dx)
            pair = f"{self._name}-closing"
            pen.line([pole, on_load_line], CLOSING, "closing-ray", pair=pair, shows=self.base)
        names = [f"{self.symbol}{k}" for k in range(1, self.last + 1)] if self.numbered else []
        rays.draw_load_line(pen, strings, names)
        rays.draw_pole(pen, strings)
        tips = rays.corners(strings)
        distance = given(self.polygon.pole_distance)
        if self._vertical:
            pen.dimension(min(tips, key=_height), pole, f"pole distance {distance}", "below", shows=pole)
        else:
            pen.dimension(max(tips), pole, distance, "right", shows=pole)
