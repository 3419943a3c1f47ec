"""Bow's letters and numbers, in the spaces of the truss."""

import math
from collections.abc import Sequence

import shapely

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY, Text
from graphstat.sheet.pen import UP, Pen, unit
from graphstat.sheet.style import SOFT, THIN, WHITE, Font, Style
from graphstat.structures.truss.construction.bow import BowNotation, OuterForce
from graphstat.structures.truss.construction.spaces import piece_of
from graphstat.structures.truss.plates.inks import SPACE_FONT


def letter_spaces(pen: Pen, notation: BowNotation, bars: Sequence[int]) -> None:
    """Name the spaces that these bars enclose or border."""
    spaces = notation.spaces
    pieces = {piece for bar in bars for piece in spaces.pieces[bar]}
    points = {point for piece in pieces for point in spaces.ends(2 * piece)}
    for name, corners in zip(notation.names, spaces.inner, strict=False):
        if points.issuperset(corners):
            _number_inner(pen, name, [spaces.points[k] for k in corners])
    for outer, following in notation.neighbours():
        name = notation.names[outer.after]
        halves = notation.outline_of(outer.after)
        shown = [half for half in halves if piece_of(half) in pieces]
        if shown:
            start, end = spaces.ends(middle_half(notation, outer, shown))
            _letter_beside(pen, name, spaces.points[start], spaces.points[end])
        elif not halves and outer.joint in points:
            way = way_between(outer, following)
            first, *others = (pen.step(spaces.points[outer.joint], way, mm) for mm in (8.0, 11.0, 14.0))
            pen.label(name, first, way, SPACE_FONT, elsewhere=others, gap=0.0, role="space")


def middle_half(notation: BowNotation, outer: OuterForce, halves: Sequence[int]) -> int:
    """Of the half-bars that border the space after an outer force, the one midway along."""
    starts = notation.spaces.starts
    first = next((k for k, half in enumerate(halves) if starts[half] == outer.joint), 0)
    return halves[(first + len(halves) // 2) % len(halves)]


def way_between(outer: OuterForce, following: OuterForce) -> XY:
    """The direction that halves the clockwise angle between two outer forces at one joint."""
    first = math.atan2(outer.way[1], outer.way[0])
    second = math.atan2(following.way[1], following.way[0])
    angle = first - (first - second) % math.tau / 2
    return math.cos(angle), math.sin(angle)


def _letter_beside(pen: Pen, name: str, start: XY, end: XY) -> None:
    """Left of a bar of the outline, and beyond that bar's figure, which is wider than it is high."""
    left = start[1] - end[1], end[0] - start[0]
    sideways, _ = unit(left)
    away = 6.0 + 3.5 * abs(sideways)
    first, *others = (pen.step(between(start, end, share), left, away) for share in (0.5, 0.35, 0.65))
    pen.label(name, first, left, SPACE_FONT, elsewhere=others, gap=0.0, role="space")


def _number_inner(pen: Pen, name: str, corners: Sequence[XY]) -> None:
    """In a ring, if the space has room for one."""
    (x, y), room = _largest_circle([pen.on_paper(corner) for corner in corners])
    point = x * pen.sx, -y * pen.sy
    radius = 1.35 + 0.5 * len(name)
    if room > radius + 0.4:
        pen.dot(point, "space", radius, Style(SOFT, THIN, fill=WHITE))
        pen.add([Text((x, y + 0.85), name, Font(2.3, SOFT, bold=True), "space", "middle")])
    else:
        pen.label(name, point, UP, Font(2.2, SOFT), gap=-1.1, optional=True, role="space")


def _largest_circle(corners: Sequence[XY]) -> tuple[XY, float]:
    """The centre and radius of the largest circle in a space."""
    if len(corners) == 3:
        return _inscribed_circle(corners)
    from shapely.ops import polylabel

    parts = shapely.get_parts(shapely.make_valid(shapely.Polygon(corners)))
    shape = max(parts, key=lambda part: part.area)
    centre = polylabel(shape, 0.2) if isinstance(shape, shapely.Polygon) else shape.representative_point()
    return (centre.x, centre.y), float(shapely.LinearRing(corners).distance(centre))


def _inscribed_circle(corners: Sequence[XY]) -> tuple[XY, float]:
    """The centre is the mean of a triangle's corners, each weighted by the opposite side."""
    opposite = [math.dist(corners[k - 1], corners[k - 2]) for k in range(3)]
    perimeter = sum(opposite)
    centre_x = sum(side * x for side, (x, _) in zip(opposite, corners, strict=True)) / perimeter
    centre_y = sum(side * y for side, (_, y) in zip(opposite, corners, strict=True)) / perimeter
    return (centre_x, centre_y), 2 * shapely.Polygon(corners).area / perimeter
