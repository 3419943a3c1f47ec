"""A set of different variants. Each depends only on the seed and those before it, so a set can be lengthened."""

import gc
import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.exercises.key import plain_unit
from graphstat.exercises.machinery import Machinery
from graphstat.exercises.pattern import pattern_of
from graphstat.exercises.questions import Answer, Question, answers_of, quantities_asked, questions_of, true_value
from graphstat.exercises.saved_key import SavedKey, another_set
from graphstat.exercises.sheets import Papers, Setter
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.sheet.marks import Sheet

_MOST_FAILURES = 60  # in a row
_MOST_REPEATS = 5_000  # in a row
_REPEATS_TO_REFINE = 30  # after so many in a row, the steps of the ranges are made finer
_FINEST = 3
_ROWS_COMPARED = 3  # of a saved key, to know its questions again


@dataclass(frozen=True)
class Variant:
    """One student's exercise. `given` has a value for each range of the pattern."""

    number: int
    student: str
    given: list[Any]
    answers: list[Answer]
    question_sheets: list[Sheet]
    answer_sheets: list[Sheet]


class ExerciseSet:
    """The questions that are set on one problem, and as many variants as are called for."""

    def __init__(self, problem: Problem, machinery: Machinery, *, seed: int, paper: str | None = None) -> None:
        self.seed = seed
        self.warnings = list(problem.warnings)
        self._machinery = machinery
        try:
            self.pattern = pattern_of(machinery.rules(problem), machinery.written_part(problem), paper)
            case = self.pattern.case
            table = self.pattern.table
            original = self._solved()
            questions = questions_of(machinery.rules(original.problem), original, case, table.ask)
        except Refusal as refusal:
            raise ProblemError(refusal.explain(problem.keys), problem.source) from None
        except ProblemError as error:
            raise ProblemError(error.message, problem.source) from None
        self._setter = Setter(machinery, case, questions, table.task, seed)
        self._before_dropping = questions
        self._try_out(original)
        # Ranges that the teacher chose may be meant to bring a warning; the usual ones must not.
        self._most_warnings = None if table.vary else len(original.warnings)
        self._random = random.Random(f"graphstat {seed}")
        self._tried: set[str] = set()
        self._answered: set[tuple[str, ...]] = set()
        self._fineness = 0
        self._already_set: list[list[Any]] = []  # what each variant of a saved key was given

    @property
    def questions(self) -> Sequence[Question]:
        return self._setter.questions

    def variants(self, students: list[str]) -> Iterator[Variant]:
        """One for each name, which may be empty."""
        for number, student in enumerate(students, start=1):
            if number <= len(self._already_set):
                yield self._again(number, student)
            else:
                yield self._next(number, student)
            # A construction refers to itself, and the commands pause the collector.
            gc.collect(0)

    def keep_to(self, saved: SavedKey) -> None:
        """Begin with the variants of a saved key, and ask its questions.

        Which values were passed over and which questions were dropped depends on the sheets of the release that
        wrote it, so both are taken from the key and not decided again.
        """
        for row in saved.rows:
            tries = (self._untried_values() for _ in range(_MOST_FAILURES))
            given = next((values for values in tries if values is None or row.was_given(values)), None)
            if given is None:
                raise another_set(saved.path)
            self._already_set.append(given)
        if saved.rows and self.pattern.table.ask is None:
            self._setter = replace(self._setter, questions=self._questions_of(saved))

    def _questions_of(self, saved: SavedKey) -> list[Question]:
        """They are known by their units and their answers, since their words may have changed."""
        try:
            solutions = [self._solved(given) for given in self._already_set[:_ROWS_COMPARED]]
        except ProblemError:
            raise another_set(saved.path) from None

        def is_in_column(question: Question, column: int) -> bool:
            values = [true_value(*quantities_asked(each, [question])) / question.size for each in solutions]
            agree = all(row.has_answer(column, value) for row, value in zip(saved.rows, values, strict=False))
            return agree and plain_unit(question.unit) == saved.units[column]

        candidates = list(dict.fromkeys([*self.questions, *self._before_dropping]))
        chosen = []
        for column in range(len(saved.units)):
            question = next((each for each in candidates if is_in_column(each, column)), None)
            if question is None:
                raise another_set(saved.path)
            candidates.remove(question)
            chosen.append(question)
        return chosen

    def _solved(self, given: Sequence[Any] = ()) -> Solution:
        origin = self.pattern.origin
        problem = self._machinery.read(self.pattern.keys_with(given), origin.name, origin.source)
        return self._machinery.solve(problem)

    def _answers(self, solution: Solution, papers: Papers) -> list[Answer]:
        quantities = quantities_asked(solution, self.questions)
        return answers_of(quantities, self.questions, self.pattern.table.tolerance, papers.mm, extent=papers.extent)

    def _try_out(self, original: Solution) -> None:
        """Give up scales that do not fit, and usual questions whose answers are too small to be drawn."""
        papers = self._setter.papers(original, variant=1, student="")
        if not papers.fits:
            self.pattern = self.pattern.with_free_scales()
            self.warnings.append("The scales in [sheet] leave no room to construct, so standard ones are used.")
            papers = self._setter.papers(self._solved(), variant=1, student="")
        self._setter = replace(self._setter, whole=papers.whole)
        self._extent = papers.extent
        answered = zip(self.questions, self._answers(original, papers), strict=True)
        drawable = [question for question, answer in answered if abs(answer.value) > 2 * answer.within]
        if drawable and self.pattern.table.ask is None:
            self._setter = replace(self._setter, questions=drawable)

    def _again(self, number: int, student: str) -> Variant:
        """A variant that has been set stays in the set, whatever would now be said against it."""
        given = self._already_set[number - 1]
        solution = self._solved(given)
        if not solution.ok:
            self.warnings.append(f"A check fails for variant {number}; its answer sheet shows which.")
        return self._accepted(number, student, given, solution, self._setter.papers(solution, number, student))

    def _next(self, number: int, student: str) -> Variant:
        source = self.pattern.origin.source
        reason = ""
        for _ in range(_MOST_FAILURES):
            given = self._untried_values()
            if given is None:
                raise ProblemError(_too_few(number - 1, reason), source)
            try:
                return self._variant(number, student, given)
            except ProblemError as error:
                reason = error.message
        raise ProblemError(
            f"{_MOST_FAILURES} tries at variant {number} failed, the last because {reason}. "
            "Change the ranges in [exercise.vary]",
            source,
        )

    def _untried_values(self) -> list[Any] | None:
        """A value for each range, or None if they seem to be used up."""
        for tries in range(1, _MOST_REPEATS + 2):
            given = [each.pick(self._random.random(), self._fineness) for each in self.pattern.ranges]
            if repr(given) not in self._tried:
                self._tried.add(repr(given))
                return given
            if tries % _REPEATS_TO_REFINE == 0:
                self._fineness = min(self._fineness + 1, _FINEST)
        return None

    def _variant(self, number: int, student: str, given: list[Any]) -> Variant:
        """Raises `ProblemError` with the reason, if these values will not do."""
        solution = self._solved(given)
        if not solution.ok:
            failed = next(check.name for check in solution.checks if check.status == "failed")
            self.warnings.append(f"A variant was passed over because the check {failed} failed.")
            raise ProblemError(f"the check {failed} failed")
        if self._most_warnings is not None and len(solution.warnings) > self._most_warnings:
            raise ProblemError(f"of a warning: {solution.warnings[-1].rstrip('.')}")

        if self._to_three_figures(solution) in self._answered:
            raise ProblemError("its answers are those of an earlier variant")
        papers = self._setter.papers(solution, number, student)
        if not papers.fits:
            raise ProblemError("it does not fit the paper at the scales in [sheet]")
        return self._accepted(number, student, given, solution, papers)

    def _accepted(self, number: int, student: str, given: list[Any], solution: Solution, papers: Papers) -> Variant:
        self._answered.add(self._to_three_figures(solution))
        return Variant(number, student, given, self._answers(solution, papers), papers.question, papers.answer)

    def _to_three_figures(self, solution: Solution) -> tuple[str, ...]:
        values = map(true_value, quantities_asked(solution, self.questions))
        return tuple(
            f"{value:.{3 + question.leading_figures(value, self._extent)}g}"
            for question, value in zip(self.questions, values, strict=True)
        )


def _too_few(made: int, last_failure: str) -> str:
    variants = "1 different variant" if made == 1 else f"{made:,} different variants"
    mend = "widen them or add more in [exercise.vary], or ask for fewer"
    if last_failure:
        return f"the ranges give only {variants} that can be set (one fails because {last_failure}); {mend}"
    return f"the ranges give only {variants}; {mend}"
