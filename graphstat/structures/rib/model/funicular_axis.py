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
    span, height_of_b = rib.axis.end
    _, height_of_crown = rib.axis.point(0.5)
    rise = height_of_crown - height_of_b / 2
    grid = np.linspace(0, 1, 129) if case.distributed else [0.0, 0.5, 1.0]
    bounds = distinct(grid, case.breaks(rib), [load.position for load in case.loads])
    middle = int(np.argmin(np.abs(bounds - 0.5)))
    heights = np.zeros_like(bounds)
    # A load per length of axis depends on the shape, so the shape is found again until it settles.
    for _ in range(200):
        moments, shears_after, shears_before = _beam_diagrams(rib, case, bounds)
        if abs(moments[middle]) <= 1e-3 * np.abs(moments).max():
            return None
        # Above the chord, the funicular's height is M / H and its slope is V / H.
        over_thrust = rise / moments[middle]
        previous = heights
        heights = moments * over_thrust
        run = np.full_like(shears_after, span)
        axis = PiecewiseAxis(
            bounds,
            vertices=np.column_stack([span * bounds, heights + height_of_b * bounds]),
            leaving=np.column_stack([run, shears_after * over_thrust + height_of_b]),
            arriving=np.column_stack([run, shears_before * over_thrust + height_of_b]),
            apex=0.5,
            origin=rib.axis.origin,
        )
        if np.abs(heights - previous).max() <= 1e-13 * abs(rise):
            break
        rib = replace(rib, axis=axis)
    return axis


def _beam_diagrams(rib: Rib, case: Case, bounds: Array) -> tuple[Array, Array, Array]:
    """For a simple beam of unit span: M at each bound, and V at the start and at the end of each stretch."""

    def density(positions: Array) -> Array:
        down = -case.intensities(rib, positions)[:, 1]
        about_a = down * positions - case.couples(rib, positions) / rib.axis.span
        return np.column_stack([down, about_a])

    distributed, distributed_about_a = RunningIntegral(density, bounds).at_knots.T
    point_loads = np.zeros_like(bounds)
    places = np.searchsorted(bounds, [load.position - 2 * SAME_PLACE for load in case.loads])
    np.add.at(point_loads, places, [-load.fy for load in case.loads])

    # The load between A and each bound, and its moment about that bound.
    passed = distributed + np.cumsum(point_loads)
    about_bound = passed * bounds - distributed_about_a - np.cumsum(point_loads * bounds)
    reaction_at_a = about_bound[-1]
    moments = reaction_at_a * bounds - about_bound
    shears_after = reaction_at_a - passed
    shears_before = shears_after + point_loads
    return moments, shears_after[:-1], shears_before[1:]
