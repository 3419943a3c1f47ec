"""Loads, and the cases that group them."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.rib import Rib, Supports
from graphstat.model.rib.axis import distinct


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
    sideways = False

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

    def couples(self, rib: Rib, positions: Array) -> Array:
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
class DepthLoad(DistributedLoad):
    """Per length of span, growing with the depth below the crown: the load whose funicular is the cosh curve."""

    at_crown: float
    at_springing: float

    def breaks(self, rib: Rib) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        height = rib.axis.heights(rib.axis.points(positions)) / rib.axis.rise
        intensity = self.at_springing + (self.at_crown - self.at_springing) * height
        return downward(intensity * np.maximum(rib.axis.velocities(positions)[:, 0], 0.0))


@dataclass(frozen=True)
class Fill(DistributedLoad):
    """Upright strips of fill, from the extrados to the `level` of the road, as wide as the rib."""

    unit_weight: float
    level: float

    def breaks(self, rib: Rib) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        # The extrados has no formula, so its run is a difference, kept within one smooth stretch.
        kinks = distinct([0.0, 1.0], rib.axis.joints, rib.profile.knots)
        k = np.clip(np.searchsorted(kinks, positions), 1, len(kinks) - 1)
        low, high = np.maximum(positions - 1e-5, kinks[k - 1] + 1e-11), np.minimum(positions + 1e-5, kinks[k] - 1e-11)
        run = (rib.extrados(high)[:, 0] - rib.extrados(low)[:, 0]) / (high - low)
        dx, dy = rib.axis.velocities(positions).T
        height = self.level - rib.extrados(positions)[:, 1]
        return downward(self.unit_weight * rib.widths(positions) * height * run * (dx > 1e-12 * np.abs(dy)))

    def couples(self, rib: Rib, positions: Array) -> Array:
        levers = rib.extrados(positions)[:, 0] - rib.axis.points(positions)[:, 0]
        result: Array = levers * self.intensities(rib, positions)[:, 1]
        return result


def _summit(rib: Rib) -> float:
    return float(rib.axis.knots[np.argmax(rib.axis.outline[:, 1])])


@dataclass(frozen=True)
class Wind(DistributedLoad):
    """A level load per length of height on the parts that face it: from the left, or if negative from the right."""

    intensity: float
    sideways = True

    def breaks(self, rib: Rib) -> list[float]:
        return [0.0, 1.0, _summit(rib)]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        facing = np.maximum(np.sign(self.intensity) * rib.axis.velocities(positions)[:, 1], 0.0)
        return np.column_stack([self.intensity * facing, np.zeros_like(facing)])


@dataclass(frozen=True)
class Fluid(DistributedLoad):
    """Level pressure on both sides of the rib, growing with the depth below `surface`."""

    unit_weight: float
    surface: float
    width: float | None = None
    sideways = True

    def breaks(self, rib: Rib) -> list[float]:
        return [0.0, 1.0, _summit(rib), *rib.axis.at_level(self.surface).tolist()]

    def intensities(self, rib: Rib, positions: Array) -> Array:
        pressure = self.unit_weight * np.maximum(self.surface - rib.axis.points(positions)[:, 1], 0.0)
        inward = pressure * (self.width or rib.widths(positions)) * rib.axis.velocities(positions)[:, 1]
        return np.column_stack([inward, np.zeros_like(inward)])


@dataclass(frozen=True, eq=False)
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
    def line_loads(self) -> list[LineLoad]:
        """The distributed loads that run straight along x. Only a rib has any other."""
        return [load for load in self.distributed if isinstance(load, LineLoad)]

    @property
    def loaded(self) -> bool:
        return bool(self.loads or self.distributed)

    @property
    def words(self) -> str:
        """The case as a caption speaks of it."""
        return f"{self.name} load" if self.name in ("dead", "live", "snow", "wind") else self.name

    def couples(self, rib: Rib, positions: Array) -> Array:
        return sum((load.couples(rib, positions) for load in self.distributed), np.zeros_like(positions))

    def breaks(self, rib: Rib) -> list[float]:
        return [position for load in self.distributed for position in load.breaks(rib)]
