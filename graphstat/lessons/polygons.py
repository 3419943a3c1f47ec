"""The funicular and its closing lines, recorded so that they hold wherever the pole and the loads are taken.

Each meeting of lines has the law of the lever behind it, for the positions in which the lines do not meet.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import REACH, Funicular, String
from graphstat.geometry import Line, Measure, Point
from graphstat.lessons.board import Board, Row


def aside(board: Board, point: Point, segment: Line, moment: Measure) -> Point:
    """The point to the right of `point` at which `segment`, taken as a force, has `moment` about it."""
    length = board.length(segment)
    return board.lay_off(point, board.perpendicular(segment, point), board.ratio(-moment, length * length))


def moment_of(board: Board, force: Force, about: Point) -> Measure:
    moment = force.size * board.offset(about, force.line_of_action)
    return moment if force.couple is None else moment + force.couple


def handy_pole(forces: Sequence[Force], start: float, span: float, size: float) -> tuple[float, float]:
    """For upright loads, one on the right that hangs a level funicular about a seventh of the span deep."""
    shares = [(-each.size.value * each.line_of_action.dy, (each.point.x - start) / span) for each in forces]
    depths = [sum(load * min(at, x) * (1 - max(at, x)) for load, at in shares) for _, x in shares]
    return max(7 * max(map(abs, depths)), 0.3 * size), -sum(load * (1 - at) for load, at in shares)


class LiveFunicular(Funicular):
    """Every string has a line and an end, though either may be undefined. `size` is that of the space diagram."""

    board: Board

    def __init__(
        self,
        board: Board,
        polygon: ForcePolygon,
        pole: Point,
        through: Point,
        size: float,
        moment: Measure | None = None,
    ) -> None:
        self.reach = REACH * size
        super().__init__(board, polygon, pole, through, moment)

    def beyond(self, string: String, force: Force, tip: Point) -> tuple[Point, String]:
        board, ray = self.board, self.board.join(self.pole, tip)
        corner = board.meet(self._line(string), force.line_of_action, self.reach)
        moment = self.moment(string, force.point)
        if force.couple is None:
            through = board.either(corner, aside(board, force.point, ray, moment))
        else:
            moment += force.couple
            through = board.either(aside(board, corner, ray, force.couple), aside(board, force.point, ray, moment))
        return corner, String(ray, tip, board.parallel(ray, through), moment)

    def moment(self, string: String, about: Point) -> Measure:
        """Where the ray has no length, its string is only a couple."""
        assert string.couple is not None
        lever = self.board.offset(about, self._line(string))
        return self.board.either(self.board.length(string.ray) * lever, string.couple)

    def string(self, index: Measure | int) -> String:
        if isinstance(index, int):
            return self.strings[index]
        pick, (tips, lines, couples) = self.board.pick, self._rows
        line = pick(lines, index)
        return String(line, pick(tips, index), line, pick(couples, index))

    def _string(self, tip: Point, through: Point, moment: Measure | None) -> String:
        board, ray = self.board, self.board.join(self.pole, tip)
        if moment is None:
            return String(ray, tip, board.parallel(ray, through), board.number(0.0))
        return String(ray, tip, board.parallel(ray, aside(board, through, ray, moment)), moment)

    @staticmethod
    def _line(string: String) -> Line:
        assert string.line is not None
        return string.line

    @cached_property
    def _rows(self) -> tuple[Row[Point], Row[Line], Row[Measure]]:
        row, strings = self.board.row, self.strings
        couples = [string.couple for string in strings if string.couple is not None]
        return row([string.tip for string in strings]), row([self._line(string) for string in strings]), row(couples)

    def crossing(self, index: Measure | int, line: Line) -> Point:
        return self.board.meet(self._line(self.string(index)), line, self.reach)

    def abreast(self, index: int, point: Point) -> Point:
        """The point of a string that is nearest to another point."""
        return self.crossing(index, self.board.perpendicular(self.line(index), point))

    def between(self, first: Measure | int, last: Measure | int, about: Point) -> Measure:
        """The moment of the forces between two strings."""
        return self.moment(self.string(last), about) - self.moment(self.string(first), about)


@dataclass(frozen=True)
class Closing:
    """A closing line from `near` to `far`, the point where its ray divides the forces, and the locus of poles."""

    near: Point
    far: Point
    division: Point
    locus: Line


def close(trial: LiveFunicular, first: Measure | int, last: Measure | int, start: Point, end: Point) -> Closing:
    """Share the forces between two strings out to `start` and `end`, by lines parallel to their resultant."""
    board, tip = trial.board, trial.string(first).tip
    vector, chord = board.join(tip, trial.string(last).tip), board.join(start, end)
    near, far = trial.crossing(first, board.parallel(vector, start)), trial.crossing(last, board.parallel(vector, end))
    division = board.meet(board.parallel(board.join(near, far), trial.pole), vector, REACH * trial.polygon.size)
    division = board.either(division, aside(board, tip, chord, trial.between(first, last, end)))
    return Closing(near, far, division, board.parallel(chord, division))


def close_on_roller(drawn: LiveFunicular, pin: Point, roller: Line) -> tuple[Point, Point]:
    """For a funicular begun at the pin: the far end of its closing line, and the point that parts the reactions."""
    board, last = drawn.board, drawn.polygon.vertices[-1]
    far, along = drawn.crossing(-1, roller), board.parallel(roller, last)
    division = board.meet(board.parallel(board.join(pin, far), drawn.pole), along)
    size = board.ratio(drawn.between(0, -1, pin), board.offset(pin, roller) * board.length(roller))
    return far, board.either(division, board.lay_off(last, along, -size))
