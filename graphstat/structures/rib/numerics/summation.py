"""Compliance by summation over the divisions: what the drawing should give to the last figure."""

import numpy as np

from graphstat.model.divisions import Divisions
from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import Loading, levers, pulls


def _from_each_on(rows: Array, weights: Array) -> Array:
    """Σ weight · row · rowᵀ over the divisions from each one to B, and a last sum of none."""
    terms = weights[:, None, None] * rows[:, :, None] * rows[:, None, :]
    return np.concatenate([np.cumsum(terms[::-1], axis=0)[::-1], np.zeros((1, 3, 3))])


class SummedCompliance:
    def __init__(self, divisions: Divisions) -> None:
        self._divisions = divisions
        self.bending = _from_each_on(levers(divisions.points), divisions.weights)
        self.axial = _from_each_on(pulls(divisions.tangents), divisions.axial_weights)

    @property
    def whole(self) -> Array:
        result: Array = self.bending[0] + self.axial[0]
        return result

    def movements(self, loading: Loading) -> Array:
        beyond = self.bending[np.searchsorted(self._divisions.centres, loading.positions)]
        by_forces = np.einsum("lij,lj->li", beyond + self._shared(self.axial, loading.positions), loading.forces)
        result: Array = by_forces + self._shared(self.bending, loading.positions)[:, :, 2] * loading.couples[:, None]
        return result

    def _shared(self, sums: Array, positions: Array) -> Array:
        """Where M or N jumps inside a division, only the part of that division beyond the jump counts."""
        place = np.interp(positions, self._divisions.ends, np.arange(len(sums)))
        index = np.minimum(place.astype(int), len(sums) - 2)
        result: Array = sums[index] + (place - index)[:, None, None] * (sums[index + 1] - sums[index])
        return result
