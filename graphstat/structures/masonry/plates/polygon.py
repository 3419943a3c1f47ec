"""The force polygon that a line of pressure was drawn from."""

from collections.abc import Sequence
from functools import partial

from graphstat.claims import result
from graphstat.notation import legible
from graphstat.plates import rays
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import MEDIUM, Font, Style
from graphstat.structures.masonry.analysis.lines import thrust_name
from graphstat.structures.masonry.plates.hinges import few
from graphstat.structures.masonry.plates.lines import RingLineMarks


def force_polygon_figure(name: str, marks: RingLineMarks, ruler: Ruler, notes: Sequence[str] = ()) -> Figure:
    """The polygon of one line, by itself."""
    strings = marks.strings
    draw = partial(draw_polygon, marks=marks)
    return Figure(name, "Force polygon", draw, rays.extent(strings), ruler, notes=[*notes, *strings.remarks])


def draw_polygon(
    pen: Pen,
    marks: RingLineMarks,
    *,
    subscript: str = "",
    load_line: bool = True,
    above: bool = True,
) -> None:
    """The rays, the pole O and the thrust H, both with any `subscript`.

    Of two poles on one load line, only one draws the `load_line`, and one is lettered `above`.
    """
    pole = marks.line.pressure.funicular.pole
    _draw_rays(pen, marks)
    if load_line:
        rays.draw_load_line(pen, marks.strings)
        _number_rays(pen, marks)
    rays.draw_pole(pen, marks.strings)
    towards = (-1.0, 0.5 if above else -0.5)
    pen.label(f"O{subscript}", pole, towards, Font(3.0, bold=True), gap=1.6, role="pole", shows=pole)

    line = marks.line
    unit = marks.units.force
    tips = rays.corners(marks.strings)
    top, bottom = tips[0], tips[-1]
    at_b = line.thrust_at_b
    with pen.showing(line.pressure.H):
        if legible(line.pressure.H.value, beside=line.force):
            end = bottom if at_b is None and not above else top
            text = f"{thrust_name(line)}{subscript} = {result(line.pressure.H, unit)}"
            pen.dimension(pole, end, text, "above" if above or at_b is not None else "below")
        if at_b is not None and pen.mm(pole, (bottom[0], pole.y)) > 1:
            pen.dimension(pole, bottom, f"Bx{subscript} = {result(-at_b, unit)}", "below")


def _draw_rays(pen: Pen, marks: RingLineMarks) -> None:
    """Those of the hinges are heavy or, if there are none, the two reactions."""
    strings = marks.strings
    pressure = marks.line.pressure
    pole = pressure.funicular.pole
    tips = rays.corners(strings)
    heavy = [pressure.loads.strings[each.joint] for each in few(marks.line.touches)] or [0, strings.last]
    for k in strings.drawn:
        if pen.mm(pole, tips[k]) > 0.5:
            style = Style(marks.ink.colour, MEDIUM, marks.ink.dash) if k in heavy else marks.ink.ray
            pen.line([pole, tips[k]], style, "ray", pair=strings.pair(k), shows=pressure.funicular.strings[k].ray)


def _number_rays(pen: Pen, marks: RingLineMarks) -> None:
    """At their tips, on the side of the load line away from the pole."""
    strings = marks.strings
    funicular = strings.funicular
    pole = funicular.pole
    tips = rays.corners(strings)
    (x0, y0), (x1, y1) = tips[0], tips[-1]
    dx, dy = y0 - y1, x1 - x0  # square to the load line
    towards_pole = (pole.x - x0) * dx + (pole.y - y0) * dy > 0
    away = (-dx, -dy) if towards_pole else (dx, dy)
    for k in strings.numbered:
        name = strings.name(k)
        with pen.showing(funicular.strings[k].ray):
            pen.label(name, tips[k], away, marks.ink.font, gap=1.6, optional=True, swing=0, role="ray-number")
