"""Diagrams along a beam, with both sides of every jump lettered."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import with_divides
from graphstat.notation import number
from graphstat.plates.diagrams import draw_ordinate, name_diagram, say_nil
from graphstat.plates.plane import paired
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import FINE, INK, MEDIUM, OUTLINE, THIN, TINTS, Font, Style, solid

_ALL_LETTERED, _CROWDED = 14, 36


class _Notable(NamedTuple):
    """A value that holds from `start` to `end`. `jump` is -1 just before a jump, and 1 just beyond it."""

    start: float
    end: float
    value: float
    height: float
    peak: bool
    jump: int


def lobes(x: Array, y: Array) -> Iterator[tuple[bool, Array, Array]]:
    """Each stretch of one sign, from the base line and back to it, and whether it is negative."""
    x, y = with_divides(np.concatenate([x[:1], x, x[-1:]]), np.pad(y, 1))
    edges = np.flatnonzero(np.diff(y != 0))
    for first, last in zip(edges[::2].tolist(), edges[1::2].tolist(), strict=True):
        yield bool(y[first + 1] < 0), x[first : last + 2], y[first : last + 2]


@dataclass(frozen=True, eq=False)
class Diagram:
    """`values` at `x`, a jump having two. Positive ones stand above the base line, or below it if `side` is -1.

    Peaks and jumps are lettered, and so are the values at the `marked` places.
    """

    x: Array
    values: Array
    side: float = 1.0
    colours: tuple[str, str] = (INK, INK)
    marked: Collection[float] = ()

    @property
    def extent(self) -> Box:
        return Box.of([(0.0, 0.0), *paired(self.x, self.side * self.values)])

    def figure(
        self,
        name: str,
        title: str,
        rulers: tuple[Ruler, Ruler],
        notes: Sequence[str],
        symbol: str,
        carried: Sequence[float],
    ) -> Figure:
        def draw(pen: Pen) -> None:
            self.fill(pen)
            self.frame(pen, symbol, carried)
            self.letter(pen)

        return Figure(name, title, draw, self.extent, *rulers, notes, beside=True)

    def fill(self, pen: Pen, base: float = 0.0, *, outlined: bool = True) -> None:
        for negative, x, y in lobes(self.x, self.values):
            colour, outline = self.colours[negative], paired(x, base + self.side * y)
            pen.shape(outline, solid(TINTS[colour]), "tint")
            if outlined:
                pen.line(outline, Style(colour, MEDIUM * 1.2 if len(self.x) < 600 else THIN), "diagram")

    def frame(self, pen: Pen, symbol: str, carried: Sequence[float], *, nil: bool | None = None) -> None:
        """The base line, and the ordinates that are carried down from the figure above."""
        nil = not self.values.any() if nil is None else nil
        pen.line([(0.0, 0.0), (self.x[-1], 0.0)], OUTLINE if nil else FINE, "base-line")
        name_diagram(pen, symbol)
        if nil:
            say_nil(pen, (self.x[-1] / 2, 0.0))
        for x in carried:
            pen.carry((x, 0.0))
        for x in self.marked if len(self.marked) < 40 else ():
            if value := float(np.interp(x, self.x, self.values)):
                draw_ordinate(pen, x, self.side * value, self.colours[value < 0])

    def letter(self, pen: Pen, bases: Array | None = None, *, sparing: bool = False) -> None:
        """The greatest and the least are never left out. If `sparing`, or if they are many, others keep apart."""
        if not self.values.any():
            return
        heights = self.side * self.values + (0.0 if bases is None else bases)
        found = sorted(self._notable(heights), key=lambda each: (not each.peak, -abs(each.value)))
        extremes = [pick(found, key=lambda each: each.value) for pick in (max, min)] if found else []
        apart = 12.0 * (sparing or len(found) > _CROWDED)
        lettered: list[XY] = []
        for each in (each for each in dict.fromkeys([*extremes, *found]) if each.jump or each.peak or not sparing):
            shares = (0.5, 0.25, 0.75) if each.end > each.start else (0.0,)
            at, *others = [(each.start + k * (each.end - each.start), each.height) for k in shares]
            if each not in extremes and any(pen.mm(at, other) < apart for other in lettered):
                continue
            lettered.append(at)
            way = (0.0 if each.peak or others else each.jump, float(np.sign(self.side * each.value)))
            font, optional = (
                Font(2.3, self.colours[each.value < 0]),
                len(found) > _ALL_LETTERED and each not in extremes,
            )
            pen.label(number(each.value), at, way, font, elsewhere=others, gap=0.8, optional=optional, role="value")

    def _notable(self, heights: Array) -> Iterator[_Notable]:
        """Peaks, level runs, both sides of every jump, of which an end is one, and the marked places."""
        x, marked = self.x.tolist(), set(self.marked)
        keys = np.round(np.column_stack([self.values, heights]) / np.abs(self.values).max(), 8).tolist()
        for (size, _), run in groupby(range(len(x)), keys.__getitem__):
            first, *rest = run
            last = rest[-1] if rest else first
            before, beyond = (keys[k][0] if 0 <= k < len(x) else 0.0 for k in (first - 1, last + 1))
            peak = (size - before) * size > 0 and (size - beyond) * size > 0
            jump = (first > 0 and x[first - 1] == x[first]) - (last + 1 < len(x) and x[last + 1] == x[last])
            jump = jump or (first == 0) - (last + 1 == len(x))
            if size and (peak or jump or x[last] > x[first] or x[first] in marked):
                yield _Notable(x[first], x[last], float(self.values[first]), float(heights[first]), peak, jump)
