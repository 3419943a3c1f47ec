"""The figures of a section's properties: the section with its kern and two funiculars, and their polygons."""

from dataclasses import replace

from graphstat.claims import result, term
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, Pen
from graphstat.sheet.style import BLUE, CENTRE_LINE, LETTER, MEDIUM, TINTS, Style
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.construction.areas import Areas
from graphstat.structures.section.plates.funiculars import (
    draw_funicular,
    polygon_figure,
    polygon_ruler,
    section_strings,
)
from graphstat.structures.section.plates.given import dimension_section, draw_bars, draw_concrete

KERN = Style(BLUE, MEDIUM, fill=TINTS[BLUE])  # a thrust within it gives compression only


def properties_row(drawing: SectionDrawing, ruler: Ruler, rulers: Rulers) -> Row:
    section = drawing.section
    areas = drawing.areas
    length = rulers.units.length
    first = section_strings(section, areas.first, "areas")
    second = section_strings(section, areas.second, "moments", prime="′")

    def draw(pen: Pen) -> None:
        draw_concrete(pen, section)
        pen.shape(drawing.kern.corners, KERN, "kern")
        draw_bars(pen, section)
        draw_funicular(pen, first, left=section.left, meeting=areas.meeting)
        start_of_first, _ = first.points[0]
        draw_funicular(pen, second, left=start_of_first)

        on_axis = (section.left, areas.meeting.y)
        pen.line([pen.step(on_axis, LEFT, 4), areas.meeting], CENTRE_LINE, "centroidal-axis", shows=areas.axis)
        pen.dot(drawing.kern.centroid, "centroid", 0.7)
        pen.label("G", drawing.kern.centroid, (1, 1), replace(LETTER, size=2.6), gap=1.2)

        intercept = f"ξ = {result(areas.cut.length, length)}"
        pen.dimension(second.points[0], second.points[-1], intercept, "below", shows=areas.cut.length)
        depth_of_axis = result(section.top - areas.meeting.y)
        pen.dimension((section.left, section.top), on_axis, depth_of_axis, "left", shows=areas.axis)
        dimension_section(pen, section, length)

    if section.bars:
        title = "Transformed section, kern and the two funiculars"
    else:
        title = "Section, kern and the two funiculars"
    extent = Box.of([*Box(*section.bounds).corners, *first.points, *second.points])
    figure = Figure("section", title, draw, extent, ruler, notes=[_working(areas, length)])
    polygons = [
        polygon_figure(first, "Areas", "O₁", polygon_ruler(rulers, "²")),
        polygon_figure(second, "Their moments", "O₂", polygon_ruler(rulers, "³")),
    ]
    return [[figure], polygons]


def _working(areas: Areas, length: str) -> str:
    area = result(areas.area, f"{length}²")
    product = term(areas.cut.length) * term(areas.second.pole_distance)
    return f"A = {area}. I = ξ × pole distance = {product.equals(areas.inertia, f'{length}⁴')}."
