"""What arches and beams share under a moving load: the search for the greatest moment anywhere."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving

PLACING = "Set the moving load where each influence line is highest, and again where lowest. Add loads × ordinates."
SIGNS = {"max": 1, "min": -1}
Lines = Callable[[float], tuple[Array, Array]]


def greatest_moment(
    moving: Moving, line: Lines, cuts: Array, signs: Sequence[int] = (1, -1), rounds: int = 14
) -> tuple[float, int]:
    """The cut and the sign of the M of greatest size: each likely peak of the envelope is closed in upon.

    `line` gives the influence line for M at any cut.
    """

    def harm(sign: int, cut: float) -> float:
        return sign * moving.governing(*line(cut), sign).value

    lines, best = [line(cut) for cut in cuts.tolist()], (0.0, 0.0, signs[0])
    sizes = {sign: np.array([sign * moving.governing(*each, sign).value for each in lines]) for sign in signs}
    most = max(size.max() for size in sizes.values())
    for sign, size in sizes.items():
        # A train's envelope is scalloped, so a peak may hide between any two cuts that are nearly the highest.
        likely = np.flatnonzero(np.maximum(size[:-1], size[1:]) > (0.97 if len(moving.axles) > 1 else 0.995) * most)
        for k in sorted(likely.tolist(), key=lambda k: -max(size[k : k + 2]))[:12]:
            cut, value = _peak(partial(harm, sign), cuts[k], cuts[k + 1], rounds)
            if value > best[0] * (1 + 1e-7) or (value > best[0] * (1 - 1e-7) and cut < best[1]):
                best = value, cut, sign
    return best[1:]


def _peak(height: Callable[[float], float], low: float, high: float, rounds: int) -> tuple[float, float]:
    """The highest point between two places, ends included, by golden sections."""
    share, tried = (5**0.5 - 1) / 2, {low: height(low), high: height(high)}
    left, right = high - share * (high - low), low + share * (high - low)
    tried |= {left: height(left), right: height(right)}
    for _ in range(rounds):
        if tried[left] >= tried[right]:
            high, right = right, left
            left = high - share * (high - low)
            tried[left] = height(left)
        else:
            low, left = left, right
            right = low + share * (high - low)
            tried[right] = height(right)
    place = max(tried, key=tried.__getitem__)
    return float(place), tried[place]
