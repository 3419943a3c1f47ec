"""The characteristic points of a span, which turn its end slopes into lengths on the drawing.

The slope at one end of a span is proportional to the gap between its closing line and the
characteristic point K, which lies on the third line near that end.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Line, Measure, Point
from graphstat.structures.beam.construction.base_line import BaseLine
from graphstat.structures.beam.construction.funiculars import BeamFunicular, moment_area
from graphstat.structures.beam.construction.given import SpanStretch, StiffnessAndSettlement
from graphstat.structures.beam.construction.load_line import AreaAndMoment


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
    at_left, at_right = given.movements[span : span + 2]
    tilt = (at_right.rise - at_left.rise) / length
    left_slope = left_share - tilt + at_left.turn
    right_slope = area - left_share + tilt - at_right.turn

    def set_off(near: Point, far: Point, slope: Measure) -> CharacteristicPoint:
        weight, centroid = _unit_moment_area(base, given.stretches(span), near, far)
        depth = slope / (weight * funicular.distance)
        point = base.lowered(base.over(chord, centroid), depth, "characteristic-point")
        board.parallel(base.down, point, role="third-line")
        return CharacteristicPoint(point, depth, weight)

    return SimpleSpan(chord, left=set_off(start, end, left_slope), right=set_off(end, start, right_slope))


def _curvature_area(funicular: BeamFunicular, given: StiffnessAndSettlement, span: int, chord: Line) -> AreaAndMoment:
    """The area of M/EI between a span's chord and its curve, and the moment about its right end.

    The curvature from a gradient counts as M/EI does.
    """
    base = funicular.base
    closing = funicular.close(chord, span)
    span_start, span_end = given.beam.spans[span]
    areas = []
    moments = []
    for stretch in given.stretches(span):
        for near, far in pairwise(funicular.breaks(stretch.start, stretch.end)):
            first = funicular.read(closing, near, right=True)
            last = funicular.read(closing, far, right=False)
            area, moment = moment_area(base, first, last)
            lever = base.run(far, base.points[span_end])
            areas.append(area / stretch.stiffness)
            moments.append((moment + area * lever) / stretch.stiffness)
    if given.curvature is not None:
        length = base.run(base.points[span_start], base.points[span_end])
        areas.append(given.curvature * length)
        moments.append(areas[-1] * length / 2)
    return AreaAndMoment(base.board.total(areas), base.board.total(moments))


def _unit_moment_area(
    base: BaseLine, stretches: Sequence[SpanStretch], near: Point, far: Point
) -> tuple[Measure, Point]:
    """The area and centroid of M/EI, for a moment that falls from 1 at `near` to nothing at `far`."""
    board = base.board
    length = base.run(far, near)
    areas = []
    moments = []
    for stretch in stretches:
        start = base.points[stretch.start]
        end = base.points[stretch.end]
        # The moment at a point is also its distance from `far`, as a part of the span.
        first = base.run(far, start) / length
        last = base.run(far, end) / length
        flexibility = base.run(start, end) / stretch.stiffness
        areas.append(flexibility * (first + last) / 2)
        moments.append(flexibility * board.weigh(first, first, first, last, last, last) / 3)
    area = board.total(areas)
    return area, board.divide(far, near, board.total(moments) / area)


def sagging_slope(funicular: BeamFunicular, end: CharacteristicPoint, closing: Line) -> Measure:
    """The slope at one end of a span that has no hinge: its gap, times its weight and H."""
    base = funicular.base
    gap = base.drop(base.over(closing, end.point), end.point, "gap")
    return gap * end.weight * funicular.distance
