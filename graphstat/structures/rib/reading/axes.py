"""The keys that give a rib its axis."""

import numpy as np
import shapely

from graphstat.model import curves
from graphstat.model.axis import Axis
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import pieces
from graphstat.structures.rib.reading.profiles import weight_rows
from graphstat.structures.rib.schema import RibTable

FLATTEST = 1e-4  # rise over span


def rib_axis(table: RibTable, key: Key) -> Axis:
    """A funicular axis begins as a parabola, and is shaped once the loads are read."""
    if table.m is not None and table.axis != "catenary":
        raise Refusal((*key, "m"), 'm belongs to axis = "catenary"; add that, or leave m out')
    if table.points is not None:
        for name in ("span", "rise", "axis", "right_springing"):
            if getattr(table, name) is not None:
                raise Refusal((*key, name), f"the points already give the axis; leave out {name} or points")
        points = table.points
        if table.symmetric and points:
            points = points + [(2 * points[-1][0] - x, y) for x, y in points[-2::-1]]
        return given_axis(points, (*key, "points"), smooth=table.smooth)
    if table.symmetric and table.right_springing:
        raise Refusal((*key, "symmetric"), "a symmetric rib has level springings; leave out this or right_springing")
    if table.weights is not None and table.axis is None:
        return _through_weights(table, key)
    if table.smooth:
        raise Refusal((*key, "smooth"), "only an axis given by points can be smoothed; leave this out")
    if table.span is None or table.rise is None:
        raise Refusal((*key, "rise" if table.span else "span"), "this key is needed; give span and rise, or points")
    if table.rise < FLATTEST * table.span:
        flat = "with no rise the hinges are in line, a mechanism in which the crown drops; " * (table.rise >= 0)
        raise Refusal((*key, "rise"), f"{flat}give a rise of at least 1/{1 / FLATTEST:,.0f} of the span")
    for name in ("rise", "right_springing"):
        if abs(getattr(table, name) or 0.0) > 100 * table.span:
            raise Refusal((*key, name), "this is over 100 times the span; check the units")
    sizes = (table.span, table.rise, table.right_springing or 0.0)
    if table.axis == "catenary":
        if table.m is None or not 1 <= table.m <= 1e4:
            raise Refusal((*key, "m"), "give m, the load at the springing over that at the crown, from 1 to 10,000")
        return curves.Catenary(*sizes, table.m) if table.m > 1 else curves.Parabola(*sizes)
    if table.axis == "circle":
        if (circle := curves.Circle(*sizes)).overhangs:
            raise Refusal((*key, "rise"), 'this arc overhangs its springing; lower the rise, or use axis = "ellipse"')
        return circle
    return curves.Ellipse(*sizes) if table.axis == "ellipse" else curves.Parabola(*sizes)


def _through_weights(table: RibTable, key: Key) -> Axis:
    """A smooth curve from A to B through the points of the table, and through the crown if the rise is given."""
    if table.span is None:
        raise Refusal((*key, "span"), "a table of weights does not reach the supports; add the span, or points")
    span, level = table.span, table.right_springing or 0.0
    points = [(x, y) for x, y, _ in weight_rows(table, span).tolist() if 0 < x < span]
    if table.rise is not None and all(abs(2 * x - span) > 1e-6 * span for x, _ in points):
        points.insert(sum(x < span / 2 for x, _ in points), (span / 2, table.rise + level / 2))
    if len(points) < len(table.weights or []) - 2:
        raise Refusal((*key, "weights"), "these do not lie between A and B; give the axis by points as well")
    return given_axis([(0.0, 0.0), *points, (span, level)], (*key, "weights"), smooth=True)


def given_axis(points: list[tuple[float, float]], key: Key, *, smooth: bool = False) -> Axis:
    if len(points) < 3:
        raise Refusal(key, "give at least three points: A, one or more between, and B")
    vertices = np.array(points)
    size = np.ptp(vertices, axis=0).max()
    if len(repeats := np.flatnonzero(np.hypot(*np.diff(vertices, axis=0).T) <= 1e-7 * size)):
        raise Refusal((*key, int(repeats[0]) + 1), "this point repeats the one before; leave it out")
    if vertices[0, 0] > vertices[-1, 0]:
        vertices = vertices[::-1]
    if np.abs(vertices[0]).max() > 0:
        raise Refusal(key, "the left support A is the origin; measure the points from it, so that it is [0, 0]")
    if vertices[-1, 0] <= 1e-3 * size:
        raise Refusal(key, "B must lie to the right of A; check the last point")
    axis = pieces.smooth(vertices) if smooth else pieces.straight(vertices)
    if not shapely.LineString(axis.outline if smooth else vertices).is_simple:
        raise Refusal(key, "the rib crosses itself; list the points in order from A to B")
    if axis.rise < FLATTEST * axis.span:
        raise Refusal(key, "the points are in line, a mechanism in which the middle drops; raise those between A and B")
    return axis
