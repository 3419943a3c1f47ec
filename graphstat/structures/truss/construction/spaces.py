"""The spaces into which the bars divide the paper.

Crossings cut a bar into pieces. Piece k has two *halves*, one for each way along it: 2k runs forward, and 2k + 1
back. A space is found by walking round it from half to half, with the space on the left.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.structures.truss.construction.crossings import XY, NoReciprocal, with_crossings
from graphstat.structures.truss.model import Truss

OUTSIDE = -1


def piece_of(half: int) -> int:
    return half // 2


def way_back(half: int) -> int:
    """The other half of the same piece."""
    return half ^ 1


class OutlineCorner(NamedTuple):
    """The open air at a point of the outline: `width` radians, clockwise from the angle `first`.

    The half `leaving` bounds it on the far side, and carries the outline on.
    """

    point: int
    first: float
    width: float
    leaving: int


@dataclass(frozen=True)
class Spaces:
    """The spaces of a truss. Those inside are numbered from left to right, or up a tall truss."""

    points: Sequence[XY]  # the joints, and then the crossings
    pieces: Sequence[range]  # of each bar, from its start
    starts: Sequence[int]  # the point at which each half starts
    lefts: Sequence[int]  # the inner space left of each half, or OUTSIDE
    inner: Sequence[Sequence[int]]  # the points round each inner space
    outline: Sequence[OutlineCorner]  # clockwise

    def ends(self, half: int) -> tuple[int, int]:
        """The points from which and to which a half runs."""
        return self.starts[half], self.starts[way_back(half)]


def find_spaces(truss: Truss) -> Spaces:
    """Raises `NoReciprocal` if the bars do not divide the paper into spaces that can be lettered."""
    points, chains = with_crossings(truss)
    pieces = []
    starts: list[int] = []
    angles: list[float] = []
    for bar, chain in zip(truss.bars, chains, strict=True):
        first = piece_of(len(starts))
        pieces.append(range(first, first + len(chain) - 1))
        for start, end in pairwise(chain):
            starts += start, end
            angles += math.atan2(bar.uy, bar.ux), math.atan2(-bar.uy, -bar.ux)

    following = _left_turns(len(points), starts, angles)
    circuits = list(_circuits(following))
    if len(points) - piece_of(len(starts)) + len(circuits) != 2:  # Euler's formula, for a figure in one part
        raise NoReciprocal("the truss is in separate parts, which only the ground joins")
    corners = [[starts[half] for half in circuit] for circuit in circuits]
    outer, inner = _outer_and_inner(points, corners, truss.size)

    lefts = [OUTSIDE] * len(starts)
    for space, k in enumerate(inner):
        for half in circuits[k]:
            lefts[half] = space
    outline = []
    for arriving in circuits[outer]:
        leaving = following[arriving]
        back = angles[way_back(arriving)]
        width = (back - angles[leaving]) % math.tau or math.tau
        outline.append(OutlineCorner(starts[leaving], back, width, leaving))
    return Spaces(points, pieces, starts, lefts, [corners[k] for k in inner], outline)


def _left_turns(points: int, starts: Sequence[int], angles: Sequence[float]) -> list[int]:
    """The half that follows each, on turning as far left as possible at its end."""
    fans: list[list[int]] = [[] for _ in range(points)]
    for half in sorted(range(len(starts)), key=angles.__getitem__):
        fans[starts[half]].append(half)
    following = [0] * len(starts)
    for fan in fans:
        for k, half in enumerate(fan):
            following[way_back(half)] = fan[k - 1]
    return following


def _circuits(following: Sequence[int]) -> Iterator[list[int]]:
    """The halves round each space."""
    seen = [False] * len(following)
    for first in range(len(following)):
        circuit = []
        half = first
        while not seen[half]:
            seen[half] = True
            circuit.append(half)
            half = following[half]
        if circuit:
            yield circuit


def _outer_and_inner(points: Sequence[XY], circuits: Sequence[Sequence[int]], size: float) -> tuple[int, list[int]]:
    """Which circuit of points is the outline, and the others in the order of their numbers."""
    xs = [x for x, _ in points]
    is_tall = max(xs) - min(xs) < 0.7 * size
    areas = []
    ranks = []
    for circuit in circuits:
        area, (x, y) = _area_and_middle([points[k] for k in circuit])
        areas.append(area)
        from_left = round(x / size, 9)
        ranks.append((round(y / size, 9), from_left) if is_tall else (from_left, -y))
    # The outline alone goes clockwise, so its area is negative.
    outer = areas.index(min(areas))
    inner = [k for k in range(len(circuits)) if k != outer]
    return outer, sorted(inner, key=ranks.__getitem__)


def _area_and_middle(corners: Sequence[XY]) -> tuple[float, XY]:
    """Twice the area of a polygon, positive if it goes anticlockwise, and the mean of its corners."""
    first_x, first_y = corners[0]
    last_x, last_y = corners[-1]
    area = sum_x = sum_y = 0.0
    for x, y in corners:
        area += (last_x - first_x) * (y - first_y) - (x - first_x) * (last_y - first_y)
        sum_x += x
        sum_y += y
        last_x, last_y = x, y
    return area, (sum_x / len(corners), sum_y / len(corners))
