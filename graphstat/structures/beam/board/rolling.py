"""A load of 1 that rolls along a beam, and traces its influence lines."""

from collections.abc import Sequence

from graphstat.geometry import Measure
from graphstat.lessons.influence import influence_line, influence_panels
from graphstat.lessons.scene import WIDTH, Panel, Scene, Spot
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.sheet.style import INK, Font, Style
from graphstat.structures.beam.board.handles import CLEAR, BeamHandles
from graphstat.structures.beam.model import Beam, effect_part


def rolling_scene(beam: Beam, effects: Sequence[Effect], units: Units) -> Scene:
    scene = Scene("Influence lines")
    handles = BeamHandles(
        scene.board,
        beam,
        Case("unit"),
        rolling=True,
        force=1.0,
        moment=beam.reach / 4,
        stops=_beside_jumps(beam, effects),
    )
    labels = [effect.label for effect in effects]
    space, panels = influence_panels(scene, beam.kind, labels, units, 48.0, WIDTH)

    scene.step(f"A load of 1 {units.force} stands on the {beam.kind}. Pull it along.")
    handles.draw_beam(space)
    handles.chain.draw(space, units, CLEAR, held=True)
    [load] = handles.chain.placed
    for effect, panel in zip(effects, panels, strict=True):
        unit = units.moment if effect.is_moment else units.force
        scale = beam.length if effect.is_moment else 1.0
        value = _measure(handles, effect)
        influence_line(panel, load, f"influence.{effect.name}", effect.label, value, unit, scale)
    _mark_stations(space, handles, effects)
    return scene


def _beside_jumps(beam: Beam, effects: Sequence[Effect]) -> list[float]:
    """V jumps as the load passes its cut, so the load can stand on either side of it."""
    step = 1e-7 * beam.length
    cuts = [effect.cut for effect in effects if effect.cut is not None and not effect.is_moment]
    return [x for cut in cuts for x in (cut - step, cut + step) if 0 < x < beam.length]


def _measure(handles: BeamHandles, effect: Effect) -> Measure:
    if effect.cut is None:
        _, support, _ = effect.path
        reaction = handles.closed.reactions[handles.beam.names.index(support)]
        return {"fx": reaction.fx, "fy": reaction.fy, "m": reaction.m}[effect_part(effect)]
    reading = handles.closed.read(handles.cut(effect.cut), right=effect.right)
    return reading.moment if effect.is_moment else reading.shear


def _mark_stations(space: Panel, handles: BeamHandles, effects: Sequence[Effect]) -> None:
    stations = {effect.path[0]: effect.cut for effect in effects if effect.cut is not None}
    for name, x in stations.items():
        if x not in handles.beam.seats:
            point = handles.cut(x)
            space.line([Spot(point, 0.0, -3), Spot(point, 0.0, 3)], Style(INK, 0.45), "station")
            space.label(name, Spot(point, 0.0, -3.6), Font(2.4))
