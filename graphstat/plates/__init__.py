"""Which figures a solution gets, and how each looks."""

from dataclasses import replace

from graphstat.analysis.forces import ForcesDrawing
from graphstat.analysis.rib import RibDrawing
from graphstat.analysis.sections import SectionDrawing
from graphstat.analysis.solution import Solution
from graphstat.analysis.wall import WallDrawing
from graphstat.errors import ProblemError, suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.plates.drafts import Draft, with_checks
from graphstat.plates.forces import force_drafts
from graphstat.plates.rib import rib_drafts
from graphstat.plates.sections import section_drafts
from graphstat.plates.walls import wall_drafts
from graphstat.sheet.composing import compose, smallest_paper
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

_MOST_WARNINGS = 3


def draw(solution: Solution, *, paper: str | None = None) -> list[Sheet]:
    """Compose every sheet of a solution. On a `paper` other than the file's own, the scales are chosen afresh."""
    problem, wishes = solution.problem, solution.problem.sheet
    chosen = paper and paper_name(paper)
    if paper is not None and not chosen:
        raise ProblemError(f'paper = "{paper}": this paper is not known; {suggestion(paper, PAPERS)}')
    if chosen and wishes.paper and chosen != wishes.paper:
        solution = replace(solution, problem=replace(problem, sheet=replace(wishes, scale=None, force_scale=None)))
    drafts, warnings = _drafts(solution)
    plates = with_checks(drafts, solution.checks)
    notes = [*wishes.notes, *(f"Warning: {warning}" for warning in solution.warnings[:_MOST_WARNINGS])]
    notes += ["graphstat check lists more warnings."] * (len(solution.warnings) > _MOST_WARNINGS)
    tables = [*plates[0].tables, *[Table("notes", "Notes", notes=notes)] * bool(notes)]
    plates[0] = replace(plates[0], subject=wishes.subject or plates[0].subject, tables=tables)
    units = f"Units: {problem.units.length}, {problem.units.force}"
    alarm = "" if solution.ok else "A cross-check failed"
    block = TitleBlock(problem.title, units, wishes.institution, wishes.place, wishes.drawing, wishes.credit, alarm)
    first, *rest = compose(problem.name, plates, block, chosen or wishes.paper or smallest_paper(plates[0]))
    return [replace(first, warnings=(*warnings, *first.warnings)), *rest]


def _drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    match solution.drawing:
        case RibDrawing() as rib:
            return rib_drafts(solution, rib)
        case SectionDrawing() as section:
            return section_drafts(solution, section), []
        case WallDrawing() as wall:
            return wall_drafts(solution, wall), []
    assert isinstance(solution.drawing, ForcesDrawing)
    return list(force_drafts(solution, solution.drawing)), []
