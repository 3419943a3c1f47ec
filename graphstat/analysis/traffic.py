"""The search for the greatest moment anywhere under a moving load."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.numerics.traffic import worst_placement

PLACING = "Set the moving load where each influence line is highest, and again where lowest. Add loads × ordinates."
SIGNS = {"max": 1, "min": -1}
Lines = Callable[[float], tuple[Array, Array]]
_MOST_PEAKS = 12


def greatest_moment(
    moving: Moving, line: Lines, cuts: Array, signs: Sequence[int] = (1, -1), rounds: int = 14
) -> tuple[float, int]:
    """The cut and the sign of the M of greatest size: each likely peak of the envelope is closed in upon.

    `line` gives the computed influence line for M at any cut.
    """

    def harm(sign: int, cut: float) -> float:
        return sign * worst_placement(moving, *line(cut), sign).value

    lines = [line(cut) for cut in cuts.tolist()]
    envelopes = {}
    for sign in signs:
        envelopes[sign] = np.array([sign * worst_placement(moving, x, y, sign).value for x, y in lines])
    most = max(envelope.max() for envelope in envelopes.values())
    # A train's envelope is scalloped, so a peak may hide between any two cuts that are nearly the highest.
    nearly = 0.97 if len(moving.axles) > 1 else 0.995

    best, best_cut, best_sign = 0.0, 0.0, signs[0]
    for sign, envelope in envelopes.items():
        for k in _likely_gaps(envelope, nearly * most):
            cut, value = _peak(partial(harm, sign), cuts[k], cuts[k + 1], rounds)
            higher = value > best * (1 + 1e-7)
            equal_and_earlier = value > best * (1 - 1e-7) and cut < best_cut
            if higher or equal_and_earlier:
                best, best_cut, best_sign = value, cut, sign
    return best_cut, best_sign


def _likely_gaps(envelope: Array, least: float) -> list[int]:
    """The gaps between cuts beside which the envelope passes `least`, the highest first."""
    heights = np.maximum(envelope[:-1], envelope[1:])
    likely: list[int] = np.flatnonzero(heights > least).tolist()
    return sorted(likely, key=lambda k: -heights[k])[:_MOST_PEAKS]


def _peak(height: Callable[[float], float], low: float, high: float, rounds: int) -> tuple[float, float]:
    """The highest point between two places, ends included, by golden sections."""
    share = (5**0.5 - 1) / 2
    left = high - share * (high - low)
    right = low + share * (high - low)
    tried = {place: height(place) for place in (low, high, left, right)}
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
