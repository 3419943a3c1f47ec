"""The sheet of a cross-section: its properties by two funiculars, its kern, and its stresses."""

from graphstat.analysis.solution import Solution
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.style import BLUE, MEDIUM, Style
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.properties import properties_row
from graphstat.structures.section.plates.stresses import stress_table, stresses_row

_KEY = [("kern", Style(BLUE, MEDIUM)), ("funicular", WEIGHT)]
_WIDE = 1.5  # times its depth


def section_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, SectionDrawing)
    problem = solution.problem
    rulers = Rulers(problem.units)
    steps = method(drawing.steps)
    if drawing.states:
        ruler = rulers.length((170, 85), named=problem.sheet.scale)
        rows = [properties_row(drawing, ruler, rulers), stresses_row(drawing.states, ruler, rulers)]
        if drawing.section.width > _WIDE * drawing.section.depth:
            rows = _one_under_another(rows)
        tables = [stress_table(drawing.states, problem.units), steps]
        plate = Plate("Working stresses", rows, tables, [*_KEY, *stress_blocks.KEY])
    else:
        ruler = rulers.length((170, 170), named=problem.sheet.scale)
        plate = Plate("Properties of the section", [properties_row(drawing, ruler, rulers)], [steps], _KEY)
    return [Draft(plate, ["section"])], []


def _one_under_another(rows: list[Row]) -> list[Row]:
    """A wide section needs the whole width of the paper, so the force polygons get a row between its two figures."""
    properties, stresses = ([row[0]] for row in rows)
    polygons = [[polygon] for row in rows for cell in row[1:] for polygon in cell]
    return [properties, polygons, stresses]
