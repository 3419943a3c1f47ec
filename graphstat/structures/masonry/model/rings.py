"""The shapes of a masonry ring. Each can be made thicker or thinner about the same centre line."""

import math
from abc import ABC, abstractmethod
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model.voussoirs import Indices, VoussoirRing, cross

_SIDES = 2880  # to a curved face, at least: a semicircle's weight is then true to 2 parts in ten million


class RingShape(ABC):
    """`thickness` is that of the ring as built; of its thinnest joint, where they differ."""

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
    """An even number of sides to each voussoir, so that the crown is always a corner."""
    return np.arange(count + 1) * 2 * math.ceil(_SIDES / count / 2)


@dataclass(frozen=True, eq=False)
class RuledShape(RingShape):
    """The faces lie `halves` to either side of the `centres`."""

    name: str
    thickness: float
    centres: Array
    halves: Array
    cuts: Indices

    def ring(self, factor: float) -> VoussoirRing:
        return VoussoirRing(self.centres - factor * self.halves, self.centres + factor * self.halves, self.cuts)

    @property
    def centre_line(self) -> Array:
        return self.centres

    @cached_property
    def thickest(self) -> float:
        halves = self.halves[:-1] + self.halves[1:]
        advance, turn = (
            cross(np.diff(self.centres, axis=0), halves),
            np.abs(cross(np.diff(self.halves, axis=0), halves)),
        )
        bent = turn > 1e-9 * turn.max()
        return self.thickness * float((advance[bent] / turn[bent]).min(initial=math.inf))


def about_axis(name: str, axis: Axis, thickness: float, count: int) -> RuledShape:
    """A ring of even thickness, with its joints square to the axis and equally spaced along it."""
    cuts, knots = _cuts(count), np.linspace(0, 1, count + 1)
    positions = np.interp(np.arange(cuts[-1] + 1), cuts, axis.arc.inverse(float(axis.arc.total) * knots))
    positions = (positions + 1 - positions[::-1]) / 2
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

    def _arc(self, radius: float) -> Array:
        """The left half, from the centre of its arcs, as far as the apex at this radius."""
        apex, stop = (math.acos((self.radius - self.span / 2) / each) for each in (self.radius, radius))
        angles = np.minimum(np.linspace(0, apex, _cuts(self.count)[-1] // 2 + 1), stop)
        result: Array = radius * np.column_stack([-np.cos(angles), np.sin(angles)])
        return result

    def _whole(self, half: Array) -> Array:
        left = half + np.array([self.radius, 0.0])
        return np.vstack([left, left[-2::-1] * [-1.0, 1.0] + [self.span, 0.0]])

    @cached_property
    def centre_line(self) -> Array:
        return self._whole(self._arc(self.radius))

    def ring(self, factor: float) -> VoussoirRing:
        half = factor * self.thickness / 2
        centres, inner = self._arc(self.radius), self._arc(self.radius - half)
        way = (centres - inner) / np.hypot(*(centres - inner).T)[:, None]
        along, gap = (centres * way).sum(axis=1), half * (2 * self.radius + half)
        outer = centres + way * (gap / (along + np.sqrt(along**2 + gap)))[:, None]
        return VoussoirRing(self._whole(inner), self._whole(outer), _cuts(self.count))
