"""The redundants of a rib whose single loads can be dragged from place to place.

A sheet reads each load's ordinate off the funiculars of the elastic weights, where that load stands.
Those funiculars may have thousands of strings, too many to put in a page, and no handle changes them.
So they are drawn once on scrap paper, and read in the same way at every place that a load can reach.
The page then only multiplies each load by the ordinate at its place, and adds.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Construction, Measure
from graphstat.geometry.construction import Index
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.structures.rib.construction.cuts import given_force
from graphstat.structures.rib.construction.methods import ElasticMethod
from graphstat.structures.rib.construction.pressure import find_redundants
from graphstat.structures.rib.model import Rib


class ForceAtPlace(NamedTuple):
    """A load that can be dragged: its place, and whether it can be turned from the vertical."""

    force: Force
    place: Index
    turns: bool


class RedundantOrdinates:
    """The influence lines of one redundant, as its value under a unit load at each of `positions`."""

    def __init__(self, rib: Rib, redundant: Redundant, positions: Array) -> None:
        self.redundant = redundant
        self._scrap = redundant.weights.board
        self._places = list(zip(rib.axis.points(positions).tolist(), positions.tolist(), strict=True))

    @cached_property
    def downward(self) -> list[float]:
        redundant = self.redundant
        works = [redundant.unit_work(self._scrap.point(x, y), position) for (x, y), position in self._places]
        return self._over_flexibility(works)

    @cached_property
    def rightward(self) -> list[float]:
        return self._under(fx=1.0)

    @cached_property
    def anticlockwise(self) -> list[float]:
        return self._under(couple=1.0)

    def _under(self, *, fx: float = 0.0, couple: float = 0.0) -> list[float]:
        works = []
        for (x, y), position in self._places:
            load = force(self._scrap, (x, y), fx, couple=couple)
            works.append(self.redundant.work(load, position))
        return self._over_flexibility(works)

    def _over_flexibility(self, works: Sequence[Measure]) -> list[float]:
        return [work.value / self.redundant.flexibility.value for work in works]

    def under(self, board: Construction, loads: Sequence[ForceAtPlace]) -> Measure:
        """The redundant under these loads, wherever they are taken: each part times its ordinate."""
        downward = []
        rightward = []
        couples = []
        for load, place, turns in loads:
            tip = board.lay_off(load.point, load.line_of_action, load.size)
            downward.append((board.measure(tip, load.point, board.up), place))
            if turns:
                rightward.append((board.measure(load.point, tip, board.across), place))
            if load.couple is not None:
                couples.append((load.couple, place))

        terms = _times_ordinates(board, downward, self.downward)
        if rightward:
            terms += _times_ordinates(board, rightward, self.rightward)
        if couples:
            terms += _times_ordinates(board, couples, self.anticlockwise)
        return board.total(terms)


def _times_ordinates(
    board: Construction, sizes: Sequence[tuple[Measure, Index]], ordinates: Sequence[float]
) -> list[Measure]:
    row = board.numbers(ordinates)
    return [size * board.pick(row, place) for size, place in sizes]


def under_standing_loads(rib: Rib, method: ElasticMethod, case: Case, strips: Sequence[PointLoad]) -> list[float]:
    """Each redundant under what no handle moves: a distributed load, and the case's strain and spread.

    The `strips` must end at the centres of the divisions, as a sheet's do. One that spanned an elastic
    weight, as the wider strips of a board's force polygon may, would miss the bend in the influence line.
    """
    forces = [given_force(method.board, strip) for strip in strips]
    positions = [strip.position for strip in strips]
    return [found.value.value for found in find_redundants(rib, method, case, forces, positions)]
