"""Distributed loads cut into strips, each replaced by its resultant."""

import math
from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, PointLoad, as_one
from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.structures.rib.model import Rib


@dataclass(frozen=True, slots=True)
class RibLoadPiece:
    """A load as it is drawn: the resultant of the strip from `start` to `end`, or a point load, with no width.

    Point loads at one place act as one, which is the sum of those `given` there.
    """

    load: PointLoad
    start: float
    end: float
    given: tuple[PointLoad, ...] = ()

    @property
    def is_strip(self) -> bool:
        return self.end > self.start


def _by_place(loads: Iterable[PointLoad]) -> list[list[PointLoad]]:
    """The loads at each place, from A. They have an order of their own, so that the order typed changes nothing."""
    places: list[list[PointLoad]] = []
    for load in sorted(loads, key=lambda load: (load.position, load.fy, load.fx, load.m, load.name)):
        if places and load.position - places[-1][0].position < SAME_PLACE / 4:
            places[-1].append(load)
        else:
            places.append([load])
    return places


def _one_piece(loads: list[PointLoad]) -> RibLoadPiece:
    """One side of the force polygon: no string lies between two loads at one place, as no part of the rib does."""
    alike: dict[float | None, list[PointLoad]] = {}
    for load in loads:
        direction = round(math.atan2(load.fy, load.fx), 12) if load.fx or load.fy else None
        alike.setdefault(direction, []).append(load)
    total = as_one(loads)
    return RibLoadPiece(total, total.position, total.position, given=tuple(map(as_one, alike.values())))


def _order_from_a(piece: RibLoadPiece) -> float:
    return piece.start + piece.end


def _false_position(
    function: Callable[[Array], Array], low: Array, high: Array
) -> tuple[Array, Array, NDArray[np.bool_]]:
    """Close in on a zero between each `low` and `high`, or take the middle where the sign does not change.

    Gives the places, the values that remain there, and whether the sign changes.
    """
    at_low, at_high = function(low), function(high)
    crosses = at_low * at_high < 0
    for _ in range(6):
        sloping = crosses & (at_low != at_high)
        share = np.divide(at_low, at_low - at_high, out=np.full_like(low, 0.5), where=sloping)
        places = low + share * (high - low)
        values = function(places)
        lower_high = crosses & (values * at_low <= 0)
        raise_low = crosses & ~lower_high
        low = np.where(raise_low, places, low)
        at_low = np.where(raise_low, values, at_low)
        high = np.where(lower_high, places, high)
        at_high = np.where(lower_high, values, at_high)
    return places, values, crosses


class Strips:
    """The loads of a case in order from A to B, with strips cut at `bounds` and at every load, break and hinge."""

    def __init__(self, rib: Rib, case: Case, bounds: Iterable[float]) -> None:
        self._rib = rib
        self._case = case
        pieces = [_one_piece(loads) for loads in _by_place(case.loads)]
        if case.distributed:
            breaks = case.breaks(rib)
            self._load_from_a = RunningIntegral(self._density, distinct(rib.knots, breaks))
            cuts = distinct([0.0, 1.0], bounds, breaks, [load.position for load in case.loads])
            pieces += self._loaded_strips(cuts)
        self.pieces = sorted(pieces, key=_order_from_a)
        self._middles = np.array([(piece.start + piece.end) / 2 for piece in self.pieces])
        self._ends = np.maximum.accumulate([piece.end for piece in self.pieces]) if pieces else np.empty(0)

    def _loaded_strips(self, cuts: Array) -> list[RibLoadPiece]:
        """The strips from each cut to the next, without those that carry nothing."""
        strips = self.between(cuts[:-1], cuts[1:])
        loads = [strip.load for strip in strips]
        sizes = [abs(load.fx) + abs(load.fy) + abs(load.m) / self._rib.axis.size for load in loads]
        least = 1e-14 * sum(sizes)
        return [strip for strip, size in zip(strips, sizes, strict=True) if size > least]

    @property
    def loads(self) -> list[PointLoad]:
        return [piece.load for piece in self.pieces]

    def passed(self, position: float, *, after: bool) -> int:
        """How many pieces lie wholly before a cut. A point load at the cut counts only if the cut is `after` it."""
        count = int(np.searchsorted(self._ends, position + SAME_PLACE))
        if after:
            return count
        short_of_cut = int(np.searchsorted(self._middles, position - SAME_PLACE / 2))
        return min(count, short_of_cut)

    def remainders(self, positions: list[float], counts: list[int]) -> list[PointLoad | None]:
        """For each cut that falls inside a strip, the resultant of the part of that strip before the cut.

        positions, counts: where each cut is, and how many pieces it has `passed`.
        """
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
        """The resultant of the strip from each start to its end, placed where its line of action crosses the axis."""
        axis = self._rib.axis
        fx, fy, about_a = (self._load_from_a(ends) - self._load_from_a(starts)).T

        def moment_about(positions: Array) -> Array:
            x, y = axis.points(positions).T
            result: Array = about_a - x * fy + y * fx
            return result

        places, moments, crosses = _false_position(moment_about, starts, ends)

        # Step the rest of the way on to the line of action; a resultant that is far from its strip keeps a couple.
        near = crosses | (np.abs(moments) < 0.05 * axis.size * np.hypot(fx, fy))
        step = np.divide(moments, fx**2 + fy**2, out=np.zeros_like(moments), where=near)
        couples = np.where(near, 0.0, moments)
        x, y = axis.points(places).T
        rows = np.column_stack([x + step * fy, y - step * fx, fx, fy, couples, places])
        strips = zip(rows.tolist(), starts.tolist(), ends.tolist(), strict=True)
        return [RibLoadPiece(PointLoad(*row), start, end) for row, start, end in strips]

    def _density(self, positions: Array) -> Array:
        """The distributed load at each position, as (fx, fy, moment about A)."""
        qx, qy = self._case.intensities(self._rib, positions).T
        x, y = self._rib.axis.points(positions).T
        about_a = x * qy - y * qx + self._case.couples(self._rib, positions)
        return np.column_stack([qx, qy, about_a])
