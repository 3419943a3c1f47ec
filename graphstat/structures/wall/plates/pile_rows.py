"""The pressure diagram cut into equal areas, with the semicircle on its tall side and a row under each strip."""

import math

from graphstat.claims import result
from graphstat.plates.equal_areas import SWING, draw_equal_areas
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.style import BLUE, CONSTRUCTION, MEDIUM, SMALL, THIN, TINTS, Font, Style
from graphstat.structures.wall.construction.piles import PlacedRows

_PRESSURE = Style(BLUE, MEDIUM, fill=TINTS[BLUE])
_CUT = Style(BLUE, THIN)
_VALUE = Font(2.5, BLUE, bold=True)


def placed_rows_extent(placed: PlacedRows) -> Box:
    foot, tip = placed.tall_side
    low_foot, _ = placed.low_side
    radius = -tip.y / 2 if placed.strips.semicircle else 0.0
    outermost = foot.x + math.copysign(radius, foot.x - low_foot.x)
    return Box.of([low_foot, (outermost, tip.y)])


def draw_placed_rows(pen: Pen, placed: PlacedRows) -> None:
    tall_foot, tall_tip = placed.tall_side
    low_foot, low_tip = placed.low_side
    with pen.showing(low_tip):
        pen.shape([tall_foot, tall_tip, low_tip, low_foot], _PRESSURE, "base-pressure")
        for tip, pressure in zip((tall_tip, low_tip), placed.pressures, strict=True):
            pen.label(result(pressure, beside=placed.pressures[0].value), tip, DOWN, _VALUE, role="value")
    if placed.strips.semicircle:
        draw_equal_areas(pen, placed.strips)
        pen.line([tall_foot, placed.strips.on_arc[-1]], SWING, "chord", shows=placed.strips.on_arc[-1])

    with pen.showing(placed.centroids[-1]):
        for on_side, cut in zip(placed.strips.cuts[1:], placed.cuts[1:], strict=True):
            if placed.strips.semicircle:
                pen.line([on_side, cut], CONSTRUCTION, "construction")
            pen.line([cut, (cut.x, 0.0)], _CUT, "strip")
        for count, centroid in enumerate(sorted(placed.centroids, key=lambda point: point.x), start=1):
            head = (centroid.x, 0.0)
            pen.dot((centroid.x, centroid.y / 2), "centroid", 0.6, Style(BLUE, THIN, fill=BLUE))
            pen.line([(centroid.x, centroid.y / 2), head], Style(BLUE, THIN, (0.9, 0.7)), "row")
            pen.label(str(count), head, UP, SMALL, optional=True)
            pen.carry((centroid.x, centroid.y))
