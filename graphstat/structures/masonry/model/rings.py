"""The shapes of a masonry ring. Each can be made thicker or thinner about the same centre line."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model.voussoirs import Indices, VoussoirRing, cross

# The fewest sides to a curved face: a semicircle's weight is then true to 2 parts in ten million.
_SIDES = 2880


class RingShape(ABC):
    """A centre line and its joints, about which a ring of any thickness can be built.

    `thickness` is that of the ring as built; of its thinnest joint, where they differ.
    """

    name: str
    thickness: float

    @abstractmethod
    def ring(self, factor: float) -> VoussoirRing:
        """The ring `factor` times as thick."""

    @property
    @abstractmethod
    def centre_line(self) -> Array:
        """A point for each pair of points on the faces."""

    @property
    @abstractmethod
    def thickest(self) -> float:
        """The thickness at which the intrados would fold over."""

    @cached_property
    def as_built(self) -> VoussoirRing:
        return self.ring(1.0)


def _cuts(count: int) -> Indices:
    """The corners of a face at which the joints of `count` voussoirs lie."""
    sides_each = 2 * math.ceil(_SIDES / count / 2)  # even, so that the crown is always a corner
    return np.arange(count + 1) * sides_each


@dataclass(frozen=True, eq=False)
class RuledShape(RingShape):
    """A ring whose faces lie the vectors `halves` to either side of the points `centres`.

    `cuts` are the numbers of the points at which there are joints.
    """

    name: str
    thickness: float
    centres: Array
    halves: Array
    cuts: Indices

    def ring(self, factor: float) -> VoussoirRing:
        halves = factor * self.halves
        return VoussoirRing(self.centres - halves, self.centres + halves, self.cuts)

    @property
    def centre_line(self) -> Array:
        return self.centres

    @cached_property
    def thickest(self) -> float:
        across = self.halves[:-1] + self.halves[1:]
        advance = cross(np.diff(self.centres, axis=0), across)
        turn = np.abs(cross(np.diff(self.halves, axis=0), across))
        bent = turn > 1e-9 * turn.max()
        folding_factors = advance[bent] / turn[bent]
        return self.thickness * float(folding_factors.min(initial=math.inf))


def about_axis(name: str, axis: Axis, thickness: float, count: int) -> RuledShape:
    """A ring of even thickness, with its joints square to the axis and equally spaced along it."""
    cuts = _cuts(count)
    arc_lengths = float(axis.arc.total) * np.linspace(0, 1, count + 1)
    positions = np.interp(np.arange(cuts[-1] + 1), cuts, axis.arc.inverse(arc_lengths))
    positions = (positions + 1 - positions[::-1]) / 2  # symmetrical to the last figure
    halves = axis.tangents(positions)[:, ::-1] * [-thickness / 2, thickness / 2]
    return RuledShape(name, thickness, axis.points(positions), halves, cuts)


@dataclass(frozen=True, eq=False)
class PointedShape(RingShape):
    """Two arcs struck from the springing line. Joints that would cross under the apex meet at it."""

    span: float
    rise: float
    thickness: float
    count: int
    name = "pointed"

    @property
    def radius(self) -> float:
        return self.span / 4 + self.rise**2 / self.span

    @property
    def thickest(self) -> float:
        return self.span

    def _apex_angle(self, radius: float) -> float:
        """The angle from the springing line at which an arc of this radius reaches midspan."""
        return math.acos((self.radius - self.span / 2) / radius)

    def _arc(self, radius: float) -> Array:
        """The left half, from the centre of its arcs, as far as the apex at this radius."""
        corners = _cuts(self.count)[-1] // 2 + 1
        angles = np.linspace(0, self._apex_angle(self.radius), corners)
        angles = np.minimum(angles, self._apex_angle(radius))
        result: Array = radius * np.column_stack([-np.cos(angles), np.sin(angles)])
        return result

    def _whole(self, half: Array) -> Array:
        """A left half and its mirror image, measured from the left springing."""
        left = half + np.array([self.radius, 0.0])
        right = left[-2::-1] * [-1.0, 1.0] + [self.span, 0.0]
        return np.vstack([left, right])

    @cached_property
    def centre_line(self) -> Array:
        return self._whole(self._arc(self.radius))

    def ring(self, factor: float) -> VoussoirRing:
        half = factor * self.thickness / 2
        centres = self._arc(self.radius)
        inner = self._arc(self.radius - half)
        outward = (centres - inner) / np.hypot(*(centres - inner).T)[:, None]
        # Going outward by t reaches the outer arc where t² + 2bt = c.
        b = (centres * outward).sum(axis=1)
        c = half * (2 * self.radius + half)
        t = c / (b + np.sqrt(b**2 + c))
        outer = centres + outward * t[:, None]
        return VoussoirRing(self._whole(inner), self._whole(outer), _cuts(self.count))
