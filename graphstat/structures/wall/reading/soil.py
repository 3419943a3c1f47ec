"""The [wall.soil] table."""

import math

from graphstat.model.units import Converter, Kind
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.soil import Soil
from graphstat.structures.wall.schema import SoilTable

_KEY = ("wall", "soil")
_UNWANTED = {
    "fluid": ("friction_angle", "wall_friction"),
    "rankine": ("fluid", "wall_friction"),
    "coulomb": ("fluid",),
    "poncelet": ("fluid",),
}


def read_soil(table: SoilTable, wall: Wall, converter: Converter) -> Soil:
    method = _method(table)
    _check_keys(table, method)
    _check_angles(table)

    level = wall.top if table.level is None else table.level
    if not wall.base + 1e-6 * wall.size < level <= wall.top:
        raise Refusal((*_KEY, "level"), f"give a level above the base and no higher than the wall, {number(wall.top)}")

    water_weight = converter.read("1 tf/m3", Kind(-3, 1))
    saturated = table.saturated or table.unit_weight
    if table.water is not None:
        if not wall.base < table.water <= level:
            raise Refusal((*_KEY, "water"), "give a level above the base and no higher than the earth")
        if saturated <= water_weight:
            mend = f"this soil would float; give a unit weight above water's, {number(water_weight)}"
            raise Refusal((*_KEY, "saturated"), mend)

    by_wedge = method in ("poncelet", "coulomb")
    return Soil(
        unit_weight=table.unit_weight,
        level=level,
        side=1 if table.side == "right" else -1,
        friction_angle=math.radians(table.friction_angle or 0.0),
        wall_friction=math.radians(table.wall_friction or 0.0) if by_wedge else None,
        slope=math.radians(table.slope),
        fluid=table.fluid,
        surcharge=table.surcharge or 0.0,
        water=table.water,
        saturated=saturated,
        water_weight=water_weight,
    )


def _method(table: SoilTable) -> str:
    """The one that is named, or else the one that the keys call for."""
    if table.method:
        return table.method
    if table.fluid:
        return "fluid"
    return "rankine" if table.wall_friction is None else "poncelet"


def _check_keys(table: SoilTable, method: str) -> None:
    needed = "fluid" if method == "fluid" else "friction_angle"
    if getattr(table, needed) is None:
        raise Refusal((*_KEY, needed), f"earth pressure by the {method} method needs this key; add it")
    for name in _UNWANTED[method]:
        if getattr(table, name) is not None:
            raise Refusal((*_KEY, name), f"this does not go with the {method} method; leave it out")


def _check_angles(table: SoilTable) -> None:
    angle = table.friction_angle
    if angle is None:
        if table.slope > 0:
            raise Refusal((*_KEY, "slope"), "an equivalent fluid has a horizontal surface; use rankine")
    elif not 1 <= angle <= 54:
        raise Refusal((*_KEY, "friction_angle"), "give an angle from 1 to 54 degrees")
    elif table.slope > angle:
        mend = f"fill cannot stand steeper than its angle of friction; give at most {number(angle)}"
        raise Refusal((*_KEY, "slope"), mend)
    if table.slope < 0:
        raise Refusal((*_KEY, "slope"), "give the angle at which the fill rises from the wall, 0 or more")
    if not 0 <= (table.wall_friction or 0.0) <= (angle or 0.0):
        raise Refusal((*_KEY, "wall_friction"), "give an angle from 0 to the soil's own angle of friction")
