"""The cuts at which an envelope is taken."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import pairwise

import numpy as np

from graphstat.analysis.traffic import highest_between
from graphstat.model.traffic import Moving
from graphstat.structures.frame.model import END, START, Frame, FrameCut
from graphstat.structures.frame.model.deck import FrameDeck
from graphstat.structures.frame.model.loads import FrameCase

_ON_A_CURVE = 12  # steps along a member whose diagrams are curved
_ON_A_LINE = 4  # the envelope of straight diagrams may still bend
_ROUNDS = 13  # of the search for a peak
_SAME_PLACE = 1e-9  # of the member's length
_SAME_HEIGHT = 1e-9  # of the scale of moments
_NEARLY = 0.05  # of the range of a member's envelope: a lower hump than this cannot hide its peak

MomentsAt = Callable[[Sequence[FrameCut], int], np.ndarray]  # the greatest, or with -1 the least


def envelope_cuts(
    frame: Frame,
    cases: Sequence[FrameCase],
    moving: Sequence[Moving],
    deck: FrameDeck | None,
    moments: MomentsAt,
    scale: float,
) -> list[list[FrameCut]]:
    """For each member, in order: even steps, both sides of each point load, and the peaks of M."""
    curved = {load.member for case in cases for load in case.along_members}
    if deck and moving:
        curved.update(deck.members)
    under_loads = _under_point_loads(frame, cases, moving, deck)
    found = []
    for member in range(len(frame.members)):
        steps = _ON_A_CURVE if member in curved else _ON_A_LINE
        cuts = _regular_cuts(frame, member, steps, under_loads[member])
        if member in curved:
            for sign in (1, -1):
                side = _EnvelopeSide(frame, cuts, moments, sign, scale)
                cuts = sorted({*cuts, *side.peak(under_loads[member])})
        found.append(cuts)
    return found


def _under_point_loads(
    frame: Frame, cases: Sequence[FrameCase], moving: Sequence[Moving], deck: FrameDeck | None
) -> dict[int, set[float]]:
    """For each member, the distances between its ends at which a force or a panel load stands."""
    distances = defaultdict(set)
    for case in cases:
        for load in case.on_members:
            distances[load.member].add(load.at)
    if deck:
        for x in {x for load in moving for x in load.points} - set(deck.edges):
            place = deck.under(x)
            if not _is_among(place.distance, distances[place.member], frame.lengths[place.member]):
                distances[place.member].add(place.distance)
    return distances


def _regular_cuts(frame: Frame, member: int, steps: int, loads: Collection[float]) -> list[FrameCut]:
    cuts = [frame.end_cut(member, START), frame.end_cut(member, END)]
    if frame.members[member].is_bar:
        return cuts
    length = frame.lengths[member]
    for step in range(1, steps):
        distance = length * step / steps
        if not _is_among(distance, loads, length):
            cuts.append(FrameCut(member, distance, beyond=False))
    cuts += [FrameCut(member, at, beyond) for at in loads for beyond in (False, True)]
    return sorted(cuts)


def _is_among(distance: float, others: Collection[float], length: float) -> bool:
    return any(abs(distance - other) <= _SAME_PLACE * length for other in others)


class _EnvelopeSide:
    """The greatest moments along one member, or with `sign` = -1 the least. Worse is higher."""

    def __init__(self, frame: Frame, cuts: Sequence[FrameCut], moments: MomentsAt, sign: int, scale: float) -> None:
        self._member = cuts[0].member
        self._length = frame.lengths[self._member]
        self._moments = moments
        self._sign = sign
        self._noise = _SAME_HEIGHT * scale
        self._distances = [cut.distance for cut in cuts]
        self._heights: list[float] = (sign * moments(cuts, sign)).tolist()

    def peak(self, loads: Collection[float]) -> list[FrameCut]:
        """The cut, to a thousandth of the length, that is worse than all the rest; or none."""
        found = []
        highest = max(self._heights)
        margin = 1e-4 * self._length
        for start, end in self._likely_stretches():
            if end - start <= 2 * margin:
                continue
            at, _ = highest_between(self._height, start + margin, end - margin, _ROUNDS)
            at = round(at / self._length, 3) * self._length
            is_new = 0 < at < self._length and not _is_among(at, loads, self._length)
            if is_new and self._height(at) > highest + self._noise:
                highest = self._height(at)
                found = [FrameCut(self._member, at, beyond=False)]
        return found

    def _likely_stretches(self) -> Iterator[tuple[float, float]]:
        """Round the top of each high hump.

        None runs past a point load, where the curve has a corner.
        """
        heights = self._heights
        spread = max(heights) - min(heights)
        if spread <= self._noise:
            return
        high_enough = max(heights) - _NEARLY * spread
        for run in self._smooth_runs():
            for top in run:
                before, after = max(top - 1, run[0]), min(top + 1, run[-1])
                is_a_top = heights[top] >= max(heights[before], heights[after]) - self._noise
                if is_a_top and heights[top] >= high_enough and self._may_rise(top, before, after):
                    yield self._distances[before], self._distances[after]

    def _smooth_runs(self) -> list[range]:
        """The numbers of the cuts from each point load to the next.

        Two cuts stand at every load.
        """
        distances = self._distances
        beyond_loads = [k for k in range(1, len(distances)) if distances[k] == distances[k - 1]]
        return [range(first, last) for first, last in pairwise([0, *beyond_loads, len(distances)])]

    def _may_rise(self, top: int, before: int, after: int) -> bool:
        """From the end of a run, the curve must begin by rising."""
        if before < top < after:
            return True
        neighbour = before if top == after else after
        just_within = 0.995 * self._distances[top] + 0.005 * self._distances[neighbour]
        return self._height(just_within) > self._heights[top] + self._noise

    def _height(self, distance: float) -> float:
        cut = FrameCut(self._member, distance, beyond=False)
        return self._sign * float(self._moments([cut], self._sign)[0])
