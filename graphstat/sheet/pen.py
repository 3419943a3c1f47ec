"""The pen that draws one figure: geometry at true scale, arrows and lettering at a fixed size on the paper."""

import math
from collections.abc import Iterable, Sequence

from graphstat.sheet.dimensions import Dimension, Side, ticked
from graphstat.sheet.labels import Label, place_labels
from graphstat.sheet.marks import XY, Box, Disc, Mark, Stroke
from graphstat.sheet.style import BODY, HOLLOW, Font, Style, solid

Place = Iterable[float]  # a point of the model: a pair, or a point of a construction
UP, DOWN, LEFT, RIGHT = (0.0, 1.0), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0)


def unit(way: Place) -> XY:
    dx, dy = way
    length = math.hypot(dx, dy)
    return (dx / length, dy / length) if length else UP


class Pen:
    """Takes model points and directions, with y up. `sx`, `sy` and `ordinate` are model units per design mm."""

    def __init__(self, sx: float, sy: float, ordinate: float = 1.0) -> None:
        self.sx, self.sy, self.ordinate = sx, sy, ordinate
        self.marks: list[Mark] = []
        self.carried: dict[float, float] = {}
        self._labels: list[Label] = []
        self._dimensions: list[Dimension] = []

    def on_paper(self, point: Place) -> XY:
        x, y = point
        return x / self.sx, -y / self.sy

    def step(self, point: Place, way: Place, mm: float) -> XY:
        """The model point that lies `mm` of paper from `point` in the direction `way`."""
        (x, y), (ux, uy) = point, unit(way)
        return x + ux * mm * self.sx, y + uy * mm * self.sy

    def mm(self, start: Place, end: Place) -> float:
        return math.dist(self.on_paper(start), self.on_paper(end))

    def line(self, points: Iterable[Place], style: Style, role: str, *, pair: str | None = None) -> None:
        self.marks.append(Stroke([self.on_paper(point) for point in points], style, role, pair=pair))

    def shape(self, points: Iterable[Place], style: Style, role: str) -> None:
        self.marks.append(Stroke([self.on_paper(point) for point in points], style, role, closed=True))

    def dot(self, point: Place, role: str, radius: float = 0.8, style: Style = HOLLOW) -> None:
        self.marks.append(Disc(self.on_paper(point), radius, style, role))

    def arrow(
        self, tail: Place, tip: Place, style: Style, role: str, *, pair: str | None = None, reverse: bool = False
    ) -> None:
        """The shaft runs the whole way, so that it can be measured; the head shrinks to suit a short one."""
        if reverse:
            tail, tip = tip, tail
        self.line([tail, tip], style, role, pair=pair)
        (x0, y0), (x1, y1) = self.on_paper(tail), self.on_paper(tip)
        length = math.hypot(x1 - x0, y1 - y0)
        if length > 1.5:
            self.arrowhead(tip, (x1 - x0, y0 - y1), style, min(1.7 + 2.2 * style.width, 0.6 * length))

    def arrowhead(self, tip: Place, way: Place, style: Style, length: float) -> None:
        assert style.stroke is not None
        (x, y), (ux, uy) = self.on_paper(tip), unit(way)
        # A heavy shaft would blunt a head that stopped at the tip.
        x, y, half = x + ux * style.width, y - uy * style.width, 0.2 * length + 0.4 * style.width
        bx, by = x - ux * length, y + uy * length
        corners = [(x, y), (bx + uy * half, by + ux * half), (bx - uy * half, by - ux * half)]
        self.marks.append(Stroke(corners, solid(style.stroke), "arrowhead", closed=True))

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
        role: str = "label",
    ) -> None:
        """Letter `text` near a point, or near one of the points `elsewhere`, within `swing` degrees of `towards`."""
        (x, y), (ux, uy) = at, unit(towards)
        lines = ((text, font), second) if second else ((text, font),)
        anchors = [self.on_paper(point) for point in ((x, y), *elsewhere)]
        self._labels.append(Label(lines, anchors, (ux, -uy), gap, optional, swing, role, [(x, y)]))

    def dimension(self, start: Place, end: Place, text: str, side: Side, font: Font = BODY) -> None:
        """Dimension the horizontal or vertical distance between two points, outside the figure."""
        ends = [(x, y) for x, y in (start, end)]
        self._dimensions.append(Dimension(self.on_paper(ends[0]), self.on_paper(ends[1]), text, side, font, ends))

    def gauge(self, start: Place, end: Place, text: str, towards: Place = RIGHT, font: Font = BODY) -> None:
        """Dimension a length where it lies."""
        (x0, y0), (x1, y1) = start, end
        self.marks += ticked(self.on_paper(start), self.on_paper(end))
        middle, *others = [(x0 + k * (x1 - x0), y0 + k * (y1 - y0)) for k in (0.5, 0.3, 0.7)]
        self.label(text, middle, towards, font, elsewhere=others, role="dimension")

    def carry(self, point: Place) -> None:
        """Join this point by a faint upright to the like point of the figure above or below, if it has one."""
        x, y = self.on_paper(point)
        self.carried[round(x, 2)] = y

    def sketch(self) -> Box:
        """The room the figure is likely to need, without the cost of placing its labels."""
        boxes = [mark.box for mark in self.marks] + [label.first_choice() for label in self._labels]
        self._set_out_dimensions(boxes)
        return Box.around(boxes)

    def finish(self) -> tuple[list[Mark], Box]:
        reserved = [stroke for dimension in self._dimensions for stroke in dimension.extensions()]
        marks = self.marks + place_labels(self._labels, [*self.marks, *reserved])
        boxes = [mark.box for mark in marks]
        return self._set_out_dimensions(boxes) + marks, Box.around(boxes)

    def _set_out_dimensions(self, boxes: list[Box]) -> list[Mark]:
        marks: list[Mark] = []
        for dimension in self._dimensions:
            added = dimension.set_out(boxes)
            boxes += [mark.box for mark in added]
            marks += added
        return marks
