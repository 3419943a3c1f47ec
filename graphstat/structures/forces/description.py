"""What the engines are told of a system of forces."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.readers import Reader
from graphstat.structures.forces.analysis import solve_forces
from graphstat.structures.forces.plates import force_drafts
from graphstat.structures.forces.reading import read_forces
from graphstat.structures.forces.schema import ForcesFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.forces.board import force_scenes

    return force_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.forces.exercise import ForcesExercise

    return ForcesExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"forces": "a system of forces"},
        file=ForcesFile,
        read=read_forces,
        forms={
            "forces.supports.*": 'give its place too, as { at = [0, 0], type = "pin" }',
            "forces.resolve.*": "give a line as { angle = 30 }, or as { at = [0, 0], angle = 30 }",
        },
    ),
    solve=solve_forces,
    drafts=force_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda system: system.origin,
)
