"""Where a structure lies in the user's coordinates. It is worked from a point of its own, so that no figure is lost."""

from dataclasses import dataclass

from graphstat.model.datum import measured_from
from graphstat.notation import number

FARTHEST = 1e8  # times its own size: farther from the user's origin, a structure's places cannot be typed finely enough


@dataclass(frozen=True)
class Origin:
    """The user's coordinates of the point from which a structure is worked. Add them to report a place."""

    x: float = 0.0
    y: float = 0.0

    def local_x(self, x: float) -> float:
        local, _ = self.point(x, self.y)
        return local

    def local(self, place: tuple[float, ...]) -> tuple[float, ...]:
        """A place that is typed as x alone, or as [x, y]."""
        return self.point(*place) if len(place) > 1 else (self.local_x(*place),)

    def point(self, x: float, y: float) -> tuple[float, float]:
        return measured_from((self.x, self.y), (x, y))

    def in_full(self, x: float) -> str:
        """The user's own x for a message, with figures enough to tell close ones apart."""
        return number(self.x + x, figures=10 if self.x else 7)

    def scale_of_places(self, size: float) -> float:
        """For checking the places of a structure of this size. Far away, a float holds them less finely."""
        return max(size, 1e-6 * abs(self.x), 1e-6 * abs(self.y))
