"""The places of rows of piles for equal loads, and the loads under a rigid cap."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.wall.model.piles import PileGroup
from graphstat.structures.wall.numerics import EdgePressures


def equal_area_rows(pressures: EdgePressures, count: int) -> list[float]:
    """The x of the centroid of each of `count` strips of equal area, from the left."""
    left, right = pressures.left, pressures.right
    shares = np.linspace(0.0, 1.0, count + 1)
    # The area of a straight diagram grows as the square of its height.
    heights = np.sqrt(left**2 * (1 - shares) + right**2 * shares)
    at_start = heights[:-1]
    at_end = heights[1:]
    widths = pressures.width * (left + right) / count / (at_start + at_end)
    starts = pressures.start + np.cumsum(widths) - widths
    centroids = starts + widths * (at_start + 2 * at_end) / (at_start + at_end) / 3
    return [float(x) for x in centroids]


def pile_loads(group: PileGroup, load: float, *, x: float, z: float) -> Array:
    """A row for each row of piles, under a downward `load` at (x, z). The cap stays plane as the piles shorten."""
    places = np.array(group.places)
    middle = places.mean(axis=0)
    arms = np.column_stack([np.ones(group.count), places - middle])
    applied = load * np.array([1.0, x - middle[0], z - middle[1]])
    # With one pile in each row, nothing resists a moment across the bridge.
    resisted = 3 if len(group.zs) > 1 else 2
    arms = arms[:, :resisted]
    applied = applied[:resisted]
    loads: Array = arms @ np.linalg.solve(arms.T @ arms, applied)
    return loads.reshape(len(group.xs), len(group.zs))
