"""Bow's notation: a letter for each space between two outer forces, and a number for each space inside the truss.

Going clockwise round a joint, the force that is crossed from space p to space q acts on that joint from point p to
point q of the reciprocal figure.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from string import ascii_lowercase

from graphstat.structures.truss.construction.spaces import OUTSIDE, XY, Corner, NoReciprocal, Spaces
from graphstat.structures.truss.model import Truss

_LETTERS = ascii_lowercase.replace("l", "").replace("o", "")  # these would be read as numbers
_ROOM_FOR_SUPPORT, _ROOM_FOR_LOAD = math.radians(40), math.radians(12)


@dataclass(frozen=True, slots=True)
class Outer:
    """A load or a reaction, drawn from its joint in the direction `way`, between the spaces `before` and `after`."""

    joint: int
    reaction: bool
    way: XY
    before: int
    after: int


@dataclass(frozen=True)
class Notation:
    """Spaces are numbered through the inner ones and then the outer. `lefts` has the space left of each half-bar."""

    spaces: Spaces
    lefts: Sequence[int]
    outer: Sequence[Outer]  # clockwise

    @cached_property
    def names(self) -> list[str]:
        return [*map(str, range(1, len(self.spaces.inner) + 1)), *map(_letters, range(len(self.outer)))]

    def sides(self, bar: int, end: int = 0) -> tuple[int, int]:
        """The spaces left and right of a bar, at its start or with `end` = -1 at its end."""
        piece = self.spaces.pieces[bar][end]
        return self.lefts[2 * piece], self.lefts[2 * piece + 1]

    def name(self, bar: int) -> str:
        """A bar by its spaces, the letter first."""
        inner = len(self.spaces.inner)
        return "–".join(self.names[s] for s in sorted(self.sides(bar), key=lambda s: (s < inner, s)))


def _letters(count: int) -> str:
    more, last = divmod(count, len(_LETTERS))
    return (_letters(more - 1) if more else "") + _LETTERS[last]


def bow_notation(truss: Truss, spaces: Spaces, loads: Mapping[int, XY]) -> Notation:
    """`loads` gives the direction of the load at each loaded joint. The letters begin after the leftmost support."""
    corners: dict[int, list[Corner]] = {}
    for corner in spaces.outline:
        corners.setdefault(corner.point, []).append(corner)
    standing: dict[int, list[tuple[float, bool]]] = {}  # by the half that leaves a corner: (turn, is a reaction)
    for joint in dict.fromkeys([*truss.supports, *loads]):
        if joint not in corners:
            what = "has a support" if joint in truss.supports else "is loaded"
            raise NoReciprocal(f"the inner joint {truss.joints[joint].name} {what}, and that force parts no two spaces")
        if joint in truss.supports:
            corner, turn = _place(corners[joint], list(ground_ways(truss, joint)), _ROOM_FOR_SUPPORT, standing)
            standing.setdefault(corner.leaving, []).append((turn, True))
        if joint in loads:
            ux, uy = loads[joint]
            corner, turn = _place(corners[joint], [(-ux, -uy), (ux, uy)], _ROOM_FOR_LOAD, standing)
            standing.setdefault(corner.leaving, []).append((turn, False))
    walk = [(corner, *each) for corner in spaces.outline for each in sorted(standing.get(corner.leaving, ()))]
    first = min((k for k, each in enumerate(walk) if each[2]), key=lambda k: truss.joints[walk[k][0].point][1:])
    inner, outer, beyond = len(spaces.inner), [], {}
    for k in range(len(walk)):
        corner, turn, reaction = walk[k]
        way = round(math.cos(corner.first - turn), 12), round(math.sin(corner.first - turn), 12)
        before, after = (inner + (k - first + step) % len(walk) for step in (-1, 0))
        outer.append(Outer(corner.point, reaction, way, before, after))
        beyond[corner.leaving] = after
    lefts, space = list(spaces.lefts), outer[0].before
    for corner in spaces.outline:
        lefts[corner.leaving] = space = beyond.get(corner.leaving, space)
    assert OUTSIDE not in lefts
    return Notation(spaces, lefts, outer[first + 1 :] + outer[: first + 1])


def ground_ways(truss: Truss, joint: int) -> Iterator[XY]:
    """Where the ground may lie from a support, the likeliest first."""
    here, links = truss.joints[joint], [truss.links[k] for k in truss.supports[joint]]
    others = [truss.joints[truss.links[k].other(joint)] for k in truss.meeting[joint] if k < len(truss.bars)]
    outward = math.copysign(1.0, sum(here.x - other.x for other in others))
    if len(links) == 1:
        ux, uy = links[0].ux, links[0].uy
        sign = -math.copysign(1.0, uy) if abs(uy) > 0.2 else math.copysign(1.0, ux * outward)
        yield from ((sign * ux, sign * uy), (-sign * ux, -sign * uy))
        return
    if all(abs(truss.joints[other].x - here.x) < 1e-3 * truss.size for other in truss.supports):
        yield outward, 0.0  # a wall
    yield from ((0.0, -1.0), (outward, 0.0), (0.0, 1.0), (-outward, 0.0))


def _place(
    corners: Sequence[Corner], ways: Sequence[XY], room: float, standing: Mapping[int, Sequence[tuple[float, bool]]]
) -> tuple[Corner, float]:
    """The first way that is clear of bars and of a support, or else the middle of the widest opening."""
    openings = []
    for corner in corners:
        edges = [0.0, corner.width]
        for turn, _ in standing.get(corner.leaving, ()):
            edges[1:1] = (
                max(turn - _ROOM_FOR_SUPPORT / 2, turn / 2),
                min(turn + _ROOM_FOR_SUPPORT / 2, (turn + edges[1]) / 2),
            )
        openings += [(corner, low, high) for low, high in zip(edges[::2], edges[1::2], strict=True)]
    for clear in (room, room / 4):
        for ux, uy in ways:
            for corner, low, high in openings:
                if low + clear < (turn := (corner.first - math.atan2(uy, ux)) % math.tau) < high - clear:
                    return corner, turn
    corner, low, high = max(openings, key=lambda opening: round(opening[2] - opening[1], 9))
    return corner, (low + high) / 2
