"""The cuts at which an envelope is taken."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from graphstat.analysis.rounding import highest
from graphstat.analysis.traffic import highest_between
from graphstat.structures.frame.model import END, START, Frame, FrameCut
from graphstat.structures.frame.model.loads import FrameCase

_ON_A_CURVE = 12  # steps along a member whose diagrams are curved
_ON_A_LINE = 4  # the envelope of straight diagrams may still bend
_ROUNDS = 13

MomentsAt = Callable[[Sequence[FrameCut], int], np.ndarray]  # the greatest moments, or with -1 the least


def envelope_cuts(
    frame: Frame, cases: Sequence[FrameCase], deck: Sequence[int], moments: MomentsAt, scale: float
) -> list[list[FrameCut]]:
    """For each member, in order along it: even steps, both sides of each point load, and the peaks of M."""
    curved = {*deck, *(load.member for case in cases for load in case.along_members)}
    under_loads: dict[int, set[float]] = {}
    for case in cases:
        for load in case.on_members:
            under_loads.setdefault(load.member, set()).add(load.at)
    found = []
    for k, member in enumerate(frame.members):
        cuts = {frame.end_cut(k, START), frame.end_cut(k, END)}
        if not member.is_bar:
            count = _ON_A_CURVE if k in curved else _ON_A_LINE
            cuts |= {FrameCut(k, frame.lengths[k] * step / count, beyond=False) for step in range(1, count)}
            cuts |= {FrameCut(k, at, beyond) for at in under_loads.get(k, ()) for beyond in (False, True)}
        if k in curved:
            cuts |= {peak for sign in (1, -1) if (peak := _peak(frame, sorted(cuts), moments, sign, scale))}
        found.append(sorted(cuts))
    return found


def _peak(frame: Frame, cuts: Sequence[FrameCut], moments: MomentsAt, sign: int, scale: float) -> FrameCut | None:
    """Near the worst of the cuts, to a thousandth of the member's length; unless that cut is no worse."""
    member = cuts[0].member
    heights = sign * moments(cuts, sign)
    best = highest(heights, scale)
    low, high = cuts[max(best - 1, 0)].distance, cuts[min(best + 1, len(cuts) - 1)].distance
    length = frame.lengths[member]
    height = partial(_height, moments, member, sign)
    if best in (0, len(cuts) - 1) and height(0.99 * cuts[best].distance + 0.005 * (low + high)) <= heights[best]:
        return None
    at, _ = highest_between(height, low + 1e-4 * length, high - 1e-4 * length, _ROUNDS)
    at = round(at / length, 3) * length
    is_worse = 0 < at < length and height(at) > heights[best] + 1e-9 * scale
    return FrameCut(member, at, beyond=False) if is_worse else None


def _height(moments: MomentsAt, member: int, sign: int, distance: float) -> float:
    return sign * float(moments([FrameCut(member, distance, beyond=False)], sign)[0])
