"""Bow's notation: a letter for each space between two outer forces, and a name for each space inside.

Going clockwise round a joint, the force that is crossed from space p to space q acts on that joint from point p
to point q of the reciprocal figure.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.structures.truss.construction.alphabets import space_names
from graphstat.structures.truss.construction.crossings import XY, NoReciprocal
from graphstat.structures.truss.construction.spaces import OUTSIDE, OutlineCorner, Spaces
from graphstat.structures.truss.model import Truss

_ROOM_FOR_SUPPORT = math.radians(40)
_ROOM_FOR_LOAD = math.radians(12)


class OuterForce(NamedTuple):
    """A load or a reaction. It is drawn from its joint along `way`, between the spaces `before` and `after`."""

    joint: int
    reaction: bool
    way: XY
    before: int
    after: int


@dataclass(frozen=True)
class BowNotation:
    """A truss with its spaces named. They are counted through the inner ones and then the outer."""

    spaces: Spaces
    lefts: Sequence[int]  # the space left of each half-bar
    outer: Sequence[OuterForce]  # clockwise
    names: Sequence[str]

    @property
    def space_a(self) -> int:
        return len(self.spaces.inner)

    @property
    def instruction(self) -> str:
        if any(name.isdigit() for name in self.names):
            return "Letter the spaces between the outer forces clockwise, and number those inside (Bow's notation)."
        return "Letter the spaces between the outer forces clockwise, and then those inside (Bow's notation)."

    def is_inner(self, space: int) -> bool:
        return space < self.space_a

    def sides_of_pieces(self, bar: int) -> list[tuple[int, int]]:
        """The spaces left and right of each piece of a bar. There is one piece, unless it is crossed."""
        return [(self.lefts[2 * piece], self.lefts[2 * piece + 1]) for piece in self.spaces.pieces[bar]]

    def sides(self, bar: int) -> tuple[int, int]:
        """The spaces left and right of a bar, at its start."""
        return self.sides_of_pieces(bar)[0]

    def name(self, bar: int) -> str:
        """A bar by its spaces, the outer one first."""
        first, second = sorted(self.sides(bar), key=lambda space: (self.is_inner(space), space))
        return f"{self.names[first]}–{self.names[second]}"

    def neighbours(self) -> Iterator[tuple[OuterForce, OuterForce]]:
        """Each outer force with the next, clockwise."""
        return zip(self.outer, [*self.outer[1:], self.outer[0]], strict=True)

    def outline_of(self, space: int) -> list[int]:
        """The half-bars that border an outer space. One between two forces at a joint has none."""
        return [corner.leaving for corner in self.spaces.outline if self.lefts[corner.leaving] == space]


class _StandingForce(NamedTuple):
    """An outer force in a corner of the outline, `turn` radians clockwise from the corner's first side."""

    turn: float
    reaction: bool
    corner: OutlineCorner

    @property
    def way(self) -> XY:
        angle = self.corner.first - self.turn
        return round(math.cos(angle), 12), round(math.sin(angle), 12)


def bow_notation(truss: Truss, spaces: Spaces, loads: Mapping[int, XY]) -> BowNotation:
    """Letter the outer spaces clockwise, beginning after the leftmost support.

    `loads` gives the direction of the load at each loaded joint.
    """
    standing = _stand_forces(truss, spaces, loads)
    clockwise = [force for corner in spaces.outline for force in sorted(standing.get(corner, ()))]
    supports = [k for k, force in enumerate(clockwise) if force.reaction]
    leftmost = min(supports, key=lambda k: truss.joints[clockwise[k].corner.point].place)

    space_a = len(spaces.inner)
    outer = []
    beyond = {}  # the space that follows the last force in each corner
    for k, force in enumerate(clockwise):
        before = space_a + (k - leftmost - 1) % len(clockwise)
        after = space_a + (k - leftmost) % len(clockwise)
        outer.append(OuterForce(force.corner.point, force.reaction, force.way, before, after))
        beyond[force.corner] = after

    lefts = list(spaces.lefts)
    space = outer[0].before
    for corner in spaces.outline:
        space = beyond.get(corner, space)
        lefts[corner.leaving] = space
    assert OUTSIDE not in lefts
    names = space_names([joint.name for joint in truss.joints], inner=space_a, outer=len(outer))
    return BowNotation(spaces, lefts, outer[leftmost + 1 :] + outer[: leftmost + 1], names)


def _stand_forces(truss: Truss, spaces: Spaces, loads: Mapping[int, XY]) -> dict[OutlineCorner, list[_StandingForce]]:
    """Find room outside the truss for each support, and then for the load at the same joint."""
    corners: dict[int, list[OutlineCorner]] = {}
    for corner in spaces.outline:
        corners.setdefault(corner.point, []).append(corner)
    standing: dict[OutlineCorner, list[_StandingForce]] = {}
    for joint in dict.fromkeys([*truss.supports, *loads]):
        if joint not in corners:
            raise _inner_force(truss, joint)
        support = None
        if joint in truss.supports:
            ways = list(ground_ways(truss, joint))
            support = _stand(_openings(corners[joint], None), ways, reaction=True)
            standing.setdefault(support.corner, []).append(support)
        if joint in loads:
            ux, uy = loads[joint]
            load = _stand(_openings(corners[joint], support), [(-ux, -uy), (ux, uy)], reaction=False)
            standing.setdefault(load.corner, []).append(load)
    return standing


def _inner_force(truss: Truss, joint: int) -> NoReciprocal:
    name = truss.joints[joint].name
    if joint in truss.supports:
        return NoReciprocal(f"the inner joint {name} has a support, and that force does not lie between two spaces")
    return NoReciprocal(f"the inner joint {name} is loaded, and that force does not lie between two spaces")


def ground_ways(truss: Truss, joint: int) -> list[XY]:
    """Where the ground may lie from a support, the likeliest first."""
    here = truss.joints[joint]
    bars = [truss.bars[k] for k in truss.meeting[joint] if truss.is_bar(k)]
    outward = math.copysign(1.0, sum(here.x - truss.joints[bar.other(joint)].x for bar in bars))
    if not truss.is_pin(joint):
        roller = truss.links[truss.supports[joint][0]]
        is_steep = abs(roller.uy) > 0.2
        sign = math.copysign(1.0, -roller.uy if is_steep else roller.ux * outward)
        return [(sign * roller.ux, sign * roller.uy), (-sign * roller.ux, -sign * roller.uy)]
    ways = [(0.0, -1.0), (outward, 0.0), (0.0, 1.0), (-outward, 0.0)]
    on_a_wall = all(abs(truss.joints[other].x - here.x) < 1e-3 * truss.size for other in truss.supports)
    return [(outward, 0.0), *ways] if on_a_wall else ways


class _FreeAngle(NamedTuple):
    """A part of a corner in which nothing stands, between two turns from the corner's first side."""

    corner: OutlineCorner
    low: float
    high: float


def _openings(corners: Sequence[OutlineCorner], support: _StandingForce | None) -> list[_FreeAngle]:
    """The open air at a joint. A support divides its corner in two."""
    openings: list[_FreeAngle] = []
    for corner in corners:
        if support and support.corner == corner:
            before = max(support.turn - _ROOM_FOR_SUPPORT / 2, support.turn / 2)
            after = min(support.turn + _ROOM_FOR_SUPPORT / 2, (support.turn + corner.width) / 2)
            openings += _FreeAngle(corner, 0.0, before), _FreeAngle(corner, after, corner.width)
        else:
            openings.append(_FreeAngle(corner, 0.0, corner.width))
    return openings


def _stand(openings: Sequence[_FreeAngle], ways: Sequence[XY], *, reaction: bool) -> _StandingForce:
    """In the first of the `ways` that has room, or else in the middle of the widest opening."""
    room = _ROOM_FOR_SUPPORT if reaction else _ROOM_FOR_LOAD
    for clear in (room, room / 4):
        for ux, uy in ways:
            for corner, low, high in openings:
                turn = (corner.first - math.atan2(uy, ux)) % math.tau
                if low + clear < turn < high - clear:
                    return _StandingForce(turn, reaction, corner)
    widest = max(openings, key=lambda opening: round(opening.high - opening.low, 9))
    return _StandingForce((widest.low + widest.high) / 2, reaction, widest.corner)
