"""The spaces into which the bars divide the paper.

Bars that cross are given a joint there, as Bow did: each passes its force straight through, so nothing changes.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.structures.truss.model import Truss

XY = tuple[float, float]
OUTSIDE = -1
_TOUCHING = 1e-8  # of the truss's size
_MOST_CROSSINGS = 3  # for each bar


class NoReciprocal(Exception):
    """The text says why there is no reciprocal figure."""


@dataclass(frozen=True, slots=True)
class Corner:
    """The open air at a point of the outline: `width` radians, clockwise from the angle `first`.

    The half-bar `leaving` bounds it on the far side, and carries the outline on.
    """

    point: int
    first: float
    width: float
    leaving: int


@dataclass(frozen=True)
class Spaces:
    """`points` are the joints and then the crossings. Piece k of a bar has the halves 2k, forward, and 2k + 1, back.

    Half h starts at `starts[h]`, and has the inner space `lefts[h]` or the `OUTSIDE` on its left. Inner spaces are
    numbered from left to right, or up a tall truss. The `outline` goes clockwise.
    """

    points: Sequence[XY]
    pieces: Sequence[range]  # of each bar, from its start
    starts: Sequence[int]
    lefts: Sequence[int]
    inner: Sequence[Sequence[int]]  # the points round each inner space
    outline: Sequence[Corner]


def find_spaces(truss: Truss) -> Spaces:
    points, chains = _with_crossings(truss)
    starts: list[int] = []
    angles: list[float] = []
    pieces = []
    for bar, chain in zip(truss.bars, chains, strict=True):
        pieces.append(range(len(starts) // 2, len(starts) // 2 + len(chain) - 1))
        for ends in pairwise(chain):
            starts += ends
            angles += math.atan2(bar.uy, bar.ux), math.atan2(-bar.uy, -bar.ux)
    fans: list[list[int]] = [[] for _ in points]
    for half in sorted(range(len(starts)), key=angles.__getitem__):
        fans[starts[half]].append(half)
    # Turning as far left as possible at every point goes round the space on the left.
    following = [0] * len(starts)
    for fan in fans:
        for k, half in enumerate(fan):
            following[half ^ 1] = fan[k - 1]
    circuits = list(_circuits(following))
    if len(points) - len(starts) // 2 + len(circuits) != 2:
        raise NoReciprocal("the truss is in separate parts, which only the ground joins")
    shapes = [_area_and_middle([points[starts[half]] for half in circuit], truss.size) for circuit in circuits]
    if max(x for x, _ in points) - min(x for x, _ in points) < 0.7 * truss.size:
        shapes = [(area, round(-depth / truss.size, 9), x) for area, x, depth in shapes]
    outer = min(range(len(circuits)), key=shapes.__getitem__)
    inner = sorted((k for k in range(len(circuits)) if k != outer), key=lambda k: shapes[k][1:])
    lefts = [OUTSIDE] * len(starts)
    for space, k in enumerate(inner):
        for half in circuits[k]:
            lefts[half] = space
    outline = []
    for arriving in circuits[outer]:
        back, leaving = angles[arriving ^ 1], following[arriving]
        outline.append(Corner(starts[leaving], back, (back - angles[leaving]) % math.tau or math.tau, leaving))
    return Spaces(points, pieces, starts, lefts, [[starts[half] for half in circuits[k]] for k in inner], outline)


def _circuits(following: Sequence[int]) -> Iterator[list[int]]:
    seen = [False] * len(following)
    for half in range(len(following)):
        circuit = []
        while not seen[half]:
            seen[half] = True
            circuit.append(half)
            half = following[half]
        if circuit:
            yield circuit


def _area_and_middle(corners: Sequence[XY], size: float) -> tuple[float, float, float]:
    (left, foot), (x0, y0) = corners[0], corners[-1]
    area = x_sum = y_sum = 0.0
    for x, y in corners:
        area += (x0 - left) * (y - foot) - (x - left) * (y0 - foot)
        x0, y0, x_sum, y_sum = x, y, x_sum + x, y_sum + y
    return area, round(x_sum / len(corners) / size, 9), -y_sum / len(corners)


def _with_crossings(truss: Truss) -> tuple[list[XY], list[list[int]]]:
    """The joints and crossings, and those along each bar in turn."""
    points = [(x, y) for _, x, y in truss.joints]
    along: list[dict[int, float]] = [{bar.start: 0.0, bar.end: bar.length} for bar in truss.bars]
    near = 100 * _TOUCHING * truss.size
    for count, (first, second, distances) in enumerate(_crossings(truss)):
        if count > _MOST_CROSSINGS * len(truss.bars):
            raise NoReciprocal("its bars cross one another too often for their spaces to be lettered")
        on_both = zip((along[first], along[second]), distances, strict=True)
        # Three bars through one point share one crossing.
        known = (
            p for met, at in on_both for p, where in met.items() if p >= len(truss.joints) and abs(where - at) < near
        )
        if (point := next(known, len(points))) == len(points):
            bar = truss.bars[first]
            points.append((points[bar.start][0] + distances[0] * bar.ux, points[bar.start][1] + distances[0] * bar.uy))
        along[first].setdefault(point, distances[0])
        along[second].setdefault(point, distances[1])
    return points, [sorted(met, key=met.__getitem__) for met in along]


def _crossings(truss: Truss) -> Iterator[tuple[int, int, XY]]:
    """Pairs of bars that cross, and how far along each. A bar that touches a joint not its own leaves no spaces."""
    joints, bars, near = truss.joints, truss.bars, _TOUCHING * truss.size
    for first, second in _neighbours(truss, near):
        reaches = []
        for bar, other in ((bars[first], bars[second]), (bars[second], bars[first])):
            (_, x, y), (_, x0, y0), (_, x1, y1) = joints[bar.start], joints[other.start], joints[other.end]
            left0, left1 = (y0 - y) * bar.ux - (x0 - x) * bar.uy, (y1 - y) * bar.ux - (x1 - x) * bar.uy
            if -near <= left0 <= near or -near <= left1 <= near:
                for joint, left in ((joints[other.start], left0), (joints[other.end], left1)):
                    if abs(left) <= near < (joint.x - x) * bar.ux + (joint.y - y) * bar.uy < bar.length - near:
                        raise NoReciprocal(f"bar {bar.name} passes over joint {joint.name} without being pinned to it")
            elif left0 * left1 < 0:
                reaches.append(other.length * left0 / (left0 - left1))
            else:
                break
        if len(reaches) == 2:
            yield first, second, (reaches[1], reaches[0])


def _neighbours(truss: Truss, near: float) -> Iterator[tuple[int, int]]:
    """Pairs of bars whose boxes overlap, found in one sweep along the truss. A shared end alone is no overlap."""
    _, xs, ys = zip(*truss.joints, strict=True)
    along, across = (xs, ys) if max(xs) - min(xs) == truss.size else (ys, xs)
    boxes = []
    for k, (_, a, b, _, _, _) in enumerate(truss.bars):
        begin, end = (along[a], along[b]) if along[a] < along[b] else (along[b], along[a])
        low, high = (across[a], across[b]) if across[a] < across[b] else (across[b], across[a])
        boxes.append((begin, end + near, low, high + near, k))
    boxes.sort()
    for place, (_, end, low, high, k) in enumerate(boxes):
        _, a, b, ux, uy, _ = truss.bars[k]
        for later in range(place + 1, len(boxes)):
            begin, _, other_low, other_high, other = boxes[later]
            if begin > end:
                break
            if other_low <= high and low <= other_high:
                _, c, d, vx, vy, _ = truss.bars[other]
                if (c != a != d and c != b != d) or -1e-6 < ux * vy - uy * vx < 1e-6:
                    yield k, other
