"""The body, its loads and its supports, as marks that follow the board."""

from graphstat.geometry import Point
from graphstat.geometry.live_board import live
from graphstat.lessons.drawing import FORCE, FORCE_FONT, DraggedLoad
from graphstat.lessons.scene import Panel, Spot
from graphstat.notation import listed
from graphstat.sheet.marks import Box
from graphstat.sheet.style import CONSTRUCTION, GREEN, PALE, Style, solid
from graphstat.structures.forces.board.dragged import DraggedBody, LoadedPlace
from graphstat.structures.forces.construction.captions import cut_free_caption
from graphstat.structures.forces.plates.given import OUTLINE

RADIUS = 25.0  # mm: the arrows from a body that is one point
_BAR = Style(PALE, 2.2)
_ARM = Style(PALE, 0.9)
_HUB = 0.3  # how far a load runs out from a body that is one point, before its arrow begins


def draw_given(dragged: DraggedBody) -> None:
    dragged.scene.step(_opening(dragged))
    dragged.supports.draw_surroundings()
    _draw_body(dragged)
    grips = [_draw_load(dragged, load) for load in dragged.loads]
    for group, place in zip(dragged.plan.groups, dragged.places, strict=True):
        dragged.space.dot(place.point, "load", 0.5, solid(GREEN))
        _give_handle(dragged, place, [dragged.loads[k].name for k in group], grips[group[0]])
    dragged.supports.draw(on_the_force=point_on_the_force(dragged))
    if dragged.free_body:
        _draw_free_body(dragged, dragged.free_body)


def _opening(dragged: DraggedBody) -> str:
    body = dragged.body
    what = "line" if body.is_resolved else "support"
    if body.is_a_point and body.supports:
        return f"All the forces act at one point. Pull a load, or turn a {what}, by its knob."
    if body.supports:
        return f"The loads, each on its line of action. Move a load or a {what} by its ring, and turn it by its knob."
    return "The forces, each on its line of action. Pull an arrow by its shaft or by its tail."


def _draw_free_body(dragged: DraggedBody, panel: Panel) -> None:
    board = dragged.board
    lines = dragged.supports.lines
    dragged.scene.step(cut_free_caption(dragged.body))
    point = lines.points[0]
    panel.hold(*(board.point(*corner) for corner in Box.of(dragged.body.places).grown(0.9).corners))
    if outline := dragged.supports.around.outline:
        panel.shape(outline, OUTLINE, "body")
    for line in lines.rollers.values():
        panel.line([Spot(point, mm, 0.0, line) for mm in (-RADIUS, RADIUS)], CONSTRUCTION, "line-of-action")
    for load in dragged.loads:
        tip = Spot(point, RADIUS, 0.0, load.force.line_of_action)
        panel.arrow(point, tip, FORCE, "load", pair=f"load {load.name}", when=load.force.size)
        panel.label(load.name, tip._replace(along=RADIUS + 1.5), FORCE_FONT, when=load.force.size)


def point_on_the_force(dragged: DraggedBody) -> Point:
    """Where lines that have no place of their own meet."""
    return dragged.board.either(live(dragged.found.resultant.line).start, dragged.places[0].point)


def _draw_body(dragged: DraggedBody) -> None:
    """A support that is dragged off the body stays joined to it by an arm."""
    body = dragged.body
    board = dragged.board
    space = dragged.space
    if body.outline and body.is_held:
        for support, point in zip(body.supports, dragged.supports.lines.points, strict=True):
            space.line([board.point(*support.at), point], _ARM, "arm")
    if outline := dragged.supports.around.outline:
        space.shape(outline, OUTLINE, "body")
    elif dragged.bar:
        bar = board.join(*dragged.bar)
        space.line(dragged.bar, _BAR, "body")
        for point in (*dragged.supports.lines.points, *(place.point for place in dragged.places)):
            foot = board.intersect(bar, board.perpendicular(bar, point))
            space.line([bar.start, foot, point], _ARM, "arm")
    if body.is_a_point:
        space.hold(*(board.point(*corner) for corner in Box.of(body.places).grown(body.size).corners))


def _draw_load(dragged: DraggedBody, load: DraggedLoad) -> Spot:
    """Returns the place on its shaft for a handle."""
    many = len(dragged.loads) > 8
    force = load.force
    if load.size is not None and dragged.given.loads_hang:
        return load.hang(dragged.space, force.point, dragged.units.force, many=many)._replace(along=5.5)
    if load.size is not None and dragged.given.forces_radiate:
        hub = dragged.board.lay_off(force.point, force.line_of_action, _HUB)
        dragged.space.line([force.point, hub], FORCE, "load")
        return load.hang(dragged.space, hub, dragged.units.force, many=many)
    load.draw(dragged.space, dragged.units.force, many=many)
    return load.grip(1.2)


def _give_handle(dragged: DraggedBody, place: LoadedPlace, names: list[str], grip: Spot) -> None:
    if place.free is None:
        return
    told = dragged.board.coordinates(place.point) if dragged.bar else None
    place.free.handle(dragged.space, f"Place of {listed(names)}", grip, origin=dragged.body.origin, told=told)
