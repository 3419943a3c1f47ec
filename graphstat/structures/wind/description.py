"""What the engines are told of the wind."""

from typing import TYPE_CHECKING, Any

from graphstat.model.problem import Problem
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.wind.analysis import solve_wind
from graphstat.structures.wind.plates import wind_drafts
from graphstat.structures.wind.reading import read_wind
from graphstat.structures.wind.schema import WindFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.wind.exercise import WindExercise

    return WindExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"wind": "the wind on a bridge"},
        file=WindFile,
        read=read_wind,
        usual_size=UsualSize("span", least=1, most=2_000, of=lambda wind: wind.span),
    ),
    solve=solve_wind,
    drafts=wind_drafts,
    exercise=_exercise,
    origin=lambda wind: wind.origin,
    detached_figures=["cross-section", "bracing-plan", "funicular*", "space-diagram", "length-*"],
)
