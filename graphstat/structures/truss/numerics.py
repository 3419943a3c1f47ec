"""A truss by its equations, all at once: two of equilibrium for each joint, and one of stretch for each bar."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.numerics.sparse import Elimination
from graphstat.structures.truss.model import GROUND, Truss

XY = tuple[float, float]

# The terms are direction cosines, so these limits hold in any units.
_NIL = 1e-9
MOST_LEVERAGE = 1e5  # a truss whose bars can carry more than this many times its loads is as good as a mechanism


@dataclass(frozen=True)
class TrussNumbers:
    """What the equations give for one set of loads."""

    forces: Sequence[float]  # by link
    reactions: Mapping[int, XY]  # by supported joint
    movements: Sequence[XY]  # by joint; none unless EA is known


class TrussEquations:
    """The equations of a truss. Each joint has a row for x and one for y, and each link has a column."""

    def __init__(self, truss: Truss) -> None:
        self._truss = truss
        self._rows: list[dict[int, float]] = [{} for _ in range(2 * len(truss.joints))]
        for k, link in enumerate(truss.links):
            self._rows[2 * link.start][k] = link.ux
            self._rows[2 * link.start + 1][k] = link.uy
            if link.end != GROUND:
                self._rows[2 * link.end][k] = -link.ux
                self._rows[2 * link.end + 1][k] = -link.uy
        self._statics = Elimination(self._rows, len(truss.links), _NIL)

    @property
    def freedoms(self) -> int:
        """In how many ways the truss can move with no bar changing its length."""
        return len(self._statics.dependent)

    def mechanism(self) -> list[XY] | None:
        """A movement of the joints that stretches no bar, or next to none."""
        statics = self._statics
        if statics.dependent:
            no_stretches = [0.0] * len(self._truss.links)
            return _by_joint(statics.solve_transposed(no_stretches, statics.dependent[0]))
        # Loads with no pattern find any weakness, and the stretches that they cause then show its shape.
        loads = [math.sin(k * k + 1.0) for k in range(len(self._rows))]
        forces = statics.solve(loads)
        if max(map(abs, forces)) < MOST_LEVERAGE / 1e3:
            return None
        movement = statics.solve_transposed(forces)
        leverage = max(map(abs, statics.solve(movement))) / sum(map(abs, movement))
        return _by_joint(movement) if leverage > MOST_LEVERAGE else None

    def self_stresses(self) -> list[list[float]]:
        """Sets of forces that balance with no load, one for each redundant."""
        no_loads = [0.0] * len(self._rows)
        return [self._statics.solve(no_loads, free) for free in self._statics.free]

    def solve(self, loads: Mapping[int, XY]) -> TrussNumbers:
        truss = self._truss
        right_side = [0.0] * len(self._rows)
        for joint, (fx, fy) in loads.items():
            right_side[2 * joint] = -fx
            right_side[2 * joint + 1] = -fy
        if truss.redundancy:
            forces, movements = self._by_elasticity(right_side)
        else:
            forces, movements = self._by_statics(right_side)
        reactions = {}
        for joint, own in truss.supports.items():
            fx = sum(forces[k] * truss.links[k].ux for k in own)
            fy = sum(forces[k] * truss.links[k].uy for k in own)
            reactions[joint] = fx, fy
        return TrussNumbers(forces, reactions, _by_joint(movements) if truss.stiffnesses else [])

    def _by_statics(self, right_side: list[float]) -> tuple[list[float], list[float]]:
        """The forces of a determinate truss, and from their stretches the movements."""
        truss = self._truss
        forces = self._statics.refined(right_side)
        if truss.stiffnesses is None:
            return forces, []
        shortenings = [-forces[k] * flexibility for k, flexibility in enumerate(truss.flexibilities)]
        no_slips = [0.0] * len(truss.restraints)
        return forces, self._statics.solve_transposed(shortenings + no_slips)

    def _by_elasticity(self, right_side: list[float]) -> tuple[list[float], list[float]]:
        """The forces and the movements of a redundant truss."""
        links = len(self._truss.links)
        no_misfits = [0.0] * links
        values = self._elastic.refined(right_side + no_misfits)
        return values[:links], [value * self._softest for value in values[links:]]

    @cached_property
    def _softest(self) -> float:
        return max(self._truss.flexibilities)

    @cached_property
    def _elastic(self) -> Elimination:
        """Forces and movements together. A stiffness matrix would lose twice the figures on a slender truss."""
        truss = self._truss
        links = len(truss.links)
        stretches = [{k: flexibility / self._softest} for k, flexibility in enumerate(truss.flexibilities)]
        stretches += [{} for _ in truss.restraints]
        for movement, row in enumerate(self._rows):
            for k, cosine in row.items():
                stretches[k][links + movement] = cosine
        return Elimination(self._rows + stretches, links + len(self._rows))


def _by_joint(values: Sequence[float]) -> list[XY]:
    return list(zip(values[::2], values[1::2], strict=True))
