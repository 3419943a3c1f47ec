"""The force polygon of a cable, whose rays are its tensions."""

from graphstat.notation import amount, number
from graphstat.plates import rays
from graphstat.plates.plane import between
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import RED, Font
from graphstat.structures.cable.plates.setting import CableSetting


def draw_polygon(setting: CableSetting, pen: Pen) -> None:
    strings = setting.strings
    rays.draw_rays(pen, strings, "O", bold=(0, strings.last))
    rays.draw_load_line(pen, strings, setting.drawn.names)
    rays.draw_pole(pen, strings)
    _dimension(setting, pen)
    _letter_end_ray(setting, pen, "A", 0, side=1)
    _letter_end_ray(setting, pen, "B", strings.last, side=-1)


def _dimension(setting: CableSetting, pen: Pen) -> None:
    """H is the distance of the pole from the load line. Under inclined loads it differs from end to end."""
    funicular = setting.drawn.hung.funicular
    pulls = setting.drawn.pulls
    unit = setting.units.force
    first, *_, last = funicular.polygon.vertices
    at_a = amount(pulls.thrust.value, unit)
    if setting.vertical:
        pen.dimension(last, funicular.pole, f"H = {at_a}", "below", shows=funicular.pole)
        rays.dimension_total(pen, setting.strings, unit)
    else:
        at_b = amount(funicular.pole.x - last.x, unit)
        pen.dimension(last, funicular.pole, f"H at B = {at_b}", "below", shows=funicular.pole)
        pen.dimension(first, funicular.pole, f"H at A = {at_a}", "above", shows=funicular.pole)


def _letter_end_ray(setting: CableSetting, pen: Pen, end: str, index: int, *, side: int) -> None:
    funicular = setting.drawn.hung.funicular
    string = funicular.strings[index]
    tension = setting.drawn.pulls.tensions[index]
    middle, *others = (between(funicular.pole, string.tip, share) for share in (0.45, 0.3, 0.6, 0.75))
    outside = side * string.ray.dy, -side * string.ray.dx
    text = f"at {end}: {number(tension.value)}"
    pen.label(text, middle, outside, Font(2.3, RED), elsewhere=others, optional=True, shows=tension)
