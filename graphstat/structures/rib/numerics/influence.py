"""Influence lines, from the response to a unit load at each of many positions."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import Loading, section_rows
from graphstat.structures.rib.numerics.flexibility import Flexibility, support_forces


@lru_cache(maxsize=64)
def _rows(axis: Axis, cut: float) -> Array:
    rows: Array = section_rows(axis, np.array([cut]), after=cut == 0)[0]
    return rows


class RibUnitLoads:
    def __init__(self, flexibility: Flexibility, positions: Array) -> None:
        self._axis = flexibility.rib.axis
        self.loading = Loading.unit_loads(self._axis, positions)
        self.at_a = flexibility.each(self.loading)
        self.reactions, self.thrusts = support_forces(flexibility.rib, self.at_a, self.loading.forces)

    def sections(self, cut: float, which: NDArray[np.intp], passed: NDArray[np.bool_]) -> Array:
        """Rows (N, V, M) at a cut, for the loads `which`, of which some lie before it."""
        rows = _rows(self._axis, cut)
        result: Array = (self.at_a[which] + self.loading.forces[which] * passed[:, None]) @ rows.T
        return result
