"""The reactions of a body and the lines that find them, as marks that follow the board."""

from graphstat.constructions.closing_line import Closing
from graphstat.geometry import Line, Point
from graphstat.geometry.live_board import live
from graphstat.lessons import drawing
from graphstat.lessons.drawing import SUPPORTING
from graphstat.lessons.scene import Part, Spot
from graphstat.model.reactions import reaction_label, size_symbol
from graphstat.notation import listed
from graphstat.plates.inks import ACTION, CLOSING
from graphstat.sheet.style import CONSTRUCTION, LETTER, Font
from graphstat.structures.forces.board.dragged import DraggedBody
from graphstat.structures.forces.construction.plan import PointLetters
from graphstat.structures.forces.construction.reactions import BodyReactions, PinOfRollers, ThreeForces

_NO_MEETING = "The resultant is nil, or parallel to the reaction of {roller}, so the two never meet. Turn a force."
_CULMANN = (
    "R meets the reaction of {roller} at {K}. Those two balance the two that act through {L},"
    " so both pairs lie along {K}{L}: Culmann's line."
)
_THREE_FORCES = "R meets the reaction of {roller} at {K}. Three forces that balance meet, so the pin's points there."
_CLOSE = {
    "closing line": "That ray meets a parallel to the roller's line at the point that separates the reactions: ",
    "three forces": "Parallels to these lines close the force polygon: ",
    "two rollers": "Parallels to the two reactions close the force polygon: ",
    "fixed end": "The reaction closes the force polygon: ",
}


def draw_reactions(dragged: DraggedBody, held: BodyReactions) -> None:
    if held.closing:
        _draw_closing_line(dragged, held.closing)
    if held.three_forces:
        if held.pin_of_rollers:
            draw_pin_of_rollers(dragged, held.pin_of_rollers)
        _draw_three_forces(dragged, held.three_forces, is_culmanns=held.pin_of_rollers is not None)

    dragged.scene.step(_CLOSE[dragged.plan.method], *_findings(dragged, held))
    if held.pin_of_rollers:
        dragged.forces.line(_ends(dragged, held.pin_of_rollers.sum), CLOSING, "culmann-line", pair="culmann")
    for k, side in sorted(held.sides.items()):
        _draw_reaction(dragged, k, side)
    if held.fixing:
        [support] = dragged.body.supports
        label = reaction_label(support.name, "m")
        scale = dragged.scale * dragged.body.size
        dragged.read(f"reactions.{support.name}.m", label, held.fixing.couple, dragged.units.moment, scale)
        words: list[Part] = ["M = ", dragged.board.tidy(held.fixing.couple, scale), f" {dragged.units.moment}"]
        dragged.space.label(words, Spot(dragged.point(support.at), 7.0, -3.0), Font(2.5))


def draw_pin_of_rollers(dragged: DraggedBody, pin: PinOfRollers) -> None:
    supports = [dragged.body.supports[k] for k in pin.rollers]
    names = listed([support.name for support in supports])
    letter = PointLetters.beside(dragged.body.supports).pin
    dragged.scene.step(f"The reactions of {names} meet at {letter}. Together they act through it, as a pin would.")
    for support in supports:
        dragged.space.line([dragged.point(support.at), pin.point], CONSTRUCTION, "line-of-action")
    _letter(dragged, pin.point, letter, "pin")


def _letter(dragged: DraggedBody, point: Point, name: str, role: str) -> None:
    dragged.space.dot(point, role, 0.8, loose=True)
    dragged.space.label(name, Spot(point, 1.6, 1.6), LETTER)


def _draw_closing_line(dragged: DraggedBody, closing: Closing) -> None:
    dragged.scene.step(
        "Close the funicular from its first point to the roller's line, and draw the ray parallel to the closing line."
    )
    far = live(closing.far)
    roller = dragged.body.supports[dragged.plan.roller]
    dragged.space.line([dragged.point(roller.at), far], CONSTRUCTION, "line-of-action")
    dragged.space.line([live(closing.line).start, far], CLOSING, "closing-line", pair="closing")
    dragged.forces.line([live(closing.ray).start, closing.division], CLOSING, "closing-ray", pair="closing")
    dragged.forces.dot(closing.division, "division-point", 0.7)


def _draw_three_forces(dragged: DraggedBody, found: ThreeForces, *, is_culmanns: bool) -> None:
    roller = dragged.body.supports[found.roller]
    letters = PointLetters.beside(dragged.body.supports)
    caption = _CULMANN if is_culmanns else _THREE_FORCES
    dragged.scene.step(caption.format(roller=roller.name, K=letters.meeting, L=letters.pin))
    dragged.scene.need(found.point, _NO_MEETING.format(roller=roller.name))
    space = dragged.space
    space.line([live(dragged.found.resultant.line).start, found.point], ACTION, "line-of-action", loose=True)
    space.line([dragged.point(roller.at), found.point], CONSTRUCTION, "line-of-action")
    space.line([found.line.start, found.point], CLOSING, "culmann-line", pair="culmann")
    _letter(dragged, found.point, letters.meeting, "meeting")


def _findings(dragged: DraggedBody, held: BodyReactions) -> list[Part]:
    parts: list[Part] = []
    for k, support in enumerate(dragged.body.supports):
        ending = ". " if k == len(held.sides) - 1 else ", "
        parts += [f"{size_symbol(support.name)} = ", dragged.size_of(held.sides[k]), f" {dragged.units.force}{ending}"]
    if held.fixing:
        couple = dragged.board.tidy(held.fixing.couple, dragged.scale * dragged.body.size)
        parts += ["The fixed end also takes a couple of ", couple, f" {dragged.units.moment}, anticlockwise."]
    elif dragged.pole:
        parts.append("They stay the same wherever the pole is put.")
    return parts


def _ends(dragged: DraggedBody, side: Line) -> list[Point]:
    return [side.start, dragged.board.lay_off(side.start, side)]


def _outer_side(dragged: DraggedBody, side: Line) -> float:
    """1 if the left of a side faces away from the load line as the board starts, and else −1."""
    corners = dragged.found.load_line.each.vertices
    to_the_left = sum(side.dx * (y - side.start.y) - side.dy * (x - side.start.x) for x, y in corners)
    return -1.0 if to_the_left > 0 else 1.0


def _draw_reaction(dragged: DraggedBody, number: int, side: Line) -> None:
    board = dragged.board
    support = dragged.body.supports[number]
    unit = dragged.units.force
    tail, tip = _ends(dragged, side)
    dragged.forces.arrow(tail, tip, SUPPORTING, "reaction")
    beside = Spot(board.divide(tail, tip, 0.5), across=1.4 * _outer_side(dragged, side), way=side)
    dragged.forces.label(size_symbol(support.name), beside, Font(2.6, bold=True))
    drawing.reaction(dragged.space, dragged.point(support.at), side, [dragged.size_of(side), f" {unit}"], dragged.scale)
    for axis, (part, way) in enumerate((("fx", board.across), ("fy", board.up))):
        if any(direction[axis] for direction in support.directions):
            value = board.measure(tail, tip, way)
            dragged.read(
                f"reactions.{support.name}.{part}", reaction_label(support.name, part), value, unit, dragged.scale
            )
