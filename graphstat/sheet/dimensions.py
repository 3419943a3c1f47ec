"""Dimension lines, set out beyond whatever else the figure holds."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Literal

from graphstat.sheet import lettering
from graphstat.sheet.marks import XY, Box, Mark, Stroke, Text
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
    start: XY
    end: XY
    text: str
    side: Side
    font: Font
    about: Sequence[XY] = ()

    @property
    def _along(self) -> int:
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
        k, outward = self._along, self._outward
        low, high = sorted((self.start[k], self.end[k]))
        length = lettering.width(self.text, self.font)
        # Text too long for its line goes beside it.
        middle = (low + high) / 2 if length + 2 < high - low else low - 2 - length / 2
        first, last = min(low, middle - length / 2) - 1, high + 1
        edges = [box[1 - k + (2 if outward > 0 else 0)] for box in taken if box[k] < last and box[k + 2] > first]
        edge = outward * max(outward * value for value in (*edges, self.start[1 - k], self.end[1 - k]))
        level = edge + outward * (_GAP + (self.font.size + 0.6 if outward > 0 else 0.4))
        text = Text(self._point(middle, level - 1.1), self.text, self.font, "dimension", "middle", upright=k == 1)
        marks: list[Stroke | Text] = [
            *self.extensions(level),
            *ticked(self._point(low, level), self._point(high, level)),
            text,
        ]
        for mark in marks:
            mark.about = self.about
        return list(marks)
