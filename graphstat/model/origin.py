"""Where a structure lies in the user's coordinates. It is worked from a point of its own, so that no figure is lost."""

from collections.abc import Sequence
from decimal import Decimal
from typing import NamedTuple

from graphstat.notation import number

# In sizes of the structure.
_NEAR = 100.0
FARTHEST = 1e8  # beyond this, its places cannot be typed finely enough

Pair = tuple[float, float]


class Origin(NamedTuple):
    """The user's coordinates of the point from which a structure's model is measured.

    Readers make a typed place `local`. Whatever reports or letters a place adds the origin back.
    """

    x: float = 0.0
    y: float = 0.0

    @classmethod
    def for_points(cls, points: Sequence[Pair]) -> "Origin":
        """The user's own, if it is near these points, and else the first of them."""
        xs, ys = zip(*points, strict=True)
        size = max(max(xs) - min(xs), max(ys) - min(ys)) or 1.0
        return cls(*points[0]).if_far(size)

    def if_far(self, size: float, *, near: float = _NEAR) -> "Origin":
        """This point; or the user's own origin, if that is within `near` times the structure's size."""
        return self if self.distance > near * size else Origin()

    @property
    def distance(self) -> float:
        """From the user's (0, 0), along x or y, whichever is farther."""
        return max(abs(self.x), abs(self.y))

    @property
    def is_shifted(self) -> bool:
        return self.distance > 0

    def scale_of_places(self, size: float) -> float:
        """For checking the places of a structure of this size. Far away, a float holds them less finely."""
        return max(size, 1e-6 * self.distance)

    # From the user's coordinates

    def local_x(self, x: float) -> float:
        return _typed_difference(x, self.x)

    def local_y(self, y: float) -> float:
        return _typed_difference(y, self.y)

    def local_point(self, x: float, y: float) -> Pair:
        return self.local_x(x), self.local_y(y)

    def local_points(self, points: Sequence[Pair]) -> list[Pair]:
        return [self.local_point(x, y) for x, y in points]

    def local(self, place: tuple[float, ...]) -> tuple[float, ...]:
        """A place that is typed as x alone, or as [x, y]."""
        return self.local_point(*place) if len(place) > 1 else (self.local_x(*place),)

    # Back to them

    def placed(self, x: float, y: float) -> Pair:
        return self.x + x, self.y + y

    def in_full(self, x: float) -> str:
        """The user's own x for a message, with figures enough to tell close ones apart."""
        return number(self.x + x, figures=10 if self.x else 7)


def _typed_difference(value: float, less: float) -> float:
    """In decimals, as they were typed: 432,100.1 less 432,100 is 0.1, with no residue."""
    return float(Decimal(str(value)) - Decimal(str(less))) if less else value
