"""Each bar drawn to its true shape and measured along it, and the schedule that is made from those lengths."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.reinforcement.model import Bar, BarSize, Corner, halvings


@dataclass(frozen=True)
class DrawnBar:
    """A bar on the board. `points` follow its centre line round the bends and hooks, and `length` is along them."""

    bar: Bar
    corners: Sequence[Point]
    points: Sequence[Point]
    legs: Sequence[Measure]
    length: Measure
    total_length: Measure
    weight: Measure


@dataclass(frozen=True)
class SizeTotal:
    """All the bars of one size."""

    size: BarSize
    length: Measure
    weight: Measure


@dataclass(frozen=True)
class Schedule:
    """The bars in the order of their marks, and their totals by size, from the thickest."""

    bars: Sequence[DrawnBar]
    sizes: Sequence[SizeTotal]
    weight: Measure

    def __getitem__(self, mark: str) -> DrawnBar:
        return next(drawn for drawn in self.bars if drawn.bar.mark == mark)


def draw_schedule(board: Construction, bars: Sequence[Bar], unit_weight: float) -> Schedule:
    board.step(
        "Draw the centre line of each bar. Steel cannot be bent to a sharp corner, so round each bend with an arc; "
        "hook an end that must grip the concrete in a short length."
    )
    corners = [[_on_the_board(board, corner) for corner in bar.distinct_corners] for bar in bars]
    lines = [_centre_line(board, bar, its_corners) for bar, its_corners in zip(bars, corners, strict=True)]

    board.step(
        "Step along each bar with the dividers, round its bends and hooks: that is the length to cut. "
        "Multiply by the number off, and by the weight of a unit length of that size."
    )
    drawn = []
    for bar, its_corners, points in zip(bars, corners, lines, strict=True):
        legs = [_along(board, its_corners[first : last + 1], role="bar-leg") for first, last in bar.legs]
        length = _along(board, points, role="bar-length")
        total_length = length * bar.count
        weight = total_length * (bar.size.area * unit_weight)
        drawn.append(DrawnBar(bar, its_corners, points, legs, length, total_length, weight))

    board.step("Steel is ordered by size, so add up the lengths and the weights of each size.")
    sizes = []
    for size in sorted({bar.size for bar in bars}, reverse=True):
        alike = [each for each in drawn if each.bar.size == size]
        length = board.total([each.total_length for each in alike], role="length-of-size")
        sizes.append(SizeTotal(size, length, weight=board.total([each.weight for each in alike])))
    return Schedule(drawn, sizes, weight=board.total([each.weight for each in sizes], role="weight-of-steel"))


def traced(bar: Bar) -> list[Point]:
    """The centre line of a bar that is only to be shown, on a board of its own."""
    board = Construction()
    return _centre_line(board, bar, [board.point(*corner) for corner in bar.distinct_corners])


def _on_the_board(board: Construction, corner: Corner) -> Point:
    return corner if isinstance(corner, Point) else board.point(*corner, role="bar-corner")


def _along(board: Construction, points: Sequence[Point], *, role: str) -> Measure:
    return board.total([board.measure(start, end) for start, end in pairwise(points)], role=role)


def _centre_line(board: Construction, bar: Bar, corners: Sequence[Point]) -> list[Point]:
    points = _end(board, bar, 0, inner=corners[1], corner=corners[0])[::-1]
    for k in range(1, len(corners) - 1):
        points += _bend(board, bar, corners, k) if k in bar.bends else [corners[k]]
    return points + _end(board, bar, -1, inner=corners[-2], corner=corners[-1])


def _bend(board: Construction, bar: Bar, corners: Sequence[Point], k: int) -> list[Point]:
    """The arc that touches both straights. Its centre is one radius inside each of them."""
    radius = bar.bend_radius(k)
    inward = math.copysign(radius, bar.bends[k])
    straights = board.join(corners[k - 1], corners[k]), board.join(corners[k], corners[k + 1])
    parallels = [board.parallel(each, _beside(board, corners[k], each, inward)) for each in straights]
    centre = board.intersect(*parallels, role="centre-of-bend")
    start, end = (_beside(board, centre, each, -inward) for each in straights)
    return _arc(board, centre, start, end, radius=radius, times=halvings(bar.bends[k]))


def _end(board: Construction, bar: Bar, end: int, *, inner: Point, corner: Point) -> list[Point]:
    """The points of one end, going outward from the body of the bar."""
    if not bar.hooks[end]:
        return [corner]
    degrees = abs(bar.hooks[end])
    radius = bar.hook_radius(end)
    # Going outward at the first end, the bar's left is on the right.
    side = math.copysign(1.0, bar.hooks[end]) * (1 if end else -1)

    outward = board.join(inner, corner)
    start = _ahead(board, corner, outward, -radius)
    centre = _beside(board, start, outward, side * radius, role="centre-of-hook")
    farthest = _ahead(board, centre, outward, radius)
    opposite = _beside(board, centre, outward, side * radius)

    times = halvings(math.radians(degrees))
    if degrees == 180:
        first_half = _arc(board, centre, start, farthest, radius=radius, times=times - 1)
        arc = first_half[:-1] + _arc(board, centre, farthest, opposite, radius=radius, times=times - 1)
    else:
        last = farthest if degrees == 90 else _midway(board, centre, farthest, opposite, radius)
        arc = _arc(board, centre, start, last, radius=radius, times=times)
    tip = _beside(board, arc[-1], board.join(centre, arc[-1]), side * bar.hook_tail(end), role="tip-of-hook")
    return [*arc, tip]


def _arc(board: Construction, centre: Point, start: Point, end: Point, *, radius: float, times: int) -> list[Point]:
    """The ends of the chords of an arc of less than a half circle, which is halved so many `times`."""
    points = [start, end]
    for _ in range(times):
        halved = [start]
        for first, second in pairwise(points):
            halved += [_midway(board, centre, first, second, radius), second]
        points = halved
    return points


def _midway(board: Construction, centre: Point, first: Point, second: Point, radius: float) -> Point:
    """The point of a circle halfway between two others: the radius to it bisects their chord."""
    middle = board.divide(first, second, 0.5)
    return board.divide(centre, middle, board.number(radius) / board.measure(centre, middle), role="point-of-bend")


def _ahead(board: Construction, start: Point, line: Line, distance: float, *, role: str = "") -> Point:
    return board.lay_off(start, line, distance / line.length, role=role)


def _beside(board: Construction, start: Point, line: Line, distance: float, *, role: str = "") -> Point:
    """The point at a distance from `start`, square to a line and on its left."""
    return _ahead(board, start, board.perpendicular(line, start), distance, role=role)
