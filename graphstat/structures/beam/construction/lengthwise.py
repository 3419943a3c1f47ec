"""The forces along a beam: its horizontal reactions, and its normal force."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from graphstat.geometry import Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.model import Beam


class Push(NamedTuple):
    """A force along the beam, to the right, and the point at which it acts."""

    point: Point
    size: Measure


def horizontal_reactions(base: BaseLine, beam: Beam, pushes: Sequence[Push]) -> list[Measure]:
    """Between two supports that hold the beam lengthwise, a push is shared by the law of the lever."""
    holders = [support.x for support in beam.supports if support.kind != "roller"]
    shares: dict[float, list[Measure]] = {x: [] for x in beam.seats}
    for point, push in pushes:
        k = bisect_left(holders, point.x)
        if 0 < k < len(holders):
            before = base.points[holders[k - 1]]
            beyond = base.points[holders[k]]
            share = push * base.run(before, point) / base.run(before, beyond)
            shares[before.x].append(share - push)
            shares[beyond.x].append(-share)
        else:
            nearest = holders[min(k, len(holders) - 1)]
            shares[nearest].append(-push)
    return [base.board.total(shares[x], role="reaction") for x in beam.seats]


class NormalForces:
    """The tension in a beam. It steps at each of `pushes`, among which are the reactions."""

    def __init__(self, base: BaseLine, pushes: Sequence[Push]) -> None:
        in_order = sorted(pushes, key=lambda push: push.point.x)
        self._places = [push.point.x for push in in_order]
        self._tensions = [base.board.total([])]
        for push in in_order:
            self._tensions.append(self._tensions[-1] - push.size)

    def at(self, x: float, *, right: bool) -> Measure:
        """N just left or right of x."""
        passed = bisect_right(self._places, x) if right else bisect_left(self._places, x)
        return self._tensions[passed]
