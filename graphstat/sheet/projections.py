"""The faint lines that carry points from one figure to another, broken wherever they would cross lettering."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from graphstat.sheet.marks import Box, Group, Mark, Stroke, Text
from graphstat.sheet.shows import Shows, latest
from graphstat.sheet.style import PROJECTION

_SHORTEST = 2.0  # mm


class CarriedPoint(NamedTuple):
    """One end of a vertical between two figures."""

    y: float
    shows: Shows | None


class Horizontal(NamedTuple):
    """A line from a point of one figure across to the next."""

    y: float
    start: float
    end: float
    shows: Shows | None


def projections(
    groups: Sequence[Group], carried: Sequence[dict[float, CarriedPoint]], horizontals: Sequence[Horizontal]
) -> Iterator[Mark]:
    """The lines among `groups`. `carried` has the points of each figure by their x, from the top figure down."""
    words = [mark.box.grown(0.7) for group in groups for mark in group.marks if _is_lettering(mark)]
    for upper, lower in pairwise(carried):
        for x in sorted(upper.keys() & lower.keys()):
            yield from _vertical(x, upper[x], lower[x], words)
    for y, start, end, shows in horizontals:
        breaks = [(box.left, box.right) for box in words if box.top < y < box.bottom]
        for left, right in _clear(start, end, breaks):
            yield Stroke([(left, y), (right, y)], PROJECTION, "projection", shows=shows)


def _is_lettering(mark: Mark) -> bool:
    return isinstance(mark, Text) or mark.role in ("caption", "scale-bar")


def _vertical(x: float, upper: CarriedPoint, lower: CarriedPoint, words: Sequence[Box]) -> Iterator[Mark]:
    shows = latest(upper.shows, lower.shows) if upper.shows and lower.shows else None
    breaks = [(box.top, box.bottom) for box in words if box.left < x < box.right]
    for top, bottom in _clear(upper.y, lower.y, breaks):
        yield Stroke([(x, top), (x, bottom)], PROJECTION, "line-of-action", shows=shows)


def _clear(start: float, end: float, breaks: Sequence[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """The parts of a line that lie between its breaks."""
    on_the_line = sorted((low, high) for low, high in breaks if high > start and low < end)
    for low, high in [*on_the_line, (end, end)]:
        if low - start > _SHORTEST:
            yield start, low
        start = max(start, high)
