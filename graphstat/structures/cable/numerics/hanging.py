"""The pull at A that brings a cable to B, and through its third point or to its length."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import accumulate

from graphstat.model.loads import Case
from graphstat.numerics.roots import root_of_rising, roots_about_zero
from graphstat.structures.cable.model import Cable, Guided, Piece, stretches
from graphstat.structures.cable.numerics.shapes import Curve, Runaway, Shape, polygon, runs_forward

Shot = Callable[[float, float], Shape]
_ROUGH, _FINE = 0.3, 0.012  # the turn in a step of integration; the finer gives ten figures
_REACH = 16.0  # H is sought within e to this power of its first estimate


@dataclass(frozen=True)
class Hanging:
    """One case on one cable. Each method gives None if there is no shape in tension."""

    cable: Cable
    case: Case

    @property
    def size(self) -> float:
        singles = sum(math.hypot(load.fx, load.fy) for load in self.cable.hung(self.case))
        return singles + sum(each.size for each in stretches(self.cable, self.case) if self.case.distributed)

    @property
    def least_thrust(self) -> float:
        """With less at A, the loads that pull towards B would leave some segment in compression."""
        return max(accumulate((load.fx for load in self.cable.hung(self.case)), initial=0.0))

    def on_strips(self, pieces: Sequence[Piece], near: Shape | None = None) -> Shape | None:
        return self._solve(partial(polygon, self.cable, pieces), near)

    def converged(self) -> Shape | None:
        parts = stretches(self.cable, self.case), self.cable.hung(self.case)
        rough, fine = (Curve(self.cable, *parts, turn) for turn in (_ROUGH, _FINE))
        near = self._solve(rough.shape, None)
        found = near and self._solve(fine.shape, near, reach=0.5)
        return found and fine.shape(found.start.h, found.start.v, whole=True)

    def _estimate(self) -> float:
        """As if the load were even and the cable flat."""
        cable = self.cable
        if cable.through is not None:
            return self.size * cable.span / 8 / abs(cable.chord_at(cable.through[0]) - cable.through[1])
        assert cable.length is not None
        return self.size * cable.span / 3.5 / math.sqrt(cable.length**2 - cable.chord**2)

    def _solve(self, shot: Shot, near: Shape | None, reach: float = _REACH) -> Shape | None:
        cable, size, least = self.cable, self.size, self.least_thrust
        share = near.start.v - cable.slope * near.start.h if near else -size / 2
        step = size * (1e-3 if near else 0.1)

        def to_b(h: float) -> Shape | None:
            def miss(v: float) -> float:
                try:
                    return shot(h, v).end.y - cable.b[1]
                except Runaway as runaway:
                    return math.copysign(math.inf, runaway.way)

            v = root_of_rising(miss, cable.slope * h + share, step, 1e-16 * size)
            return shot(h, v) if math.isfinite(v) and abs(miss(v)) < 1e-7 * cable.chord else None

        if cable.thrust is not None:
            shape = to_b(cable.thrust) if cable.thrust > least else None
            return shape if shape and runs_forward(shape) else None
        spare = near.start.h - least if near else self._estimate()

        def trial(power: float) -> Shape | None:
            h = least + spare * math.exp(power)
            return to_b(h) if h > least * (1 + 1e-9) else None

        # Along given lines of action the error has poles, and a long step could pass over a root beside one.
        longest = 0.05 if any(isinstance(load, Guided) for load in self.case.loads) else 0.7
        for power in roots_about_zero(lambda t: self._error(trial(t)), 0.01 if near else longest, longest, reach):
            shape = trial(power)
            if shape and runs_forward(shape) and abs(self._error(shape)) < 1e-8 * shape.end.s:
                return shape
        return None

    def _error(self, shape: Shape | None) -> float:
        if shape is None:
            return math.nan
        if self.cable.through is not None:
            return shape.at(self.cable.through[0]).y - self.cable.through[1]
        return shape.end.s - (self.cable.length or 0.0)
