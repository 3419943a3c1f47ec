"""Influence lines and envelopes by the stiffness method, with one solution for each place of a unit load."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.combinations import CaseOrdinates, Combination
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.numerics.combinations import worst_factors
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.frame.model import END, START, FrameCut
from graphstat.structures.frame.model.deck import DeckPlace, FrameDeck, is_before
from graphstat.structures.frame.model.effects import EFFECTS, CutEffect, FrameEffect
from graphstat.structures.frame.model.loads import FrameCase, JointLoad, MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics import FrameEquations, FrameNumbers


class _UnderUnitLoads(NamedTuple):
    """The frame's forces under a unit load. Each has a row for every place of the load."""

    members: Array
    distances: Array
    ends: Array
    restraints: Array


def computed_effects(numbers: FrameNumbers, effects: Sequence[FrameEffect]) -> Array:
    at_cuts: dict[FrameCut, list[float]] = {}
    values = []
    for effect in effects:
        if not isinstance(effect, CutEffect):
            values.append(effect.share * numbers.restraint_forces[effect.restraint])
            continue
        member, distance, beyond = cut = effect.cut
        if cut not in at_cuts:
            [at_cuts[cut]] = numbers.effects(member, [distance], [beyond]).tolist()
        values.append(at_cuts[cut][EFFECTS.index(effect.effect)])
    return np.array(values)


class ComputedLines:
    """The influence line of any effect, with the frame solved afresh for each vertex."""

    def __init__(self, equations: FrameEquations, deck: FrameDeck) -> None:
        self._equations = equations
        self._frame = deck.frame
        self.deck = deck
        self._solved: dict[DeckPlace, FrameNumbers] = {}
        self._usual = self._under(deck.places)

    def line(self, effect: FrameEffect) -> tuple[Array, Array]:
        kept, added = self.deck.vertices(effect)
        x, y = self.deck.x[kept], self._ordinates(effect, self._usual)[kept]
        if added:
            x = np.append(x, [place.x for place in added])
            y = np.append(y, self._ordinates(effect, self._under(added)))
        order = np.argsort(x)
        return x[order], y[order]

    def worst(self, effect: FrameEffect, moving: Moving, sign: int) -> Placement:
        x, y = self.deck.for_load(moving, effect, *self.line(effect))
        return worst_placement(moving, x, y, sign)

    def under(self, placement: Placement) -> FrameNumbers:
        """The frame solved for a moving load where it stands.

        No line, and no chord, comes into it.
        """
        forces = [(self.deck.under(x), size) for x, size in placement.loads]
        return self._solve(forces, self._lane_loads(placement))

    def _lane_loads(self, placement: Placement) -> list[SpreadLoad]:
        deck = self.deck
        loads = []
        for member, (left, right) in zip(deck.members, pairwise(deck.edges), strict=True):
            dx, _ = self._frame.direction(member)
            per_length = placement.lane * abs(dx)
            for start, end in placement.stretches:
                first, last = max(start, left), min(end, right)
                if first < last:
                    near, far = sorted(deck.distance_to(x, member) for x in (first, last))
                    loads.append(SpreadLoad(member, near, far, first=per_length, last=per_length))
        return loads

    def _solve(self, downward: Sequence[tuple[DeckPlace, float]], lanes: Sequence[SpreadLoad] = ()) -> FrameNumbers:
        on_joints = []
        on_members = []
        for place, size in downward:
            member = self._frame.members[place.member]
            if place.distance <= 0:
                on_joints.append(JointLoad(member.start, fy=-size))
            elif place.distance >= self._frame.lengths[place.member]:
                on_joints.append(JointLoad(member.end, fy=-size))
            else:
                on_members.append(MemberLoad(place.member, place.distance, fy=-size))
        case = FrameCase(
            "moving",
            on_joints=tuple(on_joints),
            on_members=tuple(on_members),
            along_members=tuple(lanes),
        )
        return self._equations.solve(case)

    def _under(self, places: Sequence[DeckPlace]) -> _UnderUnitLoads:
        for place in places:
            if place not in self._solved:
                self._solved[place] = self._solve([(place, 1.0)])
        solved = [self._solved[place] for place in places]
        return _UnderUnitLoads(
            members=np.array([place.member for place in places]),
            distances=np.array([place.distance for place in places]),
            ends=np.array([numbers.ends for numbers in solved]),
            restraints=np.array([numbers.restraint_forces for numbers in solved]),
        )

    def _ordinates(self, effect: FrameEffect, under: _UnderUnitLoads) -> Array:
        """From whichever end of the member has no load between it and the cut."""
        if not isinstance(effect, CutEffect):
            return effect.share * under.restraints[:, effect.restraint]
        member, distance, _ = effect.cut
        at_start: dict[str, Array] = dict(zip(EFFECTS, under.ends[:, member, START].T, strict=True))
        at_end: dict[str, Array] = dict(zip(EFFECTS, under.ends[:, member, END].T, strict=True))
        from_start, from_end = at_start[effect.effect], at_end[effect.effect]
        if effect.effect == "M":
            from_start = from_start + at_start["V"] * distance
            from_end = from_end - at_end["V"] * (self._frame.lengths[member] - distance)
        load_is_before = is_before(effect, under.members, under.distances)
        return np.where(load_is_before, from_end, from_start)


def computed_combination(
    combination: Combination, parts: Mapping[str, CaseOrdinates], sign: int, *, noise: float
) -> tuple[Array, dict[str, Array]]:
    """The worst sum for each effect, and the factor that each part has in it."""
    chosen = worst_factors(combination, parts, sign, noise=noise)
    terms = []
    for name, (factor, shift) in chosen.items():
        terms.append(factor * (parts[name].M + shift * parts[name].N))
    return np.sum(terms, axis=0), {name: each.factor for name, each in chosen.items()}
