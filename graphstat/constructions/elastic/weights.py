"""Elastic weights: sums over the divisions of a rib, read from funicular polygons as intercept × pole distance."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.divisions import Divisions


class DividedAxis:
    """A rib on the board: its ends, and the centre, tangent and weights ds/I and ds/A of each division."""

    def __init__(self, board: Construction, divisions: Divisions, end: tuple[float, float]) -> None:
        board.step(f"Divide the axis into {len(divisions)} parts, and mark the centre of each.")
        self.board = board
        self.a, self.b = board.point(0.0, 0.0, role="support"), board.point(*end, role="support")
        self.across, self.up = board.line(self.a, 1.0, 0.0), board.line(self.a, 0.0, 1.0)
        self.down = board.line(self.a, 0.0, -1.0)
        self.span = board.measure(self.a, self.b, self.across)
        self.centres = [board.point(x, y, role="division") for x, y in divisions.points.tolist()]
        self.weights = [board.number(weight) for weight in divisions.weights.tolist()]
        self.axial: list[tuple[Line, Measure]] = []
        if divisions.axial_weights.any():
            rows = zip(self.centres, divisions.tangents.tolist(), divisions.axial_weights.tolist(), strict=True)
            self.axial = [(board.line(centre, *tangent), board.number(weight)) for centre, tangent, weight in rows]
        self._centres: list[float] = divisions.centres.tolist()
        self._ends: list[float] = divisions.ends.tolist()

    def string_at(self, position: float) -> int:
        return bisect_left(self._centres, position)

    def along(self, vertices: Sequence[Point], position: float) -> Point:
        """The point for a position, on a polygon that has one side for each division."""
        k = min(max(bisect_left(self._ends, position), 1), len(self._ends) - 1) - 1
        share = (position - self._ends[k]) / (self._ends[k + 1] - self._ends[k])
        return self.board.divide(vertices[k], vertices[k + 1], share)


@dataclass(frozen=True)
class Datum:
    """The lines from which the two polygons of a set of weights are read, and the like points of the others.

    `turn` lies on the line of weights, and `still` on the polygon of shortenings, which `tilt` swings about A.
    """

    upright: Line
    level: Line
    turn: Point
    still: Point | None
    tilt: Measure | None = None


class ElasticWeights:
    """The weights Q = y ds/I for a unit force along `line`, where y is the lever of that force at each centre.

    Their polygons are the rib's deflections under that force, so by Maxwell's law they give ΣM′Q for any load.
    With no line the unit force is a couple, and Q = ds/I.
    """

    def __init__(
        self, rib: DividedAxis, line: Line | None, name: str, pole_distance: float | None = None, flatter: float = 1.0
    ) -> None:
        board = self.board = rib.board
        self.rib, self.line, self.name = rib, line, name
        board.step(f"At the centre of each division lay off its elastic weight {name}, and draw their funicular.")
        self.levers: list[Measure] = []
        self.weights = rib.weights
        if line is not None:
            self._length = board.measure(line.start, board.lay_off(line.start, line))
            self.levers = [board.offset(centre, line) * self._length for centre in rib.centres]
            self.weights = [lever * weight for lever, weight in zip(self.levers, rib.weights, strict=True)]
        self.upright = WeightPolygon(
            board, rib.centres, self.weights, rib.down, f"{name} upright", pole_distance, flatter
        )
        board.step(f"Let the same weights {name} act horizontally, and draw their funicular again.")
        self.level = WeightPolygon(board, rib.centres, self.weights, rib.across, f"{name} level", flatter=0.5)
        self.shortenings: list[Point] = []
        if line is not None and rib.axial:
            board.step("Lay end to end the shortening of each division under the unit force.")
            self.shortenings = [board.point(0.0, 0.0, figure=f"{name} shortening")]
            tip = board.lay_off(line.start, line)
            for tangent, weight in rib.axial:
                thrust = board.measure(line.start, tip, tangent)
                self.shortenings.append(board.lay_off(self.shortenings[-1], tangent, thrust * weight))

    def bending_along(self, line: Line) -> Measure:
        """ΣyQ, with y the lever of a unit force along `line`."""
        tip = self.board.lay_off(line.start, line)
        run, climb = (self.board.measure(line.start, tip, way) for way in (self.rib.across, self.rib.up))
        return run * self.level.about(line.start).moment - climb * self.upright.about(line.start).moment

    def shortening_along(self, line: Line) -> Measure:
        """The rib term: how far shortening alone lets a unit force along `line` move."""
        if not self.shortenings:
            return self.board.number(0.0)
        length = self.board.measure(line.start, self.board.lay_off(line.start, line))
        return self.board.measure(self.shortenings[0], self.shortenings[-1], line) * length

    def simply_supported(self) -> Datum:
        """The datum for a rib on a pin at A and a roller at B: the closing line."""
        board, rib, upright, level = self.board, self.rib, self.upright, self.level
        board.step("Draw the closing line. Ordinates from it, times the pole distance, are ΣM′Q for a unit load.")
        under_b = board.intersect(upright.funicular.line(-1), board.parallel(rib.down, rib.b))
        closing = board.join(rib.a, under_b, role="closing-line")
        first = upright.polygon.vertices[0]
        ray = board.parallel(closing, upright.funicular.pole, role="closing-ray")
        turn = board.intersect(ray, board.parallel(rib.down, first))
        like = board.lay_off(level.polygon.vertices[0], rib.across, board.measure(first, turn, rib.down))
        base = board.parallel(board.join(level.funicular.pole, like), rib.a, role="closing-line")
        if not self.shortenings:
            return Datum(closing, base, turn, None)
        tilt = board.measure(self.shortenings[0], self.shortenings[-1], rib.up) / rib.span
        return Datum(closing, base, turn, self.shortenings[0], tilt)

    def clamped(self, end: int) -> Datum:
        """The datum for a cantilever from A (`end` = 0) or from B (`end` = -1): the string at that end."""
        still = self.shortenings[end] if self.shortenings else None
        return Datum(
            self.upright.funicular.line(end), self.level.funicular.line(end), self.upright.polygon.vertices[end], still
        )

    def flexibility(self, line: Line) -> Measure:
        """How far the unit force moves the free end along `line`, times E."""
        return self.bending_along(line) + self.shortening_along(line)

    def bending_work(self, load: Force, position: float, datum: Datum) -> Measure:
        """ΣM′Q for one load: the load times the ordinates of the polygons at its point."""
        board, rib, action = self.board, self.rib, load.line_of_action
        string = rib.string_at(position)
        terms = []
        for polygon, base, leans in ((self.upright, datum.upright, action.dy), (self.level, datum.level, action.dx)):
            if leans:
                part = board.measure(load.point, board.lay_off(load.point, action, load.size), polygon.direction)
                terms.append(part * polygon.intercept(base, string, load.point).moment)
        if load.couple is not None:
            reached = rib.along(self.upright.polygon.vertices, position)
            terms.append(load.couple * board.measure(datum.turn, reached, rib.down))
        return terms[0] if len(terms) == 1 else board.total(terms)

    def unit_work(self, point: Point, position: float, datum: Datum) -> Measure:
        """`work` for a downward load of 1, in the fewest moves."""
        board, rib = self.board, self.rib
        bending = self.upright.intercept(datum.upright, rib.string_at(position), point).moment
        if datum.still is None:
            return bending
        moved = bending + board.measure(datum.still, rib.along(self.shortenings, position), rib.down)
        return moved if datum.tilt is None else moved + datum.tilt * board.measure(rib.a, point, rib.across)

    def work(self, load: Force, position: float, datum: Datum) -> Measure:
        """ΣM′Q for one load, with the small amount that its own thrust shortens the rib."""
        board, bending = self.board, self.bending_work(load, position, datum)
        if datum.still is None:
            return bending
        moved = board.measure(datum.still, self.rib.along(self.shortenings, position), load.line_of_action)
        if datum.tilt is None:
            return bending + load.size * moved
        moment = load.size * board.offset(self.rib.a, load.line_of_action)
        return bending + load.size * moved - datum.tilt * (moment if load.couple is None else moment + load.couple)
