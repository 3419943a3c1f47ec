"""The reactions of a rigid body, as the sides that close its force polygon. Components are those sides reversed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.constructions.closing_line import Closing, close_on_roller
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular
from graphstat.constructions.resultant import Resultant
from graphstat.constructions.three_forces import ThreeForces, meet_the_roller, opposite, resolve
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.forces.construction import captions
from graphstat.structures.forces.construction.supports import SupportLines

_BOTH = (0, 1)  # the numbers of two supports


@dataclass(frozen=True)
class PinOfRollers:
    """Two rollers taken together: their numbers, the `point` where they meet, and their `sum` in the force polygon.

    There is no sum to draw if they are the only two supports.
    """

    rollers: Sequence[int]
    point: Point
    sum: Line | None = None


@dataclass(frozen=True)
class FixingCouple:
    """The couple at the support of that number. If there is a resultant, it has an `arm` `about` a point."""

    support: int
    couple: Measure
    about: Point
    arm: Measure | None


@dataclass(frozen=True)
class BodyReactions:
    """The side of the force polygon for each support, by its number; and whatever was drawn to find them."""

    sides: dict[int, Line]
    closing: Closing | None = None
    three_forces: ThreeForces | None = None
    pin_of_rollers: PinOfRollers | None = None
    fixing: FixingCouple | None = None


def by_closing_line(lines: SupportLines, drawn: Funicular, roller: int, pin: Point) -> BodyReactions:
    """The funicular begins at the `pin`, and is closed on the line of the roller."""
    lines.step(lines.captions.closing_line, pin=lines.pin_name(lines.others(roller)), roller=lines.names([roller]))
    found = close_on_roller(drawn, pin, lines.rollers[roller])
    shared = _shared_out(lines, roller, pin, at_roller=found.at_roller, at_pin=found.at_pin)
    return replace(shared, closing=found.closing)


def by_three_forces(lines: SupportLines, resultant: Resultant, roller: int) -> BodyReactions:
    """The resultant, a roller and a pin meet in a point. If the pin is two rollers, its line is Culmann's."""
    assert resultant.line is not None
    board = lines.board
    others = lines.others(roller)
    pin = lines.pin(others)
    pin_name = lines.pin_name(others)
    roller_name = lines.names([roller])

    lines.step(captions.THREE_FORCES if len(others) == 1 else lines.captions.culmann, roller=roller_name, pin=pin_name)
    found = meet_the_roller(board, load=resultant.line, roller=lines.rollers[roller], pin=pin)

    line_name = "that line" if len(others) == 1 else "".join(lines.letters)
    lines.step(lines.captions.triangle, roller=roller_name, line=line_name)
    at_roller, at_pin = resolve(board, opposite(board, resultant.vector), lines.rollers[roller], found.line)
    return replace(_shared_out(lines, roller, pin, at_roller=at_roller, at_pin=at_pin), three_forces=found)


def on_two_rollers(lines: SupportLines, resultant: Resultant, loads: ForcePolygon) -> BodyReactions:
    """Unless all is at one point, their lines are first shown to meet on the resultant."""
    body = lines.body
    if body.is_a_point or not body.can_turn or resultant.kind != "force":
        return _closed_by_two_lines(lines, resultant, loads)
    lines.step(lines.captions.meeting_on_the_load, names=lines.names(_BOTH))
    meeting = lines.board.intersect(lines.rollers[0], lines.rollers[1], role="pin")
    return replace(_closed_by_two_lines(lines, resultant, loads), pin_of_rollers=PinOfRollers(_BOTH, meeting))


def _closed_by_two_lines(lines: SupportLines, resultant: Resultant, loads: ForcePolygon) -> BodyReactions:
    board = lines.board
    lines.step(lines.captions.two_lines, names=lines.names(_BOTH))
    closing = opposite(board, resultant.vector)
    first, second = _unfolded(lines, _BOTH, closing, away_from=loads.vertices)
    at_first, at_second = resolve(board, closing, lines.rollers[first], lines.rollers[second])
    return BodyReactions(_in_their_senses(lines, {first: at_first, second: at_second}))


def on_one_support(lines: SupportLines, resultant: Resultant) -> BodyReactions:
    """A pin or a roller by itself, through which the resultant is known to pass."""
    lines.step(captions.TWO_FORCES if resultant.kind == "force" else captions.NO_FORCE, name=lines.names([0]))
    return BodyReactions({0: opposite(lines.board, resultant.vector)})


def at_fixed_end(lines: SupportLines, resultant: Resultant) -> BodyReactions:
    """One support that takes a couple as well as the whole force."""
    caption = captions.FIXED_END if resultant.kind == "force" else captions.FIXED_UNDER_COUPLE
    lines.step(caption, name=lines.names([0]))
    side = opposite(lines.board, resultant.vector)
    return BodyReactions({0: side}, fixing=_fixing_couple(lines.board, resultant, support=0, about=lines.points[0]))


def on_guide_and_roller(lines: SupportLines, resultant: Resultant, loads: ForcePolygon) -> BodyReactions:
    """Two lines of reaction and one couple: they hold the body as would a fixed end where the lines meet."""
    forces = _closed_by_two_lines(lines, resultant, loads)
    pin = lines.pin(_BOTH)
    guide = next(k for k, support in enumerate(lines.body.supports) if support.holds_rotation)
    caption = captions.COUPLE_ABOUT_PIN if resultant.kind == "force" else captions.COUPLE_ALONE
    lines.step(caption, name=lines.names([guide]))
    fixing = _fixing_couple(lines.board, resultant, support=guide, about=pin)
    return replace(forces, pin_of_rollers=PinOfRollers(_BOTH, pin), fixing=fixing)


def _fixing_couple(board: Construction, resultant: Resultant, *, support: int, about: Point) -> FixingCouple:
    arm = None
    by_lever = None
    if resultant.line is not None:
        arm = board.offset(about, resultant.line, role="arm")
        by_lever = board.length(resultant.vector) * arm
    return FixingCouple(support, -board.either(by_lever, resultant.moment), about, arm)


def _shared_out(lines: SupportLines, roller: int, pin: Point, *, at_roller: Line, at_pin: Line) -> BodyReactions:
    """The force at the pin is one reaction, or else the sum of two."""
    others = lines.others(roller)
    sides = _in_their_senses(lines, {roller: at_roller})
    if len(others) == 1:
        return BodyReactions(sides | _in_their_senses(lines, {others[0]: at_pin}))

    lines.step(lines.captions.split, names=lines.names(others))
    first, second = _unfolded(lines, others, at_pin, away_from=[at_roller.start])
    at_first, at_second = resolve(lines.board, at_pin, lines.rollers[first], lines.rollers[second])
    sides |= _in_their_senses(lines, {first: at_first, second: at_second})
    return BodyReactions(sides, pin_of_rollers=PinOfRollers(others, pin, at_pin))


def _in_their_senses(lines: SupportLines, reactions: dict[int, Line]) -> dict[int, Line]:
    """Reactions balance the loads, and components replace them."""
    if not lines.body.is_resolved:
        return reactions
    return {k: opposite(lines.board, side) for k, side in reactions.items()}


def _unfolded(lines: SupportLines, rollers: Sequence[int], side: Line, *, away_from: Sequence[Point]) -> Sequence[int]:
    """Two rollers in the order that puts their corner across a `side` from the rest of the polygon.

    Either order closes the polygon, so a live board may keep the one with which it starts.
    """
    first, second = (lines.rollers[k] for k in rollers)
    rest_on_the_left = sum(side.dx * (y - side.start.y) - side.dy * (x - side.start.x) for x, y in away_from)
    if abs(rest_on_the_left) <= 1e-9 * side.length**2:
        return rollers
    corner_on_the_right = _cross(side, second) * _cross(first, side) * _cross(first, second)
    return rollers if rest_on_the_left * corner_on_the_right >= 0 else rollers[::-1]


def _cross(first: Line, second: Line) -> float:
    return first.dx * second.dy - first.dy * second.dx
