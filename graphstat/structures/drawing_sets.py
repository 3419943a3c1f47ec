"""A set of drawings, solved and drawn: each problem once, and its sheets numbered through behind an index."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import cast

from graphstat.analysis.checks import Check
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.geometry import Construction
from graphstat.model.drawing_sets import DrawingSet, SetDrawing
from graphstat.model.problem import Problem
from graphstat.notation import lettering_with
from graphstat.plates.choices import Selection, names_to_use
from graphstat.plates.index import IndexLine, index_plates, outcomes_table
from graphstat.plates.sheets import SheetPlan, known_paper, title_block
from graphstat.sheet.composing import Paper, Planned, SheetSet, Stamp, height_of
from graphstat.sheet.marks import Sheet
from graphstat.sheet.tables import Table
from graphstat.sheet.title_block import TitleBlock

Planner = Callable[[Solution, str | None, TitleBlock], SheetPlan]  # takes a solution, its paper and its title block
Locator = Callable[[Sheet, Problem], Sheet]  # tells the figures of a sheet where they lie for the user


def solve(problem: Problem, solve_one: Callable[[Problem], Solution]) -> Solution:
    """The report holds each problem's own, and the checks are all theirs."""
    whole = cast(DrawingSet, problem.structure)
    solutions = {}
    for name, member in whole.problems.items():
        with _blaming(whole, name, problem.source):
            solutions[name] = solve_one(member)

    results = {
        "drawings": [{"problem": each.problem, "number": each.number, "title": each.title} for each in whole.drawings],
        "problems": {name: solution.report_of_results() for name, solution in solutions.items()},
    }
    checks = [_as_part_of_a_set(check, name) for name, solution in solutions.items() for check in solution.checks]
    warnings = [f"{name}: {warning}" for name, solution in solutions.items() for warning in solution.warnings]
    return Solution(problem, Construction(), solutions, results, tuple(checks), (*problem.warnings, *warnings))


def members(solution: Solution) -> Mapping[str, Solution]:
    """The solution of each problem in a set."""
    return cast(Mapping[str, Solution], solution.drawing)


def _as_part_of_a_set(check: Check, problem: str) -> Check:
    quantity = replace(check.quantity, name=f"problems.{problem}.{check.quantity.name}")
    return replace(check, name=f"problems.{problem}.{check.name}", quantity=quantity)


@contextmanager
def _blaming(whole: DrawingSet, name: str, source: str) -> Iterator[None]:
    """A problem's refusal is told under the key that names it."""
    try:
        yield
    except ProblemError as error:
        count = [drawing.problem for drawing in whole.drawings].index(name) + 1
        raise ProblemError(f'drawing[{count}].problem = "{name}": {error.message}', source) from None


@dataclass(frozen=True)
class _Leaf:
    """One sheet of the set: sheet `number` of its problem, for one of the set's drawings."""

    drawing: SetDrawing
    plan: SheetPlan
    number: int

    @property
    def planned(self) -> Planned:
        return self.plan.sheets.planned[self.number - 1]

    @property
    def block(self) -> TitleBlock:
        own = title_block(self.plan.solution)
        own = replace(own, project=self.plan.sheets.block.project, drawing=self.planned.drawing or own.drawing)
        return _block_of(self.drawing, own)

    @property
    def index_line(self) -> IndexLine:
        source = self.drawing.problem
        if len(self.plan.sheets.planned) > 1:
            source += f", sheet {self.number}"
        drawing = self.block.drawing.removeprefix("Drawing ")
        return IndexLine(drawing, self.block.title, self.planned.subject, source, self.plan.sheets.paper.name)


def _block_of(drawing: SetDrawing, own: TitleBlock) -> TitleBlock:
    """A problem's `own` title and number stand, where the set gives none."""
    number = f"Drawing No. {drawing.number}" if drawing.number else own.drawing
    return replace(own, title=drawing.title or own.title, drawing=number)


class _BoundSheets:
    """The index and then the leaves, numbered from 1. Each is composed only when it is asked for."""

    def __init__(self, solution: Solution, leaves: Sequence[_Leaf], paper: str, locate: Locator) -> None:
        self._locate = locate
        self._leaves = leaves
        self._decimal = solution.problem.sheet.decimal
        with lettering_with(self._decimal):
            self._index = _index(solution, leaves, paper)
        self.planned = [*self._index.planned, *(leaf.planned for leaf in leaves)]

    def sheet(self, number: int) -> Sheet:
        stamp = Stamp(self._index.stem, number, len(self.planned), self._index.block)
        if number <= len(self._index.planned):
            with lettering_with(self._decimal):
                return self._index.stamped(number, stamp)
        leaf = self._leaf(number)
        with leaf.plan.lettering():
            sheet = leaf.plan.sheets.stamped(leaf.number, replace(stamp, block=leaf.block))
        warnings = [f"{leaf.drawing.problem}: {warning}" for warning in (*leaf.plan.warnings, *sheet.warnings)]
        return replace(self._locate(sheet, leaf.plan.solution.problem), warnings=tuple(warnings))

    def figures(self, number: int, name: str) -> list[Sheet]:
        plan = self._leaf(number).plan
        with plan.lettering():
            return plan.sheets.cut_from(self.sheet(number), name)

    def _leaf(self, number: int) -> _Leaf:
        return self._leaves[number - len(self._index.planned) - 1]


def draw(solution: Solution, paper: str | None, chosen: Selection, *, plan: Planner, locate: Locator) -> list[Sheet]:
    problem = solution.problem
    whole = cast(DrawingSet, problem.structure)
    paper = known_paper(paper) or problem.sheet.paper
    plans = {}
    for name, member in members(solution).items():
        own = replace(title_block(member), project=problem.title)
        blocks = [_block_of(drawing, own) for drawing in whole.drawings if drawing.problem == name]
        with _blaming(whole, name, problem.source):
            # The side column is planned once, so over the title block that needs most room.
            plans[name] = plan(member, paper, max(blocks, key=height_of))

    leaves = []
    for count, drawing in enumerate(whole.drawings, start=1):
        its_plan = plans[drawing.problem]
        numbers = _numbers(drawing, its_plan.sheets.planned, key=f"drawing[{count}]")
        leaves += [_Leaf(drawing, its_plan, number) for number in numbers]
    return chosen.composed(_BoundSheets(solution, leaves, paper or "A3", locate))


def _numbers(drawing: SetDrawing, planned: Sequence[Planned], *, key: str) -> list[int]:
    """Which of its problem's sheets a drawing takes."""
    count = len(planned)
    if max(drawing.sheets, default=1) > count:
        has = "only sheet 1" if count == 1 else f"sheets 1 to {count}"
        raise ProblemError(f"{key}.sheets = {list(drawing.sheets)}: {drawing.problem} has {has}; choose from those")
    numbers = list(drawing.sheets)
    for name in drawing.figures:
        holding = [number for number, sheet in enumerate(planned, start=1) if name in sheet.contents]
        if not holding:
            mend = names_to_use(name, [each for sheet in planned for each in sheet.contents])
            raise ProblemError(f'{key}.figures = "{name}": {drawing.problem} has no such figure or table; {mend}')
        numbers += holding
    return list(dict.fromkeys(numbers)) or list(range(1, count + 1))


def _index(solution: Solution, leaves: Sequence[_Leaf], paper: str) -> SheetSet:
    """The sheets' numbers depend on how many the index itself takes, so it is set until the two agree."""
    problem = solution.problem
    lines = [leaf.index_line for leaf in leaves]
    tables = [outcomes_table({name: member.checks for name, member in members(solution).items()})]
    if problem.sheet.notes:
        tables.append(Table("notes", "Notes", notes=problem.sheet.notes, given=True))
    block = replace(title_block(solution), units="", drawing="Index")

    own_sheets = 1
    while True:
        plates = index_plates(lines, Paper(paper).area, tables, first=own_sheets + 1)
        index = SheetSet(problem.name, plates, block, paper)
        if len(index.planned) <= own_sheets:
            return index
        own_sheets = len(index.planned)
