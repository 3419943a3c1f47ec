"""The numerical route for a rigid body: the three equations of statics."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import wrenches
from graphstat.structures.forces.model import LoadedBody

_UNIT_COUPLE = (0.0, 0.0, 1.0)


def support_reactions(resultant: Array, body: LoadedBody) -> Array:
    """For each support, the reaction (fx, fy, couple) with which they balance a `resultant` (fx, fy, m)."""
    supports = body.supports
    owners = []
    unknowns = []  # a unit of each, as (fx, fy, couple)
    for k, support in enumerate(supports):
        units = [(dx, dy, 0.0) for dx, dy in support.directions]
        if support.holds_rotation:
            units.append(_UNIT_COUPLE)
        unknowns += units
        owners += [k] * len(units)

    parts = np.array(unknowns)
    points = np.array([supports[k].at for k in owners])
    about_the_origin = wrenches(points, parts[:, :2]) + parts * _UNIT_COUPLE
    equations = _equations(body)[: len(unknowns)]
    sizes = np.linalg.solve(equations @ about_the_origin.T, -equations @ resultant)

    reactions = np.zeros((len(supports), 3))
    np.add.at(reactions, owners, sizes[:, None] * parts)
    return reactions


def _equations(body: LoadedBody) -> Array:
    """Each row makes one sum from (fx, fy, m). Fewer unknowns need only the first rows: the loads satisfy the rest."""
    if not body.can_slide:
        return np.eye(3)
    dx, dy = body.supports[0].direction
    return np.array([(dx, dy, 0.0), _UNIT_COUPLE])
