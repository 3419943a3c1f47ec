"""What the engines are told of a masonry arch."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.file_keys import FileKey
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.masonry.analysis import solve_masonry
from graphstat.structures.masonry.plates import masonry_drafts
from graphstat.structures.masonry.reading import read_masonry
from graphstat.structures.masonry.schema import MasonryFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.masonry.board import masonry_scenes

    return masonry_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.masonry.exercise import MasonryExercise

    return MasonryExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"masonry": "a masonry arch"},
        file=MasonryFile,
        read=read_masonry,
        takes=["moving"],
        files=[
            FileKey("masonry.intrados", "lower face", most=5_000, also_called=["soffit", "ring"], partner="extrados"),
            FileKey("masonry.extrados", "upper face", most=5_000, also_called=["ring"], partner="intrados"),
            FileKey("masonry.buttress.outline", "outline", also_called=["buttress"]),
        ],
        usual_size=UsualSize("ring", least=0.05, most=200, of=lambda design: design.arch.joints.size),
    ),
    solve=solve_masonry,
    drafts=masonry_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda design: design.arch.origin,
)
