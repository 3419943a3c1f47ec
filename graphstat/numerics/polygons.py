"""Exact integrals over polygons, by Green's theorem along their edges."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.model.quadrature import Array


def moments(sides: Array, about: tuple[float, float]) -> tuple[float, ...]:
    """∫1, ∫x, ∫y, ∫x², ∫y² and ∫xy, with x and y from `about`."""
    x0, y0, x1, y1 = (sides - np.tile(about, 2)).T
    terms = [
        np.full_like(x0, 1 / 2),
        (x0 + x1) / 6,
        (y0 + y1) / 6,
        (x0 * x0 + x0 * x1 + x1 * x1) / 12,
        (y0 * y0 + y0 * y1 + y1 * y1) / 12,
        (2 * x0 * y0 + x0 * y1 + x1 * y0 + 2 * x1 * y1) / 24,
    ]
    return tuple(float(term @ (x0 * y1 - x1 * y0)) for term in terms)


def between_levels(
    sides: Sequence[Sequence[float]], low: float = -math.inf, high: float = math.inf
) -> tuple[float, float, float]:
    """∫1, ∫y and ∫y² over the part between two levels. Simpson's rule is exact for each edge's cubic."""
    area = first = second = 0.0
    for x0, y0, x1, y1 in sides:
        start = min(max(y0, low), high)
        end = min(max(y1, low), high)
        if start == end:
            continue
        for y, weight in ((start, 1), ((start + end) / 2, 4), (end, 1)):
            x = x0 + (x1 - x0) * (y - y0) / (y1 - y0)
            part = x * weight * (end - start) / 6
            area += part
            first += part * y
            second += part * y * y
    return area, first, second
