"""The two planes of a pin put together at right angles, and its friction circle."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.details.model.pin import Pin, PinFriction

PARTS = 12  # of the length between two plates, for the curve of the resultant moment


class TwoPlanes(NamedTuple):
    """A moment or a shear, as measured from the funicular of each plane."""

    horizontal: Measure
    vertical: Measure


@dataclass(frozen=True)
class EndView:
    """Vectors along the pin, seen from its end: each runs from the `centre` to one of the `tips`, and has a size."""

    centre: Point
    parts: Sequence[TwoPlanes]
    tips: list[Point]
    sizes: list[Measure]


def _end_view(board: Construction, parts: Sequence[TwoPlanes], figure: str) -> EndView:
    centre = board.point(0.0, 0.0, figure=figure)
    tips = []
    for horizontal, vertical in parts:
        foot = board.lay_off(centre, board.across, horizontal)
        tips.append(board.lay_off(foot, board.up, vertical, role=figure))
    sizes = [board.measure(centre, tip, role=figure) for tip in tips]
    return EndView(centre, parts, tips, sizes)


def combine_moments(board: Construction, at_plates: Sequence[TwoPlanes]) -> EndView:
    board.step(
        "The two planes are at right angles, so their moments add as the sides of a right triangle. "
        "For each plate, lay off the horizontal plane's moment across and the vertical plane's upward."
    )
    return _end_view(board, at_plates, "moments")


def resultant_curve(board: Construction, moments: EndView) -> list[Measure]:
    """The resultant at each plate and at `PARTS` equal steps to the next."""
    board.step(
        "Between plates both moments change evenly, so the tip runs in a straight line. "
        "Swing each radius to the vertical, and carry it across to the diagram."
    )
    curve = [moments.sizes[0]]
    for (start, end), size in zip(pairwise(moments.tips), moments.sizes[1:], strict=True):
        tips = [board.divide(start, end, k / PARTS) for k in range(1, PARTS)]
        curve += [board.measure(moments.centre, tip, role="resultant-curve") for tip in tips]
        curve.append(board.total([size]))
    return curve


def combine_shears(board: Construction, between_plates: Sequence[TwoPlanes]) -> EndView:
    board.step("Lay off the two shears between each pair of plates in the same way. Each radius is a resultant shear.")
    return _end_view(board, between_plates, "shears")


def plate_forces(board: Construction, shears: EndView) -> list[Measure]:
    """The size of the force of each plate."""
    board.step(
        "The shear changes at a plate by that plate's force. "
        "So the tips, joined in order, are the plates' force polygon."
    )
    corners = [shears.centre, *shears.tips, shears.centre]
    return [board.measure(start, end, role="plate-force") for start, end in pairwise(corners)]


@dataclass(frozen=True)
class FrictionCircle:
    """The thrust presses at the `contact`, and passes the centre at the `radius`, touching the circle at `tangent`.

    The triangle of friction runs from the `centre` to the contact, and on to the `corner`.
    """

    centre: Point
    contact: Point
    corner: Point
    thrust: Line
    tangent: Point
    radius: Measure
    moment: Measure


def friction_circle(board: Construction, pin: Pin, friction: PinFriction) -> FrictionCircle:
    board.step(
        "When the plate slips round the pin, the friction is μ times the normal force. "
        "The thrust then leans from the radius r by the angle φ of a right triangle whose sides are r and μr."
    )
    centre = board.point(0.0, 0.0, figure="friction")
    # The thrust's direction is known, so the radius is found by leaning it from that.
    along_thrust = board.line(centre, friction.dx, friction.dy)
    square_to_thrust = board.perpendicular(along_thrust, centre)
    leaning = board.lay_off(board.lay_off(centre, along_thrust), square_to_thrust, friction.coefficient)
    normal = board.join(centre, leaning)
    contact = board.lay_off(centre, normal, board.number(-pin.radius) / board.length(normal), role="contact")
    thrust = board.parallel(along_thrust, contact, role="thrust")
    corner = board.intersect(board.perpendicular(normal, centre), thrust, role="friction")

    board.step(
        "So, wherever it presses, the thrust touches the friction circle. "
        "The thrust times its radius is the moment that the pin resists."
    )
    tangent = board.intersect(board.perpendicular(thrust, centre), thrust, role="tangent")
    radius = board.measure(centre, tangent, role="friction-radius")
    return FrictionCircle(centre, contact, corner, thrust, tangent, radius, moment=radius * friction.thrust)
