"""Coplanar forces: drag any pole, and each force's place, size and direction."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.scene import Scene, titled
from graphstat.structures.forces.analysis import DrawnForces, ForcesDrawing
from graphstat.structures.forces.board.dragged import DraggedBody
from graphstat.structures.forces.board.reactions import draw_reactions
from graphstat.structures.forces.board.resultant import draw_change_of_pole, draw_resultant


def force_scenes(solution: Solution) -> Iterator[Scene]:
    sheets = solution.drawing
    assert isinstance(sheets, ForcesDrawing)
    for scene, drawn in titled([drawn for drawn in sheets.cases if _can_be_dragged(drawn)]):
        dragged = DraggedBody(scene, drawn, sheets.system.second_pole, solution.problem.units)
        dragged.draw_given()
        draw_resultant(dragged)
        if dragged.found.reactions:
            draw_reactions(dragged, dragged.found.reactions)
        if dragged.found.change:
            draw_change_of_pole(dragged, dragged.found.change)
        yield scene


def _can_be_dragged(drawn: DrawnForces) -> bool:
    """On two rollers, loads that do not all pass through one point would turn the body as soon as one was moved."""
    plan = drawn.found.plan
    would_turn = plan.method == "two rollers" and not plan.common
    return drawn.case.drawn and len(drawn.case.loads) <= MOST_LOADS and not would_turn
