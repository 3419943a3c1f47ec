"""A beam under a load of 1 at many places, which gives its influence lines."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.structures.beam.model import effect_part
from graphstat.structures.beam.numerics.slopes import RIGHT, SingleLoads, SlopeEquations
from graphstat.structures.beam.numerics.supports import LengthwiseActions


class _BayStart(NamedTuple):
    """The support before a cut: its x, V and M just right of it for each load, and which loads lie beyond it."""

    x: float
    shear: Array
    moment: Array
    loads_beyond: NDArray[np.bool_]


class BeamUnitLoads:
    """A beam solved for a downward load of 1 at each of `x` in turn, which gives its influence lines."""

    def __init__(self, equations: SlopeEquations, x: Iterable[float]) -> None:
        self._equations = equations
        self.beam = equations.beam
        self.x = np.fromiter(x, float)
        loads = SingleLoads(self.x, down=np.ones_like(self.x), couples=np.zeros_like(self.x))
        unmoved = np.zeros((len(self.beam.seats), len(self.x)))
        self._moments = equations.solve(loads, rises=unmoved, turns=unmoved).moments
        self._fx = unmoved
        if self.beam.gives or self.beam.has_inclined_supports:
            nil = np.zeros_like(self.x)
            along = LengthwiseActions(pushes=nil, push_areas=unmoved, shifts=unmoved, strain=nil)
            found = equations.supports.solve(equations.holding_forces(loads, self._moments), along)
            self._moments = equations.solve(loads, found.rises, found.turns).moments
            self._fx = found.fx
        self._shears = equations.shears(loads, self._moments)

    def line(self, effect: Effect) -> tuple[Array, Array]:
        """The influence line of an effect, as x and ordinates."""
        if effect.cut is None:
            support = self.beam.names.index(effect.path[1])
            if effect_part(effect) == "fx":
                return self.x, self._fx[support]
            left, right = -self._moments[support] if effect.is_moment else self._shears[support]
            return self.x, right - left
        if effect.is_moment:
            return self.moment_line(effect.cut, right=effect.right)
        return self._shear_line(effect.cut, right=effect.right)

    def _shear_line(self, cut: float, *, right: bool) -> tuple[Array, Array]:
        """The influence line for V, which has two ordinates at its cut."""
        start = self._bay_start(cut, right=right)
        # V at the support has already lost any load before it. Put that back, and take off each load before the cut.
        from_reactions = start.shear + ~start.loads_beyond
        which, passed = either_side(self.x, cut)
        return self.x[which], from_reactions[which] - passed

    def moment_line(self, cut: float, *, right: bool) -> tuple[Array, Array]:
        """The influence line for M. It bends at its cut, so a cut between two loads gets a load of its own."""
        start = self._bay_start(cut, right=right)
        load_lever = start.loads_beyond * np.maximum(cut - self.x, 0.0)
        ordinates = start.moment + start.shear * (cut - start.x) - load_lever
        k = int(np.searchsorted(self.x, cut))
        if self.x[k] == cut:
            return self.x, ordinates
        _, at_cut = BeamUnitLoads(self._equations, [cut]).moment_line(cut, right=right)
        return np.insert(self.x, k, cut), np.insert(ordinates, k, at_cut)

    def _bay_start(self, cut: float, *, right: bool) -> _BayStart:
        bay = self.beam.bay(cut, right=right)
        if bay == 0:  # the left overhang, which starts from a free end
            nil = np.zeros_like(self.x)
            return _BayStart(0.0, shear=nil, moment=nil, loads_beyond=self.x >= 0)
        support = bay - 1
        x = self.beam.seats[support]
        return _BayStart(x, self._shears[support, RIGHT], self._moments[support, RIGHT], self.x > x)


def either_side(x: Array, cut: float) -> tuple[NDArray[np.intp], NDArray[np.bool_]]:
    """The load of each ordinate, and whether it lies before the cut. One on the cut is taken both ways."""
    on_cut = np.flatnonzero(x == cut)
    which = np.insert(np.arange(len(x)), on_cut, on_cut)
    passed = np.insert(x < cut, on_cut, True)
    return which, passed
