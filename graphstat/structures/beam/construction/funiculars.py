"""The funiculars of a beam's vertical loads, and what is read between them and a closing line."""

from abc import ABC, abstractmethod
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.closing_line import closing_ray
from graphstat.constructions.force_polygon import ForcePolygon
from graphstat.constructions.funicular import Funicular, String
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.load_line import AreaAndMoment, LoadLine


class FunicularOfVerticals(Funicular):
    """A funicular of vertical loads, whose pole is at a `distance` from the load line.

    It differs from any other only at a couple: there the next string starts on the same vertical,
    lifted by the couple over the pole distance, so that the jump of M is seen.
    """

    def __init__(self, base: BaseLine, polygon: ForcePolygon, pole: Point, through: Point, distance: Measure) -> None:
        self._base = base
        self._distance = distance
        super().__init__(base.board, polygon, pole, through)

    def _string(self, tip: Point, through: Point, moment: Measure | None) -> String:
        board = self.board
        ray = board.join(self.pole, tip, role="ray")
        if moment is not None:
            through = self._base.lowered(through, board.ratio(-moment, self._distance), "vertex")
        return String(ray, tip, board.parallel(ray, through, role="string"), moment)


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
    def outer_strings(self) -> tuple[Line, Line]:
        """The string before the first load, and the one beyond the last."""
        return self.of_span(0).line(0), self.of_span(-1).line(-1)

    @abstractmethod
    def of_span(self, span: int) -> Funicular:
        """The funicular from which a span is hung."""

    @abstractmethod
    def breaks(self, start: float, end: float) -> Sequence[Point]:
        """Points of the axis from x = `start` to `end`, between any two of which the curve is one cubic."""

    @abstractmethod
    def on_curve(self, point: Point, *, right: bool) -> CurvePoint:
        """The true funicular, just left or right of a point of the axis."""

    def close(self, line: Line, span: int = 0) -> BayClosing:
        """The ray parallel to a closing line divides the load line."""
        division, ray = closing_ray(self.of_span(span), line, self._along_loads)
        return BayClosing(line, division, ray)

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
        length = max(base.points)
        pole = first_pole
        through = board.point(0.0, 0.0, figure=f"funicular of {load_line.name}", role="vertex")
        for span, (first, last) in enumerate(pairwise([*self.first_loads, len(forces)])):
            if span > 0:
                pole = base.lowered(first_pole, board.number(levels[0] - levels[span]), "pole")
                through = base.over(self.by_span[-1].line(-1), joints[span - 1], "vertex")
            own = ForcePolygon(forces[first:last], vertices[first : last + 1], room=length)
            self.by_span.append(FunicularOfVerticals(base, own, pole, through, self.distance))

    def of_span(self, span: int) -> Funicular:
        return self.by_span[span]

    def breaks(self, start: float, end: float) -> Sequence[Point]:
        marked = self.base.points
        ends = {x for load in self.load_line.loads for x in (load.start, load.end)}
        # Between two strips of one load the curve runs on, and the axis has no mark.
        inner = sorted(x for x in ends if start < x < end and x in marked)
        return [marked[x] for x in (start, *inner, end)]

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
