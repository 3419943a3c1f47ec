"""Redundants that do no work on one another, so that each is found alone.

Each is (ΣM′Q + E × the movement that is prevented) ÷ its own flexibility.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.elastic.weights import Datum, ElasticWeights
from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Measure, Point
from graphstat.model.axis import SAME_PLACE


class ForceAndCouple(NamedTuple):
    """A force by its parts to the right and upward, and an anticlockwise couple."""

    fx: Measure
    fy: Measure
    m: Measure


@dataclass(frozen=True)
class FoundRedundant:
    """The value of a redundant in one load case, with its working.

    terms, loads: ΣM′Q for each load, and for them all.
    strain: E times the movement that is prevented.
    """

    redundant: "Redundant"
    terms: Sequence[Measure]
    loads: Measure
    strain: Measure
    value: Measure

    @property
    def shares(self) -> list[float]:
        """What each load adds to the value."""
        return [term.value / self.redundant.flexibility.value for term in self.terms]


@dataclass(frozen=True)
class Redundant:
    """A force along the line of its `weights`, or a couple, acting at A on a rigid arm.

    With a hinge at the position `hinge`, loads as far as that hang from A, and have their own datum.
    """

    name: str
    weights: ElasticWeights
    flexibility: Measure
    datum: Datum
    hinge: float | None = None
    datum_before_hinge: Datum | None = None

    @property
    def symbol(self) -> str:
        """As it is lettered: M alone is the bending moment."""
        return f"{self.name}₀" if self.is_couple else self.name

    @property
    def is_couple(self) -> bool:
        return self.weights.line is None

    def hangs_from_a(self, position: float) -> bool:
        """Whether a load there is carried by A while the redundants are released."""
        return self.hinge is not None and position < self.hinge + SAME_PLACE

    def datum_at(self, position: float) -> Datum:
        """The datum from which a load there is measured."""
        if self.datum_before_hinge is not None and self.hangs_from_a(position):
            return self.datum_before_hinge
        return self.datum

    def at_a(self) -> ForceAndCouple:
        """A redundant of 1, moved to A."""
        board = self.weights.board
        rib = self.weights.rib
        line = self.weights.line
        if line is None:
            return ForceAndCouple(fx=board.number(0.0), fy=board.number(0.0), m=board.number(1.0))
        tip = rib.tip_of(line)
        return ForceAndCouple(
            fx=board.measure(rib.a, tip, rib.across),
            fy=board.measure(rib.a, tip, rib.up),
            m=board.measure(rib.a, tip) * board.offset(rib.a, line),
        )

    def work(self, load: Force, position: float) -> Measure:
        """ΣM′Q for one load."""
        return self.weights.work(load, position, self.datum_at(position))

    def unit_work(self, point: Point, position: float) -> Measure:
        """ΣM′Q for a downward load of 1."""
        return self.weights.unit_work(point, position, self.datum_at(position))

    def under(
        self,
        loads: Sequence[Force],
        positions: Sequence[float],
        *,
        stress: float = 0.0,
        spread: float = 0.0,
    ) -> FoundRedundant:
        """`stress` is E times the rib's free strain, and `spread` E times the increase of span."""
        board = self.weights.board
        rib = self.weights.rib
        terms = [self.work(load, position) for load, position in zip(loads, positions, strict=True)]
        by_loads = board.total(terms)

        unit = self.at_a()
        height_of_b = board.measure(rib.a, rib.b, rib.up)
        by_strain = (unit.fx * rib.span + unit.fy * height_of_b) * stress - unit.fx * spread
        value = (by_loads + by_strain) / self.flexibility
        return FoundRedundant(self, terms, by_loads, by_strain, value)
