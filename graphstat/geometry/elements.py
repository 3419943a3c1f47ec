"""What a move leaves on the board: a point, a line or a measure, each knowing how it was made."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import shapely

Inputs = tuple["Element | float", ...]
GRAZING = 1e-6  # lines that cut at a smaller sine are taken as parallel


class Element:
    """`move` applied to `inputs` gave this element; `index` is its place in the record.

    A sheet takes thousands of moves, so these are plain slotted classes. Treat them as read-only.
    """

    __slots__ = ("index", "inputs", "move", "role")
    index: int
    move: str
    inputs: Inputs
    role: str


class Point(Element):
    """A point in `figure`. Figures (the space diagram, a force polygon) share directions only."""

    __slots__ = ("figure", "x", "y")

    def __init__(
        self, record: list[Element], move: str, inputs: Inputs, role: str, figure: str, x: float, y: float
    ) -> None:
        self.index = len(record)
        self.move = move
        self.inputs = inputs
        self.role = role
        self.figure = figure
        self.x = x
        self.y = y
        record.append(self)

    def __iter__(self) -> Iterator[float]:
        return iter((self.x, self.y))

    def __repr__(self) -> str:
        return f"Point({self.x:g}, {self.y:g})"

    def to_shapely(self) -> shapely.Point:
        import shapely

        return shapely.Point(self.x, self.y)


class Line(Element):
    """The segment from `start` by (`dx`, `dy`). Intersections prolong it as far as they need."""

    __slots__ = ("dx", "dy", "start")

    def __init__(
        self, record: list[Element], move: str, inputs: Inputs, role: str, start: Point, dx: float, dy: float
    ) -> None:
        self.index = len(record)
        self.move = move
        self.inputs = inputs
        self.role = role
        self.start = start
        self.dx = dx
        self.dy = dy
        record.append(self)

    @property
    def figure(self) -> str:
        return self.start.figure

    @property
    def length(self) -> float:
        return math.hypot(self.dx, self.dy)

    @property
    def end(self) -> tuple[float, float]:
        return self.start.x + self.dx, self.start.y + self.dy

    def sine(self, other: Line) -> float:
        """How squarely the two lines cut: 0 if they are parallel or one has no length, 1 at right angles."""
        lengths = math.hypot(self.dx, self.dy) * math.hypot(other.dx, other.dy)
        return abs(self.dx * other.dy - self.dy * other.dx) / lengths if lengths else 0.0

    def meets(self, other: Line, reach: float) -> bool:
        """Whether it cuts the other line without grazing it, and within `reach` of that line's start."""
        other_length = math.hypot(other.dx, other.dy)
        cross = abs(self.dx * other.dy - self.dy * other.dx)
        gap = abs(self.dx * (other.start.y - self.start.y) - self.dy * (other.start.x - self.start.x))
        grazes = cross <= GRAZING * math.hypot(self.dx, self.dy) * other_length
        return not grazes and gap * other_length < reach * cross

    def __repr__(self) -> str:
        return f"Line({self.start!r}, {self.dx:g}, {self.dy:g})"

    def to_shapely(self) -> shapely.LineString:
        import shapely

        return shapely.LineString([(self.start.x, self.start.y), self.end])


class Measure(Element):
    """A number read off the drawing. Arithmetic on measures is recorded like any other move."""

    __slots__ = ("_record", "value")

    def __init__(self, record: list[Element], move: str, inputs: Inputs, role: str, value: float) -> None:
        self.index = len(record)
        self.move = move
        self.inputs = inputs
        self.role = role
        self.value = value
        self._record = record
        record.append(self)

    def __float__(self) -> float:
        return float(self.value)

    def __repr__(self) -> str:
        return f"Measure({self.value:g})"

    def __add__(self, other: Measure | float) -> Measure:
        return Measure(self._record, "add", (self, other), "", self.value + value_of(other))

    def __sub__(self, other: Measure | float) -> Measure:
        return Measure(self._record, "subtract", (self, other), "", self.value - value_of(other))

    def __mul__(self, other: Measure | float) -> Measure:
        return Measure(self._record, "multiply", (self, other), "", self.value * value_of(other))

    def __truediv__(self, other: Measure | float) -> Measure:
        return Measure(self._record, "quotient", (self, other), "", self.value / value_of(other))

    def __neg__(self) -> Measure:
        return Measure(self._record, "multiply", (self, -1.0), "", -self.value)


def value_of(number: Measure | float) -> float:
    return number.value if isinstance(number, Measure) else number
