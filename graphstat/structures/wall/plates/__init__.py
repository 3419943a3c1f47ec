"""The sheet of a wall, abutment or pier: its line of pressure, force polygon and base pressure."""

from graphstat.analysis.solution import Solution
from graphstat.notation import as_given
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate
from graphstat.sheet.tables import Table
from graphstat.structures.wall.analysis import WallDrawing
from graphstat.structures.wall.plates.outline import KEY, WallFigures
from graphstat.structures.wall.plates.polygon import polygon_figure
from graphstat.structures.wall.plates.poncelet import RUPTURE, poncelet_figure
from graphstat.structures.wall.plates.tables import force_table, joint_table


def wall_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, WallDrawing)
    problem, wall, drafts = solution.problem, drawing.wall, list[Draft]()
    units, rulers = problem.units, Rulers(problem.units)
    for drawn in with_sheets(drawing.cases):
        figures, name, first = WallFigures(wall, drawn, drawing.coefficient, units), drawn.case.name, not drafts
        ruler, ordinates = (
            rulers.length((130, 170), named=problem.sheet.scale),
            rulers.value(units.pressure, (1, 24), 1.0),
        )
        notes = [
            f"Forces are on {as_given(wall.length)} {units.length} of length." * (len(wall.blocks) == 1)
            + " The ordinates are the pressure on the ground."
            + " Where the line of pressure leaves the stem, the stem must resist by bending." * figures.bends
        ]
        main = Figure(
            "wall",
            "Line of pressure and base pressure",
            figures.draw,
            figures.extent,
            ruler,
            ordinates,
            [notes[0].strip()],
            figures.peak,
        )
        wedge = [poncelet_figure(wall, drawing.poncelet, rulers)] if drawing.poncelet and first else []
        forces = rulers.force((75, 105 if wedge else 190), 1.6, problem.sheet.force_scale if first else None)
        polygon = polygon_figure(figures, forces)
        tables = [
            Table("verdict", "Verdict", notes=drawing.verdicts[name]),
            joint_table(drawn, wall.size, units, wall.stem),
            force_table(drawn, wall.size, units),
            method([*drawing.steps * bool(wedge), *drawn.steps]),
        ]
        key = KEY + [("plane of rupture", RUPTURE)] * bool(wedge)
        subject = drawn.case.title or f"Stability, {drawn.case.words}"
        drafts.append(
            Draft(
                Plate(subject, [[[main], [polygon, *wedge]]], tables, key),
                [f"wall.cases.{name}", *["wall.earth"] * first],
            )
        )
    return drafts, []
