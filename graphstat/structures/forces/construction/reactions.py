"""The reactions of a rigid body, as the sides that close its force polygon."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.closing_line import Closing, reactions
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, Pole
from graphstat.constructions.resultant import Resultant
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.notation import listed
from graphstat.structures.forces.construction.plan import PointLetters
from graphstat.structures.forces.model import BodySupport

_PIN_OF_ROLLERS = "Prolong the reactions of {names} to meet at {L}. Together they act through it, as a pin would."
_THREE_FORCES = (
    "Prolong the resultant to meet the reaction of {roller} at {K}. Three forces that balance pass through one point,"
    " so the reaction of {pin} lies along the line from {pin} to {K}."
)
_CULMANN = (
    "Prolong the resultant to meet the reaction of {roller} at {K}. Those two act through {K}, and the other two"
    " through {L}. The pairs balance, so both lie along {K}{L}: Culmann's line."
)
_TRIANGLE = "In the force polygon, close the resultant with parallels to the reaction of {roller} and to {line}."
_SPLIT = "Resolve the force through {L} into parallels to the reactions of {names}."
_TWO_ROLLERS = "Close the resultant with parallels to the reactions of {names}: a triangle of forces."
_FIXED_END = (
    "The reaction at {name} closes the force polygon. It and the resultant make a couple, the force times the"
    " distance between them, which the fixed end must resist."
)
_FIXED_UNDER_COUPLE = "The force polygon closes by itself, so {name} takes no force. It resists any couple."


@dataclass(frozen=True)
class PinOfRollers:
    """Two rollers taken together: their numbers, the `point` where they meet, and their `sum` in the force polygon."""

    rollers: Sequence[int]
    point: Point
    sum: Line


@dataclass(frozen=True)
class ThreeForces:
    """The resultant and a roller's reaction meet at a `point`. The `line` from the pin passes through it too."""

    roller: int
    point: Point
    line: Line


@dataclass(frozen=True)
class FixingCouple:
    """The couple at a fixed end, and the `arm` of the resultant about it, if there is a resultant."""

    couple: Measure
    arm: Measure | None


@dataclass(frozen=True)
class BodyReactions:
    """The side of the force polygon for each support, by its number; and whatever was drawn to find them."""

    sides: dict[int, Line]
    closing: Closing | None = None
    three_forces: ThreeForces | None = None
    pin_of_rollers: PinOfRollers | None = None
    fixing: FixingCouple | None = None


class SupportLines:
    """The supports on the board: a point for each, and a line for each roller's reaction."""

    def __init__(self, board: Construction, supports: Sequence[BodySupport]) -> None:
        self.board = board
        self.supports = supports
        self.letters = PointLetters.beside(supports)
        self.points = [board.point(*support.at, role="support") for support in supports]
        self._lines = {
            k: board.line(self.points[k], *support.direction, role="reaction")
            for k, support in enumerate(supports)
            if support.type == "roller"
        }

    def of_roller(self, roller: int) -> Line:
        return self._lines[roller]

    def others(self, roller: int) -> list[int]:
        return [k for k in range(len(self.supports)) if k != roller]

    def names(self, numbers: Sequence[int]) -> str:
        return listed([self.supports[k].name for k in numbers])

    def pin(self, numbers: Sequence[int]) -> Point:
        """The point through which a pin acts, or two rollers together."""
        if len(numbers) == 1:
            return self.points[numbers[0]]
        first, second = numbers
        self.board.step(_PIN_OF_ROLLERS.format(names=self.names(numbers), L=self.letters.pin))
        return self.board.intersect(self._lines[first], self._lines[second], role="pin")

    def resolve(self, force: Line, rollers: Sequence[int]) -> dict[int, Line]:
        """A side of the force polygon, as two that are parallel to the reactions of two rollers."""
        board = self.board
        first, second = rollers
        end = board.lay_off(force.start, force)
        from_start = board.parallel(self._lines[first], force.start)
        from_end = board.parallel(self._lines[second], end)
        corner = board.intersect(from_start, from_end, role="reaction")
        return {
            first: board.join(force.start, corner, role="reaction"),
            second: board.join(corner, end, role="reaction"),
        }


def by_closing_line(
    lines: SupportLines, polygon: ForcePolygon, roller: int, pin: Point, pole: Pole | None
) -> tuple[Funicular, BodyReactions]:
    """The funicular begins at the `pin`, and is closed on the line of the roller."""
    found = reactions(lines.board, polygon, pin, lines.of_roller(roller), pole)
    sides, pin_of_rollers = _shared_out(lines, roller, pin, found.at_roller, found.at_pin)
    sides[roller] = found.at_roller
    return found.funicular, BodyReactions(sides, closing=found.closing, pin_of_rollers=pin_of_rollers)


def by_three_forces(lines: SupportLines, resultant: Resultant, roller: int) -> BodyReactions:
    """The resultant, a roller and a pin meet in a point. If the pin is two rollers, its line is Culmann's."""
    assert resultant.line is not None
    board = lines.board
    others = lines.others(roller)
    pin = lines.pin(others)
    letters = lines.letters
    roller_name = lines.names([roller])
    if len(others) == 1:
        board.step(_THREE_FORCES.format(roller=roller_name, pin=lines.names(others), K=letters.meeting))
    else:
        board.step(_CULMANN.format(roller=roller_name, K=letters.meeting, L=letters.pin))
    meeting = board.intersect(resultant.line, lines.of_roller(roller), role="meeting")
    from_pin = board.join(pin, meeting, role="culmann-line")

    board.step(_TRIANGLE.format(roller=roller_name, line="".join(letters) if others[1:] else "that line"))
    start = resultant.vector.start
    end = board.lay_off(start, resultant.vector)
    along_roller = board.parallel(lines.of_roller(roller), end)
    corner = board.intersect(board.parallel(from_pin, start), along_roller, role="reaction")
    at_roller = board.join(end, corner, role="reaction")
    at_pin = board.join(corner, start, role="reaction")

    sides, pin_of_rollers = _shared_out(lines, roller, pin, at_roller, at_pin)
    sides[roller] = at_roller
    return BodyReactions(sides, three_forces=ThreeForces(roller, meeting, from_pin), pin_of_rollers=pin_of_rollers)


def on_two_rollers(lines: SupportLines, resultant: Resultant) -> BodyReactions:
    rollers = (0, 1)
    lines.board.step(_TWO_ROLLERS.format(names=lines.names(rollers)))
    return BodyReactions(lines.resolve(_reversed(lines.board, resultant.vector), rollers))


def at_fixed_end(lines: SupportLines, resultant: Resultant) -> BodyReactions:
    board = lines.board
    caption = _FIXED_END if resultant.kind == "force" else _FIXED_UNDER_COUPLE
    board.step(caption.format(name=lines.names([0])))
    side = _reversed(board, resultant.vector)
    arm = None
    by_lever = None
    if resultant.line is not None:
        arm = board.offset(lines.points[0], resultant.line, role="arm")
        by_lever = board.length(side) * arm
    couple = -board.either(by_lever, resultant.moment)
    return BodyReactions({0: side}, fixing=FixingCouple(couple, arm))


def _shared_out(
    lines: SupportLines, roller: int, pin: Point, at_roller: Line, at_pin: Line
) -> tuple[dict[int, Line], PinOfRollers | None]:
    """The force at the pin is one reaction, or else the sum of two."""
    others = lines.others(roller)
    if len(others) == 1:
        return {others[0]: at_pin}, None
    lines.board.step(_SPLIT.format(names=lines.names(others), L=lines.letters.pin))
    in_turn = _unfolded(lines, others, at_roller, at_pin)
    return lines.resolve(at_pin, in_turn), PinOfRollers(others, pin, at_pin)


def _unfolded(lines: SupportLines, rollers: Sequence[int], before: Line, side: Line) -> Sequence[int]:
    """Two rollers in the order that puts their corner outside the polygon, and so clear of the load line.

    Either order closes the polygon, so a live board may keep the one with which it starts.
    """
    first, second = map(lines.of_roller, rollers)
    polygon_turns = _cross(before, side)
    corner_turns = _cross(side, second) * _cross(first, side) * _cross(first, second)
    return rollers if polygon_turns * corner_turns >= 0 else rollers[::-1]


def _cross(first: Line, second: Line) -> float:
    return first.dx * second.dy - first.dy * second.dx


def _reversed(board: Construction, side: Line) -> Line:
    return board.join(board.lay_off(side.start, side), side.start, role="reaction")
