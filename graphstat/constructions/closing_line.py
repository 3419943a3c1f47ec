"""The closing line, which shares a group of forces between two points."""

from collections.abc import Callable
from dataclasses import dataclass

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, Pole, aside, funicular
from graphstat.geometry import Construction, Line, Point
from graphstat.geometry.construction import Index, count_of

_LEAST_RESULTANT = 1e-3  # of the force polygon: a smaller one gives no clear direction
_SQUARE_ENOUGH = 0.02  # the least sine at which lines cut clearly


@dataclass(frozen=True)
class Closing:
    """The closing line between strings `first` and `last`, and the point where its ray divides the forces.

    `line` runs from the first string to `far`, on the last. Where no closing line can be drawn (no resultant, or one
    along the chord), only `division` is found, by moments.
    """

    first: int
    last: int
    division: Point
    line: Line | None = None
    ray: Line | None = None
    far: Point | None = None


@dataclass(frozen=True)
class Reactions:
    """The two reactions, as the sides that close the force polygon."""

    funicular: Funicular
    closing: Closing
    at_pin: Line
    at_roller: Line


def close_between(trial: Funicular, first: Index, last: Index, start: Point, end: Point) -> Closing:
    """Share the forces between two strings out to `start` and `end`, by lines parallel to their resultant."""
    board = trial.board
    first_tip = trial.string(first).tip
    resultant = board.join(first_tip, trial.string(last).tip)
    chord = board.join(start, end)
    first_string = trial.line(first)
    last_string = trial.line(last)

    def by_moments() -> Point:
        return aside(board, first_tip, chord, trial.moment_between(first, last, end))

    direction = board.direction(resultant, _LEAST_RESULTANT * trial.polygon.size)
    if direction is not None:
        direction = board.cutting(direction, [chord, first_string, last_string], _SQUARE_ENOUGH)
    if direction is None:
        return Closing(count_of(first), count_of(last), by_moments())
    near = board.intersect(first_string, board.parallel(direction, start), role="closing-line")
    far = board.intersect(last_string, board.parallel(direction, end), role="closing-line")
    return closed(trial, first, last, near, far, resultant, by_moments)


def close_on_verticals(trial: Funicular, first: Index, last: Index, start: Point, end: Point) -> Closing:
    """Share vertical forces out to `start` and `end`. This serves even if they have no resultant."""
    board = trial.board
    near = board.intersect(trial.line(first), board.line(start, 0.0, 1.0), role="closing-line")
    far = board.intersect(trial.line(last), board.line(end, 0.0, 1.0), role="closing-line")
    load_line = board.line(trial.string(first).tip, 0.0, 1.0)
    return closed(trial, first, last, near, far, load_line)


def reactions(
    board: Construction, polygon: ForcePolygon, pin: Point, roller: Line, pole: Pole | None = None
) -> Reactions:
    """Reactions at a pin and along a roller's line. The funicular starts at the pin, a known point of its line."""
    drawn = funicular(board, polygon, pole, through=pin)
    board.step(
        "Close the funicular from the pin to the roller's line. "
        "Draw a ray parallel to this closing line. It ends at the point that separates the reactions."
    )
    return close_on_roller(drawn, pin, roller)


def close_on_roller(drawn: Funicular, pin: Point, roller: Line) -> Reactions:
    """The reactions, from a funicular that begins at the pin."""
    board = drawn.board
    polygon = drawn.polygon
    start, end = polygon.vertices[0], polygon.vertices[-1]
    last = len(polygon.forces)
    along_roller = board.parallel(roller, end)

    def by_moments() -> Point:
        size = board.ratio(drawn.moment_between(0, last, pin), board.offset(pin, roller))
        return board.lay_off(end, along_roller, -size / board.length(roller))

    far = board.meet(drawn.line(-1), roller, drawn.reach, role="closing-line")
    if far is None:
        closing = Closing(0, last, by_moments())
    else:
        closing = closed(drawn, 0, last, pin, far, along_roller, by_moments)
    at_roller = board.join(end, closing.division, role="reaction")
    at_pin = board.join(closing.division, start, role="reaction")
    return Reactions(drawn, closing, at_pin, at_roller)


def closed(
    drawn: Funicular,
    first: Index,
    last: Index,
    near: Point,
    far: Point,
    divided: Line,
    by_moments: Callable[[], Point] | None = None,
) -> Closing:
    """Join two points of the strings, and cut the line `divided` by the parallel ray.

    `by_moments` finds the same point of division wherever a drag leaves no closing line.
    """
    line = drawn.board.join(near, far, role="closing-line")
    division, ray = closing_ray(drawn, line, divided, by_moments)
    return Closing(count_of(first), count_of(last), division, line, ray, far)


def closing_ray(
    drawn: Funicular, line: Line, divided: Line, by_moments: Callable[[], Point] | None = None
) -> tuple[Point, Line]:
    """The point at which a parallel to a closing line, through the pole, cuts `divided`; and the ray to it."""
    board = drawn.board
    division = board.intersect(board.parallel(line, drawn.pole), divided, role="closing-ray")
    if by_moments is not None:
        division = board.either(division, by_moments)
    return division, board.join(drawn.pole, division, role="closing-ray")
