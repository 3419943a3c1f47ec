"""Three forces that balance meet in one point, and close a triangle. So one load needs no funicular and no trial."""

from dataclasses import dataclass

from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Line, Point

_SQUARE_ENOUGH = 0.05  # the least sine at which lines cut clearly


@dataclass(frozen=True)
class TriangleOfForces:
    """The funicular of one load. `chord` runs from the support of the unloaded part to the load's line of action."""

    chord: Line
    funicular: Funicular


@dataclass(frozen=True)
class ThreeForces:
    """A load and a roller's reaction meet at a `point`. The `line` from the pin passes through it too."""

    point: Point
    line: Line


def meet_the_roller(board: Construction, *, load: Line, roller: Line, pin: Point) -> ThreeForces:
    """The line of a pin's reaction. If the pin is the point where two more rollers' lines meet, it is Culmann's."""
    meeting = board.intersect(load, roller, role="meeting")
    return ThreeForces(meeting, board.join(pin, meeting, role="culmann-line"))


def resolve(board: Construction, side: Line, first: Line, second: Line) -> tuple[Line, Line]:
    """A side of a force polygon, as two that run from its start to its end, parallel to two lines."""
    end = board.lay_off(side.start, side)
    from_start = board.parallel(first, side.start, role="reaction-line")
    from_end = board.parallel(second, end, role="reaction-line")
    corner = board.intersect(from_start, from_end, role="reaction")
    return board.join(side.start, corner, role="reaction"), board.join(corner, end, role="reaction")


def opposite(board: Construction, side: Line) -> Line:
    """The side that runs back from the end of another to its start, and so balances it."""
    return board.join(board.lay_off(side.start, side), side.start, role="reaction")


def meets_clearly(polygon: ForcePolygon, hinges: tuple[Point, Point, Point], before: int) -> bool:
    """Whether there is one force, and its line cuts those of both reactions squarely. It is tried on scrap."""
    if len(polygon.forces) != 1:
        return False
    [load] = polygon.forces
    if load.couple is not None or not load.size.value:
        return False
    a, c, b = hinges
    loaded_end, unloaded_end = (a, b) if before else (b, a)
    scrap = Construction()
    chord = scrap.join(unloaded_end, c)
    if chord.sine(load.line_of_action) < _SQUARE_ENOUGH:
        return False
    other = scrap.join(loaded_end, scrap.intersect(chord, load.line_of_action))
    if other.length < _SQUARE_ENOUGH * chord.length:
        return False
    return min(other.sine(chord), other.sine(load.line_of_action)) > _SQUARE_ENOUGH


def triangle_of_forces(
    board: Construction, polygon: ForcePolygon, hinges: tuple[Point, Point, Point], before: int
) -> TriangleOfForces:
    """The funicular through three hinges A, C and B, of one load that lies `before` C (1) or beyond it (0)."""
    [load] = polygon.forces
    a, c, b = hinges
    loaded, unloaded, part = ("A", "B", "CB") if before else ("B", "A", "AC")
    ends = {"A": a, "B": b}

    board.step(
        f"The part {part} carries no load, so the reaction at {unloaded} acts along its chord, from hinge to hinge. "
        "Prolong that chord to meet the load."
    )
    meeting = board.intersect(board.join(ends[unloaded], c), load.line_of_action, role="vertex")
    chord = board.join(ends[unloaded], meeting, role="chord")

    board.step(
        f"Three forces balance only if they meet in one point, so the reaction at {loaded} passes through it too. "
        "Parallels to both reactions, through the ends of the load, close the triangle of forces at O."
    )
    pole = close_triangle(board, polygon, a=a, meeting=meeting, b=b)
    return TriangleOfForces(chord, Funicular(board, polygon, pole, a))


def close_triangle(board: Construction, polygon: ForcePolygon, *, a: Point, meeting: Point, b: Point) -> Point:
    """The pole for one load, whose reactions run from A and from B to a `meeting` on its line of action."""
    start, end = polygon.vertices
    from_a = board.parallel(board.join(a, meeting), start)
    from_b = board.parallel(board.join(b, meeting), end)
    return board.intersect(from_a, from_b, role="pole")
