"""What keeps rounding error out of arrays of results, and out of the choice between equals."""

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.notation import NOISE


def tidied(values: Array, scale: Array | float) -> Array:
    """Zero for what is only rounding error in quantities of size `scale`."""
    return np.where(np.abs(values) > NOISE * scale, values, 0.0)


def highest(values: Array, scale: float) -> int:
    """The first of the greatest values, so that rounding does not choose between equals."""
    return int(np.argmax(values >= values.max() - 1e-11 * scale))
