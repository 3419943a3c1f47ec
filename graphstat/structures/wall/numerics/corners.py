"""The pressure under a rectangular base whose resultant is off both its centre lines."""

from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.polygons import moments

CORNERS = np.array([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)])  # (x, z), in halves of the base
_MOST_TRIALS = 300


class PressureSlope(NamedTuple):
    """The pressure, as a multiple of the mean: `middle` + `along` x + `across` z, with x and z in halves of the base.

    Where that is negative, the base lifts.
    """

    middle: float
    along: float
    across: float

    def at_corners(self) -> Array:
        heights: Array = self.middle + CORNERS @ (self.along, self.across)
        return heights


def pressure_slope(x: float, z: float) -> PressureSlope:
    """For a resultant at (x, z), in halves of the base. Each trial balances it on the part that bore in the last."""
    slope = PressureSlope(1.0, along=3 * x, across=3 * z)
    if slope.at_corners().min() >= 0:
        return slope
    for _ in range(_MOST_TRIALS):
        bearing = _bearing_part(slope)
        area, sx, sz, ixx, izz, ixz = moments(np.hstack([bearing, np.roll(bearing, -1, axis=0)]), about=(x, z))
        stiffness = [[area, sx, sz], [sx, ixx, ixz], [sz, ixz, izz]]
        under_resultant, along, across = np.linalg.solve(stiffness, [4.0, 0.0, 0.0]).tolist()
        last = slope
        slope = PressureSlope(under_resultant - along * x - across * z, along, across)
        if np.abs(np.subtract(slope, last)).max() <= 1e-13 * np.abs(slope).max():
            break
    return slope


def _bearing_part(slope: PressureSlope) -> Array:
    heights = slope.at_corners()
    outline = []
    for k, (corner, height) in enumerate(zip(CORNERS, heights, strict=True)):
        before = CORNERS[k - 1]
        height_before = heights[k - 1]
        if height * height_before < 0:
            outline.append(before + (corner - before) * height_before / (height_before - height))
        if height >= 0:
            outline.append(corner)
    return np.array(outline)
