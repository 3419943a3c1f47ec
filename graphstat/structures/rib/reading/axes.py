"""The keys that give a rib its axis."""

from dataclasses import replace

import numpy as np

from graphstat.model import curves
from graphstat.model.axis import FLATTEST, Axis
from graphstat.model.origin import Origin
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.readers import Context
from graphstat.structures.rib.model import pieces
from graphstat.structures.rib.reading.points import axis_by_points, through_points
from graphstat.structures.rib.reading.weights import weight_rows
from graphstat.structures.rib.schema import RibTable


def rib_axis(table: RibTable, key: Key, context: Context) -> Axis:
    """The axis by its points, by its table of weights, or as a named curve.

    A funicular axis begins as a parabola, and is shaped once the loads are read.
    """
    if table.m is not None and table.axis != "catenary":
        raise Refusal((*key, "m"), 'm belongs to axis = "catenary"; add that, or leave m out')
    if table.points is not None:
        for name in ("span", "rise", "axis", "right_springing", "origin"):
            if getattr(table, name) is not None:
                raise Refusal((*key, name), f"the points already give the axis; leave out {name} or points")
        return axis_by_points(table, table.points, (*key, "points"), context)
    if table.symmetric and table.right_springing:
        mend = "a symmetric rib has A and B at one level; leave out this or right_springing"
        raise Refusal((*key, "symmetric"), mend)
    origin = Origin(*table.origin) if table.origin else Origin()
    if table.weights is not None and table.axis is None:
        return _through_weights(table, key, origin)
    if table.smooth:
        raise Refusal((*key, "smooth"), "only an axis given by points can be smoothed; leave this out")
    return replace(_named_curve(table, key), origin=origin)


def _named_curve(table: RibTable, key: Key) -> curves.Curve | pieces.PiecewiseAxis:
    span = table.span
    rise = table.rise
    if span is None or rise is None:
        missing = "span" if span is None else "rise"
        raise Refusal((*key, missing), "this key is needed; give span and rise, or points")
    height_of_b = table.right_springing or 0.0
    must_rise = table.supports.determinate or table.axis == "funicular"
    _check_proportions(key, span=span, rise=rise, height_of_b=height_of_b, must_rise=must_rise)

    if rise < FLATTEST * span:
        return pieces.in_line(np.array([(0.0, 0.0), (span, height_of_b)]))
    if table.axis == "ellipse":
        return curves.Ellipse(span, rise, height_of_b)
    if table.axis == "circle":
        circle = curves.Circle(span, rise, height_of_b)
        if circle.overhangs:
            mend = 'this arc overhangs its springing; lower the rise, or use axis = "ellipse"'
            raise Refusal((*key, "rise"), mend)
        return circle
    if table.axis == "catenary":
        if table.m is None or not 1 <= table.m <= 1e4:
            mend = "give m, the load at the springing over that at the crown, from 1 to 10,000"
            raise Refusal((*key, "m"), mend)
        if table.m > 1:  # with m = 1 the load is even, and the curve is the parabola
            return curves.Catenary(span, rise, height_of_b, table.m)
    return curves.Parabola(span, rise, height_of_b)


def _check_proportions(key: Key, *, span: float, rise: float, height_of_b: float, must_rise: bool) -> None:
    least = f"1/{1 / FLATTEST:,.0f}"
    if rise < 0:
        raise Refusal((*key, "rise"), f"give a rise of at least {least} of the span")
    if must_rise and rise < FLATTEST * span:
        raise Refusal(
            (*key, "rise"),
            "with no rise the hinges are in line, a mechanism in which the crown drops; "
            f"give a rise of at least {least} of the span",
        )
    for name, height in (("rise", rise), ("right_springing", height_of_b)):
        if abs(height) > 100 * span:
            raise Refusal((*key, name), "this is over 100 times the span; check the units")


def _through_weights(table: RibTable, key: Key, origin: Origin) -> Axis:
    """A smooth curve from A to B through the points of the table, and any crown that is given."""
    span = table.span
    if span is None:
        mend = "a table of weights does not reach the supports; add the span, or points"
        raise Refusal((*key, "span"), mend)
    height_of_b = table.right_springing or 0.0
    points = [(x, y) for x, y, _ in weight_rows(table, span, origin).tolist() if 0 < x < span]
    has_crown = any(abs(2 * x - span) <= 1e-6 * span for x, _ in points)
    if table.rise is not None and not has_crown:
        left_of_crown = sum(x < span / 2 for x, _ in points)
        points.insert(left_of_crown, (span / 2, table.rise + height_of_b / 2))
    if len(points) < len(table.weights or []) - 2:
        mend = "these do not lie between A and B; give the axis by points as well"
        raise Refusal((*key, "weights"), mend)
    vertices = np.array([(0.0, 0.0), *points, (span, height_of_b)])
    return replace(through_points(vertices, (*key, "weights"), smooth=True), origin=origin)
