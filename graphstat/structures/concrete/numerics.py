"""The numerical route: the cracked section by its second moment, and the stirrups by formula."""

import math
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.numerics.roots import root_between
from graphstat.structures.concrete.model import XY, Face, Member, TensionSteel


@dataclass(frozen=True)
class SummedSection:
    """A cracked section, with the steel at the effective depth `d`. `inertia` is that of the transformed section."""

    member: Member
    steel: TensionSteel
    d: float
    neutral: float
    inertia: float

    def concrete_stress(self, moment: float) -> float:
        return moment * self.neutral / self.inertia

    def steel_stress(self, moment: float) -> float:
        return self.member.ratio * moment * (self.d - self.neutral) / self.inertia

    @property
    def lever_arm(self) -> float:
        return 1 / (self.steel.area * self.steel_stress(1.0))

    @property
    def design_arm(self) -> float:
        """The lever arm for the steel needed, the shear and the bond."""
        j = self.member.lever_arm
        return self.lever_arm if j is None else j * self.d

    @property
    def resisting(self) -> float:
        allowable = self.member.allowable
        return min(
            allowable.concrete / self.concrete_stress(1.0),
            allowable.steel / self.steel_stress(1.0),
            allowable.steel * self.steel.area * self.design_arm,
        )


def _compressed(member: Member, face: Face, neutral: float, power: int) -> float:
    """The first or the second moment, about the neutral axis, of the concrete above it."""
    flange = member.compressed_flange(face)
    if flange is None:
        return member.width * neutral ** (power + 1) / (power + 1)
    under_flange = max(neutral - flange.depth, 0.0)
    lacking = (flange.width - member.width) * under_flange ** (power + 1)
    return (flange.width * neutral ** (power + 1) - lacking) / (power + 1)


def cracked_section(member: Member, steel: TensionSteel, depth: float) -> SummedSection:
    d = depth - steel.inset
    as_concrete = member.ratio * steel.area

    def unbalanced(neutral: float) -> float:
        return _compressed(member, steel.face, neutral, power=1) - as_concrete * (d - neutral)

    neutral = root_between(unbalanced, (0.0, unbalanced(0.0)), (d, unbalanced(d)), precision=1e-15 * d)
    inertia = _compressed(member, steel.face, neutral, power=2) + as_concrete * (d - neutral) ** 2
    return SummedSection(member, steel, d, neutral, inertia)


def most_with_any_steel(member: Member, face: Face, d: float) -> float:
    """The moment that the concrete could resist with no end of steel, which would bring the neutral axis down to it."""
    return member.allowable.concrete * _compressed(member, face, d, power=2) / d


class SummedBalance(NamedTuple):
    """A rectangle whose concrete and steel reach their allowable stresses together: M = K b d² and As = p b d."""

    k: float
    j: float
    K: float
    p: float

    def depth_needed(self, moment: float, width: float) -> float:
        return math.sqrt(moment / (self.K * width))


def balanced(member: Member) -> SummedBalance:
    stresses = member.allowable.steel / member.allowable.concrete
    p = member.ratio / (2 * stresses * (member.ratio + stresses))
    pn = p * member.ratio
    k = math.sqrt(2 * pn + pn * pn) - pn
    j = 1 - k / 3
    return SummedBalance(k, j, K=p * member.allowable.steel * j, p=p)


def balanced_depth(member: Member, face: Face, moment: float) -> float:
    """The effective depth at which a section, with or without a flange, resists a moment in balance."""
    rectangle = balanced(member)

    def surplus(d: float) -> float:
        neutral = rectangle.k * d
        compression = _compressed(member, face, neutral, power=1)
        about_steel = _compressed(member, face, neutral, power=2) + compression * (d - neutral)
        return member.allowable.concrete * about_steel / neutral - moment

    deepest = 1.01 * rectangle.depth_needed(moment, member.width)
    return root_between(surplus, (0.0, -moment), (deepest, surplus(deepest)), precision=1e-15 * deepest)


class SummedSteps:
    """What curtailing asks of a route, by numbers."""

    def __init__(self, member: Member) -> None:
        self.section = cache(lambda steel, depth: cracked_section(member, steel, depth))

    def resisting(self, steel: TensionSteel, depth: float) -> float:
        return self.section(steel, depth).resisting

    def crossing(self, envelope: tuple[XY, XY], step: tuple[XY, XY]) -> float:
        (start, moment_at_start), (end, moment_at_end) = envelope
        (_, step_at_start), (_, step_at_end) = step
        over_at_start = moment_at_start - step_at_start
        over_at_end = moment_at_end - step_at_end
        return start + (end - start) * over_at_start / (over_at_start - over_at_end)


@dataclass(frozen=True)
class SummedZone:
    """The shear that stirrups take: `excess` at one end, falling straight to `last` at a `length` from it."""

    excess: float
    last: float
    length: float

    @property
    def area(self) -> float:
        return (self.excess + self.last) * self.length / 2

    def centroids(self, count: int) -> Array:
        """How far from the taller end each of so many equal areas has its centroid."""
        fall = (self.excess - self.last) / self.length
        areas = np.linspace(0, self.area, count + 1)
        heights = np.sqrt(np.maximum(self.excess**2 - 2 * fall * areas, 0.0))
        heights[-1] = self.last
        cuts = 2 * areas / (self.excess + heights)
        moments = self.excess * cuts**2 / 2 - fall * cuts**3 / 3
        centroids: Array = np.diff(moments) * count / self.area
        return centroids


def shear_zone(distances: Array, excess: Array, farthest_apex: float) -> SummedZone:
    """The least trapezoid over the `excess` shear, at `distances` from a support; a rectangle, if it is nearly one."""
    greatest = float(excess.max())
    last = int(np.flatnonzero(excess >= 1e-9 * greatest)[-1])
    length = float(distances[last])
    if last + 1 < len(excess):
        length += (distances[last + 1] - length) * excess[last] / (excess[last] - excess[last + 1])
    within = (distances > 0) & (excess > 1e-9 * greatest)
    fall = float(((greatest - excess[within]) / distances[within]).min(initial=greatest / length))
    if fall * farthest_apex < greatest:
        fall = 0.0
    return SummedZone(greatest, last=greatest - fall * length, length=length)
