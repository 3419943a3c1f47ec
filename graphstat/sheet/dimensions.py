"""Dimension lines, set out beyond whatever else the figure holds."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Mark, Stroke, Text, told
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import EXTENSION, FINE, OUTLINE, Font

Side = Literal["above", "below", "left", "right"]
_GAP = 2.2


def measured_along(side: Side) -> int:
    """The coordinate that a dimension on this side measures: 0 for x, and 1 for y."""
    return 0 if side in ("above", "below") else 1


def ticked(*points: XY) -> list[Stroke]:
    """A dimension line with an oblique tick at each of its points."""
    start, end = points[0], points[-1]
    angle = math.atan2(end[1] - start[1], end[0] - start[0]) % math.pi - math.pi / 4
    dx, dy = 1.1 * math.cos(angle), 1.1 * math.sin(angle)
    ticks = [Stroke([(x - dx, y - dy), (x + dx, y + dy)], OUTLINE, "dimension") for x, y in points]
    return [Stroke([start, end], FINE, "dimension"), *ticks]


class _Figures(NamedTuple):
    """The lettering of one length: where it lies along the dimension, and how many lines out from its usual place."""

    text: str
    first: float
    last: float
    tier: int = 0

    def crowds(self, other: "_Figures") -> bool:
        return self.tier == other.tier and self.first < other.last + 1.2 and other.first < self.last + 1.2


@dataclass(frozen=True)
class Dimension:
    """The distance from each of some points of the paper to the next, lettered in one line on a `side` of a figure."""

    points: Sequence[XY]
    texts: Sequence[str]
    side: Side
    font: Font
    shows: Shows | None = None

    @property
    def _along(self) -> int:
        """The coordinate that is measured: 0 for x, 1 for y."""
        return measured_along(self.side)

    @property
    def _outward(self) -> int:
        return 1 if self.side in ("below", "right") else -1

    def _point(self, along: float, across: float) -> XY:
        return (across, along) if self._along else (along, across)

    def extensions(self, level: float | None = None) -> Iterator[Stroke]:
        """The lines out to the dimension; with no `level` yet, far enough to keep labels off their way."""
        for point in self.points:
            along, across = point[self._along], point[1 - self._along]
            reach = across + 300 * self._outward if level is None else level + self._outward
            if abs(reach - across) > 2.5:
                ends = [self._point(along, across + 1.2 * self._outward), self._point(along, reach)]
                yield Stroke(ends, EXTENSION, "dimension")

    def set_out(self, taken: Sequence[Box]) -> list[Mark]:
        """The marks of the dimension, just beyond those of the `taken` boxes that lie in its way."""
        stations = [point[self._along] for point in self.points]
        placed = self._placed(stations)
        first = min(*stations, *(figures.first for figures in placed))
        last = max(*stations, *(figures.last for figures in placed))
        # Below or to the right, the text stands between the line and the figure.
        room_for_text = self.font.size + 0.6 if self._outward > 0 else 0.4
        level = self._edge(taken, first=first - 1, last=last + 1) + self._outward * (_GAP + room_for_text)
        line = ticked(*(self._point(station, level) for station in sorted(stations)))
        texts = [self._written(figures, level) for figures in placed]
        return told([*self.extensions(level), *line, *texts], self.shows)

    def _placed(self, stations: Sequence[float]) -> list[_Figures]:
        """Text too long for its line goes beyond the end of the chain or, in the midst of it, a line farther out."""
        placed = []
        cramped = []
        for ends, text in zip(pairwise(stations), self.texts, strict=True):
            low, high = sorted(ends)
            length = lettering.width(text, self.font)
            centred = _Figures(text, (low + high - length) / 2, (low + high + length) / 2)
            if length + 2 < high - low:
                placed.append(centred)
            elif low == min(stations):
                placed.append(_Figures(text, low - 2 - length, low - 2))
            elif high == max(stations):
                placed.append(_Figures(text, high + 2, high + 2 + length))
            else:
                cramped.append(centred._replace(tier=1))
        for figures in cramped:
            while any(figures.crowds(other) for other in placed):
                figures = figures._replace(tier=figures.tier + 1)
            placed.append(figures)
        return placed

    def _written(self, figures: _Figures, level: float) -> Text:
        baseline = level - 1.1 + self._outward * figures.tier * (self.font.size + 0.6)
        if figures.tier and self._outward > 0:
            baseline += 1.6  # past the ticks
        at = self._point((figures.first + figures.last) / 2, baseline)
        return Text(at, figures.text, self.font, "dimension", "middle", vertical=self._along == 1)

    def _edge(self, taken: Sequence[Box], first: float, last: float) -> float:
        """How far out the figure reaches on this side, between two places along the dimension."""
        along = self._along
        across = 1 - along
        in_the_way = [box for box in taken if box[along] < last and box[along + 2] > first]
        ends = [point[across] for point in self.points]
        if self._outward > 0:
            return max(*ends, *(box[across + 2] for box in in_the_way))
        return min(*ends, *(box[across] for box in in_the_way))
