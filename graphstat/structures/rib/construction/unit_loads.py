"""What a single load of 1 does to a rib, wherever it stands.

By Maxwell's law each redundant is an ordinate of the funicular of its elastic weights. Every
other effect is a sum of multiples of the force and couple that these give at A.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from graphstat.constructions.elastic.redundants import ForceAndCouple
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.constructions.funicular import aside
from graphstat.geometry import Line, Measure, Point
from graphstat.structures.rib.construction.methods import ElasticMethod

Factor = Measure | float
_NO_THRUST = 1e-5


class EffectFactors(NamedTuple):
    """An effect as a sum: so much of fx, of fy and of the moment about A, of the forces before it."""

    fx: Factor = 0.0
    fy: Factor = 0.0
    m: Factor = 0.0


@dataclass(slots=True)
class RibUnitLoad:
    """A downward load of 1 at `point`, with the forces left of a cut `before` it and `beyond` it.

    Before the load there is only the force at A. Each couple is a moment about A.
    """

    point: Point
    before: ForceAndCouple
    beyond: ForceAndCouple


class ReactionLines(NamedTuple):
    """The lines of action of the forces at A and B. Both start where they meet the load."""

    at_a: Line
    at_b: Line


class UnitLoadEffects:
    """The effects of a unit load, read from the elastic weights of a `method`.

    With pinned ends the redundants act on a simple beam; otherwise on a cantilever from B, or two.
    """

    def __init__(self, method: ElasticMethod) -> None:
        self.board = method.board
        self.rib = method.rib
        self._pinned = isinstance(method, TwoHinged)
        self._redundants = method.redundants
        self._thrust = method.thrust
        # What each redundant brings to A, for each unit of its ΣM′Q.
        self._brought = [
            ForceAndCouple(*(part / each.flexibility for part in each.at_a())) for each in self._redundants
        ]
        self._lost_per_x = self.board.number(-1.0) / self.rib.span

    def unit_load(self, at: tuple[float, float], position: float) -> RibUnitLoad:
        board = self.board
        point = board.point(*at, role="unit-load")
        x = board.measure(self.rib.a, point, self.rib.across)

        # Each list holds pairs, to be multiplied and added.
        fx: list[Factor] = []
        fy: list[Factor] = []
        m: list[Factor] = []
        for redundant, brought in zip(self._redundants, self._brought, strict=True):
            work = redundant.unit_work(point, position)
            fx += work, brought.fx
            fy += work, brought.fy
            m += work, brought.m
        if self._pinned:
            fy += 1.0, 1.0, x, self._lost_per_x  # a simple beam's reaction, 1 − x ÷ span
        elif self._thrust.hangs_from_a(position):
            fy += 1.0, 1.0
            m += x, 1.0

        before = ForceAndCouple(board.weigh(*fx), board.weigh(*fy), board.weigh(*m))
        beyond = ForceAndCouple(before.fx, before.fy - 1.0, before.m - x)
        return RibUnitLoad(point, before, beyond)

    def ordinates(self, factors: EffectFactors, sides: Iterable[ForceAndCouple]) -> list[Measure]:
        """An effect of each load, given by its `before` or its `beyond`."""
        weigh = self.board.weigh
        by_fx, by_fy, by_m = factors
        # Most effects draw on only one or two of the three, and there are thousands of ordinates.
        if _nil(by_fy) and _nil(by_m):
            return [side.fx * by_fx for side in sides]
        if _nil(by_fx) and _nil(by_m):
            return [side.fy * by_fy for side in sides]
        if _nil(by_fx) and _nil(by_fy):
            return [side.m * by_m for side in sides]
        if _nil(by_m):
            return [weigh(side.fx, by_fx, side.fy, by_fy) for side in sides]
        return [weigh(side.fx, by_fx, side.fy, by_fy, side.m, by_m) for side in sides]

    def at_cut(self, tangent: Line) -> dict[str, EffectFactors]:
        """The factors for N, V and M where `tangent` starts."""
        board = self.board
        rib = self.rib
        tip = rib.tip_of(tangent)
        cosine = board.measure(rib.a, tip, rib.across)
        sine = board.measure(rib.a, tip, rib.up)
        return {
            "N": EffectFactors(fx=-cosine, fy=-sine),
            "V": EffectFactors(fx=-sine, fy=cosine),
            "M": self._moment_at(tangent.start),
        }

    def at_supports(self, *, tied: bool) -> dict[str, EffectFactors]:
        """The factors for the thrust and the reactions."""
        board = self.board
        rib = self.rib
        factors = {
            "thrust": EffectFactors(fx=1.0),
            "reactions.A.fx": EffectFactors(fx=1.0),
            "reactions.A.fy": EffectFactors(fy=1.0),
            "reactions.A.m": EffectFactors(m=1.0),
            "reactions.B.fx": EffectFactors(fx=-1.0),
            "reactions.B.fy": EffectFactors(fy=-1.0),
            "reactions.B.m": self._moment_at(rib.b),
        }
        if tied:
            # The tie takes the force along the chord, and leaves the supports only the rest.
            slope = board.measure(rib.a, rib.b, rib.up) / rib.span
            secant = board.measure(rib.a, rib.b) / rib.span
            factors |= {
                "thrust": EffectFactors(fx=secant),
                "reactions.A.fx": EffectFactors(),
                "reactions.A.fy": EffectFactors(fx=-slope, fy=1.0),
                "reactions.B.fx": EffectFactors(),
                "reactions.B.fy": EffectFactors(fx=slope, fy=-1.0),
            }
        return factors

    def _moment_at(self, point: Point) -> EffectFactors:
        board = self.board
        rib = self.rib
        return EffectFactors(
            fx=board.measure(point, rib.a, rib.up),
            fy=board.measure(rib.a, point, rib.across),
            m=-1.0,
        )

    def reaction_lines(self, load: RibUnitLoad) -> ReactionLines | None:
        """The forces at A and B meet the load on the reaction locus, unless there is no thrust."""
        board = self.board
        rib = self.rib
        at_a = load.before
        if abs(at_a.fx.value) < _NO_THRUST:
            return None
        corner = board.lay_off(rib.a, rib.across, at_a.fx)
        tip = board.lay_off(corner, rib.up, at_a.fy)
        first_ray = board.join(rib.a, tip)
        last_ray = board.join(rib.a, board.lay_off(tip, rib.down))

        first_string = board.parallel(first_ray, aside(board, rib.a, first_ray, at_a.m))
        line_of_load = board.parallel(rib.up, load.point)
        meeting = board.intersect(first_string, line_of_load, role="reaction-locus")
        return ReactionLines(
            at_a=board.parallel(first_ray, meeting, role="reaction"),
            at_b=board.parallel(last_ray, meeting, role="reaction"),
        )


def _nil(factor: Factor) -> bool:
    return not isinstance(factor, Measure) and factor == 0
