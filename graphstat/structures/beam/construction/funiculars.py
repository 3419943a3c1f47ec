"""The funiculars of a beam's vertical loads, and what is read between them and a closing line."""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.force_polygon import Force, ForcePolygon
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.load_line import AreaAndMoment, LoadLine


class VerticalFunicular(Funicular):
    """Every string meets every vertical, and a couple lifts the next string by itself over the pole distance."""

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
class BayClosing:
    """The closing line of one bay, and the point where its `ray` divides the load line.

    An overhang is closed by its outer string, and so needs no ray of its own.
    """

    line: Line
    division: Point
    ray: Line | None = None


class CurvePoint(NamedTuple):
    """A point of the true funicular curve, and the `level` that the loads have reached on the load line."""

    point: Point
    level: Point


class BeamFunicular(ABC):
    """The loads of a beam, hung from poles that are all at one `distance` from the load line."""

    def __init__(self, base: BaseLine, polygon: ForcePolygon, pole: Point) -> None:
        self.base = base
        self.board = base.board
        self.polygon = polygon
        top = polygon.vertices[0]
        self.distance = self.board.measure(top, pole, base.across, role="pole-distance")
        self._along_loads = base.vertical(top)

    @property
    @abstractmethod
    def outer_strings(self) -> tuple[Line, Line]:
        """The string before the first load, and the one beyond the last."""

    @property
    @abstractmethod
    def breaks(self) -> Sequence[Point]:
        """Points of the axis from left to right, between which the curve is one cubic."""

    @abstractmethod
    def pole(self, span: int) -> Point:
        """The pole from which a span is hung."""

    @abstractmethod
    def on_curve(self, point: Point, *, right: bool) -> CurvePoint:
        """The true funicular, just left or right of a point of the axis."""

    def close(self, line: Line, span: int = 0) -> BayClosing:
        """The ray parallel to a closing line divides the load line."""
        board = self.board
        pole = self.pole(span)
        division = board.intersect(board.parallel(line, pole), self._along_loads, role="closing-ray")
        return BayClosing(line, division, board.join(pole, division, role="closing-ray"))

    def read(self, closing: BayClosing, point: Point, *, right: bool) -> "CutReading":
        return CutReading(self, closing, point, right=right)


class SpanFuniculars(BeamFunicular):
    """A funicular for each span, hung end to end from one load line.

    distance: how far the poles stand to the right of the load line.
    levels: the height of each pole.
    joints: the points of the axis at which one funicular gives way to the next.
    """

    def __init__(
        self, load_line: LoadLine, distance: float, levels: Sequence[float], joints: Sequence[Point] = ()
    ) -> None:
        base = load_line.base
        board = base.board
        forces = load_line.polygon.forces
        vertices = load_line.polygon.vertices
        first_pole = board.point(distance, levels[0], figure=vertices[0].figure, role="pole")
        super().__init__(base, load_line.polygon, first_pole)
        self.load_line = load_line
        self._joints = [joint.x for joint in joints]
        self.first_loads = [0, *(load_line.passed(x, right=True) for x in self._joints)]

        self.by_span: list[Funicular] = []
        pole = first_pole
        through = board.point(0.0, 0.0, figure=f"funicular of {load_line.name}", role="vertex")
        for span, (first, last) in enumerate(pairwise([*self.first_loads, len(forces)])):
            if span > 0:
                pole = base.lowered(first_pole, board.number(levels[0] - levels[span]), "pole")
                through = base.over(self.by_span[-1].line(-1), joints[span - 1], "vertex")
            own = ForcePolygon(forces[first:last], vertices[first : last + 1])
            self.by_span.append(VerticalFunicular(base, own, pole, through, self.distance))

    @property
    def outer_strings(self) -> tuple[Line, Line]:
        return self.by_span[0].line(0), self.by_span[-1].line(-1)

    @cached_property
    def breaks(self) -> Sequence[Point]:
        marked = self.base.points
        ends = {x for load in self.load_line.loads for x in (load.start, load.end)}
        return [marked[x] for x in sorted(ends) if x in marked]

    def pole(self, span: int) -> Point:
        return self.by_span[span].pole

    def on_curve(self, point: Point, *, right: bool) -> CurvePoint:
        """The strings touch the curve at the ends of each strip.

        Within a strip, its load so far lifts the curve off them.
        """
        base = self.base
        loads = self.load_line.loads
        passed = self.load_line.passed(point.x, right=right)
        span = bisect_right(self._joints, point.x) if right else bisect_left(self._joints, point.x)
        on_string = base.over(self.by_span[span].line(passed - self.first_loads[span]), point)
        level = self.polygon.vertices[passed]

        within_strip = passed < len(loads) and loads[passed].start < point.x
        if within_strip and (so_far := loads[passed].so_far):
            load, moment = so_far(point)
            return CurvePoint(base.lowered(on_string, -moment / self.distance), base.lowered(level, load))
        return CurvePoint(on_string, level)


class CutReading:
    """What the funicular gives at one cut. Each thing is measured when it is first asked for."""

    def __init__(self, funicular: BeamFunicular, closing: BayClosing, point: Point, *, right: bool) -> None:
        self._funicular = funicular
        self._closing = closing
        self._point = point
        self.x = point.x
        self.on_curve, self.level = funicular.on_curve(point, right=right)

    @cached_property
    def on_closing(self) -> Point:
        return self._funicular.base.over(self._closing.line, self._point)

    @cached_property
    def ordinate(self) -> Measure:
        """From the closing line down to the curve."""
        return self._funicular.base.drop(self.on_closing, self.on_curve, "ordinate")

    @cached_property
    def shear(self) -> Measure:
        """On the load line, from the level reached down to the closing ray."""
        return self._funicular.base.drop(self.level, self._closing.division, "shear")

    @cached_property
    def moment(self) -> Measure:
        return self.ordinate * self._funicular.distance


def moment_area(base: BaseLine, first: CutReading, last: CutReading) -> AreaAndMoment:
    """The area of the moment diagram between two cuts, and its moment about the second.

    The curve is a cubic, so its end ordinates and end tangents give both exactly.
    """
    weigh = base.board.weigh
    width = base.run(first.on_curve, last.on_curve)
    first_rise = first.shear * width
    last_rise = last.shear * width
    mean = weigh(first.moment, 1 / 2, last.moment, 1 / 2, first_rise, 1 / 12, last_rise, -1 / 12)
    leaning = weigh(first.moment, 7 / 20, last.moment, 3 / 20, first_rise, 1 / 20, last_rise, -1 / 30)
    return AreaAndMoment(area=mean * width, moment=leaning * width * width)
