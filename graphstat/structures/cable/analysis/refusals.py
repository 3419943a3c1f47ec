"""The refusal of a cable that cannot hang, with the reason and what would mend it."""

import math

from graphstat.model.loads import Case
from graphstat.notation import number, place
from graphstat.reading.messages import Refusal
from graphstat.structures.cable.model import Cable, Guided, pieces
from graphstat.structures.cable.numerics.hanging import Hanging
from graphstat.structures.cable.numerics.shapes import Shape

_SLACK = 1e-5  # of the greatest tension
_STEEPEST = 100.0  # steeper, a trial cable swings too wildly to be corrected
_MOST_PULL = 1e5  # times the load


def fixing_key(cable: Cable) -> tuple[str, str]:
    """The key of the file that fixes the cable's shape."""
    if cable.through:
        return "cable", "through"
    if cable.thrust:
        return "cable", "thrust"
    return "cable", "length"


def sound(hanging: Hanging, shape: Shape | None) -> Shape:
    """The shape, if one was found and it can be drawn."""
    key = fixing_key(hanging.cable)
    loads = hanging.case.words
    if shape is None or min(state.tension for state in shape.states) < _SLACK * shape.max_tension:
        raise Refusal(key, _why_not(hanging))
    if max(abs(state.v / state.h) for state in shape.states) > _STEEPEST:
        raise Refusal(key, f"under {loads} the cable would hang steeper than 100 to 1; draw it tighter")
    if shape.max_tension > _MOST_PULL * hanging.size:
        raise Refusal(key, f"the pull would be over 100,000 times the load of {loads}; give the cable more sag")
    return shape


def _why_not(hanging: Hanging) -> str:
    cable = hanging.cable
    case = hanging.case
    if cable.thrust is not None and cable.thrust <= hanging.least_thrust * (1 + 1e-4):
        return (
            f"the loads of the case {case.name} would put the cable in compression beyond the inclined ones; "
            f"give a thrust greater than {number(hanging.least_thrust)}"
        )
    if cable.through is not None:
        x, y = cable.through
        bending = _bending(cable, case, x)
        if bending * (cable.chord_at(x) - y) < 0:
            side = "below" if bending > 0 else "above"
            level = place(cable.origin.y + cable.chord_at(x), extent=cable.chord)
            return (
                f"the loads of the case {case.name} would put the cable in compression, as an arch; "
                f"give a point {side} the chord, which is at y = {level} there"
            )
    if any(isinstance(load, Guided) for load in case.loads):
        return (
            f"the loads of the case {case.name} would put the cable in compression, "
            "or their lines of action miss it or cross before they reach it; move them, or give x alone"
        )
    if cable.thrust is not None:
        return f"under {case.words} the cable would hang steeper than 100 to 1; give a greater thrust"
    if cable.through:
        return (
            f"the loads of the case {case.name} would put the cable in compression, "
            "or leave a part of it slack or vertical; move the point, or give thrust"
        )
    return (
        f"the loads of the case {case.name} would put the cable in compression, "
        "or leave a part of it slack or vertical; give a shorter length, or give thrust"
    )


def _bending(cable: Cable, case: Case, x: float) -> float:
    """Positive if the loads draw a taut cable down at x: the moment in a beam along the chord."""
    secant = math.hypot(1.0, cable.slope)
    total = 0.0
    for piece in pieces(cable, case, 64):
        down = cable.slope * piece.load.fx - piece.load.fy
        if piece.strip:
            down += piece.weight * secant * (piece.strip.end - piece.strip.start)
        from_a = min(x, piece.load.x) - cable.a[0]
        to_b = cable.b[0] - max(x, piece.load.x)
        total += down * from_a * to_b
    return total
