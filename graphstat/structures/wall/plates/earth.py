"""The diagram of the pressure of earth and water, which stands behind the wall."""

from collections.abc import Sequence

from graphstat import claims
from graphstat.plates.inks import BAND, LOAD_FONT
from graphstat.plates.solids import GROUND
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import DASHED, TEAL, THIN, TINTS, Font, Style
from graphstat.structures.wall.construction.earth_thrust import EarthPressure
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.given import GivenWall

_VIRTUAL_BACK = Style(GROUND.stroke, THIN, DASHED, faint=True)
_WITH_WATER = Style(TEAL, THIN * 1.3, fill=TINTS[TEAL])
_LONGEST = 20  # mm, of the ordinate at the base


def draw_virtual_back(pen: Pen, wall: Wall) -> None:
    """The vertical that the earth presses on, unless it presses on the wall's own back."""
    back = wall.back(wall.base)
    if back and wall.batter is None and back.foot[0] != wall.crest:
        pen.line([back.foot, back.at(back.top)], _VIRTUAL_BACK, "back")


def draw_earth_pressure(pen: Pen, given: GivenWall, corners: Sequence[EarthPressure]) -> None:
    soil = given.wall.soil
    assert soil is not None
    foot, top = corners[0], corners[-1]
    unit = given.units.pressure
    # The pressure of an equivalent fluid follows from its weight alone.
    letter = claims.given if soil.fluid else claims.result
    axis = given.rear + soil.side * 3 * pen.sx
    per_pressure = soil.side * _LONGEST * pen.sx / foot.with_water.value

    def draw_diagram(pressures: dict[float, float], style: Style) -> None:
        tips = [(axis + per_pressure * pressure, y) for y, pressure in pressures.items()]
        pen.shape([(axis, top.level), (axis, foot.level), *tips], style, "earth-pressure")

    if soil.water is not None:
        draw_diagram({each.level: each.with_water.value for each in corners}, _WITH_WATER)
        tip = (axis + per_pressure * foot.with_water.value, foot.level)
        pen.label(f"with water {letter(foot.with_water, unit)}", tip, (soil.side, 0.4), Font(2.3, TEAL))
    draw_diagram({each.level: each.earth.value for each in corners}, BAND)
    halfway = (axis + per_pressure * foot.earth.value / 2, foot.level)
    pen.label(f"{soil.name} {letter(foot.earth, unit)}", halfway, DOWN, LOAD_FONT)
