"""The forces along a beam: its horizontal reactions, and its normal force."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from itertools import pairwise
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
    board = base.board
    holders = [support.x for support in beam.supports if support.kind != "roller"]
    # The push that each holder carries together with those to its right.
    from_here_on = [board.total([push.size for push in pushes])]
    for before, beyond in pairwise(base.points[x] for x in holders):
        passed_on = [push.size * _share(base, push.point, before, beyond) for push in pushes]
        from_here_on.append(board.total(passed_on))
    from_here_on.append(board.total([]))

    reactions = {x: from_here_on[k + 1] - from_here_on[k] for k, x in enumerate(holders)}
    return [board.total([reactions[x]] if x in reactions else [], role="reaction") for x in beam.seats]


def _share(base: BaseLine, point: Point, before: Point, beyond: Point) -> Measure:
    """How far a point lies from one holder to the next: 0 before the first, and 1 beyond the second."""
    share = base.run(before, point) / base.run(before, beyond)
    return base.clamped(share, 0.0, 1.0)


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
