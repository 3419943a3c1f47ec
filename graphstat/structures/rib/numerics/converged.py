"""Compliance and loads by Gauss quadrature along the true axis: no divisions and no strips."""

from collections.abc import Iterable

import numpy as np

from graphstat.model.axis import distinct
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, RunningIntegral, gauss_points
from graphstat.numerics.equilibrium import Loading, levers, pulls, wrenches
from graphstat.structures.rib.model import Rib


class IntegratedCompliance:
    def __init__(self, rib: Rib) -> None:
        self._rib = rib
        self._running = RunningIntegral(self._density, rib.knots)

    @property
    def whole(self) -> Array:
        return self._running.total

    def movements(self, loading: Loading) -> Array:
        result: Array = np.einsum("lij,lj->li", self.whole - self._running(loading.positions), loading.wrenches)
        return result

    def _density(self, positions: Array) -> Array:
        rib, speeds = self._rib, self._rib.axis.speeds(positions)
        lever, pull = levers(rib.axis.points(positions)), pulls(rib.axis.tangents(positions))
        bending = (lever * (speeds * rib.flexibilities(positions))[:, None])[:, :, None] * lever[:, None, :]
        axial = (pull * (speeds * rib.compressibilities(positions))[:, None])[:, :, None] * pull[:, None, :]
        result: Array = bending + axial
        return result


def true_loading(rib: Rib, case: Case, cuts: Iterable[float]) -> Loading:
    """The case's point loads, and its distributed loads as Gauss points that straddle none of the `cuts`."""
    loading = Loading.of(case.loads)
    if not case.distributed:
        return loading
    knots = distinct(rib.knots, case.breaks(rib), [rib.hinge], cuts)
    nodes, weights = (array.ravel() for array in gauss_points(knots[:-1], knots[1:]))
    forces = case.intensities(rib, nodes) * weights[:, None]
    return loading + Loading(nodes, wrenches(rib.axis.points(nodes), forces), case.couples(rib, nodes) * weights)
