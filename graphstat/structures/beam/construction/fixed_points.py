"""The closing lines of continuous and fixed-ended beams, by fixed points.

Two spans have one slope over the support between them. That makes each closing line turn about
a *fixed point* F, and each F is found from the one before it with a trial line.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.geometry import Line, Point
from graphstat.structures.beam.construction.characteristic_points import SimpleSpan, simple_span
from graphstat.structures.beam.construction.closing_lines import SpanClosings
from graphstat.structures.beam.construction.given import StiffnessAndSettlement

_LIFT = 0.12  # of the beam, or thrice this of the span: how far one trial line is from the other


class TrialEnd(NamedTuple):
    """One end of a trial closing line: its point over the support, and on the third line nearby."""

    on_support: Point
    on_third: Point


class CarriedTrial(NamedTuple):
    """A trial closing line, carried over a support from one third line to the next."""

    on_third: Point
    on_support: Point
    on_next_third: Point


@dataclass(frozen=True)
class SupportCrossing:
    """Two trials from the fixed point `source`, which meet at the next span's `fixed` point."""

    source: Point
    from_hinge: bool
    trials: Sequence[CarriedTrial]
    pivot: Point
    fixed: Point


def close_by_fixed_points(
    closings: SpanClosings, given: StiffnessAndSettlement, step: Callable[[str], None]
) -> "FixedPoints":
    """Draw the closing lines that statics has left open. `step` begins a step with its caption."""
    found = FixedPoints(closings)
    runs = closings.open_runs()
    if not runs:
        return found
    open_spans = [span for run in runs for span in run]
    continuous = any(len(run) > 1 for run in runs)
    hinged = any(closings.beam.hinges_in(span) for span in open_spans)

    step(_characteristic_caption(given))
    for span in open_spans:
        found.spans[span] = simple_span(closings.funicular, given, span)

    if continuous:
        step(
            "Join the two K beside each inner support. The pivot T divides that line inversely as"
            " the spans' elastic weights."
        )
    for run in runs:
        for span in run[1:]:
            found.place_pivot(span)

    step(_carrying_caption(continuous=continuous, hinged=hinged) or _built_in_caption(given))
    last_points = [found.carry_along(run) for run in runs]

    if continuous:
        step("From the right, draw each closing line through its F.")
    for run, point in zip(runs, last_points, strict=True):
        for span in reversed(run):
            point = closings.draw(span, found.fixed[span], point).start
    return found


def _characteristic_caption(given: StiffnessAndSettlement) -> str:
    sentences = [
        "Draw the chord of each span, and set off its characteristic points K on the third lines.",
        "A closing line through K leaves that end of the span horizontal.",
    ]
    if given.beam.is_released:
        sentences.append("Each K allows for the movements just found.")
    if given.curvature is not None:
        sentences.append("The gradient bends each span as M/EI does, and so moves its K.")
    return " ".join(sentences)


def _built_in_caption(given: StiffnessAndSettlement) -> str:
    if any(support.rotational_stiffness for support in given.beam.supports):
        return "A restrained end has the slope of its support, so draw the closing line through its K."
    return "A built-in end stays horizontal, so draw the closing line through its K."


def _carrying_caption(*, continuous: bool, hinged: bool) -> str:
    sentences = []
    if continuous:
        sentences.append(
            "Draw a trial line from a fixed point F to the support. Turned through T, it cuts the"
            " line FT at the next span's F."
        )
    if hinged:
        sentences.append(
            "A hinge is the F of its own span. The closing line turns about it until the slopes at"
            " the two K give the hinge one deflection."
        )
    return " ".join(sentences)


class FixedPoints:
    """The construction of the fixed points. Its mappings go by span.

    spans: the chord and the characteristic points.
    fixed: the point F, through which the closing line must pass.
    pivots: the point T over the support at the left end.
    crossings: the trials that found F from the span before.
    trial_lines: every trial line, in the order of drawing.
    """

    def __init__(self, closings: SpanClosings) -> None:
        self._closings = closings
        self._beam = closings.beam
        self._base = closings.funicular.base
        self._board = closings.funicular.board
        self.spans: dict[int, SimpleSpan] = {}
        self.fixed: dict[int, Point] = {}
        self.pivots: dict[int, Point] = {}
        self.crossings: dict[int, SupportCrossing] = {}
        self.trial_lines: list[Line] = []

    def place_pivot(self, span: int) -> None:
        """T divides the line between the two K beside a span's left support, inversely as their weights."""
        before = self.spans[span - 1].right
        beyond = self.spans[span].left
        share = beyond.weight / (before.weight + beyond.weight)
        self.pivots[span] = self._board.divide(before.point, beyond.point, share, role="pivot")

    def carry_along(self, run: Sequence[int]) -> Point:
        """Find F in each span of a run, and return a second point of the last closing line."""
        past_hinge = self._begin(run[0])
        for span in run[1:]:
            leaving = past_hinge or self._trials_from_fixed_point(span - 1)
            entering = [self._turn_through_pivot(span, trial) for trial in leaving]
            if self._beam.hinges_in(span):
                past_hinge = self._pass_hinge(span, entering)
            else:
                self._meet(span, leaving, entering)
                past_hinge = []
        return self._last_point(run[-1], past_hinge)

    def _begin(self, span: int) -> list[TrialEnd]:
        """Place the first F of a run. If it is a hinge, return the trials that pass it."""
        own = self.spans[span]
        if self._beam.hinges_in(span):
            # Statics left this span open, so its left end is built in, and has no gap at K.
            starts = [own.chord.start, self._lifted(own.chord.start, span)]
            return self._pass_hinge(span, [TrialEnd(start, own.left.point) for start in starts])
        over_support = self._closings.over_supports.get(self._beam.seats[span])
        self.fixed[span] = over_support or own.left.point
        return []

    def _trials_from_fixed_point(self, span: int) -> list[TrialEnd]:
        """Two trial lines from a span's F to its right-hand support."""
        base = self._base
        fixed = self.fixed[span]
        before = self.spans[span].right
        beyond = self.spans[span + 1].left
        # The line to the pivot needs no turning at the support, and so is itself one trial.
        to_pivot = self._trial(fixed, self.pivots[span + 1])
        straight = base.over(to_pivot, self._support(span + 1))
        leverage = max(1.0, before.weight.value / beyond.weight.value)
        trials = []
        for on_support in (straight, self._lifted(straight, span, leverage)):
            line = self._trial(fixed, on_support)
            trials.append(TrialEnd(on_support, on_third=base.over(line, before.point)))
        return trials

    def _turn_through_pivot(self, span: int, leaving: TrialEnd) -> TrialEnd:
        """For equal slopes, the points on the two third lines are in line with the pivot."""
        through_pivot = self._trial(leaving.on_third, self.pivots[span])
        on_third = self._base.over(through_pivot, self.spans[span].left.point)
        return TrialEnd(leaving.on_support, on_third)

    def _meet(self, span: int, leaving: Sequence[TrialEnd], entering: Sequence[TrialEnd]) -> None:
        """The two trials meet at the span's F."""
        one, other = (self._trial(trial.on_support, trial.on_third) for trial in entering)
        self.fixed[span] = self._board.intersect(one, other, role="fixed-point")
        carried = [
            CarriedTrial(before.on_third, beyond.on_support, beyond.on_third)
            for before, beyond in zip(leaving, entering, strict=True)
        ]
        self.crossings[span] = SupportCrossing(
            source=self.fixed[span - 1],
            from_hinge=bool(self._beam.hinges_in(span - 1)),
            trials=carried,
            pivot=self.pivots[span],
            fixed=self.fixed[span],
        )

    def _pass_hinge(self, span: int, entering: Sequence[TrialEnd]) -> list[TrialEnd]:
        """A hinge is its span's F. Draw each trial through it, to the right-hand support.

        The kink at the hinge makes up the slope that a trial lacks at the left end, and by the
        law of the lever it adds to the slope at the right.
        """
        base = self._base
        own = self.spans[span]
        start = self._support(span)
        end = self._support(span + 1)
        hinge = self._closings.at_hinges[self._beam.hinges_in(span)[0]]
        self.fixed[span] = hinge
        lever = own.left.weight * base.run(start, hinge) / (own.right.weight * base.run(hinge, end))

        leaving = []
        for trial in entering:
            line = self._trial(trial.on_support, hinge)
            on_left_third = base.over(line, own.left.point)
            on_right_third = base.over(line, own.right.point)
            miss = base.drop(on_left_third, trial.on_third)
            with_kink = base.lowered(on_right_third, miss * lever)
            leaving.append(TrialEnd(on_support=base.over(line, end), on_third=with_kink))
        return leaving

    def _last_point(self, span: int, past_hinge: Sequence[TrialEnd]) -> Point:
        """A point of the last closing line: over its support, or else such that it has no gap at K."""
        if over_support := self._closings.over_supports.get(self._beam.seats[span + 1]):
            return over_support
        characteristic = self.spans[span].right.point
        if not past_hinge:
            return characteristic
        one, other = past_hinge
        gap = self._base.drop(one.on_third, characteristic)
        apart = self._base.drop(one.on_third, other.on_third)
        return self._board.divide(one.on_support, other.on_support, gap / apart)

    def _trial(self, one: Point, other: Point) -> Line:
        self.trial_lines.append(self._board.join(one, other, role="trial"))
        return self.trial_lines[-1]

    def _support(self, index: int) -> Point:
        return self._base.points[self._beam.seats[index]]

    def _lifted(self, point: Point, span: int, leverage: float = 1.0) -> Point:
        """Where a second trial begins. Any height would do; this keeps it in the figure."""
        start, end = self._beam.spans[span]
        height = _LIFT * min(self._beam.length, 3 * (end - start)) / leverage**0.5
        return self._base.lowered(point, -height)
