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
_MOST_DISTRIBUTED = 24  # each counts once for each of its members
# A frame with more than these has a board for one case only, to keep the page light.
_MANY_MEMBERS = 20
_MANY_REDUNDANTS = 12


def frame_scenes(solution: Solution) -> Iterator[Scene]:
    results = solution.drawing
    assert isinstance(results, FrameResults)
    frame = results.frame
    if results.construction is None or len(results.construction.released.removed) > _MOST_SUBSTITUTES:
        return
    if len(frame.members) > _MOST_MEMBERS or frame.redundancy > _MOST_REDUNDANTS:
        return
    shown = [found for found in with_sheets(list(results.cases.values())) if _has_few_loads(found.case)]
    is_large = len(frame.members) > _MANY_MEMBERS or frame.redundancy > _MANY_REDUNDANTS
    for scene, found in titled(shown)[: 1 if is_large else None]:
        DraggedFrame(scene, solution.problem, frame, found).draw()
        yield scene


def _has_few_loads(case: FrameCase) -> bool:
    distributed = len(case.along_members)
    return distributed <= _MOST_DISTRIBUTED and len(case.on_joints) + len(case.on_members) + distributed <= MOST_LOADS
