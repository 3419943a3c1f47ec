"""The envelope of a moving load or of a combination, by both routes."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import EXTREME_WORDS, SIGNS
from graphstat.model.combinations import Combination
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.traffic.cuts import envelope_cuts
from graphstat.structures.frame.analysis.traffic.routes import ComputedRoute, DrawnRoute
from graphstat.structures.frame.model import Effect, Frame, FrameCut
from graphstat.structures.frame.model.effects import (
    EFFECTS,
    CutEffect,
    FrameEffect,
    NamedCut,
    bars_and_reactions,
    is_a_moment,
    named_cuts,
    named_effects,
)
from graphstat.structures.frame.model.loads import FrameCase

_EQUALLY_BAD = 1e-11  # of the scale of forces
_FEW_REACTIONS = 7
_BY_THEMSELVES: dict[Effect, str] = {"V": "shear", "N": "normal"}


@dataclass(frozen=True)
class FrameEnvelope:
    """The greatest and the least of every effect, under one moving load or combination.

    cuts: for each member, those at which it is taken.
    drawn, summed: under "max" and "min", a value for each effect, at its number in `rows`.
        A frame that is computed only has no drawn ones.
    factors: likewise, the factor that each case has in each value.
    """

    frame: Frame
    cuts: Sequence[Sequence[FrameCut]]
    rows: Mapping[FrameEffect, int]
    drawn: Mapping[str, Array] | None
    summed: Mapping[str, Array]
    factors: Mapping[str, Mapping[str, Array]]
    loads: float  # the size of all that acts

    @cached_property
    def are_moments(self) -> np.ndarray:
        return np.array([is_a_moment(self.frame, effect) for effect in self.rows])

    @cached_property
    def force_scale(self) -> float:
        return max(self.loads, self._greatest(~self.are_moments))

    @cached_property
    def moment_scale(self) -> float:
        return max(self.force_scale * max(self.frame.lengths), self._greatest(self.are_moments))

    def _greatest(self, chosen: np.ndarray) -> float:
        return max(float(np.abs(values[chosen]).max()) for values in self.summed.values())

    def scale(self, effect: FrameEffect) -> float:
        return self.moment_scale if is_a_moment(self.frame, effect) else self.force_scale

    def shown(self, key: str, effects: Sequence[FrameEffect]) -> Array:
        """As drawn, if they were, and cleared of rounding error."""
        values = (self.drawn or self.summed)[key]
        rows = [self.rows[effect] for effect in effects]
        return tidied(values[rows], np.array([self.scale(effect) for effect in effects]))

    def moment_at(self, key: str, cut: FrameCut) -> float:
        [moment] = self.shown(key, [CutEffect(cut, "M")])
        return float(moment)

    def worst_cut(self, key: str, cuts: Sequence[FrameCut]) -> FrameCut:
        """For M."""
        moments = self.summed[key][[self.rows[CutEffect(cut, "M")] for cut in cuts]]
        return cuts[highest(SIGNS[key] * moments, self.moment_scale)]

    @cached_property
    def worst_cuts(self) -> dict[str, FrameCut]:
        """Those of the greatest positive and the greatest negative moment in the frame, if it has them."""
        every_cut = [cut for own in self.cuts for cut in own]
        worst = {key: self.worst_cut(key, every_cut) for key in SIGNS}
        return {key: cut for key, cut in worst.items() if SIGNS[key] * self.moment_at(key, cut) > 0}

    @property
    def greatest_moment(self) -> float:
        """In size, whichever its sign."""
        sizes = [abs(self.moment_at(key, cut)) for key, cut in self.worst_cuts.items()]
        return max(sizes, default=0.0)


def envelope_of(
    frame: Frame,
    cases: Sequence[FrameCase],
    combination: Combination,
    routes: tuple[DrawnRoute | None, ComputedRoute],
    loads: float,
) -> FrameEnvelope:
    """A moving load by itself is a combination of one."""
    drawn, computed = routes
    noise = _EQUALLY_BAD * loads

    def moments(cuts: Sequence[FrameCut], sign: int) -> Array:
        effects = [CutEffect(cut, "M") for cut in cuts]
        return computed.worst(combination, effects, sign, noise=noise).values

    acting = [case for case in cases if case.name in combination.factors]
    moving = [load for name, load in computed.moving.items() if name in combination.factors]
    deck = computed.lines.deck if computed.lines else None
    cuts = envelope_cuts(frame, acting, moving, deck, moments, scale=loads * frame.size)
    along: list[FrameEffect] = [CutEffect(cut, each) for cut in chain(*cuts) for each in EFFECTS]
    effects = list(dict.fromkeys([*along, *(each.effect for each in named_effects(frame))]))
    sums = computed.both_sides(combination, effects, noise=noise)
    by_drawing = None
    if drawn:
        sides = drawn.both_sides(combination, effects, noise=noise)
        by_drawing = {key: side.values for key, side in sides.items()}
    return FrameEnvelope(
        frame=frame,
        cuts=cuts,
        rows={effect: row for row, effect in enumerate(effects)},
        drawn=by_drawing,
        summed={key: each.values for key, each in sums.items()},
        factors={key: each.factors for key, each in sums.items()},
        loads=loads,
    )


class EnvelopeReport:
    """Reports an envelope, and compares it if it was drawn.

    That of a combination has the factors too.
    """

    def __init__(self, ledger: Ledger, envelope: FrameEnvelope, route: ComputedRoute, *, with_factors: bool) -> None:
        self._ledger = ledger
        self._envelope = envelope
        self._frame = envelope.frame
        self._route = route
        self._with_factors = with_factors

    def write(self) -> None:
        others = bars_and_reactions(self._frame)
        few = len(self._frame.restraints) <= _FEW_REACTIONS
        for key in SIGNS:
            for effect, path, words in others:
                headline = few and key == "max" and path[-1] == "fy"
                self._compare((*path, key), key, effect, words, headline=headline)
            for cut in named_cuts(self._frame):
                self._at_a_cut(key, cut)
            for member in self._frame.bending_members:
                self._extreme_moment(key, member)
            self._whole_envelope(key)

    def _at_a_cut(self, key: str, named: NamedCut) -> None:
        cut, path, words = named
        moment = CutEffect(cut, "M")
        self._compare((*path, key, "M"), key, moment, f"M {words}", headline=path[0] == "stations")
        factors = self._factors(key, moment)
        forces = [CutEffect(cut, each) for each in _BY_THEMSELVES]
        beside = self._route.together(factors, moment, SIGNS[key], forces)
        for (effect, name), value in zip(_BY_THEMSELVES.items(), beside.tolist(), strict=True):
            self._ledger.put((*path, key, effect), tidy(value, self._envelope.force_scale))
            self._compare((*path, name, key), key, CutEffect(cut, effect), f"{effect} {words}")
        if self._with_factors:
            self._ledger.put((*path, key, "factors"), factors)

    def _extreme_moment(self, key: str, member: int) -> None:
        name = self._frame.members[member].name
        cut = self._envelope.worst_cut(key, self._envelope.cuts[member])
        path = ("members", name, "extremes", key)
        is_the_worst = self._envelope.worst_cuts.get(key) == cut
        self._compare((*path, "M"), key, CutEffect(cut, "M"), f"M in {name}", headline=is_the_worst)
        self._ledger.put((*path, "at"), cut.distance)
        if self._with_factors:
            self._ledger.put((*path, "factors"), self._factors(key, CutEffect(cut, "M")))

    def _whole_envelope(self, key: str) -> None:
        envelope = self._envelope
        if envelope.drawn is None:
            return
        for words, kind, scale, rows in (
            ("moments", MOMENT, envelope.moment_scale, envelope.are_moments),
            ("forces", FORCE, envelope.force_scale, ~envelope.are_moments),
        ):
            drawn, summed = envelope.drawn[key][rows], envelope.summed[key][rows]
            if tidied(drawn, scale).any() or tidied(summed, scale).any():
                self._ledger.compare_all((words, key), f"{EXTREME_WORDS[key]} {words}", kind, scale, drawn, summed)

    def _factors(self, key: str, effect: FrameEffect) -> dict[str, float]:
        row = self._envelope.rows[effect]
        return {name: float(factors[row]) for name, factors in self._envelope.factors[key].items()}

    def _compare(
        self,
        path: tuple[str, ...],
        key: str,
        effect: FrameEffect,
        words: str,
        *,
        headline: bool = False,
    ) -> None:
        envelope = self._envelope
        row = envelope.rows[effect]
        summed = float(envelope.summed[key][row])
        self._ledger.compare(
            path,
            f"{EXTREME_WORDS[key]} {words}",
            MOMENT if envelope.are_moments[row] else FORCE,
            envelope.scale(effect),
            drawn=(envelope.drawn or envelope.summed)[key][row],
            summed=summed,
            headline=headline,
            can_fail=envelope.drawn is not None and tidy(summed, envelope.scale(effect)) != 0,
        )
