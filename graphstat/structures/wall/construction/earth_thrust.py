"""The pressure of the earth, and its whole thrust above a joint: the resultant of its thrusts on the courses."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import force_polygon
from graphstat.constructions.funicular import funicular
from graphstat.constructions.resultant import Resultant, resultant
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.wall.construction.courses import WallForce, back_line, overburden
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.soil import PressurePlane


@dataclass(frozen=True)
class EarthThrust:
    """The earth's resultant, and the `point` of the back at which it acts."""

    resultant: Resultant
    point: Point


@dataclass(frozen=True)
class EarthPressure:
    """A corner of the diagram of pressure on the back: that of the earth alone, and with the water in it."""

    level: float
    earth: Measure
    with_water: Measure


def earth_pressures(wall: Wall, coefficient: Measure | None) -> list[EarthPressure]:
    """From the base up. There are none if there is no earth."""
    soil = wall.soil
    back = wall.back(wall.base)
    if soil is None or back is None or coefficient is None:
        return []
    corners = []
    for level in sorted({wall.base, soil.wet_up_to(wall.base), back.top}):
        earth = coefficient * overburden(soil, back, level)
        corners.append(EarthPressure(level, earth, with_water=earth + soil.water_pressure(level)))
    return corners


def earth_thrust(board: Construction, back: PressurePlane, forces: Sequence[WallForce]) -> EarthThrust:
    """Of the `forces`, only those of earth count."""
    thrusts = [each.force for each in forces if each.kind == "earth"]
    polygon = force_polygon(board, thrusts, figure="earth")
    whole = resultant(funicular(board, polygon))
    assert whole.line is not None
    return EarthThrust(whole, board.intersect(whole.line, back_line(board, back)))
