"""Loads, and the cases that group them."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports


@dataclass(frozen=True, slots=True)
class PointLoad:
    """A force through (x, y) and a couple; on a curved member, they act at `position`."""

    x: float
    y: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    position: float = 0.0
    name: str = ""


def as_one(loads: Sequence[PointLoad]) -> PointLoad:
    """The resultant of loads at one point, under all their names."""
    noise = 1e-14 * sum(math.hypot(load.fx, load.fy) for load in loads)
    fx = math.fsum(load.fx for load in loads)
    fy = math.fsum(load.fy for load in loads)
    fx, fy = (part if abs(part) > noise else 0.0 for part in (fx, fy))
    couple = math.fsum(load.m for load in loads)
    name = "+".join(load.name for load in loads if load.name)
    return replace(loads[0], fx=fx, fy=fy, m=couple, name=name[:60])


def one_at_each_point(loads: Iterable[PointLoad]) -> list[PointLoad]:
    """The same loads, with those at one point acting as one."""
    by_point: dict[tuple[float, float], list[PointLoad]] = {}
    for load in loads:
        by_point.setdefault((load.x, load.y), []).append(load)
    return [as_one(together) for together in by_point.values()]


class CurvedMember(Protocol):
    """What a distributed load needs to know of the member that carries it. Arrays have a row for each position."""

    @property
    def axis(self) -> Axis: ...

    @property
    def kinks(self) -> Array:
        """The positions between which its axis and its section are smooth."""

    def areas(self, positions: Array) -> Array: ...

    def widths(self, positions: Array) -> Array: ...

    def extrados(self, positions: Array) -> Array: ...


class DistributedLoad(ABC):
    """A load spread along a member."""

    name: str
    sideways = False

    @property
    def along_member(self) -> bool:
        """Whether it is given per length of the member."""
        return False

    @abstractmethod
    def breaks(self, member: CurvedMember) -> list[float]:
        """The positions where it begins, ends or changes its law."""

    @abstractmethod
    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        """Force (x, y) per unit of position."""

    def couples(self, member: CurvedMember, positions: Array) -> Array:
        """Its moment about the axis per unit of position, where it acts off the axis."""
        return np.zeros_like(positions)


def downward(intensities: Array) -> Array:
    return np.column_stack([np.zeros_like(intensities), -intensities])


@dataclass(frozen=True)
class LineLoad(DistributedLoad):
    """A downward load from x = `start` to `end`, per length of span or of sloping member."""

    start: float
    end: float
    first: float
    last: float
    per_length: bool = False
    name: str = ""

    @property
    def along_member(self) -> bool:
        return self.per_length

    def image(self, *, start: float, end: float) -> "LineLoad":
        """Its mirror image, which lies from `start` to `end`."""
        name = f"{self.name}′" if self.name else ""
        return replace(self, start=start, end=end, first=self.last, last=self.first, name=name)

    def breaks(self, member: CurvedMember) -> list[float]:
        xs = [self.start, self.end]
        if self.first * self.last < 0:
            xs.append(self.start + (self.end - self.start) * self.first / (self.first - self.last))
        return [float(position) for position in member.axis.at_x(np.array(xs))]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        x = member.axis.points(positions)[:, 0]
        dx, dy = member.axis.velocities(positions).T
        loaded = (x >= self.start) & (x <= self.end) & (dx > 1e-12 * np.abs(dy))
        intensity = np.interp(x, [self.start, self.end], [self.first, self.last])
        return downward(intensity * loaded * (np.hypot(dx, dy) if self.per_length else dx))


@dataclass(frozen=True, eq=False)
class Case:
    """Loads that act together.

    strain: a member's free stretch, from temperature less shrinkage.
    curvature: a beam's free sagging curvature, from a gradient of temperature.
    """

    name: str
    loads: tuple[PointLoad, ...] = ()
    distributed: tuple[DistributedLoad, ...] = ()
    strain: float = 0.0
    spread: float = 0.0
    supports: Supports | None = None
    title: str = ""
    drawn: bool = True
    curvature: float = 0.0

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        return sum((load.intensities(member, positions) for load in self.distributed), np.zeros((len(positions), 2)))

    @property
    def line_loads(self) -> list[LineLoad]:
        """The distributed loads that run straight along x. Only a curved member has any other."""
        return [load for load in self.distributed if isinstance(load, LineLoad)]

    @property
    def loaded(self) -> bool:
        return bool(self.loads or self.distributed)

    @property
    def is_vertical(self) -> bool:
        """Whether no load has a horizontal part."""
        return not any(load.fx for load in self.loads) and not any(load.sideways for load in self.distributed)

    @property
    def words(self) -> str:
        """The case as a caption speaks of it."""
        return f"{self.name} load" if self.name in ("dead", "live", "snow", "wind") else self.name

    def couples(self, member: CurvedMember, positions: Array) -> Array:
        return sum((load.couples(member, positions) for load in self.distributed), np.zeros_like(positions))

    def breaks(self, member: CurvedMember) -> list[float]:
        return [position for load in self.distributed for position in load.breaks(member)]
