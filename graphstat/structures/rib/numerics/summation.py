"""Compliance by summation over the divisions: what the drawing should give to the last figure."""

import numpy as np

from graphstat.model.divisions import Divisions
from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import Loading, levers, pulls
from graphstat.structures.rib.numerics.chord import ChordAxes


def _from_each_on(rows: Array, weights: Array) -> Array:
    """Σ weight · row · rowᵀ over the divisions from each one to B, and a last sum of none."""
    terms = weights[:, None, None] * rows[:, :, None] * rows[:, None, :]
    sums = np.cumsum(terms[::-1], axis=0)[::-1]
    return np.concatenate([sums, np.zeros((1, 3, 3))])


class SummedCompliance:
    """How the free end A of a rib moves, by summing M·m·Δs/I + N·n·Δs/A over its divisions.

    `bending` and `axial` hold the two sums, from each division on to B.
    """

    def __init__(self, divisions: Divisions, chord: ChordAxes) -> None:
        self._chord = chord
        self._divisions = divisions
        self.bending = _from_each_on(chord.per_unit(levers(divisions.points)), divisions.weights)
        self.axial = _from_each_on(chord.per_unit(pulls(divisions.tangents)), divisions.axial_weights)

    @property
    def whole(self) -> Array:
        """The movement of A for each unit of a resolved wrench there."""
        result: Array = self.bending[0] + self.axial[0]
        return result

    def movements(self, loading: Loading) -> Array:
        """The movement of A under each load, which strains only the divisions from itself to B."""
        positions = loading.positions
        bending = self.bending[np.searchsorted(self._divisions.centres, positions)]
        axial = self._beyond_jump(self.axial, positions)
        by_forces = np.einsum("lij,lj->li", bending + axial, self._chord.resolved(loading.forces))
        per_couple = self._beyond_jump(self.bending, positions)[:, :, 2]
        result: Array = by_forces + per_couple * loading.couples[:, None]
        return result

    def _beyond_jump(self, sums: Array, positions: Array) -> Array:
        """The sums from each position to B, where M or N jumps: only the part of its division beyond it counts."""
        place = np.interp(positions, self._divisions.ends, np.arange(len(sums)))
        division = np.minimum(place.astype(int), len(sums) - 2)
        share_before = (place - division)[:, None, None]
        result: Array = sums[division] + share_before * (sums[division + 1] - sums[division])
        return result
