"""The shared engines, each run with the description of the structure in hand."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.gc_pause import gc_paused
from graphstat.model.origin import Origin
from graphstat.model.problem import Problem
from graphstat.model.units import Converter
from graphstat.notation import DecimalMark, lettering_with
from graphstat.plates import sheets
from graphstat.plates.choices import Selection
from graphstat.plates.drafts import Draft
from graphstat.reading import problems
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.readers import Readers
from graphstat.sheet.marks import Group, Sheet
from graphstat.sheet.title_block import TitleBlock
from graphstat.structures.kinds import READERS, kind_of

if TYPE_CHECKING:
    from graphstat.exercises.machinery import WrittenPart
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.exercises.variants import ExerciseSet
    from graphstat.lessons.scene import Scene


def read_file(source: str | Path) -> Problem:
    return problems.read_file(source, _readers())


def read_keys(keys: Mapping[str, Any], name: str, source: str = "") -> Problem:
    return problems.read_keys(keys, name, source, _readers())


def _readers() -> Readers:
    return replace(READERS, read_calculation=_read_calculation)


def _read_calculation(keys: dict[str, Any], converter: Converter, folder: ProblemFolder, warnings: list[str]) -> object:
    from graphstat.calculations.reading import read_calculation

    return read_calculation(keys, converter, folder, warnings, solve_file=lambda source: solve(read_file(source)))


def json_schema() -> dict[str, Any]:
    from graphstat.reading import json_schema

    return json_schema.json_schema(READERS)


def solve(problem: Problem) -> Solution:
    """Captions and labels take the problem's decimal mark. Messages are for the terminal and the report, and do not."""
    if problem.is_a_set:
        from graphstat.structures import drawing_sets

        return drawing_sets.solve(problem, solve)
    if problem.sheet.decimal == "point":
        return _solved(problem, "point")
    try:
        solution = _solved(problem, problem.sheet.decimal)
    except ProblemError:
        return _solved(problem, "point")  # which refuses it again, in the usual words
    if solution.warnings == problem.warnings:
        return solution
    return replace(solution, warnings=_solved(problem, "point").warnings)


def _solved(problem: Problem, mark: DecimalMark) -> Solution:
    try:
        with gc_paused(), lettering_with(mark):
            if problem.calculation is None:
                return _solve_structure(problem)
            from graphstat.calculations.analysis import solve_with_calculation

            return solve_with_calculation(problem, _solve_structure)
    except ProblemError as error:
        raise ProblemError(error.message, problem.source) from None


def _solve_structure(problem: Problem) -> Solution:
    return kind_of(problem.form).solve(problem, problem.structure)


def drafts_of(solution: Solution) -> tuple[list[Draft], list[str]]:
    """Those of the structure, and then that of any written calculations; and any warnings about them."""
    drafts, warnings = kind_of(solution.problem.form).drafts(solution)
    if solution.working is None:
        return drafts, warnings
    from graphstat.calculations.plates import calculation_draft

    return [*drafts, calculation_draft(solution)], warnings


def draw(solution: Solution, *, paper: str | None = None, selection: Selection | None = None) -> list[Sheet]:
    selection = selection or Selection()
    if solution.problem.is_a_set:
        from graphstat.structures import drawing_sets

        return drawing_sets.draw(solution, paper, selection, plan=plan, locate=_located)
    drawn = plan(solution, paper, sheets.title_block(solution)).composed(selection)
    return [_located(sheet, solution.problem) for sheet in drawn]


def plan(solution: Solution, paper: str | None, block: TitleBlock) -> sheets.SheetPlan:
    """What goes on each sheet of one problem. None is composed yet."""
    return sheets.plan(solution, drafts_of, paper=paper, block=block)


def _located(sheet: Sheet, problem: Problem) -> Sheet:
    kind = kind_of(problem.form)
    origin = kind.origin(problem.structure) if kind.origin else Origin()
    if not origin.is_shifted:
        return sheet

    def located(group: Group) -> Group:
        """A figure of the structure knows where it lies for the user, who may export it or plot on it."""
        placing = group.placing
        is_detached = any(fnmatchcase(group.name, pattern) for pattern in kind.detached_figures)
        if placing is None or placing.unit != problem.units.length or is_detached:
            return group
        users_origin = (origin.x, 0.0 if placing.is_diagram else origin.y)
        return replace(group, placing=placing._replace(users_origin=users_origin))

    return replace(sheet, groups=[located(group) for group in sheet.groups])


def refuse_a_set(problem: Problem, wanted: str) -> None:
    if problem.is_a_set:
        raise ProblemError(f"{wanted} is made from one problem, and this is a set; name one of its problems")


def candidate_scenes(solution: Solution) -> list[Scene]:
    """Every board that the structure offers, even one that cannot be drawn in its starting position."""
    make = kind_of(solution.problem.form).scenes
    return [] if make is None else list(make(solution))


def scenes(solution: Solution) -> list[Scene]:
    return [scene for scene in candidate_scenes(solution) if scene.sound]


def lesson(solution: Solution, drawn: Sequence[Sheet]) -> bytes:
    from graphstat import lessons

    refuse_a_set(solution.problem, "a lesson")
    with gc_paused(), lettering_with(solution.problem.sheet.decimal):
        boards = [] if drawn and drawn[0].cropped else scenes(solution)
        return lessons.lesson(solution, boards, drawn)


def exercise_set(problem: Problem, seed: int, paper: str | None = None) -> ExerciseSet:
    from graphstat.exercises.machinery import Machinery
    from graphstat.exercises.variants import ExerciseSet

    refuse_a_set(problem, "an exercise")
    machinery = Machinery(
        read=read_keys, solve=solve, drafts=drafts_of, rules=_exercise_rules, written_part=_written_part
    )
    return ExerciseSet(problem, machinery, seed=seed, paper=paper)


def _written_part(problem: Problem) -> WrittenPart | None:
    if problem.calculation is None:
        return None
    from graphstat.calculations.exercise import CalculationInExercise

    return CalculationInExercise(problem)


def _exercise_rules(problem: Problem) -> ExerciseRules[Any]:
    kind = kind_of(problem.form)
    if kind.exercise is None:
        raise ProblemError(f"no exercise can be set on {kind.reader.tables[problem.table]}")
    return kind.exercise(problem)
