"""The way that a force or a reaction points, whether it is given by `angle` or by `direction`."""

import math
from typing import Literal, Protocol

from graphstat.model.arithmetic import at_angle
from graphstat.reading.messages import Key, Refusal

DOWNWARD = -90.0
UPWARD = 90.0
RIGHTWARD = 0.0


class Directed(Protocol):
    """A table that may have an `angle` or a `direction`."""

    @property
    def angle(self) -> float | Literal["normal"] | None: ...

    @property
    def direction(self) -> tuple[float, float] | None: ...


def direction_of(table: Directed, key: Key, *, usual_angle: float) -> tuple[float, float]:
    """The unit vector that the table at `key` gives, or else that of the usual angle."""
    if table.angle is not None and table.direction is not None:
        raise Refusal((*key, "direction"), "angle gives the direction already; keep one of the two")
    if table.angle == "normal":
        raise Refusal((*key, "angle"), 'only a distributed load can be "normal" to its member; give degrees')
    if table.direction is None:
        return at_angle(usual_angle if table.angle is None else table.angle)
    dx, dy = table.direction
    length = math.hypot(dx, dy)
    return dx / length, dy / length


def refuse_direction(table: Directed, key: Key, cause: str) -> None:
    """For a table that can have no direction, such as a pin."""
    for name, value in (("angle", table.angle), ("direction", table.direction)):
        if value is not None:
            raise Refusal((*key, name), f"{cause}; leave this out")
