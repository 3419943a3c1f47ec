"""The distributed loads that follow the shape of a rib."""

from dataclasses import dataclass

import numpy as np

from graphstat.model.loads import CurvedMember, DistributedLoad, downward
from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class SelfWeight(DistributedLoad):
    unit_weight: float

    @property
    def along_member(self) -> bool:
        return True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        return downward(self.unit_weight * member.areas(positions) * member.axis.speeds(positions))


@dataclass(frozen=True)
class DepthLoad(DistributedLoad):
    """Per length of span, growing with the depth below the crown: the load whose funicular is the cosh curve."""

    at_crown: float
    at_springing: float

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        height = member.axis.heights(member.axis.points(positions)) / member.axis.rise
        intensity = self.at_springing + (self.at_crown - self.at_springing) * height
        return downward(intensity * np.maximum(member.axis.velocities(positions)[:, 0], 0.0))


@dataclass(frozen=True)
class Fill(DistributedLoad):
    """Upright strips of fill, from the extrados to the `level` of the road, as wide as the rib."""

    unit_weight: float
    level: float

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        # The extrados has no formula, so its run is a difference, kept within one smooth stretch.
        kinks = member.kinks
        k = np.clip(np.searchsorted(kinks, positions), 1, len(kinks) - 1)
        low, high = np.maximum(positions - 1e-5, kinks[k - 1] + 1e-11), np.minimum(positions + 1e-5, kinks[k] - 1e-11)
        run = (member.extrados(high)[:, 0] - member.extrados(low)[:, 0]) / (high - low)
        dx, dy = member.axis.velocities(positions).T
        height = self.level - member.extrados(positions)[:, 1]
        return downward(self.unit_weight * member.widths(positions) * height * run * (dx > 1e-12 * np.abs(dy)))

    def couples(self, member: CurvedMember, positions: Array) -> Array:
        levers = member.extrados(positions)[:, 0] - member.axis.points(positions)[:, 0]
        result: Array = levers * self.intensities(member, positions)[:, 1]
        return result


def _summit(member: CurvedMember) -> float:
    return float(member.axis.knots[np.argmax(member.axis.outline[:, 1])])


@dataclass(frozen=True)
class Wind(DistributedLoad):
    """A level load per length of height on the parts that face it: from the left, or if negative from the right."""

    intensity: float
    sideways = True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0, _summit(member)]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        facing = np.maximum(np.sign(self.intensity) * member.axis.velocities(positions)[:, 1], 0.0)
        return np.column_stack([self.intensity * facing, np.zeros_like(facing)])


@dataclass(frozen=True)
class Fluid(DistributedLoad):
    """Level pressure on both sides of the rib, growing with the depth below `surface`."""

    unit_weight: float
    surface: float
    width: float | None = None
    sideways = True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0, _summit(member), *member.axis.at_level(self.surface).tolist()]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        pressure = self.unit_weight * np.maximum(self.surface - member.axis.points(positions)[:, 1], 0.0)
        inward = pressure * (self.width or member.widths(positions)) * member.axis.velocities(positions)[:, 1]
        return np.column_stack([inward, np.zeros_like(inward)])
