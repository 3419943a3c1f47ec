"""The extremes of any effects under a case, a moving load or a combination, by each route."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from graphstat.analysis.traffic import SIGNS
from graphstat.constructions.combinations import factors_by_sign
from graphstat.model.combinations import CaseOrdinates, Combination
from graphstat.model.problem import Problem
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Placement
from graphstat.structures.frame.construction.influence import DrawnLines
from graphstat.structures.frame.construction.sections import MeasuredState
from graphstat.structures.frame.model import START
from graphstat.structures.frame.model.effects import CutEffect, FrameEffect
from graphstat.structures.frame.numerics import FrameNumbers
from graphstat.structures.frame.numerics.traffic import ComputedLines, computed_combination, computed_effects


class WorstSum(NamedTuple):
    """For each effect, its value, and the factor that each case or moving load has in it."""

    values: Array
    factors: Mapping[str, Array]


class EnvelopeRoute(ABC):
    """The bookkeeping of an envelope. Each route has its own ordinates, placements and factors."""

    def __init__(self, problem: Problem, lines: DrawnLines | ComputedLines | None) -> None:
        self.lines = lines
        self.moving = {load.name: load for load in problem.moving}
        self._placed: dict[tuple[str, FrameEffect, int], Placement] = {}

    @abstractmethod
    def of_case(self, name: str, effects: Sequence[FrameEffect]) -> Array: ...

    @abstractmethod
    def _add(
        self, combination: Combination, parts: Mapping[str, CaseOrdinates], sign: int, noise: float
    ) -> WorstSum: ...

    def worst(self, combination: Combination, effects: Sequence[FrameEffect], sign: int, *, noise: float) -> WorstSum:
        """The greatest of each effect or, with `sign` = -1, the least.

        Values within `noise` are equally bad.
        """
        parts = {}
        for name in combination.factors:
            if name in self.moving:
                values = np.array([self.placement(name, effect, sign).value for effect in effects])
            else:
                values = self.of_case(name, effects)
            is_eccentric = name in combination.eccentricity
            normal = self._shifted(name, effects) if is_eccentric else np.zeros(len(effects))
            # The searches for the worst factors judge by M, so every effect stands in its place.
            parts[name] = CaseOrdinates(N=normal, M=values)
        return self._add(combination, parts, sign, noise)

    def both_sides(
        self, combination: Combination, effects: Sequence[FrameEffect], *, noise: float
    ) -> dict[str, WorstSum]:
        return {key: self.worst(combination, effects, sign, noise=noise) for key, sign in SIGNS.items()}

    def placement(self, name: str, effect: FrameEffect, sign: int) -> Placement:
        assert self.lines is not None
        deck = self.lines.deck
        if isinstance(effect, CutEffect) and effect.cut.member not in deck.members and effect.effect != "M":
            # Off the deck, N and V are the same all along a member.
            effect = effect._replace(cut=deck.frame.end_cut(effect.cut.member, START))
        if (name, effect, sign) not in self._placed:
            self._placed[name, effect, sign] = self.lines.worst(effect, self.moving[name], sign)
        return self._placed[name, effect, sign]

    def _shifted(self, name: str, effects: Sequence[FrameEffect]) -> Array:
        """The normal force that goes with each moment in a member.

        An eccentricity changes nothing else.
        """
        is_moment = np.array([isinstance(each, CutEffect) and each.effect == "M" for each in effects])
        normals = [CutEffect(each.cut, "N") if isinstance(each, CutEffect) else each for each in effects]
        return np.where(is_moment, self.of_case(name, normals), 0.0)


class DrawnRoute(EnvelopeRoute):
    """Envelopes from what is measured on the drawn states and lines."""

    def __init__(self, problem: Problem, states: Mapping[str, MeasuredState], lines: DrawnLines | None) -> None:
        super().__init__(problem, lines)
        self._states = states

    def of_case(self, name: str, effects: Sequence[FrameEffect]) -> Array:
        return np.array([self._states[name].measure(effect).value for effect in effects])

    def _add(self, combination: Combination, parts: Mapping[str, CaseOrdinates], sign: int, noise: float) -> WorstSum:
        chosen = factors_by_sign(combination, parts, sign, noise=noise)
        terms = []
        for name, each in chosen.items():
            ordinates = parts[name].M + each.shift * parts[name].N
            terms.append(ordinates * each.factor)
        return WorstSum(np.sum(terms, axis=0), {name: each.factor for name, each in chosen.items()})


class ComputedRoute(EnvelopeRoute):
    """Envelopes from the stiffness method."""

    def __init__(self, problem: Problem, numbers: Mapping[str, FrameNumbers], lines: ComputedLines | None) -> None:
        super().__init__(problem, lines)
        self._numbers = numbers
        self._lines = lines
        self._under: dict[Placement, FrameNumbers] = {}

    def of_case(self, name: str, effects: Sequence[FrameEffect]) -> Array:
        return computed_effects(self._numbers[name], effects)

    def _add(self, combination: Combination, parts: Mapping[str, CaseOrdinates], sign: int, noise: float) -> WorstSum:
        return WorstSum(*computed_combination(combination, parts, sign, noise=noise))

    def together(
        self,
        factors: Mapping[str, float],
        ruling: FrameEffect,
        sign: int,
        effects: Sequence[FrameEffect],
    ) -> Array:
        """Some effects, while the loads stand at their worst for the `ruling` one.

        No influence line gives these.
        """
        total = np.zeros(len(effects))
        for name, factor in factors.items():
            if name in self.moving and factor:
                numbers = self._solved(self.placement(name, ruling, sign))
                total += factor * computed_effects(numbers, effects)
            elif factor:
                total += factor * self.of_case(name, effects)
        return total

    def _solved(self, placement: Placement) -> FrameNumbers:
        assert self._lines is not None
        if placement not in self._under:
            self._under[placement] = self._lines.under(placement)
        return self._under[placement]
