"""The numerical route for a rigid body: the three equations of statics."""

from collections.abc import Sequence

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import wrenches
from graphstat.structures.forces.model import BodySupport

_UNIT_COUPLE = (0.0, 0.0, 1.0)


def support_reactions(resultant: Array, supports: Sequence[BodySupport]) -> Array:
    """For each support, the reaction (fx, fy, couple) with which they balance a `resultant` (fx, fy, m)."""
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
    # Two rollers need only the two sums of forces: their loads are known to have no moment where they meet.
    count = len(unknowns)
    sizes = np.linalg.solve(about_the_origin.T[:count], -resultant[:count])

    reactions = np.zeros((len(supports), 3))
    np.add.at(reactions, owners, sizes[:, None] * parts)
    return reactions
