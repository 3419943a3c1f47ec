"""The characteristic points of a span, which turn its end slopes into lengths on the drawing.

The slope at one end of a span is proportional to the gap between its closing line and the
characteristic point K, which lies on the third line near that end.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.funiculars import BeamFunicular, moment_area
from graphstat.structures.beam.construction.load_line import AreaAndMoment
from graphstat.structures.beam.model import Beam, SupportMovement


class StiffnessAndSettlement:
    """What bending depends on besides the loads, as given numbers of the board.

    `rises` and `turns` are the movements forced on each support.
    """

    def __init__(self, board: Construction, beam: Beam, movements: Mapping[str, SupportMovement]) -> None:
        self.beam = beam
        values = dict.fromkeys(stretch.stiffness for stretch in beam.stretches)
        self._stiffness = {value: board.number(value, role="stiffness") for value in values}
        forced = beam.rises(movements)
        self.rises = [board.number(each.rise, role="settlement") for each in forced]
        self.turns = [board.number(each.turn, role="settlement") for each in forced]

    def stiffness(self, x: float, *, right: bool = True) -> Measure:
        """EI just left or right of x."""
        return self._stiffness[self.beam.stiffness(x, right=right)]

    def stiffness_between(self, start: Point, end: Point) -> Measure:
        """EI between two points of one stretch."""
        return self.stiffness((start.x + end.x) / 2)


@dataclass(frozen=True)
class CharacteristicPoint:
    """The point K at one end of a span, and its `depth` below the chord.

    `weight` is the area of M/EI for a moment of 1 at that end. K lies under its centroid.
    """

    point: Point
    depth: Measure
    weight: Measure


@dataclass(frozen=True)
class SimpleSpan:
    """A span taken as simply supported: the chord of its funicular, and its two points K."""

    chord: Line
    left: CharacteristicPoint
    right: CharacteristicPoint


def simple_span(funicular: BeamFunicular, given: StiffnessAndSettlement, span: int) -> SimpleSpan:
    """Draw the chord of a span, and set off its characteristic points."""
    base = funicular.base
    board = funicular.board
    start, end = (base.points[x] for x in given.beam.spans[span])
    length = base.run(start, end)
    over_start = funicular.on_curve(start, right=True).point
    over_end = funicular.on_curve(end, right=True).point
    chord = board.join(over_start, over_end, role="span-chord")

    # By Mohr's rule, the end slopes are the reactions to M/EI taken as a load.
    area, moment = _curvature_area(funicular, given, span, chord)
    left_share = moment / length
    tilt = (given.rises[span + 1] - given.rises[span]) / length
    left_slope = left_share - tilt + given.turns[span]
    right_slope = area - left_share + tilt - given.turns[span + 1]

    def set_off(near: Point, far: Point, slope: Measure) -> CharacteristicPoint:
        weight, centroid = _unit_moment_area(base, given, near, far)
        depth = slope / (weight * funicular.distance)
        point = base.lowered(base.over(chord, centroid), depth, "characteristic-point")
        board.parallel(base.down, point, role="third-line")
        return CharacteristicPoint(point, depth, weight)

    return SimpleSpan(chord, left=set_off(start, end, left_slope), right=set_off(end, start, right_slope))


def _curvature_area(funicular: BeamFunicular, given: StiffnessAndSettlement, span: int, chord: Line) -> AreaAndMoment:
    """The area of M/EI between a span's chord and its curve, and the moment about its right end."""
    base = funicular.base
    closing = funicular.close(chord, span)
    cuts = _cuts(funicular, given.beam, span)
    areas = []
    moments = []
    for near, far in pairwise(cuts):
        first = funicular.read(closing, near, right=True)
        last = funicular.read(closing, far, right=False)
        area, moment = moment_area(base, first, last)
        stiffness = given.stiffness_between(near, far)
        areas.append(area / stiffness)
        moments.append((moment + area * base.run(far, cuts[-1])) / stiffness)
    return AreaAndMoment(base.board.total(areas), base.board.total(moments))


def _cuts(funicular: BeamFunicular, beam: Beam, span: int) -> Sequence[Point]:
    """Wherever the load or the stiffness changes in a span, from end to end."""
    start, end = beam.spans[span]
    points = {x: funicular.base.points[x] for x in beam.knots}
    points |= {point.x: point for point in funicular.breaks}
    return [points[x] for x in sorted(points) if start <= x <= end]


def _unit_moment_area(base: BaseLine, given: StiffnessAndSettlement, near: Point, far: Point) -> tuple[Measure, Point]:
    """The area and centroid of M/EI, for a moment that falls from 1 at `near` to nothing at `far`."""
    board = base.board
    low, high = sorted((near.x, far.x))
    length = base.run(far, near)
    areas = []
    moments = []
    for stretch in given.beam.stretches:
        if stretch.end <= low or high <= stretch.start:
            continue
        start = base.points[max(stretch.start, low)]
        end = base.points[min(stretch.end, high)]
        # The moment at a point is also its distance from `far`, as a part of the span.
        first = base.run(far, start) / length
        last = base.run(far, end) / length
        flexibility = base.run(start, end) / given.stiffness_between(start, end)
        areas.append(flexibility * (first + last) / 2)
        moments.append(flexibility * board.weigh(first, first, first, last, last, last) / 3)
    area = board.total(areas)
    return area, board.divide(far, near, board.total(moments) / area)


def sagging_slope(funicular: BeamFunicular, end: CharacteristicPoint, closing: Line) -> Measure:
    """The slope at one end of a span that has no hinge: its gap, times its weight and H."""
    base = funicular.base
    gap = base.drop(base.over(closing, end.point), end.point, "gap")
    return gap * end.weight * funicular.distance
