"""The resultant of forces: its size from the force polygon, its line from the funicular."""

from dataclasses import dataclass
from typing import Literal

from graphstat.constructions.funicular import Funicular, aside
from graphstat.geometry import Line, Measure, Point

CLOSED = 1e-11  # a polygon closes if the gap is less than this part of its size


@dataclass(frozen=True)
class Resultant:
    """`vector` lies in the force polygon, `line` in the space diagram; `moment` is about the origin."""

    kind: Literal["force", "couple", "equilibrium"]
    vector: Line
    line: Line | None
    fx: Measure
    fy: Measure
    moment: Measure


def resultant(funicular: Funicular, first: int = 0, last: int | None = None) -> Resultant:
    """The resultant of the forces between two strings: it passes through the point where they meet.

    If the force polygon closes, those strings are parallel and make a couple; if they also coincide, equilibrium.
    """
    board, polygon = funicular.board, funicular.polygon
    last = len(polygon.forces) if last is None else last
    start, end = polygon.vertices[first], polygon.vertices[last]
    origin = board.point(0.0, 0.0)
    vector = board.join(start, end, role="resultant")
    fx, fy = (board.measure(start, end, board.line(start, *way)) for way in ((1.0, 0.0), (0.0, 1.0)))
    if vector.length <= CLOSED * polygon.size:
        couple = funicular.moment_between(first, last, origin)
        balanced = abs(couple.value) <= CLOSED * polygon.size * polygon.extent
        return Resultant("equilibrium" if balanced else "couple", vector, None, fx, fy, couple)
    line = board.parallel(vector, _point_on_line(funicular, first, last, vector, origin), role="resultant")
    return Resultant("force", vector, line, fx, fy, board.measure(start, end) * board.offset(origin, line))


def _point_on_line(funicular: Funicular, first: int, last: int, vector: Line, origin: Point) -> Point:
    one, other = funicular.strings[first].line, funicular.strings[last].line
    if one is not None and other is not None and funicular.meet(one, other):
        return funicular.board.intersect(one, other, role="resultant")
    return aside(funicular.board, origin, vector, funicular.moment_between(first, last, origin))
