"""The loads of a case as a beam takes them: across its axis, and along it."""

from dataclasses import dataclass, replace
from typing import TypeVar

import numpy as np

from graphstat.model.loads import Case, CurvedMember, DistributedLoad, LineLoad
from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class InclinedLoad(DistributedLoad):
    """A load per length that acts in a `direction`, and runs from `first` at x = `start` to `last` at `end`."""

    start: float
    end: float
    first: float
    last: float
    direction: tuple[float, float]
    name: str = ""

    sideways = True

    def part(self, share: float) -> LineLoad:
        """The same band, with its intensities times a `share`."""
        return LineLoad(self.start, self.end, share * self.first, share * self.last, name=self.name)

    def breaks(self, member: CurvedMember) -> list[float]:
        return self.part(1.0).breaks(member)

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        sizes = -self.part(1.0).intensities(member, positions)[:, 1]
        return np.outer(sizes, self.direction)


Band = TypeVar("Band", bound=LineLoad | InclinedLoad)


def inclined_loads(case: Case) -> list[InclinedLoad]:
    return [load for load in case.distributed if isinstance(load, InclinedLoad)]


def bands(case: Case) -> list[LineLoad | InclinedLoad]:
    """All the distributed loads."""
    return [*case.line_loads, *inclined_loads(case)]


def loads_across(case: Case) -> list[LineLoad]:
    """The downward part of each distributed load that has one."""
    inclined = [load.part(-load.direction[1]) for load in inclined_loads(case) if load.direction[1]]
    return [*case.line_loads, *inclined]


def loads_along(case: Case) -> list[LineLoad]:
    """The part to the right of each distributed load that has one."""
    return [load.part(load.direction[0]) for load in inclined_loads(case)]


def is_loaded_across(case: Case) -> bool:
    """Whether any load tends to bend the beam."""
    return bool(loads_across(case)) or any(load.fy or load.m for load in case.loads)


def part_between(load: Band, start: float, end: float) -> Band:
    """As much of a distributed load as lies between two places."""
    start = max(load.start, start)
    end = min(load.end, end)
    gradient = (load.last - load.first) / (load.end - load.start)
    first = load.first + gradient * (start - load.start)
    last = load.last - gradient * (load.end - end)
    return replace(load, start=start, end=end, first=first, last=last)


def load_places(case: Case) -> list[float]:
    """Where a load stands, begins or ends."""
    places = {load.x for load in case.loads}
    for band in bands(case):
        places |= {band.start, band.end}
    return sorted(places)
