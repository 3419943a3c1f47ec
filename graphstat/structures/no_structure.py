"""What the engines are told of a file that holds written calculations and nothing else."""

from typing import TYPE_CHECKING, Any

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import CALCULATION, Problem
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts, Reader
from graphstat.reading.schema import ProblemFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _read(file: ProblemFile, context: Context) -> Parts:
    for key in ("load", "cases"):
        if getattr(file, key):
            raise Refusal((key,), "there is no structure to bear loads; add one, such as [beam], or leave this out")
    return Parts(structure=None)


def _solve(problem: Problem, structure: None) -> Solution:
    return Findings(problem).solution(drawing=None)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.calculations.exercise import ArithmeticExercise

    return ArithmeticExercise(problem)


KIND = StructureKind(
    reader=Reader(tables={CALCULATION: "a calculation"}, file=ProblemFile, read=_read),
    solve=_solve,
    drafts=lambda solution: ([], []),
    exercise=_exercise,
)
