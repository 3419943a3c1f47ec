"""Wishes for the sheets that are given as options or arguments. They take the place of the file's own."""

from collections.abc import Iterable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, cast, get_args

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.model.problem import MomentSide, Problem
from graphstat.notation import DecimalMark
from graphstat.structures import engines

if TYPE_CHECKING:
    from graphstat.model.drawing_sets import DrawingSet


def problem_with(problem: Problem, *, omit: Iterable[str] | None, decimal: str | None, moments: str | None) -> Problem:
    """What is None stays as the file has it."""
    changes: dict[str, Any] = {}
    if omit is not None:
        changes["omit"] = tuple(omit)
    if decimal is not None:
        changes["decimal"] = _one_of(DecimalMark, decimal, key="decimal")
    if moments is not None:
        changes["moments"] = _one_of(MomentSide, moments, key="moments")
    if changes and problem.is_a_set:
        problem = _set_with(problem, omit=omit, decimal=decimal, moments=moments)
    return replace(problem, sheet=replace(problem.sheet, **changes)) if changes else problem


def _set_with(problem: Problem, *, omit: Iterable[str] | None, decimal: str | None, moments: str | None) -> Problem:
    """Leaving figures out would renumber the sheets by which the set chooses."""
    if omit:
        raise ProblemError("omit: this is a set; leave figures out in the files of its problems")
    whole = cast("DrawingSet", problem.structure)
    with_wishes = partial(problem_with, omit=None, decimal=decimal, moments=moments)
    return replace(problem, structure=whole.with_each(with_wishes))


def solution_with(
    solution: Solution, *, omit: Iterable[str] | None, decimal: str | None, moments: str | None
) -> Solution:
    """The steps are captioned as they are drawn, so another decimal mark or side for moments needs a new drawing."""
    problem = problem_with(solution.problem, omit=omit, decimal=decimal, moments=moments)
    before, after = solution.problem.sheet, problem.sheet
    members_differ = problem.structure is not solution.problem.structure
    if members_differ or (before.decimal, before.moments) != (after.decimal, after.moments):
        return engines.solve(problem)
    return solution if before == after else replace(solution, problem=problem)


def _one_of(words: object, word: str, *, key: str) -> str:
    if word not in get_args(words):
        choices = " or ".join(f'"{each}"' for each in get_args(words))
        raise ProblemError(f'{key} = "{word}": use {choices}')
    return word
