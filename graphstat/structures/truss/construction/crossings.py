"""Where bars cross. Each crossing is given a false joint, as Bow did: the forces pass straight through it."""

from collections.abc import Iterator
from typing import NamedTuple

from graphstat.structures.truss.model import Link, Truss, TrussJoint

XY = tuple[float, float]
_TOUCHING = 1e-8  # of the truss's size
_MOST_CROSSINGS = 3  # for each bar


class NoReciprocal(Exception):
    """A truss has no reciprocal figure. The text says why."""


class _BarBox(NamedTuple):
    """The box round a bar: from `begin` to `end` along the truss, and from `low` to `high` across it."""

    begin: float
    end: float
    low: float
    high: float
    bar: int


def with_crossings(truss: Truss) -> tuple[list[XY], list[list[int]]]:
    """The places of the joints and then the crossings, and the numbers of those along each bar in turn."""
    points = [joint.place for joint in truss.joints]
    # For each bar, how far along it each of its points lies.
    along = [{bar.start: 0.0, bar.end: bar.length} for bar in truss.bars]
    for count, crossing in enumerate(_crossings(truss)):
        if count > _MOST_CROSSINGS * len(truss.bars):
            raise NoReciprocal("its bars cross one another too often for their spaces to be lettered")
        point = _known_crossing(truss, crossing, along)
        if point is None:
            first, distance = next(iter(crossing.items()))
            bar = truss.bars[first]
            x, y = points[bar.start]
            point = len(points)
            points.append((x + distance * bar.ux, y + distance * bar.uy))
        for k, distance in crossing.items():
            along[k].setdefault(point, distance)
    return points, [sorted(distances, key=distances.__getitem__) for distances in along]


def _known_crossing(truss: Truss, crossing: dict[int, float], along: list[dict[int, float]]) -> int | None:
    """Three bars through one point share one crossing."""
    near = 100 * _TOUCHING * truss.size
    for bar, distance in crossing.items():
        for point, known in along[bar].items():
            if point >= len(truss.joints) and abs(known - distance) < near:
                return point
    return None


def _crossings(truss: Truss) -> Iterator[dict[int, float]]:
    """For each crossing, its two bars and how far along each it lies."""
    bars = truss.bars
    near = _TOUCHING * truss.size
    for first, second in _neighbours(truss, near):
        from_first = _offsets(truss, bars[first], bars[second], near)
        if from_first and not _straddle(*from_first):
            continue
        from_second = _offsets(truss, bars[second], bars[first], near)
        if from_first and from_second and _straddle(*from_second):
            along_first = _reach(bars[first], *from_second)
            along_second = _reach(bars[second], *from_first)
            yield {first: along_first, second: along_second}


def _straddle(at_start: float, at_end: float) -> bool:
    """Whether the ends of a bar, at these offsets from a line, lie on opposite sides of it."""
    return at_start * at_end < 0


def _reach(bar: Link, at_start: float, at_end: float) -> float:
    """How far along a bar its offset from a line is nil."""
    return bar.length * at_start / (at_start - at_end)


def _offsets(truss: Truss, bar: Link, other: Link, near: float) -> tuple[float, float] | None:
    """How far left of a bar's line the two ends of another lie. None if one of them is on that line."""
    origin = truss.joints[bar.start]
    start, end = truss.joints[other.start], truss.joints[other.end]
    at_start = (start.y - origin.y) * bar.ux - (start.x - origin.x) * bar.uy
    at_end = (end.y - origin.y) * bar.ux - (end.x - origin.x) * bar.uy
    if abs(at_start) > near and abs(at_end) > near:
        return at_start, at_end
    for joint, offset in ((start, at_start), (end, at_end)):
        if abs(offset) <= near:
            _refuse_if_passed_over(bar, origin, joint, near)
    return None


def _refuse_if_passed_over(bar: Link, origin: TrussJoint, joint: TrussJoint, near: float) -> None:
    """A bar that touches a joint not its own leaves no spaces."""
    distance = (joint.x - origin.x) * bar.ux + (joint.y - origin.y) * bar.uy
    if near < distance < bar.length - near:
        raise NoReciprocal(f"bar {bar.name} passes over joint {joint.name} without being pinned to it")


def _neighbours(truss: Truss, near: float) -> Iterator[tuple[int, int]]:
    """Pairs of bars whose boxes overlap, found in one sweep along the truss."""
    boxes = sorted(_boxes(truss, near))
    bars = truss.bars
    for place, (_, end, low, high, k) in enumerate(boxes):
        bar = bars[k]
        ends = (bar.start, bar.end)
        for later in range(place + 1, len(boxes)):
            other_box = boxes[later]
            if other_box.begin > end:
                break
            if other_box.low <= high and low <= other_box.high:
                other = bars[other_box.bar]
                # Bars from one joint can meet again only by lying along one another.
                share_a_joint = other.start in ends or other.end in ends
                if not share_a_joint or bar.sine(other) < 1e-6:
                    yield k, other_box.bar


def _boxes(truss: Truss, near: float) -> Iterator[_BarBox]:
    xs = [joint.x for joint in truss.joints]
    ys = [joint.y for joint in truss.joints]
    is_wide = max(xs) - min(xs) == truss.size
    along, across = (xs, ys) if is_wide else (ys, xs)
    for k, bar in enumerate(truss.bars):
        begin, end = along[bar.start], along[bar.end]
        low, high = across[bar.start], across[bar.end]
        if begin > end:
            begin, end = end, begin
        if low > high:
            low, high = high, low
        yield _BarBox(begin, end + near, low, high + near, k)
