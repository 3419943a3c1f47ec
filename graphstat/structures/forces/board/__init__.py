"""Coplanar forces: drag any pole; each force's place, size and direction; and each support's place and direction."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.scene import Scene, titled
from graphstat.structures.forces.analysis import ForcesDrawing
from graphstat.structures.forces.board.dragged import DraggedBody
from graphstat.structures.forces.board.freedom import require_support
from graphstat.structures.forces.board.given import draw_given
from graphstat.structures.forces.board.reactions import draw_reactions
from graphstat.structures.forces.board.resultant import draw_change_of_pole, draw_resultant


def force_scenes(solution: Solution) -> Iterator[Scene]:
    sheets = solution.drawing
    assert isinstance(sheets, ForcesDrawing)
    few_enough = [drawn for drawn in sheets.cases if drawn.case.drawn and len(drawn.case.loads) <= MOST_LOADS]
    for scene, drawn in titled(few_enough):
        dragged = DraggedBody(scene, drawn, sheets.system.second_pole, solution.problem.units)
        draw_given(dragged)
        require_support(dragged)
        draw_resultant(dragged)
        if dragged.found.reactions:
            draw_reactions(dragged, dragged.found.reactions)
        if dragged.found.change:
            draw_change_of_pole(dragged, dragged.found.change)
        yield scene
