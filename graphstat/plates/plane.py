"""Points and lines of a figure, as plain pairs of numbers. Nothing here is recorded or measured."""

import math
from collections.abc import Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.geometry import Line
from graphstat.model.quadrature import Array
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Place, unit


def pairs(points: Array) -> list[XY]:
    return [(x, y) for x, y in points.tolist()]


def paired(x: Array, y: Array) -> list[XY]:
    return list(zip(x.tolist(), y.tolist(), strict=True))


def foot(line: Line, point: Place) -> XY:
    """The point of a line nearest to another point."""
    x, y = point
    ux, uy = unit((line.dx, line.dy))
    along = (x - line.start.x) * ux + (y - line.start.y) * uy
    return line.start.x + along * ux, line.start.y + along * uy


def at_x(line: Line, x: float) -> XY:
    return x, line.start.y + (x - line.start.x) * line.dy / line.dx


def at_y(line: Line, y: float) -> XY:
    return line.start.x + (y - line.start.y) * line.dx / line.dy, y


def between(start: Place, end: Place, share: float = 0.5) -> XY:
    x0, y0 = start
    x1, y1 = end
    return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


def arc(centre: Place, radius: float, *, start: float, turn: float, chords: int) -> list[XY]:
    """From the angle `start`, anticlockwise through the angle `turn`. Both are in radians."""
    x, y = centre
    angles = [start + turn * k / chords for k in range(chords + 1)]
    return [(x + radius * math.cos(angle), y + radius * math.sin(angle)) for angle in angles]


def polylines(shape: BaseGeometry) -> list[list[XY]]:
    """The lines of a shape, joined wherever one carries on from another."""
    parts = shapely.get_parts(shape)
    lines = [part for part in parts if isinstance(part, shapely.LineString) and part.length]
    joined = shapely.line_merge(shapely.MultiLineString(lines))
    return [pairs(shapely.get_coordinates(line)) for line in shapely.get_parts(joined)]


def inside(window: Box, point: Place) -> bool:
    x, y = point
    return window.left <= x <= window.right and window.top <= y <= window.bottom


def clipped(points: Sequence[XY], window: Box | None) -> list[list[XY]]:
    """The parts of a polyline that lie in a window."""
    if window is None or all(inside(window, point) for point in points):
        return [list(points)]
    # A line along an edge is inside, whichever way it was rounded.
    dx, dy = 1e-10 * window.width, 1e-10 * window.height
    bounds = window.left - dx, window.top - dy, window.right + dx, window.bottom + dy
    parts = shapely.get_parts(shapely.clip_by_rect(shapely.LineString(points), *bounds))
    return [[(x, y) for x, y in shapely.get_coordinates(part).tolist()] for part in parts if not part.is_empty]
