"""Dimensions as a working drawing letters them: in feet and inches, in metres, or in millimetres."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import SupportsFloat

from graphstat.claims import ASSUMED, result, set_out
from graphstat.model.problem import Units
from graphstat.model.units import IMPERIAL, LENGTHS
from graphstat.notation import feet_and_inches, inches, marked, number
from graphstat.plates.assumptions import is_assumed
from graphstat.sheet.dimensions import Side, measured_along
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, Place

_LEAST_RUN = 3  # so many equal lengths in a chain are lettered as one


@dataclass(frozen=True)
class Dimensioner:
    """Letters the sizes that the file gives, and those that merely follow from them.

    assumed: the file's `[sheet] assumed`. A size that follows from one of those `keys` is starred.
    fine: a detail, which is dimensioned in millimetres if it is metric.
    """

    units: Units
    assumed: Sequence[str] = ()
    fine: bool = False

    @property
    def _is_imperial(self) -> bool:
        return self.units.length in IMPERIAL

    @property
    def _metric_unit(self) -> str:
        return "mm" if self.fine else "m"

    @property
    def notes(self) -> list[str]:
        """For the figure's caption, since a metric dimension is lettered without its unit."""
        return [] if self._is_imperial else [f"Dimensions in {self._metric_unit}."]

    def figures(self, length: SupportsFloat, *keys: str) -> str:
        """For a dimension line: 16′-6″, 5.25 or 450."""
        return self._starred(set_out(self._numeral(abs(float(length)))), keys)

    def words(self, length: SupportsFloat, *keys: str) -> str:
        """For a sentence or a leader, with its unit: 16′-6″, 5.25 m or 450 mm."""
        unit = "" if self._is_imperial else self._metric_unit
        return self._starred(set_out(self._numeral(abs(float(length))), unit), keys)

    def small(self, length: SupportsFloat, *keys: str) -> str:
        """The size of a bar, a plate or a pitch, which is never given in feet or metres: 33″ or 450 mm."""
        unit = "" if self._is_imperial else "mm"
        return self._starred(set_out(self._small_numeral(length), unit), keys)

    def small_figures(self, length: SupportsFloat, *keys: str) -> str:
        """The same, where millimetres are understood: 33″ or 450."""
        return self._starred(set_out(self._small_numeral(length)), keys)

    def level(self, level: SupportsFloat, *keys: str) -> str:
        """A level in the user's coordinates, in feet or metres: +1450.00 or −2.500."""
        unit, decimals = ("ft", 2) if self._is_imperial else ("m", 3)
        height = round(self._in(float(level), unit), decimals)
        sign = "−" if height < 0 else "+"
        return self._starred(set_out(marked(f"{sign}{abs(height):.{decimals}f}")), keys)

    def between(self, pen: Pen, start: Place, end: Place, side: Side, *keys: str, name: str = "") -> None:
        """Dimension the horizontal or the vertical distance between two points, outside the figure."""
        along = measured_along(side)
        length = tuple(end)[along] - tuple(start)[along]
        pen.dimension(start, end, f"{name} {self.figures(length, *keys)}".strip(), side)

    def chain(self, pen: Pen, points: Sequence[Place], side: Side, *keys: str) -> None:
        """Dimension from each point to the next, in one line. A run of equal lengths reads "15 at 16′-6″"."""
        along = measured_along(side)
        stations = _distinct([(x, y) for x, y in points], along)
        ends = stations[:1]
        texts = []
        for run in _runs(stations, along):
            ends.append(run[-1])
            words = self.figures(run[1][along] - run[0][along], *keys)
            texts.append(words if len(run) == 2 else f"{set_out(str(len(run) - 1))} at {words}")
        if texts:
            pen.chain(ends, texts, side)

    def _in(self, length: float, unit: str) -> float:
        return length * LENGTHS[self.units.length] / LENGTHS[unit]

    def _numeral(self, length: float) -> str:
        if self._is_imperial:
            return feet_and_inches(self._in(length, "in"))
        return _trimmed(self._in(length, self._metric_unit), decimals=1 if self.fine else 3)

    def _small_numeral(self, length: SupportsFloat) -> str:
        size = abs(float(length))
        if self._is_imperial:
            return inches(self._in(size, "in"))
        return _trimmed(self._in(size, "mm"), decimals=1)

    def _starred(self, words: str, keys: Sequence[str]) -> str:
        return words + ASSUMED if is_assumed(self.assumed, *keys) else words


def fine_length(length: SupportsFloat, units: Units) -> str:
    """A small length that is a result, in inches or millimetres."""
    unit, size = units.fine
    return result(length, unit, size=size, signed=False)


def _trimmed(value: float, *, decimals: int) -> str:
    """Without commas, which would be taken for a decimal mark, and without a fraction that is lost beside the rest."""
    rounded = round(value + 1e-9, 0 if value >= 100 and decimals == 1 else decimals)
    return number(rounded or value, figures=9 if rounded else 2, grouped=False)


def _distinct(points: list[XY], along: int) -> list[XY]:
    ordered = sorted(points, key=lambda point: point[along])
    least = 1e-9 * (ordered[-1][along] - ordered[0][along])
    return ordered[:1] + [point for before, point in pairwise(ordered) if point[along] - before[along] > least]


def _runs(stations: list[XY], along: int) -> Iterator[list[XY]]:
    """The stations of each length in turn, or of each run of equal lengths."""
    lengths = [end[along] - start[along] for start, end in pairwise(stations)]
    first = 0
    while first < len(lengths):
        last = first + 1
        while last < len(lengths) and math.isclose(lengths[last], lengths[first], rel_tol=1e-6):
            last += 1
        if last - first < _LEAST_RUN:
            last = first + 1
        yield stations[first : last + 1]
        first = last
