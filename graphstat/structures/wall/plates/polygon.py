"""The force polygon of a wall, with its pole at the start."""

import math
from dataclasses import replace
from functools import partial
from itertools import pairwise

from graphstat.claims import result
from graphstat.plates import rays
from graphstat.plates.inks import PRESSURE
from graphstat.sheet.dimensions import Side
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import BLUE, PROJECTION, Font, Style
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.plates.outline import WallFigures

_LAST_RAY = Style(BLUE, 0.5)
_RAY_APART = Style(BLUE, 0.3)
_SLENDER = 0.05  # in a polygon narrower than this, for its height, the rays hide one another
_APART = 9.0  # mm, between rays that are drawn side by side
_MOST_APART = 10
_LEAST_NAMED = 7.0  # mm; shorter forces crowd the pole, and the table lists them in their order


def polygon_figure(figures: WallFigures, ruler: Ruler) -> Figure:
    notes = []
    if _is_one_line(figures):
        notes.append("The rays would lie along the load line, so each is drawn beside it.")
    extent = rays.extent(figures.strings)
    return Figure("force-polygon", "Force polygon", partial(_draw, figures), extent, ruler, notes=notes)


def _is_one_line(figures: WallFigures) -> bool:
    extent = rays.extent(figures.strings)
    return extent.width < _SLENDER * extent.height and len(figures.drawn.joints) <= _MOST_APART


def _draw(figures: WallFigures, pen: Pen) -> None:
    drawn = figures.drawn
    for count, joint in enumerate(drawn.joints, start=1):
        if _is_one_line(figures):
            _draw_ray_apart(pen, figures, joint, mm=count * _APART)
        else:
            _draw_ray(pen, figures, joint)
    sides = pairwise(drawn.pressure.polygon.vertices)
    names = [each.name if pen.mm(*side) > _LEAST_NAMED else "" for each, side in zip(drawn.acting, sides, strict=True)]
    rays.draw_load_line(pen, replace(figures.strings, segments={}), names)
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
            (leaning, -0.6),
            PRESSURE.font,
            optional=True,
            gap=1.3,
            role="ray-number",
        )


def _draw_ray_apart(pen: Pen, figures: WallFigures, joint: WallJoint, mm: float) -> None:
    """To the left of its true place."""
    pressure = figures.drawn.pressure
    string = pressure.strings[joint.index]
    tail = pen.step(pressure.pole, LEFT, mm)
    tip = pen.step(string.tip, LEFT, mm)
    if pen.mm(tail, tip) <= 0.01:
        return
    style = _LAST_RAY if joint is figures.drawn.base else _RAY_APART
    with pen.showing(string.ray):
        pen.line([pressure.pole, tail], PROJECTION, "projection")
        pen.line([string.tip, tip], PROJECTION, "projection")
        pen.arrow(tail, tip, style, "ray", pair=figures.strings.pair(joint.index))
        pen.label(figures.strings.name(joint.index), tip, DOWN, PRESSURE.font, gap=1.3, role="ray-number")


def _dimension_sums(pen: Pen, figures: WallFigures) -> None:
    """The horizontal and vertical parts of the last ray."""
    base = figures.drawn.base
    pole = figures.drawn.pressure.pole
    end = figures.drawn.pressure.polygon.vertices[-1]
    unit = figures.units.force
    if pen.mm(pole, (end.x, pole.y)) > 1 and not _is_one_line(figures):
        way = figures.wall.edge_names[base.H.value > 0]
        text = f"ΣF{figures.wall.axis} = {result(base.H, unit, signed=False)} {way}"
        pen.dimension(pole, end, text, "below", shows=base.H)
    way = "down" if base.V.value >= 0 else "up"
    side: Side = "right" if end.x <= 0 or _is_one_line(figures) else "left"
    pen.dimension(pole, end, f"ΣFy = {result(base.V, unit, signed=False)} {way}", side, shows=base.V)
