"""The force polygon of a wall, with its pole at the start."""

import math
from dataclasses import replace
from functools import partial

from graphstat.notation import amount
from graphstat.plates import rays
from graphstat.plates.inks import PRESSURE
from graphstat.plates.plane import between
from graphstat.sheet.dimensions import Side
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BLUE, Font, Style
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.plates.outline import WallFigures

_LAST_RAY = Style(BLUE, 0.5)


def polygon_figure(figures: WallFigures, ruler: Ruler) -> Figure:
    return Figure("force-polygon", "Force polygon", partial(_draw, figures), rays.extent(figures.strings), ruler)


def _draw(figures: WallFigures, pen: Pen) -> None:
    drawn = figures.drawn
    for joint in drawn.joints:
        _draw_ray(pen, figures, joint)
    rays.draw_load_line(pen, replace(figures.strings, segments={}), [each.name for each in drawn.acting])
    # The pole is the first vertex of the polygon, but is not spoken of until its rays are drawn.
    with pen.showing(figures.strings.element(0)):
        pen.dot(drawn.pressure.pole, "pole", 0.9)
        pen.label("O", drawn.pressure.pole, UP, Font(3.0, bold=True), gap=1.6, role="pole")
    _dimension_sums(pen, figures)


def _draw_ray(pen: Pen, figures: WallFigures, joint: WallJoint) -> None:
    pressure = figures.drawn.pressure
    pole = pressure.pole
    string = pressure.strings[joint.index]
    if pen.mm(pole, string.tip) <= 0.01:
        return
    style = _LAST_RAY if joint is figures.drawn.base else PRESSURE.ray
    leaning = math.copysign(1, pressure.polygon.vertices[-1].x or 1)
    with pen.showing(string.ray):
        pen.line([pole, string.tip], style, "ray", pair=figures.strings.pair(joint.index))
        pen.label(
            figures.strings.name(joint.index),
            string.tip,
            (-leaning, -0.3),
            PRESSURE.font,
            elsewhere=[between(pole, string.tip, 0.93)],
            optional=True,
            gap=1.3,
            role="ray-number",
        )


def _dimension_sums(pen: Pen, figures: WallFigures) -> None:
    """The horizontal and vertical parts of the last ray."""
    base = figures.drawn.base
    pole = figures.drawn.pressure.pole
    end = figures.drawn.pressure.polygon.vertices[-1]
    unit = figures.units.force
    if pen.mm(pole, (end.x, pole.y)) > 1:
        way = "right" if base.H.value > 0 else "left"
        pen.dimension(pole, end, f"ΣFx = {amount(abs(base.H.value), unit)} {way}", "below", shows=base.H)
    way = "down" if base.V.value >= 0 else "up"
    side: Side = "right" if end.x <= 0 else "left"
    pen.dimension(pole, end, f"ΣFy = {amount(abs(base.V.value), unit)} {way}", side, shows=base.V)
