"""What the engines are told of a section."""

from typing import TYPE_CHECKING, Any

from graphstat.model.problem import Problem
from graphstat.reading.file_keys import FileKey
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.section.analysis import solve_section
from graphstat.structures.section.plates import section_drafts
from graphstat.structures.section.reading import read_section
from graphstat.structures.section.schema import SectionFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.section.exercise import SectionExercise

    return SectionExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"section": "a section"},
        file=SectionFile,
        read=read_section,
        files=[
            FileKey("section.outline", "outline", also_called=["section"], partner="holes"),
            FileKey("section.holes", "holes"),
            FileKey("section.at.*.outline", "outline", also_called=["section"], partner="holes"),
            FileKey("section.at.*.holes", "holes"),
        ],
        usual_size=UsualSize("section", least=0.002, most=50, of=lambda loaded: loaded.section.size),
    ),
    solve=solve_section,
    drafts=section_drafts,
    exercise=_exercise,
    origin=lambda loaded: loaded.origin,
    detached_figures=["stresses-*"],
)
