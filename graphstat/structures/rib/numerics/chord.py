"""Wrenches resolved along the chord AB, in which a rib's equations keep their figures.

On a nearly straight, sloping rib a thrust along the chord causes almost no moment. From its horizontal and vertical
parts that moment is a small difference of large ones, and the flexibility, its square, is lost in rounding.
"""

from dataclasses import dataclass

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class ChordAxes:
    """A *resolved* wrench is (H, Y, m): a force along the chord with horizontal part H, a vertical force, a couple."""

    slope: float

    @classmethod
    def of(cls, axis: Axis) -> "ChordAxes":
        span, height_of_b = axis.end
        return cls(height_of_b / span)

    def resolved(self, wrenches: Array) -> Array:
        """Each (fx, fy, m) as (H, Y, m)."""
        result: Array = wrenches - self.slope * wrenches[..., :1] * np.array([0.0, 1.0, 0.0])
        return result

    def plain(self, resolved: Array) -> Array:
        """Each (H, Y, m) as (fx, fy, m)."""
        result: Array = resolved + self.slope * resolved[..., :1] * np.array([0.0, 1.0, 0.0])
        return result

    def per_unit(self, rows: Array) -> Array:
        """Rows of effects for each unit of fx, fy and m, as effects for each unit of H, Y and m."""
        result: Array = rows + self.slope * rows[..., 1:2] * np.array([1.0, 0.0, 0.0])
        return result
