"""What one support holds, on any structure."""

import math
from dataclasses import dataclass

from graphstat.model.origin import Pair

RIGID = math.inf  # the stiffness of what does not yield
SETTLING = "dead"  # the one case in which supports move, so that a combination counts their movement once


@dataclass(frozen=True)
class Holding:
    """`type` is the word of the problem file.

    directions: the unit vectors along which it holds. A pin and a fixed end hold x and then y.
    stiffness: along each of them.
    rotational_stiffness: the couple for a radian. It is 0 where the support lets the structure turn.
    movement: of the ground under it, as (dx, dy).
    """

    type: str
    directions: tuple[Pair, ...]
    stiffness: float = RIGID
    rotational_stiffness: float = 0.0
    movement: Pair = (0.0, 0.0)

    @property
    def holds_rotation(self) -> bool:
        return self.rotational_stiffness > 0

    @property
    def has_a_spring(self) -> bool:
        return self.stiffness < RIGID or 0 < self.rotational_stiffness < RIGID

    @property
    def moves(self) -> bool:
        return any(self.movement)
