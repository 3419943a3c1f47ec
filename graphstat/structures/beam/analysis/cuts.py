"""The places along a beam at which it is measured."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import SAME_PLACE
from graphstat.model.quadrature import Array
from graphstat.structures.beam.model import Beam


@dataclass(frozen=True, eq=False)
class Cuts:
    """Places to measure, in order. One that stands twice is cut just left of it, and then just right."""

    x: Array
    right: NDArray[np.bool_]

    @classmethod
    def at(cls, length: float, jumps: Iterable[float], *others: Iterable[float]) -> "Cuts":
        """Two cuts at each of `jumps`, and one at each new place in the groups of `others`."""
        ends_and_jumps = sorted({0.0, length, *jumps})
        known = np.array(ends_and_jumps)
        for group in others:
            x = np.unique(np.fromiter(group, float))
            after = np.clip(np.searchsorted(known, x), 1, len(known) - 1)
            from_known = np.minimum(x - known[after - 1], known[after] - x)
            known = np.union1d(known, x[from_known > SAME_PLACE * length / 2])
        x = np.sort(np.concatenate([known, ends_and_jumps[1:-1]]))
        return cls(x, right=np.diff(x, prepend=0.0) == 0)

    def __iter__(self) -> Iterator[tuple[float, bool]]:
        return zip(self.x.tolist(), self.right.tolist(), strict=True)

    def sides(self, x: float) -> tuple[int, int]:
        """The first and the last cut at a place."""
        first = int(np.searchsorted(self.x, x))
        twice = first + 1 < len(self.x) and self.x[first + 1] == x
        return first, first + 1 if twice else first

    def between(self, start: float, end: float) -> slice:
        """The cuts from just right of one of their places to just left of another."""
        return slice(self.sides(start)[1], self.sides(end)[0] + 1)

    def part(self, which: slice) -> "Cuts":
        return Cuts(self.x[which], self.right[which])


def envelope_samples(beam: Beam) -> list[float]:
    """The places through which an envelope is drawn."""
    return samples(beam, count=72, in_span=12)


def samples(beam: Beam, *, count: int, in_span: int) -> list[float]:
    """About `count` places along the beam, with `in_span` or more in its longest span."""
    step = min(beam.length / count, beam.reach / in_span)
    places = []
    for start, end in pairwise(sorted({0.0, *beam.seats, beam.length})):
        parts = max(4, math.ceil((end - start) / step))
        places += np.linspace(start, end, parts + 1).tolist()
    return places


def unit_load_places(beam: Beam, *, count: int, in_span: int, between_knots: int = 1) -> Array:
    """Wherever an influence line bends or jumps, the `samples`, and enough from knot to knot."""
    breaks = [*beam.knots, *beam.stations.values()]
    places = np.unique(Cuts.at(beam.length, breaks, samples(beam, count=count, in_span=in_span)).x)
    more = []
    for start, end in pairwise(beam.knots):
        if np.count_nonzero((start < places) & (places <= end)) < between_knots:
            more += np.linspace(start, end, between_knots + 1).tolist()
    return np.unique(Cuts.at(beam.length, places.tolist(), more).x)
