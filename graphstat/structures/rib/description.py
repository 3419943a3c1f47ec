"""What the engines are told of an arch or a frame."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft
from graphstat.reading.file_keys import FileKey
from graphstat.reading.readers import OPTIONAL, Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.rib.analysis import solve_rib
from graphstat.structures.rib.reading import read_rib
from graphstat.structures.rib.schema import RibFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    # A wall reads and solves the arch that it bears, but does not draw it.
    from graphstat.structures.rib.plates import rib_drafts

    return rib_drafts(solution)


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.rib.board import rib_scenes

    return rib_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.rib.exercise import RibExercise

    return RibExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"arch": "an arch", "frame": "a frame that is a rib"},
        file=RibFile,
        read=read_rib,
        takes=OPTIONAL,
        files=[
            FileKey("arch.points", "line", most=5_000, also_called=["axis", "arch"], partner="smooth"),
            FileKey("frame.points", "line", most=5_000, also_called=["axis", "frame"], partner="smooth"),
            FileKey("arch.weights", "rows", columns=["ds/I"], optional_columns=["depth"]),
            FileKey("frame.weights", "rows", columns=["ds/I"], optional_columns=["depth"]),
            FileKey("elevation.ground", "line"),
            FileKey("stresses.outline", "outline", also_called=["section"], partner="holes"),
            FileKey("stresses.holes", "holes"),
            FileKey("stresses.at.*.outline", "outline", also_called=["section"], partner="holes"),
            FileKey("stresses.at.*.holes", "holes"),
        ],
        usual_size=UsualSize("structure", least=0.05, most=800, of=lambda design: design.rib.axis.size),
    ),
    solve=solve_rib,
    drafts=_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda design: design.rib.origin,
    detached_figures=["section-*", "triangles"],
)
