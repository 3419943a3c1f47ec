"""The two-hinged arch, tied or not: H = (ΣM′Q + free spread) ÷ (ΣyQ + rib term + tie term)."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.elastic_weights import DividedRib, ElasticWeights
from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.three_points import Trial, trial_funicular
from graphstat.geometry import Measure


@dataclass(frozen=True)
class Thrust:
    """H, and the terms of its numerator: the loads' ΣM′Q, and E times the spread that the supports prevent."""

    loads: Measure
    strain: Measure
    value: Measure


class TwoHinged:
    """The polygons of Q = y ds/I, with y above the chord. They serve every load case of one rib."""

    def __init__(self, rib: DividedRib, tie_compliance: float = 0.0, pole_distance: float | None = None) -> None:
        board = self.board = rib.board
        self.rib = rib
        chord = board.join(rib.a, rib.b, role="chord")
        # A force along the chord whose horizontal part is 1.
        self.unit_thrust = board.join(rib.a, board.lay_off(rib.a, chord, board.number(1.0) / rib.span))
        self.weights = ElasticWeights(rib, self.unit_thrust, "Q", pole_distance)
        self.datum = self.weights.simply_supported()
        board.step("Measure ΣyQ between the end strings of the horizontal weights, and add the rib and tie terms.")
        self._chord = board.measure(rib.a, rib.b)
        self.secant = self._chord / rib.span
        self.bending = self.weights.bending_along(self.unit_thrust)
        self.rib_term = self.weights.shortening_along(self.unit_thrust)
        self.tie_term = self._chord * self.secant * self.secant * tie_compliance
        self.flexibility = self.bending + self.rib_term + self.tie_term

    def thrust(
        self, loads: Sequence[Force], positions: Sequence[float], stress: float = 0.0, spread: float = 0.0
    ) -> Thrust:
        """H under loads. `stress` is E times the rib's free strain, and `spread` E times the increase of span."""
        works = [self.weights.work(load, position, self.datum) for load, position in zip(loads, positions, strict=True)]
        by_loads, by_strain = self.board.total(works), self._chord * self.secant * stress - spread
        return Thrust(by_loads, by_strain, (by_loads + by_strain) / self.flexibility)

    def line_of_pressure(self, polygon: ForcePolygon, thrust: Measure) -> tuple[Trial, Funicular]:
        """The funicular through both hinges whose last ray has the horizontal part H."""
        board, rib = self.board, self.rib
        trial = trial_funicular(board, polygon, (rib.a, rib.b), (0, len(polygon.forces)))
        board.step("Set the pole on that line at the distance H, and draw the line of pressure from A.")
        upright = board.parallel(rib.up, board.lay_off(polygon.vertices[-1], rib.across, -thrust))
        return trial, Funicular(board, polygon, board.intersect(trial.loci[0], upright, role="pole"), rib.a)
