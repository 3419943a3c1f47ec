"""The funicular polygon: one string for each ray, each meeting the next on a line of action."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.geometry.construction import Index, Indexed
from graphstat.geometry.elements import GRAZING as GRAZING

if TYPE_CHECKING:
    import shapely

NIL = 1e-13  # a ray shorter than this part of its polygon has no direction
REACH = 1e3  # a meeting more than this many diagrams away is off the board

XY = tuple[float, float]
Pole = XY | Point  # where to put a pole, or one that is on the board already


@dataclass(slots=True)
class String:
    """One side of a funicular: the force `ray`, from the pole to `tip`, acting along `line` as far as `end`.

    If the ray has no length there is no line, and the string is only its `couple`; otherwise that is not used.
    """

    ray: Line
    tip: Point
    line: Line | None
    couple: Measure | None = None
    end: Point | None = None


class Funicular:
    """The funicular of a pole. String k is the line of action of ray k, and lies between forces k - 1 and k.

    The first string passes `through` a point, or beside it so as to have `moment` about it.
    """

    def __init__(
        self, board: Construction, polygon: ForcePolygon, pole: Point, through: Point, moment: Measure | None = None
    ) -> None:
        self.board = board
        self.polygon = polygon
        self.pole = pole
        self._nil = NIL * polygon.size
        self.reach = REACH * max(polygon.extent, abs(through.x), abs(through.y))
        string = self._string(polygon.vertices[0], through, moment)
        self.strings = [string]
        for force, tip in zip(polygon.forces, polygon.vertices[1:], strict=True):
            corner, following = self.beyond(string, force, tip)
            string.end = corner
            self.strings.append(following)
            string = following

    @property
    def rays(self) -> list[Line]:
        return [string.ray for string in self.strings]

    @property
    def vertices(self) -> list[Point]:
        """Where the strings meet the lines of action."""
        return [string.end for string in self.strings if string.end is not None]

    def string(self, index: Index) -> String:
        """A string by its number, which on a live board may be a choice."""
        if not isinstance(index, Measure):
            return self.strings[index]
        board = self.board
        tip = board.pick(self._tips, index)
        return String(board.join(self.pole, tip), tip, board.pick(self._lines, index), board.pick(self._couples, index))

    def line(self, index: Index) -> Line:
        """The line of a string that is known to have one."""
        line = self.string(index).line
        if line is None:
            raise ValueError(f"the pole lies on vertex {index} of the force polygon, so that ray has no direction")
        return line

    def beyond(self, string: String, force: Force, tip: Point) -> tuple[Point | None, String]:
        """Carry a string to a force's line of action, and go on from there parallel to the next ray."""
        board = self.board
        corner = None
        if string.line is not None:
            corner = board.meet(string.line, force.line_of_action, self.reach, role="vertex")
        # Parallel to the force, the string never reaches it: the law of the lever places the next one.
        pivot = board.either(corner, force.point)
        moment = board.unless(corner, lambda: self.moment(string, force.point))
        if force.couple is not None:
            moment = force.couple if moment is None else moment + force.couple
        return corner, self._string(tip, pivot, moment)

    def crossing(self, index: Index, line: Line | None, *, role: str = "") -> Point | None:
        """Where a string cuts a line, if it does so on the board."""
        own = self.string(index).line
        if own is None or line is None:
            return None
        return self.board.meet(own, line, self.reach, role=role)

    def abreast(self, index: Index, point: Point) -> Point:
        """The point of a string that is nearest to another point."""
        line = self.line(index)
        return self.board.intersect(line, self.board.perpendicular(line, point))

    def moment(self, string: String, about: Point) -> Measure:
        """The anticlockwise moment of a string's force: its ray times its distance from the point."""
        board = self.board
        by_lever = None
        if string.line is not None:
            by_lever = board.measure(self.pole, string.tip) * board.offset(about, string.line)
        return board.either(by_lever, lambda: self._couple(string))

    def moment_between(self, first: Index, last: Index, about: Point) -> Measure:
        """The moment of the forces between two strings, which those two strings replace."""
        return self.moment(self.string(last), about) - self.moment(self.string(first), about)

    def _string(self, tip: Point, through: Point, moment: Measure | None) -> String:
        """The string of the ray to `tip`, which has `moment` about a point, or passes through it."""
        board = self.board
        ray = board.join(self.pole, tip, role="ray")
        direction = board.direction(ray, self._nil)
        if direction is None:
            return String(ray, tip, None, moment)
        if moment is not None:
            through = aside(board, through, direction, moment)
        return String(ray, tip, board.parallel(direction, through, role="string"), moment)

    def _couple(self, string: String) -> Measure:
        return self.board.number(0.0) if string.couple is None else string.couple

    @cached_property
    def _tips(self) -> Indexed[Point]:
        return self.board.row(self.polygon.vertices)

    @cached_property
    def _lines(self) -> Indexed[Line]:
        return self.board.row([self.line(k) for k in range(len(self.strings))])

    @cached_property
    def _couples(self) -> Indexed[Measure]:
        return self.board.row([self._couple(string) for string in self.strings])

    def to_shapely(self) -> shapely.MultiLineString:
        """The strings, each as far as it is drawn; the last, which has no end, is left out."""
        import shapely

        segments = []
        for string in self.strings:
            if string.line is not None and string.end is not None:
                segments.append((tuple(string.line.start), tuple(string.end)))
        return shapely.MultiLineString(segments)


def aside(board: Construction, point: Point, segment: Line, moment: Measure) -> Point:
    """The point to the right of `point` at which `segment`, taken as a force, has `moment` about it."""
    length = board.length(segment)
    square_to_it = board.perpendicular(segment, point)
    return board.lay_off(point, square_to_it, board.ratio(-moment, length * length))


def funicular(
    board: Construction, polygon: ForcePolygon, pole: Pole | None = None, *, through: Point | None = None
) -> Funicular:
    """The funicular for a given pole, or a well-placed one, with its first string through a point."""
    if pole is None:
        pole = polygon.poles()[0]
    if not isinstance(pole, Point):
        pole = board.point(*pole, figure=polygon.vertices[0].figure, role="pole")
    if through is None:
        through = polygon.forces[0].point
    return Funicular(board, polygon, pole, through)
