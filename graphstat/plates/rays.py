"""A force polygon with its pole and rays, numbered like the strings."""

from collections.abc import Sequence

import shapely

from graphstat.claims import given
from graphstat.plates.plane import between
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import LEFT, RIGHT, Pen, unit
from graphstat.sheet.style import HEAVY, LETTER, LIGHTS, LONG, MEDIUM, RED, THIN, Font, Style

_ROOM_FOR_A_NUMBER = 3.5  # mm, between the tips of two rays


def corners(strings: Strings) -> list[XY]:
    return [(v.x, v.y) for v in strings.funicular.polygon.vertices[: strings.last + 1]]


def extent(strings: Strings, *more: XY) -> Box:
    return Box.of([*corners(strings), strings.funicular.pole, *more])


def straight(strings: Strings) -> XY | None:
    """The direction of the load line, if the forces are parallel."""
    forces = [f.line_of_action for f in strings.funicular.polygon.forces[: strings.last] if f.size.value]
    if forces and all(force.sine(forces[0]) < 1e-9 for force in forces):
        return forces[0].dx, forces[0].dy
    return None


def draw_rays(pen: Pen, strings: Strings, pole_name: str, bold: Sequence[int] = (), *, along: bool = False) -> None:
    """On a straight load line each number stands at the tip of its ray; otherwise, or if asked, `along` it."""
    pole = strings.funicular.pole
    tips = corners(strings)
    for k in strings.drawn:
        string = strings.funicular.strings[k]
        if string.line is not None:
            pair = strings.pair(k) if pen.mm(pole, tips[k]) > 0.5 else None
            pen.line([pole, tips[k]], _ray_style(strings, k, bold=k in bold), "ray", pair=pair, shows=string.ray)
    x, y = Box.of(tips).middle
    pen.label(pole_name, pole, (pole.x - x, pole.y - y), LETTER, gap=1.6, role="pole", shows=pole)
    outward = None if along else _outward(strings)
    for k in strings.numbered:
        with pen.showing(strings.funicular.strings[k].ray):
            way = outward or _beyond_if_crowded(pen, (pole.x, pole.y), tips, k)
            _number_ray(pen, strings, k, tips[k], way)


def _beyond_if_crowded(pen: Pen, pole: XY, tips: Sequence[XY], index: int) -> XY | None:
    """The ray's own direction, if a neighbour is so close that a number between them might belong to either."""
    tip = tips[index]
    length = pen.mm(pole, tip)
    neighbours = [tips[k] for k in (index - 1, index + 1) if 0 <= k < len(tips) and tips[k] != pole]
    abreast = [between(pole, other, length / pen.mm(pole, other)) for other in neighbours]
    if length and any(pen.mm(tip, point) < _ROOM_FOR_A_NUMBER for point in abreast):
        return pen.way(tip[0] - pole[0], tip[1] - pole[1])
    return None


def _ray_style(strings: Strings, index: int, *, bold: bool) -> Style:
    if index in strings.pulled:
        return Style(RED, MEDIUM, LONG) if bold else Style(LIGHTS[RED], THIN, LONG)
    return Style(strings.ink.colour, MEDIUM) if bold else strings.ink.ray


def _number_ray(pen: Pen, strings: Strings, index: int, tip: XY, outward: XY | None) -> None:
    """Beyond its tip, in the direction `outward`; with none, above the ray."""
    text = strings.name(index)
    font = strings.font(index)
    if outward:
        pen.label(text, tip, outward, font, gap=1.5, optional=True, swing=0, role="ray-number")
    elif strings.funicular.strings[index].line is not None:
        pole = strings.funicular.pole
        x, y = tip
        places = [between(pole, tip, share) for share in (0.6, 0.75, 0.45, 0.88)]
        dx, dy = pen.way(x - pole.x, y - pole.y)
        above = (-dy, dx) if dx >= 0 else (dy, -dx)
        pen.label_line(text, places, above, font, optional=True, role="ray-number")


def draw_pole(pen: Pen, strings: Strings) -> None:
    pole = strings.funicular.pole
    pen.dot(pole, "pole", 0.9, shows=pole)


def draw_load_line(pen: Pen, strings: Strings, names: Sequence[str] = ()) -> None:
    """The forces end to end. Each shows the vertex to which it is laid off."""
    tips = corners(strings)
    if len(tips) < 2:
        return
    vertices = strings.funicular.polygon.vertices
    style = Style(strings.ink.loads, HEAVY)
    outward = _outward(strings)
    drawn = strings.drawn
    if len(drawn) == len(tips):
        _draw_each_force(pen, strings, names, style, outward)
    else:
        pen.line(tips, style, "load-line", shows=vertices[strings.last])
    if outward:
        for k in drawn:
            with pen.showing(vertices[k]):
                symbols.tick(pen, tips[k], outward, Style(style.stroke, 0.22), "load-line")


def _draw_each_force(pen: Pen, strings: Strings, names: Sequence[str], style: Style, outward: XY | None) -> None:
    tips = corners(strings)
    font = Font(2.2, strings.ink.loads)
    anticlockwise = len(tips) > 2 and shapely.LinearRing([*tips, tips[0]]).is_ccw
    outside = -1.0 if anticlockwise else 1.0
    for k, vertex in enumerate(strings.funicular.polygon.vertices[1 : strings.last + 1]):
        (x0, y0), (x1, y1) = ends = tips[k], tips[k + 1]
        length = pen.mm(*ends)
        pen.line(ends, style, "load-line", shows=vertex)
        if length > 7:
            pen.arrowhead(ends[1], pen.way(x1 - x0, y1 - y0), style, 2.6, shows=vertex)
        if k < len(names) and names[k] and length > 2.4:
            way = outward or (outside * (y0 - y1), outside * (x1 - x0))
            # The name of a short force stands beyond the numbers of the rays.
            gap = 3.4 + 1.4 * len(strings.name(strings.last)) if outward and length <= 7.5 else 1.6
            swing = 0 if outward or length <= 7.5 else 180
            others = [between(*ends, share) for share in (0.3, 0.7)] if length > 7.5 else []
            with pen.showing(vertex):
                pen.label(names[k], between(*ends), way, font, elsewhere=others, gap=gap, optional=True, swing=swing)


def dimension_total(pen: Pen, strings: Strings, force: str) -> None:
    """The sum of a vertical load line, beyond its numbers on the side away from the pole."""
    vertices = strings.funicular.polygon.vertices
    first, last = vertices[0], vertices[strings.last]
    if pen.mm(first, last) > 3:
        pole_on_left = strings.funicular.pole.x <= first.x
        top, bottom = (pen.step(tip, RIGHT if pole_on_left else LEFT, 4.2) for tip in (first, last))
        text = f"ΣP = {given(first.y - last.y, force, figures=4)}"
        pen.dimension(top, bottom, text, "right" if pole_on_left else "left", shows=last)


def _outward(strings: Strings) -> XY | None:
    """Square to a straight load line, away from the pole."""
    way = straight(strings)
    if way is None:
        return None
    ux, uy = unit(way)
    pole = strings.funicular.pole
    first = strings.funicular.polygon.vertices[0]
    pole_on_right = (first.x - pole.x) * -uy + (first.y - pole.y) * ux >= 0
    return (-uy, ux) if pole_on_right else (uy, -ux)
