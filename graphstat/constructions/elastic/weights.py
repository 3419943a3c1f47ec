"""Elastic weights: sums over the divisions of a rib, read as intercept × pole distance."""

from dataclasses import dataclass

from graphstat.constructions.elastic.divided_axis import DividedAxis
from graphstat.constructions.force_polygon import Force
from graphstat.constructions.weight_polygon import Intercept, WeightPolygon
from graphstat.geometry import Line, Measure, Point

LAY_OFF_SHORTENINGS = "Lay end to end the shortening of each division under the unit force."


def acting_horizontally(name: str) -> str:
    """The caption of the second funicular of some weights."""
    return f"Let the same weights {name} act horizontally, and draw their funicular again."


@dataclass(frozen=True)
class Datum:
    """Where the polygons of a set of weights are measured from. It depends on how the rib is held.

    vertical, horizontal: the base line of each funicular.
    no_turn: the point of the line of weights from which the rib's rotation is measured.
    no_shift: the point of the polygon of shortenings from which its movement is measured.
    tilt: the rotation about A that brings a shortened rib back to its roller.
    closing_ray: the ray parallel to the base line, if that is a closing line.
    """

    vertical: Line
    horizontal: Line
    no_turn: Point
    no_shift: Point | None = None
    tilt: Measure | None = None
    closing_ray: Line | None = None


@dataclass(frozen=True)
class FlexibilityTerms:
    """How far a unit force moves the free end along a line, times E, and the terms that add up to that.

    horizontal, vertical: what the end strings of each funicular cut off, on the lines through the force.
    by_heights, by_distances: the bending that each of those stands for.
    """

    horizontal: Intercept
    vertical: Intercept
    by_heights: Measure
    by_distances: Measure
    bending: Measure
    shortening: Measure
    total: Measure


class ElasticWeights:
    """The weights Q = y ds/I for a unit force along `line`, y being its lever at each centre.

    Their funiculars are the rib's deflections under that force, so by Maxwell's law they give
    ΣM′Q for any load. With no line the unit force is a couple, and Q = ds/I.
    `pole_distance` and `flatter` are those of the `WeightPolygon` of the vertical weights.
    """

    def __init__(
        self,
        rib: DividedAxis,
        line: Line | None,
        name: str,
        *,
        pole_distance: float | None = None,
        flatter: float = 1.0,
    ) -> None:
        board = self.board = rib.board
        self.rib = rib
        self.line = line
        self.name = name

        board.step(f"At the centre of each division lay off its elastic weight {name}, and draw their funicular.")
        self.levers: list[Measure] = []
        self.weights = rib.weights
        if line is not None:
            size = self._length(line)
            self.levers = [board.offset(centre, line) * size for centre in rib.centres]
            self.weights = [y * weight for y, weight in zip(self.levers, rib.weights, strict=True)]
        self.vertical = WeightPolygon(
            board, rib.centres, self.weights, rib.down, f"{name} upright", pole_distance, flatter
        )

        board.step(acting_horizontally(name))
        self.horizontal = WeightPolygon(board, rib.centres, self.weights, rib.across, f"{name} level", flatter=0.5)

        self.shortenings: list[Point] = []
        if line is not None and rib.axial:
            self.shortenings = self._polygon_of_shortenings(line)

    def _length(self, line: Line) -> Measure:
        return self.board.measure(self.rib.a, self.rib.tip_of(line))

    def _polygon_of_shortenings(self, line: Line) -> list[Point]:
        board = self.board
        board.step(LAY_OFF_SHORTENINGS)
        vertices = [board.point(0.0, 0.0, figure=f"{self.name} shortening")]
        tip = self.rib.tip_of(line)
        for tangent, weight in self.rib.axial:
            thrust = board.measure(self.rib.a, tip, tangent)
            vertices.append(board.lay_off(vertices[-1], tangent, thrust * weight))
        return vertices

    def shortening_along(self, line: Line) -> Measure:
        """The rib term: how far shortening alone lets a unit force along `line` move."""
        if not self.shortenings:
            return self.board.number(0.0)
        shortened = self.board.measure(self.shortenings[0], self.shortenings[-1], line)
        return shortened * self._length(line)

    def flexibility(self, line: Line) -> FlexibilityTerms:
        """ΣyQ, with y the lever of a unit force along `line`, and the rib term."""
        board = self.board
        rib = self.rib
        tip = rib.tip_of(line)
        horizontal = self.horizontal.about(line.start)
        vertical = self.vertical.about(line.start)
        by_heights = board.measure(rib.a, tip, rib.across) * horizontal.moment
        by_distances = board.measure(rib.a, tip, rib.down) * vertical.moment
        bending = by_heights + by_distances
        shortening = self.shortening_along(line)
        return FlexibilityTerms(
            horizontal, vertical, by_heights, by_distances, bending, shortening, total=bending + shortening
        )

    def simply_supported(self) -> Datum:
        """The datum for a rib on a pin at A and a roller at B: the closing line."""
        board = self.board
        rib = self.rib
        board.step(
            "Draw the closing line. An ordinate from it, times the pole distance, is ΣM′Q for a unit load there."
        )
        funicular = self.vertical.funicular
        under_b = board.intersect(funicular.line(-1), board.parallel(rib.down, rib.b))
        closing = board.join(rib.a, under_b, role="closing-line")
        ray = board.parallel(closing, funicular.pole, role="closing-ray")
        first = self.vertical.polygon.vertices[0]
        division = board.intersect(ray, board.parallel(rib.down, first))

        # The horizontal line of weights is divided in the same shares, which gives its base line.
        share_of_a = board.measure(first, division, rib.down)
        like_division = board.lay_off(self.horizontal.polygon.vertices[0], rib.across, share_of_a)
        like_ray = board.join(self.horizontal.funicular.pole, like_division)
        like_closing = board.parallel(like_ray, rib.a, role="closing-line")

        if not self.shortenings:
            return Datum(closing, like_closing, division, closing_ray=ray)
        at_a = self.shortenings[0]
        tilt = board.measure(at_a, self.shortenings[-1], rib.up) / rib.span
        return Datum(closing, like_closing, division, no_shift=at_a, tilt=tilt, closing_ray=ray)

    def clamped_at_a(self) -> Datum:
        """The datum for a cantilever from A: the first string."""
        return self._clamped(0)

    def clamped_at_b(self) -> Datum:
        """The datum for a cantilever from B: the last string."""
        return self._clamped(-1)

    def _clamped(self, end: int) -> Datum:
        return Datum(
            vertical=self.vertical.funicular.line(end),
            horizontal=self.horizontal.funicular.line(end),
            no_turn=self.vertical.polygon.vertices[end],
            no_shift=self.shortenings[end] if self.shortenings else None,
        )

    def ordinate(self, point: Point, position: float, datum: Datum) -> Intercept:
        """The ordinate of the vertical weights' funicular, under a point of the axis."""
        return self.vertical.intercept(datum.vertical, self.rib.string_at(position), point)

    def work(self, load: Force, position: float, datum: Datum) -> Measure:
        """ΣM′Q for one load, with the small amount that its own thrust shortens the rib."""
        board = self.board
        bending = self._bending_work(load, position, datum)
        if datum.no_shift is None:
            return bending
        shortened = self.rib.along(self.shortenings, position)
        work = bending + load.size * board.measure(datum.no_shift, shortened, load.line_of_action)
        if datum.tilt is None:
            return work
        moment_about_a = load.size * board.offset(self.rib.a, load.line_of_action)
        if load.couple is not None:
            moment_about_a = moment_about_a + load.couple
        return work - datum.tilt * moment_about_a

    def _bending_work(self, load: Force, position: float, datum: Datum) -> Measure:
        """ΣM′Q for one load: each part of it, times the ordinate of the like polygon."""
        board = self.board
        rib = self.rib
        string = rib.string_at(position)
        tip = board.lay_off(rib.a, load.line_of_action, load.size)
        terms = []
        if load.line_of_action.dy:
            ordinate = self.vertical.intercept(datum.vertical, string, load.point)
            terms.append(board.measure(rib.a, tip, rib.down) * ordinate.moment)
        if load.line_of_action.dx:
            ordinate = self.horizontal.intercept(datum.horizontal, string, load.point)
            terms.append(board.measure(rib.a, tip, rib.across) * ordinate.moment)
        if load.couple is not None:
            reached = rib.along(self.vertical.polygon.vertices, position)
            terms.append(load.couple * board.measure(datum.no_turn, reached, rib.down))
        return terms[0] if len(terms) == 1 else board.total(terms)

    def unit_work(self, point: Point, position: float, datum: Datum) -> Measure:
        """`work` for a downward load of 1, in the fewest moves."""
        board = self.board
        rib = self.rib
        bending = self.vertical.intercept(datum.vertical, rib.string_at(position), point).moment
        if datum.no_shift is None:
            return bending
        shortened = rib.along(self.shortenings, position)
        work = bending + board.measure(datum.no_shift, shortened, rib.down)
        if datum.tilt is None:
            return work
        return work + datum.tilt * board.measure(rib.a, point, rib.across)
