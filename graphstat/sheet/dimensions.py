"""Dimension lines, set out beyond whatever else the figure holds."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Mark, Stroke, Text, told
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import EXTENSION, FINE, OUTLINE, Font

Side = Literal["above", "below", "left", "right"]
_GAP = 2.2


def ticked(start: XY, end: XY) -> list[Stroke]:
    """A dimension line with an oblique tick at each end."""
    angle = math.atan2(end[1] - start[1], end[0] - start[0]) % math.pi - math.pi / 4
    dx, dy = 1.1 * math.cos(angle), 1.1 * math.sin(angle)
    ticks = [Stroke([(x - dx, y - dy), (x + dx, y + dy)], OUTLINE, "dimension") for x, y in (start, end)]
    return [Stroke([start, end], FINE, "dimension"), *ticks]


@dataclass(frozen=True)
class Dimension:
    """The distance between two points of the paper, to be lettered on one `side` of the figure."""

    start: XY
    end: XY
    text: str
    side: Side
    font: Font
    shows: Shows | None = None

    @property
    def _along(self) -> int:
        """The coordinate that is measured: 0 for x, 1 for y."""
        return 0 if self.side in ("above", "below") else 1

    @property
    def _outward(self) -> int:
        return 1 if self.side in ("below", "right") else -1

    def _point(self, along: float, across: float) -> XY:
        return (across, along) if self._along else (along, across)

    def extensions(self, level: float | None = None) -> Iterator[Stroke]:
        """The lines out to the dimension; with no `level` yet, far enough to keep labels off their way."""
        for point in (self.start, self.end):
            along, across = point[self._along], point[1 - self._along]
            reach = across + 300 * self._outward if level is None else level + self._outward
            if abs(reach - across) > 2.5:
                ends = [self._point(along, across + 1.2 * self._outward), self._point(along, reach)]
                yield Stroke(ends, EXTENSION, "dimension")

    def set_out(self, taken: Sequence[Box]) -> list[Mark]:
        """The marks of the dimension, just beyond those of the `taken` boxes that lie in its way."""
        low, high = sorted((self.start[self._along], self.end[self._along]))
        length = lettering.width(self.text, self.font)
        # Text too long for its line goes beside it.
        middle = (low + high) / 2 if length + 2 < high - low else low - 2 - length / 2
        edge = self._edge(taken, first=min(low, middle - length / 2) - 1, last=high + 1)
        # Below or to the right, the text stands between the line and the figure.
        room_for_text = self.font.size + 0.6 if self._outward > 0 else 0.4
        level = edge + self._outward * (_GAP + room_for_text)
        line = ticked(self._point(low, level), self._point(high, level))
        at = self._point(middle, level - 1.1)
        text = Text(at, self.text, self.font, "dimension", "middle", vertical=self._along == 1)
        return told([*self.extensions(level), *line, text], self.shows)

    def _edge(self, taken: Sequence[Box], first: float, last: float) -> float:
        """How far out the figure reaches on this side, between two places along the dimension."""
        along = self._along
        across = 1 - along
        in_the_way = [box for box in taken if box[along] < last and box[along + 2] > first]
        ends = [self.start[across], self.end[across]]
        if self._outward > 0:
            return max(*ends, *(box[across + 2] for box in in_the_way))
        return min(*ends, *(box[across] for box in in_the_way))
