"""The peaks of a curve that is known only by its ordinates."""

from collections.abc import Callable, Sequence

import numpy as np

from graphstat.model.quadrature import Array

Bracket = tuple[float, float]

_GOLDEN = (5**0.5 - 1) / 2
_MOST_BRACKETS = 3
_NEARLY = 0.03  # of the range of the heights: a lower hump may hide the highest peak between its samples


def likely_peaks(x: Array, heights: Array, *, noise: float) -> list[Bracket]:
    """The ends of the stretches about the highest humps of a sampled curve, which may bend sharply at a double x."""
    fenced = np.pad(heights, 1, constant_values=-np.inf)
    is_hump = (heights >= fenced[:-2] - noise) & (heights >= fenced[2:] - noise)
    is_high = (heights >= heights.max() - _NEARLY * np.ptp(heights)) & (heights > heights.min() + noise)
    is_hump[0] &= not _falls_at_once(x[:3], heights[:3])
    is_hump[-1] &= not _falls_at_once(x[:-4:-1], heights[:-4:-1])
    humps = sorted(np.flatnonzero(is_hump & is_high).tolist(), key=lambda k: -heights[k])
    brackets = [(float(x[max(k - 1, 0)]), float(x[min(k + 1, len(x) - 1)])) for k in humps]
    return [(low, high) for low, high in brackets if low < high][:_MOST_BRACKETS]


def _falls_at_once(x: Array, heights: Array) -> bool:
    """Whether the curve through three points from an end is steep there, as at a support, and so hides no peak."""
    runs = np.abs(np.diff(x))
    if not runs.all():
        return False
    first_fall, second_fall = -np.diff(heights) / runs
    return bool(first_fall > 0.8 * second_fall > 0)


def peaks_between(heights: Callable[[Array], Array], brackets: Sequence[Bracket], *, rounds: int) -> list[float]:
    """The x of the highest point in each bracket, by golden sections on all of them at once."""
    if not brackets:
        return []
    low, high = np.array(brackets).T
    best = low + _GOLDEN * (high - low)
    best_height = heights(best)
    for _ in range(rounds):
        # The new trial is the mirror image of the best so far, and the lower of the two becomes an end.
        trial = low + high - best
        trial_height = heights(trial)
        is_better = trial_height > best_height
        loser = np.where(is_better, best, trial)
        best = np.where(is_better, trial, best)
        best_height = np.maximum(trial_height, best_height)
        low = np.where(loser < best, loser, low)
        high = np.where(loser > best, loser, high)
    peaks: list[float] = best.tolist()
    return peaks
