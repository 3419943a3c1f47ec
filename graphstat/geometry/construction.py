"""The drawing board: every move is made at once, and recorded with its inputs."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.geometry.elements import Element, Line, Measure, Point, value_of
from graphstat.notebook_repr import Shown

if TYPE_CHECKING:
    import shapely


class ParallelLines(ValueError):
    """Two lines that were to be intersected do not meet."""


@dataclass(frozen=True)
class Step:
    """Some moves and their caption. Those made before any step is begun are `given`."""

    caption: str
    elements: Sequence[Element]
    given: bool = False
    concluded: bool = False  # the caption ends with what the step found


class Construction(Shown):
    """A record of drawing-board moves, grouped into captioned steps."""

    def __init__(self) -> None:
        self.elements: list[Element] = []
        self._captions: list[tuple[str, int]] = [("The data.", 0)]
        self._concluded: set[int] = set()

    def step(self, caption: str) -> None:
        """Begin a step; the moves that follow belong to it."""
        self._captions.append((caption, len(self.elements)))

    def conclude(self, sentence: str) -> None:
        """Add what the current step has found to its caption."""
        caption, first = self._captions[-1]
        self._captions[-1] = (f"{caption} {sentence}", first)
        self._concluded.add(len(self._captions) - 1)

    @property
    def steps(self) -> list[Step]:
        ends = [first for _, first in self._captions[1:]] + [len(self.elements)]
        return [
            Step(caption, self.elements[first:end], given=k == 0, concluded=k in self._concluded)
            for k, ((caption, first), end) in enumerate(zip(self._captions, ends, strict=True))
            if end > first
        ]

    @property
    def captions(self) -> list[str]:
        return [caption for caption, _ in self._captions]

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
        return Line(self.elements, "join", (start, end), role, start, end.x - start.x, end.y - start.y)

    def parallel(self, line: Line, through: Point, *, role: str = "") -> Line:
        return Line(self.elements, "parallel", (line, through), role, through, line.dx, line.dy)

    def perpendicular(self, line: Line, through: Point, *, role: str = "") -> Line:
        """`line` turned a quarter anticlockwise, through a point."""
        return Line(self.elements, "perpendicular", (line, through), role, through, -line.dy, line.dx)

    def intersect(self, first: Line, second: Line, *, role: str = "") -> Point:
        """Where two lines meet. Raises `ParallelLines` if they do not."""
        cross = first.dx * second.dy - first.dy * second.dx
        if abs(cross) <= 1e-14 * abs(first.dx * second.dx + first.dy * second.dy):
            raise ParallelLines(f"{first!r} and {second!r} do not meet")
        a, b = first.start, second.start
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
        return Measure(self.elements, "total", tuple(terms), role, math.fsum([term.value for term in terms]))

    def mean_proportional(self, first: Measure, second: Measure) -> Measure:
        """The root of their product, as a semicircle on the longer gives it."""
        return Measure(self.elements, "mean-proportional", (first, second), "", math.sqrt(first.value * second.value))

    def weigh(self, *pairs: Measure | float) -> Measure:
        """a·b + c·d + ..., for the arguments a, b, c, d, ...: ordinates added, each times its factor."""
        total, each = 0.0, iter(pairs)
        for a, b in zip(each, each, strict=True):
            total += (a.value if isinstance(a, Measure) else a) * (b.value if isinstance(b, Measure) else b)
        return Measure(self.elements, "weigh", pairs, "", total)

    def to_shapely(self, *, role: str | None = None, figure: str | None = None) -> shapely.GeometryCollection:
        """The points and lines of the record, or those of one role or one figure."""
        import shapely

        drawn = [element for element in self.elements if isinstance(element, Point | Line)]
        chosen = [e for e in drawn if role in (None, e.role) and figure in (None, e.figure)]
        return shapely.GeometryCollection([element.to_shapely() for element in chosen])
