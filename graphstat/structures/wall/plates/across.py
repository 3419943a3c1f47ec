"""The sheet of a pier under its loads across the bridge, with the corners of its base in plan."""

from functools import partial

from graphstat.claims import result
from graphstat.model.problem import Problem, Units
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import MIDDLE_THIRD, PRESSURE
from graphstat.plates.plane import between
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE
from graphstat.sheet.drafting import centre_line
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen
from graphstat.sheet.shows import latest
from graphstat.sheet.style import BLUE, DASHED, INK, MEDIUM, REMARK, SMALL, TINTS, WHITE, Font, Style
from graphstat.sheet.tables import Table
from graphstat.structures.wall.analysis.across import DrawnAcross
from graphstat.structures.wall.construction.corners import CornerPressures, LiftedBase
from graphstat.structures.wall.plates.outline import KEY, WallFigures
from graphstat.structures.wall.plates.polygon import polygon_figure
from graphstat.structures.wall.plates.tables import force_table, joint_table

_BEARING = Style(None, 0.0, fill=TINTS[BLUE])
_KERN = Style(INK, MIDDLE_THIRD.width, MIDDLE_THIRD.dash)
_NEUTRAL_AXIS = Style(BLUE, MEDIUM, DASHED)
_VALUE = Font(2.5, BLUE, bold=True)


def across_draft(problem: Problem, across: DrawnAcross) -> Draft:
    units = problem.units
    rulers = Rulers(units)
    drawn = across.drawn
    figures = WallFigures(across.wall, drawn, units)
    lengths = rulers.length((150, 130), named=problem.sheet.scale)
    main = Figure(
        "wall-across",
        "Line of pressure across the bridge",
        figures.draw,
        figures.extent,
        lengths,
        ordinates=rulers.value(units.pressure, (1, 20), most=1.0),
        notes=["Upstream is on the left. The ordinates are the pressure from this direction alone."],
        peak=figures.peak,
        plots=figures.plots,
    )
    polygon = polygon_figure(figures, rulers.force((60, 170), most=1.6))
    rows: list[Row] = [[[main], [polygon]]]
    key = KEY
    if across.corners:
        rows.append([[_corners_figure(across.corners, lengths, units)]])
        key = [*KEY, ("kern", _KERN)]
    tables = [
        Table("verdict", "Verdict", notes=across.verdicts),
        joint_table(across.wall, drawn, units),
        force_table(across.wall, drawn, units),
        method(across.steps),
    ]
    title = drawn.case.title or f"Stability, {drawn.case.words}"
    return Draft(Plate(f"{title}: across the bridge", rows, tables, key), [f"wall.across.cases.{drawn.case.name}"])


def _corners_figure(corners: CornerPressures, ruler: Ruler, units: Units) -> Figure:
    note = f"Both directions together, in {units.pressure}. The top edge is the right one of the other elevation."
    draw = partial(_draw_corners, corners, units)
    extent = Box.of(corners.plan.corners)
    return Figure("corner-pressures", "Pressure under the corners of the base", draw, extent, ruler, notes=[note])


def _draw_corners(corners: CornerPressures, units: Units, pen: Pen) -> None:
    plan = corners.plan
    box = Box.of(plan.corners)
    middle_z, middle_x = box.middle
    with pen.showing(plan.resultant):
        pen.shape(plan.corners, Style(INK, MEDIUM, fill=WHITE) if corners.lifted else CONCRETE, "base")
    if corners.lifted:
        _draw_lifted(pen, corners.lifted)
    with pen.showing(plan.resultant):
        centre_line(pen, (box.left, middle_x), (box.right, middle_x))
        centre_line(pen, (middle_z, box.top), (middle_z, box.bottom))
        pen.shape(plan.kern, _KERN, "kern")
        pen.label("kern", between(plan.kern[0], plan.kern[1], 0.5), (-1, 1), REMARK, optional=True)
        pen.dot(plan.resultant, "centre-of-pressure", 0.8, PRESSURE.vertex)
        size = box.width + box.height
        ez, ex = (result(e, units.length, beside=size, figures=3) for e in plan.eccentricities)
        pen.call_out(
            f"resultant: z = {ez},", plan.resultant, (1, 1), SMALL, second=f"x = {ex} from the middle", reach=8
        )
    greatest = max(pressure.value for pressure in corners.pressures)
    for corner, pressure in zip(plan.corners, corners.pressures, strict=True):
        with pen.showing(latest(*corners.pressures)):
            pen.dot(corner, "corner", 0.6, PRESSURE.vertex)
            outward = LEFT if corner.x < middle_z else RIGHT
            pen.label(result(pressure, beside=greatest), corner, outward, _VALUE, gap=1.6, role="value")


def _draw_lifted(pen: Pen, lifted: LiftedBase) -> None:
    with pen.showing(lifted.centroid):
        pen.shape(lifted.bearing, _BEARING, "base-pressure")
        if len(lifted.neutral_axis) == 2:
            start, end = lifted.neutral_axis
            pen.line([start, end], _NEUTRAL_AXIS, "neutral-axis")
            pen.label("neutral axis", between(start, end, 0.5), UP, Font(2.2, BLUE))
