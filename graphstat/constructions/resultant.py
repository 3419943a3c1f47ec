"""The resultant of forces: its size from the force polygon, its line from the funicular."""

from dataclasses import dataclass
from typing import Literal

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, aside
from graphstat.geometry import Construction, Line, Measure, Point

CLOSED = 1e-11  # a polygon closes if the gap is less than this part of its size


@dataclass(frozen=True)
class Resultant:
    """What some forces come to. `vector` lies in the force polygon, and `line` in the space diagram.

    `moment` is about the origin. `meeting` is where the outer strings cross, if they do so on the board,
    or the point through which all the forces pass.
    """

    kind: Literal["force", "couple", "equilibrium"]
    vector: Line
    line: Line | None
    fx: Measure
    fy: Measure
    moment: Measure
    meeting: Point | None = None


def resultant(funicular: Funicular, first: int = 0, last: int | None = None) -> Resultant:
    """The resultant of the forces between two strings: it passes through the point where they meet.

    If the force polygon closes, those strings are parallel and make a couple; if they also coincide, equilibrium.
    """
    board = funicular.board
    polygon = funicular.polygon
    if last is None:
        last = len(polygon.forces)
    start, end = polygon.vertices[first], polygon.vertices[last]
    origin = board.point(0.0, 0.0)
    vector, fx, fy = _closing_side(board, start, end)

    def moment_of_strings() -> Measure:
        return funicular.moment_between(first, last, origin)

    direction = board.direction(vector, CLOSED * polygon.size)
    if direction is None:
        couple = moment_of_strings()
        return Resultant(_kind(polygon, vector, couple), vector, None, fx, fy, couple)
    meeting = funicular.crossing(first, funicular.strings[last].line, role="resultant")
    on_line = board.either(meeting, lambda: aside(board, origin, direction, moment_of_strings()))
    line = board.parallel(direction, on_line, role="resultant")
    moment = board.either(board.measure(start, end) * board.offset(origin, line), moment_of_strings)
    return Resultant(_kind(polygon, vector, moment), vector, line, fx, fy, moment, meeting)


def resultant_through(board: Construction, polygon: ForcePolygon, point: Point) -> Resultant:
    """The resultant of forces that all pass through one point. It does too, so no funicular is needed."""
    start, end = polygon.vertices[0], polygon.vertices[-1]
    vector, fx, fy = _closing_side(board, start, end)
    direction = board.direction(vector, CLOSED * polygon.size)
    if direction is None:
        return Resultant("equilibrium", vector, None, fx, fy, board.number(0.0), point)
    line = board.parallel(direction, point, role="resultant")
    moment = board.either(board.measure(start, end) * board.offset(board.origin, line), lambda: board.number(0.0))
    return Resultant(_kind(polygon, vector, moment), vector, line, fx, fy, moment, point)


def _closing_side(board: Construction, start: Point, end: Point) -> tuple[Line, Measure, Measure]:
    """The side from one vertex to another, with its horizontal and its vertical part."""
    vector = board.join(start, end, role="resultant")
    fx = board.measure(start, end, board.line(start, 1.0, 0.0))
    fy = board.measure(start, end, board.line(start, 0.0, 1.0))
    return vector, fx, fy


def _kind(polygon: ForcePolygon, vector: Line, moment: Measure) -> Literal["force", "couple", "equilibrium"]:
    if vector.length > CLOSED * polygon.size:
        return "force"
    if abs(moment.value) > CLOSED * polygon.size * polygon.extent:
        return "couple"
    return "equilibrium"
