"""The deflected shape: Mohr's funiculars of the weights M ds/I, with Williot's diagram for lengths and hinges."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.elastic.weights import DividedAxis
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Measure, Point
from graphstat.model.axis import SAME_PLACE
from graphstat.model.supports import Supports
from graphstat.structures.rib.construction.cuts import Cut

_FIGURE = "displacements"


@dataclass(frozen=True)
class Turns:
    """The anticlockwise rotation of the rib at A, across the inner hinge, and at B; each times E."""

    at_a: Measure
    at_hinge: Measure
    at_b: Measure


class Deflection:
    """Movements times E. The rib is first held fast at A, and then turned on its hinges to bring B home.

    `stress` is E times the free strain, and `slide` is E times the distance that B moves to the right.
    """

    def __init__(
        self,
        rib: DividedAxis,
        cuts: Sequence[Cut],
        supports: Supports,
        hinge: tuple[Point, float],
        stress: float,
        slide: Measure,
    ) -> None:
        board = self.board = rib.board
        self.rib, self._supports, self._hinge, self._stress = rib, supports, hinge, stress
        board.step("Load the rib with the elastic weights M ds/I, upright and level: the funiculars are its bending.")
        weights = [cut.M * weight for cut, weight in zip(cuts, rib.weights, strict=True)]
        self._upright, self._level = (
            WeightPolygon(board, rib.centres, weights, way, "bending") for way in (rib.down, rib.across)
        )
        board.step("Lay end to end the change of length of each division, and turn the hinges until B is in place.")
        self._origin = board.point(0.0, 0.0, figure=_FIGURE)
        self._stretches = [self._origin]
        for cut, (tangent, weight) in zip(cuts, rib.axial, strict=False):
            self._stretches.append(board.lay_off(self._stretches[-1], tangent, cut.N * weight))
        nil, vertices = board.number(0.0), self._upright.polygon.vertices
        self.causes = {
            "bending": self._home(
                self._bent(self._origin, rib.b, 2.0), board.measure(vertices[0], vertices[-1], rib.down)
            ),
            "shortening": self._home(self._stretches[-1], nil),
            "strain": self._home(board.lay_off(self._origin, board.join(rib.a, rib.b), stress), nil),
            "spread": self._home(board.lay_off(self._origin, rib.across, -slide), nil),
        }
        parts = list(self.causes.values())
        self.turns = Turns(
            *(board.total([getattr(part, name) for part in parts]) for name in ("at_a", "at_hinge", "at_b"))
        )

    def _bent(self, start: Point, point: Point, position: float) -> Point:
        for polygon in (self._upright, self._level):
            moved = polygon.intercept(polygon.funicular.line(0), self.rib.string_at(position), point).moment
            start = self.board.lay_off(start, polygon.direction, moved)
        return start

    def _home(self, astray: Point, bent: Measure) -> Turns:
        """The turns that bring B back from `astray`, where bending has also turned it by `bent`."""
        board, rib = self.board, self.rib
        at_a = at_hinge = board.number(0.0)
        if self._supports is Supports.THREE_HINGED:
            arms = board.join(rib.a, rib.b), board.join(self._hinge[0], rib.b)
            swings = board.perpendicular(arms[0], astray), board.perpendicular(arms[1], self._origin)
            between = board.intersect(*swings)
            at_a = board.measure(astray, between, swings[0]) / board.measure(rib.a, rib.b)
            at_hinge = board.measure(between, self._origin, swings[1]) / board.measure(self._hinge[0], rib.b)
        elif self._supports is Supports.TWO_HINGED:
            at_a = board.measure(astray, self._origin, rib.up) / rib.span
        elif self._supports is Supports.ONE_HINGED:
            at_hinge = -bent
        return Turns(at_a, at_hinge, board.total([at_a, at_hinge, bent]))

    def at(self, point: Point, position: float) -> Point:
        """How far a point of the axis moves, as a point of the displacement diagram."""
        board, rib = self.board, self.rib
        moved = self._bent(rib.along(self._stretches, position) if rib.axial else self._origin, point, position)
        arm = board.join(rib.a, point)
        moved = board.lay_off(board.lay_off(moved, arm, self._stress), board.perpendicular(arm, point), self.turns.at_a)
        if position > self._hinge[1] + SAME_PLACE:
            moved = board.lay_off(
                moved, board.perpendicular(board.join(self._hinge[0], point), point), self.turns.at_hinge
            )
        return moved
