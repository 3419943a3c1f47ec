"""The axis that follows the funicular of a vertical load, so that this load bends it nowhere."""

from dataclasses import replace

import numpy as np

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array, RunningIntegral
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.pieces import PiecewiseAxis


def funicular_axis(rib: Rib, case: Case) -> PiecewiseAxis | None:
    """Reshape the rib's parabola, keeping its ends and crown. None if the load bends no beam at midspan.

    Positions are fractions of the span before and after, so the loads keep theirs.
    """
    span, level = rib.axis.end
    rise = rib.axis.point(0.5)[1] - level / 2
    grid = np.linspace(0, 1, 129) if case.distributed else [0.0, 0.5, 1.0]
    bounds = distinct(grid, case.breaks(rib), [load.position for load in case.loads])
    middle = int(np.argmin(np.abs(bounds - 0.5)))
    heights = np.zeros_like(bounds)
    # A load per length of axis depends on the shape, so the shape is found again until it settles.
    for _ in range(200):
        moments, leaving, arriving = _beam_diagrams(rib, case, bounds)
        if abs(moments[middle]) <= 1e-3 * np.abs(moments).max():
            return None
        factor = rise / moments[middle]
        previous, heights = heights, moments * factor
        run = np.full_like(leaving, span)
        axis = PiecewiseAxis(
            bounds,
            np.column_stack([span * bounds, heights + level * bounds]),
            np.column_stack([run, leaving * factor + level]),
            np.column_stack([run, arriving * factor + level]),
            apex=0.5,
        )
        if np.abs(heights - previous).max() <= 1e-13 * abs(rise):
            break
        rib = replace(rib, axis=axis)
    return axis


def _beam_diagrams(rib: Rib, case: Case, bounds: Array) -> tuple[Array, Array, Array]:
    """For a simple beam of unit span: the moment at each bound, and the shear at both ends of each stretch."""

    def density(positions: Array) -> Array:
        down = -case.intensities(rib, positions)[:, 1]
        return np.column_stack([down, down * positions - case.couples(rib, positions) / rib.axis.span])

    spread, spread_moment = RunningIntegral(density, bounds).at_knots.T
    lumps = np.zeros_like(bounds)
    places = np.searchsorted(bounds, [load.position - 2 * SAME_PLACE for load in case.loads])
    np.add.at(lumps, places, [-load.fy for load in case.loads])
    passed = spread + np.cumsum(lumps)
    overturning = passed * bounds - spread_moment - np.cumsum(lumps * bounds)
    reaction = overturning[-1]
    return reaction * bounds - overturning, (reaction - passed)[:-1], (reaction - passed + lumps)[1:]
