"""The pull at A that brings a cable to B, and through its third point or to its length."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate

from graphstat.model.loads import Case
from graphstat.numerics.roots import root_of_rising, roots_about_zero
from graphstat.structures.cable.model import Cable, Guided, Piece, stretches
from graphstat.structures.cable.numerics.shapes import Runaway, Shape, TrueCurve, polygon, runs_forward

Shot = Callable[[float, float], Shape]  # the shape that a pull (h, v) at A gives
_ROUGH = 0.3  # the turn in a step of integration
_FINE = 0.012  # this gives ten figures
_REACH = 16.0  # H is sought within e to this power of its first estimate


@dataclass(frozen=True)
class Hanging:
    """One case on one cable. Each method gives None if there is no shape in tension."""

    cable: Cable
    case: Case

    @property
    def size(self) -> float:
        """All the load, without regard to direction."""
        size = sum(math.hypot(load.fx, load.fy) for load in self.cable.hung(self.case))
        if self.case.distributed:
            size += sum(each.size for each in stretches(self.cable, self.case))
        return size

    @property
    def least_thrust(self) -> float:
        """With less at A, the loads that pull towards B would leave some segment in compression."""
        return max(accumulate((load.fx for load in self.cable.hung(self.case)), initial=0.0))

    def on_strips(self, pieces: Sequence[Piece], near: Shape | None = None) -> Shape | None:
        return self._solve(partial(polygon, self.cable, pieces), near)

    def converged(self) -> Shape | None:
        """The true curve: found roughly, and then finely from there."""
        rough = TrueCurve(self.cable, stretches(self.cable, self.case), self.cable.hung(self.case), _ROUGH)
        near = self._solve(rough.shape, None)
        if near is None:
            return None
        fine = replace(rough, turn=_FINE)
        found = self._solve(fine.shape, near, reach=0.5)
        if found is None:
            return None
        return fine.shape(found.start.h, found.start.v, whole=True)

    def _solve(self, shot: Shot, near: Shape | None, reach: float = _REACH) -> Shape | None:
        """`near` is a shape that is known to be close."""
        to_b = self._aimed_at_b(shot, near)
        thrust = self.cable.thrust
        if thrust is None:
            return self._find_thrust(to_b, near, reach)
        if thrust <= self.least_thrust:
            return None
        shape = to_b(thrust)
        return shape if shape and runs_forward(shape) else None

    def _aimed_at_b(self, shot: Shot, near: Shape | None) -> Callable[[float], Shape | None]:
        """For any H, the shape whose vertical pull at A brings it to B."""
        cable = self.cable
        size = self.size
        # A beam's reaction at A, which changes little with H.
        as_a_beam = near.start.v - cable.slope * near.start.h if near else -size / 2
        step = size * (1e-3 if near else 0.1)

        def to_b(h: float) -> Shape | None:
            def miss(v: float) -> float:
                try:
                    return shot(h, v).end.y - cable.b[1]
                except Runaway as runaway:
                    return math.copysign(math.inf, runaway.way)

            v = root_of_rising(miss, cable.slope * h + as_a_beam, step, 1e-16 * size)
            arrives = math.isfinite(v) and abs(miss(v)) < 1e-7 * cable.chord
            return shot(h, v) if arrives else None

        return to_b

    def _find_thrust(self, to_b: Callable[[float], Shape | None], near: Shape | None, reach: float) -> Shape | None:
        """The shape that passes through the third point, or has the length. H is sought by its logarithm."""
        least = self.least_thrust
        spare = near.start.h - least if near else self._estimate()

        def trial(power: float) -> Shape | None:
            h = least + spare * math.exp(power)
            return to_b(h) if h > least * (1 + 1e-9) else None

        # Along given lines of action the error has poles, and a long step could pass over a root beside one.
        longest = 0.05 if any(isinstance(load, Guided) for load in self.case.loads) else 0.7
        first = 0.01 if near else longest
        for power in roots_about_zero(lambda power: self._error(trial(power)), first, longest, reach):
            shape = trial(power)
            if shape and runs_forward(shape) and abs(self._error(shape)) < 1e-8 * shape.end.s:
                return shape
        return None

    def _estimate(self) -> float:
        """H, as if the load were even and the cable flat."""
        cable = self.cable
        if cable.through is not None:
            x, y = cable.through
            return self.size * cable.span / 8 / abs(cable.chord_at(x) - y)
        assert cable.length is not None
        return self.size * cable.span / 3.5 / math.sqrt(cable.length**2 - cable.chord**2)

    def _error(self, shape: Shape | None) -> float:
        """By how much a shape misses the third point, or the length."""
        if shape is None:
            return math.nan
        if self.cable.through is not None:
            x, y = self.cable.through
            return shape.at(x).y - y
        assert self.cable.length is not None
        return shape.end.s - self.cable.length
