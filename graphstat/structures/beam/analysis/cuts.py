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
        """Each group of `others` adds only the places that are new."""
        both = sorted({0.0, length, *jumps})
        known = np.array(both)
        for group in others:
            x = np.unique(np.fromiter(group, float))
            k = np.clip(np.searchsorted(known, x), 1, len(known) - 1)
            known = np.union1d(known, x[np.minimum(x - known[k - 1], known[k] - x) > SAME_PLACE * length / 2])
        x = np.sort(np.concatenate([known, both[1:-1]]))
        return cls(x, np.diff(x, prepend=0.0) == 0)

    def __iter__(self) -> Iterator[tuple[float, bool]]:
        return zip(self.x.tolist(), self.right.tolist(), strict=True)

    def sides(self, x: float) -> tuple[int, int]:
        """The first and the last cut at a place."""
        first = int(np.searchsorted(self.x, x))
        return first, first + int(first + 1 < len(self.x) and self.x[first + 1] == x)


def samples(beam: Beam, count: int, least: int) -> list[float]:
    """About `count` places along the beam, with `least` or more in its longest span."""
    step = min(beam.length / count, beam.reach / least)
    bays = pairwise(sorted({0.0, *beam.seats, beam.length}))
    return [x for a, b in bays for x in np.linspace(a, b, max(4, math.ceil((b - a) / step)) + 1).tolist()]
