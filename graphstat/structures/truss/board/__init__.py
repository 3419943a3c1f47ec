"""The boards of a truss: drag its joints and its loads, run a train across it, or take one load from joint to joint."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.scene import Scene, titled
from graphstat.structures.truss.analysis import DrawnTruss
from graphstat.structures.truss.board.dragged import DraggedTruss
from graphstat.structures.truss.board.influence import CrossedTruss, deck_of, unit_load_at_start
from graphstat.structures.truss.board.train import TrainOnTruss
from graphstat.structures.truss.plates.solved import SolvedTruss

_MOST_BARS = 80
_MOST_TRIALS = 6  # redundants and substitute bars together
_MOST_ORDINATES = 1_000  # bars times joints of the deck
_MOST_LINES = 2


def truss_scenes(solution: Solution) -> Iterator[Scene]:
    assert isinstance(solution.drawing, DrawnTruss)
    drawing = solution.drawing.statics
    trials = len(drawing.redundants) + len(drawing.order.removed)
    if len(drawing.truss.bars) > _MOST_BARS or trials > _MOST_TRIALS:
        return
    problem = solution.problem
    shown = [drawn for drawn in drawing.cases if drawn.case.drawn and SolvedTruss.of(drawn, unit="").scale]
    lines = solution.drawing.lines
    bars = [effect.link for effect in lines.shown if effect.is_of_a_bar][-_MOST_LINES:] if lines else []
    deck = drawing.truss.deck

    trains = [moving for moving in problem.moving if moving.axles]
    if lines and trains and len(deck) * len(drawing.truss.bars) <= _MOST_ORDINATES:
        scene = Scene(trains[0].title or f"Moving load: {trains[0].name}")
        TrainOnTruss(scene, problem, drawing, trains[0], first_axle=lines.drawn.example).draw(bars)
        yield scene
    for scene, drawn in titled(shown):
        DraggedTruss(scene, problem, drawing, drawn).draw()
        yield scene
    scene = Scene("Influence lines")
    if deck:
        start = unit_load_at_start(drawing, deck, problem.units)
        CrossedTruss(scene, problem, drawing, start).draw(deck, bars)
        yield scene
    elif shown and (loaded_joints := deck_of(shown[0])):
        CrossedTruss(scene, problem, drawing, shown[0]).draw(loaded_joints)
        yield scene
