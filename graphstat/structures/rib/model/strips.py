"""Distributed loads cut into strips, each replaced by its resultant."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.structures.rib.model import Rib


@dataclass(frozen=True, slots=True)
class RibLoadPiece:
    """A load as it is drawn: the resultant of the strip from `start` to `end`, or a point load, with no width."""

    load: PointLoad
    start: float
    end: float

    @property
    def is_strip(self) -> bool:
        return self.end > self.start


def _gathered(loads: Iterable[PointLoad]) -> list[PointLoad]:
    """Forces at one place and in one direction are one side of the force polygon."""
    alike: dict[tuple[float, ...], list[PointLoad]] = {}
    for k, load in enumerate(loads):
        key = (k,) if load.m else (load.position, round(math.atan2(load.fy, load.fx), 12))
        alike.setdefault(key, []).append(load)
    return [
        same[0]
        if len(same) == 1
        else replace(
            same[0],
            fx=math.fsum(p.fx for p in same),
            fy=math.fsum(p.fy for p in same),
            name=next((p.name for p in same if p.name), ""),
        )
        for same in alike.values()
    ]


class Strips:
    """The loads of a case in order from A to B, with strips cut at `bounds` and at every load, break and hinge."""

    def __init__(self, rib: Rib, case: Case, bounds: Iterable[float]) -> None:
        self._rib, self._case = rib, case
        pieces = [RibLoadPiece(load, load.position, load.position) for load in _gathered(case.loads)]
        if case.distributed:
            breaks = case.breaks(rib)
            self._running = RunningIntegral(self._density, distinct(rib.knots, breaks))
            cuts = distinct([0.0, 1.0], bounds, breaks, [load.position for load in case.loads])
            strips = self.between(cuts[:-1], cuts[1:])
            sizes = [abs(p.load.fx) + abs(p.load.fy) + abs(p.load.m) / rib.axis.size for p in strips]
            least = 1e-14 * sum(sizes)
            pieces += [strip for strip, size in zip(strips, sizes, strict=True) if size > least]
        # Loads at one place are put in an order of their own, so that the order typed changes nothing.
        self.pieces = sorted(pieces, key=lambda p: (p.start + p.end, p.load.fy, p.load.fx, p.load.m))
        self._middles = np.array([(piece.start + piece.end) / 2 for piece in self.pieces])
        self._ends = np.maximum.accumulate([piece.end for piece in self.pieces]) if pieces else np.empty(0)

    @property
    def loads(self) -> list[PointLoad]:
        return [piece.load for piece in self.pieces]

    def passed(self, position: float, *, after: bool) -> int:
        """How many pieces lie wholly before a cut. A point load at the cut counts only if the cut is `after` it."""
        count = int(np.searchsorted(self._ends, position + SAME_PLACE))
        return count if after else min(count, int(np.searchsorted(self._middles, position - SAME_PLACE / 2)))

    def remainders(self, positions: list[float], counts: list[int]) -> list[PointLoad | None]:
        """For each cut that falls inside a strip, the resultant of the part of that strip before the cut."""
        inside = [
            index
            for index, (position, count) in enumerate(zip(positions, counts, strict=True))
            if count < len(self.pieces) and self.pieces[count].start < position - SAME_PLACE
        ]
        found: list[PointLoad | None] = [None] * len(positions)
        if inside:
            starts = np.array([self.pieces[counts[index]].start for index in inside])
            for index, part in zip(inside, self.between(starts, np.array(positions)[inside]), strict=True):
                found[index] = part.load
        return found

    def between(self, starts: Array, ends: Array) -> list[RibLoadPiece]:
        """The resultant of each strip, placed where its line of action crosses the axis."""
        fx, fy, moment = (self._running(ends) - self._running(starts)).T

        def about(positions: Array) -> Array:
            x, y = self._rib.axis.points(positions).T
            result: Array = moment - x * fy + y * fx
            return result

        low, high = starts, ends
        at_low, at_high = about(low), about(high)
        crosses = at_low * at_high < 0
        for _ in range(6):
            share = np.divide(at_low, at_low - at_high, out=np.full_like(low, 0.5), where=crosses & (at_low != at_high))
            places = low + share * (high - low)
            left = about(places)
            keep_low = crosses & (left * at_low <= 0)
            keep_high = crosses & ~keep_low
            low, at_low = np.where(keep_high, places, low), np.where(keep_high, left, at_low)
            high, at_high = np.where(keep_low, places, high), np.where(keep_low, left, at_high)
        # Step the rest of the way on to the line of action; a resultant that is far from its strip keeps a couple.
        crosses |= np.abs(left) < 0.05 * self._rib.axis.size * np.hypot(fx, fy)
        step = np.divide(left, fx**2 + fy**2, out=np.zeros_like(left), where=crosses)
        x, y = self._rib.axis.points(places).T
        rows = np.column_stack([x + step * fy, y - step * fx, fx, fy, np.where(crosses, 0.0, left), places])
        bounds = zip(rows.tolist(), starts.tolist(), ends.tolist(), strict=True)
        return [RibLoadPiece(PointLoad(*row), start, end) for row, start, end in bounds]

    def _density(self, positions: Array) -> Array:
        qx, qy = self._case.intensities(self._rib, positions).T
        x, y = self._rib.axis.points(positions).T
        return np.column_stack([qx, qy, x * qy - y * qx + self._case.couples(self._rib, positions)])
