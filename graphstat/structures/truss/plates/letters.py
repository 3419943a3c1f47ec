"""Bow's letters and numbers, in the spaces of the truss."""

import math
from collections.abc import Iterator, Sequence

import shapely

from graphstat.plates.plane import between
from graphstat.sheet.marks import XY, Text
from graphstat.sheet.pen import UP, Pen, unit
from graphstat.sheet.style import GREEN, INK, SOFT, THIN, WHITE, Font, Style
from graphstat.structures.truss.construction.bow import Notation, Outer
from graphstat.structures.truss.construction.spaces import Spaces

SPACE_FONT = Font(3.0, GREEN, bold=True)


def letter_spaces(pen: Pen, notation: Notation, bars: Sequence[int]) -> None:
    """Those that these bars enclose or border."""
    spaces = notation.spaces
    pieces = {piece for k in bars for piece in spaces.pieces[k]}
    points = {spaces.starts[2 * piece + end] for piece in pieces for end in (0, 1)}
    for name, corners in zip(notation.names, spaces.inner, strict=False):
        if not points.issuperset(corners):
            continue
        middle, room = _roomiest([pen.on_paper(spaces.points[k]) for k in corners])
        point, radius = (middle[0] * pen.sx, -middle[1] * pen.sy), 1.35 + 0.5 * len(name)
        if room > radius + 0.4:
            pen.dot(point, "space", radius, Style(SOFT, THIN, fill=WHITE))
            pen.marks.append(Text((middle[0], middle[1] + 0.85), name, Font(2.3, INK), "space", "middle"))
        else:
            pen.label(name, point, UP, Font(2.2, INK), gap=-1.1, optional=True, role="space")
    for outer, following in zip(notation.outer, [*notation.outer[1:], notation.outer[0]], strict=True):
        halves = [corner.leaving for corner in spaces.outline if notation.lefts[corner.leaving] == outer.after]
        shown = [half for half in halves if half // 2 in pieces]
        if shown or (not halves and outer.joint in points):
            (first, way), *others = _outside(pen, notation.spaces, shown, outer, following)
            name, more = notation.names[outer.after], [place for place, _ in others]
            pen.label(name, first, way, SPACE_FONT, elsewhere=more, gap=0.0, role="space")


def _outside(
    pen: Pen, spaces: Spaces, halves: Sequence[int], outer: Outer, following: Outer
) -> Iterator[tuple[XY, XY]]:
    """Places for the letter between two outer forces: off the middle of its bars, or in the angle between them."""
    if not halves:
        first, second = (math.atan2(each.way[1], each.way[0]) for each in (outer, following))
        angle = first - (first - second) % math.tau / 2
        way = math.cos(angle), math.sin(angle)
        yield from ((pen.step(spaces.points[outer.joint], way, mm), way) for mm in (8.0, 11.0, 14.0))
        return
    sides = [(spaces.points[spaces.starts[half]], spaces.points[spaces.starts[half ^ 1]]) for half in halves]
    begin = next((k for k, half in enumerate(halves) if spaces.starts[half] == outer.joint), 0)
    start, end = sides[(begin + len(sides) // 2) % len(sides)]
    way = start[1] - end[1], end[0] - start[0]
    for share in (0.5, 0.35, 0.65):
        yield pen.step(between(start, end, share), way, 6.0 + 3.5 * abs(unit(way)[0])), way


def _roomiest(corners: Sequence[XY]) -> tuple[XY, float]:
    """The centre and radius of the largest circle in a space."""
    if len(corners) == 3:
        sides = [math.dist(corners[k - 1], corners[k - 2]) for k in range(3)]
        x, y = (
            sum(side * each[axis] for side, each in zip(sides, corners, strict=True)) / sum(sides) for axis in (0, 1)
        )
        return (x, y), 2 * shapely.Polygon(corners).area / sum(sides)
    from shapely.ops import polylabel

    shape = max(shapely.get_parts(shapely.make_valid(shapely.Polygon(corners))), key=lambda part: part.area)
    centre = polylabel(shape, 0.2) if isinstance(shape, shapely.Polygon) else shape.representative_point()
    return (centre.x, centre.y), float(shapely.LinearRing(corners).distance(centre))
