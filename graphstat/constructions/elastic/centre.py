"""Fixed and one-hinged ribs, whose redundants act at the elastic centre, on conjugate axes."""

from graphstat.constructions.elastic.divided_axis import AxisPoint, DividedAxis
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.geometry.construction import Index


class ElasticCentre:
    """The centre of a rib's elastic weights, and the redundants that act there.

    They are a `vertical_force`, a `thrust` along the conjugate `axis`, and on a fixed rib a
    `couple`. A `hinge` is an infinite elastic weight, and so is itself the centre.

    vertical_meeting, horizontal_meeting: of the end strings of the weights ds/I, on a fixed rib.
    x_terms, y_terms: the second moments about the two axes.
    crown_intercept: the thrust's ΣM′Q for a unit load at the crown.
    """

    def __init__(self, rib: DividedAxis, *, hinge: AxisPoint | None = None, pole_distance: float | None = None) -> None:
        board = self.board = rib.board
        self.rib = rib
        self.hinge = hinge
        self.couple: Redundant | None = None
        if hinge is None:
            self.centre = self._centroid()
        else:
            board.step(
                "A hinge bends freely, so it acts as an infinite elastic weight and the elastic centre "
                "moves to it. The moment there is zero, which leaves two unknowns: H, and a vertical force Y."
            )
            self.centre = hinge.point

        self.vertical_axis = board.parallel(rib.up, self.centre, role="conjugate-axis")
        x_weights = ElasticWeights(rib, self.vertical_axis, "x ds/I", flatter=3.0)
        board.step(
            "The end strings of the weights x ds/I cut off Σx² ds/I where they act vertically, "
            "and the product Σxy ds/I where they act horizontally."
        )
        self.x_terms = x_weights.flexibility(self.vertical_axis)
        second_moment = self.x_terms.total
        self.product = x_weights.flexibility(board.parallel(rib.across, self.centre)).total
        self.vertical_force = self._redundant("Y", x_weights, second_moment)

        board.step(
            "Turn the horizontal axis about the centre until that product is zero. "
            "This is the conjugate axis: H acts along it, and y is measured from it."
        )
        self.slope = -self.product / second_moment
        at_that_slope = board.join(rib.a, board.lay_off(rib.tip_of(rib.across), rib.up, self.slope))
        self.axis: Line = board.parallel(at_that_slope, self.centre, role="conjugate-axis")

        y_weights = ElasticWeights(rib, self.axis, "y ds/I", pole_distance=pole_distance, flatter=1.3)
        board.step(
            "The end strings of the horizontal weights y ds/I cut off Σy² ds/I. "
            "The funicular of the vertical ones gives H for a unit load anywhere."
        )
        self.y_terms = y_weights.flexibility(self.axis)
        self.thrust = self._redundant("H", y_weights, self.y_terms.total)
        crown = rib.crown
        datum = self.thrust.datum_at(crown.position)
        self.crown_intercept = y_weights.ordinate(crown.point, crown.position, datum)

    @property
    def redundants(self) -> list[Redundant]:
        forces = [self.vertical_force, self.thrust]
        return forces if self.couple is None else [self.couple, *forces]

    def _centroid(self) -> Point:
        board = self.board
        rib = self.rib
        weights = ElasticWeights(rib, None, "ds/I", flatter=1.5)
        board.step(
            "The end strings of each funicular meet on the resultant of its weights. "
            "Those two lines cross at the elastic centre."
        )
        self.vertical_meeting = weights.vertical.meeting()
        self.horizontal_meeting = weights.horizontal.meeting()
        self.couple = self._redundant("M", weights, weights.vertical.total())
        horizontal = board.parallel(rib.across, self.horizontal_meeting)
        vertical = board.parallel(rib.up, self.vertical_meeting)
        return board.intersect(horizontal, vertical, role="elastic-centre")

    def _redundant(self, name: str, weights: ElasticWeights, flexibility: Measure) -> Redundant:
        if self.hinge is None:
            return Redundant(name, weights, flexibility, weights.clamped_at_b())
        return Redundant(
            name,
            weights,
            flexibility,
            weights.clamped_at_b(),
            hinge=self.hinge.position,
            datum_before_hinge=weights.clamped_at_a(),
        )


def from_elastic_centre(
    board: Construction,
    polygon: ForcePolygon,
    axis: Line,
    *,
    thrust: Measure,
    vertical_force: Measure,
    couple: Measure,
) -> Funicular:
    """The line of pressure of a fixed rib. The conjugate `axis` starts at the elastic centre."""
    pole = _pole(board, polygon.vertices[0], axis, thrust=thrust, vertical_force=vertical_force)
    board.step(
        "The couple M₀ moves the first string aside from the elastic centre, by M₀ divided by its ray. "
        "Draw the line of pressure on from there."
    )
    return Funicular(board, polygon, pole, axis.start, couple)


def through_hinge(
    board: Construction,
    polygon: ForcePolygon,
    axis: Line,
    *,
    a: Point,
    before: Index,
    thrust: Measure,
    vertical_force: Measure,
) -> Funicular:
    """The line of pressure of a one-hinged rib.

    The conjugate `axis` starts at the hinge, which follows the first `before` forces.
    """
    tip = board.pick(polygon.vertices, before)
    pole = _pole(board, tip, axis, thrust=thrust, vertical_force=vertical_force)
    board.step("Draw the funicular from A, see how far it misses the hinge, and move it by that much.")
    from_a = Funicular(board, polygon, pole, a)
    miss = from_a.moment(from_a.string(before), axis.start)
    return Funicular(board, polygon, pole, a, -miss)


def _pole(board: Construction, tip: Point, axis: Line, *, thrust: Measure, vertical_force: Measure) -> Point:
    """The two forces at the centre make up the ray to `tip`."""
    board.step("Lay off the vertical force Y, and then H along the conjugate axis: they lead back to the pole.")
    corner = board.lay_off(tip, board.up, -vertical_force)
    return board.lay_off(corner, axis, -thrust, role="pole")
