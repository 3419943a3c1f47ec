"""Lines that take a number from a report: their own problem's, or another's."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from graphstat.analysis.checks import Quantity
from graphstat.analysis.reported import reported_quantities
from graphstat.analysis.solution import Solution
from graphstat.calculations.model import Calculation, CalculationLine, ReportedResult
from graphstat.calculations.units import UnitSystem, Valued
from graphstat.errors import ProblemError, suggestion
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.messages import Refusal

MOST_PROBLEMS = 20  # that one file may call on, through any others
SolveFile = Callable[[str | Path], Solution]


@dataclass(frozen=True)
class SolvedReport:
    """The numbers of a solution, by their paths."""

    solution: Solution

    @cached_property
    def _quantities(self) -> Mapping[str, Quantity]:
        checked = {check.quantity.name: check.quantity for check in self.solution.checks}
        calculated = {quantity.name: quantity for quantity in self.solution.calculated}
        return reported_quantities(self.solution.results) | checked | calculated

    @property
    def _system(self) -> UnitSystem:
        problem = self.solution.problem
        if isinstance(problem.calculation, Calculation):
            return problem.calculation.system
        return UnitSystem(problem.units.length, problem.units.force)

    def value_for(self, line: CalculationLine, result: ReportedResult, system: UnitSystem) -> Valued:
        """In the line's unit, or else in that of its own file's `system`."""
        path = result.path.removesuffix(".value") if result.path.startswith("calculation.") else result.path
        quantity = self._quantities.get(path)
        if quantity is None and result.problem:
            quantity = self._quantities.get(f"calculation.{path}")
        if quantity is None:
            mend = suggestion(path, self._quantities) if self._quantities else "add problem, to say whose it is"
            raise Refusal((*line.key, "result"), f"the report has no such number; {mend}")
        kind = quantity.kind
        if kind is None:
            if line.unit is None:
                mend = 'give the line a unit of its kind, or unit = "" for a plain number'
                raise Refusal((*line.key, "result"), f"the report does not say what kind of amount this is; {mend}")
            kind = line.unit.kind
        unit = line.unit or system.unit_of(kind)
        if unit.kind != kind:
            mend = f"give a unit such as {system.unit_of(kind).name}" if any(kind) else "leave the unit out"
            raise Refusal((*line.key, "unit"), f"the result is {system.in_words(kind)}; {mend}")
        return Valued(quantity.shown(quantity.computed) * self._system.unit_of(kind).size, unit)


@dataclass
class _ProblemsInHand:
    """The problems whose lines are `waiting` for another's results, and those that have been `solved`."""

    waiting: list[str] = field(default_factory=list)
    solved: dict[str, SolvedReport] = field(default_factory=dict)


# A structure may read another file too, so the chain cannot be handed down through the calls.
_in_hand: ContextVar[_ProblemsInHand | None] = ContextVar("problems_in_hand", default=None)


class OtherProblems:
    """Solves the problems that a file's lines name, each only once. Use it within `waiting_for_others`."""

    def __init__(self, folder: ProblemFolder, solve_file: SolveFile, warnings: list[str]) -> None:
        self._folder = folder
        self._solve_file = solve_file
        self._warnings = warnings

    def report_for(self, line: CalculationLine, name: str) -> SolvedReport:
        in_hand = _in_hand.get()
        assert in_hand is not None
        key = (*line.key, "problem")
        try:
            source = self._folder.find_problem(name)
        except ProblemError as error:
            raise Refusal(key, error.message) from None
        identity = _identity(source)
        if identity in in_hand.waiting:
            raise Refusal(key, _loop_of_files(in_hand.waiting, identity))
        if identity not in in_hand.solved:
            if len(in_hand.solved) + len(in_hand.waiting) > MOST_PROBLEMS:
                raise Refusal(key, f"this calls on more problems than the limit of {MOST_PROBLEMS}; name fewer")
            try:
                in_hand.solved[identity] = SolvedReport(self._solve_file(source))
            except ProblemError as error:
                # Only the ends of a long chain of files are told: where it begins, and what is wrong.
                is_in_the_middle = len(in_hand.waiting) > 1 and ".problem = " in error.message
                if is_in_the_middle:
                    raise
                raise Refusal(key, error.message) from None
        report = in_hand.solved[identity]
        if report.solution.problem.is_a_set:
            raise Refusal(key, "this is a set of drawings; name one of its problems")
        self._take_note_of(name, report.solution, is_built_in=isinstance(source, str))
        return report

    def _take_note_of(self, name: str, other: Solution, *, is_built_in: bool) -> None:
        remarks = [] if is_built_in else [f"{name}: {warning}" for warning in other.problem.warnings]
        if not other.ok:
            remarks.append(f"A check of {name} fails, so its results are in doubt.")
        self._warnings += [remark for remark in remarks if remark not in self._warnings]
        self._folder.files += [path for path in other.problem.files if path not in self._folder.files]


@contextmanager
def waiting_for_others(source: str) -> Iterator[None]:
    """Within this block, no problem may take a result from the one that is being read."""
    in_hand = _in_hand.get() or _ProblemsInHand()
    token = _in_hand.set(in_hand)
    in_hand.waiting.append(_identity(source))
    try:
        yield
    finally:
        in_hand.waiting.pop()
        _in_hand.reset(token)


def _identity(source: str | Path) -> str:
    """The same for every way of naming one file. A built-in goes by its name."""
    return os.path.realpath(source) if os.path.lexists(source) else str(source)


def _loop_of_files(waiting: list[str], identity: str) -> str:
    loop = [Path(each).name for each in waiting[waiting.index(identity) :]]
    if len(loop) == 1:
        return "this is the file itself; for a result of its own report, leave problem out"
    return f"these files wait for one another: {' → '.join([*loop, loop[0]])}; type one of the values in"
