"""What is asked of a rib's tables, and the points at which they are made."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.model.axis import SAME_PLACE
from graphstat.model.curves import Catenary, Parabola
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.profiles import ProfileByLaw

SIDES = ("left", "right")


class TablePoint(NamedTuple):
    """A point of the axis, numbered outwards from the crown on its `side`. One at the crown is 0, on the left."""

    side: str
    number: int
    position: float

    @property
    def name(self) -> str:
        return f"{self.number}′" if self.side == "right" else str(self.number)

    @property
    def is_cut_after(self) -> bool:
        """It is cut on the side of its springing, so that a load which stands on it counts; but inside the rib."""
        if self.position in (0.0, 1.0):
            return self.position == 0
        return self.side == "right"


class FairhurstLaw(NamedTuple):
    """The shape `m` of a cosh curve, and the law `n` of its section."""

    m: float
    n: float


@dataclass(frozen=True)
class TablesPlan:
    """`pressure` names cases. `laws` are those of Fairhurst's table, the rib's own first; or none, for no table."""

    points: tuple[TablePoint, ...]
    ordinates: bool
    pressure: tuple[str, ...]
    laws: tuple[FairhurstLaw, ...]


def numbered_from_crown(rib: Rib, positions: Array) -> tuple[TablePoint, ...]:
    """The crown if it is among them, then the left half, and then the right."""
    crown = rib.axis.crown
    rising = np.sort(positions).tolist()
    left = [position for position in reversed(rising) if position < crown - SAME_PLACE]
    right = [position for position in rising if position > crown + SAME_PLACE]
    points = [TablePoint("left", 0, crown)] if len(left) + len(right) < len(rising) else []
    points += [TablePoint("left", number, position) for number, position in enumerate(left, start=1)]
    points += [TablePoint("right", number, position) for number, position in enumerate(right, start=1)]
    return tuple(points)


def fairhurst_law(rib: Rib) -> FairhurstLaw | None:
    """None for a rib that Fairhurst's coefficients do not cover."""
    axis = rib.axis
    profile = rib.profile
    if not isinstance(axis, Catenary | Parabola) or axis.level or rib.supports is not Supports.FIXED:
        return None
    if not isinstance(profile, ProfileByLaw) or profile.law != "taleb":
        return None
    return FairhurstLaw(m=axis.m if isinstance(axis, Catenary) else 1.0, n=profile.n)
