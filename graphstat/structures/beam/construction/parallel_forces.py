"""The funicular of upright loads along a beam, and what is read between it and a closing line."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from graphstat.constructions.force_polygon import Force, ForcePolygon, force_polygon
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Construction, Line, Measure, Point

Part = Callable[[Point], tuple[Measure, Measure]]


class BaseLine:
    """The axis of a beam: the points marked on it by their x, and the uprights through them."""

    def __init__(self, board: Construction) -> None:
        self.board, self.origin = board, board.point(0.0, 0.0, role="axis")
        self.across, self.down = board.line(self.origin, 1.0, 0.0), board.line(self.origin, 0.0, -1.0)
        self.points: dict[float, Point] = {}
        self._uprights: dict[int, Line] = {}

    def mark(self, x: float, role: str = "station") -> Point:
        if x not in self.points:
            self.points[x] = self.board.point(x, 0.0, role=role)
        return self.points[x]

    def divided(self, start: Point, end: Point, count: int) -> list[Point]:
        return [start, *(self.board.divide(start, end, k / count) for k in range(1, count)), end]

    def upright(self, point: Point) -> Line:
        if point.index not in self._uprights:
            self._uprights[point.index] = self.board.parallel(self.down, point)
        return self._uprights[point.index]

    def over(self, line: Line, point: Point, role: str = "") -> Point:
        """Where a line cuts the upright through a point."""
        return self.board.intersect(line, self.upright(point), role=role)

    def run(self, start: Point, end: Point) -> Measure:
        return self.board.measure(start, end, self.across)

    def drop(self, start: Point, end: Point, role: str = "") -> Measure:
        return self.board.measure(start, end, self.down, role=role)

    def lowered(self, point: Point, by: Measure | float, role: str = "") -> Point:
        return self.board.lay_off(point, self.down, by, role=role)


@dataclass(frozen=True)
class Piece:
    """A downward force: a single load, or the resultant of the strip from x = `start` to `end`.

    `part` gives the load on a strip as far as a point, and its anticlockwise moment about that point.
    """

    force: Force
    start: float
    end: float
    part: Part | None = None
    name: str = ""


def strip(base: BaseLine, start: Point, end: Point, part: Part) -> Piece:
    """A strip's resultant acts at its centroid; if that is not on the strip, at its middle and with a couple."""
    board, (size, moment), width = base.board, part(end), base.run(start, end)
    if size.value and 0 <= moment.value / size.value <= width.value:
        at, couple = board.lay_off(end, base.across, -moment / size, role="load"), None
    else:
        at = board.divide(start, end, 0.5, role="load")
        couple = moment - size * width / 2 if size.value or moment.value else None
    line = board.parallel(base.down, at, role="line-of-action")
    return Piece(Force(line, size, couple), start.x, end.x, part)


class UprightFunicular(Funicular):
    """Every string meets every upright, and a couple lifts the next string by itself over the pole distance."""

    def __init__(self, base: BaseLine, polygon: ForcePolygon, pole: Point, through: Point, distance: Measure) -> None:
        self._base, self._distance = base, distance
        super().__init__(base.board, polygon, pole, through)

    def beyond(self, string: String, force: Force, tip: Point) -> tuple[Point, String]:
        assert string.line is not None
        corner = self.board.intersect(string.line, force.line_of_action, role="vertex")
        return corner, self._string(tip, corner, force.couple)

    def _string(self, tip: Point, through: Point, moment: Measure | None) -> String:
        ray = self.board.join(self.pole, tip, role="ray")
        start = through if moment is None else self._base.lowered(through, -moment / self._distance, "vertex")
        return String(ray, tip, self.board.parallel(ray, start, role="string"))


@dataclass(frozen=True)
class ClosingLine:
    """A closing line, and the point where its `ray` from the pole divides the load line."""

    line: Line
    division: Point
    ray: Line | None = None


class Reading:
    """At a cut: the point `on_curve`, and the `level` reached on the load line. The rest is measured when asked for."""

    def __init__(self, garland: "Garland", closing: ClosingLine, point: Point, *, right: bool) -> None:
        self._garland, self._closing, self._point, self.x = garland, closing, point, point.x
        self.on_curve, self.level = garland.on_curve(point, right=right)

    @cached_property
    def on_closing(self) -> Point:
        return self._garland.base.over(self._closing.line, self._point)

    @cached_property
    def ordinate(self) -> Measure:
        """From the closing line down to the curve."""
        return self._garland.base.drop(self.on_closing, self.on_curve, "ordinate")

    @cached_property
    def shear(self) -> Measure:
        return self._garland.base.drop(self.level, self._closing.division, "shear")

    @cached_property
    def moment(self) -> Measure:
        return self.ordinate * self._garland.distance


class Garland:
    """Funiculars hung end to end from one load line. They share one pole distance, and change pole at `joints`."""

    def __init__(self, base: BaseLine, pieces: Iterable[Piece], figure: str, unit: str = "") -> None:
        self.base, self.board, self._figure, self.unit = base, base.board, figure, unit
        self.pieces = sorted(pieces, key=lambda piece: (piece.start, piece.end))
        self._spans = [(piece.end, piece.end == piece.start) for piece in self.pieces]
        self.polygon = force_polygon(self.board, [piece.force for piece in self.pieces], figure=f"forces of {figure}")
        self.load_line = self.board.parallel(base.down, self.polygon.vertices[0])
        self.funiculars: list[UprightFunicular] = []

    def hang(self, distance: float, levels: Sequence[float], joints: Sequence[Point] = ()) -> None:
        """Draw the rays and strings, for poles at `levels` and at `distance` to the right of the load line."""
        base, board, vertices = self.base, self.board, self.polygon.vertices
        first = board.point(distance, levels[0], figure=vertices[0].figure, role="pole")
        self.distance = board.measure(vertices[0], first, base.across, role="pole-distance")
        self._joints = [joint.x for joint in joints]
        self.firsts = [0, *(self.passed(x, right=True) for x in self._joints)]
        through = board.point(0.0, 0.0, figure=f"funicular of {self._figure}", role="vertex")
        for k, (start, end) in enumerate(pairwise([*self.firsts, len(self.pieces)])):
            pole = base.lowered(first, board.number(levels[0] - levels[k]), "pole") if k else first
            through = base.over(self.funiculars[-1].line(-1), joints[k - 1], "vertex") if k else through
            polygon = ForcePolygon(self.polygon.forces[start:end], vertices[start : end + 1])
            self.funiculars.append(UprightFunicular(base, polygon, pole, through, self.distance))

    def passed(self, x: float, *, right: bool) -> int:
        """How many pieces lie wholly before a cut just left or right of x."""
        return bisect_right(self._spans, (x, right))

    def group(self, x: float, *, right: bool) -> int:
        return (bisect_right if right else bisect_left)(self._joints, x)

    def on_curve(self, point: Point, *, right: bool) -> tuple[Point, Point]:
        """The true funicular over a point, and the level of the load line that goes with it.

        The strings touch the curve at the ends of each strip. Within one, its load so far lifts the curve off them.
        """
        base, k, group = self.base, self.passed(point.x, right=right), self.group(point.x, right=right)
        found, level = base.over(self.funiculars[group].line(k - self.firsts[group]), point), self.polygon.vertices[k]
        if k < len(self.pieces) and self.pieces[k].start < point.x and (part := self.pieces[k].part):
            size, moment = part(point)
            return base.lowered(found, -moment / self.distance), base.lowered(level, size)
        return found, level

    def close(self, line: Line, group: int = 0) -> ClosingLine:
        """The ray parallel to a closing line divides the load line."""
        board, pole = self.board, self.funiculars[group].pole
        division = board.intersect(board.parallel(line, pole), self.load_line, role="closing-ray")
        return ClosingLine(line, division, board.join(pole, division, role="closing-ray"))

    def read(self, closing: ClosingLine, point: Point, *, right: bool) -> Reading:
        return Reading(self, closing, point, right=right)


def moment_area(base: BaseLine, first: Reading, last: Reading) -> tuple[Measure, Measure]:
    """The area of the moment diagram between two cuts, and its moment about the second.

    The curve is a cubic, so its end ordinates and end tangents give both exactly.
    """
    weigh, width = base.board.weigh, base.run(first.on_curve, last.on_curve)
    start, end = first.shear * width, last.shear * width
    area = weigh(first.moment, 1 / 2, last.moment, 1 / 2, start, 1 / 12, end, -1 / 12) * width
    return area, weigh(first.moment, 7 / 20, last.moment, 3 / 20, start, 1 / 20, end, -1 / 30) * width * width
