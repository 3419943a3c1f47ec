"""The cross-section of a rib, and how it varies from A to B."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from typing import Literal

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array

Law = Literal["constant", "secant", "taleb"]

INERTIA, AREA, WIDTH, DEPTH = range(4)  # the columns of `Profile.relative`


@dataclass(frozen=True)
class RibSection:
    """What is known of one cross-section. With no I, it is taken as 1 and only bending counts."""

    inertia: float | None = None
    area: float | None = None
    width: float | None = None
    depth: float | None = None


class Profile(ABC):
    """How the cross-section varies along a rib. `section` is a typical one, and says what is known of them all."""

    section: RibSection
    stepped = False  # whether it jumps at the joints of the axis

    @property
    def knots(self) -> Array:
        """Positions, other than the joints of the axis, where the variation has a kink."""
        return np.empty(0)

    @abstractmethod
    def relative(self, axis: Axis, positions: Array) -> Array:
        """Rows of I, A, width and depth at each position, over those of `section`."""


def _sizes(section: RibSection) -> list[float]:
    """I, A, width and depth, with 1 for any that is not known."""
    return [size or 1.0 for size in (section.inertia, section.area, section.width, section.depth)]


def _rectangle(*, depth: Array, inertia: Array) -> Array:
    """Relative I, A, width and depth for a rectangle of one width, whose area grows as its depth does."""
    return np.column_stack([inertia, depth, np.ones_like(depth), depth])


@dataclass(frozen=True)
class ProfileByLaw(Profile):
    """A section that grows from the crown's by a law: Ic / (I cos φ) = 1 − (1 − n) ξ², with ξ from −1 at A to 1 at B.

    The secant law is n = 1. A rib of known depth stiffens by growing deeper.
    """

    section: RibSection = field(default_factory=RibSection)
    law: Law = "constant"
    n: float = 1.0

    def relative(self, axis: Axis, positions: Array) -> Array:
        if self.law == "constant":
            return np.ones((len(positions), 4))
        xi = np.clip(2 * axis.points(positions)[:, 0] / axis.span - 1, -1, 1)
        cos_phi = np.abs(axis.tangents(positions)[:, 0])
        ic_over_i = np.maximum(cos_phi * (1 - (1 - self.n) * xi**2), 1e-15)
        # I goes as the cube of the depth, which is bounded because the law has no limit at a vertical end.
        power = -1 / 3 if self.section.depth else 0
        depth = np.maximum(ic_over_i, 1e-3) ** power
        return _rectangle(depth=depth, inertia=1 / ic_over_i)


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
        depth = np.interp(positions, self.places, self.depths) / (self.section.depth or 1.0)
        return _rectangle(depth=depth, inertia=depth**3)


@dataclass(frozen=True, eq=False)
class ProfileByMembers(Profile):
    """One section for each straight member, in order from A."""

    section: RibSection
    members: tuple[RibSection, ...]
    stepped = True

    def relative(self, axis: Axis, positions: Array) -> Array:
        ratios = np.array([_sizes(member) for member in self.members]) / _sizes(self.section)
        member = np.searchsorted(axis.joints, positions)
        result: Array = ratios[member]
        return result
