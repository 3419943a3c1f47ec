"""The force polygon of a wall, with its pole at the start."""

import math
from dataclasses import replace
from functools import partial

from graphstat.notation import amount
from graphstat.plates import rays
from graphstat.plates.inks import PRESSURE
from graphstat.plates.plane import between
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import BLUE, Font, Style
from graphstat.structures.wall.plates.outline import WallFigures


def polygon_figure(figures: WallFigures, ruler: Ruler) -> Figure:
    return Figure("force-polygon", "Force polygon", partial(_draw, figures), rays.extent(figures.strings), ruler)


def _draw(figures: WallFigures, pen: Pen) -> None:
    strings, pole = figures.strings, figures.drawn.pressure.pole
    tips, base = rays.corners(strings), figures.drawn.joints[-1]
    for joint in figures.drawn.joints:
        last, tip = joint is base, tips[joint.index]
        if pen.mm(pole, tip) > 0.01:
            pen.line([pole, tip], Style(BLUE, 0.5) if last else PRESSURE.ray, "ray", pair=strings.pair(joint.index))
            way = (-math.copysign(1, tips[-1][0] or 1), -0.3)
            pen.label(
                strings.name(joint.index),
                tip,
                way,
                PRESSURE.font,
                elsewhere=[between(pole, tip, 0.93)],
                optional=True,
                gap=1.3,
                role="ray-number",
            )
    rays.draw_load_line(pen, replace(strings, segments={}), [each.name for each in figures.drawn.acting])
    rays.draw_pole(pen, strings)
    pen.label("O", pole, UP, Font(3.0, bold=True), gap=1.6, role="pole")
    if pen.mm(pole, (tips[-1][0], 0)) > 1:
        pen.dimension(pole, tips[-1], f"H = {amount(abs(base.H.value), figures.units.force)}", "below")
    pen.dimension(
        pole, tips[-1], f"V = {amount(base.V.value, figures.units.force)}", "right" if tips[-1][0] <= 0 else "left"
    )
