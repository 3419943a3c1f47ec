"""The sheets of a rib's tables: its ordinates with Fairhurst's coefficients, and its thrusts point by point."""

from collections.abc import Iterator, Sequence

import numpy as np

from graphstat.claims import given, result
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import MIDDLE_THIRD
from graphstat.plates.plane import foot, inside
from graphstat.sheet import figures
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.pen import DOWN, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import BLUE, EXTENSION, LIGHTS, REMARK, SMALL, THIN, Style, solid
from graphstat.sheet.tables import Row, Table
from graphstat.structures.rib.analysis.tables import RibOrdinate, RibTables
from graphstat.structures.rib.construction.tables import MeasuredThrust
from graphstat.structures.rib.model.tables import SIDES, TablePoint
from graphstat.structures.rib.plates.fairhurst_tables import axis_table, constants_table
from graphstat.structures.rib.plates.printed_cells import Column, PrintedCells, filled_columns
from graphstat.structures.rib.plates.ring import RibRing
from graphstat.structures.rib.plates.setting import RibSetting

_ARM = Style(LIGHTS[BLUE], THIN, faint=True)
_KEY = [("middle third", MIDDLE_THIRD), ("eccentricity", _ARM)]
_ALIKE = 1e-4  # of their scale: two halves that differ by less are listed once
_ONE_HALF = "The right half is the same."
_BOTH_HALVES = "Left and right are of the crown."
_CASES_ABREAST = 2
_HOW_MEASURED = [
    "T is the whole thrust, the length of a ray. Its string passes at e from the axis, and M is T times e.",
    "A point is cut on the side of its springing, so T includes any load that stands on it.",
]


def plates(setting: RibSetting, tables: RibTables) -> Iterator[Draft]:
    if tables.plan.ordinates or tables.plan.laws:
        yield _ordinates_plate(setting, tables)
    if tables.thrusts:
        yield _pressure_plate(setting, tables)


def _ordinates_plate(setting: RibSetting, tables: RibTables) -> Draft:
    plan = tables.plan
    printed = PrintedCells(setting.printed)
    abreast: list[figures.Cell] = []
    if plan.ordinates:
        abreast.append([_ordinates_table(setting, tables, printed)])
    if plan.laws:
        abreast.append([axis_table(setting, plan.laws, printed)])
    rows: list[figures.Row] = [[[_points_figure(setting, tables, heights=True)]], abreast]
    if plan.laws:
        rows.append([[constants_table(setting, plan.laws, printed)]])
    subject = "Ordinates and coefficients" if plan.laws else "Ordinates of the rib"
    on_the_plate = ("tables.ordinates.", "tables.fairhurst.", *printed.paths)
    return Draft(Plate(subject, rows, printed.errata()), topics=[], shows=on_the_plate)


def _pressure_plate(setting: RibSetting, tables: RibTables) -> Draft:
    printed = PrintedCells(setting.printed)
    cells = [[_pressure_table(setting, tables, name, printed)] for name in tables.thrusts]
    rows: list[figures.Row] = [[[_points_figure(setting, tables, heights=False)]]]
    rows += [cells[first : first + _CASES_ABREAST] for first in range(0, len(cells), _CASES_ABREAST)]
    side = [Table("notes", "Notes", notes=_HOW_MEASURED), *printed.errata()]
    topics = [f"tables.pressure.{name}" for name in tables.thrusts]
    return Draft(Plate("Moments, thrusts and eccentricities", rows, side, _KEY), topics, shows=("tables.pressure.",))


def _points_figure(setting: RibSetting, tables: RibTables, *, heights: bool) -> Figure:
    """The rib with its numbered points and, with `heights`, the ordinate of each above the level of A."""
    ring = setting.ring
    rib = ring.rib

    def draw(pen: Pen) -> None:
        ring.draw_bare(pen, rib.supports, rise=not heights, third=not heights)
        for point, (x, y, _, _) in zip(tables.plan.points, tables.ordinates, strict=True):
            dx, dy = ring.tangent(point.position)
            pen.dot((x, y), "point", 0.7)
            pen.label(point.name, (x, y), (-dy, dx), SMALL, gap=ring.reach(pen, point.position) + 1.2, role="point")
            if heights and y:
                pen.line([(x, 0.0), (x, y)], EXTENSION, "ordinate")
                _letter_height(pen, x, given(rib.origin.y + y, figures=4, zeros=True))
        if not heights:
            _draw_centres_of_pressure(pen, ring, tables)

    notes = ["The points are numbered outwards from the crown."]
    if heights:
        notes.append(f"The y of each stands at the foot of its ordinate, in {setting.units.length}.")
    else:
        notes.append("The small dots show where the line of pressure of each case passes them.")
    ruler = setting.span_ruler((250, 80))
    name = "rib-ordinates" if heights else "rib-points"
    return Figure(name, ring.title, draw, ring.extent, ruler, notes=[*ring.origin_notes, " ".join(notes)], shows=GIVEN)


def _draw_centres_of_pressure(pen: Pen, ring: RibRing, tables: RibTables) -> None:
    """The foot of the perpendicular from each point to its string, in every case, so far as it lies near the ring."""
    near_ring = ring.extent.grown(0.03 * ring.rib.axis.size)
    for thrusts in tables.thrusts.values():
        for (x, y, _, _), thrust in zip(tables.ordinates, thrusts, strict=True):
            if thrust.string is None or thrust.e is None:
                continue
            centre = foot(thrust.string, (x, y))
            if inside(near_ring, centre):
                pen.line([(x, y), centre], _ARM, "eccentricity", shows=thrust.e)
                pen.dot(centre, "centre-of-pressure", 0.45, solid(BLUE), shows=thrust.e)


def _letter_height(pen: Pen, x: float, text: str) -> None:
    pen.label(text, (x, 0.0), DOWN, REMARK, optional=True, swing=0.0, role="value")


def _sides_to_list(points: Sequence[TablePoint], values: Sequence[Sequence[float]]) -> tuple[str, ...]:
    """The left alone, if the right has the same `values`, which are shares of their scales."""
    left, right = (
        np.array([row for point, row in zip(points, values, strict=True) if point.side == side and point.number])
        for side in SIDES
    )
    are_alike = left.shape == right.shape and np.allclose(left, right, rtol=0.0, atol=_ALIKE)
    return SIDES[:1] if are_alike else SIDES


def _ordinates_table(setting: RibSetting, tables: RibTables, printed: PrintedCells) -> Table:
    rib = setting.drawing.rib
    unit = setting.units.length
    size = rib.axis.size
    crown_x, _ = rib.axis.point(rib.axis.crown)
    shares = [(abs(x - crown_x) / size, y / size, (depth or 0.0) / size) for x, y, _, depth in tables.ordinates]
    sides = _sides_to_list(tables.plan.points, shares)
    if any(path.startswith("tables.ordinates.right.") for path in setting.printed):
        sides = SIDES
    listed = {
        point: each for point, each in zip(tables.plan.points, tables.ordinates, strict=True) if point.side in sides
    }

    def lettered(ordinate: RibOrdinate) -> dict[str, str]:
        return {
            "x": given(rib.origin.x + ordinate.x, extent=size),
            "y": given(rib.origin.y + ordinate.y, extent=size),
            "slope": "–" if ordinate.slope is None else given(ordinate.slope, zeros=True),
            "depth": "" if ordinate.depth is None else given(ordinate.depth, zeros=True),
        }

    cells = [lettered(ordinate) for ordinate in listed.values()]
    columns: list[Column] = [("point", [point.name for point in listed])]
    for part, head in {"x": f"x\n{unit}", "y": f"y\n{unit}", "slope": "tan φ", "depth": f"depth\n{unit}"}.items():
        columns.append((head, [row[part] for row in cells]))
        paths = [f"tables.ordinates.{point.side}.{part}.{point.number}" for point in listed]
        columns.append(("printed", [printed.cell(path) for path in paths]))
    heads, rows = filled_columns(columns)
    notes = [] if sides == SIDES else [_ONE_HALF]
    return Table("rib-table", "Ordinates of the rib", heads, [Row(row) for row in rows], notes)


def _pressure_table(setting: RibSetting, tables: RibTables, name: str, printed: PrintedCells) -> Table:
    case = setting.drawing.cases[name]
    scales = case.scales
    units = setting.units
    points = tables.plan.points
    measured = tables.thrusts[name]
    sides = _sides_to_list(points, [(each.M.value / scales.moment, each.T.value / scales.force) for each in measured])
    if any(path.startswith(f"tables.pressure.{name}.right.") for path in setting.printed):
        sides = SIDES
    greatest = max(abs(each.M.value) for each in measured)

    def lettered(thrust: MeasuredThrust) -> dict[str, str]:
        moment = result(thrust.M, beside=max(greatest, 1e-3 * scales.moment), zeros=True)
        eccentricity = "–" if thrust.e is None else result(thrust.e, beside=case.rib.axis.size, figures=3, zeros=True)
        return {"M": moment, "T": result(thrust.T, beside=scales.force, zeros=True), "e": eccentricity}

    cells = {(point.side, point.number): lettered(each) for point, each in zip(points, measured, strict=True)}
    numbers = sorted({point.number for point in points})
    columns: list[Column] = [("point", [str(number) for number in numbers])]
    for side in sides:
        which = f" {side}" if sides == SIDES else ""
        for part, unit in {"M": units.moment, "T": units.force, "e": units.length}.items():
            columns.append((f"{part}{which}\n{unit}", [cells.get((side, k), {}).get(part, "") for k in numbers]))
            columns.append(("printed", [printed.cell(f"tables.pressure.{name}.{side}.{part}.{k}") for k in numbers]))
    heads, rows = filled_columns(columns)
    title = case.drawn.case.title or case.drawn.case.words
    return Table("thrusts", title, heads, [Row(row) for row in rows], [_BOTH_HALVES if sides == SIDES else _ONE_HALF])
