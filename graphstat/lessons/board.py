"""A drawing board whose record stays true when its givens move.

An ordinary construction decides in Python which string a cut lies on, or whether two lines meet. Here such choices
are moves too, and what cannot be drawn is left undefined (nan) instead of raising. `web/moves.js` replays them.
"""

import math
from collections.abc import Sequence
from typing import Any, Generic, TypeVar

from graphstat.geometry import Construction, Element, Line, Measure, Point
from graphstat.geometry.elements import Inputs, value_of
from graphstat.notation import tidy

Item = TypeVar("Item", Point, Line, Measure)
GRAZING = 1e-9  # lines that cut at a smaller sine do not meet


class Row(Element, Generic[Item]):
    """Elements side by side, to pick from."""

    __slots__ = ("items",)

    def __init__(self, record: list[Element], move: str, inputs: Inputs, items: Sequence[Item]) -> None:
        self.index, self.move, self.inputs, self.role = len(record), move, inputs, ""
        self.items: Sequence[Item] = items
        record.append(self)


def value(element: Element | float) -> Any:
    """As the browser holds it: a number, [x, y], [x, y, dx, dy], or a list of those."""
    match element:
        case Point():
            return [element.x, element.y]
        case Line():
            return [element.start.x, element.start.y, element.dx, element.dy]
        case Measure():
            return element.value
        case Row():
            return [value(item) for item in element.items]
    return element


def defined(element: Point | Line | Measure) -> bool:
    return all(map(math.isfinite, [element.value] if isinstance(element, Measure) else value(element)))


class Board(Construction):
    def __init__(self) -> None:
        super().__init__()
        self.origin = self.point(0.0, 0.0)
        self.across, self.up = self.line(self.origin, 1.0, 0.0), self.line(self.origin, 0.0, 1.0)

    def dial(self, start: float) -> Measure:
        """A given number that a handle may change."""
        return Measure(self.elements, "dial", (), "", start)

    def plot(self, x: Measure | float, y: Measure | float) -> Point:
        return self.lay_off(self.lay_off(self.origin, self.across, x), self.up, y)

    def coordinates(self, point: Point) -> tuple[Measure, Measure]:
        return self.measure(self.origin, point, self.across), self.measure(self.origin, point, self.up)

    def length(self, line: Line) -> Measure:
        return Measure(self.elements, "length", (line,), "", line.length)

    def sideways(self, line: Line) -> Measure:
        """How far a segment runs to the right."""
        return self.measure(line.start, self.lay_off(line.start, line), self.across)

    def bearing(self, through: Point, degrees: Measure) -> Line:
        """A unit segment, anticlockwise from +x. Quarter turns are exact."""
        angle = math.radians(degrees.value)
        dx, dy = (0.0 if abs(part) < 1e-15 else part for part in (math.cos(angle), math.sin(angle)))
        return Line(self.elements, "bearing", (through, degrees), "", through, dx, dy)

    def meet(self, first: Line, second: Line, reach: float = 1e300) -> Point:
        """Where two lines cross, unless they graze, or cross farther than `reach` from the start of the second."""
        x = y = math.nan
        if first.sine(second) > GRAZING:
            point = self.intersect(first, second)
            if math.dist(tuple(point), tuple(second.start)) <= reach:
                x, y = point
        return Point(self.elements, "meet", (first, second, reach), "", "space", x, y)

    def measure(self, start: Point, end: Point, along: Line | None = None, *, role: str = "") -> Measure:
        if along is not None and not along.length:
            return Measure(self.elements, "measure", (start, end, along), role, math.nan)
        return super().measure(start, end, along, role=role)

    def offset(self, point: Point, line: Line, *, role: str = "") -> Measure:
        if not line.length:
            return Measure(self.elements, "offset", (point, line), role, math.nan)
        return super().offset(point, line, role=role)

    def ratio(self, top: Measure | float, bottom: Measure) -> Measure:
        quotient = value_of(top) / bottom.value if bottom.value else math.nan
        return Measure(self.elements, "quotient", (top, bottom), "", quotient)

    def size(self, number: Measure) -> Measure:
        """Without its sign."""
        return Measure(self.elements, "size", (number,), "", abs(number.value))

    def tidy(self, number: Measure, scale: float) -> Measure:
        return Measure(self.elements, "tidy", (number, scale), "", tidy(number.value, scale))

    def row(self, items: Sequence[Item]) -> Row[Item]:
        return Row(self.elements, "row", tuple(items), items)

    def numbers(self, values: Sequence[float]) -> Row[Measure]:
        return self.row([self.number(each) for each in values])

    def pick(self, row: Row[Item], index: Measure | float) -> Item:
        return self._copy(row.items[int(value_of(index))], "pick", (row, index))

    def either(self, first: Item, second: Item) -> Item:
        """The first, or where that is undefined the second."""
        return self._copy(first if defined(first) else second, "either", (first, second))

    def rank(self, row: Row[Measure], limit: Measure | float) -> Measure:
        """How many of the row are less than `limit`."""
        count = sum(item.value < value_of(limit) for item in row.items)
        return Measure(self.elements, "rank", (row, limit), "", count)

    def below(self, number: Measure, limit: Measure | float) -> Measure:
        """1 if the number is less than the limit, else 0."""
        return self.rank(self.row([number]), limit)

    def choose(self, which: Measure, no: Item, yes: Item) -> Item:
        return self.pick(self.row([no, yes]), which)

    def order(self, row: Row[Measure]) -> Row[Measure]:
        """The indices of the row's items, from the least to the greatest; equals keep their order."""
        indices = sorted(range(len(row.items)), key=lambda k: row.items[k].value)
        return Row(self.elements, "order", (row,), [self.number(k) for k in indices])

    def greatest(self, numbers: Sequence[Measure]) -> Measure:
        row = self.row(numbers)
        return self.pick(row, self.pick(self.order(row), len(numbers) - 1))

    def lowest(self, points: Sequence[Point]) -> Point:
        heights = self.row([self.measure(self.origin, point, self.up) for point in points])
        return self.pick(self.row(points), self.pick(self.order(heights), 0))

    def _copy(self, item: Item, move: str, inputs: Inputs) -> Item:
        if isinstance(item, Point):
            return Point(self.elements, move, inputs, "", item.figure, item.x, item.y)
        if isinstance(item, Line):
            # The start is a move of its own, so that it follows the choice.
            line = Line(self.elements, move, inputs, "", item.start, item.dx, item.dy)
            line.start = Point(self.elements, "start", (line,), "", item.figure, item.start.x, item.start.y)
            return line
        return Measure(self.elements, move, inputs, "", item.value)
