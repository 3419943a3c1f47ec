"""The boards of an arch or a frame: one for each of its first load cases, and one for a rolling load."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.geometry import Construction
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.influence import MOST_LINES
from graphstat.lessons.scene import Scene, titled
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.structures.rib.analysis import RibDrawing
from graphstat.structures.rib.board.case import RibCaseScene
from graphstat.structures.rib.board.rolling import rolling_scene
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.plates.diagrams import moment_side


def rib_scenes(solution: Solution) -> Iterator[Scene]:
    drawing = solution.drawing
    assert isinstance(drawing, RibDrawing)
    units = solution.problem.units
    # The elastic weights are drawn afresh on scrap paper, to leave the solution's record as it is.
    methods = ElasticMethods(Construction(), drawing.rib, drawing.methods.divisions)

    cases = [each.drawn for each in drawing.cases.values() if _has_board(each.drawn.case)]
    for scene, drawn in titled(cases):
        yield RibCaseScene(scene, methods, drawn, units, moment_side(solution.problem.sheet)).draw()
    yield rolling_scene(methods, _rolled_effects(drawing), units)


def _has_board(case: Case) -> bool:
    return case.drawn and case.loaded and len(case.loads) <= MOST_LOADS


def _rolled_effects(drawing: RibDrawing) -> list[Effect]:
    """The lines of the sheet, with a vertical reaction only if there is room for it."""
    names = [name for name in drawing.lines if not name.endswith(".fy")] or ["thrust", "quarter.M"]
    names.append("reactions.A.fy")
    return [drawing.influence.effects[name] for name in names[:MOST_LINES]]
