"""The reactions in the space diagram, and the lines that found them."""

from graphstat.claims import result, term
from graphstat.geometry import Line, Point
from graphstat.plates.inks import ACTION, CLOSING
from graphstat.plates.plane import between, foot, inside
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, UP, Pen, Place, unit
from graphstat.sheet.style import BODY, CONSTRUCTION, INK, LETTER, Font, Style
from graphstat.structures.forces.construction.reactions import BodyReactions, FixingCouple, PinOfRollers, ThreeForces
from graphstat.structures.forces.model import BodySupport
from graphstat.structures.forces.plates.view import ForcesView

SUPPORTING = Style(INK, 0.5)
_NEAR = 7.5  # mm from a support to its arrow
_FAR = 18.0


def draw_reaction_lines(pen: Pen, view: ForcesView, held: BodyReactions) -> None:
    if held.pin_of_rollers:
        _pin_of_rollers(pen, view, held.pin_of_rollers)
    if held.closing and held.closing.line:
        _closing_line(pen, view, held.closing.line)
    if held.three_forces:
        _three_forces(pen, view, held.three_forces, is_culmanns=held.pin_of_rollers is not None)


def _prolong(pen: Pen, view: ForcesView, support: int, point: Place) -> None:
    """The line of a roller's reaction, from the roller to a point of it."""
    roller = view.body.supports[support].at
    pen.line([roller, _within_reach(pen, view, roller, point)], CONSTRUCTION, "line-of-action")


def _within_reach(pen: Pen, view: ForcesView, start: Place, end: Place) -> Place:
    """The end of a line; or if that is outside the figure, a point that only shows the way to it."""
    (x0, y0), (x1, y1) = start, end
    return end if inside(view.window, end) else pen.step(start, (x1 - x0, y1 - y0), _FAR)


def _letter(pen: Pen, point: Point, name: str, role: str) -> None:
    pen.dot(point, role, 0.8)
    pen.label(name, point, (1, 1), LETTER, gap=1.6)


def _pin_of_rollers(pen: Pen, view: ForcesView, pin: PinOfRollers) -> None:
    with pen.showing(pin.point):
        for roller in pin.rollers:
            _prolong(pen, view, roller, pin.point)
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
        _prolong(pen, view, found.roller, found.point)
        _named_line(pen, found.line.start, found.point, "Culmann's line" if is_culmanns else "", "culmann-line")
        _letter(pen, found.point, view.letters.meeting, "meeting")


def draw_reactions(pen: Pen, view: ForcesView, held: BodyReactions) -> None:
    greatest = max(view.found.load_line.each.size, *(side.length for side in held.sides.values()))
    for k, support in enumerate(view.body.supports):
        side = held.sides[k]
        with pen.showing(side):
            if side.length > 1e-5 * greatest:
                _arrow(pen, support.at, view.given.ground(support), side, view.reaction_words(k))
            if held.fixing and support.holds_rotation:
                _fixing_couple(pen, view, support, held.fixing, noise=1e-5 * greatest * view.body.size)


def _arrow(pen: Pen, point: XY, ground: XY, reaction: Line, words: str) -> None:
    """On the side of the ground, so that it pulls if the support does."""
    dx, dy = unit((reaction.dx, reaction.dy))
    pulls = dx * ground[0] + dy * ground[1] > 0.01
    outwards = (dx, dy) if pulls else (-dx, -dy)
    far = pen.step(point, outwards, _FAR)
    pen.arrow(pen.step(point, outwards, _NEAR), far, SUPPORTING, "reaction", reverse=not pulls)
    pen.label(words, far, outwards, Font(2.6), gap=1.4, role="reaction")


def _fixing_couple(pen: Pen, view: ForcesView, support: BodySupport, fixing: FixingCouple, *, noise: float) -> None:
    couple = fixing.couple
    if abs(couple.value) <= noise:
        return
    units = view.given.units
    resultant = view.found.resultant.line
    size = result(couple, units.moment, signed=False)
    with pen.showing(couple):
        if resultant and fixing.arm and view.on_resultant:
            size = (term(resultant.length) * term(abs(fixing.arm.value))).equals(abs(couple.value), units.moment)
            across = foot(resultant, support.at)
            pen.line([resultant.start, across], ACTION, "resultant")
            pen.gauge(support.at, across, result(fixing.arm, units.length, signed=False), DOWN)
        symbols.couple(pen, support.at, couple.value > 0, SUPPORTING, "reaction", radius=8.5)
        sense = "anticlockwise" if couple.value > 0 else "clockwise"
        pen.label(size, support.at, UP, Font(2.6), second=(sense, BODY), gap=9.5, role="reaction")
