"""A structure's drafts made into finished sheets, with the checks, the notes and the title block."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace

from graphstat.analysis.compared import ComparedValues
from graphstat.analysis.solution import Solution
from graphstat.claims import witnessed_by
from graphstat.errors import ProblemError, suggestion
from graphstat.notation import lettering_with, remarked
from graphstat.papers import PAPERS, paper_name
from graphstat.plates.assumptions import assumption_notes, is_within
from graphstat.plates.choices import Selection, names_to_use
from graphstat.plates.curves import with_curves_marked
from graphstat.plates.drafts import Draft, with_case_notes, with_checks
from graphstat.plates.named_scales import check_scales, with_named_scales
from graphstat.sheet import omitting
from graphstat.sheet.composing import SheetSet, smallest_paper
from graphstat.sheet.figures import Plate
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

Drafter = Callable[[Solution], tuple[list[Draft], list[str]]]  # gives the drafts, and any warnings about them

_MOST_WARNINGS = 3


@dataclass(frozen=True)
class SheetPlan:
    """The sheets of a solution, shared out and numbered but not yet composed, and any `warnings` about them."""

    solution: Solution
    sheets: SheetSet
    warnings: Sequence[str]
    compared: ComparedValues

    def lettering(self) -> AbstractContextManager[ComparedValues]:
        """Its sheets are composed within this."""
        return lettering_for(self.solution, self.compared)

    def composed(self, selection: Selection) -> list[Sheet]:
        with self.lettering():
            first, *rest = selection.composed(self.sheets)
        return [replace(first, warnings=(*self.warnings, *first.warnings)), *rest]


def plan(solution: Solution, drafter: Drafter, *, paper: str | None, block: TitleBlock) -> SheetPlan:
    """On a `paper` other than the file's own, the scales are chosen afresh."""
    chosen = known_paper(paper)
    own_paper = solution.problem.sheet.paper
    if chosen and own_paper and chosen != own_paper:
        solution = _without_named_scales(solution)
    wishes = solution.problem.sheet
    with lettering_for(solution) as compared:
        plates, warnings = plates_of(solution, drafter, compared)
        _check_omissions(wishes.omit, plates)
        check_scales(wishes.scales, plates)
        plates = omitting.without(plates, wishes.omit) if wishes.omit else plates
        if not plates:
            raise ProblemError("sheet.omit: this leaves nothing to draw; keep a figure or a table")
        plates = [with_named_scales(plate, wishes.scales) for plate in plates]
        paper = chosen or own_paper or smallest_paper(plates if wishes.scales else plates[:1])
        return SheetPlan(solution, SheetSet(solution.problem.name, plates, block, paper), warnings, compared)


@contextmanager
def lettering_for(solution: Solution, compared: ComparedValues | None = None) -> Iterator[ComparedValues]:
    """Figures letter their numbers as they are drawn: with the problem's decimal mark, and daggered if unchecked."""
    compared = compared or ComparedValues(solution.checks)
    with witnessed_by(compared), lettering_with(solution.problem.sheet.decimal):
        yield compared


def plates_of(solution: Solution, drafter: Drafter, compared: ComparedValues) -> tuple[list[Plate], list[str]]:
    """The plates with their checks and notes, and any warnings about them. Call it within `lettering_for`."""
    drafts, warnings = drafter(solution)
    drafts = with_case_notes(drafts, solution.problem.case_notes)
    plates = [with_curves_marked(plate, compared) for plate in with_checks(drafts, solution.checks)]
    tables = list(plates[0].tables)
    stated_later = [table for draft in drafts for table in draft.states]
    if notes := _notes(solution, stated_later):
        tables.append(Table("notes", "Notes", notes=notes, given=True))
    tables.sort(key=lambda table: table.runs_on)
    plates[0] = replace(plates[0], subject=solution.problem.sheet.subject or plates[0].subject, tables=tables)
    return plates, warnings


def _check_omissions(omitted: Sequence[str], plates: Sequence[Plate]) -> None:
    known = omitting.names_in(plates)
    for name in omitted:
        if name not in known:
            mend = names_to_use(name, known)
            raise ProblemError(f'sheet.omit = "{name}": there is no figure or table of this name; {mend}')


def known_paper(paper: str | None) -> str | None:
    if paper is None:
        return None
    if name := paper_name(paper):
        return name
    raise ProblemError(f'paper = "{paper}": this paper is not known; {suggestion(paper, PAPERS)}')


def _without_named_scales(solution: Solution) -> Solution:
    wishes = replace(solution.problem.sheet, scale=None, force_scale=None, scales={})
    return replace(solution, problem=replace(solution.problem, sheet=wishes))


def _notes(solution: Solution, stated_later: Sequence[str]) -> list[str]:
    """What is assumed, unless in a table that another sheet states; the file's own notes; the first few warnings."""
    wishes = solution.problem.sheet
    assumed = [key for key in wishes.assumed if not any(is_within(key, table) for table in stated_later)]
    notes = [*assumption_notes(assumed), *wishes.notes]
    notes += [f"Warning: {remarked(warning)}" for warning in solution.warnings[:_MOST_WARNINGS]]
    if len(solution.warnings) > _MOST_WARNINGS:
        notes.append("graphstat check lists more warnings.")
    return notes


def title_block(solution: Solution) -> TitleBlock:
    problem = solution.problem
    wishes = problem.sheet
    units = f"Units: {problem.units.length}, {problem.units.force}"
    alarm = "" if solution.ok else "A cross-check failed"
    return TitleBlock(problem.title, units, wishes.institution, wishes.place, wishes.drawing, wishes.credit, alarm)
