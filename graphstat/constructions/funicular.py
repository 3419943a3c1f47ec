"""The funicular polygon: one string for each ray, each meeting the next on a line of action."""

from __future__ import annotations

from dataclasses import dataclass
from typing import TYPE_CHECKING

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.geometry import Construction, Line, Measure, Point

if TYPE_CHECKING:
    import shapely

NIL = 1e-13  # a ray shorter than this part of its polygon has no direction
GRAZING = 1e-6  # lines that cut at a smaller sine are taken as parallel
REACH = 1e3  # a meeting more than this many diagrams away is off the board


@dataclass(slots=True)
class String:
    """The force `ray`, from the pole to `tip`, acting along `line`. With no ray there is only a `couple`."""

    ray: Line
    tip: Point
    line: Line | None
    couple: Measure | None = None
    end: Point | None = None


class Funicular:
    """String k is the line of action of ray k, and lies between forces k - 1 and k."""

    def __init__(
        self, board: Construction, polygon: ForcePolygon, pole: Point, through: Point, moment: Measure | None = None
    ) -> None:
        self.board, self.polygon, self.pole = board, polygon, pole
        self._nil = NIL * polygon.size
        self._reach = REACH * max(polygon.extent, abs(through.x), abs(through.y))
        self.strings = [self._string(polygon.vertices[0], through, moment)]
        for force, tip in zip(polygon.forces, polygon.vertices[1:], strict=True):
            self.strings[-1].end, string = self.beyond(self.strings[-1], force, tip)
            self.strings.append(string)

    @property
    def rays(self) -> list[Line]:
        return [string.ray for string in self.strings]

    @property
    def vertices(self) -> list[Point]:
        """Where the strings meet the lines of action."""
        return [string.end for string in self.strings if string.end is not None]

    def line(self, index: int) -> Line:
        """The line of a string that is known to have one."""
        line = self.strings[index].line
        if line is None:
            raise ValueError(f"the pole lies on vertex {index} of the force polygon, so that ray has no direction")
        return line

    def beyond(self, string: String, force: Force, tip: Point) -> tuple[Point | None, String]:
        """Carry a string to a force's line of action, and go on from there parallel to the next ray."""
        if string.line is not None and self.meet(string.line, force.line_of_action):
            corner = self.board.intersect(string.line, force.line_of_action, role="vertex")
            return corner, self._string(tip, corner, force.couple)
        # Parallel to the force, the string never reaches it: the law of the lever places the next one.
        moment = self.moment(string, force.point)
        return None, self._string(tip, force.point, moment if force.couple is None else moment + force.couple)

    def meet(self, line: Line, other: Line) -> bool:
        """Whether two lines cut one another on the board."""
        sine = line.sine(other)
        gap = abs(line.dx * (other.start.y - line.start.y) - line.dy * (other.start.x - line.start.x))
        return sine > GRAZING and gap < self._reach * sine * line.length

    def moment(self, string: String, about: Point) -> Measure:
        """The anticlockwise moment of a string's force: its ray times its distance from the point."""
        if string.line is None:
            return self.board.number(0.0) if string.couple is None else string.couple
        return self.board.measure(self.pole, string.tip) * self.board.offset(about, string.line)

    def moment_between(self, first: int, last: int, about: Point) -> Measure:
        """The moment of the forces between two strings, which those two strings replace."""
        return self.moment(self.strings[last], about) - self.moment(self.strings[first], about)

    def _string(self, tip: Point, through: Point, moment: Measure | None) -> String:
        ray = self.board.join(self.pole, tip, role="ray")
        if abs(ray.dx) + abs(ray.dy) <= self._nil:
            return String(ray, tip, None, moment)
        if moment is not None:
            through = aside(self.board, through, ray, moment)
        return String(ray, tip, self.board.parallel(ray, through, role="string"))

    def to_shapely(self) -> shapely.MultiLineString:
        """The strings, each as far as it is drawn; the last, which has no end, is left out."""
        import shapely

        drawn = [(tuple(s.line.start), tuple(s.end)) for s in self.strings if s.line is not None and s.end is not None]
        return shapely.MultiLineString(drawn)


def aside(board: Construction, point: Point, segment: Line, moment: Measure) -> Point:
    """The point to the right of `point` at which `segment`, taken as a force, has `moment` about it."""
    length = board.measure(segment.start, board.lay_off(segment.start, segment))
    return board.lay_off(point, board.perpendicular(segment, point), -moment / (length * length))


def funicular(
    board: Construction, polygon: ForcePolygon, pole: tuple[float, float] | None = None, *, through: Point | None = None
) -> Funicular:
    """The funicular for a given pole, or a well-placed one, with its first string through a point."""
    at = polygon.poles()[0] if pole is None else pole
    start = polygon.forces[0].point if through is None else through
    return Funicular(board, polygon, board.point(*at, figure=polygon.vertices[0].figure, role="pole"), start)
