"""The numerical route for a body on a pin and a roller."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import wrenches
from graphstat.structures.forces.model import BodySupport


def pin_and_roller(resultant: Array, pin: BodySupport, roller: BodySupport) -> tuple[Array, Array]:
    """The two reactions (fx, fy) that balance a wrench."""
    direction = np.array(roller.direction)
    unknowns = wrenches(np.array([[pin.x, pin.y]] * 2 + [[roller.x, roller.y]]), np.vstack([np.eye(2), direction]))
    found = np.linalg.solve(unknowns.T, -resultant).astype(float)
    return found[:2], found[2] * direction
