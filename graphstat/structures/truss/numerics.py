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
        self._rows = _equilibrium_of_joints(truss)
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
        right_side = _right_side(truss, loads)
        if truss.redundancy:
            forces, movements = self._by_elasticity(right_side)
        else:
            forces, movements = self._by_statics(right_side)
        return TrussNumbers(forces, _reactions(truss, forces), _by_joint(movements) if truss.stiffnesses else [])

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


class CutTruss:
    """A redundant truss with its redundants cut: the equations of its joints, and one that sets each cut's force."""

    def __init__(self, truss: Truss, redundants: Sequence[int]) -> None:
        self._truss = truss
        self._count = len(redundants)
        cuts = [{link: 1.0} for link in redundants]
        self._statics = Elimination(_equilibrium_of_joints(truss) + cuts, len(truss.links))
        self._units: dict[int, TrussNumbers] = {}

    def under_loads(self, loads: Mapping[int, XY]) -> TrussNumbers:
        return self._solve(loads, [0.0] * self._count)

    def under_unit(self, cut: int) -> TrussNumbers:
        if cut not in self._units:
            self._units[cut] = self._solve({}, [float(k == cut) for k in range(self._count)])
        return self._units[cut]

    def gaps(self, numbers: TrussNumbers) -> list[float]:
        """By virtual work, how far these forces open each cut."""
        return [math.fsum(self._work(numbers, cut)) for cut in range(self._count)]

    def greatest_gap(self, numbers: TrussNumbers) -> float:
        """What the greatest force could open a cut by, if nothing cancelled."""
        unit_forces = [force for cut in range(self._count) for force in self.under_unit(cut).forces]
        greatest = max(map(abs, numbers.forces)) * max(map(abs, unit_forces))
        return greatest * sum(self._truss.flexibilities) or 1.0

    def _work(self, numbers: TrussNumbers, cut: int) -> list[float]:
        unit = self.under_unit(cut).forces
        return [numbers.forces[k] * unit[k] * flexibility for k, flexibility in enumerate(self._truss.flexibilities)]

    def _solve(self, loads: Mapping[int, XY], in_cuts: list[float]) -> TrussNumbers:
        forces = self._statics.refined(_right_side(self._truss, loads) + in_cuts)
        return TrussNumbers(forces, _reactions(self._truss, forces), movements=[])


def _equilibrium_of_joints(truss: Truss) -> list[dict[int, float]]:
    rows: list[dict[int, float]] = [{} for _ in range(2 * len(truss.joints))]
    for k, link in enumerate(truss.links):
        rows[2 * link.start][k] = link.ux
        rows[2 * link.start + 1][k] = link.uy
        if link.end != GROUND:
            rows[2 * link.end][k] = -link.ux
            rows[2 * link.end + 1][k] = -link.uy
    return rows


def _right_side(truss: Truss, loads: Mapping[int, XY]) -> list[float]:
    sides = [0.0] * (2 * len(truss.joints))
    for joint, (fx, fy) in loads.items():
        sides[2 * joint] = -fx
        sides[2 * joint + 1] = -fy
    return sides


def _reactions(truss: Truss, forces: Sequence[float]) -> dict[int, XY]:
    reactions = {}
    for joint, own in truss.supports.items():
        fx = sum(forces[k] * truss.links[k].ux for k in own)
        fy = sum(forces[k] * truss.links[k].uy for k in own)
        reactions[joint] = fx, fy
    return reactions


def _by_joint(values: Sequence[float]) -> list[XY]:
    return list(zip(values[::2], values[1::2], strict=True))
