"""The effects along one member of the loads that stand on it."""

import math
from bisect import bisect_right
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from graphstat.model.origin import Pair
from graphstat.structures.frame.model.loads import MemberLoad, SpreadLoad

AT_A_LOAD = 1e-12  # of the member's length


class SpanCut(NamedTuple):
    """The effects at a distance from the start, their integrals from the start, and the load that lies just beyond.

    `along` is the load's intensity towards the member's end, and `across` that towards its left.
    """

    at: float = 0.0
    N: float = 0.0
    V: float = 0.0
    M: float = 0.0
    area_of_N: float = 0.0
    area_of_M: float = 0.0
    moment_of_M: float = 0.0  # that area's moment about the cut
    along: float = 0.0
    across: float = 0.0
    rise_along: float = 0.0  # in each length
    rise_across: float = 0.0

    def moved_to(self, distance: float) -> "SpanCut":
        """Taylor's series, which is exact as far as the next change in the loads."""
        at, N, V, M, area_of_N, area_of_M, moment_of_M, along, across, rise_along, rise_across = self
        s = distance - at
        s2 = s * s / 2
        s3 = s2 * s / 3
        s4 = s3 * s / 4
        s5 = s4 * s / 5
        return SpanCut(
            distance,
            N - along * s - rise_along * s2,
            V + across * s + rise_across * s2,
            M + V * s + across * s2 + rise_across * s3,
            area_of_N + N * s - along * s2 - rise_along * s3,
            area_of_M + M * s + V * s2 + across * s3 + rise_across * s4,
            moment_of_M + area_of_M * s + M * s2 + V * s3 + across * s4 + rise_across * s5,
            along + rise_along * s,
            across + rise_across * s,
            rise_along,
            rise_across,
        )


class Span:
    """A member's loads, summed from its start with no force there. To these effects, those of the start are added.

    cuts: just beyond the start, and beyond each place where the loads change.
    """

    def __init__(
        self, length: float, direction: Pair, points: Sequence[MemberLoad] = (), spreads: Sequence[SpreadLoad] = ()
    ) -> None:
        self.length = length
        self._direction = direction
        standing: dict[float, list[MemberLoad]] = {0.0: []}
        for load in points:
            standing.setdefault(load.at, []).append(load)
        beginning: dict[float, list[SpreadLoad]] = {}
        for spread in spreads:
            beginning.setdefault(spread.start, []).append(spread)
        edges = {edge for load in spreads for edge in (load.start, load.end) if edge < length}
        self._places = sorted(edges.union(standing))

        self.cuts: list[SpanCut] = []
        cut = SpanCut()
        covering: list[SpreadLoad] = []
        for place in self._places:
            covering = [load for load in covering if place < load.end] + beginning.get(place, [])
            cut = self._beyond(cut.moved_to(place) if place else cut, standing.get(place, ()), covering)
            self.cuts.append(cut)
        self.end = cut.moved_to(length)

    def cut(self, distance: float, beyond: bool = True) -> SpanCut:
        """Just `beyond` any point load that stands there, or else just before it."""
        hair = AT_A_LOAD * self.length
        passed = bisect_right(self._places, distance + hair if beyond else distance - hair)
        return self.cuts[max(passed - 1, 0)].moved_to(distance)

    def turning_points(self, V: float, M: float, negligible: float) -> Iterator[Pair]:
        """In order, each distance and moment at which the moment may be extreme, given V and M at the start."""
        for first, end in zip(self.cuts, [*self._places[1:], self.length], strict=True):
            at_first = M + V * first.at + first.M
            at_end = M + V * end + first.moved_to(end).M
            yield first.at, at_first
            for step in _roots(first.rise_across / 2, first.across, V + first.V):
                if 0 < step < end - first.at:
                    place = first.at + step
                    peak = M + V * place + first.moved_to(place).M
                    # Where the shear dies away at the end, rounding leaves a false peak just short of it.
                    if abs(peak - at_end) > negligible:
                        yield place, peak
            yield end, at_end

    def _beyond(self, cut: SpanCut, points: Sequence[MemberLoad], spreads: Sequence[SpreadLoad]) -> SpanCut:
        """Pass the loads that stand at a cut, and take up the intensity of those that lie beyond it."""
        N, V, M = cut.N, cut.V, cut.M
        for point in points:
            along, across = self._resolved(point.fx, point.fy)
            N -= along
            V += across
            M -= point.m
        along = across = rise_along = rise_across = 0.0
        for spread in spreads:
            share_along, share_across = self._resolved(*spread.direction)
            first, last = spread.per_length
            rise = (last - first) / (spread.end - spread.start)
            intensity = first + rise * (cut.at - spread.start)
            along += share_along * intensity
            across += share_across * intensity
            rise_along += share_along * rise
            rise_across += share_across * rise
        integrals = cut.area_of_N, cut.area_of_M, cut.moment_of_M
        return SpanCut(cut.at, N, V, M, *integrals, along, across, rise_along, rise_across)

    def _resolved(self, fx: float, fy: float) -> Pair:
        dx, dy = self._direction
        return fx * dx + fy * dy, fy * dx - fx * dy


def _roots(a: float, b: float, c: float) -> list[float]:
    """Of a x² + b x + c, in order, by the form that loses no figures when `a` is small."""
    discriminant = b * b - 4 * a * c
    if discriminant <= 0:
        return []
    q = -(b + math.copysign(math.sqrt(discriminant), b)) / 2
    return sorted([c / q, q / a]) if a else [c / q]
