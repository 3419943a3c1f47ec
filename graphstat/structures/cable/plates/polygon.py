"""The force polygon of a cable, whose rays are its tensions."""

from graphstat.claims import given, result
from graphstat.geometry import Line
from graphstat.plates import rays
from graphstat.plates.inks import LOCUS
from graphstat.plates.plane import between
from graphstat.plates.trial import chord_pair
from graphstat.sheet.pen import LEFT, UP, Pen
from graphstat.sheet.style import RED, SMALL, Font
from graphstat.structures.cable.plates.setting import CableSetting


def draw_polygon(setting: CableSetting, pen: Pen) -> None:
    strings = setting.strings
    rays.draw_rays(pen, strings, "O", bold=(0, strings.last))
    rays.draw_load_line(pen, strings, setting.drawn.names)
    if locus := setting.drawn.hung.locus:
        _draw_locus(setting, pen, locus)
    rays.draw_pole(pen, strings)
    _dimension(setting, pen)
    _letter_end_ray(setting, pen, "A", 0, side=1)
    _letter_end_ray(setting, pen, "B", strings.last, side=-1)


def _draw_locus(setting: CableSetting, pen: Pen, locus: Line) -> None:
    """From the point that divides a single load, parallel to the chord."""
    ends = locus.start, setting.drawn.hung.funicular.pole
    with pen.showing(locus):
        pen.line(ends, LOCUS, "locus", pair=chord_pair(0))
        pen.dot(locus.start, "division-point", 0.7)
        pen.label("∥ AB", between(*ends, 0.4), UP, SMALL, optional=True)


def _dimension(setting: CableSetting, pen: Pen) -> None:
    """H is the distance of the pole from the load line. Under inclined loads the pull at B is another."""
    funicular = setting.drawn.hung.funicular
    pulls = setting.drawn.pulls
    unit = setting.units.force
    first, *_, last = funicular.polygon.vertices
    at_a = result(pulls.thrust, unit)
    if setting.vertical:
        pen.dimension(last, funicular.pole, f"H = {at_a}", "below", shows=funicular.pole)
        if len(setting.drawn.pieces) > 1:
            rays.dimension_total(pen, setting.strings, unit)
        else:
            load = given(abs(setting.drawn.pieces[0].load.fy), unit)
            pen.dimension(pen.step(first, LEFT, 7.5), pen.step(last, LEFT, 7.5), load, "left", shows=last)
    else:
        at_b = result(pulls.pull_at_b, unit)
        pen.dimension(last, funicular.pole, f"at B: {at_b}", "below", shows=funicular.pole)
        pen.dimension(first, funicular.pole, f"at A: H = {at_a}", "above", shows=funicular.pole)


def _letter_end_ray(setting: CableSetting, pen: Pen, end: str, index: int, *, side: int) -> None:
    funicular = setting.drawn.hung.funicular
    string = funicular.strings[index]
    tension = setting.drawn.pulls.tensions[index]
    middle, *others = (between(funicular.pole, string.tip, share) for share in (0.45, 0.3, 0.6, 0.75))
    dx, dy = pen.way(string.ray.dx, string.ray.dy)
    outside = side * dy, -side * dx
    text = f"T at {end}: {result(tension)}"
    pen.label(text, middle, outside, Font(2.3, RED), elsewhere=others, optional=True, shows=tension)
