"""An axis that is given by its points: anywhere, from either end, whole or by its half, typed or surveyed."""

import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import shapely

from graphstat.model.axis import FLATTEST, Axis
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.reading.halves import CROWN_FIRST, is_listed_from_the_crown, other_half
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context
from graphstat.reading.surveys import smooth_survey
from graphstat.structures.rib.model import pieces
from graphstat.structures.rib.model.pieces import PiecewiseAxis
from graphstat.structures.rib.schema import FrameTable, RibTable

_ON_ONE_VERTICAL = (
    "A and B stand on one vertical, and a rib needs a span between them; "
    'give a [frame] a table of supports, like { A = "fixed", B = "pin" }'
)


def begins_at_crown(table: RibTable) -> bool:
    if not table.symmetric or not table.points:
        return False
    return is_listed_from_the_crown(table.points)


def axis_by_points(table: RibTable, points: list[tuple[float, float]], key: Key, context: Context) -> Axis:
    if len(points) < 2:
        raise Refusal(key, "give at least two points: A, any between, and B")
    if begins_at_crown(table):
        context.warnings.append(CROWN_FIRST)
        points = points[::-1]
    if table.symmetric:
        points = points + other_half(points)
    first_x, _ = points[0]
    last_x, _ = points[-1]
    from_b = first_x > last_x
    origin = Origin(*points[-1 if from_b else 0])
    vertices = np.array(origin.local_points(points))

    survey = None if table.sections else smooth_survey(vertices)
    if survey is None:
        return replace(through_points(vertices, key, smooth=table.smooth), origin=origin)
    context.warnings.append(survey.warning("axis", context.converter.length))
    axis = through_points(survey.points, key, smooth=table.smooth or not isinstance(table, FrameTable))
    return replace(axis, origin=origin, apex=_surveyed_crown(axis, survey.scatter), uncertainty=4 * survey.scatter)


def _surveyed_crown(axis: PiecewiseAxis, scatter: float) -> float:
    """The middle of the top, which is flat within the scatter: which point of it is highest is a matter of chance."""
    _, top = axis.point(axis.crown)
    shoulders = axis.at_level(top - 10 * scatter)
    if axis.straight or len(shoulders) < 2:
        return axis.crown
    (left, _), (right, _) = axis.points(shoulders[[0, -1]]).tolist()
    return axis.position((left + right) / 2)


def through_points(vertices: Array, key: Key, *, smooth: bool) -> PiecewiseAxis:
    """Straight members or a smooth curve. The `vertices` are measured from A, and may be listed from either end."""
    size = np.ptp(vertices, axis=0).max()
    for k, (before, point) in enumerate(pairwise(vertices.tolist()), start=1):
        if math.dist(before, point) <= 1e-7 * size:
            raise Refusal((*key, k), "this point repeats the one before; leave it out")
    if vertices[0].any():
        vertices = vertices[::-1]
    span, height_of_b = vertices[-1]
    if span <= 1e-3 * size:
        raise Refusal(key, _ON_ONE_VERTICAL if height_of_b else "B must lie apart from A; check the last point")

    curved = smooth and len(vertices) > 2
    axis = pieces.smooth(vertices) if curved else pieces.straight(vertices)
    if not shapely.LineString(axis.outline if curved else vertices).is_simple:
        raise Refusal(key, "the rib crosses itself; list the points in order from A to B")
    return pieces.in_line(vertices) if axis.rise < FLATTEST * span else axis
