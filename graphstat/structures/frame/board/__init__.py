"""The boards of a frame: drag its joints and its loads, and the sheet's own construction follows."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.scene import Scene, titled
from graphstat.plates.drafts import with_sheets
from graphstat.structures.frame.analysis.results import FrameResults
from graphstat.structures.frame.board.dragged import DraggedFrame
from graphstat.structures.frame.model.loads import FrameCase

_MOST_MEMBERS = 60  # with the bars
_MOST_REDUNDANTS = 24
_MOST_SUBSTITUTES = 4


def frame_scenes(solution: Solution) -> Iterator[Scene]:
    results = solution.drawing
    assert isinstance(results, FrameResults)
    frame = results.frame
    if results.construction is None or len(frame.members) > _MOST_MEMBERS or frame.redundancy > _MOST_REDUNDANTS:
        return
    if len(results.construction.released.removed) > _MOST_SUBSTITUTES:
        return
    shown = [found for found in with_sheets(list(results.cases.values())) if _count(found.case) <= MOST_LOADS]
    for scene, found in titled(shown):
        DraggedFrame(scene, solution.problem, frame, found).draw()
        yield scene


def _count(case: FrameCase) -> int:
    return len(case.on_joints) + len(case.on_members) + len(case.along_members)
