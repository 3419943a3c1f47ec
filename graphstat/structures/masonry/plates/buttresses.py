"""The sheet of a buttress: the arch's least thrust carried down to the ground, as for a wall."""

import math
from functools import partial

from graphstat.model.problem import Units
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import PRESSURE
from graphstat.plates.plane import clipped, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import draw_ground
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BORDER, LETTER
from graphstat.sheet.tables import Table
from graphstat.structures.masonry.analysis.drawing import DrawnButtress, MasonryDrawing
from graphstat.structures.masonry.plates.elevation import RingElevation
from graphstat.structures.masonry.plates.lines import RingLineMarks
from graphstat.structures.wall import KEY, WallFigures, force_table, joint_table, polygon_figure


def buttress_drafts(drawing: MasonryDrawing, units: Units) -> list[Draft]:
    """Two buttresses that bear alike share a sheet."""
    if not drawing.buttresses:
        return []
    a, b = drawing.buttresses
    if all(math.isclose(x, y, rel_tol=1e-6) for x, y in zip(_on_base(a), _on_base(b), strict=True)):
        return [_draft(drawing, a, units, for_both=True)]
    return [_draft(drawing, each, units, for_both=False) for each in (a, b)]


def _on_base(buttress: DrawnButtress) -> list[float]:
    """The sizes of the two forces and the moment on its base."""
    base = buttress.drawn.base
    return [abs(each.value) for each in (base.V, base.H, base.M)]


def _draft(drawing: MasonryDrawing, buttress: DrawnButtress, units: Units, *, for_both: bool) -> Draft:
    view = RingElevation(drawing.arch, units)
    rulers = Rulers(units)
    walls = {each.name: WallFigures(each.wall, each.drawn, units) for each in drawing.buttresses}
    figures = walls[buttress.name]
    extent = Box.around([view.extent, *(each.extent for each in walls.values())])
    tall = extent.height > 0.7 * extent.width
    whole = Figure(
        "arch-on-buttresses",
        "Least thrust carried to the ground",
        partial(_draw_whole, drawing, view, walls),
        extent,
        rulers.length((115, 150) if tall else (270, 115)),
        notes=["A buttress that yields brings the arch to its least thrust, and no lower."],
    )
    detail = Figure(
        "buttress",
        f"Buttress {buttress.name}",
        figures.draw,
        figures.extent,
        rulers.length((80, 190) if tall else (120, 85), 1.5),
        ordinates=rulers.value(units.pressure, (1, 14), 1.0),
        notes=["The ordinates are the pressure on the ground."],
        peak=figures.peak,
        plots=figures.plots,
    )
    polygon = polygon_figure(figures, rulers.force((50, 110) if tall else (80, 90), 1.4))
    side_by_side: list[Row] = [[[whole], [detail], [polygon]]]
    stacked_beside: list[Row] = [[[whole], [detail, polygon]]]
    under: list[Row] = [[[whole]], [[detail], [polygon]]]
    rows, *others = (side_by_side, stacked_beside, under) if tall else (under, stacked_beside)

    verdict = list(buttress.verdict)
    if for_both:
        verdict.append("Buttress B is the same.")
    tables = [
        Table("verdict", "Verdict", notes=verdict),
        joint_table(buttress.wall, buttress.drawn, units),
        force_table(buttress.wall, buttress.drawn, units),
        method(buttress.drawn.steps),
    ]
    subject = "The buttresses" if for_both else f"Buttress {buttress.name}"
    plate = Plate(subject, rows, tables, KEY, other_ways=[[other] for other in others])
    return Draft(plate, [f"masonry.buttresses.{buttress.name}"])


def _draw_whole(drawing: MasonryDrawing, view: RingElevation, walls: dict[str, WallFigures], pen: Pen) -> None:
    """The line of least thrust, from the ground at A to the ground at B."""
    least_thrust = RingLineMarks(drawing.thrusts["least"], view.window, view.units)
    view.draw_given(pen, drawing.dead, [each.wall for each in drawing.buttresses])
    least_thrust.draw(pen, strings=False)
    for name, figures in walls.items():
        with pen.showing(GIVEN):
            _draw_foundation(pen, figures, name)
        _draw_down_buttress(pen, figures)
    least_thrust.draw_touches(pen)


def _draw_foundation(pen: Pen, figures: WallFigures, name: str) -> None:
    base = figures.drawn.base
    beyond = 6 * pen.sx
    draw_ground(pen, [(base.left - beyond, base.level), (base.right + beyond, base.level)], BORDER)
    pen.label(name, ((base.left + base.right) / 2, base.level), DOWN, LETTER, gap=3.5)


def _draw_down_buttress(pen: Pen, figures: WallFigures) -> None:
    """From the arch's thrust at the springing, through the centre of pressure on each joint."""
    centres = figures.centres_of_pressure
    if not centres:
        return
    [thrust] = figures.drawn.loads
    corners = [(thrust.x, thrust.y), *figures.centres]
    for part in clipped(corners, figures.window):
        pen.line(part, PRESSURE.string, "line-of-pressure", shows=centres[-1])
    for centre in centres:
        if inside(figures.window, centre):
            pen.dot(centre, "centre-of-pressure", 0.65, PRESSURE.vertex, shows=centre)
