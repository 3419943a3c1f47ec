"""The boards of a truss: drag its joints and its loads, or take one load from joint to joint."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.scene import Scene, titled
from graphstat.structures.truss.board.dragged import DraggedTruss
from graphstat.structures.truss.board.influence import CrossedTruss, deck_of
from graphstat.structures.truss.construction.drawing import TrussDrawing

_MOST_BARS = 80
_MOST_TRIALS = 6  # redundants and substitute bars together


def truss_scenes(solution: Solution) -> Iterator[Scene]:
    drawing = solution.drawing
    assert isinstance(drawing, TrussDrawing)
    trials = len(drawing.redundants) + len(drawing.order.removed)
    if len(drawing.truss.bars) > _MOST_BARS or trials > _MOST_TRIALS:
        return
    shown = [drawn for drawn in drawing.cases if drawn.case.drawn and drawn.diagram.loads]
    for scene, drawn in titled(shown):
        DraggedTruss(scene, solution.problem, drawing, drawn).draw()
        yield scene
    if shown and (deck := deck_of(shown[0])):
        scene = Scene("Influence lines")
        CrossedTruss(scene, solution.problem, drawing, shown[0]).draw(deck)
        yield scene
