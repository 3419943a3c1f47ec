"""The closing lines of continuous and fixed-ended beams, by fixed points.

The slope at the end of a span is proportional to the gap between its closing line and a *characteristic point*, on the
third line near that end. Equal slopes over a support make the closing lines of two spans turn about two *fixed points*,
and one is found from the other with a single trial line.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from graphstat.geometry import Line, Measure, Point
from graphstat.structures.beam.construction.parallel_forces import Garland, moment_area
from graphstat.structures.beam.model import Beam

_LIFT = 0.12  # of the beam, or thrice this of the span: how far a trial line is drawn from the first


@dataclass(frozen=True)
class Yielding:
    """The stiffness of each stretch, and what is forced on each support, as given numbers."""

    stiffness: Mapping[float, Measure]  # by the model's own value
    rises: Sequence[Measure]
    turns: Sequence[Measure]


@dataclass(frozen=True)
class Third:
    """At one end of a span: the elastic `weight` of a unit end moment, and the characteristic point under its centroid.

    `turn` is the slope of the simply supported span, towards sagging; over the weight and H, it is the point's `depth`.
    """

    weight: Measure
    turn: Measure
    depth: Measure
    point: Point


class Leg(NamedTuple):
    """A trial line, carried over a support."""

    on_third: Point
    on_support: Point
    on_next_third: Point


@dataclass(frozen=True)
class Passage:
    """Two trials from the fixed point `source`, or from a hinge, that meet at the next span's `fixed` point."""

    source: Point
    hinged: bool
    legs: Sequence[Leg]
    pivot: Point
    fixed: Point


# A closing line as it leaves or enters a span: its point over the support, and the point that stands for its slope.
Trial = tuple[Point, Point]


@dataclass
class FixedPoints:
    """By span: the `chords`, the `thirds` at both ends, and the `fixed` point that its closing line must pass."""

    garland: Garland
    beam: Beam
    yielding: Yielding
    chords: dict[int, Line] = field(default_factory=dict)
    thirds: dict[int, tuple[Third, Third]] = field(default_factory=dict)
    pivots: dict[int, Point] = field(default_factory=dict)  # by the span that begins there
    fixed: dict[int, Point] = field(default_factory=dict)
    passages: dict[int, Passage] = field(default_factory=dict)

    def characterise(self, span: int) -> None:
        """Find the third lines of a span from its elastic weights, and its characteristic points from its moments."""
        garland, base, board, given = self.garland, self.garland.base, self.garland.board, self.yielding
        start, end = (base.points[x] for x in self.beam.spans[span])
        chord = self.chords[span] = board.join(
            *(garland.on_curve(p, right=True)[0] for p in (start, end)), role="span-chord"
        )
        simple, length = garland.close(chord, span), base.run(start, end)
        loaded = {x for piece in garland.pieces for x in (piece.start, piece.end) if x in base.points}
        marks = [base.points[x] for x in sorted({*self.beam.knots, *loaded}) if start.x <= x <= end.x]
        areas, moments = [], []
        for a, b in pairwise(marks):
            stiffness = given.stiffness[self.beam.stiffness((a.x + b.x) / 2)]
            area, moment = moment_area(base, garland.read(simple, a, right=True), garland.read(simple, b, right=False))
            areas.append(area / stiffness)
            moments.append((moment + area * base.run(b, end)) / stiffness)
        left = board.total(moments) / length
        tilt = (given.rises[span + 1] - given.rises[span]) / length
        turns = left - tilt + given.turns[span], board.total(areas) - left + tilt - given.turns[span + 1]
        found = []
        for near, far, turn in zip((start, end), (end, start), turns, strict=True):
            weight, centroid = self._triangle(near, far)
            depth = turn / (weight * garland.distance)
            point = base.lowered(base.over(chord, centroid), depth, "characteristic-point")
            board.parallel(base.down, point, role="third-line")
            found.append(Third(weight, turn, depth, point))
        self.thirds[span] = found[0], found[1]

    def _triangle(self, near: Point, far: Point) -> tuple[Measure, Point]:
        """The area and centroid of M/EI, for a moment that falls from 1 at `near` to nothing at `far`."""
        base, board, (low, high) = self.garland.base, self.garland.board, sorted((near.x, far.x))
        length, areas, moments = base.run(far, near), [], []
        for stretch in (each for each in self.beam.stretches if each.start < high and low < each.end):
            ends = base.points[max(stretch.start, low)], base.points[min(stretch.end, high)]
            a, b = (base.run(far, end) / length for end in ends)
            weight = base.run(*ends) / self.yielding.stiffness[stretch.stiffness]
            areas.append(weight * (a + b) / 2)
            moments.append(weight * board.weigh(a, a, a, b, b, b) / 3)
        area = board.total(areas)
        return area, board.divide(far, near, board.total(moments) / area)

    def carry(self, spans: Sequence[int], first: Point | None, last: Point | None) -> Point:
        """Find a fixed point in each of a run of spans, and return a second point of the last span's closing line.

        `first` and `last` are the points over the two end supports, or None where the beam is built in.
        """
        base, board = self.garland.base, self.garland.board
        trials: list[Trial] = []
        for span in spans:
            left, right = self.thirds[span]
            start, end = (base.points[x] for x in self.beam.spans[span])
            entering = list(self._pass_support(span, trials))
            if hinges := self.beam.hinges_in(span):
                hinge = self.fixed[span] = self.garland.on_curve(base.points[hinges[0]], right=True)[0]
                entering = entering or [(point, left.point) for point in self._apart(self.chords[span].start, span)]
                # The kink at the hinge makes up the slope that is wanting at the left end, and so adds to the right.
                lever = left.weight * base.run(start, hinge) / (right.weight * base.run(hinge, end))
                trials = []
                for on_support, wanted in entering:
                    line = board.join(on_support, hinge, role="trial")
                    miss = base.drop(base.over(line, left.point), wanted)
                    trials.append((base.over(line, end), base.lowered(base.over(line, right.point), miss * lever)))
            elif entering:
                fixed = board.intersect(*(board.join(*trial, role="trial") for trial in entering), role="fixed-point")
                legs = [Leg(third, *beyond) for (_, third), beyond in zip(trials, entering, strict=True)]
                hinged = bool(self.beam.hinges_in(span - 1))
                passage = Passage(self.fixed[span - 1], hinged, legs, self.pivots[span], fixed)
                self.fixed[span], self.passages[span], trials = fixed, passage, []
            else:
                self.fixed[span] = first or left.point
            if span != spans[-1]:
                trials = self._pivot(span, trials)
        if last is not None or not trials:
            return last or right.point
        (one, at_one), (other, at_other) = trials
        return board.divide(one, other, base.drop(at_one, right.point) / base.drop(at_one, at_other))

    def _pivot(self, span: int, trials: list[Trial]) -> list[Trial]:
        """Place the pivot beyond a span. Unless a hinge has set them, draw two trials from its fixed point."""
        base, board = self.garland.base, self.garland.board
        before, beyond, end = self.thirds[span][1], self.thirds[span + 1][0], base.points[self.beam.seats[span + 1]]
        share = beyond.weight / (before.weight + beyond.weight)
        pivot = self.pivots[span + 1] = board.divide(before.point, beyond.point, share, role="pivot")
        if trials:
            return trials
        leverage = max(1.0, before.weight.value / beyond.weight.value)
        # The line to the pivot needs no turning at the support, and so is itself one trial.
        ends = self._apart(base.over(board.join(self.fixed[span], pivot, role="trial"), end), span, leverage)
        return [(point, base.over(board.join(self.fixed[span], point, role="trial"), before.point)) for point in ends]

    def _pass_support(self, span: int, trials: list[Trial]) -> Iterator[Trial]:
        """For equal slopes, the points on the two third lines are in line with the pivot."""
        for on_support, on_third in trials:
            cross = self.garland.board.join(on_third, self.pivots[span], role="trial")
            yield on_support, self.garland.base.over(cross, self.thirds[span][0].point)

    def _apart(self, point: Point, span: int, leverage: float = 1.0) -> tuple[Point, Point]:
        start, end = self.beam.spans[span]
        return point, self.garland.base.lowered(
            point, -_LIFT * min(self.beam.length, 3 * (end - start)) / leverage**0.5
        )

    def slope(self, span: int, end: int, closing: Line) -> Measure:
        """The slope at one end of a span that has no hinge: its gap times the elastic weight and the pole distance."""
        third, base = self.thirds[span][end], self.garland.base
        gap = base.drop(base.over(closing, third.point), third.point, "gap")
        return gap * third.weight * self.garland.distance * (1.0 if end else -1.0)
