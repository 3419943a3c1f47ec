"""One rib serves every arch and frame: an axis, the section along it, and how it is held."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np

from graphstat.model.axis import Axis, distinct
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.model.profiles import AREA, DEPTH, INERTIA, WIDTH, Profile, ProfileByLaw, RibSection

Division = Literal["length", "span", "constant"]  # equal lengths of axis, of span, or equal ds/I


def _outward(tangents: Array) -> Array:
    """Each tangent turned a right angle, towards the extrados."""
    result: Array = tangents[:, ::-1] * [-1, 1]
    return result


@dataclass(frozen=True)
class Tie:
    """A tie from A to B, with B on rollers.

    With no `area` it does not stretch, and with no `modulus` it has the rib's. `hangers` are values of x.
    """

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
    """An arch or a frame. A place on it is a *position*, from 0 at A to 1 at B.

    hinge: the position of the inner hinge, for the supports that have one.
    profile: its cross-section, and how that varies.
    divisions, division: how many parts to draw it in, and the rule that cuts them.
    table: elastic weights as given, in place of divisions.
    stations: the position of each cut at which results are reported, by name.
    """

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
    def origin(self) -> Origin:
        """The place of A in the user's coordinates. All else is measured from A."""
        return self.axis.origin

    @property
    def section(self) -> RibSection:
        """The typical cross-section, which says what is known of them all."""
        return self.profile.section

    @property
    def tabular(self) -> bool:
        """Whether its table of weights is all that is known of its stiffness."""
        return self.table is not None and self.section.inertia is None

    @property
    def elastic(self) -> bool:
        """Whether enough is known to find its movements."""
        if self.axis.straight and self.section.area is None:
            return False
        return self.modulus is not None and (self.table is not None or self.section.inertia is not None)

    @cached_property
    def knots(self) -> Array:
        """The positions that part it into lengths short and smooth enough to integrate."""
        return distinct(self.axis.knots, self.profile.knots)

    @cached_property
    def kinks(self) -> Array:
        """The positions between which its axis and its section are smooth."""
        return distinct([0.0, 1.0], self.axis.joints, self.profile.knots)

    def hinges(self, supports: Supports) -> list[float]:
        """The position of every hinge, when it stands on these supports."""
        inner = [self.hinge] if supports.inner_hinge else []
        return [0.0, *inner, 1.0] if supports.pinned else inner

    @property
    def shortens(self) -> bool:
        """Whether rib shortening counts. In a straight rib it must: nothing else shares out the forces along it."""
        return self.axis.straight or (self.rib_shortening and self.section.area is not None)

    @property
    def unbounded(self) -> bool:
        """Whether its law makes I grow without limit, as it does at a vertical end."""
        if not isinstance(self.profile, ProfileByLaw) or self.profile.law == "constant":
            return False
        cosines = np.abs(self.axis.tangents(self.knots)[:, 0])
        return bool(cosines.min() < 0.01)

    def _relative(self, positions: Array, size: int) -> Array:
        """One size of the section at each position, over that of the typical section."""
        return self.profile.relative(self.axis, positions)[:, size]

    def flexibilities(self, positions: Array) -> Array:
        """1/I at each position."""
        return 1 / ((self.section.inertia or 1.0) * self._relative(positions, INERTIA))

    def areas(self, positions: Array) -> Array:
        """The area at each position, or nil if it is not known."""
        return (self.section.area or 0.0) * self._relative(positions, AREA)

    def widths(self, positions: Array) -> Array:
        """The width at each position. A rib of no stated width is a strip one unit wide."""
        return (self.section.width or 1.0) * self._relative(positions, WIDTH)

    def depths(self, positions: Array) -> Array:
        """The depth at each position, or nil if it is not known."""
        return (self.section.depth or 0.0) * self._relative(positions, DEPTH)

    def compressibilities(self, positions: Array) -> Array:
        """1/A, or nothing where rib shortening does not count."""
        if self.axis.straight and self.section.area is None:
            # Any even area gives the same forces. This is that of a rib of ordinary slenderness.
            radius_of_gyration = self.axis.size / 100
            return np.full_like(positions, radius_of_gyration**2 / (self.section.inertia or 1.0))
        return 1 / self.areas(positions) if self.shortens else np.zeros_like(positions)

    def extrados(self, positions: Array) -> Array:
        """The point of the outer face at each position."""
        normals = _outward(self.axis.tangents(positions))
        result: Array = self.axis.points(positions) + normals * self.depths(positions)[:, None] / 2
        return result

    def faces(self, positions: Array) -> tuple[Array, Array]:
        """The extrados and the intrados, at `positions`."""
        half_depths = self.depths(positions) / 2
        return self.beside(positions, half_depths), self.beside(positions, -half_depths)

    def beside(self, positions: Array, offsets: Array) -> Array:
        """A line that lies `offsets` outside the axis at `positions`, mitred at corners."""
        on_axis = self.axis.points(positions)
        before = self.axis.tangents(positions, after=False)
        after = self.axis.tangents(positions, after=True)
        cosines = np.sum(before * after, axis=1)
        mitres = (before + after) / np.maximum(1 + cosines, 0.3)[:, None]
        points = on_axis + offsets[:, None] * _outward(mitres)

        # Near the inside of a corner the line would run past the mitre and back.
        corners = cosines < 0.9998
        keep = np.ones(len(positions), dtype=bool)
        for k in np.flatnonzero(corners):
            distances = np.hypot(*(on_axis - on_axis[k]).T)
            clearance = 1.5 * abs(offsets[k]) * np.hypot(*(after[k] - before[k]))
            keep &= corners | (distances >= clearance)
        keep[[0, -1]] = True
        result: Array = points[keep]
        return result

    @property
    def tie_compliance(self) -> float:
        """1/A of the tie, in the material of the rib."""
        if self.tie is None or self.tie.area is None:
            return 0.0
        ratio = self.tie.modulus / self.modulus if self.tie.modulus and self.modulus else 1.0
        return 1 / (self.tie.area * ratio)
