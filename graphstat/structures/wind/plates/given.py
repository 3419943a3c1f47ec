"""The span and its exposed areas in elevation, for the plate and for the question sheet."""

from collections.abc import Mapping
from itertools import pairwise

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.problem import Problem
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.solids import draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.hatching import Ruling
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import DASHED, GREEN, HOLLOW, INK, LETTER, LIGHTS, MEDIUM, THIN, TINTS, WHITE, Style
from graphstat.structures.beam import short
from graphstat.structures.wind.model import ENDS, WindOnSpan

OUTLINED = Style(INK, 0.25, fill=TINTS[GREEN])
TYPED = Style(INK, 0.25, DASHED, fill=TINTS[GREEN])
CENTROID = Style(GREEN, MEDIUM, fill=WHITE)
_SHADING = Style(LIGHTS[GREEN], THIN, faint=True)
_ANGLES = (45, 135, 90, 20)  # of the shading, which tells an area from its neighbours
_SHARES = (0.75, 0.2, 0.85, 0.35, 0.6, 0.1)  # of the way along each area, at which its leader ends
# In mm of paper.
_LEAST_PEDESTAL = 1.5
_LONGEST_NAME = 28.0


def elevation_extent(wind: WindOnSpan) -> Box:
    return Box(*wind.bounds)


def draw_elevation(
    pen: Pen, problem: Problem, wind: WindOnSpan, sizes: Mapping[str, str], *, centroids: bool = False
) -> None:
    """`sizes` has the words that stand under the name of each area. A question gives their `centroids` too."""
    with pen.showing(GIVEN):
        # The smaller areas lie over the greater, so that all are seen.
        in_order = sorted(wind.areas, key=lambda area: (area.is_outlined, -area.outline.area))
        for k, area in enumerate(in_order):
            draw_shape(pen, area.outline, OUTLINED if area.is_outlined else TYPED, "exposed-area")
            pen.hatch(area.outline, [Ruling(_ANGLES[k % len(_ANGLES)], 1.1, _SHADING)])
        for end, x, outward in zip(ENDS, (0.0, wind.span), (LEFT, RIGHT), strict=True):
            _draw_bearing(pen, wind, x)
            pen.label(end, pen.step((x, wind.base), outward, 3.2), DOWN, LETTER, gap=2.4, role="support")
        for k, area in enumerate(in_order):
            covered = shapely.union_all([other.outline for other in in_order[k + 1 :]])
            seen = area.outline.difference(covered)
            at, *others = _points_on(seen if seen.area else area.outline, share=_SHARES[k % len(_SHARES)])
            is_low = at[1] < wind.base + 0.25 * wind.height
            way = (0.4, -1.0) if is_low else (-0.8 if at[0] < wind.span / 2 else 0.8, 1.0)
            pen.call_out(short(area.name, _LONGEST_NAME), at, way, reach=7.0, second=sizes[area.name], elsewhere=others)
            if centroids:
                pen.dot(area.centroid, "centroid", 0.9, CENTROID)
        dimensions = Dimensioner(problem.units, problem.sheet.assumed)
        dimensions.between(pen, (0.0, wind.base), (wind.span, wind.base), "below", "wind.span")


def _draw_bearing(pen: Pen, wind: WindOnSpan, x: float) -> None:
    """The base, and a pedestal on it that reaches up to the level of A."""
    seat = (x, wind.base)
    symbols.hatching(pen, seat, DOWN, 0.0, 4.5)
    if -wind.base > _LEAST_PEDESTAL * pen.sy:
        pen.shape([(x, 0.0), pen.step(seat, LEFT, 2.2), pen.step(seat, RIGHT, 2.2)], HOLLOW, "support")
    pen.dot((x, max(wind.base, 0.0)), "support", 0.8)


def _points_on(shape: BaseGeometry, share: float) -> list[XY]:
    """Some points inside a shape, the first about that `share` of the way along it."""
    left, bottom, right, top = shape.bounds
    verticals = np.linspace(left, right, 17).tolist()
    slices = [shape.intersection(shapely.box(start, bottom, end, top)) for start, end in pairwise(verticals)]
    inside = shapely.get_coordinates(shapely.point_on_surface([each for each in slices if each.area])).tolist()
    wanted = left + share * (right - left)
    return [(x, y) for x, y in sorted(inside, key=lambda point: round(abs(point[0] - wanted) / (right - left), 6))[:4]]
