"""The loads of a beam on the board: resolved across and along it, and cut into strips."""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import accumulate, pairwise

from graphstat.constructions.force_polygon import Force, force
from graphstat.geometry import Measure, Point
from graphstat.model.loads import Case
from graphstat.structures.beam.construction.parallel_forces import BaseLine, Piece, strip
from graphstat.structures.beam.model import Beam, load_places

_STRIPS, _IN_A_SPAN = 10, 4  # a load on the whole beam gets at least so many strips


@dataclass(frozen=True)
class _Band:
    """A load per length that runs straight from `first` at `start` to `last` at `end`."""

    base: BaseLine
    start: Point
    end: Point
    first: Measure
    last: Measure

    def at(self, point: Point) -> Measure:
        share = self.base.run(self.start, point) / self.base.run(self.start, self.end)
        return self.first + (self.last - self.first) * share

    def between(self, start: Point, end: Point) -> "_Band":
        return _Band(self.base, start, end, self.at(start), self.at(end))

    def part(self, point: Point) -> tuple[Measure, Measure]:
        weigh, width, reached = self.base.board.weigh, self.base.run(self.start, point), self.at(point)
        size = weigh(self.first, 1 / 2, reached, 1 / 2) * width
        return size, weigh(self.first, 1 / 3, reached, 1 / 6) * width * width


class BeamLoads:
    """`pieces` are the downward parts. `pushes` are the parts along the beam, to the right, each with its point."""

    def __init__(self, base: BaseLine, beam: Beam, case: Case) -> None:
        self.base, self._beam, board = base, beam, base.board
        self.pieces: list[Piece] = []
        self.pushes: list[tuple[Point, Measure]] = []
        for load in case.loads:
            given = force(board, (load.x, 0.0), load.fx, load.fy, couple=load.m)
            base.points.setdefault(load.x, given.point)
            if load.fx or load.fy > 0:
                tip = board.lay_off(given.point, given.line_of_action)
                self.pushes += [(given.point, given.size * base.run(given.point, tip))] * bool(load.fx)
                given = Force(base.upright(given.point), given.size * base.drop(given.point, tip), given.couple)
            self.pieces.append(Piece(given, load.x, load.x, name=load.name))
        bands = [
            _Band(
                base,
                base.mark(load.start, "load"),
                base.mark(load.end, "load"),
                board.number(load.first, role="load"),
                board.number(load.last, role="load"),
            )
            for load in case.line_loads
        ]
        places = sorted({*beam.seats, *beam.hinges, *load_places(case)})
        for a, b in pairwise(sorted({end.x for band in bands for end in (band.start, band.end)})):
            if over := [band for band in bands if band.start.x <= a and b <= band.end.x]:
                ends = base.points[a], base.points[b]
                first, last = (board.total([band.at(end) for band in over]) for end in ends)
                together = _Band(base, *ends, first, last)
                for start, end in pairwise(base.points[x] for x in places if a <= x <= b):
                    self.pieces += self._strips(together.between(start, end))

    def _strips(self, band: _Band) -> Iterator[Piece]:
        """Equal strips, on either side of the point where the load changes its sign."""
        base, beam, ends = self.base, self._beam, [band.start, band.end]
        first, last = band.first.value, band.last.value
        if first * last < 0 and 1e-6 < first / (first - last) < 1 - 1e-6:
            ends.insert(1, base.board.divide(band.start, band.end, band.first / (band.first - band.last)))
        widest = min(beam.length / _STRIPS, beam.reach / _IN_A_SPAN) if len(beam.spans) < 4 else beam.reach / 3
        for a, b in pairwise(ends if first or last else ()):
            for start, end in pairwise(base.divided(a, b, max(1, math.ceil((b.x - a.x) / widest - 0.3)))):
                yield strip(base, start, end, band.between(start, end).part)


class Lengthwise:
    """The forces along a beam. Between two supports that hold it, a force is shared by the law of the lever."""

    def __init__(self, base: BaseLine, beam: Beam, pushes: list[tuple[Point, Measure]]) -> None:
        board, holders = base.board, [support.x for support in beam.supports if support.kind != "roller"]
        shares: dict[float, list[Measure]] = {x: [] for x in beam.seats}
        for point, push in pushes:
            k = bisect_left(holders, point.x)
            if 0 < k < len(holders):
                before, beyond = base.points[holders[k - 1]], base.points[holders[k]]
                share = push * base.run(before, point) / base.run(before, beyond)
                shares[before.x].append(share - push)
                shares[beyond.x].append(-share)
            else:
                shares[holders[min(k, len(holders) - 1)]].append(-push)
        self.reactions = [board.total(shares[x], role="reaction") for x in beam.seats]
        forces = [*((point.x, push) for point, push in pushes), *zip(beam.seats, self.reactions, strict=True)]
        forces.sort(key=lambda each: each[0])
        self._places = [x for x, _ in forces]
        self._normal = list(accumulate((push for _, push in forces), lambda n, push: n - push, initial=board.total([])))

    def normal(self, x: float, *, right: bool) -> Measure:
        return self._normal[(bisect_right if right else bisect_left)(self._places, x)]
