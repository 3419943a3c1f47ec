"""Places on a rib, given as x or as [x, y]."""

import math

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import Rib

NEAR_ENOUGH = 0.005  # of the rib's size: how far a typed point may miss the axis


def reach(axis: Axis) -> tuple[float, float]:
    """The least and greatest x of the rib."""
    xs = axis.outline[:, 0]
    return float(xs.min()), float(xs.max())


def top_of_ring(rib: Rib) -> float:
    """The level of the highest point of the extrados."""
    return float(rib.extrados(rib.knots)[:, 1].max())


def _snapped(value: float, least: float, greatest: float, slack: float) -> float:
    """The value, or the limit that it lies within `slack` of."""
    if value < least + slack:
        return least
    if value > greatest - slack:
        return greatest
    return value


def within_span(axis: Axis, x: float, key: Key) -> float:
    """The x that the file gives at `key`, refused if it is off the span."""
    least, greatest = reach(axis)
    slack = SAME_PLACE * axis.size
    if not least - slack <= x <= greatest + slack:
        given, left, right = (number(value, figures=6) for value in (x, least, greatest))
        raise Refusal(key, f"x = {given} is off the span; give an x from {left} to {right}")
    return _snapped(x, least, greatest, slack)


def position_of(axis: Axis, place: tuple[float, ...], key: Key) -> float:
    """The position on the axis of the `place` that the file gives at `key`, as (x,) or as (x, y)."""
    if len(place) == 1:
        xs = np.array([within_span(axis, place[0], key)])
        position = float(axis.at_x(xs)[0])
    else:
        position = axis.nearest(*place)
        if math.dist(axis.point(position), place) > NEAR_ENOUGH * axis.size:
            x, y = (number(round(value, 9)) for value in axis.point(position))
            raise Refusal(key, f"this point is off the rib; the nearest point of the axis is [{x}, {y}]")
    return _snapped(position, 0.0, 1.0, SAME_PLACE)
