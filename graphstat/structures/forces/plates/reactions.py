"""The reactions in the space diagram, and the lines that found them."""

from graphstat.claims import result, term
from graphstat.constructions.three_forces import ThreeForces
from graphstat.geometry import Line, Point
from graphstat.plates.inks import ACTION, CLOSING
from graphstat.plates.plane import between, foot, inside
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, UP, Pen, Place, unit
from graphstat.sheet.style import BODY, CONSTRUCTION, INK, LETTER, Font, Style
from graphstat.structures.forces.construction.reactions import BodyReactions, FixingCouple, PinOfRollers
from graphstat.structures.forces.plates.angles import mark_angle
from graphstat.structures.forces.plates.supports import beyond_the_symbol
from graphstat.structures.forces.plates.view import ForcesView

SUPPORTING = Style(INK, 0.5)
_SHAFT = 10.5  # mm: an arrow beyond a support's symbol
_FREE_SHAFT = 16.0
_STUB = 18.0  # mm: of a line whose end lies outside the figure


def draw_known_directions(pen: Pen, view: ForcesView) -> None:
    """On a free body, the line of each reaction that has one, before its size and sense are known."""
    reach = 0.9 * view.given.reach(pen) if view.given.forces_radiate else _SHAFT
    for k, line in view.found.supports.rollers.items():
        way = (line.dx, line.dy)
        with pen.showing(line):
            pen.line([pen.step(line.start, way, mm) for mm in (-reach, reach)], CONSTRUCTION, "line-of-action")
            if view.given.cut_free and view.given.forces_radiate:
                mark_angle(pen, line.start, way, (0.7 + 0.1 * k) * reach)


def draw_reaction_lines(pen: Pen, view: ForcesView, held: BodyReactions) -> None:
    if held.pin_of_rollers:
        _pin_of_rollers(pen, view, held.pin_of_rollers)
    if held.closing and held.closing.line:
        _closing_line(pen, view, held.closing.line)
    if held.three_forces:
        _three_forces(pen, view, held.three_forces, is_culmanns=held.pin_of_rollers is not None)


def _prolong(pen: Pen, view: ForcesView, support: int, point: Place) -> None:
    """The line of a roller's reaction, from the roller to a point of it."""
    if view.body.is_resolved:
        return  # the whole line is given
    roller = view.body.supports[support].at
    pen.line([roller, _within_reach(pen, view, roller, point)], CONSTRUCTION, "line-of-action")


def _within_reach(pen: Pen, view: ForcesView, start: Place, end: Place) -> Place:
    """The end of a line; or if that is outside the figure, a point that only shows the way to it."""
    (x0, y0), (x1, y1) = start, end
    return end if inside(view.window, end) else pen.step(start, (x1 - x0, y1 - y0), _STUB)


def _letter(pen: Pen, point: Point, name: str, role: str) -> None:
    pen.dot(point, role, 0.8)
    pen.label(name, point, (1, 1), LETTER, gap=1.6)


def _pin_of_rollers(pen: Pen, view: ForcesView, pin: PinOfRollers) -> None:
    with pen.showing(pin.point):
        for roller in pin.rollers:
            _prolong(pen, view, roller, pin.point)
        if view.found.plan.method == "two rollers" and (resultant := view.found.resultant.line):
            ends = [resultant.start, pin.point]
            if all(inside(view.window, end) for end in ends):
                pen.line(ends, ACTION, "resultant")
        if inside(view.window, pin.point):
            _letter(pen, pin.point, view.letters.pin, "pin")


def _closing_line(pen: Pen, view: ForcesView, line: Line) -> None:
    with pen.showing(line):
        _prolong(pen, view, view.found.plan.roller, line.end)
        if inside(view.window, line.start):
            end = _within_reach(pen, view, line.start, line.end)
            _named_line(pen, line.start, end, "closing line", "closing-line")


def _named_line(pen: Pen, start: Place, end: Place, name: str, role: str) -> None:
    pen.line([start, end], CLOSING, role, pair="closing" if pen.mm(start, end) > 0.5 else None)
    if name:
        middle, *others = (between(start, end, share) for share in (0.5, 0.35, 0.65, 0.8))
        pen.label(name, middle, UP, BODY, elsewhere=others)


def _three_forces(pen: Pen, view: ForcesView, found: ThreeForces, *, is_culmanns: bool) -> None:
    resultant = view.found.resultant.line
    assert resultant is not None
    with pen.showing(found.line):
        pen.line([_within_reach(pen, view, found.point, resultant.start), found.point], ACTION, "resultant")
        _prolong(pen, view, view.found.plan.roller, found.point)
        _named_line(pen, found.line.start, found.point, "Culmann's line" if is_culmanns else "", "culmann-line")
        _letter(pen, found.point, view.letters.meeting, "meeting")


def draw_reactions(pen: Pen, view: ForcesView, held: BodyReactions) -> None:
    greatest = max(view.found.load_line.each.size, *(side.length for side in held.sides.values()))
    for k, side in sorted(held.sides.items()):
        with pen.showing(side):
            if side.length > 1e-5 * greatest:
                draw = _radiating_arrow if view.given.forces_radiate or view.body.is_resolved else _arrow
                draw(pen, view, k, unit((side.dx, side.dy)))
    if held.fixing and abs(held.fixing.couple.value) > 1e-5 * greatest * view.body.size:
        _fixing_couple(pen, view, held.fixing)


def _arrow(pen: Pen, view: ForcesView, number: int, way: XY) -> None:
    """On the side of the ground, so that it pulls if the support does."""
    support = view.body.supports[number]
    dx, dy = way
    ground_x, ground_y = view.given.shape.ground(support)
    pulls = dx * ground_x + dy * ground_y > 0.01
    outwards = way if pulls else (-dx, -dy)
    clear = _clearance(pen, view, number)
    near = pen.step(support.at, outwards, clear)
    far = pen.step(near, outwards, _FREE_SHAFT if view.given.cut_free else _SHAFT)
    pen.arrow(near, far, SUPPORTING, "reaction", pair=f"side-{number}", reverse=not pulls)
    pen.label(view.reaction_words(number), far, outwards, Font(2.6), gap=1.4, role="reaction")


def _clearance(pen: Pen, view: ForcesView, number: int) -> float:
    """From a support's point to the nearer end of its arrow, in mm."""
    given = view.given
    support = view.body.supports[number]
    if given.cut_free or support.held_by == "surface":
        return given.shape.depth(support) / pen.sx + 1.0
    if tie := given.around.ties.get(number):
        return pen.mm(tie.start, tie.anchor) + beyond_the_symbol(support)
    return given.shape.stem(support) + beyond_the_symbol(support)


def _radiating_arrow(pen: Pen, view: ForcesView, number: int, way: XY) -> None:
    """From its point, or from beyond any load that is already there."""
    point = view.point_of(number)
    length = view.given.reach(pen) if view.given.forces_radiate else _FREE_SHAFT
    tail = point
    if taken := view.given.taken_by_a_load(pen, point, way):
        tail = pen.step(point, way, taken + 8)
        length = _FREE_SHAFT
    tip = pen.step(tail, way, length)
    words = view.reaction_words(number)
    if view.body.is_resolved:
        pen.arrow(tail, tip, SUPPORTING, "component", pair=f"side-{number}")
        beside = _away_from_the_force(view, way)  # since its line runs on beyond its tip
        pen.label(words, tip, beside, Font(2.6), gap=1.8, role="component")
        return
    pen.arrow(tail, tip, SUPPORTING, "reaction", pair=f"side-{number}")
    pen.label(words, tip, way, Font(2.6), gap=1.4, role="reaction")


def _away_from_the_force(view: ForcesView, way: XY) -> XY:
    """Square to a component."""
    force = view.found.resultant.vector
    dx, dy = way
    is_on_the_left = dx * force.dy - dy * force.dx > 0
    return (dy, -dx) if is_on_the_left else (-dy, dx)


def _fixing_couple(pen: Pen, view: ForcesView, fixing: FixingCouple) -> None:
    couple = fixing.couple
    point = view.body.supports[fixing.support].at
    units = view.given.units
    resultant = view.found.resultant.line
    size = result(couple, units.moment, signed=False)
    with pen.showing(couple):
        if resultant and fixing.arm and view.on_resultant and inside(view.window, fixing.about):
            size = (term(resultant.length) * term(abs(fixing.arm.value))).equals(abs(couple.value), units.moment)
            across = foot(resultant, fixing.about)
            pen.line([resultant.start, across], ACTION, "resultant")
            pen.gauge(fixing.about, across, result(fixing.arm, units.length, signed=False), DOWN)
        symbols.couple(pen, point, couple.value > 0, SUPPORTING, "reaction", radius=8.5)
        sense = "anticlockwise" if couple.value > 0 else "clockwise"
        pen.label(size, point, UP, Font(2.6), second=(sense, BODY), gap=9.5, role="reaction")
