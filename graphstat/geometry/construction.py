"""The drawing board: every move is made at once, and recorded with its inputs."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Protocol, TypeAlias, TypeVar

from graphstat.geometry.elements import Element, Line, Measure, Point, value_of
from graphstat.notebook_repr import Shown

if TYPE_CHECKING:
    import shapely

Item = TypeVar("Item", Point, Line, Measure)
Picked_co = TypeVar("Picked_co", covariant=True)
Branch: TypeAlias = Item | Callable[[], Item]  # an element, or a function that draws it when it is wanted
Index = int | Measure  # a count or a place in a row: a measure only on a live board, where it may change
ANYWHERE = 1e300  # a reach without limit; JSON has no infinity


class Indexed(Protocol[Picked_co]):
    """A row to pick from: a list, or what `Construction.row` makes of one."""

    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[Picked_co]: ...
    def __getitem__(self, index: int, /) -> Picked_co: ...


def drawn(branch: Branch[Item]) -> Item:
    """The element of a branch."""
    return branch() if callable(branch) else branch


def count_of(index: Index) -> int:
    """What an index comes to, as the board now stands."""
    return int(value_of(index))


class ParallelLines(ValueError):
    """Two lines that were to be intersected do not meet."""


@dataclass(frozen=True)
class Step:
    """Some moves and their caption. Those made before any step is begun are `given`."""

    caption: str
    elements: Sequence[Element]
    given: bool = False
    concluded: bool = False  # the caption ends with what the step found
    abridged: str = ""  # the caption for a sheet that leaves out the step before


@dataclass(slots=True)
class _BegunStep:
    """A caption, and the index in the record of the first move made under it."""

    caption: str
    first: int
    concluded: bool = False
    abridged: str = ""


class Construction(Shown):
    """A record of drawing-board moves, grouped into captioned steps.

    Whatever depends on the data, such as whether two lines meet, is decided by one of the choices below and not by
    Python's `if`. The same construction can then be drawn on a `LiveBoard`, and replayed after a drag.
    """

    def __init__(self) -> None:
        self.elements: list[Element] = []
        self._begun = [_BegunStep("The data.", first=0)]

    def step(self, caption: str, *, abridged: str = "") -> None:
        """Begin a step; the moves that follow belong to it.

        If the caption points at what the step before drew, `abridged` is said on a sheet that leaves that out.
        """
        self._begun.append(_BegunStep(caption, first=len(self.elements), abridged=abridged))

    def conclude(self, sentence: str) -> None:
        """Add what the current step has found to its caption."""
        current = self._begun[-1]
        current.caption += f" {sentence}"
        current.concluded = True

    @property
    def steps(self) -> list[Step]:
        """The record under its captions. A step that made no move is left out."""
        ends = [begun.first for begun in self._begun[1:]] + [len(self.elements)]
        steps = []
        for k, (begun, end) in enumerate(zip(self._begun, ends, strict=True)):
            if end > begun.first:
                moves = self.elements[begun.first : end]
                step = Step(begun.caption, moves, given=k == 0, concluded=begun.concluded, abridged=begun.abridged)
                steps.append(step)
        return steps

    @property
    def captions(self) -> list[str]:
        return [begun.caption for begun in self._begun]

    def point(self, x: float, y: float, *, figure: str = "space", role: str = "") -> Point:
        """A given point."""
        return Point(self.elements, "point", (x, y), role, figure, x, y)

    def line(self, through: Point, dx: float, dy: float, *, role: str = "") -> Line:
        """A line in a given direction."""
        return Line(self.elements, "line", (through, dx, dy), role, through, dx, dy)

    def number(self, value: float, *, role: str = "") -> Measure:
        """A given number."""
        return Measure(self.elements, "number", (value,), role, value)

    def lay_off(self, start: Point, along: Line, times: Measure | float = 1.0, *, role: str = "") -> Point:
        """The point reached from `start` by `times` the segment `along`."""
        k = value_of(times)
        x, y = start.x + k * along.dx, start.y + k * along.dy
        return Point(self.elements, "lay-off", (start, along, times), role, start.figure, x, y)

    def join(self, start: Point, end: Point, *, role: str = "") -> Line:
        """The segment from one point to another."""
        dx, dy = end.x - start.x, end.y - start.y
        return Line(self.elements, "join", (start, end), role, start, dx, dy)

    def parallel(self, line: Line, through: Point, *, role: str = "") -> Line:
        """`line` carried to a point, with its direction and its length."""
        return Line(self.elements, "parallel", (line, through), role, through, line.dx, line.dy)

    def perpendicular(self, line: Line, through: Point, *, role: str = "") -> Line:
        """`line` turned a quarter anticlockwise, through a point."""
        return Line(self.elements, "perpendicular", (line, through), role, through, -line.dy, line.dx)

    def intersect(self, first: Line, second: Line, *, role: str = "") -> Point:
        """Where two lines meet. Raises `ParallelLines` if they do not."""
        cross = first.dx * second.dy - first.dy * second.dx
        if abs(cross) <= 1e-14 * abs(first.dx * second.dx + first.dy * second.dy):
            raise ParallelLines(f"{first!r} and {second!r} do not meet")
        a = first.start
        b = second.start
        # Go along the second line, so that a point on a vertical keeps its x exactly.
        k = ((b.x - a.x) * first.dy - (b.y - a.y) * first.dx) / cross
        x, y = b.x + k * second.dx, b.y + k * second.dy
        return Point(self.elements, "intersect", (first, second), role, a.figure, x, y)

    def divide(self, start: Point, end: Point, ratio: Measure | float, *, role: str = "") -> Point:
        """The point `ratio` of the way from `start` to `end`."""
        k = value_of(ratio)
        x, y = start.x + k * (end.x - start.x), start.y + k * (end.y - start.y)
        return Point(self.elements, "divide", (start, end, ratio), role, start.figure, x, y)

    def measure(self, start: Point, end: Point, along: Line | None = None, *, role: str = "") -> Measure:
        """The distance between two points, or its signed part in the direction `along`."""
        dx, dy = end.x - start.x, end.y - start.y
        if along is None:
            return Measure(self.elements, "measure", (start, end), role, math.hypot(dx, dy))
        value = (dx * along.dx + dy * along.dy) / math.hypot(along.dx, along.dy)
        return Measure(self.elements, "measure", (start, end, along), role, value)

    def offset(self, point: Point, line: Line, *, role: str = "") -> Measure:
        """The perpendicular distance of a point from a line, positive on the line's left."""
        cross = line.dx * (point.y - line.start.y) - line.dy * (point.x - line.start.x)
        return Measure(self.elements, "offset", (point, line), role, cross / math.hypot(line.dx, line.dy))

    def total(self, terms: Sequence[Measure], *, role: str = "") -> Measure:
        """The sum of some measures."""
        value = math.fsum([term.value for term in terms])
        return Measure(self.elements, "total", tuple(terms), role, value)

    def mean_proportional(self, first: Measure, second: Measure) -> Measure:
        """The root of their product, as a semicircle on the longer gives it."""
        value = math.sqrt(first.value * second.value)
        return Measure(self.elements, "mean-proportional", (first, second), "", value)

    def weigh(self, *pairs: Measure | float) -> Measure:
        """a·b + c·d + ..., for the arguments a, b, c, d, ...: ordinates added, each times its factor."""
        total = 0.0
        each = iter(pairs)
        # `value_of` is spelt out, because a sheet weighs thousands of ordinates.
        for a, b in zip(each, each, strict=True):
            ordinate = a.value if isinstance(a, Measure) else a
            factor = b.value if isinstance(b, Measure) else b
            total += ordinate * factor
        return Measure(self.elements, "weigh", pairs, "", total)

    # Shorthand for the moves above.

    @cached_property
    def origin(self) -> Point:
        return self.point(0.0, 0.0)

    @cached_property
    def across(self) -> Line:
        """The horizontal unit segment, to the right."""
        return self.line(self.origin, 1.0, 0.0)

    @cached_property
    def up(self) -> Line:
        """The vertical unit segment."""
        return self.line(self.origin, 0.0, 1.0)

    def plot(self, x: Measure | float, y: Measure | float) -> Point:
        """The point whose coordinates have been measured."""
        foot = self.lay_off(self.origin, self.across, x)
        return self.lay_off(foot, self.up, y)

    def coordinates(self, point: Point) -> tuple[Measure, Measure]:
        return self.measure(self.origin, point, self.across), self.measure(self.origin, point, self.up)

    def length(self, line: Line) -> Measure:
        return self.measure(line.start, self.lay_off(line.start, line))

    def sideways(self, line: Line) -> Measure:
        """How far a segment runs to the right."""
        return self.measure(line.start, self.lay_off(line.start, line), self.across)

    def ratio(self, top: Measure | float, bottom: Measure) -> Measure:
        """`top / bottom`, for a divisor that a drag may bring to zero."""
        return Measure(self.elements, "quotient", (top, bottom), "", value_of(top) / bottom.value)

    # Choices. Here each is made at once, and only the branch that is taken is drawn and recorded.

    def meet(self, first: Line, second: Line, reach: float = ANYWHERE, *, role: str = "") -> Point | None:
        """Where two lines cross, unless they graze, or cross farther than `reach` from the start of the second."""
        return self.intersect(first, second, role=role) if first.meets(second, reach) else None

    def direction(self, line: Line, least: float) -> Line | None:
        """The segment, if it is longer than `least` and so has a direction."""
        return line if math.hypot(line.dx, line.dy) > least else None

    def cutting(self, line: Line, others: Sequence[Line], sine: float) -> Line | None:
        """The line, if it cuts each of the others at an angle of more than that sine."""
        return line if all(line.sine(other) > sine for other in others) else None

    def either(self, first: Item | None, second: Branch[Item]) -> Item:
        """The first, or the second if the first could not be drawn."""
        return drawn(second) if first is None else first

    def unless(self, found: Point | Line | Measure | None, amount: Callable[[], Measure]) -> Measure | None:
        """An amount that is wanted only if something could not be drawn. Otherwise there is none."""
        return amount() if found is None else None

    def choose(self, which: Index, no: Branch[Item], yes: Branch[Item]) -> Item:
        """`no` if `which` is 0, and `yes` if it is 1."""
        return drawn(yes if value_of(which) else no)

    def row(self, items: Indexed[Item]) -> Indexed[Item]:
        """Elements that will be picked from or ranked many times. A live board records them only once."""
        return items

    def numbers(self, values: Sequence[float]) -> Indexed[Measure]:
        """A row of given numbers."""
        return [self.number(each) for each in values]

    def pick(self, row: Indexed[Picked_co], index: Index) -> Picked_co:
        """The item of a row at an index."""
        return row[count_of(index)]

    def rank(self, row: Indexed[Measure], limit: Measure | float) -> Index:
        """How many of the row are less than `limit`."""
        bound = value_of(limit)
        return sum(item.value < bound for item in row)

    def below(self, number: Measure, limit: Measure | float) -> Index:
        """1 if the number is less than the limit, else 0."""
        return self.rank([number], limit)

    def order(self, row: Indexed[Measure]) -> Indexed[Index]:
        """The indices of the row's items, from the least to the greatest; equals keep their order."""
        values = [item.value for item in row]
        return sorted(range(len(values)), key=values.__getitem__)

    def greatest(self, numbers: Indexed[Measure]) -> Measure:
        row = self.row(numbers)
        return self.pick(row, self.pick(self.order(row), -1))

    def lowest(self, points: Sequence[Point]) -> Point:
        heights = [self.measure(self.origin, point, self.up) for point in points]
        return self.pick(points, self.pick(self.order(heights), 0))

    def size(self, number: Measure) -> Measure:
        """The number without its sign."""
        return -number if number.value < 0 else number

    def to_shapely(self, *, role: str | None = None, figure: str | None = None) -> shapely.GeometryCollection:
        """The points and lines of the record, or those of one role or one figure."""
        import shapely

        visible = [element for element in self.elements if isinstance(element, Point | Line)]
        chosen = [e for e in visible if role in (None, e.role) and figure in (None, e.figure)]
        return shapely.GeometryCollection([element.to_shapely() for element in chosen])
