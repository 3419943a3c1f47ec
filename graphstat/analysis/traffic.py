"""What ribs and beams share under a moving load: the check of load divides, and the search for the worst cut."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.constructions.traffic import clear_divides
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving
from graphstat.numerics.traffic import sign_changes, worst_placement

PLACING = "Set the moving load where each influence line is highest, and again where lowest. Add loads × ordinates."
SIGNS = {"max": 1, "min": -1}
EXTREME_WORDS = {"max": "Greatest", "min": "Least"}
Lines = Callable[[float], tuple[Array, Array]]
_MOST_PEAKS = 12


def compare_divides(
    ledger: Ledger,
    label: str,
    x: Array,
    *,
    drawn: Array,
    summed: Array,
    scale: float,
    origin: Origin,
    known: Sequence[float] = (),
) -> None:
    """Check each load divide that a sheet may mark on the influence line for `label`, except at a `known` place.

    drawn, summed: the line's ordinates at `x`, tidied. `scale` is their size.
    origin: the point from which `x` is measured.
    """
    roots = np.array([x[0], *sign_changes(x, summed)])
    divides = [each for each in clear_divides(x, drawn) if each not in known]
    for count, divide in enumerate(divides, start=1):
        # An error in the ordinates moves a divide the more, the flatter the line is there.
        k = int(np.searchsorted(x, divide))
        run = x[k] - x[k - 1]
        rise = abs(drawn[k] - drawn[k - 1])
        ledger.compare(
            ("divide", str(count)),
            f"Load divide {count} for {label}",
            LENGTH,
            origin.scale_of_places(max(x[-1] - x[0], scale * run / (rise or scale))),
            drawn=origin.x + divide,
            summed=origin.x + roots[np.abs(roots - divide).argmin()],
            report=False,
        )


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
            cut, value = highest_between(partial(harm, sign), cuts[k], cuts[k + 1], rounds)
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


def highest_between(height: Callable[[float], float], low: float, high: float, rounds: int) -> tuple[float, float]:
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
