"""What the engines are told of a bridge's details."""

from typing import TYPE_CHECKING, Any

from graphstat.model.problem import Problem
from graphstat.reading.readers import Reader
from graphstat.structures.details.analysis import solve_details
from graphstat.structures.details.plates import details_drafts
from graphstat.structures.details.reading import read_details
from graphstat.structures.details.schema import DetailsFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.details.exercise import DetailsExercise

    return DetailsExercise(problem)


KIND = StructureKind(
    reader=Reader(tables={"details": "a bridge's details"}, file=DetailsFile, read=read_details),
    solve=solve_details,
    drafts=details_drafts,
    exercise=_exercise,
)
