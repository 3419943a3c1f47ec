"""Influence lines and envelopes by the stiffness method, with one solution for each place of a unit load."""

from collections.abc import Mapping, Sequence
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
    """A row for each place of the load."""

    places: Array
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
        return worst_placement(moving, *self.line(effect), sign)

    def under(self, placement: Placement) -> FrameNumbers:
        """The frame solved for a moving load where it stands, with no line and so no error of division."""
        frame, deck = self._frame, self.deck
        edges = [frame.joints[joint].x for joint in deck.joints]
        singles = []
        for x, force in placement.loads:
            member = deck.members[int(np.searchsorted(edges[1:-1], x))]
            singles.append((member, self._distance(member, x), force))
        lanes = []
        for member, left, right in zip(deck.members, edges, edges[1:], strict=False):
            for start, end in placement.stretches:
                if min(end, right) > max(start, left):
                    ends = sorted(self._distance(member, x) for x in (max(start, left), min(end, right)))
                    lane = placement.lane * abs(frame.direction(member)[0])
                    lanes.append(SpreadLoad(member, ends[0], ends[1], lane, lane))
        return self._solve(singles, lanes)

    def _distance(self, member: int, x: float) -> float:
        start, end = (self._frame.joints[joint].x for joint in self._frame.members[member].joints)
        return (x - start) / (end - start) * self._frame.lengths[member]

    def _solve(self, singles: Sequence[tuple[int, float, float]], lanes: Sequence[SpreadLoad] = ()) -> FrameNumbers:
        """`singles` are downward forces, as (member, distance, size)."""
        on_joints = []
        on_members = []
        for member, distance, size in singles:
            if 0 < distance < self._frame.lengths[member]:
                on_members.append(MemberLoad(member, distance, fy=-size))
            else:
                on_joints.append(JointLoad(self._frame.members[member].joints[distance > 0], fy=-size))
        case = FrameCase("moving", on_joints=(*on_joints,), on_members=(*on_members,), along_members=(*lanes,))
        return self._equations.solve(case)

    def _under(self, places: Sequence[DeckPlace]) -> _UnderUnitLoads:
        for place in places:
            if place not in self._solved:
                self._solved[place] = self._solve([(place.member, place.distance, 1.0)])
        solved = [self._solved[place] for place in places]
        ends = np.array([numbers.ends for numbers in solved])
        return _UnderUnitLoads(np.array(places), ends, np.array([numbers.restraint_forces for numbers in solved]))

    def _ordinates(self, effect: FrameEffect, under: _UnderUnitLoads) -> Array:
        """From whichever end of the member has no load between it and the cut."""
        if not isinstance(effect, CutEffect):
            return effect.share * under.restraints[:, effect.restraint]
        member, distance, _ = effect.cut
        column = EFFECTS.index(effect.effect)
        from_start, from_end = under.ends[:, member, START, column], under.ends[:, member, END, column]
        if effect.effect == "M":
            from_start = from_start + under.ends[:, member, START, 1] * distance
            from_end = from_end - under.ends[:, member, END, 1] * (self._frame.lengths[member] - distance)
        return np.where(is_before(effect, under.places[:, 1], under.places[:, 2]), from_end, from_start)


def computed_combination(
    combination: Combination, parts: Mapping[str, CaseOrdinates], sign: int, *, noise: float
) -> tuple[Array, dict[str, Array]]:
    """The worst sum for each effect, and the factor that each part has in it."""
    chosen = worst_factors(combination, parts, sign, noise=noise)
    terms = [factor * (parts[name].M + shift * parts[name].N) for name, (factor, shift) in chosen.items()]
    return np.sum(terms, axis=0), {name: each.factor for name, each in chosen.items()}
