"""Diagrams along a beam, with both sides of every jump lettered."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import with_divides
from graphstat.notation import number
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.style import FINE, INK, LIGHTS, MEDIUM, OUTLINE, REMARK, THIN, TINTS, Font, Style, solid

_ALL_LETTERED, _MOST_LETTERED = 14, 90


def points(x: Array, y: Array) -> list[XY]:
    return list(zip(x.tolist(), y.tolist(), strict=True))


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
        return Box.of([(0.0, 0.0), *points(self.x, self.side * self.values)])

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
            colour, outline = self.colours[negative], points(x, base + self.side * y)
            pen.shape(outline, solid(TINTS[colour]), "tint")
            if outlined:
                pen.line(outline, Style(colour, MEDIUM * 1.2 if len(self.x) < 600 else THIN), "diagram")

    def frame(self, pen: Pen, symbol: str, carried: Sequence[float], *, nil: bool | None = None) -> None:
        """The base line, and the ordinates that are carried down from the figure above."""
        nil = not self.values.any() if nil is None else nil
        pen.line([(0.0, 0.0), (self.x[-1], 0.0)], OUTLINE if nil else FINE, "base-line")
        if symbol:
            pen.label(symbol, (0.0, 0.0), LEFT, Font(2.7, bold=True), gap=7.5, swing=0)
        if nil:
            pen.label("zero throughout", (self.x[-1] / 2, 0.0), UP, REMARK)
        for x in carried:
            pen.carry((x, 0.0))
        for x in self.marked if len(self.marked) < 40 else ():
            if value := float(np.interp(x, self.x, self.values)):
                style = Style(LIGHTS[self.colours[value < 0]], THIN, faint=True)
                pen.line([(x, 0.0), (x, self.side * value)], style, "ordinate")

    def letter(self, pen: Pen, bases: Array | None = None, *, sparing: bool = False) -> None:
        """A level run is lettered once, at its middle. The greatest and the least are never left out.

        If `sparing`, as for a scalloped envelope, a peak near a higher one goes unlettered.
        """
        x, values, size = self.x, self.values, float(np.abs(self.values).max())
        if not size:
            return
        heights = self.side * values + (0.0 if bases is None else bases)
        keys = np.round(np.column_stack([values, heights]) / size, 8).tolist()
        runs = [list(run) for _, run in groupby(range(len(x)), keys.__getitem__)]
        found, marked = [], set(self.marked)
        for run in runs:
            first, last, value = run[0], run[-1], keys[run[0]][0]
            before, beyond = (keys[k][0] if 0 <= k < len(x) else 0.0 for k in (first - 1, last + 1))
            peak = (value - before) * value > 0 and (value - beyond) * value > 0
            # A figure leans away from the jump beside it.
            lean = (first > 0 and x[first - 1] == x[first]) - (last + 1 < len(x) and x[last + 1] == x[last]) * 1.0
            ends = first == 0 or last + 1 == len(x)
            if value and (peak or lean or ends or x[last] > x[first] or x[first] in marked):
                found.append((first, last, 0.0 if x[last] > x[first] or peak else lean, peak))
        found.sort(key=lambda each: (not each[3], -abs(keys[each[0]][0])))
        if sparing:
            near = np.abs(x[:, None] - x) < 0.06 * x[-1]
            found = [
                each
                for each in found
                if abs(values[each[0]]) >= np.abs(values[near[each[0]]]).max() - 1e-8 * size
                or (each[0] + 1 < len(x) and 0 in np.diff(x[max(each[0] - 1, 0) : each[0] + 2]))
            ]
        extremes = {pick(found, key=lambda each: keys[each[0]][0])[0] for pick in (max, min)} if found else set()
        for first, last, lean, _ in [each for k, each in enumerate(found) if k < _MOST_LETTERED or each[0] in extremes]:
            value, (a, b) = float(values[first]), x[[first, last]].tolist()
            at, *others = [(a + k * (b - a), float(heights[first])) for k in ((0.5, 0.25, 0.75) if b > a else (0,))]
            optional = len(found) > _ALL_LETTERED and first not in extremes
            way, font = (lean, float(np.sign(self.side * value))), Font(2.3, self.colours[value < 0])
            pen.label(number(value), at, way, font, elsewhere=others, gap=0.8, optional=optional, role="value")
