"""What a label must keep clear of, filed by its place on the paper so that only its neighbours are looked at."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import product
from math import floor
from typing import Generic, TypeVar

from graphstat.sheet.marks import Edges

Segment = tuple[float, float, float, float]  # x and y of one end, and of the other
Filed = TypeVar("Filed")

_SQUARE = 8.0  # mm
_MOST_SQUARES = 100  # a thing that spreads over more is taken to be near everything


class PaperGrid(Generic[Filed]):
    """Things filed under each square of the paper that their boxes cover."""

    def __init__(self) -> None:
        self._squares: dict[tuple[int, int], list[Filed]] = defaultdict(list)
        self._everywhere: list[Filed] = []

    def add(self, thing: Filed, box: Edges) -> None:
        left, top, right, bottom = box
        if (1 + (right - left) / _SQUARE) * (1 + (bottom - top) / _SQUARE) <= _MOST_SQUARES:
            for square in _squares_under(box):
                self._squares[square].append(thing)
        else:
            self._everywhere.append(thing)

    def near(self, box: Edges) -> list[Filed]:
        """All that may touch the box. A thing comes once for each square that it shares with it."""
        found = self._everywhere.copy()
        for square in _squares_under(box):
            found += self._squares.get(square, ())
        return found


def _squares_under(box: Edges) -> Iterable[tuple[int, int]]:
    left, top, right, bottom = box
    first_column, first_row = first = floor(left / _SQUARE), floor(top / _SQUARE)
    last_column, last_row = last = floor(right / _SQUARE), floor(bottom / _SQUARE)
    if first == last:
        return (first,)
    return product(range(first_column, last_column + 1), range(first_row, last_row + 1))


def widened(box: Edges, across: float, down: float) -> Edges:
    left, top, right, bottom = box
    return left - across, top - down, right + across, bottom + down


def touches(segment: Segment, box: Edges) -> bool:
    """It does, unless it lies wholly beyond one edge, or all four corners lie to one side of it."""
    x0, y0, x1, y1 = segment
    left, top, right, bottom = box
    if (x0 < left and x1 < left) or (x0 > right and x1 > right):
        return False
    if (y0 < top and y1 < top) or (y0 > bottom and y1 > bottom):
        return False
    # A corner's side is the sign of a cross product, which has one term for its x and one for its y.
    dx, dy = x1 - x0, y1 - y0
    of_left, of_right = dy * (left - x0), dy * (right - x0)
    of_top, of_bottom = dx * (top - y0), dx * (bottom - y0)
    return min(of_left, of_right) <= max(of_top, of_bottom) and min(of_top, of_bottom) <= max(of_left, of_right)
