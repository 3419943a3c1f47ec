"""What the engines are told of a lever. A line in `graphstat.structures.HOMES` leads them here."""

from typing import TYPE_CHECKING, Any

from graphstat.model.problem import Problem
from graphstat.reading.readers import Reader
from graphstat.structures.kinds import StructureKind

from .analysis import solve_lever
from .plates import lever_drafts
from .reading import read_lever
from .schema import LeverFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    # Imported here, so that a run that only draws need not wait for it.
    from .exercise import LeverExercise

    return LeverExercise(problem)


KIND = StructureKind(
    reader=Reader(tables={"lever": "a lever"}, file=LeverFile, read=read_lever),
    solve=solve_lever,
    drafts=lever_drafts,
    exercise=_exercise,
)
