"""Loads, and the cases that group them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.rib import Rib, Supports


@dataclass(frozen=True, slots=True)
class PointLoad:
    """A force through (x, y) and a couple; on a rib, they act at `position`."""

    x: float
    y: float
    fx: float = 0.0
    fy: float = 0.0
    m: float = 0.0
    position: float = 0.0
    name: str = ""


class DistributedLoad(ABC):
    @property
    def along_rib(self) -> bool:
        """Whether it is given per length of rib."""
        return False

    @abstractmethod
    def breaks(self, rib: Rib) -> list[float]:
        """The positions where it begins, ends or changes its law."""

    @abstractmethod
    def intensities(self, rib: Rib, positions: Array) -> Array:
        """Force (x, y) per unit of position."""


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

    @property
    def along_rib(self) -> bool:
        return self.per_length

    def breaks(self, rib: Rib) -> list[float]:
        xs = [self.start, self.end]
        if self.first * self.last < 0:
            xs.append(self.start + (self.end - self.start) * self.first / (self.first - self.last))
        return [float(position) for position in rib.axis.at_x(np.array(xs))]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        x = rib.axis.points(positions)[:, 0]
        dx, dy = rib.axis.velocities(positions).T
        loaded = (x >= self.start) & (x <= self.end) & (dx > 1e-12 * np.abs(dy))
        intensity = np.interp(x, [self.start, self.end], [self.first, self.last])
        return downward(intensity * loaded * (np.hypot(dx, dy) if self.per_length else dx))


@dataclass(frozen=True)
class SelfWeight(DistributedLoad):
    unit_weight: float

    @property
    def along_rib(self) -> bool:
        return True

    def breaks(self, rib: Rib) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        return downward(self.unit_weight * rib.areas(positions) * rib.axis.speeds(positions))


@dataclass(frozen=True)
class Case:
    """Loads that act together. `strain` is the rib's free stretch, from temperature less shrinkage."""

    name: str
    loads: tuple[PointLoad, ...] = ()
    distributed: tuple[DistributedLoad, ...] = ()
    strain: float = 0.0
    spread: float = 0.0
    supports: Supports | None = None
    title: str = ""
    drawn: bool = True

    def intensities(self, rib: Rib, positions: Array) -> Array:
        return sum((load.intensities(rib, positions) for load in self.distributed), np.zeros((len(positions), 2)))

    @property
    def words(self) -> str:
        """The case as a caption speaks of it."""
        return f"{self.name} load" if self.name in ("dead", "live", "snow", "wind") else self.name

    def breaks(self, rib: Rib) -> list[float]:
        return [position for load in self.distributed for position in load.breaks(rib)]
