"""The piles under a wall's base: what the file asks for, and the group that comes of it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.model.rows import centred

MOST_ROWS = 40
MOST_IN_A_ROW = 100


@dataclass(frozen=True)
class Piling:
    """Like vertical piles, in rows that run across the bridge.

    capacity: the load that one may carry.
    length: below the base, if it is known.
    least_spacing, edge: how near the centre of one may be to that of another, and to the edge of the base.
    case: that for which the number is chosen, and the rows placed.
    rows: the x of each row. If there are none, `row_count` rows are placed by equal areas.
    spacing: of the piles in a row. If there is none, each has an equal share of the base's length.
    """

    capacity: float
    diameter: float
    length: float | None
    least_spacing: float
    edge: float
    case: str
    rows: tuple[float, ...] = ()
    row_count: int | None = None
    per_row: int | None = None
    spacing: float | None = None

    def needed(self, load: float) -> int:
        """How many would carry a load, if they shared it equally."""
        return max(math.ceil(load / self.capacity - 1e-9), 0)

    def places_in_a_row(self, count: int, base_length: float) -> tuple[float, ...]:
        return tuple(centred(count, self.spacing or base_length / count))


@dataclass(frozen=True)
class PileGroup:
    """A pile stands at each of `xs` and each of `zs`. Both rise."""

    piling: Piling
    xs: Sequence[float]
    zs: Sequence[float]

    @property
    def count(self) -> int:
        return len(self.xs) * len(self.zs)

    @property
    def places(self) -> list[tuple[float, float]]:
        return [(x, z) for x in self.xs for z in self.zs]


class Misfit(NamedTuple):
    """Piles that are too near the edge of the base, or else too near one another, and the `distance` at fault."""

    at_edge: bool
    distance: float


def misfit(piling: Piling, places: Sequence[float], start: float, end: float) -> Misfit | None:
    """What is wrong, if anything, with a line of piles under a base that runs from `start` to `end`."""
    slack = 1e-9 * (end - start)
    from_edge = min(places[0] - start, end - places[-1])
    if from_edge < piling.edge - slack:
        return Misfit(at_edge=True, distance=from_edge)
    closest = min((after - before for before, after in pairwise(places)), default=math.inf)
    if closest < piling.least_spacing - slack:
        return Misfit(at_edge=False, distance=closest)
    return None
