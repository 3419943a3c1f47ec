"""The numerical shapes of one case, the choice of strips, and the refusal of a cable that cannot hang."""

import math
from dataclasses import dataclass

from graphstat.model.loads import Case
from graphstat.notation import number, tidy
from graphstat.reading.messages import Refusal
from graphstat.structures.cable.model import Cable, Guided, Piece, pieces
from graphstat.structures.cable.numerics.hanging import Hanging
from graphstat.structures.cable.numerics.shapes import Shape

_DIVISIONS = (8, 12, 16, 20, 24, 32, 48, 64, 96, 128, 192, 256, 384, 512, 768, 1_000)
_CLOSE = 0.004  # a little within what the checks allow
_STEEPEST, _MOST_PULL = 100.0, 1e5  # steeper, a trial cable swings too wildly to be corrected


@dataclass(frozen=True)
class Shapes:
    """`summed` is on the strips of the drawing. With no distributed load, there is nothing to converge."""

    pieces: list[Piece]
    summed: Shape
    converged: Shape | None
    load: float


def shapes_of(cable: Cable, case: Case) -> Shapes:
    hanging = Hanging(cable, case)
    if not case.distributed:
        loads = pieces(cable, case, 0)
        return Shapes(loads, _sound(hanging, hanging.on_strips(loads)), None, hanging.size)
    true = _sound(hanging, hanging.converged())
    for count in [cable.divisions] if cable.divisions else _DIVISIONS:
        strips = pieces(cable, case, count)
        summed = hanging.on_strips(strips, true)
        if summed and _error(summed, true) < (0.5 if cable.divisions else _CLOSE):
            return Shapes(strips, summed, true, hanging.size)
    if cable.divisions:
        raise Refusal(("cable", "divisions"), "so few strips cannot follow this cable; give more, or leave this out")
    raise Refusal(_key(cable), f"under {case.words} the cable bends too sharply for 1,000 strips; draw it tighter")


def least_sag(shape: Shape) -> float:
    """A sag smaller than this is judged against this, not against itself."""
    return 1e-4 * shape.cable.span


def _error(summed: Shape, true: Shape) -> float:
    pairs = [(summed.start.h, true.start.h), (summed.max_tension, true.max_tension), (summed.end.s, true.end.s)]
    sag = abs(summed.sag - true.sag) / max(abs(true.sag), least_sag(true))
    return max(sag, *(abs(ours / theirs - 1) for ours, theirs in pairs))


def _key(cable: Cable) -> tuple[str, str]:
    return "cable", "through" if cable.through else "thrust" if cable.thrust else "length"


def _sound(hanging: Hanging, shape: Shape | None) -> Shape:
    cable, words = hanging.cable, hanging.case.words
    if shape is None or min(state.tension for state in shape.states) < 1e-5 * shape.max_tension:
        raise Refusal(_key(cable), _why_not(hanging))
    if max(abs(state.v / state.h) for state in shape.states) > _STEEPEST:
        raise Refusal(_key(cable), f"under {words} the cable would hang steeper than 100 to 1; draw it tighter")
    if shape.max_tension > _MOST_PULL * hanging.size:
        raise Refusal(_key(cable), f"the pull would be over 100,000 times the load of {words}; give the cable more sag")
    return shape


def _why_not(hanging: Hanging) -> str:
    cable, case = hanging.cable, hanging.case
    pushed = f"the loads of the case {case.name} would put the cable in compression"
    if cable.thrust is not None and cable.thrust <= hanging.least_thrust * (1 + 1e-4):
        return f"{pushed} beyond the inclined ones; give a thrust greater than {number(hanging.least_thrust)}"
    if cable.through is not None:
        x, y = cable.through
        bending, level = _bending(cable, case, x), number(tidy(cable.chord_at(x), cable.chord))
        if bending * (cable.chord_at(x) - y) < 0:
            side = "below" if bending > 0 else "above"
            return f"{pushed}, as an arch; give a point {side} the chord, which is at y = {level} there"
    if any(isinstance(load, Guided) for load in case.loads):
        return f"{pushed}, or their lines of action miss it or cross before they reach it; move them, or give x alone"
    if cable.thrust is not None:
        return f"under {case.words} the cable would hang steeper than 100 to 1; give a greater thrust"
    mend = "move the point" if cable.through else "give a shorter length"
    return f"{pushed}, or leave a part of it slack or upright; {mend}, or give thrust"


def _bending(cable: Cable, case: Case, x: float) -> float:
    """Positive if the loads draw a taut cable down at x: the moment in a beam along the chord."""
    secant, total = math.hypot(1.0, cable.slope), 0.0
    for piece in pieces(cable, case, 64):
        down = cable.slope * piece.load.fx - piece.load.fy
        down += piece.weight * secant * (piece.strip.end - piece.strip.start) if piece.strip else 0.0
        total += down * (min(x, piece.load.x) - cable.a[0]) * (cable.b[0] - max(x, piece.load.x))
    return total
