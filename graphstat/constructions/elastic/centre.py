"""Fixed and one-hinged ribs: the redundants act at the elastic centre, or the hinge, along conjugate axes."""

from collections.abc import Sequence

from graphstat.constructions.elastic.redundants import Found, Redundant
from graphstat.constructions.elastic.weights import DividedAxis, ElasticWeights
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Line, Measure, Point


class ElasticCentre:
    """V acts upright through `centre`, H along the axis conjugate to it, and on a fixed rib the couple M with them.

    A `hinge`, given as its point and position, is an infinite elastic weight, and so is itself the centre.
    """

    def __init__(
        self, rib: DividedAxis, hinge: tuple[Point, float] | None = None, pole_distance: float | None = None
    ) -> None:
        board = self.board = rib.board
        self.rib, self.hinge = rib, hinge
        self.redundants: list[Redundant] = []
        self.centre = self._centroid() if hinge is None else hinge[0]
        upright = board.parallel(rib.up, self.centre, role="conjugate-axis")
        second = ElasticWeights(rib, upright, "x ds/I", flatter=3.0)
        board.step("The end strings of that second funicular cut off the second moment, and the product moment.")
        by_x = second.flexibility(upright)
        self.product = second.flexibility(board.parallel(rib.across, self.centre))
        board.step("Turn the level axis until the product moment is nil: this is the conjugate axis.")
        self.slope = -self.product / by_x
        tip = board.lay_off(board.lay_off(self.centre, rib.across), rib.up, self.slope)
        self.axis: Line = board.join(self.centre, tip, role="conjugate-axis")
        third = ElasticWeights(rib, self.axis, "y ds/I", pole_distance, flatter=1.3)
        self.redundants += [
            self._redundant("V", second, by_x),
            self._redundant("H", third, third.flexibility(self.axis)),
        ]
        self.cuts = {"x": second.upright.about(self.centre), "y": third.level.about(self.centre)}

    def _centroid(self) -> Point:
        board, rib = self.board, self.rib
        weights = ElasticWeights(rib, None, "ds/I", flatter=1.5)
        board.step("The end strings of each funicular meet on a line through the elastic centre.")
        self.meetings = [weights.upright.meeting(), weights.level.meeting()]
        self.redundants.append(self._redundant("M", weights, weights.upright.total()))
        lines = board.parallel(rib.across, self.meetings[1]), board.parallel(rib.up, self.meetings[0])
        return board.intersect(*lines, role="elastic-centre")

    def _redundant(self, name: str, weights: ElasticWeights, flexibility: Measure) -> Redundant:
        if self.hinge is None:
            return Redundant(name, weights, flexibility, weights.clamped(-1))
        return Redundant(name, weights, flexibility, weights.clamped(-1), weights.clamped(0), self.hinge[1])

    def line_of_pressure(self, polygon: ForcePolygon, found: Sequence[Found], before: int = 0) -> Funicular:
        """`before` is the number of loads as far as the hinge, if there is one."""
        board, (*couple, shear, thrust) = self.board, found
        board.step("Lay off V upright and H along the conjugate axis: they lead back to the pole.")
        corner = board.lay_off(polygon.vertices[before], self.rib.up, -shear.value)
        pole = board.lay_off(corner, self.axis, -thrust.value, role="pole")
        if couple:
            board.step("Set the first string off from the elastic centre by M over its ray, and draw on from there.")
            return Funicular(board, polygon, pole, self.centre, couple[0].value)
        board.step("Draw the funicular from A, see how far it misses the hinge, and move it by that much.")
        trial = Funicular(board, polygon, pole, self.rib.a)
        return Funicular(board, polygon, pole, self.rib.a, -trial.moment(trial.strings[before], self.centre))
