"""One rib serves every arch and frame: an axis, the section along it, and how it is held."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from graphstat.model.axis import Axis, distinct
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.model.profiles import Profile, ProfileByLaw, RibSection

Division = Literal["length", "span", "constant"]


@dataclass(frozen=True)
class Tie:
    """A tie from A to B, with B on rollers. With no area it does not stretch."""

    area: float | None = None
    modulus: float | None = None
    hangers: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class WeightTable:
    """Elastic weights ds/I as someone tabulated them: at `points`, which lie at `positions` on the axis."""

    positions: Array
    points: Array
    weights: Array


@dataclass(frozen=True, eq=False)
class Rib:
    axis: Axis
    supports: Supports
    hinge: float
    profile: Profile = field(default_factory=ProfileByLaw)
    modulus: float | None = None
    tie: Tie | None = None
    rib_shortening: bool = True
    divisions: int | None = None
    division: Division = "length"
    table: WeightTable | None = None
    pole_distance: float | None = None
    stations: dict[str, float] = field(default_factory=dict)
    kind: Literal["arch", "frame"] = "arch"

    @property
    def section(self) -> RibSection:
        return self.profile.section

    @property
    def tabular(self) -> bool:
        """Whether its table of weights is all that is known of its stiffness."""
        return self.table is not None and self.section.inertia is None

    @property
    def elastic(self) -> bool:
        """Whether enough is known to find its movements."""
        return self.modulus is not None and (self.table is not None or self.section.inertia is not None)

    @cached_property
    def knots(self) -> Array:
        return distinct(self.axis.knots, self.profile.knots)

    @cached_property
    def kinks(self) -> Array:
        """The positions between which its axis and its section are smooth."""
        return distinct([0.0, 1.0], self.axis.joints, self.profile.knots)

    def hinges(self, supports: Supports) -> list[float]:
        inner = [self.hinge] if supports.inner_hinge else []
        return [0.0, *inner, 1.0] if supports.pinned else inner

    @property
    def shortens(self) -> bool:
        return self.rib_shortening and self.section.area is not None

    @property
    def unbounded(self) -> bool:
        """Whether its law makes I grow without limit, as it does at an upright end."""
        by_law = isinstance(self.profile, ProfileByLaw) and self.profile.law != "constant"
        return by_law and bool(np.abs(self.axis.tangents(self.knots)[:, 0]).min() < 0.01)

    def flexibilities(self, positions: Array) -> Array:
        """1/I."""
        return 1 / ((self.section.inertia or 1.0) * self.profile.relative(self.axis, positions)[:, 0])

    def areas(self, positions: Array) -> Array:
        return (self.section.area or 0.0) * self.profile.relative(self.axis, positions)[:, 1]

    def widths(self, positions: Array) -> Array:
        """A rib of no stated width is a strip one unit wide."""
        return (self.section.width or 1.0) * self.profile.relative(self.axis, positions)[:, 2]

    def depths(self, positions: Array) -> Array:
        return (self.section.depth or 0.0) * self.profile.relative(self.axis, positions)[:, 3]

    def compressibilities(self, positions: Array) -> Array:
        """1/A, or nothing where rib shortening does not count."""
        return 1 / self.areas(positions) if self.shortens else np.zeros_like(positions)

    def extrados(self, positions: Array) -> Array:
        normals = self.axis.tangents(positions)[:, ::-1] * [-1, 1]
        result: Array = self.axis.points(positions) + normals * self.depths(positions)[:, None] / 2
        return result

    def beside(self, positions: Array, offsets: Array) -> Array:
        """Points that far outside the axis, mitred at corners."""
        before, after = (self.axis.tangents(positions, after=side) for side in (False, True))
        cosines, on_axis = np.sum(before * after, axis=1), self.axis.points(positions)
        mitres, corners = (before + after) / np.maximum(1 + cosines, 0.3)[:, None], cosines < 0.9998
        # Near the inside of a corner the line would run past the mitre and back.
        keep = np.ones(len(positions), dtype=bool)
        for k in np.flatnonzero(corners):
            keep &= corners | (
                np.hypot(*(on_axis - on_axis[k]).T) >= 1.5 * abs(offsets[k]) * np.hypot(*(after[k] - before[k]))
            )
        keep[[0, -1]] = True
        result: Array = (on_axis + offsets[:, None] * mitres[:, ::-1] * [-1, 1])[keep]
        return result

    @property
    def tie_compliance(self) -> float:
        """1/A of the tie, in the material of the rib."""
        if self.tie is None or self.tie.area is None:
            return 0.0
        ratio = self.tie.modulus / self.modulus if self.tie.modulus and self.modulus else 1.0
        return 1 / (self.tie.area * ratio)
