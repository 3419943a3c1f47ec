"""Gauss-Legendre integration of functions that are smooth between given knots."""

from collections.abc import Callable

import numpy as np
from numpy.polynomial.legendre import leggauss
from numpy.typing import NDArray

Array = NDArray[np.float64]

_NODES, _WEIGHTS = leggauss(8)


def gauss_points(starts: Array, ends: Array) -> tuple[Array, Array]:
    """Nodes and weights, one row for each interval."""
    half = (ends - starts)[:, None] / 2
    return starts[:, None] + half * (1 + _NODES), half * _WEIGHTS


class RunningIntegral:
    """The integral of `function` from the first knot to any place. Its values may be vectors or matrices."""

    def __init__(self, function: Callable[[Array], Array], knots: Array) -> None:
        self._function = function
        self._knots = knots
        panels = self._between(knots[:-1], knots[1:])
        self.at_knots: Array = np.concatenate([np.zeros_like(panels[:1]), np.cumsum(panels, axis=0)])
        self.total: Array = self.at_knots[-1]

    def __call__(self, places: Array) -> Array:
        panel = self._knots[1:-1].searchsorted(places, side="right")
        result: Array = self.at_knots[panel] + self._between(self._knots[panel], places)
        return result

    def inverse(self, values: Array) -> Array:
        """Where the integral of a positive scalar function reaches each value, by Newton's method."""
        places: Array = np.interp(values, self.at_knots, self._knots)
        for _ in range(4):
            places = np.clip(places - (self(places) - values) / self._function(places), self._knots[0], self._knots[-1])
        return places

    def _between(self, starts: Array, ends: Array) -> Array:
        nodes, weights = gauss_points(starts, ends)
        values = self._function(nodes.ravel())
        result: Array = np.einsum("pn,pn...->p...", weights, values.reshape(nodes.shape + values.shape[1:]))
        return result
