"""The area and the centroid of an outline, by triangles from one corner."""

from collections.abc import Sequence
from typing import NamedTuple

from shapely.geometry.base import BaseGeometry

from graphstat.geometry import Construction, Measure, Point
from graphstat.model.outlines import edges


class OutlineTriangle(NamedTuple):
    """The triangle between a side of an outline and the `apex`. Its `area` is negative if it lies outside."""

    apex: Point
    start: Point
    end: Point
    area: Measure


class MeasuredOutline(NamedTuple):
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


def measure_outline(board: Construction, outline: BaseGeometry) -> MeasuredOutline:
    """The outline must have some area. Each triangle's own centroid is two thirds of the way along its median."""
    parts = triangles(board, outline)
    areas = [part.area for part in parts]
    centroids = [board.divide(part.apex, board.divide(part.start, part.end, 1 / 2), 2 / 3) for part in parts]
    area = board.total(areas, role="area")
    xs, ys = zip(*map(board.coordinates, centroids), strict=True)
    return MeasuredOutline(area, board.plot(_moment(board, areas, xs) / area, _moment(board, areas, ys) / area))


def _moment(board: Construction, areas: Sequence[Measure], arms: Sequence[Measure]) -> Measure:
    return board.weigh(*(factor for pair in zip(areas, arms, strict=True) for factor in pair))
