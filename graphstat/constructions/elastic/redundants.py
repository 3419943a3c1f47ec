"""Redundants that do no work on one another, so that each is found alone: X = (ΣM′Q + strain) ÷ flexibility."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.elastic.weights import Datum, ElasticWeights
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.model.axis import SAME_PLACE


@dataclass(frozen=True)
class Found:
    """A redundant, and the terms of its numerator: the loads' ΣM′Q, and E times the movement that is prevented."""

    redundant: "Redundant"
    terms: Sequence[Measure]
    loads: Measure
    strain: Measure
    value: Measure


@dataclass(frozen=True)
class Redundant:
    """A force along the line of its `weights`, or a couple, acting at A on a rigid arm.

    Loads as far as `hinge` hang from A, and are read from the datum `left`.
    """

    name: str
    weights: ElasticWeights
    flexibility: Measure
    datum: Datum
    left: Datum | None = None
    hinge: float = -1.0

    def datum_at(self, position: float) -> Datum:
        return self.left if self.left is not None and position < self.hinge + SAME_PLACE else self.datum

    def parts(self) -> tuple[Measure, Measure, Measure]:
        """The unit redundant as a force (x, y) at A and a couple."""
        board, rib, line = self.weights.board, self.weights.rib, self.weights.line
        if line is None:
            return board.number(0.0), board.number(0.0), board.number(1.0)
        tip = board.lay_off(line.start, line)
        moment = board.measure(line.start, tip) * board.offset(rib.a, line)
        return board.measure(line.start, tip, rib.across), board.measure(line.start, tip, rib.up), moment

    def under(
        self, loads: Sequence[Force], positions: Sequence[float], stress: float = 0.0, spread: float = 0.0
    ) -> Found:
        """`stress` is E times the rib's free strain, and `spread` E times the increase of span."""
        board, rib = self.weights.board, self.weights.rib
        terms = [self.weights.work(load, t, self.datum_at(t)) for load, t in zip(loads, positions, strict=True)]
        by_loads = board.total(terms)
        fx, fy, _ = self.parts()
        by_strain = (fx * rib.span + fy * board.measure(rib.a, rib.b, rib.up)) * stress - fx * spread
        return Found(self, terms, by_loads, by_strain, (by_loads + by_strain) / self.flexibility)

    def unit_work(self, point: Point, position: float) -> Measure:
        """The numerator for a downward load of 1."""
        return self.weights.unit_work(point, position, self.datum_at(position))
