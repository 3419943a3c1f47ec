"""A beam's funiculars with their closing lines, and the force polygon that goes with them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from graphstat.geometry import Element, Point
from graphstat.notation import lowered
from graphstat.plates.diagrams import lobes
from graphstat.plates.inks import CLOSING, TRUE_CURVE, Ink
from graphstat.plates.plane import at_x, between, paired
from graphstat.plates.rays import draw_load_line, draw_pole, draw_rays
from graphstat.plates.strings import Strings
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import RIGHT, UP, Pen
from graphstat.sheet.style import FINE, TINTS, Font, solid
from graphstat.structures.beam.construction.funiculars import BayClosing, CutReading, SpanFuniculars

_MOST_CARRIED = 48  # lines of action
_MOST_NUMBERS = 26  # of strings, in all


@dataclass(frozen=True)
class ClosedBay:
    """A closing line as it is drawn, from x = `start` to `end`, and the element that it `shows`."""

    closing: BayClosing
    start: float
    end: float
    shows: Element

    @property
    def ends(self) -> list[XY]:
        return [at_x(self.closing.line, self.start), at_x(self.closing.line, self.end)]


@dataclass(frozen=True)
class _SpanStrings(Strings):
    """The strings of one span, which take their numbers from the whole load line."""

    first: int = 0

    def name(self, index: int) -> str:
        return super().name(self.first + index)


class FunicularFigures:
    """Draws the funiculars of a beam in one figure, and their force polygon in another.

    joints: the x at which each funicular begins, and the last one ends.
    readings: cuts from end to end, through which the true curve is drawn.
    """

    def __init__(
        self,
        funiculars: SpanFuniculars,
        ink: Ink,
        *,
        joints: Sequence[float],
        bays: Sequence[ClosedBay],
        readings: Sequence[CutReading],
    ) -> None:
        self._funiculars = funiculars
        self._ink = ink
        self.bays = bays
        self.readings = readings
        self._strings = [self._span_strings(k, start, end) for k, (start, end) in enumerate(pairwise(joints))]

    def _span_strings(self, span: int, start: float, end: float) -> Strings:
        funicular = self._funiculars.by_span[span]
        count = len(self._funiculars.by_span)
        ink = self._ink if count == 1 else replace(self._ink, tag=f"{self._ink.tag}-{span + 1}")
        plain = Strings.of(funicular, ink, at_x(funicular.line(0), start), at_x(funicular.line(-1), end))
        return _SpanStrings(
            funicular,
            ink,
            plain.last,
            plain.segments,
            most_numbers=max(3, _MOST_NUMBERS // count),
            first=self._funiculars.first_loads[span],
        )

    @property
    def remarks(self) -> list[str]:
        return [remark for strings in self._strings for remark in strings.remarks][:1]

    def extent(self, *more: XY) -> Box:
        corners = [point for strings in self._strings for point in strings.points]
        return Box.of([*corners, *more, *(end for bay in self.bays for end in bay.ends)])

    @property
    def _load_line_extent(self) -> Box:
        return Box.of([*self._funiculars.polygon.vertices, *(bay.closing.division for bay in self.bays)])

    @property
    def polygon_extent(self) -> Box:
        poles = Box.of(funicular.pole for funicular in self._funiculars.by_span)
        return Box.around([self._load_line_extent, poles])

    def _pair(self, bay: int) -> str:
        """The name that ties a closing line to its ray."""
        return f"{self._ink.tag}-closing-{bay}"

    def tint(self, pen: Pen, colour: str, bays: Sequence[ClosedBay]) -> None:
        """What lies between the curve and the closing lines of some bays."""
        x = np.array([reading.x for reading in self.readings])
        ordinates = np.array([reading.ordinate.value for reading in self.readings])
        ordinates[np.abs(ordinates) <= 1e-6 * pen.sy] = 0.0
        for bay in bays:
            own = slice(np.searchsorted(x, bay.start, side="right") - 1, np.searchsorted(x, bay.end) + 1)
            line = bay.closing.line
            for lobe in lobes(x[own], ordinates[own]):
                on_closing = line.start.y + (lobe.x - line.start.x) * line.dy / line.dx
                pen.shape(paired(lobe.x, on_closing - lobe.y), solid(TINTS[colour]), "tint")

    def draw(self, pen: Pen, starts: Mapping[float, Point] = {}, *, ordinates_show: Element | None = None) -> None:
        """The strings and the closing lines, and the true curve if strips stand for a spread load.

        `starts` are the ends of closing lines that are known before the lines are, by their x. Whatever is measured
        at the cuts shows its own ordinate, unless all of it `ordinates_show` one element.
        """
        loads = self._funiculars.load_line.loads
        if any(load.is_strip for load in loads):
            curve = [reading.on_curve for reading in self.readings]
            pen.line(curve, TRUE_CURVE, "true-curve", shows=ordinates_show or self.readings[-1].ordinate)
        for strings in self._strings:
            strings.draw(pen)
        for k, bay in enumerate(self.bays):
            pair = self._pair(k) if bay.closing.ray else None
            pen.line(bay.ends, CLOSING, "closing-line", pair=pair, shows=bay.shows)
        if len(loads) <= _MOST_CARRIED:
            for funicular in self._funiculars.by_span:
                for vertex in funicular.vertices:
                    pen.carry(vertex)

        # At each end of a bay, what the marks there show: by its x, and by its point on the closing line.
        verticals: dict[float, Element] = {}
        dots: dict[XY, Element] = {}
        for bay in self.bays:
            for x, end in zip((bay.start, bay.end), bay.ends, strict=True):
                verticals.setdefault(x, starts.get(x, bay.shows))
                dots.setdefault(end, starts.get(x, bay.shows))
        for x, shows in verticals.items():
            self._draw_vertical(pen, x, shows, ordinates_show)
        for end, shows in dots.items():
            pen.dot(end, "closing-line", 0.7, shows=shows)

    def _draw_vertical(self, pen: Pen, x: float, shows: Element, ordinate_shows: Element | None) -> None:
        """The vertical at one end of a bay, carried down to the curve and the closing lines."""
        here = [reading for reading in self.readings if reading.x == x]
        points = [point for reading in here for point in (reading.on_closing, reading.on_curve)]
        low = min(points, key=lambda point: point.y)
        high = max(points, key=lambda point: point.y)
        pen.carry(low, shows=shows)
        if pen.mm(low, high) > 0.3:
            pen.line([low, high], FINE, "ordinate", shows=ordinate_shows or here[-1].ordinate)

    def gauge(self, pen: Pen, cut: int, text: str) -> None:
        """Dimension the ordinate at a cut."""
        reading = self.readings[cut]
        with pen.showing(reading.ordinate):
            pen.gauge(reading.on_closing, reading.on_curve, text, RIGHT)
            pen.carry(min(reading.on_closing, reading.on_curve, key=lambda point: point.y))

    def draw_polygon(self, pen: Pen, distance: str, names: Sequence[str] = ()) -> None:
        """The load line with the `names` of its loads, the rays, and the pole `distance` in words."""
        funiculars = self._funiculars
        pole_name = f"O{self._ink.prime}"
        for k, strings in enumerate(self._strings, start=1):
            draw_rays(pen, strings, pole_name + lowered(k) if len(self._strings) > 1 else pole_name)
        for k, bay in enumerate(self.bays):
            self._draw_closing_ray(pen, k, bay.closing)

        # The load line is prolonged to meet any closing ray that passes beyond it.
        reach = self._load_line_extent
        pen.line([(0.0, reach.top), (0.0, reach.bottom)], FINE, "load-line", shows=funiculars.polygon.vertices[-1])
        for strings, first in zip(self._strings, funiculars.first_loads, strict=True):
            draw_load_line(pen, strings, names[first:])
            draw_pole(pen, strings)
        for bay in self.bays:
            if bay.closing.ray:
                pen.dot(bay.closing.division, "closing-ray", 0.7)
        lowest = min((each.pole for each in funiculars.by_span), key=lambda pole: pole.y)
        corner = (self.polygon_extent.left, reach.top)
        pen.dimension(corner, lowest, distance, "below", shows=funiculars.distance)

    def _draw_closing_ray(self, pen: Pen, bay: int, closing: BayClosing) -> None:
        if closing.ray is None:
            return
        pole = closing.ray.start
        with pen.showing(closing.ray):
            pen.line([pole, closing.division], CLOSING, "closing-ray", pair=self._pair(bay))
            if len(self._strings) == 1 and len(self.bays) < 4:
                at, *others = (between(pole, closing.division, share) for share in (0.6, 0.75, 0.45))
                pen.label("∥ closing line", at, UP, Font(2.2), elsewhere=others, gap=0.6, optional=True)
