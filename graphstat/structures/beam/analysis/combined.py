"""A combination as a loading: at each cut, each route chooses the worst factors for itself.

Effects add up, so the worst of all the patterns of load has each bay at its own worst. A case that goes span by span
is therefore a combination too, of its shares on the bays, and no pattern need ever be tried.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property, partial
from itertools import pairwise

import numpy as np

from graphstat.analysis.traffic import SIGNS
from graphstat.constructions.combinations import factors_by_sign
from graphstat.model.combinations import CaseOrdinates, ChosenFactors, Combination
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.numerics.combinations import worst_factors
from graphstat.structures.beam.analysis.arrangements import LoadArrangement
from graphstat.structures.beam.analysis.cuts import Cuts, envelope_samples
from graphstat.structures.beam.analysis.loadings import BeamLoading
from graphstat.structures.beam.numerics.peaks import likely_peaks, peaks_between

_EQUALLY_BAD = 1e-11  # of the size of such effects
_SAME_PEAK = 1e-6  # of the length: a peak that is found so near a cut is taken to be on it

Factors = dict[str, Array]  # for each member, its factor for each effect
MemberBounds = Mapping[str, Array]


class CombinedLoading(BeamLoading):
    """The `members` of a combination, by name, each with the worst of its factors."""

    def __init__(self, combination: Combination, members: Mapping[str, BeamLoading]) -> None:
        beam = next(iter(members.values())).beam
        force = sum(max(map(abs, combination.factors[name])) * member.force for name, member in members.items())
        jumps = sorted({x for member in members.values() for x in member.jumps})
        moves = any(member.moves for member in members.values())
        pushes = any(member.pushes for member in members.values())
        super().__init__(beam, force=force or 1.0, jumps=jumps, moves=moves, pushes=pushes)
        self.combination = combination
        self.members = members

    @cached_property
    def cuts(self) -> Cuts:
        beam = self.beam
        jumps = [*self.jumps, *beam.stations.values()]
        sampled = Cuts.at(beam.length, jumps, envelope_samples(beam))
        return Cuts.at(beam.length, jumps, sampled.x, self._peaks(sampled))

    def _peaks(self, sampled: Cuts) -> list[float]:
        """Where the numerical route finds that an envelope of M peaks between the sampled cuts."""
        beam = self.beam
        bounds = self.computed_envelope("M", sampled)
        rounds = 16 if self.moves else 26  # each round places a moving load afresh
        peaks: list[float] = []
        for side, sign in enumerate(SIGNS.values()):
            brackets = []
            for start, end in pairwise(sorted({0.0, *beam.seats, beam.length})):
                own = sampled.between(start, end)
                brackets += likely_peaks(sampled.x[own], sign * bounds[own, side], noise=_EQUALLY_BAD * self.moment)
            peaks += peaks_between(partial(self._harm, side=side, sign=sign), brackets, rounds=rounds)
        return [x for x in peaks if np.abs(sampled.x - x).min() > _SAME_PEAK * beam.length]

    def _harm(self, x: Array, *, side: int, sign: int) -> Array:
        cuts = Cuts(x, right=np.zeros(len(x), dtype=bool))
        return sign * self.computed_envelope("M", cuts)[:, side]

    def drawn_bounds(self, effects: Sequence[Effect]) -> Array:
        """Enlarge each member's ordinate by its factor, and add."""
        bounds = {name: member.drawn_bounds(effects) for name, member in self.members.items()}
        totals = np.zeros((len(effects), 2))
        for side, key in enumerate(SIGNS):
            for name, factors in self._factors(factors_by_sign, bounds, key).items():
                totals[:, side] += factors * bounds[name][:, side]
        return totals

    def computed_bounds(self, effects: Sequence[Effect]) -> Array:
        bounds = {name: member.computed_bounds(effects) for name, member in self.members.items()}
        factors = [list(self._factors(worst_factors, bounds, key).values()) for key in SIGNS]
        totals: Array = np.einsum("sme,mes->es", factors, list(bounds.values()))
        return totals

    def drawn_arrangements(self, effects: Sequence[Effect], key: str) -> list[LoadArrangement]:
        bounds = {name: member.drawn_bounds(effects) for name, member in self.members.items()}
        parts = {name: member.drawn_arrangements(effects, key) for name, member in self.members.items()}
        return _together(parts, self._factors(factors_by_sign, bounds, key))

    def computed_arrangements(self, effects: Sequence[Effect], key: str, *, finest: bool) -> list[LoadArrangement]:
        members = self.members.items()
        bounds = {name: member.computed_bounds(effects) for name, member in members}
        parts = {name: member.computed_arrangements(effects, key, finest=finest) for name, member in members}
        return _together(parts, self._factors(worst_factors, bounds, key))

    def _factors(self, choose: Callable[..., dict[str, ChosenFactors]], bounds: MemberBounds, key: str) -> Factors:
        """`choose` is one route's way to find the worst factors for M, which serves for any effect."""
        side = list(SIGNS).index(key)
        ordinates = {name: CaseOrdinates(N=np.zeros(len(rows)), M=rows[:, side]) for name, rows in bounds.items()}
        noise = _EQUALLY_BAD * min(self.force, self.moment)
        chosen = choose(self.combination, ordinates, SIGNS[key], noise=noise)
        return {name: chosen[name].factor for name in self.members}


def _together(parts: Mapping[str, Sequence[LoadArrangement]], factors: Factors) -> list[LoadArrangement]:
    """For each effect, the arrangements of all the members, each times its factor."""
    factored = [
        [part.times(factor) for part, factor in zip(parts[name], factors[name].tolist(), strict=True)] for name in parts
    ]
    return [sum(of_one_effect, LoadArrangement()) for of_one_effect in zip(*factored, strict=True)]


def combine(
    combination: Combination, loadings: Mapping[str, BeamLoading], shares: Mapping[str, Mapping[str, BeamLoading]]
) -> CombinedLoading:
    """`shares` has, for each case that goes span by span, its share on each loaded bay."""
    members = {name: loadings[name] for name in combination.factors}
    factors = dict(combination.factors)
    for name in combination.pattern:
        if shares[name]:
            by_bay = Combination(name, dict.fromkeys(shares[name], combination.factors_of_a_bay(name)))
            members[name] = CombinedLoading(by_bay, shares[name])
            factors[name] = (1.0,)
    return CombinedLoading(Combination(combination.name, factors, combination.one_of), members)
