"""The board of the influence lines: roll a unit load along the rib, and plot what it does."""

from collections.abc import Sequence

import numpy as np

from graphstat.geometry import Measure
from graphstat.lessons import drawing
from graphstat.lessons.chain import Chain
from graphstat.lessons.influence import influence_line, influence_panels
from graphstat.lessons.scene import HEIGHT, WIDTH, Panel, Scene, Spot
from graphstat.model.effects import Effect
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Units
from graphstat.sheet.marks import Box
from graphstat.sheet.style import INK, Font, Style
from graphstat.structures.rib.board.panels import RIB_COLUMN
from graphstat.structures.rib.board.pressure import LOAD_GAP, DraggedRib
from graphstat.structures.rib.board.shape import RibShape
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.model.effects import REACTION_PARTS, SECTION_PARTS, open_above, support_of

_RIB_HEIGHT = 70.0  # mm
_JUST_SHORT = 1e-7  # of a position


def rolling_scene(methods: ElasticMethods, effects: Sequence[Effect], units: Units) -> Scene:
    scene = Scene("Influence lines")
    rib = methods.rib
    axis = rib.axis
    # N and V jump as the load passes their cut, so a place stands just short of it.
    jumps = [each.cut for each in effects if each.cut is not None and not each.is_moment]
    shape = RibShape(scene.board, rib, Case("unit"), more=[max(cut - _JUST_SHORT, 0.0) for cut in jumps])
    stops = np.flatnonzero(open_above(rib, shape.positions)).tolist()
    start = shape.place(axis.position(0.35 * axis.span))
    unit_load = PointLoad(0.0, 0.0, fy=-1.0, name="P")
    chain = Chain(scene.board, shape.track, [(unit_load, start)], turns=False, stops=stops, origin=rib.origin)
    [placed] = chain.placed
    dragged = DraggedRib(shape, chain, methods)

    title = f"{rib.supports} {rib.kind}"
    labels = [effect.label for effect in effects]
    space, panels = influence_panels(scene, title, labels, units, height=_RIB_HEIGHT, width=RIB_COLUMN)
    box = Box(RIB_COLUMN, 0, WIDTH, HEIGHT)
    forces = Panel(scene, "Force polygon", box, units.force, pad=(10, 30, 10, 30))

    scene.step(f"A load of 1 {units.force} stands on the {rib.kind}. Pull it along.")
    dragged.draw_rib(space)
    chain.draw(space, units, LOAD_GAP, held=True)

    scene.step("The two reactions must meet on the load, and with it they close a triangle of forces.")
    drawing.load_line(forces, chain.loads.polygon, chain.names)
    dragged.draw_pressure(space, forces)

    for effect, panel in zip(effects, panels, strict=True):
        unit = units.moment if effect.is_moment else units.force
        scale = axis.size if effect.is_moment else 1.0
        value = _measured(dragged, effect)
        influence_line(panel, placed, f"influence.{effect.name}", effect.label, value, unit, scale)
        if effect.cut is not None:
            station, _ = effect.path
            _mark_station(space, shape, shape.place(effect.cut), station)
    return scene


def _measured(dragged: DraggedRib, effect: Effect) -> Measure:
    part = effect.path[-1]
    if effect.cut is not None:
        section = dragged.cut(dragged.shape.place(effect.cut))
        return section[SECTION_PARTS.index(part)]
    reactions = dragged.reactions
    if end := support_of(effect):
        reaction = reactions.at_a if end == "A" else reactions.at_b
        return reaction[REACTION_PARTS.index(part)]
    return reactions.thrust


def _mark_station(panel: Panel, shape: RibShape, place: int, name: str) -> None:
    def beside_axis(mm: float) -> Spot:
        return Spot(shape.points[place], across=mm, way=shape.tangents[place])

    panel.line([beside_axis(-3), beside_axis(3)], Style(INK, 0.45), "station")
    panel.label(name, beside_axis(-3.6), Font(2.4), optional=True)
