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
from graphstat.structures.beam.construction.seats import loaded_movements

_STRIPS = 10  # about so many to the beam, and three or more to its longest span


def elastic_weights(closed: ClosedBeam, breaks: Sequence[float], name: str) -> LoadLine:
    """The areas of M/EI, on a load line of their own.

    `breaks` are the x at which a strip must end: wherever a load or the stiffness changes.
    """
    base = closed.base
    beam = closed.beam
    free_curvature = closed.given.curvature
    caption = "Cut the diagram of M/EI into strips. Lay off the area of each as an elastic weight."
    if free_curvature is not None:
        caption = f"The gradient gives the beam a curvature of its own, α times the gradient: add it to M/EI. {caption}"
    closed.board.step(caption)

    def weight_so_far(first: CutReading, stiffness: Measure, point: Point) -> AreaAndMoment:
        area, moment = moment_area(base, first, closed.read(point, right=False))
        if free_curvature is None:
            return AreaAndMoment(area / stiffness, moment / stiffness)
        width = base.run(first.on_curve, point)
        free_area = free_curvature * width
        return AreaAndMoment(area / stiffness + free_area, moment / stiffness + free_area * width / 2)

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
    over_supports: the point that the closing lines must pass over each support that bears the beam, by its x.
    """

    def __init__(self, closed: ClosedBeam, weights: LoadLine, poles: BeamPoles) -> None:
        self.beam = beam = closed.beam
        self.base = base = closed.base
        board = closed.board

        board.step(f"Choose a pole at the distance {given(poles.distance)}, and draw the funicular of the weights.")
        self.funicular = funicular = SpanFuniculars(weights, poles.distance, poles.levels)

        self._movements = loaded_movements(closed)
        board.step(self._closing_caption())
        self.over_supports: dict[float, Point] = {}
        for support, movement in zip(beam.supports, self._movements, strict=True):
            if support.takes_fy:
                on_curve = funicular.on_curve(base.points[support.x], right=True).point
                ordinate = movement.rise / funicular.distance
                self.over_supports[support.x] = base.lowered(on_curve, ordinate, "closing-line")
        self.closings = [funicular.close(line) for line in self._closing_lines()]

    def _closing_caption(self) -> str:
        sentences = ["Draw the closing line to meet the curve at the supports."]
        supports = self.beam.supports
        movements = zip(supports, self._movements, strict=True)
        if any(support.takes_fy and movement.rise.value for support, movement in movements):
            sentences.append("Where a support has moved, leave an ordinate that gives its movement.")
        if any(support.stiffness for support in supports):
            sentences.append("A spring gives by its reaction over its stiffness.")
        rigid_kinds = {each.kind for each in supports if each.takes_couple and not each.rotational_stiffness}
        if "fixed" in rigid_kinds:
            sentences.append("At a fixed end the line is tangent to the curve.")
        if "guided" in rigid_kinds:
            sentences.append("At a guide the line is parallel to the curve.")
        if any(support.rotational_stiffness for support in supports):
            sentences.append("A rotational spring turns by its couple over its stiffness, which gives the closing ray.")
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
        places = [x for x in known if start <= x <= end]
        if not places:
            return None
        for support, movement in zip(self.beam.supports, self._movements, strict=True):
            if support.takes_couple and start <= support.x <= end:
                # A slope is a length on the load line, so the support's own slope fixes the ray.
                level = self.funicular.on_curve(base.points[support.x], right=True).level
                ray = base.board.join(base.lowered(level, -movement.turn), self.funicular.of_span(0).pole)
                return base.board.parallel(ray, known.get(support.x, known[places[0]]))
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
    """M/EI at each cut, with any curvature from a gradient."""
    stiffnesses = [closed.given.stiffness(x, right=right) for x, right in cuts]
    curvatures = [moment / stiffness for moment, stiffness in zip(moments, stiffnesses, strict=True)]
    if closed.given.curvature is None:
        return curvatures
    return [curvature + closed.given.curvature for curvature in curvatures]


class MeasuredDeflections:
    """The downward deflection and the clockwise slope at each of some cuts."""

    def __init__(self, line: ElasticLine, cuts: Sequence[tuple[float, bool]]) -> None:
        line.funicular.board.step(
            "A deflection is the ordinate times the pole distance. A slope is a length on the load line, as a shear is."
        )
        self.readings = [line.read(x, right=right) for x, right in cuts]
        self.deflections = [reading.moment for reading in self.readings]
        self.slopes = [reading.shear for reading in self.readings]
