"""Mohr's second funicular: with M/EI for its load, its ordinates are deflections and its rays give the slopes."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import partial
from itertools import pairwise

from graphstat.geometry import Line, Measure, Point
from graphstat.notation import number
from graphstat.structures.beam.construction.moments import DrawnBeam
from graphstat.structures.beam.construction.parallel_forces import Garland, Reading, moment_area, strip


def elastic_weights(drawn: DrawnBeam, bounds: Sequence[Point], figure: str) -> Garland:
    """The areas of M/EI between `bounds`, on their own load line. No load or stretch may begin between two bounds."""
    drawn.board.step("Cut the diagram of M/EI into strips. Lay off the area of each as an elastic weight.")

    def part(first: Reading, stiffness: Measure, point: Point) -> tuple[Measure, Measure]:
        area, moment = moment_area(drawn.base, first, drawn.read(point, right=False))
        return area / stiffness, moment / stiffness

    pieces = []
    for start, end in pairwise(bounds):
        stiffness = drawn.yielding.stiffness[drawn.beam.stiffness((start.x + end.x) / 2)]
        pieces.append(strip(drawn.base, start, end, partial(part, drawn.read(start, right=True), stiffness)))
    return Garland(drawn.base, pieces, figure)


class ElasticLine:
    """`closings` has one line for each part of the beam between its hinges."""

    def __init__(self, drawn: DrawnBeam, weights: Garland, distance: float, level: float) -> None:
        self.beam, self.garland, self._drawn = drawn.beam, weights, drawn
        board, beam, base = drawn.board, drawn.beam, drawn.base
        board.step(f"Choose a pole at the distance {number(distance)}, and draw the funicular of the weights.")
        weights.hang(distance, [level])
        board.step(
            "Draw the closing line to meet the curve at the supports"
            + ", above it by any settlement" * any(rise.value for rise in drawn.yielding.rises)
            + ", along it at a fixed end" * any(support.fixed for support in beam.supports)
            + ", and with a bend at each hinge" * bool(beam.hinges)
            + "."
        )
        self._known = {
            x: base.lowered(weights.on_curve(base.points[x], right=True)[0], rise / weights.distance, "closing-line")
            for x, rise in zip(beam.seats, drawn.yielding.rises, strict=True)
        }
        parts = list(pairwise([0.0, *beam.hinges, beam.length]))
        lines: dict[int, Line] = {}
        for k in [*range(len(parts)), *reversed(range(len(parts)))]:
            if k not in lines and (line := self._through(*parts[k])):
                ends = [base.over(line, base.points[x], "closing-line") for x in parts[k]]
                lines[k] = board.join(ends[0], ends[1], role="closing-line")
                self._known = dict(zip(parts[k], ends, strict=True)) | self._known
        self.closings = [weights.close(lines[k]) for k in range(len(parts))]

    def _through(self, start: float, end: float) -> Line | None:
        """The closing line of one part, if enough of it is known."""
        board, base = self._drawn.board, self._drawn.base
        for support, turn in zip(self.beam.supports, self._drawn.yielding.turns, strict=True):
            if support.fixed and start <= support.x <= end:
                level = base.lowered(self.garland.on_curve(base.points[support.x], right=True)[1], -turn)
                return board.parallel(board.join(level, self.garland.funiculars[0].pole), self._known[support.x])
        places = [x for x in self._known if start <= x <= end]
        return board.join(self._known[min(places)], self._known[max(places)]) if len(places) > 1 else None

    def read(self, point: Point, *, right: bool) -> Reading:
        """Its `moment` is the deflection, downward, and its `shear` the slope, clockwise."""
        part = (bisect_right if right else bisect_left)(self.beam.hinges, point.x)
        return self.garland.read(self.closings[part], point, right=right)
