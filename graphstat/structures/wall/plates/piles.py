"""The sheet of the piles: their rows by equal areas, the load on each, and their plan."""

from dataclasses import dataclass, replace
from functools import partial

from graphstat.claims import given, result
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.dimensioning import Dimensioner
from graphstat.plates.drafts import Draft
from graphstat.plates.load_table import TOTAL
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import CONCRETE
from graphstat.sheet import tables
from graphstat.sheet.drafting import centre_line
from graphstat.sheet.figures import Figure, Plate, Row, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import BLUE, INK, SMALL, THIN, Style
from graphstat.sheet.tables import Table
from graphstat.structures.wall.analysis.piles import DrawnPiles, LoadedPiles
from graphstat.structures.wall.construction.piles import LineOfPiles
from graphstat.structures.wall.model import Wall, WallFaces
from graphstat.structures.wall.plates.pile_loads import PILE_LOAD, PileElevation
from graphstat.structures.wall.plates.pile_rows import draw_placed_rows, placed_rows_extent
from graphstat.structures.wall.plates.solid import PILE

_HEAVIEST = Style(INK, THIN, fill=BLUE)


def piles_draft(problem: Problem, wall: Wall, piles: DrawnPiles) -> Draft:
    """Of the cases that have sheets, it shows the one that loads a pile most."""
    cases = [each for each in piles.cases if each.wall.case.drawn] or piles.cases
    worst = max(cases, key=lambda each: each.greatest.value)
    rulers = Rulers(problem.units)
    sheet = _PileFigures(problem, wall, piles, worst, rulers.length((90, 90)), rulers.force((1, 22), most=1.0))
    # A base is seldom as wide as it is long, so its rows may be drawn at a larger scale.
    in_section = replace(sheet, lengths=rulers.length((100, 70)))

    along = in_section.elevation("pile-loads", "Loads on the rows of piles", worst.along, wall.faces(wall.base))
    along_the_bridge = [in_section.placed_rows(), along] if piles.placed else [along]
    across_it = [sheet.plan()]
    if worst.across:
        ends = WallFaces(-wall.length / 2, wall.length / 2)
        across_it.insert(0, sheet.elevation("pile-loads-across", "Loads along a row", worst.across, ends))
    # Only the figures of the first column stand in line with one another.
    first, second = (
        (across_it, along_the_bridge) if worst.across and not piles.placed else (along_the_bridge, across_it)
    )
    side_by_side: list[Row] = [[first, second]]
    stacked: list[Row] = [[[figure]] for figure in (*first, *second)]
    rows, other_rows = (stacked, side_by_side) if len(stacked) == 2 else (side_by_side, stacked)

    side = [_case_table(problem, piles, cases), _row_table(problem, piles, worst), method([*piles.steps, *worst.steps])]
    key = [("load on a pile", PILE_LOAD)]
    return Draft(Plate("Piles", rows, side, key, other_ways=[[other_rows]]), ["wall.piles"])


@dataclass(frozen=True)
class _PileFigures:
    """The figures of the piles under one case."""

    problem: Problem
    wall: Wall
    piles: DrawnPiles
    case: LoadedPiles
    lengths: Ruler
    forces: Ruler

    @property
    def dimensioner(self) -> Dimensioner:
        return Dimensioner(self.problem.units, self.problem.sheet.assumed)

    def placed_rows(self) -> Figure:
        placed = self.piles.placed
        assert placed is not None
        units = self.problem.units
        note = (
            f"Pressures in {units.pressure}, in case {self.piles.group.piling.case}. Each strip is the load of one row."
        )
        draw = partial(draw_placed_rows, placed=placed)
        title = "Pressure diagram, cut into equal areas"
        return Figure("pile-rows", title, draw, placed_rows_extent(placed), self.lengths, notes=[note])

    def elevation(self, name: str, title: str, line: LineOfPiles, base: WallFaces) -> Figure:
        elevation = PileElevation(line, base, self.piles.group.piling.diameter, self.problem.units)
        meaning = "the mean of the piles that stand behind one another" if self.case.across else "the load on one pile"
        note = f"Case {self.case.wall.case.name}. Each ordinate is {meaning}."
        return Figure(
            name,
            title,
            elevation.draw,
            elevation.extent,
            self.lengths,
            ordinates=self.forces,
            notes=[note],
            peak=max(abs(load.value) for load in line.loads),
            plots=[line.loads],
        )

    def plan(self) -> Figure:
        base = self.wall.faces(self.wall.base)
        box = Box(-self.wall.length / 2, base.left, self.wall.length / 2, base.right)
        notes = ["Upstream is on the left, and the first row at the bottom.", *self.dimensioner.notes]
        if self.wall.skew:
            notes.append("It is drawn square.")
        return Figure("pile-plan", "Plan of the piles", partial(self._draw_plan, box), box, self.lengths, notes=notes)

    def _draw_plan(self, box: Box, pen: Pen) -> None:
        group = self.piles.group
        dimensioner = self.dimensioner
        radius = group.piling.diameter / 2 / pen.sx
        placed: Shows = self.piles.placed.centroids[-1] if self.piles.placed else GIVEN
        with pen.showing(GIVEN):
            pen.shape(box.corners, CONCRETE, "base")
            centre_line(pen, (0.0, box.top), (0.0, box.bottom))
        with pen.showing(placed):
            for x, z in group.places:
                pen.dot((z, x), "pile", radius, PILE)
            in_a_row = [(z, group.xs[0]) for z in group.zs]
            dimensioner.chain(
                pen, [(box.left, box.top), *in_a_row, (box.right, box.top)], "below", "wall.piles.spacing"
            )
            rows = [(group.zs[0], x) for x in group.xs]
            dimensioner.chain(pen, [(box.left, box.top), *rows, (box.left, box.bottom)], "left", "wall.piles.at")

        along, across = self.case.along, self.case.across
        x = group.xs[0] if along.loads[0].value > along.loads[-1].value else group.xs[-1]
        z = group.zs[0] if across and across.loads[0].value > across.loads[-1].value else group.zs[-1]
        with pen.showing(self.case.greatest):
            pen.dot((z, x), "pile", radius, _HEAVIEST)
            words = f"greatest load {result(self.case.greatest, self.problem.units.force)}"
            middle_z, middle_x = box.middle
            pen.call_out(words, (z, x), (0.3 if z < middle_z else -0.3, 1 if x > middle_x else -1), SMALL, reach=8)


def _case_table(problem: Problem, piles: DrawnPiles, cases: list[LoadedPiles]) -> Table:
    unit = problem.units.force
    piling = piles.group.piling
    rows = []
    for each in cases:
        loads = [result(load, beside=piling.capacity) for load in (each.greatest, each.least, each.shear)]
        is_over = each.greatest.value > piling.capacity * (1 + 1e-9)
        rows.append(tables.Row([each.wall.case.name, result(each.needed), *loads], mark="!" if is_over else ""))
    heads = ["case", "piles\nneeded", f"greatest\n{unit}", f"least\n{unit}", f"shear\n{unit}"]
    notes = [
        f"There are {given(piles.group.count)} piles, and each may carry {given(piling.capacity, unit)}. "
        "The number needed is the vertical force over that. The shear is the horizontal force on each."
    ]
    if any(row.mark for row in rows):
        notes.append("! A pile is overloaded.")
    return Table("piles", "Piles", heads, rows, notes)


def _row_table(problem: Problem, piles: DrawnPiles, case: LoadedPiles) -> Table:
    units = problem.units
    group = piles.group
    letter = result if piles.placed else given
    extent = group.xs[-1] - group.xs[0]
    rows = [
        tables.Row([str(k), letter(x, extent=extent), given(len(group.zs)), result(load, beside=group.piling.capacity)])
        for k, (x, load) in enumerate(zip(group.xs, case.along.loads, strict=True), start=1)
    ]
    rows.append(tables.Row(["all", "", given(group.count), result(case.along.mean)], TOTAL, ruled=True))
    heads = ["row", f"x, {units.length}", "piles", f"mean load, {units.force}"]
    return Table("pile-table", f"Rows, in case {case.wall.case.name}", heads, rows)
