"""The numerical shapes of one case, and the choice of its strips."""

from dataclasses import dataclass

from graphstat.model.loads import Case
from graphstat.reading.messages import Refusal
from graphstat.structures.cable.analysis.refusals import fixing_key, sound
from graphstat.structures.cable.construction.case import ExpectedCable
from graphstat.structures.cable.model import LEAST_SAG, Cable, Piece, pieces
from graphstat.structures.cable.numerics.hanging import Hanging
from graphstat.structures.cable.numerics.shapes import Shape

_DIVISIONS = (8, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1_000)
_CLOSE = 0.004  # a little within what the checks allow
_RECOGNISABLE = 0.5  # a user's own division may be this far off, with a warning


@dataclass(frozen=True)
class Shapes:
    """One case by numbers: `summed` on the `pieces` of the drawing, and `converged` on the true curve.

    With no distributed load, there is nothing to converge. `load` is the size of the loading.
    """

    pieces: list[Piece]
    summed: Shape
    converged: Shape | None
    load: float

    @property
    def truest(self) -> Shape:
        return self.converged or self.summed

    @property
    def expected(self) -> ExpectedCable:
        """What the drawing is told, to begin from."""
        states = self.summed.states
        # Each string has a state at both its ends.
        corners = [(state.x, state.y) for state in states[1:-1:2]]
        pole = self.summed.start.h, self.summed.start.v
        return ExpectedCable(corners, pole, self.load, least_thrust=min(state.h for state in states))


def shapes_of(cable: Cable, case: Case) -> Shapes:
    """Hang one case by numbers, on the fewest strips that come close to its true curve."""
    hanging = Hanging(cable, case)
    if not case.distributed:
        loads = pieces(cable, case, 0)
        return Shapes(loads, sound(hanging, hanging.on_strips(loads)), converged=None, load=hanging.size)

    true = sound(hanging, hanging.converged())
    counts = [cable.divisions] if cable.divisions else _DIVISIONS
    allowed = _RECOGNISABLE if cable.divisions else _CLOSE
    for count in counts:
        strips = pieces(cable, case, count)
        summed = hanging.on_strips(strips, true)
        if summed and _error(summed, true) < allowed:
            return Shapes(strips, summed, converged=true, load=hanging.size)
    if cable.divisions:
        raise Refusal(("cable", "divisions"), "so few strips cannot follow this cable; give more, or leave this out")
    raise Refusal(
        fixing_key(cable), f"under {case.words} the cable bends too sharply for 1,000 strips; draw it tighter"
    )


def least_sag(shape: Shape) -> float:
    """A sag smaller than this is judged against this, not against itself."""
    return LEAST_SAG * shape.cable.span


def _error(summed: Shape, true: Shape) -> float:
    """The worst relative error in sag, H, greatest tension and length."""
    return max(
        abs(summed.sag - true.sag) / max(abs(true.sag), least_sag(true)),
        abs(summed.start.h / true.start.h - 1),
        abs(summed.max_tension / true.max_tension - 1),
        abs(summed.end.s / true.end.s - 1),
    )
