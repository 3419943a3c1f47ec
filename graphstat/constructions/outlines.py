"""The area and the centroid of an outline, by triangles from one corner."""

from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from graphstat.constructions.sums import sum_of_products
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.outlines import edges


class OutlineTriangle(NamedTuple):
    """The triangle between a side of an outline and the `apex`. Its `area` is negative if it lies outside."""

    apex: Point
    start: Point
    end: Point
    area: Measure


class MeasuredOutline(NamedTuple):
    """What the triangles of an outline come to."""

    area: Measure
    centroid: Point


def triangles(board: Construction, outline: BaseGeometry) -> list[OutlineTriangle]:
    """One for each side. Its area is half that side times its distance from the apex."""
    left, bottom, _, _ = outline.bounds
    apex = board.point(left, bottom)
    found = []
    for x0, y0, x1, y1 in edges(outline).tolist():
        if (x0, y0) != (x1, y1):
            start = board.point(x0, y0)
            end = board.point(x1, y1)
            base = board.measure(start, end)
            height = board.offset(apex, board.join(start, end))
            found.append(OutlineTriangle(apex, start, end, area=base * height / 2.0))
    return found


def measure_area(board: Construction, outline: BaseGeometry) -> Measure:
    """The sum of its triangles."""
    if not outline.area:
        return board.number(0.0)
    return board.total([triangle.area for triangle in triangles(board, outline)])


def measure_outline(board: Construction, outline: BaseGeometry) -> MeasuredOutline:
    """The area and the centroid. The outline must have some area."""
    parts = triangles(board, outline)
    areas = [part.area for part in parts]
    centroids = [_centroid(board, part) for part in parts]
    area = board.total(areas, role="area")
    xs, ys = zip(*map(board.coordinates, centroids), strict=True)
    x = sum_of_products(board, areas, xs) / area
    y = sum_of_products(board, areas, ys) / area
    return MeasuredOutline(area, board.plot(x, y))


def _centroid(board: Construction, triangle: OutlineTriangle) -> Point:
    """Two thirds of the way along a median."""
    middle_of_side = board.divide(triangle.start, triangle.end, 1 / 2)
    return board.divide(triangle.apex, middle_of_side, 2 / 3)
