"""The numerical route, by formulae. A pin's two planes and a throat's section come from their own structures."""

import math
from dataclasses import dataclass
from itertools import accumulate

from graphstat.structures.details.model.hinge import ConsidereHinge, Spirals
from graphstat.structures.details.model.pin import Pin, PinFriction
from graphstat.structures.details.model.riveted import RibConnection, Splice
from graphstat.structures.details.model.shoe import Rollers, Shoe


def friction_radius(pin: Pin, friction: PinFriction) -> float:
    return pin.radius * math.sin(math.atan(friction.coefficient))


def roller_movement(rollers: Rollers) -> float:
    """To each side."""
    return rollers.travel / 4


def roller_margin(shoe: Shoe, rollers: Rollers) -> float:
    return (shoe.length - (rollers.count - 1) * rollers.spacing) / 2 - roller_movement(rollers)


def roller_length_needed(rollers: Rollers, load: float) -> float:
    return load / (rollers.allowable * rollers.diameter)


def seat_eccentricity(shoe: Shoe, *, fx: float, fy: float) -> float:
    """By moments about the middle of the base."""
    return shoe.height * fx / -fy


def rib_thrust(connection: RibConnection, pull: float) -> float:
    return pull / math.cos(math.radians(connection.slope))


@dataclass(frozen=True)
class SummedRow:
    """A row of a splice: its net `width`, and the force `in_bars` before it and `in_covers` beyond it."""

    width: float
    in_bars: float
    in_covers: float


def splice_rows(splice: Splice) -> list[SummedRow]:
    counts = splice.rivets.rows
    on_each = splice.force / sum(counts)
    rows = []
    for count, so_far in zip(counts, accumulate(counts), strict=True):
        width = splice.width - count * splice.rivets.hole
        in_bars = splice.force - on_each * (so_far - count)
        rows.append(SummedRow(width, in_bars=in_bars, in_covers=on_each * so_far))
    return rows


def core_by_strips(spirals: Spirals) -> float:
    """On the drawing's own strips: all the chords, less their overlaps."""
    area = 0.0
    for low, level, high in spirals.strips:
        chord = 2 * math.sqrt(spirals.radius**2 - level**2)
        overlap = max(chord - spirals.spacing, 0.0)
        area += (spirals.count * chord - (spirals.count - 1) * overlap) * (high - low)
    return area


def core_area(spirals: Spirals) -> float:
    """All the circles, less the lens that each shares with the next."""
    circle = math.pi * spirals.radius**2
    angle = 2 * math.acos(min(spirals.spacing / spirals.diameter, 1.0))
    lens = spirals.radius**2 * (angle - math.sin(angle))
    return spirals.count * circle - (spirals.count - 1) * lens


def throat_inertia(hinge: ConsidereHinge) -> float:
    of_bars = sum(bars.count * bars.size.area * bars.offset**2 for bars in hinge.bars)
    return hinge.width * hinge.depth**3 / 12 + (hinge.ratio - 1) * of_bars


def elastic_moment(hinge: ConsidereHinge) -> float:
    return hinge.modulus * throat_inertia(hinge) * hinge.rotation / hinge.length


def kern_reach(hinge: ConsidereHinge) -> float:
    """How far the kern of the throat reaches above its centre."""
    area = hinge.width * hinge.depth + (hinge.ratio - 1) * hinge.steel
    return throat_inertia(hinge) / (area * hinge.depth / 2)
