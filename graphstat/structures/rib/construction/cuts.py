"""N, V and M at a cut through a rib, measured from the ray and the string that pass it."""

from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Line, Measure, Point


@dataclass(frozen=True)
class Cut:
    """N and V are the ray's parts along and across the axis; M is the ray times its string's distance."""

    tangent: Line
    normal: Line
    string: String
    N: Measure
    V: Measure
    M: Measure


def cut(pressure: Funicular, index: int, tangent: Line, remainder: Force | None = None) -> Cut:
    """Cut where `tangent` starts, on string `index`. Inside a strip, its part before the cut gets a ray of its own."""
    board, string = pressure.board, pressure.strings[index]
    if remainder is not None:
        _, string = pressure.beyond(
            string, remainder, board.lay_off(string.tip, remainder.line_of_action, remainder.size)
        )
    normal = board.perpendicular(tangent, tangent.start)
    tension, shear = board.measure(string.tip, pressure.pole, tangent), board.measure(pressure.pole, string.tip, normal)
    return Cut(tangent, normal, string, tension, shear, -pressure.moment(string, tangent.start))


def crossing(pressure: Funicular, at: Cut, line: Line) -> Point | None:
    """Where the cut's string crosses a line, if it does so on the board."""
    string = at.string.line
    return None if string is None else pressure.board.meet(string, line, pressure.reach)


def eccentricity(pressure: Funicular, at: Cut) -> Measure | None:
    """How far outside the axis the line of pressure crosses the section; None where there is no normal force."""
    point = crossing(pressure, at, at.normal)
    return None if point is None else pressure.board.measure(at.normal.start, point, at.normal, role="eccentricity")
