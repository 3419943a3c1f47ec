"""A truss by its equations, all at once: two of equilibrium for each joint, and one of stretch for each bar."""

import math
from collections.abc import Mapping
from functools import cached_property

from graphstat.numerics.sparse import Elimination
from graphstat.structures.truss.model import GROUND, Truss

# The terms are direction cosines, so these limits hold in any units.
_NIL = 1e-9
MOST_LEVERAGE = 1e5  # a truss whose bars can carry more than this many times its loads is as good as a mechanism


class TrussEquations:
    """Forces are listed by links, and movements as x and y for each joint in turn."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self._rows: list[dict[int, float]] = [{} for _ in range(2 * len(truss.joints))]
        for k, (_, start, end, ux, uy, _) in enumerate(truss.links):
            self._rows[2 * start][k], self._rows[2 * start + 1][k] = ux, uy
            if end != GROUND:
                self._rows[2 * end][k], self._rows[2 * end + 1][k] = -ux, -uy
        self._statics = Elimination(self._rows, len(truss.links), _NIL)

    @property
    def freedoms(self) -> int:
        """In how many ways the truss can move with no bar changing its length."""
        return len(self._statics.dependent)

    def mechanism(self) -> list[float] | None:
        """A movement that stretches no bar, or next to none."""
        if self._statics.dependent:
            return self._statics.solve_transposed([0.0] * len(self.truss.links), self._statics.dependent[0])
        # Loads with no pattern find any weakness, and the stretches that they cause then show its shape.
        loads = [math.sin(k * k + 1.0) for k in range(len(self._rows))]
        forces = self._statics.solve(loads)
        if max(map(abs, forces)) < MOST_LEVERAGE / 1e3:
            return None
        movement = self._statics.solve_transposed(forces)
        leverage = max(map(abs, self._statics.solve(movement))) / sum(map(abs, movement))
        return movement if leverage > MOST_LEVERAGE else None

    def self_stresses(self) -> list[list[float]]:
        """Sets of forces that balance with no load, one for each redundant."""
        return [self._statics.solve([0.0] * len(self._rows), free) for free in self._statics.free]

    def solve(self, loads: Mapping[int, tuple[float, float]]) -> tuple[list[float], list[float] | None]:
        """The forces, and the movements if EA is known."""
        truss, sides = self.truss, [0.0] * len(self._rows)
        for joint, (fx, fy) in loads.items():
            sides[2 * joint], sides[2 * joint + 1] = -fx, -fy
        if truss.redundancy:
            values, count = self._elastic.refined(sides + [0.0] * len(truss.links)), len(truss.links)
            return values[:count], [value * self._softest for value in values[count:]] if truss.stiffnesses else None
        forces = self._statics.refined(sides)
        if truss.stiffnesses is None:
            return forces, None
        shortenings = [-force * flexibility for force, flexibility in zip(forces, truss.flexibilities, strict=False)]
        return forces, self._statics.solve_transposed(shortenings + [0.0] * len(truss.restraints))

    @cached_property
    def _softest(self) -> float:
        return max(self.truss.flexibilities)

    @cached_property
    def _elastic(self) -> Elimination:
        """Forces and movements together. A stiffness matrix would lose twice the figures on a slender truss."""
        count = len(self.truss.links)
        stretches = [{k: flexibility / self._softest} for k, flexibility in enumerate(self.truss.flexibilities)]
        stretches += [{} for _ in self.truss.restraints]
        for r, row in enumerate(self._rows):
            for k, cosine in row.items():
                stretches[k][count + r] = cosine
        return Elimination(self._rows + stretches, count + len(self._rows))
