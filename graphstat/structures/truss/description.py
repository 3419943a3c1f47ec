"""What the engines are told of a truss."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.file_keys import MemberList
from graphstat.reading.joints.file_keys import file_key_of_joints, file_key_of_members
from graphstat.reading.optional_loads import INCLINED, LACK_OF_FIT, STRAINS_ON_MEMBERS
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.kinds import StructureKind
from graphstat.structures.truss.analysis import solve_truss
from graphstat.structures.truss.plates import truss_drafts
from graphstat.structures.truss.reading import read_truss
from graphstat.structures.truss.schema import TrussFile

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene

_BARS = MemberList("truss", "bar", also_called=("bars", "members", "truss"))


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.truss.board import truss_scenes

    return truss_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.truss.exercise import TrussExercise

    return TrussExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"truss": "a truss"},
        file=TrussFile,
        read=read_truss,
        takes=["moving", "combination", "sheet.influence", INCLINED, LACK_OF_FIT, STRAINS_ON_MEMBERS],
        forms={"truss.bars.*": 'write a bar as "A-B"', "truss.deck.*": "give a joint's name, in quotes"},
        places_by_name=True,
        files=[file_key_of_joints(_BARS), file_key_of_members(_BARS)],
        usual_size=UsualSize(
            "longest bar", least=0.03, most=300, of=lambda truss: max(bar.length for bar in truss.bars)
        ),
    ),
    solve=solve_truss,
    drafts=truss_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda truss: truss.origin,
    detached_figures=["williot-diagram", "length-*"],
)
