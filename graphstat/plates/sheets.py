"""A structure's drafts made into finished sheets, with the checks, the notes and the title block."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError, suggestion
from graphstat.papers import PAPERS, paper_name
from graphstat.plates.drafts import Draft, with_checks
from graphstat.sheet.composing import compose, smallest_paper
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

Drafter = Callable[[Solution], tuple[list[Draft], list[str]]]  # gives the drafts, and any warnings about them

_MOST_WARNINGS = 3


def draw(
    solution: Solution, drafter: Drafter, *, paper: str | None = None, leading: Sequence[Table] = ()
) -> list[Sheet]:
    """Compose every sheet of a solution. On a `paper` other than the file's own, the scales are chosen afresh.

    The `leading` tables head the side column of the first sheet.
    """
    problem, wishes = solution.problem, solution.problem.sheet
    chosen = paper and paper_name(paper)
    if paper is not None and not chosen:
        raise ProblemError(f'paper = "{paper}": this paper is not known; {suggestion(paper, PAPERS)}')
    if chosen and wishes.paper and chosen != wishes.paper:
        solution = replace(solution, problem=replace(problem, sheet=replace(wishes, scale=None, force_scale=None)))
    drafts, warnings = drafter(solution)
    plates = with_checks(drafts, solution.checks)
    notes = [*wishes.notes, *(f"Warning: {warning}" for warning in solution.warnings[:_MOST_WARNINGS])]
    notes += ["graphstat check lists more warnings."] * (len(solution.warnings) > _MOST_WARNINGS)
    tables = [*leading, *plates[0].tables, *[Table("notes", "Notes", notes=notes, given=True)] * bool(notes)]
    plates[0] = replace(plates[0], subject=wishes.subject or plates[0].subject, tables=tables)
    units = f"Units: {problem.units.length}, {problem.units.force}"
    alarm = "" if solution.ok else "A cross-check failed"
    block = TitleBlock(problem.title, units, wishes.institution, wishes.place, wishes.drawing, wishes.credit, alarm)
    first, *rest = compose(problem.name, plates, block, chosen or wishes.paper or smallest_paper(plates[0]))
    return [replace(first, warnings=(*warnings, *first.warnings)), *rest]
