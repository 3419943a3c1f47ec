"""What a beam's forces depend on besides its loads, as numbers of the board."""

from collections.abc import Mapping, Sequence
from copy import copy
from typing import NamedTuple

from graphstat.geometry import Construction, Measure
from graphstat.model.loads import Case
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.supports import SupportMovement


class SpanStretch(NamedTuple):
    """A part of a span, from x = `start` to `end`, and its EI."""

    start: float
    end: float
    stiffness: Measure


class SeatMovement(NamedTuple):
    """A movement at a support: to the right, upward and anticlockwise."""

    shift: Measure
    rise: Measure
    turn: Measure


class StiffnessAndSettlement:
    """The stiffness of a beam, the movements of its supports, and what the temperature of a `case` does to it.

    forced: the movement of the ground at each support.
    movements: that of the beam itself there, as far as it is known. At first it is the ground's.
    strain, curvature: those that the beam would take if it were free, if any.
    """

    def __init__(
        self, board: Construction, beam: Beam, movements: Mapping[str, SupportMovement], case: Case | None = None
    ) -> None:
        self.beam = beam
        values = dict.fromkeys(stretch.stiffness for stretch in beam.stretches)
        self._stiffness = {value: board.number(value, role="stiffness") for value in values}
        self.forced = [
            SeatMovement(*(board.number(part, role="settlement") for part in (each.shift, each.rise, each.turn)))
            for each in beam.in_order(movements)
        ]
        self.movements: Sequence[SeatMovement] = self.forced
        self.strain = board.number(case.strain, role="strain") if case and case.strain else None
        self.curvature = board.number(case.curvature, role="curvature") if case and case.curvature else None

    def moved(self, beam: Beam, movements: Sequence[SeatMovement]) -> "StiffnessAndSettlement":
        """The same, for this beam or its held form, once it has made these `movements`."""
        other = copy(self)
        other.beam = beam
        other.movements = movements
        return other

    def stiffness(self, x: float, *, right: bool = True) -> Measure:
        """EI just left or right of x."""
        return self._stiffness[self.beam.stiffness(x, right=right)]

    def stretches(self, span: int) -> list[SpanStretch]:
        """The parts of a span that each have one EI."""
        start, end = self.beam.spans[span]
        return [
            SpanStretch(max(each.start, start), min(each.end, end), self._stiffness[each.stiffness])
            for each in self.beam.stretches
            if each.start < end and start < each.end
        ]
