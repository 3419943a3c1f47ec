"""Which figures a solution gets, and how each looks."""

from dataclasses import replace

from graphstat.analysis.forces import ForcesDrawing
from graphstat.analysis.ribs import RibDrawing
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.plates.forces import force_plates
from graphstat.plates.ribs import RibPlates
from graphstat.sheet.composing import compose, smallest_paper
from graphstat.sheet.figures import Plate
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock


def draw(solution: Solution, *, paper: str | None = None) -> list[Sheet]:
    """Compose every sheet of a solution. On a `paper` other than the file's own, the scales are chosen afresh."""
    problem, wishes = solution.problem, solution.problem.sheet
    chosen = paper and paper_name(paper)
    if paper is not None and not chosen:
        raise ProblemError(f'paper = "{paper}": this paper is not known; {suggestion(paper, PAPERS)}')
    if chosen and wishes.paper and chosen != wishes.paper:
        solution = replace(solution, problem=replace(problem, sheet=replace(wishes, scale=None, force_scale=None)))
    plates, warnings = _plates(solution)
    notes = [*wishes.notes, *(f"Warning: {warning}" for warning in solution.warnings)]
    tables = [*plates[0].tables, *[Table("notes", "Notes", notes=notes)] * bool(notes)]
    plates[0] = replace(plates[0], subject=wishes.subject or plates[0].subject, tables=tables)
    units = f"Units: {problem.units.length}, {problem.units.force}"
    alarm = "" if solution.ok else "A cross-check failed"
    block = TitleBlock(problem.title, units, wishes.institution, wishes.place, wishes.drawing, wishes.credit, alarm)
    first, *rest = compose(problem.name, plates, block, chosen or wishes.paper or smallest_paper(plates[0]))
    return [replace(first, warnings=(*warnings, *first.warnings)), *rest]


def _plates(solution: Solution) -> tuple[list[Plate], list[str]]:
    if isinstance(solution.drawing, ForcesDrawing):
        return list(force_plates(solution, solution.drawing)), []
    assert isinstance(solution.drawing, RibDrawing)
    ribs = RibPlates(solution, solution.drawing)
    return ribs.plates(), ribs.warnings
