"""Compliance and loads by Gauss quadrature along the true axis: no divisions and no strips."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from graphstat.model.axis import distinct
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, RunningIntegral, gauss_points
from graphstat.numerics.equilibrium import Loading, levers, pulls, wrenches
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.chord import ChordAxes


class IntegratedCompliance:
    """How the free end A of a rib moves, by integrating M·m/I + N·n/A along the axis."""

    def __init__(self, rib: Rib) -> None:
        self._rib = rib
        self._chord = ChordAxes.of(rib.axis)
        self._from_a = RunningIntegral(self._density, rib.knots)

    @property
    def whole(self) -> Array:
        """The movement of A for each unit of a resolved wrench there."""
        return self._from_a.total

    def movements(self, loading: Loading) -> Array:
        """The movement of A under each load, which strains only the part from itself to B."""
        beyond = self.whole - self._from_a(loading.positions)
        result: Array = np.einsum("lij,lj->li", beyond, self._chord.resolved(loading.wrenches))
        return result

    def _density(self, positions: Array) -> Array:
        """m·mᵀ ds/I + n·nᵀ ds/A, where m and n are M and N for each unit of a wrench at A."""
        rib = self._rib
        ds = rib.axis.speeds(positions)
        m = self._chord.per_unit(levers(rib.axis.points(positions)))
        n = self._chord.per_unit(pulls(rib.axis.tangents(positions)))
        bending = _weighted_products(m, ds * rib.flexibilities(positions))
        axial = _weighted_products(n, ds * rib.compressibilities(positions))
        result: Array = bending + axial
        return result


def _weighted_products(rows: Array, weights: Array) -> Array:
    """weight · row · rowᵀ, for each row."""
    result: Array = (rows * weights[:, None])[:, :, None] * rows[:, None, :]
    return result


@dataclass(frozen=True, eq=False)
class _SpreadLoading(Loading):
    """Some `singles`, followed by the Gauss points of distributed loads in order from A."""

    singles: Loading

    def before(self, cuts: Array, *, after: bool) -> Array:
        """A single load that is a hair from a cut stands on it. A Gauss point keeps to its own side, however near."""
        count = len(self.singles.positions)
        running = np.vstack([np.zeros(3), np.cumsum(self.wrenches[count:], axis=0)])
        spread: Array = running[np.searchsorted(self.positions[count:], cuts)]
        return self.singles.before(cuts, after=after) + spread


def true_loading(rib: Rib, case: Case, cuts: Iterable[float]) -> Loading:
    """The case's point loads, and its distributed loads as Gauss points that straddle none of the `cuts`."""
    loading = Loading.of(case.loads)
    if not case.distributed:
        return loading
    knots = distinct(rib.knots, case.breaks(rib), [rib.hinge], cuts)
    nodes, weights = map(np.ravel, gauss_points(knots[:-1], knots[1:]))
    forces = case.intensities(rib, nodes) * weights[:, None]
    couples = case.couples(rib, nodes) * weights
    whole = loading + Loading(nodes, wrenches(rib.axis.points(nodes), forces), couples)
    return _SpreadLoading(whole.positions, whole.forces, whole.couples, singles=loading)
