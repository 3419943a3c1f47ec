"""The closing line, which shares a group of forces between two points."""

from dataclasses import dataclass

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, aside, funicular
from graphstat.geometry import Construction, Line, Point

_SQUARE_ENOUGH = 0.02


@dataclass(frozen=True)
class Closing:
    """The closing line between strings `first` and `last`, and the point where its ray divides the forces.

    Where no closing line can be drawn (no resultant, or one along the chord), only `division` is found, by moments.
    """

    first: int
    last: int
    division: Point
    line: Line | None = None
    ray: Line | None = None


@dataclass(frozen=True)
class Reactions:
    """The two reactions, as the sides that close the force polygon."""

    funicular: Funicular
    closing: Closing
    at_pin: Line
    at_roller: Line


def close_between(trial: Funicular, first: int, last: int, start: Point, end: Point) -> Closing:
    """Share the forces between two strings out to `start` and `end`, by lines parallel to their resultant."""
    board, vertices = trial.board, trial.polygon.vertices
    vector, chord = board.join(vertices[first], vertices[last]), board.join(start, end)
    one, other = trial.line(first), trial.line(last)
    if vector.length > 1e-3 * trial.polygon.size and min(vector.sine(x) for x in (chord, one, other)) > _SQUARE_ENOUGH:
        near = board.intersect(one, board.parallel(vector, start), role="closing-line")
        far = board.intersect(other, board.parallel(vector, end), role="closing-line")
        return closed(trial, first, last, near, far, vector)
    return Closing(first, last, aside(board, vertices[first], chord, trial.moment_between(first, last, end)))


def reactions(
    board: Construction, polygon: ForcePolygon, pin: Point, roller: Line, pole: tuple[float, float] | None = None
) -> Reactions:
    """Reactions at a pin and along a roller's line. The funicular starts at the pin, a known point of its line."""
    drawn = funicular(board, polygon, pole, through=pin)
    board.step("Close the funicular from the pin to the roller's line. The parallel ray parts the reactions.")
    first, last = polygon.vertices[0], polygon.vertices[-1]
    along = board.parallel(roller, last)
    if drawn.meet(drawn.line(-1), roller):
        far = board.intersect(drawn.line(-1), roller, role="closing-line")
        closing = closed(drawn, 0, len(polygon.forces), pin, far, along)
    else:
        size = drawn.moment_between(0, -1, pin) / board.offset(pin, roller)
        closing = Closing(0, len(polygon.forces), board.lay_off(last, along, -size / roller.length))
    at_roller = board.join(last, closing.division, role="reaction")
    return Reactions(drawn, closing, board.join(closing.division, first, role="reaction"), at_roller)


def closed(drawn: Funicular, first: int, last: int, near: Point, far: Point, divided: Line) -> Closing:
    """Join two points of the strings, and cut the line `divided` by the parallel ray."""
    board = drawn.board
    line = board.join(near, far, role="closing-line")
    division = board.intersect(board.parallel(line, drawn.pole), divided, role="closing-ray")
    return Closing(first, last, division, line, board.join(drawn.pole, division, role="closing-ray"))
