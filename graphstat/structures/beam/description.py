"""What the engines are told of a beam."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.optional_loads import GRADIENT, INCLINED
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.beam.analysis import solve_beam
from graphstat.structures.beam.plates import beam_drafts
from graphstat.structures.beam.reading import read_beam
from graphstat.structures.beam.schema import BeamFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.beam.board import beam_scenes

    return beam_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.beam.exercise import BeamExercise

    return BeamExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"beam": "a beam"},
        file=BeamFile,
        read=read_beam,
        takes=[
            "stations",
            "moving",
            "combination",
            "combination.pattern",
            "sheet.influence",
            "sheet.stations",
            "sheet.deflections",
            GRADIENT,
            INCLINED,
        ],
        forms={"beam.supports.*": 'give its place too, as { at = 0, type = "pin" }'},
        usual_size=UsualSize("longest span", least=0.03, most=400, of=lambda beam: beam.reach),
    ),
    solve=solve_beam,
    drafts=beam_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda beam: beam.origin,
)
