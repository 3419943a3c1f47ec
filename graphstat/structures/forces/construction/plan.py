"""Which constructions a body needs. A plan makes no move, so a live board keeps the one with which it starts."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from graphstat.structures.forces.model import BodySupport

ReactionMethod = Literal[
    "none", "closing line", "three forces", "two rollers", "one support", "fixed end", "guide and roller"
]


@dataclass(frozen=True)
class ForcesPlan:
    """How the loads are reduced, and how their resultant is shared among the supports.

    groups: the numbers of the loads that act at one point, and so as one force.
    common: if all the forces pass through one point, the group that acts there, or two whose lines meet there.
        With none, a funicular is drawn.
    roller: the number of the support that is taken by itself. The rest act through one known point, as a pin.
    """

    groups: Sequence[Sequence[int]]
    common: Sequence[int] = ()
    method: ReactionMethod = "none"
    roller: int = 0

    @property
    def has_funicular(self) -> bool:
        return not self.common

    @property
    def only_sums_meet(self) -> bool:
        """Whether the common point is on the sum of some loads at another point, and so perhaps on none of them."""
        return len(self.common) == 2 and any(len(group) > 1 for group in self.groups)


class PointLetters(NamedTuple):
    """For the point where the resultant meets a roller's reaction, and that where two rollers' reactions meet."""

    meeting: str
    pin: str

    @classmethod
    def beside(cls, supports: Sequence[BodySupport]) -> "PointLetters":
        """K and L, unless a support has such a name."""
        taken = {support.name for support in supports}
        meeting, pin, *_ = (letter for letter in "KLSTU" if letter not in taken)
        return cls(meeting, pin)
