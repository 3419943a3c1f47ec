"""Axes with a formula."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array


@dataclass(frozen=True, eq=False)
class Curve(Axis):
    """An axis that is fixed by its span, its rise and the level of B."""

    width: float
    height: float  # at midspan, above the chord
    level: float = 0.0  # of B, above A
    origin: Origin = field(default=Origin(), kw_only=True)

    def at_x(self, x: Array) -> Array:
        return np.clip(x / self.width, 0, 1)


class Parabola(Curve):
    def points(self, positions: Array) -> Array:
        t = positions
        return np.column_stack([self.width * t, 4 * self.height * t * (1 - t) + self.level * t])

    def velocities(self, positions: Array) -> Array:
        rising = 4 * self.height * (1 - 2 * positions) + self.level
        return np.column_stack([np.full_like(positions, self.width), rising])


@dataclass(frozen=True, eq=False)
class Catenary(Curve):
    """The cosh curve: the funicular of a load that grows with depth to `m` times its value at the crown."""

    m: float = 2.0

    def points(self, positions: Array) -> Array:
        k = math.acosh(self.m)
        drop = (np.sinh(k * (positions - 0.5)) / math.sinh(k / 2)) ** 2
        return np.column_stack([self.width * positions, self.height * (1 - drop) + self.level * positions])

    def velocities(self, positions: Array) -> Array:
        k = math.acosh(self.m)
        slope = -self.height * k * np.sinh(k * (2 * positions - 1)) / math.sinh(k / 2) ** 2
        return np.column_stack([np.full_like(positions, self.width), slope + self.level])


class Ellipse(Curve):
    """Half an ellipse, vertical at both springings."""

    def points(self, positions: Array) -> Array:
        along = np.sin(np.pi * positions / 2) ** 2
        above = np.sin(np.pi * np.minimum(positions, 1 - positions))
        return np.column_stack([self.width * along, self.height * above + self.level * along])

    def velocities(self, positions: Array) -> Array:
        along = np.pi * np.sin(np.pi * positions) / 2
        rising = np.pi * self.height * np.cos(np.pi * positions) + self.level * along
        return np.column_stack([self.width * along, rising])

    def at_x(self, x: Array) -> Array:
        result: Array = np.arccos(1 - 2 * super().at_x(x)) / np.pi
        return result


class Circle(Curve):
    """The arc through both springings and the crown."""

    @cached_property
    def _arc(self) -> tuple[float, float, float]:
        """The slope angle at A, the angle turned through, and the radius."""
        first = math.atan2(self.level / 2 + self.height, self.width / 2)
        second = math.atan2(self.level / 2 - self.height, self.width / 2)
        half = first - second
        radius = math.hypot(self.width, self.level) / (2 * math.sin(half))
        return math.atan2(self.level, self.width) + half, 2 * half, radius

    @property
    def overhangs(self) -> bool:
        start, turn, _ = self._arc
        return max(abs(start), abs(start - turn)) > math.pi / 2 + 1e-9

    def points(self, positions: Array) -> Array:
        # By chords from A, which keeps its figures on a very flat arc.
        start, turn, radius = self._arc
        half = turn * positions / 2
        chord = 2 * radius * np.sin(half)
        return np.column_stack([chord * np.cos(start - half), chord * np.sin(start - half)])

    def velocities(self, positions: Array) -> Array:
        start, turn, radius = self._arc
        slope = start - turn * positions
        return np.column_stack([radius * turn * np.cos(slope), radius * turn * np.sin(slope)])

    def at_x(self, x: Array) -> Array:
        start, turn, radius = self._arc
        found = (start - np.arcsin(np.clip(math.sin(start) - x / radius, -1, 1))) / turn
        return np.where(x <= 0, 0.0, np.where(x >= self.width * (1 - 1e-14), 1.0, found))
