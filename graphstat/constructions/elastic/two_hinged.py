"""The two-hinged arch, tied or not: H = (ΣM′Q + free spread) ÷ (ΣyQ + rib term + tie term)."""

from collections.abc import Sequence

from graphstat.constructions.elastic.redundants import Found, Redundant
from graphstat.constructions.elastic.weights import DividedAxis, ElasticWeights
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.three_points import Trial, trial_funicular


class TwoHinged:
    """The polygons of Q = y ds/I, with y above the chord. They serve every load case of one rib."""

    def __init__(self, rib: DividedAxis, tie_compliance: float = 0.0, pole_distance: float | None = None) -> None:
        board = self.board = rib.board
        self.rib = rib
        chord = board.join(rib.a, rib.b, role="chord")
        # A force along the chord whose horizontal part is 1.
        unit_thrust = board.join(rib.a, board.lay_off(rib.a, chord, board.number(1.0) / rib.span))
        self.weights = ElasticWeights(rib, unit_thrust, "Q", pole_distance)
        self.datum = self.weights.simply_supported()
        board.step("Measure ΣyQ between the end strings of the horizontal weights, and add the rib and tie terms.")
        length = board.measure(rib.a, rib.b)
        secant = length / rib.span
        self.bending = self.weights.bending_along(unit_thrust)
        self.rib_term = self.weights.shortening_along(unit_thrust)
        self.tie_term = length * secant * secant * tie_compliance
        self.flexibility = self.bending + self.rib_term + self.tie_term
        self.redundants = [Redundant("H", self.weights, self.flexibility, self.datum)]

    def line_of_pressure(
        self, polygon: ForcePolygon, found: Sequence[Found], *, tidy: bool = True
    ) -> tuple[Trial, Funicular]:
        """The funicular through both hinges whose last ray has the horizontal part H."""
        board, rib = self.board, self.rib
        trial = trial_funicular(
            board, polygon, (rib.a, rib.b), (0, len(polygon.forces)), None if tidy else polygon.poles()[0]
        )
        board.step("Set the pole on that line at the distance H, and draw the line of pressure from A.")
        upright = board.parallel(rib.up, board.lay_off(polygon.vertices[-1], rib.across, -found[0].value))
        return trial, Funicular(board, polygon, board.intersect(trial.loci[0], upright, role="pole"), rib.a)
