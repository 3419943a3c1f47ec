"""Diagrams of a quantity along a rib: over the span, or standing on the axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array
from graphstat.notation import number
from graphstat.plates.diagrams import draw_ordinate, name_diagram, say_nil
from graphstat.plates.plane import pairs
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import FINE, INK, MEDIUM, OUTLINE, THIN, TINTS, Font, Style, solid
from graphstat.structures.rib.plates.ring import Ring

_MOST_PEAKS = 6


@dataclass(frozen=True, eq=False)
class Diagram:
    """`values` at `positions`, a jump having two. Positive ones stand outside the rib, or inside if `side` is -1."""

    name: str
    title: str
    positions: Array
    after: NDArray[np.bool_]
    values: Array
    side: float = 1.0
    colours: tuple[str, str] = (INK, INK)
    notes: Sequence[str] = ()
    symbol: str = ""
    second: Array | None = None  # the other side of an envelope

    def figure(self, ring: Ring, ruler: Ruler, ordinates: Ruler, *, standing: bool = False) -> Figure:
        peak = max(float(np.abs(each.values).max()) for each in self._curves)
        if standing:
            return Figure(
                self.name,
                self.title,
                lambda pen: self._stand(pen, ring),
                Box.of(ring.axis),
                ruler,
                ordinates,
                self.notes,
                peak,
            )
        extent = Box.of([(0, 0), *(point for each in self._curves for point in pairs(each.over_span(ring)))])
        return Figure(self.name, self.title, lambda pen: self.lay(pen, ring), extent, ruler, ordinates, self.notes)

    @property
    def _curves(self) -> list["Diagram"]:
        return (
            [self]
            if self.second is None
            else [replace(self, second=None), replace(self, values=self.second, second=None)]
        )

    def over_span(self, ring: Ring) -> Array:
        return np.column_stack([ring.rib.axis.points(self.positions)[:, 0], self.side * self.values])

    def lay(self, pen: Pen, ring: Ring, *, peaks: bool = True) -> None:
        self._draw(
            pen, self.over_span(ring) * [1, 0], np.tile([0.0, self.side], (len(self.values), 1)), 1.0, peaks=peaks
        )
        name_diagram(pen, self.symbol)
        pen.line([(0, 0), (ring.end[0], 0)], OUTLINE if not self.values.any() else FINE, "base-line")
        for position in ring.rib.stations.values():
            if self.positions[0] <= position <= self.positions[-1] and len(ring.rib.stations) < 30:
                x = ring.rib.axis.point(position)[0]
                pen.carry((x, 0))
                y = self.side * float(np.interp(position, self.positions, self.values))
                draw_ordinate(pen, x, y, self.colours[int(y * self.side < 0)])
        for position in (0.0, ring.stop):
            pen.carry((ring.rib.axis.point(position)[0], 0))

    def _stand(self, pen: Pen, ring: Ring) -> None:
        axis = ring.rib.axis
        tangents = np.where(
            self.after[:, None], axis.tangents(self.positions, after=True), axis.tangents(self.positions)
        )
        bases, ways = axis.points(self.positions), self.side * tangents[:, ::-1] * [-1, 1]
        self._draw(pen, bases, ways, pen.sx / pen.ordinate, peaks=True)
        pen.line(ring.axis, Style(INK, 0.5), "axis")
        for position in ring.rib.stations.values() if self.second is not None else ():
            pen.carry(axis.point(position))

    def _draw(self, pen: Pen, bases: Array, ways: Array, times: float, *, peaks: bool) -> None:
        curves = [(each, bases + ways * (each.values * times)[:, None]) for each in self._curves if each.values.any()]
        if not curves:
            say_nil(pen, bases[len(bases) // 2].tolist())
        lobes = [
            (self.colours[sign < 0], base, tip)
            for each, tips in curves
            for sign, base, tip in each._lobes(bases, ways, tips)
        ]
        for colour, base, tip in lobes:
            pen.shape(pairs(np.vstack([tip, base[::-1]])), solid(TINTS[colour]), "tint")
        for colour, base, tip in lobes:
            pen.line(
                pairs(np.vstack([base[0], tip, base[-1]])),
                Style(colour, MEDIUM * 1.2 if len(bases) < 300 else THIN),
                "diagram",
            )
        for each, tips in curves if peaks else ():
            for rank, k in enumerate(each._peaks()):
                value = float(each.values[k])
                font, way = Font(2.3, self.colours[value < 0]), (ways[k] * np.sign(value)).tolist()
                pen.label(
                    number(value),
                    tips[k].tolist(),
                    way,
                    font,
                    gap=0.8,
                    optional=rank > 1 or (rank > 0 and len(curves) > 1),
                    role="value",
                )

    def _lobes(self, bases: Array, ways: Array, tips: Array) -> Iterator[tuple[float, Array, Array]]:
        """Stretches of one sign, each carried on to the base line, and broken at the corners of the rib."""
        signs = np.sign(self.values)
        corner = np.sum(ways[:-1] * ways[1:], axis=1) < 0.9
        cuts = [0, *(np.flatnonzero((signs[:-1] != signs[1:]) | corner) + 1).tolist(), len(signs)]

        def zero(k: int, other: int) -> Array:
            if not 0 <= other < len(signs) or corner[min(k, other)]:
                return np.empty((0, 2))
            share = self.values[k] / (self.values[k] - self.values[other])
            return np.array([bases[k] + share * (bases[other] - bases[k])])

        for first, end in pairwise(cuts):
            if signs[first]:
                before, beyond = zero(first, first - 1), zero(end - 1, end)
                base, tip = (np.vstack([before, line[first:end], beyond]) for line in (bases, tips))
                yield float(signs[first]), base, tip

    def _peaks(self) -> list[int]:
        """The greatest and the least, then other peaks that stand clear of them."""
        sizes = np.round(np.abs(self.values) / np.abs(self.values).max(), 7)
        signed, padded = sizes * np.sign(self.values), np.pad(sizes, 1)
        turns = np.pad(signed, 1)
        tops = (signed >= np.maximum(turns[:-2], turns[2:])) & (signed > 0) | (
            signed <= np.minimum(turns[:-2], turns[2:])
        ) & (signed < 0)
        dips = (sizes <= np.minimum(padded[:-2], padded[2:])) & (sizes == sizes.min())
        found: list[int] = []
        for k in [
            _middle(signed == signed.max()),
            _middle(signed == signed.min()),
            *sorted(np.flatnonzero(tops | dips).tolist(), key=lambda k: -sizes[k]),
        ]:
            near = any(
                abs(self.positions[k] - self.positions[j]) < 0.12
                and signed[k] * signed[j] > 0
                and abs(sizes[k] - sizes[j]) < 0.3
                for j in found
            )
            level = any(np.ptp(signed[min(j, k) : max(j, k) + 1]) == 0 for j in found)
            if sizes[k] > 0.04 and not near and not level:
                found.append(k)
        return found[:_MOST_PEAKS]


def _middle(chosen: NDArray[np.bool_]) -> int:
    """The middle of the first run of chosen places."""
    first = int(np.argmax(chosen))
    return first + (int(np.argmin(np.append(chosen[first:], False))) - 1) // 2
