"""The straight and curved pieces of which a drawing is made."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array

Spot = tuple[float, ...]
Trace = Callable[[Array], Array]  # from shares of the way along, 0 to 1, to points


@dataclass(frozen=True, eq=False)
class DrawnPiece:
    """A line from `start` to `end`. It is straight unless it has a `trace`."""

    start: Spot
    end: Spot
    trace: Trace | None = None

    @classmethod
    def curved(cls, trace: Trace) -> "DrawnPiece":
        start, end = trace(np.array([0.0, 1.0])).tolist()
        return cls(tuple(start), tuple(end), trace)

    def at(self, shares: Array) -> Array:
        if self.trace is not None:
            return self.trace(shares)
        result: Array = np.outer(1 - shares, self.start) + np.outer(shares, self.end)
        return result

    def rough_points(self) -> list[Spot]:
        """Enough to tell its extent."""
        if self.trace is None:
            return [self.start, self.end]
        return [tuple(point) for point in self.trace(np.linspace(0, 1, 9)).tolist()]

    def reversed(self) -> "DrawnPiece":
        if self.trace is None:
            return DrawnPiece(self.end, self.start)
        return DrawnPiece(self.end, self.start, lambda shares: self.at(1 - shares))

    def between(self, start: Spot, end: Spot) -> "DrawnPiece":
        """With its ends moved a little. A curve takes up the move along its whole length, and so gains no kink."""
        if self.trace is None:
            return DrawnPiece(start, end)
        moves = DrawnPiece(tuple(np.subtract(start, self.start)), tuple(np.subtract(end, self.end)))
        return DrawnPiece(start, end, lambda shares: self.at(shares) + moves.at(shares))

    def projected(self, up: int, scale: float) -> "DrawnPiece":
        """From space to the plane of x and the coordinate `up`."""
        start = (self.start[0] * scale, self.start[up] * scale)
        end = (self.end[0] * scale, self.end[up] * scale)
        if self.trace is None:
            return DrawnPiece(start, end)
        return DrawnPiece(start, end, lambda shares: self.at(shares)[:, [0, up]] * scale)


class DrawnText(NamedTuple):
    """A text, and the point at which it is set."""

    words: str
    place: Spot
    layer: str
