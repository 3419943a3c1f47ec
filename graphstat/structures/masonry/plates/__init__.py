"""The plates of a masonry arch: its line of pressure, its limits, each way in which it falls, and its buttresses."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.plates.buttresses import buttress_drafts
from graphstat.structures.masonry.plates.collapse import collapse_draft
from graphstat.structures.masonry.plates.limits import limit_drafts
from graphstat.structures.masonry.plates.mery import mery_draft


def masonry_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    drawing, problem = solution.drawing, solution.problem
    assert isinstance(drawing, MasonryDrawing)
    collapses = [each for each in drawing.collapses if each.case is None or each.case.drawn]
    return [
        *(mery_draft(problem, drawing, each) for each in drawing.lines),
        *limit_drafts(drawing, problem.units),
        *(collapse_draft(drawing, each, problem.units) for each in collapses),
        *buttress_drafts(drawing, problem.units),
    ], []
