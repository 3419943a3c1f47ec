"""What the engines are told of a cable."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.cable.analysis import solve_cable
from graphstat.structures.cable.plates import cable_drafts
from graphstat.structures.cable.reading import read_cable
from graphstat.structures.cable.schema import CableFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.cable.board import cable_scenes

    return cable_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.cable.exercise import CableExercise

    return CableExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"cable": "a cable"},
        file=CableFile,
        read=read_cable,
        takes=["stations"],
        usual_size=UsualSize("span", least=0.05, most=2_500, of=lambda cable: cable.chord),
    ),
    solve=solve_cable,
    drafts=cable_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda cable: cable.origin,
)
