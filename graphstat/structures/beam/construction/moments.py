"""A beam by its funicular: the closing lines, the reactions, and the shear and moment at any cut."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.claims import given
from graphstat.geometry import Measure, Point
from graphstat.structures.beam.construction.characteristic_points import sagging_slope
from graphstat.structures.beam.construction.closing_lines import close_by_statics, statics_caption
from graphstat.structures.beam.construction.fixed_points import close_by_fixed_points
from graphstat.structures.beam.construction.funiculars import BayClosing, BeamFunicular, CutReading, SpanFuniculars
from graphstat.structures.beam.construction.given import StiffnessAndSettlement
from graphstat.structures.beam.construction.lengthwise import LengthwiseForces, LoadsAlong
from graphstat.structures.beam.construction.load_line import LoadLine
from graphstat.structures.beam.model import Beam


class BeamPoles(NamedTuple):
    """Where the poles stand: their `distance` from the load line, and the level of each."""

    distance: float
    levels: Sequence[float]


class BeamReaction(NamedTuple):
    """What a support does to the beam: to the right, upward and anticlockwise."""

    fx: Measure
    fy: Measure
    m: Measure


def hang_spans(load_line: LoadLine, beam: Beam, poles: BeamPoles, force_unit: str) -> SpanFuniculars:
    """Draw a funicular for each span. An overhang goes with the span beside it."""
    base = load_line.base
    distance = given(poles.distance, force_unit)
    if len(poles.levels) == 1:
        base.board.step(f"Choose a pole at H = {distance}. Draw each string parallel to its ray.")
    else:
        base.board.step(f"Choose a pole for each span, at H = {distance}. Draw each string parallel to its ray.")
    inner_supports = [base.points[x] for x in beam.seats[1:-1]]
    return SpanFuniculars(load_line, poles.distance, poles.levels, inner_supports)


class ClosedBeam:
    """A beam's funicular with its closing lines, and the reactions that they give.

    closings: one for each bay, that is for the left overhang, each span, and the right overhang.
    closing_steps: the captions of the steps that found them. Unless it is `captioned`, it begins no steps.
    """

    def __init__(
        self,
        funicular: BeamFunicular,
        given: StiffnessAndSettlement,
        along: LoadsAlong,
        *,
        captioned: bool = True,
    ) -> None:
        self.funicular = funicular
        self.given = given
        self.beam = beam = given.beam
        self.base = funicular.base
        self.board = board = funicular.board

        def step(caption: str) -> None:
            if captioned and caption:
                board.step(caption)

        first_step = len(board.captions)
        # Once its movements are found, a beam that gives is closed as if rigid supports had made them.
        standing = beam.held if beam.is_released else beam
        step(statics_caption(standing))
        self.span_closings = close_by_statics(funicular, standing)
        self.fixed_points = close_by_fixed_points(self.span_closings, given, step)
        self.closing_steps = board.captions[first_step:]

        step(_reactions_caption(beam))
        first_string, last_string = funicular.outer_strings
        lines = self.span_closings.lines
        self.closings = [
            BayClosing(first_string, funicular.polygon.vertices[0]),
            *(funicular.close(lines[span], span) for span in range(len(beam.spans))),
            BayClosing(last_string, funicular.polygon.vertices[-1]),
        ]
        self.lengthwise = LengthwiseForces(self.base, given, along, [closing.division for closing in self.closings])
        self.reactions = [self._reaction(k, fx) for k, fx in enumerate(self.lengthwise.reactions)]

    def read(self, point: Point, *, right: bool) -> CutReading:
        """The funicular at a cut just left or right of a point of the axis."""
        closing = self.closings[self.beam.bay(point.x, right=right)]
        return self.funicular.read(closing, point, right=right)

    def _reaction(self, index: int, fx: Measure) -> BeamReaction:
        """A support lies between two closing lines, and its reaction between their rays."""
        base = self.base
        support = self.beam.supports[index]
        before, beyond = self.closings[index : index + 2]
        fy = base.drop(before.division, beyond.division, "reaction")
        if not support.takes_couple:
            return BeamReaction(fx, fy, m=self.board.total([]))
        # The couple of a support parts the two lines, by its size over the pole distance.
        seat = base.points[support.x]
        gap = base.drop(base.over(before.line, seat), base.over(beyond.line, seat), "reaction")
        return BeamReaction(fx, fy, m=gap * self.funicular.distance)


def _reactions_caption(beam: Beam) -> str:
    if not beam.spans:
        return "The reaction is the whole load line, and its moment is the ordinate at the support times H."
    if sum(support.takes_fy for support in beam.supports) == 1:
        return (
            "The one vertical reaction is the whole load line."
            " Where a support stops the beam turning, its moment is the gap between the closing lines there, times H."
        )
    if len(beam.spans) == 1:
        return (
            "Draw the ray parallel to the closing line. It splits the load line into the two"
            " reactions, because each support must balance the two strings that meet there."
        )
    return (
        "Draw a ray parallel to each closing line."
        " The reactions are the lengths into which these rays split the load line."
    )


@dataclass(frozen=True)
class MeasuredCuts:
    """N, V and M at each of some cuts. `passed` is how far down the load line each cut has come."""

    readings: list[CutReading]
    passed: list[Measure]
    normals: list[Measure]
    shears: list[Measure]
    moments: list[Measure]


def measure_cuts(closed: ClosedBeam, cuts: Sequence[tuple[float, bool]], *, pushed: bool) -> MeasuredCuts:
    """Each cut is an x, and whether it lies just right of that. A beam that is `pushed` has forces along it."""
    board = closed.board
    base = closed.base

    if pushed:
        board.step(lengthwise_caption(closed.beam))
    normals = [closed.lengthwise.normal_force(base.mark(x), right=right) for x, right in cuts]

    if closed.beam.spans:
        board.step(
            "The shear V at a cut is a length on the load line:"
            " from the closing ray to the end of the loads left of the cut."
        )
    else:
        board.step("The shear V at a cut is a length on the load line: that of the loads between it and the free end.")
    readings = [closed.read(base.mark(x), right=right) for x, right in cuts]
    top = closed.funicular.polygon.vertices[0]
    passed = [base.drop(top, reading.level) for reading in readings]
    shears = [reading.shear for reading in readings]

    board.step("The moment M is the ordinate η, from the closing line to the funicular, times the pole distance H.")
    moments = [reading.moment for reading in readings]
    return MeasuredCuts(readings, passed, normals, shears, moments)


def lengthwise_caption(beam: Beam) -> str:
    """How the horizontal reactions and N are found."""
    sentences = []
    if beam.has_inclined_supports:
        sentences.append("A triangle on its vertical part gives each inclined reaction.")
    if len(beam.anchors) > 1:
        sentences.append("Supports that hold the beam lengthwise share a force by the lever.")
    if len(beam.anchors) > 1 and beam.axial_stiffness:
        sentences.append("Add EA times any strain that they prevent.")
    sentences.append("N at a cut is the sum of the forces along the beam on one side of it.")
    return " ".join(sentences)


def measure_slopes(closed: ClosedBeam, supports: Iterable[int]) -> dict[int, Measure]:
    """The anticlockwise slope over each of `supports` that has a point K beside it, in a span with no hinge."""
    closed.board.step("The gap at a characteristic point, times its elastic weight and H, is the slope.")
    spans = closed.fixed_points.spans
    unhinged = {span: own for span, own in spans.items() if not closed.beam.hinges_in(span)}
    lines = closed.span_closings.lines
    slopes = {}
    for k in supports:
        if k - 1 in unhinged:
            slopes[k] = sagging_slope(closed.funicular, unhinged[k - 1].right, lines[k - 1])
        elif k in unhinged:
            slopes[k] = -sagging_slope(closed.funicular, unhinged[k].left, lines[k])
    return slopes
