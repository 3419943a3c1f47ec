"""Places on a rib, given as x or as [x, y]."""

import math

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal

NEAR_ENOUGH = 0.005  # of the rib's size: how far a typed point may miss the axis


def reach(axis: Axis) -> tuple[float, float]:
    """The least and greatest x of the rib."""
    return float(axis.outline[:, 0].min()), float(axis.outline[:, 0].max())


def within_span(axis: Axis, x: float, key: Key) -> float:
    least, greatest = reach(axis)
    slack = SAME_PLACE * axis.size
    if not least - slack <= x <= greatest + slack:
        limits = f"from {number(least, figures=6)} to {number(greatest, figures=6)}"
        raise Refusal(key, f"x = {number(x, figures=6)} is off the span; give an x {limits}")
    return least if x < least + slack else greatest if x > greatest - slack else x


def position_of(axis: Axis, place: tuple[float, ...], key: Key) -> float:
    if len(place) == 1:
        position = float(axis.at_x(np.array([within_span(axis, place[0], key)]))[0])
    else:
        position = axis.nearest(*place)
        if math.dist(axis.point(position), place) > NEAR_ENOUGH * axis.size:
            x, y = (number(round(value, 9)) for value in axis.point(position))
            raise Refusal(key, f"this point is off the rib; the nearest point of the axis is [{x}, {y}]")
    return 0.0 if position < SAME_PLACE else 1.0 if position > 1 - SAME_PLACE else position
