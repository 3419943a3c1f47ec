"""A truss by its equations, all at once: two of equilibrium for each joint, and one of stretch for each bar."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import mul

from graphstat.numerics.sparse import Elimination
from graphstat.structures.truss.model import GROUND, Truss
from graphstat.structures.truss.model.cases import XY, ImposedStrains

_NIL = 1e-9  # the terms are direction cosines, so this holds in any units


@dataclass(frozen=True)
class TrussNumbers:
    """What the equations give for one set of loads."""

    forces: Sequence[float]  # by link
    reactions: Mapping[int, XY]  # by supported joint
    movements: Sequence[XY]  # by joint; none unless they were asked for


class TrussEquations:
    """The equations of a truss. Each joint has a row for x and one for y, and each link has a column."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self._rows = _equilibrium_of_joints(truss)
        self._statics = Elimination(self._rows, len(truss.links), _NIL)

    @property
    def freedoms(self) -> int:
        """In how many ways the truss can move with no bar changing its length."""
        return len(self._statics.dependent)

    def mechanism(self) -> list[XY] | None:
        """A movement of the joints that stretches no bar, or next to none."""
        statics = self._statics
        movement = statics.dependence(statics.dependent[0]) if statics.dependent else statics.near_dependence()
        return None if movement is None else _by_joint(movement)

    def self_stresses(self) -> list[list[float]]:
        """Sets of forces that balance with no load, one for each redundant."""
        no_loads = [0.0] * len(self._rows)
        return [self._statics.solve(no_loads, free) for free in self._statics.free]

    def solve(
        self, loads: Mapping[int, XY], free: Mapping[int, float] = {}, *, movements: bool = False
    ) -> TrussNumbers:
        """`free` has the free stretch of some links. The `movements` are given only if they are asked for."""
        truss = self.truss
        right_side = _right_side(truss, loads)
        if truss.redundancy:
            forces, moves = self._by_elasticity(right_side, free)
        else:
            forces = self._statics.refined(right_side)
            moves = self._movements_from_stretches(forces, free) if movements else []
        return TrussNumbers(forces, _reactions(truss, forces), _by_joint(moves) if movements else [])

    def _movements_from_stretches(self, forces: Sequence[float], free: Mapping[int, float]) -> list[float]:
        shortenings = [-stretch for stretch in stretches_of(self.truss, forces, free)]
        return self._statics.solve_transposed(shortenings)

    def _by_elasticity(self, right_side: list[float], free: Mapping[int, float]) -> tuple[list[float], list[float]]:
        """The forces and the movements of a redundant truss."""
        links = len(self.truss.links)
        misfits = [0.0] * links
        for link, stretch in free.items():
            misfits[link] = -stretch / self._softest
        values = self._elastic.refined(right_side + misfits)
        return values[:links], [value * self._softest for value in values[links:]]

    @cached_property
    def _softest(self) -> float:
        return max(self.truss.flexibilities)

    @cached_property
    def _elastic(self) -> Elimination:
        """Forces and movements together. A stiffness matrix would lose twice the figures on a slender truss."""
        truss = self.truss
        links = len(truss.links)
        stretches = [
            {k: flexibility / self._softest} if flexibility else {}
            for k, flexibility in enumerate(truss.link_flexibilities)
        ]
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

    def gaps(self, numbers: TrussNumbers, free: Mapping[int, float] = {}) -> list[float]:
        """By virtual work, how far these forces and some `free` stretches open each cut."""
        stretches = stretches_of(self._truss, numbers.forces, free)
        return [math.fsum(map(mul, self.under_unit(cut).forces, stretches)) for cut in range(self._count)]

    def greatest_gap(self, numbers: TrussNumbers, free: Mapping[int, float] = {}) -> float:
        """What the greatest force and the `free` stretches could open a cut by, if nothing cancelled."""
        unit_forces = [force for cut in range(self._count) for force in self.under_unit(cut).forces]
        elastic = max(map(abs, numbers.forces)) * sum(self._truss.link_flexibilities)
        return (elastic + sum(map(abs, free.values()))) * max(map(abs, unit_forces)) or 1.0

    def _solve(self, loads: Mapping[int, XY], in_cuts: list[float]) -> TrussNumbers:
        forces = self._statics.refined(_right_side(self._truss, loads) + in_cuts)
        return TrussNumbers(forces, _reactions(self._truss, forces), movements=[])


def free_stretches(truss: Truss, imposed: ImposedStrains) -> dict[int, float]:
    """By link, the change of length that needs no force.

    A restraint's force pulls its joint forwards, so ground that moves forwards acts as a restraint that is too short.
    """
    free = dict(imposed.lacks_of_fit)
    for bar, degrees in imposed.temperatures.items():
        free[bar] = free.get(bar, 0.0) + truss.expansion * degrees * truss.bars[bar].length
    for joint, (dx, dy) in imposed.movements.items():
        for link in truss.supports[joint]:
            free[link] = -(dx * truss.links[link].ux + dy * truss.links[link].uy)
    return free


def stretches_of(truss: Truss, forces: Sequence[float], free: Mapping[int, float]) -> list[float]:
    """The whole change of length of each link."""
    stretches = list(map(mul, forces, truss.link_flexibilities))
    for link, stretch in free.items():
        stretches[link] += stretch
    return stretches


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
