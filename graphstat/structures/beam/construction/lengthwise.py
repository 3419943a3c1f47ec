"""The forces along a beam: its horizontal reactions, its normal force, and how far it shifts."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate, pairwise
from typing import NamedTuple

from graphstat.geometry import Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.load_line import Trapezium


class Push(NamedTuple):
    """A force along the beam, to the right, and the point at which it acts."""

    point: Point
    size: Measure


@dataclass(frozen=True)
class LoadsAlong:
    """The parts of a beam's loads that act along it, to the right: single `pushes`, and those that are `spread`."""

    pushes: Sequence[Push] = ()
    spread: Sequence[Trapezium] = ()

    def with_pushes(self, more: Iterable[Push]) -> "LoadsAlong":
        return LoadsAlong([*self.pushes, *more], self.spread)


class ReactionTriangle(NamedTuple):
    """An inclined reaction, from `tail` to `corner`. Its vertical part is on the load line, from `tail` to `tip`."""

    tail: Point
    tip: Point
    corner: Point


class LengthwiseForces:
    """The horizontal reactions of a beam whose vertical ones are known, and what follows from them.

    divisions: the points of the load line between which each vertical reaction lies.
    triangles: for each inclined support, by its index.
    reactions: to the right, at each support.
    forces: the loads along the beam, and those reactions.
    """

    def __init__(
        self, base: BaseLine, given: StiffnessAndSettlement, loads: LoadsAlong, divisions: Sequence[Point]
    ) -> None:
        self._base = base
        self._board = board = base.board
        self._given = given
        self._beam = beam = given.beam
        self._seats = [base.points[x] for x in beam.seats]
        self.triangles: dict[int, ReactionTriangle] = {}

        known: dict[int, Measure] = {}
        for k, support in enumerate(beam.supports):
            if support.is_inclined:
                known[k] = self._lean(k, tail=divisions[k + 1], tip=divisions[k])
            elif support.is_lengthwise_spring:
                known[k] = (given.forced[k].shift - given.movements[k].shift) * (support.stiffness or 0.0)
        if beam.anchors:
            known |= self._share_among_anchors(self._with_reactions(loads, known))
        self.reactions = [
            board.total([known[k]] if k in known else [], role="reaction") for k in range(len(self._seats))
        ]
        self.forces = self._with_reactions(loads, dict(enumerate(self.reactions)))

    def _with_reactions(self, loads: LoadsAlong, reactions: dict[int, Measure]) -> LoadsAlong:
        return loads.with_pushes(Push(self._seats[k], size) for k, size in reactions.items())

    def _lean(self, index: int, *, tail: Point, tip: Point) -> Measure:
        """From the tail of its vertical part, draw a reaction in its own direction, as far as the level of the tip."""
        board = self._board
        along_reaction = board.line(tail, *self._beam.supports[index].direction)
        corner = board.intersect(along_reaction, board.parallel(self._base.across, tip), role="inclined-reaction")
        self.triangles[index] = ReactionTriangle(tail, tip, corner)
        return self._base.run(tip, corner)

    def _share_among_anchors(self, loads: LoadsAlong) -> dict[int, Measure]:
        """Between two supports that hold the beam lengthwise, a push is shared by the law of the lever."""
        board = self._board
        anchors = self._beam.anchors
        sizes = [push.size for push in loads.pushes] + [load.so_far(load.end).area for load in loads.spread]
        # The push that each anchor carries together with those to its right.
        from_here_on = [board.total(sizes)]
        for first, second in pairwise(anchors):
            before, beyond = self._seats[first], self._seats[second]
            passed_on = [push.size * _share(self._base, push.point, before, beyond) for push in loads.pushes]
            passed_on += [_spread_share(load, before, beyond) for load in loads.spread]
            if self._beam.axial_stiffness is not None:
                passed_on.append(-self._forced_strain(first, second) * self._beam.axial_stiffness)
            from_here_on.append(board.total(passed_on))
        from_here_on.append(board.total([]))
        return {anchor: from_here_on[k + 1] - from_here_on[k] for k, anchor in enumerate(anchors)}

    def _forced_strain(self, first: int, second: int) -> Measure:
        """By how much two anchors stretch the beam between them, beyond what it would do by itself."""
        movements = self._given.movements
        length = self._base.run(self._seats[first], self._seats[second])
        strain = (movements[second].shift - movements[first].shift) / length
        return strain if self._given.strain is None else strain - self._given.strain

    @cached_property
    def _steps(self) -> tuple[list[float], list[Measure]]:
        """The place of each single force from left to right, and the tension from those before it."""
        in_order = sorted(self.forces.pushes, key=lambda push: push.point.x)
        tensions = accumulate(in_order, lambda tension, push: tension - push.size, initial=self._board.total([]))
        return [push.point.x for push in in_order], list(tensions)

    def normal_force(self, point: Point, *, right: bool) -> Measure:
        """The tension just left or right of a point."""
        places, tensions = self._steps
        tension = tensions[bisect_right(places, point.x) if right else bisect_left(places, point.x)]
        for load in self.forces.spread:
            if load.start.x < point.x:
                tension -= load.so_far(point if point.x < load.end.x else load.end).area
        return tension

    def shift(self, point: Point) -> Measure:
        """How far a point moves to the right: as the datum does, and by the area of the strains between the two."""
        datum = self._seats[self._beam.datum]
        shift = free_shift(self._base, self._given, point)
        if self._beam.axial_stiffness is None:
            return shift
        return shift + (self._area_of_tension(point) - self._area_of_tension(datum)) / self._beam.axial_stiffness

    def _area_of_tension(self, point: Point) -> Measure:
        """The area of the diagram of N from the left end: each force before the point, times its distance."""
        pushes = [push for push in self.forces.pushes if push.point.x < point.x]
        areas = [push.size * self._base.run(push.point, point) for push in pushes]
        areas += [load.before(point).moment for load in self.forces.spread]
        return -self._board.total(areas)


def free_shift(base: BaseLine, given: StiffnessAndSettlement, point: Point) -> Measure:
    """How far a point moves to the right if the beam goes with its datum, and no force stretches it."""
    beam = given.beam
    shift = given.movements[beam.datum].shift
    if given.strain is None:
        return shift
    return shift + given.strain * base.run(base.points[beam.seats[beam.datum]], point)


def _share(base: BaseLine, point: Point, before: Point, beyond: Point) -> Measure:
    """How far a point lies from one anchor to the next: 0 before the first, and 1 beyond the second."""
    share = base.run(before, point) / base.run(before, beyond)
    return base.clamped(share, 0.0, 1.0)


def _spread_share(load: Trapezium, before: Point, beyond: Point) -> Measure:
    """The part of a spread load that the anchor `before` passes on. It keeps the rest, found by moments."""
    moment = load.before(beyond).moment - load.before(before).moment
    return load.so_far(load.end).area - moment / load.base.run(before, beyond)
