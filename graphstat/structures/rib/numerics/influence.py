"""Influence lines, from the response to a unit load at each of many positions."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import Axis
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import SAME_SPOT
from graphstat.numerics.equilibrium import Loading, levers, section_rows
from graphstat.structures.rib.model.effects import ENDS, REACTION_PARTS, SECTION_PARTS, sides, support_of
from graphstat.structures.rib.numerics.flexibility import Flexibility, support_forces


@lru_cache(maxsize=64)
def _resolving(axis: Axis, cut: float) -> Array:
    """The matrix that turns the wrench left of a cut into (N, V, M)."""
    rows: Array = section_rows(axis, np.array([cut]), after=cut == 0)[0]
    return rows


class RibUnitLoads:
    """A rib solved for a downward load of 1 at each of `positions` in turn.

    `at_a`, `reactions` and `thrusts` have a row for each load.
    """

    def __init__(self, flexibility: Flexibility, positions: Array) -> None:
        self._axis = flexibility.rib.axis
        self.loading = Loading.unit_loads(self._axis, positions)
        self.at_a = flexibility.each(self.loading)
        self.reactions, self.thrusts = support_forces(flexibility.rib, self.at_a, self.loading.forces)

    def sections(self, cut: float, which: NDArray[np.intp], passed: NDArray[np.bool_]) -> Array:
        """A row (N, V, M) at a cut for each of the loads `which`. Those that are `passed` lie before the cut."""
        left_of_cut = self.at_a[which] + self.loading.forces[which] * passed[:, None]
        result: Array = left_of_cut @ _resolving(self._axis, cut).T
        return result

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """The x and the ordinates of an influence line. There are two at a jump."""
        which, before = sides(self.loading.positions, effect)
        x = -self.loading.forces[which, 2]  # the moment of a downward 1 about A is −x
        part = effect.path[-1]
        if effect.cut is not None:
            return x, self.sections(effect.cut, which, before)[:, SECTION_PARTS.index(part)]
        if end := support_of(effect):
            return x, self.reactions[:, ENDS.index(end), REACTION_PARTS.index(part)]
        return x, self.thrusts

    def moment_line(self, cut: float) -> tuple[Array, Array]:
        """The line for M at any cut. If no unit load stands there, the reactions are taken as straight across it."""
        point = self._axis.points(np.array([cut]))
        [lever] = levers(point)
        x = -self.loading.forces[:, 2]
        by_reaction = self.at_a @ lever
        passed = int(np.searchsorted(self.loading.positions, cut))
        moments = by_reaction.copy()
        moments[:passed] += self.loading.forces[:passed] @ lever

        cut_x = point[:, 0]
        hair = SAME_SPOT * self._axis.span
        if passed in (0, len(x)) or min(cut_x[0] - x[passed - 1], x[passed] - cut_x[0]) <= hair:
            return x, moments
        at_cut = np.interp(cut_x, x, by_reaction)
        return np.concatenate([x[:passed], cut_x, x[passed:]]), np.concatenate(
            [moments[:passed], at_cut, moments[passed:]]
        )
