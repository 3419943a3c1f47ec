"""The distributed loads that follow the shape of a rib."""

from dataclasses import dataclass

import numpy as np

from graphstat.model.loads import CurvedMember, DistributedLoad, downward
from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class SelfWeight(DistributedLoad):
    """The weight of the rib itself: `unit_weight` times its area, per length of axis."""

    unit_weight: float
    name: str = ""

    @property
    def along_member(self) -> bool:
        return True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        return downward(self.unit_weight * member.areas(positions) * member.axis.speeds(positions))


@dataclass(frozen=True)
class DepthLoad(DistributedLoad):
    """A load per length of span that grows with the depth below the crown. Its funicular is the cosh curve."""

    at_crown: float
    at_springing: float
    name: str = ""

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        height = member.axis.heights(member.axis.points(positions)) / member.axis.rise
        intensity = self.at_springing + (self.at_crown - self.at_springing) * height
        run = np.maximum(member.axis.velocities(positions)[:, 0], 0.0)
        return downward(intensity * run)


@dataclass(frozen=True)
class Fill(DistributedLoad):
    """Vertical strips of fill, from the extrados to the `level` of the road, as wide as the rib."""

    unit_weight: float
    level: float
    name: str = ""

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        height = self.level - member.extrados(positions)[:, 1]
        run = _run_of_extrados(member, positions)
        dx, dy = member.axis.velocities(positions).T
        faces_up = dx > 1e-12 * np.abs(dy)
        return downward(self.unit_weight * member.widths(positions) * height * run * faces_up)

    def couples(self, member: CurvedMember, positions: Array) -> Array:
        """The fill stands on the extrados, so it has a moment about the axis."""
        levers = member.extrados(positions)[:, 0] - member.axis.points(positions)[:, 0]
        result: Array = levers * self.intensities(member, positions)[:, 1]
        return result


def _run_of_extrados(member: CurvedMember, positions: Array) -> Array:
    """How fast the x of the extrados grows with the position."""
    # The extrados has no formula, so this is a difference, kept within one smooth stretch.
    kinks = member.kinks
    next_kink = np.clip(np.searchsorted(kinks, positions), 1, len(kinks) - 1)
    low = np.maximum(positions - 1e-5, kinks[next_kink - 1] + 1e-11)
    high = np.minimum(positions + 1e-5, kinks[next_kink] - 1e-11)
    result: Array = (member.extrados(high)[:, 0] - member.extrados(low)[:, 0]) / (high - low)
    return result


def _summit(member: CurvedMember) -> float:
    """The position of the highest point."""
    return float(member.axis.knots[np.argmax(member.axis.outline[:, 1])])


@dataclass(frozen=True)
class Wind(DistributedLoad):
    """A horizontal load per length of height, on the parts that face it.

    It blows from the left or, if `intensity` is negative, from the right.
    """

    intensity: float
    name: str = ""
    sideways = True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0, _summit(member)]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        facing = np.maximum(np.sign(self.intensity) * member.axis.velocities(positions)[:, 1], 0.0)
        return np.column_stack([self.intensity * facing, np.zeros_like(facing)])


@dataclass(frozen=True)
class Fluid(DistributedLoad):
    """Horizontal pressure on both sides of the rib, growing with the depth below `surface`."""

    unit_weight: float
    surface: float
    width: float | None = None
    name: str = ""
    sideways = True

    def breaks(self, member: CurvedMember) -> list[float]:
        return [0.0, 1.0, _summit(member), *member.axis.at_level(self.surface).tolist()]

    def intensities(self, member: CurvedMember, positions: Array) -> Array:
        depth = np.maximum(self.surface - member.axis.points(positions)[:, 1], 0.0)
        pressure = self.unit_weight * depth
        width = self.width or member.widths(positions)
        climb = member.axis.velocities(positions)[:, 1]
        inward = pressure * width * climb
        return np.column_stack([inward, np.zeros_like(inward)])
