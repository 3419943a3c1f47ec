"""Which place on a line of straight members is its crown."""

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array


def crown_x(vertices: Array, *, size: float) -> float:
    """Of the highest point, or the middle of a flat top. Where that is a support, of the farthest from the chord.

    The `vertices` are measured from the first, and the last is to the right of that.
    """
    xs, ys = vertices.T
    top = _greatest(ys)
    if _is_only_supports(top, last=len(vertices) - 1):
        above_chord = ys - xs * ys[-1] / xs[-1]
        hangs = -above_chord.min() > above_chord.max() + 1e-9 * size
        top = _greatest(-above_chord if hangs else above_chord)
    return float(xs[top[0]] + xs[top[-1]]) / 2


def _greatest(heights: Array) -> NDArray[np.intp]:
    """Which vertices have the greatest of these heights."""
    return np.flatnonzero(heights >= heights.max() - 1e-9 * np.ptp(heights))


def _is_only_supports(top: NDArray[np.intp], *, last: int) -> bool:
    """Whether the highest vertices include a support, and are not one flat run from it."""
    has_support = top[0] == 0 or top[-1] == last
    is_flat_run = len(top) > 1 and bool(np.all(np.diff(top) == 1))
    return bool(has_support) and not is_flat_run
