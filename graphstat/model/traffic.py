"""Moving loads, and a moving load in one place."""

from dataclasses import dataclass

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.loads import Case, LineLoad, PointLoad

NIL = 1e-10  # of the greatest ordinate of an influence line: a smaller one is zero
EQUALLY_BAD = 1e-12  # of an effect: of two places that differ by less, the first is taken

# Lengths, as parts of the span.
SAME_SPOT = 1e-13
OFF_THE_END = 1e-8  # how far an axle has gone when it has just left
SHORTEST_STRETCH = 1e-7  # that carries a lane load


@dataclass(frozen=True)
class Placement:
    """Axles and panel loads as (x, force), and the stretches that carry `lane`. `value` is their effect."""

    value: float
    loads: tuple[tuple[float, float], ...] = ()
    stretches: tuple[tuple[float, float], ...] = ()
    lane: float = 0.0

    def on(self, axis: Axis) -> Case:
        """As a load case on a curved member."""
        positions = axis.at_x(np.array([x for x, _ in self.loads]))
        points = axis.points(positions).tolist()
        loads = tuple(
            PointLoad(x, y, fy=-force, position=position)
            for (x, y), position, (_, force) in zip(points, positions.tolist(), self.loads, strict=True)
        )
        return Case("moving", loads, self._lane_loads())

    def along_x(self) -> Case:
        """As a load case on a member that lies along x."""
        loads = tuple(PointLoad(x, 0.0, fy=-force) for x, force in sorted(self.loads))
        return Case("moving", loads, self._lane_loads())

    def _lane_loads(self) -> tuple[LineLoad, ...]:
        return tuple(LineLoad(start, end, self.lane, self.lane) for start, end in self.stretches)


@dataclass(frozen=True)
class Moving:
    """A train of `axles` at `offsets` from the first, a `lane` load, and `panel` loads at `points`, acting together.

    The train runs both ways and may stand partly off the span. The others go wherever they do harm.
    """

    name: str
    axles: tuple[float, ...] = ()
    offsets: tuple[float, ...] = ()
    lane: float = 0.0
    panel: float = 0.0
    points: tuple[float, ...] = ()
    title: str = ""

    def weight(self, span: float) -> float:
        return sum(self.axles) + self.lane * span + self.panel * len(self.points)
