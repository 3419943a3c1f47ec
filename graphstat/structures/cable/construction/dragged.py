"""The forces on a cable whose loads may be dragged past one another, and turned.

A sheet knows the order of its loads, and whether they need trials. After a drag both must be found again, so here
they are choices. The trials are the sheet's own, and so is all that follows: `hang` and the measuring.
"""

from collections.abc import Sequence
from dataclasses import replace

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.track import in_order
from graphstat.geometry import Construction, Measure, Point
from graphstat.geometry.construction import Index, Indexed
from graphstat.structures.cable.construction.case import ExpectedCable
from graphstat.structures.cable.construction.conditions import Conditions
from graphstat.structures.cable.construction.hangers import Hanger, StripWeights, hanger
from graphstat.structures.cable.construction.trials import TrialCables
from graphstat.structures.cable.model import SAME_X, Cable, Piece


class DraggedForces:
    """Single loads and strips in order from A to B, at the sizes and levels that the cable gives them.

    `order` has the index of each of `forces` among the singles and then the strips. `given` is ready for `hang`.
    `by_trial` is 1 while the trials matter, and `miss` is then what they leave unsettled.
    """

    def __init__(
        self,
        board: Construction,
        cable: Cable,
        given: Conditions,
        singles: Sequence[Force],
        strips: Sequence[Piece],
        expected: ExpectedCable,
    ) -> None:
        self._board = board
        self._span = cable.span
        loose = [Hanger(each) for each in singles]
        loose += [hanger(board, piece, cable.chord_at(piece.load.x)) for piece in strips]
        self._xs = board.row([board.coordinates(each.force.point)[0] for each in loose])
        hangers, self.order = _hangers_in_order(board, loose, self._xs)
        if given.through is not None:
            given = replace(given, before=self.passed(board.coordinates(given.through)[0]))

        settled = TrialCables(board, hangers, given).settle(expected.pole, expected.load)
        self.given = replace(given, thrust=given.thrust or settled.thrust)

        # A vertical load has the same line of action at any level, so it does not wait on the trials.
        self.by_trial: Index = 1
        if given.length is None and not any(piece.weight for piece in strips):
            leaning = board.total([board.size(board.sideways(each.line_of_action)) for each in singles])
            self.by_trial = board.below(-leaning, 0.0)
        self.forces = [
            Force(board.choose(self.by_trial, no=own.force.line_of_action, yes=found.line_of_action), found.size)
            for own, found in zip(hangers, settled.forces, strict=True)
        ]
        miss = board.total([board.size(each) for each in settled.misses])
        self.miss = board.choose(self.by_trial, no=board.number(0.0), yes=miss)

    def passed(self, x: Measure) -> Index:
        """How many forces come before a place."""
        return self._board.rank(self._xs, x - SAME_X * self._span)

    def pulling_tips(self, polygon: ForcePolygon) -> list[Point]:
        """For each string, the tip of the ray that gives its tension.

        A sheet adds loads that hang from one point into one. Here they keep a string of no length between them,
        which is no part of the cable. So each string takes the ray that comes before all the loads at its far end.
        """
        board = self._board
        vertices = board.row(polygon.vertices)
        far_ends = [board.pick(self._xs, k) for k in self.order]
        tips = [board.pick(vertices, self.passed(x)) for x in far_ends]
        return [*tips, polygon.vertices[-1]]


def _hangers_in_order(
    board: Construction, loose: Sequence[Hanger], xs: Indexed[Measure]
) -> tuple[list[Hanger], list[Index]]:
    """Any load may be turned, so each rides on the vertical through its point."""
    forces, order = in_order(board, [each.force for each in loose], xs)
    hangers = [Hanger(each, guide=board.parallel(board.up, each.point)) for each in forces]
    if not any(each.weights for each in loose):
        return hangers, order
    weightless = StripWeights(board.number(0.0), board.number(0.0))
    weights = [each.weights or weightless for each in loose]
    befores = board.row([each.before for each in weights])
    afters = board.row([each.after for each in weights])
    heavy = [
        replace(each, weights=StripWeights(board.pick(befores, k), board.pick(afters, k)))
        for each, k in zip(hangers, order, strict=True)
    ]
    return heavy, order
