"""The reactions of a body and the lines that find them, as marks that follow the board."""

from graphstat.constructions.closing_line import Closing
from graphstat.constructions.three_forces import ThreeForces
from graphstat.geometry import Line, Measure, Point
from graphstat.geometry.live_board import live
from graphstat.lessons.drawing import SUPPORTING
from graphstat.lessons.scene import Choice, Part, Spot
from graphstat.model.reactions import reaction_label, size_label, size_symbol
from graphstat.plates.inks import ACTION, CLOSING
from graphstat.sheet.style import CONSTRUCTION, LETTER, Font
from graphstat.structures.forces.analysis import component_label, component_symbol
from graphstat.structures.forces.board.dragged import DraggedBody
from graphstat.structures.forces.board.given import RADIUS, point_on_the_force
from graphstat.structures.forces.board.supports import SHAFT
from graphstat.structures.forces.construction.captions import THREE_FORCES, WRONG_SENSE
from graphstat.structures.forces.construction.reactions import BodyReactions, FixingCouple, PinOfRollers

_NO_MEETING = "The resultant is nil, or parallel to the line of {roller}, so the two never meet. Turn a force."


def draw_reactions(dragged: DraggedBody, held: BodyReactions) -> None:
    if held.closing:
        _draw_closing_line(dragged, held.closing)
    if held.three_forces:
        if held.pin_of_rollers:
            draw_pin_of_rollers(dragged, held.pin_of_rollers)
        _draw_three_forces(dragged, held.three_forces, is_culmanns=held.pin_of_rollers is not None)

    if dragged.plan.method == "two rollers" and held.pin_of_rollers:
        draw_pin_of_rollers(dragged, held.pin_of_rollers)
        on_the_load = [point_on_the_force(dragged), held.pin_of_rollers.point]
        dragged.space.line(on_the_load, ACTION, "line-of-action")

    dragged.scene.step(_closing_words(dragged), *_findings(dragged, held))
    if held.pin_of_rollers and held.pin_of_rollers.sum:
        dragged.forces.line(_ends(dragged, held.pin_of_rollers.sum), CLOSING, "culmann-line", pair="culmann")
    for k, side in sorted(held.sides.items()):
        draw = _draw_component if dragged.body.is_resolved else _draw_reaction
        draw(dragged, k, side)
    if held.fixing:
        if held.pin_of_rollers:
            draw_pin_of_rollers(dragged, held.pin_of_rollers)
        _draw_fixing_couple(dragged, held.fixing)


def _closing_words(dragged: DraggedBody) -> str:
    sought = "components" if dragged.body.is_resolved else "reactions"
    if dragged.plan.method == "closing line":
        roller = dragged.supports.lines.names([dragged.plan.roller])
        return f"That ray meets a parallel to the line of {roller} at the point that separates the {sought}: "
    if dragged.body.is_resolved:
        return "Parallels to the lines lead from the tail of the force to its head: "
    if len(dragged.body.supports) == 1:
        return "The reaction closes the force polygon: "
    return "Parallels to the lines of the reactions close the force polygon: "


def _draw_fixing_couple(dragged: DraggedBody, fixing: FixingCouple) -> None:
    name = dragged.body.supports[fixing.support].name
    unit = dragged.units.moment
    scale = dragged.scale * dragged.body.size
    couple = dragged.board.tidy(fixing.couple, scale)
    about = dragged.supports.lines.pin_name(range(len(dragged.body.supports)))
    dragged.scene.step(
        f"The loads have a moment about {about}, and the reactions have none. So {name} takes a couple of ",
        couple,
        f" {unit}, anticlockwise.",
    )
    dragged.read(f"reactions.{name}.m", reaction_label(name, "m"), fixing.couple, unit, scale)
    point = dragged.supports.lines.points[fixing.support]
    dragged.space.label(["M = ", couple, f" {unit}"], Spot(point, 7.0, -3.0), Font(2.5))


def draw_pin_of_rollers(dragged: DraggedBody, pin: PinOfRollers) -> None:
    lines = dragged.supports.lines
    are_alone = dragged.plan.method == "two rollers"
    caption = lines.captions.meeting_on_the_load if are_alone else lines.captions.pin_of_rollers
    dragged.scene.step(lines.worded(caption, names=lines.names(pin.rollers)))
    for k in pin.rollers:
        dragged.space.line([lines.points[k], pin.point], CONSTRUCTION, "line-of-action")
    _letter(dragged, pin.point, lines.letters.pin, "pin")


def _letter(dragged: DraggedBody, point: Point, name: str, role: str) -> None:
    dragged.space.dot(point, role, 0.8, loose=True)
    dragged.space.label(name, Spot(point, 1.6, 1.6), LETTER)


def _draw_closing_line(dragged: DraggedBody, closing: Closing) -> None:
    lines = dragged.supports.lines
    roller = dragged.plan.roller
    pin = lines.pin_name(lines.others(roller))
    dragged.scene.step(lines.worded(lines.captions.closing_line, pin=pin, roller=lines.names([roller])))
    far = live(closing.far)
    dragged.space.line([lines.points[roller], far], CONSTRUCTION, "line-of-action")
    dragged.space.line([live(closing.line).start, far], CLOSING, "closing-line", pair="closing")
    dragged.forces.line([live(closing.ray).start, closing.division], CLOSING, "closing-ray", pair="closing")
    dragged.forces.dot(closing.division, "division-point", 0.7)


def _draw_three_forces(dragged: DraggedBody, found: ThreeForces, *, is_culmanns: bool) -> None:
    lines = dragged.supports.lines
    roller = dragged.plan.roller
    caption = lines.captions.culmann if is_culmanns else THREE_FORCES
    dragged.scene.step(lines.worded(caption, roller=lines.names([roller]), pin=lines.pin_name(lines.others(roller))))
    dragged.scene.need(found.point, _NO_MEETING.format(roller=lines.names([roller])))
    space = dragged.space
    space.line([live(dragged.found.resultant.line).start, found.point], ACTION, "line-of-action", loose=True)
    space.line([lines.points[roller], found.point], CONSTRUCTION, "line-of-action")
    space.line([found.line.start, found.point], CLOSING, "culmann-line", pair="culmann")
    _letter(dragged, found.point, lines.letters.meeting, "meeting")


def _findings(dragged: DraggedBody, held: BodyReactions) -> list[Part]:
    parts: list[Part] = []
    for k, side in sorted(held.sides.items()):
        ending = ". " if k == len(held.sides) - 1 else ", "
        value = _along(dragged, k, side) if dragged.body.is_resolved else dragged.size_of(side)
        parts += [f"{_symbol(dragged, k)} = ", value, f" {dragged.units.force}{ending}"]
    for k, support in enumerate(dragged.body.supports):
        if support.held_by in WRONG_SENSE:
            is_wrong = dragged.board.below(_along(dragged, k, held.sides[k]), 0.0)
            warning = WRONG_SENSE[support.held_by].format(name=support.name)
            parts.append(Choice(is_wrong, ["", f"But {warning} "]))
    if dragged.pole:
        parts.append("They stay the same wherever the pole is put.")
    return parts


def _symbol(dragged: DraggedBody, number: int) -> str:
    name = dragged.body.supports[number].name
    return component_symbol(name) if dragged.body.is_resolved else size_symbol(name)


def _along(dragged: DraggedBody, number: int, side: Line) -> Measure:
    """Its part in the direction of its support or line."""
    board = dragged.board
    tail, tip = _ends(dragged, side)
    return board.tidy(board.measure(tail, tip, dragged.supports.around.normals[number]), dragged.scale)


def _ends(dragged: DraggedBody, side: Line) -> list[Point]:
    return [side.start, dragged.board.lay_off(side.start, side)]


def _outer_side(dragged: DraggedBody, side: Line) -> float:
    """1 if the left of a side faces away from the load line as the board starts, and else −1."""
    corners = dragged.found.load_line.each.vertices
    to_the_left = sum(side.dx * (y - side.start.y) - side.dy * (x - side.start.x) for x, y in corners)
    return -1.0 if to_the_left > 0 else 1.0


def _draw_side(dragged: DraggedBody, number: int, side: Line, role: str) -> None:
    tail, tip = _ends(dragged, side)
    dragged.forces.arrow(tail, tip, SUPPORTING, role, pair=f"{role} {number}")
    beside = Spot(dragged.board.divide(tail, tip, 0.5), across=1.4 * _outer_side(dragged, side), way=side)
    dragged.forces.label(_symbol(dragged, number), beside, Font(2.6, bold=True))


def _draw_from_point(dragged: DraggedBody, number: int, point: Point, side: Line, value: Measure) -> None:
    panel = dragged.free_body or dragged.space
    role = "component" if dragged.body.is_resolved else "reaction"
    acts = dragged.size_of(side)
    length = RADIUS if dragged.body.is_a_point else 16.0
    panel.arrow(point, Spot(point, length, 0.0, side), SUPPORTING, role, pair=f"{role} {number}", when=acts)
    beside_the_tip = Spot(point, length - 2.0, 4.0, side)
    panel.label([value, f" {dragged.units.force}"], beside_the_tip, Font(2.5), when=acts)


def _draw_beyond_support(dragged: DraggedBody, number: int, side: Line) -> None:
    """On the side of the ground, so that it pulls if the support does. A pin's finds its own direction, and pushes."""
    board = dragged.board
    acts = dragged.size_of(side)
    near = dragged.supports.clearance(number)
    far = near + SHAFT
    if dragged.body.supports[number].has_one_line:
        way = dragged.supports.outwards(number)
        pushes = board.below(board.measure(side.start, board.lay_off(side.start, side), way), 0.0)
        reversal = board.weigh(pushes, SHAFT)
        tail = Spot(way.start, reversal + near, 0.0, way)
        tip = Spot(way.start, -reversal + far, 0.0, way)
        beyond = Spot(way.start, far + 2.0, 0.0, way)
    else:
        point = dragged.supports.lines.points[number]
        tail, tip, beyond = (Spot(point, -mm, 0.0, side) for mm in (far, near, far + 2.0))
    dragged.space.arrow(tail, tip, SUPPORTING, "reaction", pair=f"reaction {number}", when=acts)
    dragged.space.label([acts, f" {dragged.units.force}"], beyond, Font(2.5), when=acts)


def _draw_component(dragged: DraggedBody, number: int, side: Line) -> None:
    line = dragged.body.supports[number]
    unit = dragged.units.force
    along = _along(dragged, number, side)
    _draw_side(dragged, number, side, "component")
    point = dragged.supports.lines.points[number] if line.is_placed else point_on_the_force(dragged)
    _draw_from_point(dragged, number, point, side, along)
    dragged.read(f"components.{line.name}.along", component_label(line.name), along, unit, dragged.scale)


def _draw_reaction(dragged: DraggedBody, number: int, side: Line) -> None:
    board = dragged.board
    support = dragged.body.supports[number]
    point = dragged.supports.lines.points[number]
    unit = dragged.units.force
    _draw_side(dragged, number, side, "reaction")
    if dragged.free_body:
        _draw_from_point(dragged, number, point, side, dragged.size_of(side))
    else:
        _draw_beyond_support(dragged, number, side)

    path = f"reactions.{support.name}"
    if dragged.body.is_a_point:
        dragged.read(f"{path}.size", size_label(support.name), board.length(side), unit, dragged.scale)
        return
    # A support that can be turned may come to have either part.
    tail, tip = _ends(dragged, side)
    for axis, (part, way) in enumerate((("fx", board.across), ("fy", board.up))):
        value = board.measure(tail, tip, way)
        label = reaction_label(support.name, part)
        if any(direction[axis] for direction in support.directions):
            dragged.read(f"{path}.{part}", label, value, unit, dragged.scale)
        elif not dragged.body.can_slide:
            dragged.read_unless_nil(f"{path}.{part}", label, value)
