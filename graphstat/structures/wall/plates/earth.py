"""The diagram of the pressure of earth and water, which stands behind the wall."""

from graphstat.notation import amount
from graphstat.plates.inks import BAND, LOAD_FONT
from graphstat.plates.solids import GROUND
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import BLUE, DASHED, THIN, TINTS, Font, Style
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.plates.given import GivenWall

_VIRTUAL_BACK = Style(GROUND.stroke, THIN, DASHED, faint=True)
_WITH_WATER = Style(BLUE, THIN * 1.3, fill=TINTS[BLUE])
_LONGEST = 20  # mm, of the ordinate at the base


def draw_virtual_back(pen: Pen, wall: Wall) -> None:
    """The vertical that the earth presses on, unless it presses on the wall's own back."""
    back = wall.back(wall.base)
    if back and wall.batter is None:
        pen.line([back.foot, back.at(back.top)], _VIRTUAL_BACK, "back")


def draw_earth_pressure(pen: Pen, given: GivenWall, coefficient: float) -> None:
    wall = given.wall
    soil = wall.soil
    back = wall.back(wall.base)
    assert soil is not None and back is not None
    levels = sorted({wall.base, soil.wet_up_to(wall.base), back.top})
    earth = {y: coefficient * wall.overburden(back, y) for y in levels}
    with_water = {y: earth[y] + soil.water_pressure(y) for y in levels}
    axis = given.rear + soil.side * 3 * pen.sx
    per_pressure = soil.side * _LONGEST * pen.sx / with_water[wall.base]

    def draw_diagram(pressures: dict[float, float], style: Style) -> None:
        tips = [(axis + per_pressure * pressure, y) for y, pressure in pressures.items()]
        pen.shape([(axis, back.top), (axis, wall.base), *tips], style, "earth-pressure")

    if soil.water is not None:
        draw_diagram(with_water, _WITH_WATER)
        greatest = with_water[wall.base]
        tip = (axis + per_pressure * greatest, wall.base)
        pen.label(f"with water {amount(greatest, given.units.pressure)}", tip, (soil.side, 0.4), Font(2.3, BLUE))
    draw_diagram(earth, BAND)
    greatest = earth[wall.base]
    halfway = (axis + per_pressure * greatest / 2, wall.base)
    pen.label(f"earth {amount(greatest, given.units.pressure)}", halfway, DOWN, LOAD_FONT)
