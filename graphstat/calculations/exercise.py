"""Exercises on written calculations: the givens vary, and the lines that follow from them are asked."""

from collections.abc import Collection, Iterable, Mapping
from functools import partial
from typing import Any

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.solution import Solution
from graphstat.calculations.formulas import names_in
from graphstat.calculations.model import Calculation, CalculationLine, ReportedResult, TypedFormula
from graphstat.calculations.plates import passages_of
from graphstat.calculations.units import Valued
from graphstat.calculations.writing import on_one_level
from graphstat.exercises.data import UNIT_WEIGHT
from graphstat.exercises.paths import KeyPath, Keys
from graphstat.exercises.rules import LOAD_SHARES, Asked, ExerciseRules, Shares
from graphstat.model.problem import CALCULATION, Problem
from graphstat.model.units import Kind
from graphstat.sheet.passages import Writing

_SMALL_SHARES = Shares(0.85, 1.15)
_GREATEST_PRESSURE = 1e5  # pascals; anything greater is the strength of a material, and no load
_FOOTNOTE = "Work out each line that has no number yet, and mind its unit."


class CalculationInExercise:
    """What a problem's calculation adds to an exercise on it."""

    def __init__(self, problem: Problem) -> None:
        assert isinstance(problem.calculation, Calculation)
        self._calculation = problem.calculation
        self._lines = problem.calculation.lines
        self._stands_alone = problem.table == CALCULATION

    @property
    def named_keys(self) -> dict[str, KeyPath]:
        return {name: line.source.key for name, line in self._lines.items() if isinstance(line.source, TypedFormula)}

    def names_a_line(self, amount: object) -> bool:
        return isinstance(amount, str) and amount in self._calculation.named_by_amounts

    def usual_shares(self) -> dict[KeyPath, Shares]:
        """Loads vary. So do lengths; but they might take a structure from under its loads, so there unit weights do."""
        shares = {}
        for name, key in self.named_keys.items():
            if not self._lines[name].is_given:
                continue
            valued = self._calculation.known[name]
            if _is_a_load(valued):
                shares[key] = LOAD_SHARES
            elif valued.unit.kind == (LENGTH if self._stands_alone else UNIT_WEIGHT):
                shares[key] = _SMALL_SHARES
        return shares

    def cut_down(self, keys: Keys, asked: Collection[str], *, varied: Collection[str]) -> None:
        """Leave only what the structure's amounts and the questions need, and what the teacher has `varied`."""
        named = [path.removeprefix(f"{CALCULATION}.").partition(".")[0] for path in asked]
        named += [name for names in self._calculation.named_by_amounts.values() for name in names]
        wanted = set(named) & self._lines.keys()
        if self._stands_alone and not wanted:
            return
        needed = self._with_their_needs([*wanted, *varied])
        for group in keys[CALCULATION]:
            group["lines"] = {name: line for name, line in group["lines"].items() if name in needed}

    def _with_their_needs(self, names: Iterable[str]) -> set[str]:
        needed: set[str] = set()
        waiting = list(names)
        while waiting:
            name = waiting.pop()
            if name not in needed:
                needed.add(name)
                line = self._lines[name]
                waiting += line.needs
                waiting += [limit for each in line.requirements for limit in names_in(each.limit.formula)]
        return needed

    def question(self, solution: Solution) -> Writing:
        """The givens and the formulae, with room to work each line."""
        to_work = [name for name, line in self._lines.items() if not _is_stated(line)]
        return Writing(CALCULATION, partial(passages_of, solution, left_blank=to_work), _FOOTNOTE)


def _is_stated(line: CalculationLine) -> bool:
    """The student is given the results of other problems too."""
    return line.is_given or (isinstance(line.source, ReportedResult) and bool(line.source.problem))


def _is_a_load(valued: Valued) -> bool:
    """A force, a moment, or a force on a length or on an area."""
    kind = valued.unit.kind
    if kind == Kind(length=-2, force=1):
        return abs(valued.value) < _GREATEST_PRESSURE
    return kind in (Kind(force=1), Kind(length=1, force=1), Kind(length=-1, force=1))


class ArithmeticExercise(ExerciseRules[None]):
    """For a file that holds calculations and nothing else."""

    @property
    def _calculation(self) -> Calculation:
        assert isinstance(self.problem.calculation, Calculation)
        return self.problem.calculation

    def pose(self, asked: Asked) -> None:
        """There is no figure."""

    def usual_questions(self, results: Mapping[str, Any], case: str) -> list[str]:
        """Each line that is held to a limit, and the last that each group works out."""
        names = []
        for group in self._calculation.groups:
            to_work = [line for line in group.lines if not _is_stated(line)]
            names += [line.name for line in to_work if line.requirements or line is to_work[-1]]
        return [f"{CALCULATION}.{name}" for name in names]

    def label(self, path: str, checked_as: str) -> str:
        """With its symbol, since two lines may have the same words."""
        line = self._calculation.lines.get(path.removeprefix(f"{CALCULATION}."))
        return f"{checked_as}, {on_one_level(line.symbol)}" if line and line.words else checked_as

    def case_to_set(self, named: str | None) -> str:
        return ""
