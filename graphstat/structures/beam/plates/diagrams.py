"""Diagrams along a beam, with both sides of every jump lettered."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from graphstat.claims import result
from graphstat.model.problem import MomentSide
from graphstat.model.quadrature import Array
from graphstat.notation import legible
from graphstat.plates.diagrams import draw_ordinate, lobes, name_diagram, say_nil
from graphstat.plates.plane import paired
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import FINE, INK, MEDIUM, OUTLINE, THIN, TINTS, Font, Style, solid

ABOVE = 1.0
BELOW = -1.0
_ALL_LETTERED = 14
_CROWDED = 36
_MOST_ORDINATES = 40


# For `[sheet] moments`: where sagging is plotted, and what the figure says of that.
MOMENT_SIDES: dict[MomentSide, tuple[float, str]] = {
    "tension-side": (BELOW, "On the tension side."),
    "positive-up": (ABOVE, "Sagging is positive, and above the line."),
}


class _NotableValue(NamedTuple):
    """A value that holds from `start` to `end`. `jump` is -1 just before a jump, and 1 just beyond it."""

    start: float
    end: float
    value: float
    height: float
    peak: bool
    jump: int


@dataclass(frozen=True, eq=False)
class BeamDiagram:
    """`values` at `x`, a jump having two.

    side: where positive values stand, ABOVE or BELOW the base line.
    colour: of positive values, and of negative ones unless there is a `negative_colour`.
    marked: the x at which values are lettered, besides peaks and jumps.
    symbol: the letter at the left end.
    carried: the x of each vertical from the figure above.
    size: that of the unit in which the values are plotted and lettered, if it is not the problem's own.
    """

    x: Array
    values: Array
    side: float = ABOVE
    colour: str = INK
    negative_colour: str | None = None
    marked: Collection[float] = ()
    symbol: str = ""
    carried: Sequence[float] = ()
    size: float = 1.0

    @property
    def _heights(self) -> Array:
        return self.side * self.values / self.size

    @property
    def extent(self) -> Box:
        return Box.of([(0.0, 0.0), *paired(self.x, self._heights)])

    def _colour(self, *, negative: bool) -> str:
        return self.negative_colour if negative and self.negative_colour else self.colour

    def draw(self, pen: Pen) -> None:
        self.fill(pen)
        self.frame(pen)
        self.letter(pen)

    def fill(self, pen: Pen, base: float = 0.0, *, outlined: bool = True) -> None:
        width = MEDIUM * 1.2 if len(self.x) < 600 else THIN
        for lobe in lobes(self.x, self.values):
            colour = self._colour(negative=lobe.negative)
            outline = paired(lobe.x, base + self.side * lobe.y / self.size)
            pen.shape(outline, solid(TINTS[colour]), "tint")
            if outlined:
                pen.line(outline, Style(colour, width), "diagram")

    def frame(self, pen: Pen, *, nil: bool | None = None) -> None:
        """The base line and the ordinates. `nil` says whether the whole figure is empty."""
        if nil is None:
            nil = not self.values.any()
        length = self.x[-1]
        pen.line([(0.0, 0.0), (length, 0.0)], OUTLINE if nil else FINE, "base-line")
        name_diagram(pen, self.symbol)
        if nil:
            say_nil(pen, (length / 2, 0.0))
        for x in self.carried:
            pen.carry((x, 0.0))
        if len(self.marked) < _MOST_ORDINATES:
            for x in self.marked:
                if value := float(np.interp(x, self.x, self.values)):
                    draw_ordinate(pen, x, self.side * value / self.size, self._colour(negative=value < 0))

    def letter(self, pen: Pen, bases: Array | float = 0.0, *, sparing: bool = False) -> None:
        """The greatest and the least are never left out. If `sparing`, or if they are many, others keep apart."""
        if not self.values.any():
            return
        notable = self._notable(heights=self._heights + bases)
        found = sorted(notable, key=lambda each: (not each.peak, -abs(each.value)))
        if not found:
            return
        extremes = [max(found, key=lambda each: each.value), min(found, key=lambda each: each.value)]
        apart = 12.0 if sparing or len(found) > _CROWDED else 0.0

        lettered: list[XY] = []
        for each in dict.fromkeys([*extremes, *found]):
            if sparing and not each.jump and not each.peak:
                continue
            places = _places(each)
            if each not in extremes and any(pen.mm(places[0], other) < apart for other in lettered):
                continue
            lettered.append(places[0])
            optional = len(found) > _ALL_LETTERED and each not in extremes
            self._letter_value(pen, each, places, optional=optional)

    def _letter_value(self, pen: Pen, notable: _NotableValue, places: Sequence[XY], *, optional: bool) -> None:
        """Away from the base line and, at a jump, on its own side."""
        at, *others = places
        sideways = 0.0 if notable.peak or others else notable.jump
        way = (sideways, float(np.sign(self.side * notable.value)))
        font = Font(2.3, self._colour(negative=notable.value < 0))
        text = result(notable.value, size=self.size)
        pen.label(text, at, way, font, elsewhere=others, gap=0.8, optional=optional, role="value")

    def _notable(self, heights: Array) -> Iterator[_NotableValue]:
        """Peaks, horizontal runs, both sides of every jump, and the marked places."""
        x = self.x.tolist()
        marked = set(self.marked)
        # Rounded, so that values which differ only by rounding errors make one run.
        largest = np.abs(self.values).max()
        sizes = np.round(self.values / largest, 8).tolist()
        levels = np.round(heights / largest, 8).tolist()
        for (size, _), group in groupby(range(len(x)), lambda k: (sizes[k], levels[k])):
            if not legible(size, beside=1.0):
                continue
            run = list(group)
            first = run[0]
            last = run[-1]
            before = sizes[first - 1] if first > 0 else 0.0
            beyond = sizes[last + 1] if last + 1 < len(x) else 0.0
            peak = (size - before) * size > 0 and (size - beyond) * size > 0
            jump = _side_of_jump(x, first, last)
            if peak or jump or x[last] > x[first] or x[first] in marked:
                value = float(self.values[first])
                yield _NotableValue(x[first], x[last], value, float(heights[first]), peak, jump)


def _places(notable: _NotableValue) -> list[XY]:
    """Where a value may be lettered, best first."""
    if notable.end == notable.start:
        return [(notable.start, notable.height)]
    width = notable.end - notable.start
    return [(notable.start + share * width, notable.height) for share in (0.5, 0.25, 0.75)]


def _side_of_jump(x: Sequence[float], first: int, last: int) -> int:
    """1 if a run of values follows a jump, -1 if it leads to one, and 0 if both or neither.

    An end of the beam counts as a jump, if no other decides.
    """
    at_start = first == 0
    at_end = last + 1 == len(x)
    follows = not at_start and x[first - 1] == x[first]
    leads = not at_end and x[last + 1] == x[last]
    if follows != leads:
        return 1 if follows else -1
    if at_start != at_end:
        return 1 if at_start else -1
    return 0
