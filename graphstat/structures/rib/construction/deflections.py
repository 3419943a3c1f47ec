"""The deflected shape: Mohr's funiculars of M ds/I, and Williot's diagram for lengths and hinges."""

from typing import NamedTuple

from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Measure, Point
from graphstat.model.axis import SAME_PLACE
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.cuts import CutPlace, measure_cuts
from graphstat.structures.rib.construction.methods import ElasticMethods

_FIGURE = "displacements"


class HingeTurns(NamedTuple):
    """The anticlockwise rotation of the rib at A, across the inner hinge, and at B; each times E."""

    at_a: Measure
    at_hinge: Measure
    at_b: Measure


class DisplacementDiagram:
    """The movements of a rib in one case, times E.

    The rib is first held fast at A, and then turned on its hinges to bring B back to its support.
    `causes` holds the turns that each cause calls for, and `turns` their sum.
    """

    def __init__(self, methods: ElasticMethods, drawn: DrawnRibCase) -> None:
        board = self.board = methods.board
        rib = self.rib = methods.divided
        self._axis = methods.rib.axis
        self._supports = drawn.supports
        self._hinge = methods.hinge()
        self._stress = (methods.rib.modulus or 1.0) * drawn.case.strain
        centres = [CutPlace(position, after=False) for position in methods.divisions.centres.tolist()]
        cuts = measure_cuts(methods.rib, drawn.strips, drawn.pressure, centres).values()
        slide = _slide_of_b(methods, drawn)

        board.step(
            "Load the rib with the elastic weights M ds/I, vertically and then horizontally. "
            "The ordinates of their funiculars are its movements by bending."
        )
        weights = [cut.M * weight for cut, weight in zip(cuts, rib.weights, strict=True)]
        self._vertical = WeightPolygon(board, rib.centres, weights, rib.down, "bending")
        self._horizontal = WeightPolygon(board, rib.centres, weights, rib.across, "bending")

        board.step(
            "Lay end to end the change of length of each division, and turn the rib on its hinges until B is in place."
        )
        origin = self._origin = board.point(0.0, 0.0, figure=_FIGURE)
        self._stretches = [origin]
        for cut, (tangent, weight) in zip(cuts, rib.axial, strict=False):
            self._stretches.append(board.lay_off(self._stretches[-1], tangent, cut.N * weight))

        by_bending = self._bent(origin, rib.b, string=len(rib.centres))
        by_strain = board.lay_off(origin, board.join(rib.a, rib.b), self._stress)
        by_spread = board.lay_off(origin, rib.across, -slide)
        no_turn = board.number(0.0)
        self.causes = {
            "bending": self._turns_back(by_bending, self._vertical.total()),
            "shortening": self._turns_back(self._stretches[-1], no_turn),
            "strain": self._turns_back(by_strain, no_turn),
            "spread": self._turns_back(by_spread, no_turn),
        }
        self.turns = HingeTurns(
            at_a=board.total([turns.at_a for turns in self.causes.values()]),
            at_hinge=board.total([turns.at_hinge for turns in self.causes.values()]),
            at_b=board.total([turns.at_b for turns in self.causes.values()]),
        )

    def _bent(self, start: Point, point: Point, string: int) -> Point:
        """Go on from `start` by as much as bending moves a point of the axis, which `string` passes."""
        moved = start
        for polygon in (self._vertical, self._horizontal):
            shift = polygon.about(point, string).moment
            moved = self.board.lay_off(moved, polygon.direction, shift)
        return moved

    def _turns_back(self, astray: Point, bent: Measure) -> HingeTurns:
        """The turns that bring B back from `astray`, where bending has also turned it by `bent`."""
        board = self.board
        rib = self.rib
        at_a = at_hinge = board.number(0.0)
        if self._supports is Supports.THREE_HINGED:
            # B swings square to AB as the whole rib turns, and square to CB as its right part does.
            hinge = self._hinge.point
            about_a = board.perpendicular(board.join(rib.a, rib.b), astray)
            about_hinge = board.perpendicular(board.join(hinge, rib.b), self._origin)
            corner = board.intersect(about_a, about_hinge)
            at_a = board.measure(astray, corner, about_a) / board.measure(rib.a, rib.b)
            at_hinge = board.measure(corner, self._origin, about_hinge) / board.measure(hinge, rib.b)
        elif self._supports is Supports.TWO_HINGED:
            at_a = board.measure(astray, self._origin, rib.up) / rib.span
        elif self._supports is Supports.ONE_HINGED:
            at_hinge = -bent
        return HingeTurns(at_a, at_hinge, at_b=board.total([at_a, at_hinge, bent]))

    def movements(self, positions: Array) -> list[Point]:
        """How far the axis moves at each position, as points of the displacement diagram."""
        board = self.board
        board.step(
            "Add up each point's movement: by bending, from the funiculars of the weights M ds/I; "
            "by changes of length; and by turning on the hinges until B is in place."
        )
        places = zip(self._axis.points(positions).tolist(), positions.tolist(), strict=True)
        return [self._movement(board.point(x, y), position) for (x, y), position in places]

    def _movement(self, point: Point, position: float) -> Point:
        board = self.board
        rib = self.rib
        stretched = rib.along(self._stretches, position) if rib.axial else self._origin
        bent = self._bent(stretched, point, rib.string_at(position))
        from_a = board.join(rib.a, point)
        strained = board.lay_off(bent, from_a, self._stress)
        turned = board.lay_off(strained, board.perpendicular(from_a, point), self.turns.at_a)
        if position <= self._hinge.position + SAME_PLACE:
            return turned
        from_hinge = board.join(self._hinge.point, point)
        return board.lay_off(turned, board.perpendicular(from_hinge, point), self.turns.at_hinge)


def _slide_of_b(methods: ElasticMethods, drawn: DrawnRibCase) -> Measure:
    """E times the movement of B to the right: by the stretch of a tie, or else by the spread."""
    board = methods.board
    rib = methods.rib
    if rib.tie is None:
        return board.number((rib.modulus or 1.0) * drawn.case.spread)
    divided = methods.divided
    length = board.measure(divided.a, divided.b)
    return drawn.thrust * rib.tie_compliance * length * length / divided.span
