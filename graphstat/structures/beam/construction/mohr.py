"""Mohr's second funicular. Its load is M/EI, its ordinates are deflections, and its rays give slopes."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from graphstat.claims import given
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.beam.construction.funiculars import CutReading, SpanFuniculars, moment_area
from graphstat.structures.beam.construction.load_line import AreaAndMoment, LoadLine, strip
from graphstat.structures.beam.construction.loads import strip_ends
from graphstat.structures.beam.construction.moments import BeamPoles, ClosedBeam

_STRIPS = 10  # about so many to the beam, and three or more to its longest span


def elastic_weights(closed: ClosedBeam, breaks: Sequence[float], name: str) -> LoadLine:
    """The areas of M/EI, on a load line of their own.

    `breaks` are the x at which a strip must end: wherever a load or the stiffness changes.
    """
    base = closed.base
    beam = closed.beam
    closed.board.step("Cut the diagram of M/EI into strips. Lay off the area of each as an elastic weight.")

    def weight_so_far(first: CutReading, stiffness: Measure, point: Point) -> AreaAndMoment:
        area, moment = moment_area(base, first, closed.read(point, right=False))
        return AreaAndMoment(area / stiffness, moment / stiffness)

    widest = min(beam.length / _STRIPS, beam.reach / 3)
    weights = []
    for near, far in pairwise(base.mark(x) for x in breaks):
        for start, end in pairwise(strip_ends(base, near, far, widest)):
            first = closed.read(start, right=True)
            stiffness = closed.given.stiffness((start.x + end.x) / 2)
            weights.append(strip(base, start, end, partial(weight_so_far, first, stiffness)))
    return LoadLine(base, weights, f"the weights of {name}")


class ElasticLine:
    """The funicular of the elastic weights, closed so that its ordinates are the deflections.

    closings: one for each part of the beam between its hinges.
    over_supports: the point that the closing lines must pass over each support, by its x.
    """

    def __init__(self, closed: ClosedBeam, weights: LoadLine, poles: BeamPoles) -> None:
        self.beam = beam = closed.beam
        self._given = closed.given
        self.base = base = closed.base
        board = closed.board

        board.step(f"Choose a pole at the distance {given(poles.distance)}, and draw the funicular of the weights.")
        self.funicular = funicular = SpanFuniculars(weights, poles.distance, poles.levels)

        board.step(self._closing_caption())
        self.over_supports: dict[float, Point] = {}
        for x, rise in zip(beam.seats, closed.given.rises, strict=True):
            on_curve = funicular.on_curve(base.points[x], right=True).point
            self.over_supports[x] = base.lowered(on_curve, rise / funicular.distance, "closing-line")
        self.closings = [funicular.close(line) for line in self._closing_lines()]

    def _closing_caption(self) -> str:
        sentences = ["Draw the closing line to meet the curve at the supports."]
        if any(rise.value for rise in self._given.rises):
            sentences.append("Where a support has moved, leave an ordinate that gives its movement.")
        if any(support.fixed for support in self.beam.supports):
            sentences.append("At a fixed end the line is tangent to the curve.")
        if self.beam.hinges:
            sentences.append("The line bends at each hinge.")
        return " ".join(sentences)

    def _closing_lines(self) -> list[Line]:
        """Each line gives its neighbours their point at the hinge, so go to the right and then back."""
        base = self.base
        parts = list(pairwise([0.0, *self.beam.hinges, self.beam.length]))
        known = dict(self.over_supports)
        lines: dict[tuple[float, float], Line] = {}
        for part in [*parts, *reversed(parts)]:
            if part not in lines and (line := self._line_through(known, *part)):
                ends = {x: base.over(line, base.points[x], "closing-line") for x in part}
                lines[part] = base.board.join(*ends.values(), role="closing-line")
                known = ends | known
        return [lines[part] for part in parts]

    def _line_through(self, known: dict[float, Point], start: float, end: float) -> Line | None:
        """The closing line of one part, if enough of it is known."""
        base = self.base
        for support, turn in zip(self.beam.supports, self._given.turns, strict=True):
            if support.fixed and start <= support.x <= end:
                # A slope is a length on the load line, so the support's own slope fixes the ray.
                level = self.funicular.on_curve(base.points[support.x], right=True).level
                ray = base.board.join(base.lowered(level, -turn), self.funicular.of_span(0).pole)
                return base.board.parallel(ray, known[support.x])
        places = [x for x in known if start <= x <= end]
        if len(places) < 2:
            return None
        return base.board.join(known[min(places)], known[max(places)])

    def read(self, x: float, *, right: bool) -> CutReading:
        """Its `moment` is the deflection, downward, and its `shear` is the slope, clockwise."""
        hinges = self.beam.hinges
        part = bisect_right(hinges, x) if right else bisect_left(hinges, x)
        return self.funicular.read(self.closings[part], self.base.mark(x), right=right)


def measure_curvatures(
    closed: ClosedBeam, moments: Sequence[Measure], cuts: Sequence[tuple[float, bool]]
) -> list[Measure]:
    """M/EI at each cut."""
    stiffnesses = [closed.given.stiffness(x, right=right) for x, right in cuts]
    return [moment / stiffness for moment, stiffness in zip(moments, stiffnesses, strict=True)]


class MeasuredDeflections:
    """The downward deflection and the clockwise slope at each of some cuts."""

    def __init__(self, line: ElasticLine, cuts: Sequence[tuple[float, bool]]) -> None:
        line.funicular.board.step(
            "A deflection is the ordinate times the pole distance. A slope is a length on the load line, as a shear is."
        )
        self.readings = [line.read(x, right=right) for x, right in cuts]
        self.deflections = [reading.moment for reading in self.readings]
        self.slopes = [reading.shear for reading in self.readings]
