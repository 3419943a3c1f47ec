"""The whole thrust of the earth above a joint: the resultant of its thrusts on the courses."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.geometry import Construction, Point
from graphstat.structures.wall.construction.courses import WallForce, back_line
from graphstat.structures.wall.model import PressurePlane


@dataclass(frozen=True)
class EarthThrust:
    """The earth's resultant, and the `point` of the back at which it acts."""

    resultant: Resultant
    point: Point


def earth_thrust(board: Construction, back: PressurePlane, forces: Sequence[WallForce]) -> EarthThrust:
    """Of the `forces`, only those of earth count."""
    thrusts = [each.force for each in forces if each.kind == "earth"]
    polygon = force_polygon(board, thrusts, figure="earth")
    whole = resultant(funicular(board, polygon))
    assert whole.line is not None
    return EarthThrust(whole, board.intersect(whole.line, back_line(board, back)))
