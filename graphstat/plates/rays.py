"""A force polygon with its pole and rays, numbered like the strings."""

from collections.abc import Sequence

import shapely

from graphstat.notation import amount
from graphstat.plates.plane import between
from graphstat.plates.strings import Strings
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.style import HEAVY, LETTER, LIGHTS, LONG, MEDIUM, RED, THIN, Font, Style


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
    ink, pole, tips = strings.ink, strings.funicular.pole, corners(strings)
    for k in strings.drawn:
        style = Style(LIGHTS[RED], THIN, LONG) if k in strings.pulled else ink.ray
        if k in bold:
            style = Style(RED if k in strings.pulled else ink.colour, MEDIUM, style.dash)
        if strings.funicular.strings[k].line is not None:
            pen.line([pole, tips[k]], style, "ray", pair=strings.pair(k) if pen.mm(pole, tips[k]) > 0.5 else None)
    middle = Box.of(tips).middle
    pen.label(pole_name, pole, (pole.x - middle[0], pole.y - middle[1]), LETTER, gap=1.6, role="pole")
    outward = _outward(strings)
    for k in strings.numbered:
        text, font, (x, y) = strings.name(k), strings.font(k), tips[k]
        if outward and not along:
            pen.label(text, tips[k], outward, font, gap=1.5, optional=True, swing=0, role="ray-number")
        elif strings.funicular.strings[k].line is not None:
            first, *others = (between(pole, tips[k], share) for share in (0.6, 0.75, 0.45, 0.88))
            way = (pole.y - y, x - pole.x) if x >= pole.x else (y - pole.y, pole.x - x)
            pen.label(text, first, way, font, elsewhere=others, gap=0.6, optional=True, role="ray-number")


def draw_pole(pen: Pen, strings: Strings) -> None:
    pen.dot(strings.funicular.pole, "pole", 0.9)


def draw_load_line(pen: Pen, strings: Strings, names: Sequence[str] = ()) -> None:
    tips, outward = corners(strings), _outward(strings)
    style, font = Style(strings.ink.loads, HEAVY), Font(2.2, strings.ink.loads)
    if len(tips) < 2:
        return
    turning = 1.0 if len(tips) < 3 or not shapely.LinearRing([*tips, tips[0]]).is_ccw else -1.0
    few = len(strings.drawn) == len(tips)
    if not few:
        pen.line(tips, style, "load-line")
    for k in range(strings.last if few else 0):
        (x0, y0), (x1, y1) = ends = tips[k], tips[k + 1]
        length = pen.mm(*ends)
        pen.line(ends, style, "load-line")
        if length > 7:
            pen.arrowhead(ends[1], (x1 - x0, y1 - y0), style, 2.6)
        if k < len(names) and length > 2.4:
            way = outward or (turning * (y0 - y1), turning * (x1 - x0))
            gap = 1.6 if not outward or length > 7.5 else 3.4 + 1.4 * len(strings.name(strings.last))
            pen.label(names[k], between(*ends), way, font, gap=gap, optional=True, swing=0 if outward else 180)
    for k in strings.drawn if outward else ():
        symbols.tick(pen, tips[k], outward or (1, 0), Style(style.stroke, 0.22), "load-line")


def dimension_total(pen: Pen, strings: Strings, force: str) -> None:
    """The sum of an upright load line, beyond its numbers on the side away from the pole."""
    tips = corners(strings)
    first, last = tips[0], tips[-1]
    if pen.mm(first, last) > 3:
        outward = 1 if strings.funicular.pole.x <= first[0] else -1
        top, bottom = (pen.step(tip, (outward, 0), 4.2) for tip in (first, last))
        pen.dimension(top, bottom, f"ΣP = {amount(first[1] - last[1], force)}", "right" if outward > 0 else "left")


def _outward(strings: Strings) -> XY | None:
    """Square to a straight load line, away from the pole."""
    if (way := straight(strings)) is None:
        return None
    (ux, uy), pole, first = unit(way), strings.funicular.pole, strings.funicular.polygon.vertices[0]
    return (-uy, ux) if (first.x - pole.x) * -uy + (first.y - pole.y) * ux >= 0 else (uy, -ux)
