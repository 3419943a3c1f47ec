"""Places on a rib. The file gives them in its own coordinates, as x or as [x, y]; the model measures from A."""

import math

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.rib.model import Rib

NEAR_ENOUGH = 0.005  # of the rib's size: how far a typed point may miss the axis


def _to_type(axis: Axis, distance: float, *, start: float) -> str:
    """A distance from A as the coordinate to type for it, where that of A is `start`."""
    decimals = 6 - math.ceil(math.log10(axis.size))
    return f"{round(distance + start, decimals) + 0.0:.15g}"


def level_to_type(axis: Axis, height: float) -> str:
    return _to_type(axis, height, start=axis.origin.y)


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
    """How far to the right of A lies the x that the file gives at `key`. It is refused if it is off the span."""
    return _on_span(axis, axis.origin.local_x(x), key)


def _on_span(axis: Axis, distance: float, key: Key) -> float:
    least, greatest = reach(axis)
    slack = max(SAME_PLACE * axis.size, axis.uncertainty)
    if not least - slack <= distance <= greatest + slack:
        given, left, right = (_to_type(axis, each, start=axis.origin.x) for each in (distance, least, greatest))
        raise Refusal(key, f"x = {given} is off the span; give an x from {left} to {right}")
    return _snapped(distance, least, greatest, slack)


def position_of(axis: Axis, place: tuple[float, ...], key: Key) -> float:
    """The position on the axis of the `place` that the file gives at `key`, as (x,) or as (x, y)."""
    return position_from_a(axis, axis.origin.local(place), key)


def position_from_a(axis: Axis, place: tuple[float, ...], key: Key) -> float:
    """The position on the axis of a `place` that is measured from A."""
    if len(place) == 1:
        position = axis.position(_on_span(axis, place[0], key))
    else:
        position = axis.nearest(*place)
        nearest = axis.point(position)
        if math.dist(nearest, place) > NEAR_ENOUGH * axis.size + axis.uncertainty:
            x, y = (_to_type(axis, each, start=start) for each, start in zip(nearest, axis.origin, strict=True))
            raise Refusal(key, f"this point is off the rib; the nearest point of the axis is [{x}, {y}]")
    return _snapped(position, 0.0, 1.0, SAME_PLACE)
