"""Influence lines. By Maxwell's law each redundant's is the funicular of its elastic weights; the rest are sums."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.funicular import aside
from graphstat.geometry import Line, Measure, Point
from graphstat.model.axis import SAME_PLACE

Factor = Measure | float
Factors = tuple[Factor, Factor, Factor]


@dataclass(slots=True)
class UnitLoad:
    """A downward load of 1 at `point`. `before` is the force (x, y) and couple at A; `beyond` has the load added."""

    point: Point
    before: tuple[Measure, Measure, Measure]
    beyond: tuple[Measure, Measure, Measure]


class InfluenceLines:
    """With `pinned` ends the redundants act on a simple beam; otherwise on a cantilever from B, or two."""

    def __init__(self, redundants: Sequence[Redundant], *, pinned: bool) -> None:
        self._redundants, self._pinned = redundants, pinned
        self.rib = redundants[0].weights.rib
        self.board = self.rib.board
        self._parts = list(
            zip(*([part / each.flexibility for part in each.parts()] for each in redundants), strict=True)
        )
        self._share = self.board.number(-1.0) / self.rib.span

    def unit_load(self, at: tuple[float, float], position: float) -> UnitLoad:
        board, rib = self.board, self.rib
        point = board.point(*at, role="unit-load")
        x = board.measure(rib.a, point, rib.across)
        works = [each.unit_work(point, position) for each in self._redundants]
        fx, fy, m = ([factor for pair in zip(works, parts, strict=True) for factor in pair] for parts in self._parts)
        carried: tuple[Sequence[Factor], Sequence[Factor]] = (), ()
        if self._pinned:
            carried = (1.0, 1.0, x, self._share), ()
        elif position < self._redundants[0].hinge + SAME_PLACE:
            carried = (1.0, 1.0), (x, 1.0)
        before = board.weigh(*fx), board.weigh(*fy, *carried[0]), board.weigh(*m, *carried[1])
        return UnitLoad(point, before, (before[0], before[1] - 1.0, before[2] - x))

    def ordinates(self, factors: Factors, loads: Iterable[tuple[UnitLoad, bool]]) -> list[Measure]:
        """The effect at a cut of each load, which has passed that cut or has not."""
        weigh, (a, b, c) = self.board.weigh, factors
        wrenches = [load.beyond if passed else load.before for load, passed in loads]
        # Most effects draw on only one or two of the three.
        used = [k for k, factor in enumerate(factors) if isinstance(factor, Measure) or factor]
        if len(used) < 2:
            k = next(iter(used), 0)
            return [wrench[k] * factors[k] for wrench in wrenches]
        if 2 not in used:
            return [weigh(fx, a, fy, b) for fx, fy, _ in wrenches]
        return [weigh(fx, a, fy, b, m, c) for fx, fy, m in wrenches]

    def at_cut(self, tangent: Line) -> dict[str, Factors]:
        """The factors for N, V and M where `tangent` starts."""
        board, rib, point = self.board, self.rib, tangent.start
        tip = board.lay_off(point, tangent)
        cosine, sine = (board.measure(point, tip, way) for way in (rib.across, rib.up))
        return {"N": (-cosine, -sine, 0.0), "V": (-sine, cosine, 0.0), "M": self._moment(point)}

    def at_supports(self, *, tied: bool) -> dict[str, Factors]:
        """The factors for the thrust and the reactions. A tie takes the force along the chord."""
        board, rib = self.board, self.rib
        held, slope = float(not tied), board.measure(rib.a, rib.b, rib.up) / rib.span * float(tied)
        return {
            "thrust": (board.measure(rib.a, rib.b) / rib.span if tied else 1.0, 0.0, 0.0),
            "reactions.A.fx": (held, 0.0, 0.0),
            "reactions.A.fy": (-slope, 1.0, 0.0),
            "reactions.A.m": (0.0, 0.0, 1.0),
            "reactions.B.fx": (-held, 0.0, 0.0),
            "reactions.B.fy": (slope, -1.0, 0.0),
            "reactions.B.m": self._moment(rib.b),
        }

    def _moment(self, point: Point) -> Factors:
        board, rib = self.board, self.rib
        return board.measure(point, rib.a, rib.up), board.measure(rib.a, point, rib.across), -1.0

    def reaction_lines(self, load: UnitLoad) -> tuple[Line, Line] | None:
        """The lines of the forces at A and B, from their meeting on the reaction locus; None if there is no thrust."""
        board, rib, (fx, fy, m) = self.board, self.rib, load.before
        if abs(fx.value) < 1e-5:
            return None
        ray = board.join(rib.a, board.lay_off(board.lay_off(rib.a, rib.across, fx), rib.up, fy))
        line = board.parallel(ray, aside(board, rib.a, ray, m))
        meeting = board.intersect(line, board.parallel(rib.up, load.point), role="reaction-locus")
        last = board.join(rib.a, board.lay_off(board.lay_off(rib.a, ray), rib.down))
        return board.parallel(ray, meeting, role="reaction"), board.parallel(last, meeting, role="reaction")
