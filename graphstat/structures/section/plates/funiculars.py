"""The funiculars that stand beside a section, and their force polygons."""

from dataclasses import replace

from graphstat.claims import given
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Point
from graphstat.plates import rays
from graphstat.plates.inks import Ink
from graphstat.plates.plane import at_y, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.strings import Strings
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import LIGHTS, OCHRE, THIN, Style
from graphstat.structures.section.model import CrossSection

_ACTION = Style(LIGHTS[OCHRE], THIN, (1.2, 0.8), faint=True)
_MOST_LINES_OF_ACTION = 40


def section_strings(section: CrossSection, polygon: WeightPolygon, tag: str, prime: str = "") -> Strings:
    """As much of a funicular as lies within the section's depth, and near it."""
    funicular = polygon.funicular
    start = polygon.direction.start
    depth = section.depth
    window = Box(start.x - 0.6 * depth, section.bottom, start.x + 3 * depth, section.top).grown(1e-9 * depth)
    lowest = max(funicular.vertices[-1].y - 0.12 * depth, section.bottom)
    end = at_y(funicular.line(-1), lowest)
    ink = Ink(tag, OCHRE, loads=OCHRE, weight=0.5, prime=prime)
    return replace(Strings.of(funicular, ink, start, end, window=window), most_numbers=12)


def draw_funicular(pen: Pen, strings: Strings, left: float, meeting: Point | None = None) -> None:
    """Its lines of action begin at x = `left`, and its end strings go on to their `meeting`."""
    if strings.last <= _MOST_LINES_OF_ACTION:
        for k, force in enumerate(strings.funicular.polygon.forces):
            _, y = force.point
            pen.line([(left, y), (_reach(strings, k), y)], _ACTION, "line-of-action", shows=force.line_of_action)
    strings.draw(pen, side=1.0)
    if meeting is not None and strings.window and inside(strings.window, meeting):
        with pen.showing(meeting):
            strings.prolong(pen, 0, meeting, "resultant")
            strings.prolong(pen, strings.last, meeting, "resultant")
            pen.dot(meeting, "resultant", 0.75, strings.ink.vertex)


def _reach(strings: Strings, index: int) -> float:
    """The x of the vertex on a line of action or, if that lies outside the figure, of the strings' nearest point."""
    shown = Box.of(strings.points)
    vertex = strings.funicular.strings[index].end
    return shown.right if vertex is None else min(max(vertex.x, shown.left), shown.right)


def polygon_ruler(rulers: Rulers, power: str) -> Ruler:
    """For areas or their moments, which are lengths to this `power`."""
    return rulers.value(f"{rulers.units.length}{power}", (55, 40), most=2.0)


def polygon_figure(strings: Strings, title: str, pole_name: str, ruler: Ruler) -> Figure:
    pole = strings.funicular.pole

    def draw(pen: Pen) -> None:
        rays.draw_rays(pen, strings, pole_name)
        rays.draw_load_line(pen, strings)
        rays.draw_pole(pen, strings)
        right_end = max(rays.corners(strings))
        pen.dimension(right_end, pole, given(pole.y), "right", shows=pole)

    return Figure(f"{strings.ink.tag}-polygon", title, draw, rays.extent(strings), ruler, notes=strings.remarks)
