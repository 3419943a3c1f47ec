"""A drawing board whose record stays true when its givens move.

A sheet's `Construction` makes each choice once, and draws only the branch that it takes. A `LiveBoard` draws every
branch and records the choice as a move. What cannot be drawn is left undefined (nan): it is never None, and nothing
raises. `lessons/web/moves.js` replays the record in the browser.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, Generic, TypeVar

from graphstat.geometry.construction import (
    ANYWHERE,
    Branch,
    Construction,
    Index,
    Indexed,
    Item,
    ParallelLines,
    count_of,
    drawn,
)
from graphstat.geometry.elements import Element, Inputs, Line, Measure, Point, value_of
from graphstat.notation import tidy

Picked = TypeVar("Picked")


class ElementRow(Element, Generic[Item]):
    """Elements side by side, to pick from."""

    __slots__ = ("items",)

    def __init__(self, record: list[Element], move: str, inputs: Inputs, items: Sequence[Item]) -> None:
        self.index = len(record)
        self.move = move
        self.inputs = inputs
        self.role = ""
        self.items: Sequence[Item] = items
        record.append(self)

    def __len__(self) -> int:
        return len(self.items)

    def __iter__(self) -> Iterator[Item]:
        return iter(self.items)

    def __getitem__(self, index: int) -> Item:
        return self.items[index]


def value(element: Element | float) -> Any:
    """An element as the browser holds it: a number, [x, y], [x, y, dx, dy], or a list of those."""
    match element:
        case Point():
            return [element.x, element.y]
        case Line():
            return [element.start.x, element.start.y, element.dx, element.dy]
        case Measure():
            return element.value
        case ElementRow():
            return [value(item) for item in element.items]
    return element


def defined(element: Point | Line | Measure | None) -> bool:
    """Whether an element can be drawn, as the board now stands."""
    if element is None:
        return False
    if isinstance(element, Measure):
        return math.isfinite(element.value)
    return all(map(math.isfinite, value(element)))


def live(element: Item | None) -> Item:
    """An element that a sheet might lack. A live board always has it, though it may be undefined."""
    assert element is not None
    return element


class LiveBoard(Construction):
    """A record that can be replayed from other settings of its dials."""

    def dial(self, start: float) -> Measure:
        """A given number that a handle may change."""
        return Measure(self.elements, "dial", (), "", start)

    def bearing(self, through: Point, degrees: Measure) -> Line:
        """A unit segment, anticlockwise from +x. Quarter turns are exact."""
        angle = math.radians(degrees.value)
        dx, dy = (0.0 if abs(part) < 1e-15 else part for part in (math.cos(angle), math.sin(angle)))
        return Line(self.elements, "bearing", (through, degrees), "", through, dx, dy)

    def tidy(self, number: Measure, scale: float) -> Measure:
        """The number, or zero if it is only rounding error in a quantity of size `scale`."""
        return Measure(self.elements, "tidy", (number, scale), "", tidy(number.value, scale))

    # Moves that a sheet would refuse to make, and that are left undefined here.

    def intersect(self, first: Line, second: Line, *, role: str = "") -> Point:
        try:
            return super().intersect(first, second, role=role)
        except ParallelLines:
            return Point(self.elements, "intersect", (first, second), role, first.figure, math.nan, math.nan)

    def measure(self, start: Point, end: Point, along: Line | None = None, *, role: str = "") -> Measure:
        if along is not None and not along.length:
            return Measure(self.elements, "measure", (start, end, along), role, math.nan)
        return super().measure(start, end, along, role=role)

    def offset(self, point: Point, line: Line, *, role: str = "") -> Measure:
        if not line.length:
            return Measure(self.elements, "offset", (point, line), role, math.nan)
        return super().offset(point, line, role=role)

    def ratio(self, top: Measure | float, bottom: Measure) -> Measure:
        if not bottom.value:
            return Measure(self.elements, "quotient", (top, bottom), "", math.nan)
        return super().ratio(top, bottom)

    def mean_proportional(self, first: Measure, second: Measure) -> Measure:
        if first.value * second.value < 0:
            return Measure(self.elements, "mean-proportional", (first, second), "", math.nan)
        return super().mean_proportional(first, second)

    # Choices, each recorded with all its branches.

    def meet(self, first: Line, second: Line, reach: float = ANYWHERE, *, role: str = "") -> Point:
        x = y = math.nan
        if first.meets(second, reach):
            x, y = self.intersect(first, second)
        return Point(self.elements, "meet", (first, second, reach), role, first.figure, x, y)

    def direction(self, line: Line, least: float) -> Line:
        return self._kept(line, "direction", (line, least), keep=line.length > least)

    def cutting(self, line: Line, others: Sequence[Line], sine: float) -> Line:
        squarely = all(line.sine(other) > sine for other in others)
        return self._kept(line, "cutting", (line, self.row(others), sine), keep=squarely)

    def either(self, first: Item | None, second: Branch[Item]) -> Item:
        other = drawn(second)
        if first is None:
            return other
        return self._copy(first if defined(first) else other, "either", (first, other))

    def unless(self, found: Point | Line | Measure | None, amount: Callable[[], Measure]) -> Measure:
        measure = amount()
        if found is None:
            return measure
        return Measure(self.elements, "unless", (found, measure), "", 0.0 if defined(found) else measure.value)

    def choose(self, which: Index, no: Branch[Item], yes: Branch[Item]) -> Item:
        return self.pick([drawn(no), drawn(yes)], which)

    def row(self, items: Indexed[Item]) -> ElementRow[Item]:
        if isinstance(items, ElementRow):
            return items
        return ElementRow(self.elements, "row", tuple(items), tuple(items))

    def numbers(self, values: Sequence[float]) -> ElementRow[Measure]:
        return self.row([self.number(each) for each in values])

    def pick(self, row: Indexed[Picked], index: Index) -> Picked:
        items: Any = row
        if not isinstance(index, Measure):
            # Only in an order can the item at a fixed index change.
            if not isinstance(row, ElementRow) or row.move == "row":
                return row[index]
            index %= len(row)
        picked: Picked = self._copy(items[count_of(index)], "pick", (self.row(items), index))
        return picked

    def rank(self, row: Indexed[Measure], limit: Measure | float) -> Measure:
        count = value_of(super().rank(row, limit))
        return Measure(self.elements, "rank", (self.row(row), limit), "", count)

    def below(self, number: Measure, limit: Measure | float) -> Measure:
        return self.rank([number], limit)

    def order(self, row: Indexed[Measure]) -> ElementRow[Measure]:
        indices = [self.number(value_of(k)) for k in super().order(row)]
        return ElementRow(self.elements, "order", (self.row(row),), indices)

    def length(self, line: Line) -> Measure:
        return Measure(self.elements, "length", (line,), "", line.length)

    def size(self, number: Measure) -> Measure:
        return Measure(self.elements, "size", (number,), "", abs(number.value))

    def _kept(self, line: Line, move: str, inputs: Inputs, *, keep: bool) -> Line:
        """The line if it is kept; else one from the same start, in no direction."""
        dx, dy = (line.dx, line.dy) if keep else (math.nan, math.nan)
        return Line(self.elements, move, inputs, "", line.start, dx, dy)

    def _copy(self, item: Item, move: str, inputs: Inputs) -> Item:
        if isinstance(item, Point):
            return Point(self.elements, move, inputs, "", item.figure, item.x, item.y)
        if isinstance(item, Line):
            # The start is a move of its own, so that it follows the choice.
            line = Line(self.elements, move, inputs, "", item.start, item.dx, item.dy)
            line.start = Point(self.elements, "start", (line,), "", item.figure, item.start.x, item.start.y)
            return line
        return Measure(self.elements, move, inputs, "", item.value)
