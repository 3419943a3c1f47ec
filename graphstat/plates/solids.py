"""Outlines of concrete, earth and water."""

from dataclasses import replace

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.sheet.drafting import level_triangle
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, LIGHTS, MEDIUM, OCHRE, TEAL, THIN, TINTS, WHITE, Style, solid

CONCRETE = Style(INK, MEDIUM, fill=TINTS[INK])
EARTH = solid(TINTS[OCHRE])
GROUND = Style(OCHRE, MEDIUM)
WATER = Style(TEAL, THIN * 1.5)
BODY_OF_WATER = solid(TINTS[TEAL])
_SPECK = 0.02  # mm on the paper


def draw_shape(pen: Pen, shape: BaseGeometry, style: Style, role: str) -> None:
    for part in shapely.get_parts(shape):
        if isinstance(part, shapely.Polygon) and not part.is_empty:
            pen.shape(part.exterior.coords[:-1], style, role)
            for hole in part.interiors:
                pen.shape(hole.coords[:-1], replace(style, fill=style.fill and WHITE), role)


def draw_lines(pen: Pen, lines: BaseGeometry, style: Style, role: str) -> None:
    """Every line of a shape, such as what is left of some edges after a cut. Specks are passed over."""
    for part in shapely.get_parts(lines):
        if isinstance(part, shapely.LineString) and part.length > _SPECK * pen.sx:
            pen.line(part.coords, replace(style, fill=None), role)


def draw_ground(pen: Pen, points: list[tuple[float, float]], style: Style = GROUND) -> None:
    """A line with short strokes hanging from it."""
    line = shapely.LineString(points)
    pen.line(points, style, "ground")
    count = min(int(line.length / pen.sx / 2.2), 400)
    roots = line.interpolate([(k + 0.8) / count for k in range(count)], normalized=True)
    stroke = Style(LIGHTS[style.stroke or INK], THIN)
    for root in shapely.get_coordinates(roots).tolist():
        pen.line([root, pen.step(root, (-1, -1.1), 1.9)], stroke, "ground")


def draw_water(pen: Pen, left: float, right: float, level: float, at: float) -> None:
    """The surface, with the triangle that marks a level standing on it at x = `at`."""
    pen.line([(left, level), (right, level)], WATER, "water")
    level_triangle(pen, (at, level), TEAL, "water")
