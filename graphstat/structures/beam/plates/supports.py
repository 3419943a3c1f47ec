"""The symbols of a beam's supports, for its sheets and its board, and the room that they take."""

from graphstat.claims import given
from graphstat.model.problem import Units
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
from graphstat.sheet.style import BORDER
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.supports import BeamSupport

# In mm of paper.
_BRACKET = 5.0  # from the beam down to a support that holds it sideways within its length
_UNDER_SPRINGS = 4.2  # how much deeper a spring reaches than a roller


def outward(beam: Beam, support: BeamSupport) -> XY:
    """The side on which a support has the more room."""
    return RIGHT if support.x == beam.length else LEFT


def is_at_end(beam: Beam, support: BeamSupport) -> bool:
    return support.x in (0.0, beam.length)


def ground_of(support: BeamSupport) -> XY:
    """The way from the beam to the ground, for any but a fixed support."""
    dx, dy = support.direction
    return -dx, -dy


def is_plain_settlement(support: BeamSupport) -> bool:
    """Whether a support with a vertical arrow for its reaction is moved, and only vertically."""
    return bool(support.movement.rise) and not support.movement.shift and not support.is_inclined


def extra_depth_of(beam: Beam, support: BeamSupport) -> float:
    """How much lower than usual, in mm, anything must stand to clear a support."""
    is_deep = support.stiffness is not None if support.takes_fy else not is_at_end(beam, support)
    return _UNDER_SPRINGS if is_deep else 0.0


def extra_depth(beam: Beam) -> float:
    """The same for all its supports."""
    return max(extra_depth_of(beam, support) for support in beam.supports)


def seat_of(pen: Pen, beam: Beam, support: BeamSupport, on_axis: XY, half: float) -> XY:
    """Where the symbol of any but a fixed support begins, on a beam that is `half` mm deep on each side."""
    ground = ground_of(support)
    if not support.takes_fy and not is_at_end(beam, support):
        return pen.step(on_axis, DOWN, half + _BRACKET)
    if support.kind == "guided":
        return pen.step(on_axis, ground, half + 2.5 if support.takes_fy else 0.0)
    if not support.takes_fy:
        return pen.step(on_axis, ground, 0.9)
    return pen.step(on_axis, DOWN if ground[1] < 0 else UP, half + 0.9) if half else on_axis


def draw_support(pen: Pen, on_axis: XY, *, beam: Beam, support: BeamSupport, half: float) -> None:
    """On a beam that is drawn `half` mm deep on each side of its axis."""
    at_end = is_at_end(beam, support)
    side = outward(beam, support)
    if support.kind == "fixed" and not support.rotational_stiffness:
        if at_end:
            symbols.fixed_end(pen, on_axis, side, 5.0)
        else:
            for ground in (UP, DOWN):
                symbols.fixed_end(pen, pen.step(on_axis, ground, half), ground, 3.0)
        return

    seat = seat_of(pen, beam, support, on_axis, half)
    on_bracket = support.kind == "guided" if support.takes_fy else not at_end
    if on_bracket:
        pen.line([on_axis, seat], BORDER, "support")
    kind: str = support.kind
    if support.rotational_stiffness:
        # The spring takes the place of whatever held the rotation.
        kind = {"fixed": "pin", "guided": "roller"}.get(kind, kind)
        symbols.rotational_spring(pen, seat, _tail_of_spiral(beam, support))
    symbols.support(pen, seat, kind, ground_of(support))


def _tail_of_spiral(beam: Beam, support: BeamSupport) -> XY:
    """A way that is clear of the beam and of the support."""
    if not support.takes_fy:
        return DOWN if is_at_end(beam, support) else support.direction
    if is_at_end(beam, support):
        return outward(beam, support)[0], 0.6 if support.is_inclined else 0.0
    return (1.0 if support.direction[0] > 0 else -1.0), -0.35


def support_data(support: BeamSupport, units: Units) -> list[str]:
    """What its symbol does not show: its stiffnesses, and the angle of a reaction that is inclined."""
    data = []
    if support.stiffness:
        data.append(f"k = {given(support.stiffness, f'{units.force}/{units.length}')}")
    if support.rotational_stiffness:
        data.append(f"kθ = {given(support.rotational_stiffness, f'{units.moment}/rad')}")
    if support.is_inclined:
        data.append(f"at {given(support.angle)}°")
    return data
