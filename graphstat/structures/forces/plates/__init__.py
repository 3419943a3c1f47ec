"""The sheet for coplanar forces: space diagram and force polygon, with the resultant or the reactions."""

from collections.abc import Iterator
from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, PRESSURE, REACTION, TRIAL
from graphstat.plates.load_table import load_table
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.structures.forces.analysis import ForcesDrawing
from graphstat.structures.forces.plates.polygon import draw_polygon, polygon_extent
from graphstat.structures.forces.plates.space import FORCE, ForceFigures


def force_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    assert isinstance(solution.drawing, ForcesDrawing)
    return list(_drafts(solution, solution.drawing)), []


def _drafts(solution: Solution, drawing: ForcesDrawing) -> Iterator[Draft]:
    problem = solution.problem
    rulers, wishes = Rulers(problem.units), problem.sheet
    shown = with_sheets(drawing.cases)
    for drawn in shown:
        figures, case = ForceFigures(drawing.system, drawn, problem.units), drawn.case
        extent, polygon = figures.space_extent, polygon_extent(figures)
        wide = extent.width > 1.25 * extent.height
        lengths = rulers.length((180, 85) if wide else (120, 160), named=wishes.scale)
        forces = rulers.force((100, 68) if wide else (80, 120), named=wishes.force_scale)
        space = Figure(
            "space-diagram",
            "Space diagram and funicular polygon",
            figures.draw_space,
            extent,
            lengths,
            notes=[figures.finding()],
        )
        beside = Figure(
            "force-polygon",
            "Force polygon",
            partial(draw_polygon, figures),
            polygon,
            forces,
            notes=figures.strings.remarks,
        )
        steps = method(drawn.steps)
        rows: list[Row] = [[[space]], [[beside], [steps]]] if wide else [[[space], [beside]]]
        tables = [load_table("Forces", case.loads, figures.names, problem.units, placed=True), *[steps] * (not wide)]
        key = [("force", FORCE), ("line of action", ACTION), ("string", PRESSURE.string), ("ray", PRESSURE.ray)]
        key += [("reaction", REACTION), ("closing line", CLOSING)] * bool(drawn.reactions)
        key += [("second funicular", TRIAL.string), ("polar axis", LOCUS)] * bool(drawn.change)
        subject = "Reactions by the closing line" if drawn.reactions else "Resultant by the funicular polygon"
        subject = case.title or subject + f": {case.name}" * (len(shown) > 1)
        yield Draft(Plate(subject, rows, tables, key, 1.3 if len(case.loads) <= 8 else 1.0), [f"cases.{case.name}"])
