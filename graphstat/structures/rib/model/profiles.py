"""The cross-section of a rib, and how it varies from A to B."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array

Law = Literal["constant", "secant", "taleb"]


@dataclass(frozen=True)
class RibSection:
    """What is known of one cross-section. With no I, it is taken as 1 and only bending counts."""

    inertia: float | None = None
    area: float | None = None
    width: float | None = None
    depth: float | None = None


class Profile(ABC):
    """`section` is a typical one, and says what is known of them all."""

    section: RibSection
    stepped = False  # whether it jumps at the joints of the axis

    @property
    def knots(self) -> Array:
        """Positions, other than the joints of the axis, where the variation has a kink."""
        return np.empty(0)

    @abstractmethod
    def relative(self, axis: Axis, positions: Array) -> Array:
        """Rows of I, A, width and depth at each position, over those of `section`."""


def _rectangle(growth: Array, stiffening: Array) -> Array:
    return np.column_stack([stiffening, growth, np.ones_like(growth), growth])


@dataclass(frozen=True)
class ProfileByLaw(Profile):
    """From the section at the crown: Ic / (I cos φ) = 1 − (1 − n) ξ², with ξ from −1 at A to 1 at B.

    The secant law is n = 1. A rib of known depth stiffens by growing deeper.
    """

    section: RibSection = field(default_factory=RibSection)
    law: Law = "constant"
    n: float = 1.0

    def relative(self, axis: Axis, positions: Array) -> Array:
        if self.law == "constant":
            return np.ones((len(positions), 4))
        xi = np.clip(2 * axis.points(positions)[:, 0] / axis.span - 1, -1, 1)
        slenderness = np.maximum(np.abs(axis.tangents(positions)[:, 0]) * (1 - (1 - self.n) * xi**2), 1e-15)
        # The depth is bounded, because the law has no limit at an upright end.
        growth = np.maximum(slenderness, 1e-3) ** (-1 / 3 if self.section.depth else 0)
        return _rectangle(growth, 1 / slenderness)


@dataclass(frozen=True, eq=False)
class ProfileByDepths(Profile):
    """A rectangle whose depth goes evenly from each of `places` to the next."""

    section: RibSection
    places: Array
    depths: Array

    @property
    def knots(self) -> Array:
        return self.places

    def relative(self, axis: Axis, positions: Array) -> Array:
        growth = np.interp(positions, self.places, self.depths) / (self.section.depth or 1.0)
        return _rectangle(growth, growth**3)


@dataclass(frozen=True, eq=False)
class ProfileByMembers(Profile):
    """One section for each straight member, in order from A."""

    section: RibSection
    members: tuple[RibSection, ...]
    stepped = True

    def relative(self, axis: Axis, positions: Array) -> Array:
        rows = np.array(
            [[size or 1.0 for size in (s.inertia, s.area, s.width, s.depth)] for s in (self.section, *self.members)]
        )
        result: Array = (rows[1:] / rows[0])[np.searchsorted(axis.joints, positions)]
        return result
