"""The keys that give a rib its axis."""

import numpy as np
import shapely

from graphstat.model import curves, pieces
from graphstat.model.axis import Axis
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.schema import ArchTable

FLATTEST = 1e-4  # rise over span


def arch_axis(table: ArchTable) -> Axis:
    """A funicular axis begins as a parabola, and is shaped once the loads are read."""
    if table.m is not None and table.axis != "catenary":
        raise Refusal(("arch", "m"), 'm belongs to axis = "catenary"; add that, or leave m out')
    if table.points is not None:
        for key in ("span", "rise", "axis", "right_springing"):
            if getattr(table, key) is not None:
                raise Refusal(("arch", key), f"the points already give the axis; leave out {key} or points")
        return given_axis(table.points, ("arch", "points"), smooth=table.smooth)
    if table.smooth:
        raise Refusal(("arch", "smooth"), "only an axis given by points can be smoothed; leave this out")
    if table.span is None or table.rise is None:
        raise Refusal(("arch", "rise" if table.span else "span"), "this key is needed; give span and rise, or points")
    if table.rise < FLATTEST * table.span:
        flat = "with no rise the hinges are in line, a mechanism in which the crown drops; " * (table.rise >= 0)
        raise Refusal(("arch", "rise"), f"{flat}give a rise of at least 1/{1 / FLATTEST:,.0f} of the span")
    for key in ("rise", "right_springing"):
        if abs(getattr(table, key) or 0.0) > 100 * table.span:
            raise Refusal(("arch", key), "this is over 100 times the span; check the units")
    sizes = (table.span, table.rise, table.right_springing or 0.0)
    if table.axis == "catenary":
        if table.m is None or not 1 <= table.m <= 1e4:
            raise Refusal(("arch", "m"), "give m, the load at the springing over that at the crown, from 1 to 10,000")
        return curves.Catenary(*sizes, table.m) if table.m > 1 else curves.Parabola(*sizes)
    if table.axis == "circle":
        if (circle := curves.Circle(*sizes)).overhangs:
            raise Refusal(("arch", "rise"), 'this arc overhangs its springing; lower the rise, or use axis = "ellipse"')
        return circle
    return curves.Ellipse(*sizes) if table.axis == "ellipse" else curves.Parabola(*sizes)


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
