"""The sheet for coplanar forces: space diagram and force polygon, with the resultant or the reactions."""

from functools import partial

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.inks import ACTION, CLOSING, LOCUS, PRESSURE, REACTION, TRIAL
from graphstat.plates.load_table import load_table
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Plate, Row
from graphstat.sheet.title_block import KeyEntry
from graphstat.structures.forces.analysis import DrawnForces, ForcesDrawing
from graphstat.structures.forces.construction.reduction import Reduction
from graphstat.structures.forces.model import ForceSystem
from graphstat.structures.forces.plates.given import FORCE, GivenForces
from graphstat.structures.forces.plates.polygon import draw_polygon, polygon_extent
from graphstat.structures.forces.plates.space import ForceFigures


def force_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, ForcesDrawing)
    shown = with_sheets(drawing.cases)
    drafts = []
    for drawn in shown:
        plate = _plate(solution.problem, drawing.system, drawn, _subject(drawn, among_others=len(shown) > 1))
        drafts.append(Draft(plate, topics=[f"cases.{drawn.case.name}"]))
    return drafts, []


def _subject(drawn: DrawnForces, *, among_others: bool) -> str:
    if drawn.case.title:
        return drawn.case.title
    subject = "Reactions by the closing line" if drawn.found.reactions else "Resultant by the funicular polygon"
    return f"{subject}: {drawn.case.name}" if among_others else subject


def _plate(problem: Problem, system: ForceSystem, drawn: DrawnForces, subject: str) -> Plate:
    given = GivenForces(system, drawn.case, problem.units)
    figures = ForceFigures(given, drawn.found)
    extent = figures.space_extent
    wide = extent.width > 1.25 * extent.height
    rulers = Rulers(problem.units)
    space = Figure(
        "space-diagram",
        "Space diagram and funicular polygon",
        figures.draw_space,
        extent,
        rulers.length((180, 85) if wide else (120, 160), named=problem.sheet.scale),
        notes=[figures.finding()],
    )
    polygon = Figure(
        "force-polygon",
        "Force polygon",
        partial(draw_polygon, figures),
        polygon_extent(figures),
        rulers.force((100, 68) if wide else (80, 120), named=problem.sheet.force_scale),
        notes=figures.strings.remarks,
    )
    loads = load_table("Forces", drawn.case.loads, given.names, problem.units, placed=True)
    steps = method(drawn.steps)

    rows: list[Row]
    if wide:
        rows = [[[space]], [[polygon], [steps]]]
        tables = [loads]
    else:
        rows = [[[space], [polygon]]]
        tables = [loads, steps]
    bolder = 1.3 if len(drawn.case.loads) <= 8 else 1.0
    return Plate(subject, rows, tables, _key(drawn.found), bolder)


def _key(found: Reduction) -> list[KeyEntry]:
    key = [("force", FORCE), ("line of action", ACTION), ("string", PRESSURE.string), ("ray", PRESSURE.ray)]
    if found.reactions:
        key += [("reaction", REACTION), ("closing line", CLOSING)]
    if found.change:
        key += [("second funicular", TRIAL.string), ("polar axis", LOCUS)]
    return key
