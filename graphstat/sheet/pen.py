"""The pen that draws one figure: geometry at true scale, arrows and lettering at a fixed size on the paper."""

import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.geometry import Point
from graphstat.sheet.dimensions import Dimension, Side, ticked
from graphstat.sheet.hatching import Hatch, Pattern
from graphstat.sheet.labels import SHORTEST_LEADER, Label, place_labels
from graphstat.sheet.marks import XY, Box, Disc, Mark, Stroke, Text, told
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import BODY, HOLLOW, SMALL, Font, Style, solid

Place = Iterable[float]  # a point of the model: a pair, or a point of a construction

UP = (0.0, 1.0)
DOWN = (0.0, -1.0)
LEFT = (-1.0, 0.0)
RIGHT = (1.0, 0.0)


def unit(way: Place) -> XY:
    dx, dy = way
    length = math.hypot(dx, dy)
    return (dx / length, dy / length) if length else UP


class Pen:
    """Takes model points and directions, with y up. `sx`, `sy` and `ordinate` are model units per design mm.

    Each mark is told what it shows, by the first of these that applies:

    1. the call's own `shows=`;
    2. the innermost `with pen.showing(...)`, or else the figure's `shows`;
    3. the latest of its places, if all of them are points of the record.
    """

    def __init__(self, sx: float, sy: float, ordinate: float = 1.0, *, shows: Shows | None = None) -> None:
        self.sx = sx
        self.sy = sy
        self.ordinate = ordinate
        self.marks: list[Mark] = []
        # By x on the paper: where each line to another figure ends, and what it shows.
        self.carried: dict[float, float] = {}
        self.carried_shows: dict[float, Shows | None] = {}
        self._showing = shows
        self._labels: list[Label] = []
        self._dimensions: list[Dimension] = []
        self._hatches: list[Hatch] = []

    @contextmanager
    def showing(self, shows: Shows) -> Iterator[None]:
        """Whatever is drawn in this block shows the same thing, unless it says otherwise."""
        outer = self._showing
        self._showing = shows
        try:
            yield
        finally:
            self._showing = outer

    def _shown(self, shows: Shows | None, places: Sequence[Place]) -> Shows | None:
        if shows is not None:
            return shows
        if self._showing is not None:
            return self._showing
        points = [place for place in places if isinstance(place, Point)]
        return latest(*points) if points and len(points) == len(places) else None

    def on_paper(self, point: Place) -> XY:
        x, y = point
        return x / self.sx, -y / self.sy

    def step(self, point: Place, way: Place, mm: float) -> XY:
        """The model point that lies `mm` of paper from `point` in the direction `way`."""
        x, y = point
        ux, uy = unit(way)
        return x + ux * mm * self.sx, y + uy * mm * self.sy

    def way(self, dx: float, dy: float) -> XY:
        """A direction of the model as it runs on the paper, with y up. The two differ where heights are enlarged."""
        return dx, dy * self.sx / self.sy

    def mm(self, start: Place, end: Place) -> float:
        return math.dist(self.on_paper(start), self.on_paper(end))

    def line(
        self, points: Iterable[Place], style: Style, role: str, *, pair: str | None = None, shows: Shows | None = None
    ) -> None:
        places = list(points)
        corners = [self.on_paper(place) for place in places]
        self.marks.append(Stroke(corners, style, role, pair=pair, shows=self._shown(shows, places)))

    def shape(self, points: Iterable[Place], style: Style, role: str, *, shows: Shows | None = None) -> None:
        places = list(points)
        corners = [self.on_paper(place) for place in places]
        self.marks.append(Stroke(corners, style, role, closed=True, shows=self._shown(shows, places)))

    def dot(
        self, point: Place, role: str, radius: float = 0.8, style: Style = HOLLOW, *, shows: Shows | None = None
    ) -> None:
        self.marks.append(Disc(self.on_paper(point), radius, style, role, self._shown(shows, [point])))

    def add(self, marks: Iterable[Mark], *, shows: Shows | None = None) -> None:
        """Take marks that are already in paper coordinates."""
        self.marks += told(marks, self._shown(shows, []))

    def arrow(
        self,
        tail: Place,
        tip: Place,
        style: Style,
        role: str,
        *,
        pair: str | None = None,
        reverse: bool = False,
        shows: Shows | None = None,
    ) -> None:
        """The shaft runs the whole way, so that it can be measured; the head shrinks to suit a short one."""
        if reverse:
            tail, tip = tip, tail
        shows = self._shown(shows, [tail, tip])
        self.line([tail, tip], style, role, pair=pair, shows=shows)
        x0, y0 = self.on_paper(tail)
        x1, y1 = self.on_paper(tip)
        length = math.hypot(x1 - x0, y1 - y0)
        if length > 1.5:
            head = min(1.7 + 2.2 * style.width, 0.6 * length)
            self.arrowhead(tip, (x1 - x0, y0 - y1), style, head, shows=shows)

    def arrowhead(self, tip: Place, way: Place, style: Style, length: float, *, shows: Shows | None = None) -> None:
        assert style.stroke is not None
        x, y = self.on_paper(tip)
        ux, uy = unit(way)
        # A heavy shaft would blunt a head that stopped at the tip.
        x, y = x + ux * style.width, y - uy * style.width
        half = 0.2 * length + 0.4 * style.width
        bx, by = x - ux * length, y + uy * length
        corners = [(x, y), (bx + uy * half, by + ux * half), (bx - uy * half, by - ux * half)]
        shows = self._shown(shows, [tip])
        self.marks.append(Stroke(corners, solid(style.stroke), "arrowhead", closed=True, shows=shows))

    def label(
        self,
        text: str,
        at: Place,
        towards: Place = UP,
        font: Font = BODY,
        *,
        elsewhere: Sequence[Place] = (),
        second: tuple[str, Font] | None = None,
        gap: float = 1.0,
        optional: bool = False,
        swing: float = 180.0,
        framed: bool = False,
        role: str = "label",
        shows: Shows | None = None,
    ) -> None:
        """Letter `text` near a point, or near one of the points `elsewhere`, within `swing` degrees of `towards`."""
        ux, uy = unit(towards)
        lines = ((text, font), second) if second else ((text, font),)
        anchors = [self.on_paper(point) for point in (at, *elsewhere)]
        shows = self._shown(shows, [at])
        self._labels.append(Label(lines, anchors, (ux, -uy), gap, optional, swing, role, shows, framed))

    def label_line(
        self,
        text: str,
        places: Sequence[Place],
        towards: Place,
        font: Font,
        *,
        gap: float = 0.1,
        optional: bool = False,
        either_side: bool = True,
        role: str = "label",
    ) -> None:
        """Letter `text` hard by a line, at the first of its `places` that is clear. `towards` is square to it."""
        ux, uy = unit(towards)
        anchors = [self.on_paper(place) for place in places]
        swing = 180.0 if either_side else 0.0
        shows = self._shown(None, places[:1])
        self._labels.append(Label(((text, font),), anchors, (ux, -uy), gap, optional, swing, role, shows, flanks=True))

    def dimension(
        self, start: Place, end: Place, text: str, side: Side, font: Font = BODY, *, shows: Shows | None = None
    ) -> None:
        """Dimension the horizontal or vertical distance between two points, outside the figure."""
        self.chain([start, end], [text], side, font, shows=shows)

    def chain(
        self,
        points: Sequence[Place],
        texts: Sequence[str],
        side: Side,
        font: Font = BODY,
        *,
        shows: Shows | None = None,
    ) -> None:
        """Dimension from each point to the next, in one line. Each later dimension on a side stands farther out."""
        on_paper = [self.on_paper(point) for point in points]
        self._dimensions.append(Dimension(on_paper, texts, side, font, self._shown(shows, points)))

    def call_out(
        self,
        text: str,
        at: Place,
        towards: Place,
        font: Font = SMALL,
        *,
        reach: float = 6.0,
        second: str = "",
        elsewhere: Sequence[Place] = (),
        role: str = "call-out",
    ) -> None:
        """Letter `text` on a leader at least `reach` mm long, whose arrow touches a point or one `elsewhere`."""
        ux, uy = unit(towards)
        lines = ((text, font), (second, font)) if second else ((text, font),)
        anchors = [self.on_paper(point) for point in (at, *elsewhere)]
        shows = self._shown(None, [at])
        gap = max(reach - SHORTEST_LEADER, 0.0)
        self._labels.append(
            Label(lines, anchors, (ux, -uy), gap, optional=False, swing=180.0, role=role, shows=shows, points=True)
        )

    def hatch(self, shape: BaseGeometry, pattern: Pattern) -> None:
        """Fill a shape with a pattern. That waits until the labels have their places, so as to keep clear of them."""
        on_paper = shapely.transform(shape, lambda points: points / (self.sx, -self.sy))
        self._hatches.append(Hatch(on_paper, pattern, len(self.marks), self._showing))

    def gauge(
        self,
        start: Place,
        end: Place,
        text: str,
        towards: Place = RIGHT,
        font: Font = BODY,
        *,
        shows: Shows | None = None,
    ) -> None:
        """Dimension a length where it lies."""
        shows = self._shown(shows, [start, end])
        self.add(ticked(self.on_paper(start), self.on_paper(end)), shows=shows)
        x0, y0 = start
        x1, y1 = end
        middle, *others = [(x0 + share * (x1 - x0), y0 + share * (y1 - y0)) for share in (0.5, 0.3, 0.7)]
        self.label(text, middle, towards, font, elsewhere=others, role="dimension", shows=shows)

    def carry(self, point: Place, *, shows: Shows | None = None) -> None:
        """Join this point by a faint vertical to the like point of the figure above or below, if it has one.

        The vertical shows the later of its two ends.
        """
        x, y = self.on_paper(point)
        x = round(x, 2)
        self.carried[x] = y
        self.carried_shows[x] = self._shown(shows, [point])

    def sketch(self) -> Box:
        """The room the figure is likely to need, without the cost of placing its labels."""
        boxes = [mark.box for mark in self.marks] + [label.first_choice() for label in self._labels]
        self._set_out_dimensions(boxes)
        return Box.around(boxes)

    def finish(self) -> tuple[list[Mark], Box]:
        """All the marks, with the labels and dimensions in their places, and the box that holds them."""
        reserved = [stroke for dimension in self._dimensions for stroke in dimension.extensions()]
        marks = self.marks + place_labels(self._labels, [*self.marks, *reserved])
        boxes = [mark.box for mark in marks]
        return self._set_out_dimensions(boxes) + self._hatched(marks), Box.around(boxes)

    def _hatched(self, marks: list[Mark]) -> list[Mark]:
        """Each hatching goes in where it was asked for, so that whatever was drawn later covers it."""
        lettering = [mark.box for mark in marks if isinstance(mark, Text)] if self._hatches else []
        for hatch in reversed(self._hatches):
            marks[hatch.place : hatch.place] = hatch.marks(lettering)
        return marks

    def _set_out_dimensions(self, boxes: list[Box]) -> list[Mark]:
        """Each dimension stands beyond the `boxes`, and adds its own to them."""
        marks: list[Mark] = []
        for dimension in self._dimensions:
            added = dimension.set_out(boxes)
            boxes += [mark.box for mark in added]
            marks += added
        return marks
