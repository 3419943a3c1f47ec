"""A set of different variants. Each depends only on the seed and those before it, so a set can be lengthened."""

import gc
import random
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.exercises.pattern import pattern_of
from graphstat.exercises.questions import Answer, answers_of, questions_of, values_of
from graphstat.exercises.sheets import Papers, Setter
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.sheet.marks import Sheet
from graphstat.structures.engines import solve

_MOST_FAILURES = 60  # in a row
_REPEATS, _FINEST = 30, 3  # after so many repeats in a row the steps are made finer, so many times
_MOST_REPEATS = 5_000


@dataclass(frozen=True)
class Variant:
    number: int
    student: str
    given: list[Any]
    answers: list[Answer]
    question_sheets: list[Sheet]
    answer_sheets: list[Sheet]


class ExerciseSet:
    def __init__(self, problem: Problem, seed: int, paper: str | None = None) -> None:
        self.seed, self.warnings = seed, list(problem.warnings)
        try:
            self.pattern = pattern_of(problem, paper)
            original = solve(self.pattern.problem())
            self.questions = questions_of(original, self.pattern.case, self.pattern.table.ask)
        except Refusal as refusal:
            raise ProblemError(refusal.explain(problem.keys), problem.source) from None
        except ProblemError as error:
            raise ProblemError(error.message, problem.source) from None
        self._setter = Setter(self.pattern.case, self.questions, self.pattern.table, seed)
        # Ranges that the teacher chose may mean a wall to overturn; the usual ones must not bring that about.
        self._most_warnings = None if self.pattern.table.vary else len(original.warnings)
        self._try_out(original)
        self._random = random.Random(f"graphstat {seed}")
        self._tried: set[str] = set()
        self._answered: set[tuple[str, ...]] = set()
        self._fineness = 0

    def _try_out(self, original: Solution) -> None:
        """Give up scales that do not fit, and usual questions whose answers are too small to be drawn."""
        papers, table = self._papers(original, 1, ""), self.pattern.table
        if not papers.fits:
            self.pattern = self.pattern.with_free_scales()
            self.warnings.append("The scales in [sheet] leave no room to construct, so standard ones are used.")
        answers = answers_of(values_of(original, self.questions), self.questions, table.tolerance, papers.mm)
        telling = [
            q for q, answer in zip(self.questions, answers, strict=True) if abs(answer.value) > 2 * answer.within
        ]
        if telling and table.ask is None:
            self.questions, self._setter = telling, replace(self._setter, questions=telling)

    def variants(self, students: list[str]) -> Iterator[Variant]:
        """One for each name, which may be empty."""
        for number, student in enumerate(students, start=1):
            yield self._next(number, student)
            # A construction refers to itself, and the commands pause the collector.
            gc.collect(0)

    def _next(self, number: int, student: str) -> Variant:
        reason, source = "", self.pattern.origin.source
        for _ in range(_MOST_FAILURES):
            if (given := self._fresh()) is None:
                most = f"the ranges give only {number - 1:,} different variant{'s' * (number != 2)}"
                most += f" that can be set (one fails because {reason})" * bool(reason)
                raise ProblemError(f"{most}; widen them or add more in [exercise.vary], or ask for fewer", source)
            try:
                return self._variant(number, student, given)
            except ProblemError as error:
                reason = error.message
        tried = f"{_MOST_FAILURES} tries at variant {number} failed, the last because {reason}"
        raise ProblemError(f"{tried}. Change the ranges in [exercise.vary]", source)

    def _fresh(self) -> list[Any] | None:
        for repeats in count(1):
            given = [each.pick(self._random.random(), self._fineness) for each in self.pattern.ranges]
            if repr(given) not in self._tried:
                self._tried.add(repr(given))
                return given
            if repeats > _MOST_REPEATS:
                break
            if repeats % _REPEATS == 0:
                self._fineness = min(self._fineness + 1, _FINEST)
        return None

    def _variant(self, number: int, student: str, given: list[Any]) -> Variant:
        solution = solve(self.pattern.problem(given))
        if not solution.ok:
            failed = next(check.name for check in solution.checks if check.status == "failed")
            self.warnings.append(f"A variant was passed over because the check {failed} failed.")
            raise ProblemError(f"the check {failed} failed")
        if self._most_warnings is not None and len(solution.warnings) > self._most_warnings:
            raise ProblemError(f"of a warning: {solution.warnings[-1].rstrip('.')}")
        quantities = values_of(solution, self.questions)
        figures = tuple(f"{each.shown(each.computed):.3g}" for each in quantities)
        if figures in self._answered:
            raise ProblemError("its answers are those of an earlier variant")
        papers = self._papers(solution, number, student)
        if not papers.fits:
            raise ProblemError("it does not fit the paper at the scales in [sheet]")
        self._answered.add(figures)
        answers = answers_of(quantities, self.questions, self.pattern.table.tolerance, papers.mm)
        return Variant(number, student, given, answers, papers.question, papers.answer)

    def _papers(self, solution: Solution, number: int, student: str) -> Papers:
        values = [each.shown(each.computed) for each in values_of(solution, self.questions)]
        return self._setter.papers(solution, values, number, student)
