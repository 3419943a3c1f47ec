"""The sheet of the limits under dead load: thrust, thickness, and the area of stability."""

from collections.abc import Collection
from dataclasses import replace

from graphstat.model.problem import Units
from graphstat.notation import lowered
from graphstat.plates import rays
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.rulers import Rulers
from graphstat.plates.ways import with_side_figures_under
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BLUE, HEAVY, Style
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing, ThinnestRing
from graphstat.structures.masonry.analysis.limits import TOPIC
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.plates.area import AREA_KEY, area_figure
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.hinges import SLIP, few
from graphstat.structures.masonry.plates.lines import CRUSHED, FUNICULAR, RingLineMarks, crushed_hinges
from graphstat.structures.masonry.plates.mechanism import DisplacedRing
from graphstat.structures.masonry.plates.polygon import draw_polygon, force_polygon_figure
from graphstat.structures.masonry.plates.ring import GHOST
from graphstat.structures.masonry.plates.tables import hinge_table
from graphstat.structures.masonry.plates.thinnest import thickness_figure

_INKS = {
    "least": replace(FUNICULAR, tag="least"),
    "greatest": replace(FUNICULAR, tag="greatest", dash=(2.4, 1.0)),
}


def limit_drafts(drawing: MasonryDrawing, units: Units) -> list[Draft]:
    """One sheet, or none if the ring has neither a limiting thrust nor a least thickness."""
    view = RingElevation(drawing.arch, units)
    rulers = Rulers(units)
    lengths = rulers.length((185, 110))
    rows: list[Row] = []
    if drawing.thrusts:
        lines = {
            extreme: RingLineMarks(line, view.window, units, _INKS[extreme])
            for extreme, line in drawing.thrusts.items()
        }
        rows.append([[_thrust_figure(drawing, view, lines, lengths)], [_poles_figure(lines, rulers)]])
    if drawing.thinnest:
        rows += _thickness_rows(drawing, drawing.thinnest, view, lengths, rulers)
    elif drawing.areas:
        rows.append([[area_figure(drawing, units, width=150)]])
    if not rows:
        return []

    hinged = {f"{extreme} thrust": line for extreme, line in drawing.thrusts.items()}
    if drawing.thinnest:
        hinged["least thickness"] = drawing.thinnest.line
    verdict = Table("verdict", "Verdict", notes=drawing.verdict_on_limits)
    tables = [verdict, hinge_table(hinged, drawing.arch, units, _spare_hinges(drawing)), method(_steps(drawing))]
    subject = "Limits of thrust and thickness" if drawing.thrusts else "The thickness that would stand"
    for_a_wide_ring = [with_side_figures_under(rows, after=1)]
    plate = Plate(subject, rows, tables, _key(drawing, hinged.values()), other_ways=[for_a_wide_ring])
    return [Draft(plate, [TOPIC])]


def _steps(drawing: MasonryDrawing) -> list[str]:
    """How each line is chosen. The first sheet has shown how such a line is drawn."""
    steps = [line.pressure.steps[0] for line in drawing.thrusts.values()]
    if drawing.thinnest:
        steps += [drawing.thinnest.weighed.steps[0], drawing.thinnest.line.pressure.steps[0]]
    return [*steps, "Find each pole, and draw its line of pressure, as on the first sheet."]


def _spare_hinges(drawing: MasonryDrawing) -> str:
    """Why a line has more hinges than it needs, if any has."""
    spare = any(len(few(line.touches)) > 3 for line in drawing.thrusts.values())
    if drawing.thinnest and len(few(drawing.thinnest.line.touches)) > 4:
        spare = True
    if not spare:
        return ""
    return (
        "Three hinges fix a thrust, and four make a mechanism. "
        "A line can reach its limit at more joints at once, as it does by symmetry."
    )


def _key(drawing: MasonryDrawing, lines: Collection[MeasuredLine]) -> list[KeyEntry]:
    key: list[KeyEntry] = [(f"{each} thrust", Style(BLUE, HEAVY, _INKS[each].dash)) for each in drawing.thrusts]
    key += AREA_KEY[: len(drawing.areas)]
    if drawing.thinnest:
        if not drawing.thrusts:
            key.append(("line of pressure", Style(BLUE, HEAVY)))
        key.append(("ring as built", GHOST))
    if any(not each.hinged for line in lines for each in line.touches):
        key.append(("joint that slides", SLIP))
    if any(map(crushed_hinges, lines)):
        key.append(("crushed block", CRUSHED))
    return key


def _thickness_rows(
    drawing: MasonryDrawing,
    thinnest: ThinnestRing,
    view: RingElevation,
    lengths: Ruler,
    rulers: Rulers,
) -> list[Row]:
    """The thinnest ring, beside the area or its own polygon; for a ring that falls, its mechanism."""
    marks = RingLineMarks(thinnest.line, view.window, view.units)
    if drawing.areas:
        beside = area_figure(drawing, view.units, width=56)
    else:
        beside = force_polygon_figure("thinnest-polygon", marks, rulers.force((60, 110), 1.3))
    rows: list[Row] = [[[thickness_figure(drawing, thinnest, view, marks, lengths)], [beside]]]
    if not drawing.thrusts:
        displaced = DisplacedRing(thinnest.line.ring, thinnest.mechanism)
        rows.append([[displaced.figure(displaced.draw, lengths, "How a ring any thinner begins to fall.")]])
    return rows


def _thrust_figure(
    drawing: MasonryDrawing,
    view: RingElevation,
    lines: dict[str, RingLineMarks],
    lengths: Ruler,
) -> Figure:
    def draw(pen: Pen) -> None:
        view.draw_given(pen, drawing.dead)
        for each in lines.values():
            each.draw(pen)
        for each in lines.values():
            each.draw_touches(pen)

    if len(lines) > 1:
        title = "Lines of least and greatest thrust"
    else:
        [extreme] = lines
        title = f"Line of {extreme} thrust"
    extent = Box.around(each.extent(view.extent) for each in lines.values())
    notes = ["The ring comes to its least thrust if the abutments spread, and to its greatest if they close in."]
    return Figure("limiting-lines", title, draw, extent, lengths, notes=notes)


def _poles_figure(lines: dict[str, RingLineMarks], rulers: Rulers) -> Figure:
    def draw(pen: Pen) -> None:
        for k, marks in enumerate(lines.values(), start=1):
            subscript = lowered(k) if len(lines) > 1 else ""
            draw_polygon(pen, marks, subscript=subscript, load_line=k == len(lines), above=k == 1)

    if len(lines) > 1:
        poles = "O₁ gives the least thrust and O₂ gives the greatest thrust."
    else:
        [extreme] = lines
        poles = f"O gives the {extreme} thrust."
    first_line = next(iter(lines.values()))
    notes = [f"{poles} The heavy rays pass the hinges.", *first_line.strings.remarks]
    extent = Box.around(rays.extent(each.strings) for each in lines.values())
    return Figure("limiting-poles", "Force polygon", draw, extent, rulers.force((62, 100), 1.6), notes=notes)
