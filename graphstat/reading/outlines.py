"""Outlines, as valid polygons."""

import re

import shapely

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal

_MOST_SLENDER = 10_000


def check_proportions(shape: shapely.Polygon, key: Key) -> None:
    left, bottom, right, top = shape.bounds
    if shape.convex_hull.area * _MOST_SLENDER < max(right - left, top - bottom) ** 2:
        raise Refusal(key, f"this is over {_MOST_SLENDER:,} times as long as it is thick; check the units")


def polygon(points: list[tuple[float, float]], key: Key) -> shapely.Polygon:
    """Listed either way round, closed or not. Two points are opposite corners of a rectangle."""
    if len(points) == 2:
        (x0, y0), (x1, y1) = points
        points = [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]
    shape = shapely.Polygon([*points, points[0]])
    left, bottom, right, top = shape.bounds
    if shape.convex_hull.area <= 1e-9 * max(right - left, top - bottom) ** 2:
        raise Refusal(key, "these points are in line, and enclose nothing; give the corners of the outline")
    check_proportions(shape, key)
    if not shape.is_valid:
        where = _where_it_crosses(shape)
        if where is None:
            raise Refusal(key, "the outline crosses itself; list its corners in order round it")
        raise Refusal(key, f"the outline crosses itself near {where}; list its corners in order round it")
    return shape


def _where_it_crosses(shape: shapely.Polygon) -> str | None:
    """Shapely gives the place only within its reason, as in "Self-intersection[2 1.5]"."""
    words = re.findall(r"-?[\d.]+(?:e[-+]?\d+)?", shapely.is_valid_reason(shape))
    if len(words) < 2:
        return None
    x, y = (number(float(word)) for word in words[-2:])
    return f"[{x}, {y}]"
