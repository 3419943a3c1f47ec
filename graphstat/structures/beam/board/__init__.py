"""Beams: drag the loads, the pole, the supports and the hinges; or roll a load along it."""

from collections.abc import Iterator

from graphstat.analysis.solution import Solution
from graphstat.lessons.chain import MOST_LOADS
from graphstat.lessons.influence import MOST_LINES
from graphstat.lessons.scene import Scene, titled
from graphstat.model.effects import Effect
from graphstat.structures.beam.analysis import BeamDrawing
from graphstat.structures.beam.board.case import BeamCaseScene
from graphstat.structures.beam.board.rolling import rolling_scene

_MOST_SUPPORTS = 8


def beam_scenes(solution: Solution) -> Iterator[Scene]:
    drawing = solution.drawing
    assert isinstance(drawing, BeamDrawing)
    units = solution.problem.units
    if len(drawing.beam.supports) > _MOST_SUPPORTS:
        return
    cases = [each for each in drawing.cases.values() if each.case.drawn and len(each.case.loads) <= MOST_LOADS]
    for scene, solved in titled(cases):
        BeamCaseScene(scene, solved, units, solution.problem.sheet.moments).draw()
        yield scene
    yield rolling_scene(drawing.beam, _rolled_effects(drawing), units)


def _rolled_effects(drawing: BeamDrawing) -> list[Effect]:
    """The lines of the sheet; or else the first reaction, and M and V at stations, those off a support first."""
    beam = drawing.beam
    names = drawing.lines
    if not names:
        stations = sorted(drawing.stations[:2], key=lambda name: name in beam.names)
        names = [f"reactions.{support.name}.fy" for support in beam.supports if support.takes_fy][:1]
        names += [f"{station}.{part}" for station in stations for part in ("M", "V")]
    return [beam.effects[name] for name in names[:MOST_LINES]]
