"""The two-hinged arch, tied or not: H = (ΣM′Q + free spread) ÷ (ΣyQ + rib term + tie term)."""

from typing import NamedTuple

from graphstat.constructions.elastic.divided_axis import DividedAxis
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, Pole
from graphstat.constructions.three_points import Trial, trial_funicular
from graphstat.geometry import Construction, Measure, Point


class TwoHinged:
    """The polygons of Q = y ds/I, with y above the chord. They serve every load case of one rib.

    crown_intercept: ΣM′Q for a unit load at the crown.
    half_intercept: the horizontal weights' ΣyQ, as far as the crown.
    terms: the whole ΣyQ, and the rib term.
    """

    def __init__(self, rib: DividedAxis, *, tie_compliance: float = 0.0, pole_distance: float | None = None) -> None:
        board = self.board = rib.board
        self.rib = rib
        chord = board.join(rib.a, rib.b, role="chord")
        # A force along the chord whose horizontal part is 1.
        unit_thrust = board.join(rib.a, board.lay_off(rib.a, chord, board.number(1.0) / rib.span))
        weights = self.weights = ElasticWeights(rib, unit_thrust, "Q", pole_distance=pole_distance)
        self.datum = weights.simply_supported()
        self.crown_intercept = weights.ordinate(rib.crown.point, rib.crown.position, self.datum)

        board.step(
            "The end strings of the horizontal weights cut off ΣyQ. "
            "With any terms for rib shortening and a tie, it is the denominator of H."
        )
        before_crown = rib.string_at(rib.crown.position)
        vertices = weights.vertical.polygon.vertices
        self.half_weight = board.measure(vertices[0], vertices[before_crown], rib.down)
        self.half_intercept = weights.horizontal.about(rib.a, before_crown)
        self.terms = weights.flexibility(unit_thrust)
        length = board.measure(rib.a, rib.b)
        secant = length / rib.span
        self.tie_term = length * secant * secant * tie_compliance
        self.flexibility = self.terms.total + self.tie_term

        self.thrust = Redundant("H", weights, self.flexibility, self.datum)
        self.redundants = [self.thrust]


class TwoPoints(NamedTuple):
    """The funicular through two points, and the trial that led to its pole."""

    trial: Trial
    funicular: Funicular


def through_two_points(
    board: Construction,
    polygon: ForcePolygon,
    hinges: tuple[Point, Point],
    *,
    thrust: Measure,
    trial_pole: Pole | None = None,
) -> TwoPoints:
    """The funicular through both hinges whose last ray has the horizontal part `thrust`."""
    a, _ = hinges
    end_strings = (0, len(polygon.forces))
    trial = trial_funicular(board, polygon, hinges, end_strings, trial_pole)
    [locus] = trial.loci

    board.step(
        "The true pole lies at the distance H, on the parallel to AB through the point that "
        "divides the loads between A and B. Its funicular from A is the line of pressure."
    )
    at_distance = board.lay_off(polygon.vertices[-1], board.across, -thrust)
    pole = board.intersect(locus, board.parallel(board.up, at_distance), role="pole")
    return TwoPoints(trial, Funicular(board, polygon, pole, a))
