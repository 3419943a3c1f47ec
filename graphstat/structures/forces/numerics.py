"""The numerical route for a body on a pin and a roller."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import wrenches
from graphstat.structures.forces.model import PinAndRoller


def pin_and_roller(resultant: Array, supports: PinAndRoller) -> tuple[Array, Array]:
    """The reactions (fx, fy) at the pin and at the roller that balance a `resultant` (fx, fy, m)."""
    direction = np.array(supports.direction)
    # The three unknowns are the pin's two components, and the size of the roller's reaction.
    points = np.array([supports.pin.at, supports.pin.at, supports.roller.at])
    unit_forces = np.array([[1.0, 0.0], [0.0, 1.0], direction])
    equations = wrenches(points, unit_forces).T
    sizes = np.linalg.solve(equations, -resultant).astype(float)
    return sizes[:2], sizes[2] * direction
