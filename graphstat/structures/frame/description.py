"""What the engines are told of a frame of any shape."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.reading.file_keys import FileKey, MemberList
from graphstat.reading.joints.file_keys import file_key_of_joints, file_key_of_members
from graphstat.reading.optional_loads import OPTIONAL_LOADS
from graphstat.reading.readers import OPTIONAL_TABLES, Reader
from graphstat.reading.sizes import UsualSize
from graphstat.structures.frame.analysis import solve_frame
from graphstat.structures.frame.plates import frame_drafts
from graphstat.structures.frame.reading import read_frame
from graphstat.structures.frame.schema import MOST_MEMBERS, AnyFrameFile
from graphstat.structures.kinds import StructureKind

if TYPE_CHECKING:
    from graphstat.exercises.rules import ExerciseRules
    from graphstat.lessons.scene import Scene

_MEMBERS = MemberList("frame", "member", also_called=("members", "frame"), stiffnesses=("EI", "EA"), other_list="bars")
_BARS = MemberList("frame", "bar", also_called=("bars",), other_list="members")


def _scenes(solution: Solution) -> "Iterable[Scene]":
    from graphstat.structures.frame.board import frame_scenes

    return frame_scenes(solution)


def _exercise(problem: Problem) -> "ExerciseRules[Any]":
    from graphstat.structures.frame.exercise import FrameExercise

    return FrameExercise(problem)


KIND = StructureKind(
    reader=Reader(
        tables={"frame": "a frame of any shape"},
        file=AnyFrameFile,
        read=read_frame,
        takes=(*OPTIONAL_LOADS, *OPTIONAL_TABLES, "sheet.deflections", "sheet.influence"),
        forms={
            "frame.members.*": 'write a member as "A-B"',
            "frame.bars.*": 'write a bar as "A-B"',
            "frame.hinges.*": 'name a joint, as "C", or the end of a member, as "B-C at B"',
            "frame.rigid.*": 'write a member as "A-B"',
        },
        places_by_name=True,
        files=[
            file_key_of_joints(_MEMBERS),
            file_key_of_members(_MEMBERS),
            file_key_of_members(_BARS),
            FileKey("frame.points", "line", most=MOST_MEMBERS, also_called=["axis", "frame"]),
        ],
        usual_size=UsualSize("longest member", least=0.03, most=300, of=lambda frame: max(frame.lengths)),
    ),
    solve=solve_frame,
    drafts=frame_drafts,
    scenes=_scenes,
    exercise=_exercise,
    origin=lambda frame: frame.origin,
    detached_figures=("displacement-diagram",),
)
