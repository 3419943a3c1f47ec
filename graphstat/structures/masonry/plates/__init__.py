"""The plates of a masonry arch: its line of pressure, limits, collapses and buttresses."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.plates.buttresses import buttress_drafts
from graphstat.structures.masonry.plates.collapse import collapse_draft
from graphstat.structures.masonry.plates.limits import limit_drafts
from graphstat.structures.masonry.plates.mery import mery_draft


def masonry_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    problem = solution.problem
    drawing = solution.drawing
    assert isinstance(drawing, MasonryDrawing)
    drafts = [mery_draft(problem, drawing, each) for each in drawing.lines]
    drafts += limit_drafts(drawing, problem.units)
    for collapse in drawing.collapses:
        case = collapse.load.case
        if case is None or case.drawn:
            drafts.append(collapse_draft(drawing, collapse, problem.units))
    drafts += buttress_drafts(drawing, problem.units)
    return drafts, []
