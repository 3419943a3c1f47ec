"""The sheet of a cross-section: its properties by two funiculars, its kern, and its stresses."""

from graphstat.analysis.solution import Solution
from graphstat.plates.check_table import method
from graphstat.plates.drafts import Draft
from graphstat.plates.inks import WEIGHT
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Plate
from graphstat.sheet.style import GREEN, MEDIUM, Style
from graphstat.structures.section.analysis import SectionDrawing
from graphstat.structures.section.plates import stress_blocks
from graphstat.structures.section.plates.properties import properties_row
from graphstat.structures.section.plates.stresses import stress_table, stresses_row

_KEY = [("kern", Style(GREEN, MEDIUM)), ("funicular", WEIGHT)]


def section_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    drawing = solution.drawing
    assert isinstance(drawing, SectionDrawing)
    problem = solution.problem
    rulers = Rulers(problem.units)
    steps = method(drawing.steps)
    if drawing.states:
        ruler = rulers.length((170, 85), named=problem.sheet.scale)
        rows = [properties_row(drawing, ruler, rulers), stresses_row(drawing.states, ruler, rulers)]
        tables = [stress_table(drawing.states, problem.units), steps]
        plate = Plate("Working stresses", rows, tables, [*_KEY, *stress_blocks.KEY])
    else:
        ruler = rulers.length((170, 170), named=problem.sheet.scale)
        plate = Plate("Properties of the section", [properties_row(drawing, ruler, rulers)], [steps], _KEY)
    return [Draft(plate, ["section"])], []
