"""The edges of an outline, and what a horizontal or a vertical line cuts of it."""

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.quadrature import Array


def edges(shape: BaseGeometry) -> Array:
    """Rows (x0, y0, x1, y1), anticlockwise round the solid and clockwise round its holes."""
    polygons = [
        shapely.geometry.polygon.orient(part)
        for part in shapely.get_parts(shape)
        if isinstance(part, shapely.Polygon) and not part.is_empty
    ]
    rings = [np.array(ring.coords) for polygon in polygons for ring in (polygon.exterior, *polygon.interiors)]
    return np.vstack([np.empty((0, 4)), *(np.hstack([ring[:-1], ring[1:]]) for ring in rings)])


def horizontal_cut(shape: BaseGeometry, level: float) -> BaseGeometry:
    """The part of a horizontal line that lies in a shape."""
    left, _, right, _ = shape.bounds
    return shape.intersection(shapely.LineString([(left, level), (right, level)]))


def vertical_cut(shape: BaseGeometry, x: float) -> BaseGeometry:
    """The part of a vertical line that lies in a shape."""
    _, bottom, _, top = shape.bounds
    return shape.intersection(shapely.LineString([(x, bottom), (x, top)]))
