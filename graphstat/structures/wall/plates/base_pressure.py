"""The diagram of the pressure on the ground, which hangs under the base, with the lines that construct it."""

from collections.abc import Callable

from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import BLUE, CONSTRUCTION, INK, MEDIUM, REMARK, SOFT, THIN, TINTS, Font, Style
from graphstat.structures.wall.construction.base_pressure import BasePressure
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.model import Wall

_PRESSURE = Style(BLUE, MEDIUM, fill=TINTS[BLUE])
_FROM_THIRD_POINT = Style(SOFT, THIN)

_Plot = Callable[[float, float], XY]  # from an x and a pressure to a point of the figure


def draw_ground_pressure(pen: Pen, wall: Wall, base: WallJoint, bearing: BasePressure) -> None:
    _, axis = pen.step((0, wall.base), DOWN, 3)

    def plot(x: float, pressure: float) -> XY:
        return x, axis - pressure * pen.sx / pen.ordinate

    start, end = bearing.start.value, bearing.end.value
    left, right = bearing.left.value, bearing.right.value
    with pen.showing(latest(bearing.left, bearing.right)):
        pen.shape([plot(start, 0), plot(start, left), plot(end, right), plot(end, 0)], _PRESSURE, "base-pressure")
        if min(left, right) > 0:
            _draw_construction(pen, plot, base, bearing)
        greatest = max(left, right)
        _letter(pen, wall, bearing.left, greatest, plot(start, left / 2), LEFT)
        _letter(pen, wall, bearing.right, greatest, plot(end, right / 2), RIGHT)


def _draw_construction(pen: Pen, plot: _Plot, base: WallJoint, bearing: BasePressure) -> None:
    """From each third point through the mean to the resultant's vertical, and then across to the far edge."""
    assert base.point is not None
    x = base.point.x
    mean = bearing.mean.value
    pen.line([plot(base.middle, 0), plot(base.middle, mean)], _FROM_THIRD_POINT, "construction")
    for third, edge, pressure in ((-1, base.right, bearing.right.value), (1, base.left, bearing.left.value)):
        third_point = plot(base.middle + third * base.width / 6, 0)
        on_resultant = plot(x, pressure)
        farther = on_resultant if pressure > mean else plot(base.middle, mean)
        pen.line([third_point, farther], _FROM_THIRD_POINT, "construction")
        pen.line([on_resultant, plot(edge, pressure)], CONSTRUCTION, "construction")
        pen.dot(on_resultant, "construction", 0.45)
    away_from_resultant = (-1.0 if x > base.middle else 1.0, -1.0)
    pen.label(f"mean {result(bearing.mean)}", plot(base.middle, mean), away_from_resultant, REMARK, optional=True)


def _letter(pen: Pen, wall: Wall, pressure: Measure, greatest: float, at: XY, towards: XY) -> None:
    text = result(pressure, beside=greatest)
    colour = BLUE
    if wall.allowable and pressure.value > wall.allowable:
        text += " !"
        colour = INK
    pen.label(text, at, towards, Font(2.5, colour, bold=True), gap=1.4, role="value")
