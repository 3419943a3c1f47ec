"""The parts of a beam in which the shear falls away from a support, and the even stirrups between them."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from graphstat.structures.concrete.model import Envelopes, Member, customary

_FARTHEST_APEX = 9.7  # bays; not a round number, on which the two routes might fall out


@dataclass(frozen=True)
class ShearSlope:
    """The `cuts` from one end of a bay to the place of its least shear."""

    bay: tuple[float, float]
    cuts: Sequence[int]

    @property
    def farthest_apex(self) -> float:
        """A diagram whose apex lies farther off is as good as a rectangle."""
        start, end = self.bay
        return _FARTHEST_APEX * (end - start)


def shear_slopes(member: Member, envelopes: Envelopes) -> Iterator[ShearSlope]:
    x = envelopes.x
    for start, end in pairwise(member.bay_ends):
        first = int(np.searchsorted(x, start, side="right")) - 1
        last = int(np.searchsorted(x, end, side="left"))
        shear = envelopes.shear[first : last + 1]
        least = first + np.flatnonzero(shear <= shear.min() + 1e-7 * envelopes.shear.max())
        # Of equal shears, take that nearest to the middle of a span, or to the tip of an overhang.
        aim = next((tip for tip in (start, end) if tip not in member.supports), (start + end) / 2)
        split = int(least[np.abs(x[least] - aim).round(9).argmin()])
        for cuts in (range(first, split + 1), range(last, split - 1, -1)):
            if x[cuts[0]] != x[split]:
                yield ShearSlope((start, end), cuts)


def on_the_rule(member: Member, x: float, *, support: float) -> float:
    """The nearest place that can be set out from a support."""
    step = customary(member.units, inches=0.25, mm=5)
    return support + math.copysign(step * math.floor(abs(x - support) / step + 0.5 + 1e-7), x - support)


def filled_in(bay: tuple[float, float], needed: Sequence[float], greatest_pitch: float) -> list[float]:
    """The stirrups that are `needed` in a bay, with others spaced evenly in every gap that is too wide."""
    start, end = bay
    margin = min(greatest_pitch / 3, (end - start) / 4)
    fixed = sorted(needed)
    if not fixed or fixed[0] - start > 3 * margin / 2:
        fixed.insert(0, start + margin)
    if end - fixed[-1] > 3 * margin / 2:
        fixed.append(end - margin)

    places = fixed[:1]
    for one, other in pairwise(fixed):
        gaps = max(math.ceil((other - one) / greatest_pitch - 1e-9), 1)
        places += np.linspace(one, other, gaps + 1)[1:].tolist()
    return places
