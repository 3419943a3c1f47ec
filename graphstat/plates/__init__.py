"""Which figures a solution gets, and how each looks."""

from collections.abc import Sequence
from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.model.beam import Beam
from graphstat.model.cable import Cable
from graphstat.model.cross_section import LoadedSection
from graphstat.model.force_system import ForceSystem
from graphstat.model.masonry import MasonryArch
from graphstat.model.rib import Rib
from graphstat.model.truss import Truss
from graphstat.model.wall import Wall
from graphstat.papers import PAPERS, paper_name
from graphstat.plates.drafts import Draft, with_checks
from graphstat.sheet.composing import compose, smallest_paper
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

_MOST_WARNINGS = 3


def draw(solution: Solution, *, paper: str | None = None, leading: Sequence[Table] = ()) -> list[Sheet]:
    """Compose every sheet of a solution. On a `paper` other than the file's own, the scales are chosen afresh.

    The `leading` tables head the side column of the first sheet.
    """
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
    tables = [*leading, *plates[0].tables, *[Table("notes", "Notes", notes=notes)] * bool(notes)]
    plates[0] = replace(plates[0], subject=wishes.subject or plates[0].subject, tables=tables)
    units = f"Units: {problem.units.length}, {problem.units.force}"
    alarm = "" if solution.ok else "A cross-check failed"
    block = TitleBlock(problem.title, units, wishes.institution, wishes.place, wishes.drawing, wishes.credit, alarm)
    first, *rest = compose(problem.name, plates, block, chosen or wishes.paper or smallest_paper(plates[0]))
    return [replace(first, warnings=(*warnings, *first.warnings)), *rest]


def _drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """Each structure's plates are imported only for a problem that needs them."""
    match solution.problem.structure:
        case Rib():
            from graphstat.plates.rib import rib_drafts

            return rib_drafts(solution)
        case LoadedSection():
            from graphstat.plates.section import section_drafts

            return section_drafts(solution)
        case Wall():
            from graphstat.plates.wall import wall_drafts

            return wall_drafts(solution)
        case Cable():
            from graphstat.plates.cable import cable_drafts

            return cable_drafts(solution)
        case Beam():
            from graphstat.plates.beam import beam_drafts

            return beam_drafts(solution)
        case Truss():
            from graphstat.plates.truss import truss_drafts

            return truss_drafts(solution)
        case MasonryArch():
            from graphstat.plates.masonry import masonry_drafts

            return masonry_drafts(solution)
        case ForceSystem():
            from graphstat.plates.forces import force_drafts

            return force_drafts(solution)
