"""What the engines are told of a wall."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.file_keys import FileKey
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.wall.analysis import solve_wall
from graphstat.structures.wall.plates import wall_drafts
from graphstat.structures.wall.reading import read_wall
from graphstat.structures.wall.schema import WallFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.wall.board import wall_scenes

    return wall_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.wall.exercise import WallExercise

    return WallExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"wall": "a wall"},
        file=WallFile,
        read=read_wall,
        files=[FileKey("wall.outline", "outline", also_called=["wall"]), FileKey("wall.block.*.outline", "outline")],
        usual_size=UsualSize("wall", least=0.05, most=400, of=lambda wall: wall.size),
    ),
    solve=solve_wall,
    drafts=wall_drafts,
    scenes=_scenes,
    exercise=_exercise,
)
