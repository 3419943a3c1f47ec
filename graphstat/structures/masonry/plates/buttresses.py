"""The sheet of a buttress: the arch's least thrust carried down to the ground, as for a wall."""

import math
from functools import partial

from graphstat.model.problem import Units
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import PRESSURE
from graphstat.plates.plane import clipped, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import draw_ground, draw_shape
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.style import BORDER, LETTER, SOFT, THIN, Style
from graphstat.sheet.tables import Table
from graphstat.structures.masonry.analysis.drawing import Buttress, MasonryDrawing
from graphstat.structures.masonry.plates.lines import LineFigures
from graphstat.structures.masonry.plates.ring import STONE, Elevation, draw_stones
from graphstat.structures.wall import KEY, WallFigures, force_table, joint_table, polygon_figure


def buttress_drafts(drawing: MasonryDrawing, units: Units) -> list[Draft]:
    """Two buttresses that bear alike share a sheet."""
    if not drawing.buttresses:
        return []
    a, b = (
        [abs(each.value) for each in (j.V, j.H, j.M)] for j in (each.drawn.joints[-1] for each in drawing.buttresses)
    )
    alike = all(math.isclose(x, y, rel_tol=1e-6) for x, y in zip(a, b, strict=True))
    return [_draft(drawing, each, units, alike=alike) for each in drawing.buttresses[: 2 - alike]]


def _draft(drawing: MasonryDrawing, buttress: Buttress, units: Units, *, alike: bool) -> Draft:
    view, rulers, wall, drawn = Elevation(drawing.arch, units), Rulers(units), buttress.wall, buttress.drawn
    walls = [WallFigures(each.wall, each.drawn, 0.0, units) for each in drawing.buttresses]
    figures, extent = walls[buttress.name == "B"], Box.around([view.extent, *(each.extent for each in walls)])
    tall = extent.height > 0.7 * extent.width
    notes = ["A buttress that yields brings the arch to its least thrust, and no lower."]
    whole = Figure(
        "arch-on-buttresses",
        "Least thrust carried to the ground",
        partial(_draw_whole, drawing, view, walls),
        extent,
        rulers.length((170, 220) if tall else (270, 115)),
        notes=notes,
    )
    detail = Figure(
        "buttress",
        f"Buttress {buttress.name}",
        figures.draw,
        figures.extent,
        rulers.length((60, 110) if tall else (120, 85), 1.5),
        rulers.value(units.pressure, (1, 14), 1.0),
        ["The ordinates are the pressure on the ground."],
        figures.peak,
    )
    forces = rulers.force((50, 55) if tall else (80, 90), 1.2)
    polygon = polygon_figure(figures, forces)
    rows: list[Row] = [[[whole], [detail, polygon]]] if tall else [[[whole]], [[detail], [polygon]]]
    tables = [
        Table("verdict", "Verdict", notes=[*buttress.verdict, *["Buttress B is the same."] * alike]),
        joint_table(drawn, wall.size, units),
        force_table(drawn, wall.size, units),
        method(drawn.steps),
    ]
    subject = "The buttresses" if alike else f"Buttress {buttress.name}"
    return Draft(Plate(subject, rows, tables, KEY), [f"masonry.buttresses.{buttress.name}"])


def _draw_whole(drawing: MasonryDrawing, view: Elevation, walls: list[WallFigures], pen: Pen) -> None:
    line = LineFigures(drawing.thrusts["least"], view.window, view.units)
    view.draw_fill(pen, drawing.arch.ring)
    for each in walls:
        draw_shape(pen, each.wall.body, STONE, "body")
        for joint in each.drawn.joints:
            pen.line([(joint.left, joint.level), (joint.right, joint.level)], Style(SOFT, THIN), "body")
    draw_stones(pen, drawing.arch.ring)
    view.draw_loads(pen, drawing.dead, live=False)
    line.draw(pen, strings=False)
    for each, name in zip(walls, "AB", strict=True):
        base, load = each.drawn.joints[-1], each.drawn.loads[0]
        draw_ground(pen, [(base.left - 6 * pen.sx, base.level), (base.right + 6 * pen.sx, base.level)], BORDER)
        for part in clipped([(load.x, load.y), *each.centres], each.window) if each.centres else ():
            pen.line(part, PRESSURE.string, "line-of-pressure")
        for point in (point for point in each.centres if inside(each.window, point)):
            pen.dot(point, "centre-of-pressure", 0.65, PRESSURE.vertex)
        pen.label(name, ((base.left + base.right) / 2, base.level), DOWN, LETTER, gap=3.5)
    line.draw_touches(pen)
