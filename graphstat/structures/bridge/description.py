"""What the engines are told of a whole bridge."""

from typing import TYPE_CHECKING, Any

from graphstat.model.problem import Problem
from graphstat.reading.file_keys import FileKey
from graphstat.reading.readers import Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.bridge.analysis import solve_bridge
from graphstat.structures.bridge.model import WholeBridge
from graphstat.structures.bridge.plates import bridge_drafts
from graphstat.structures.bridge.reading import read_bridge
from graphstat.structures.bridge.schema import BridgeFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.bridge.exercise import BridgeExercise

    return BridgeExercise(problem)


def _longest_span(whole: WholeBridge) -> float:
    return max(placed.span.rib.axis.size for placed in whole.bridge.spans)


KIND = StructureKind(
    reader=Reader(
        tables={"bridge": "a whole bridge"},
        file=BridgeFile,
        read=read_bridge,
        files=[FileKey("bridge.ground", "line")],
        usual_size=UsualSize("longest span", least=0.05, most=800, of=_longest_span),
    ),
    solve=solve_bridge,
    drafts=bridge_drafts,
    exercise=_exercise,
    origin=lambda whole: whole.bridge.origin,
    detached_figures=["plan", "rib-plan", "cross-section", "floor-section"],
)
