"""Searches that solve many linear programs.

They find the least thickness and friction, the most central line, and the area of stability.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import MasonryArch, Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.masonry.numerics.weights import DeadLoads

_AIM = 5e-13  # the margin at which a search ends: just on the side that stands
_MOST_CORNERS = 20  # of an area of stability
_CLOSE = 2e-3  # how near its sides must come to the true ones, as a part of its size
_THRUST_AND_MOMENT = slice(0, 3, 2)  # of fx, fy and moment

MarginAt = Callable[[float], RingState]  # the state of greatest margin, at some factor


@dataclass(frozen=True)
class FactoredState:
    """The state of a ring at some `factor`: a multiple of its thickness, or a friction."""

    factor: float
    state: RingState

    @property
    def stands(self) -> bool:
        """Whether the margin, in a state that was solved for that, is not negative."""
        return self.state.extra >= 0


def _between(margin: MarginAt, falls: FactoredState, stands: FactoredState) -> FactoredState:
    """The factor at which a ring only just stands: false position, after Anderson and Björck."""
    below = falls.state.extra - _AIM
    above = stands.state.extra - _AIM
    last_stood = None
    for count in range(120):
        a, b = falls.factor, stands.factor
        if stands.state.extra <= 2 * _AIM or b - a <= 1e-14 * b:
            break
        # Every eighth step halves the interval, in case false position is creeping.
        share = 0.5 if count % 8 == 7 else below / (below - above)
        factor = a + share * (b - a)
        trial = FactoredState(factor, margin(factor))
        value = trial.state.extra - _AIM
        if trial.stands:
            if last_stood is True:
                below *= _damping(value, above)
            stands = trial
            above = value
        else:
            if last_stood is False:
                above *= _damping(value, below)
            falls = trial
            below = value
        last_stood = bool(trial.stands)
    return stands


def _damping(new: float, old: float) -> float:
    """The factor on the value at one end, when the other end has moved twice running."""
    ratio = 1 - new / old
    return ratio if ratio > 0 else 0.5


def _walk(margin: MarginAt, start: FactoredState, end: float, step: float) -> FactoredState | None:
    """Go by a ratio `step` towards `end` until the verdict changes, and then close in."""
    here = start
    while (end - here.factor) * (step - 1) > 0:
        factor = min(here.factor * step, end) if step > 1 else max(here.factor * step, end)
        there = FactoredState(factor, margin(factor))
        if there.stands != here.stands:
            lower, higher = sorted((here, there), key=lambda each: each.factor)
            return _between(margin, falls=lower, stands=higher)
        here = there
    return None


def _most_thrust(program: LinearProgram, stands: bool) -> float:
    """The bound on the thrust during a search.

    Widen a ring that falls, and a straight line may fit before any other does. The thrust of that
    line has no bound, so the margin would leap, and the search could not close in.
    """
    return math.inf if stands else program.endless_thrust


def is_straight(program: LinearProgram, found: FactoredState) -> bool:
    """Whether a search from a ring that falls ended only at a line with no bound to its thrust."""
    return abs(found.state.thrust) >= program.endless_thrust * (1 - 1e-6)


def thinnest_tried(arch: MasonryArch) -> float:
    """The least multiple of its thickness at which a ring is tried."""
    return max(1e-3, 1e-6 * arch.joints.size / arch.shape.thickness)


def thickest_tried(arch: MasonryArch) -> float:
    """The greatest multiple of its thickness at which a ring is tried."""
    return min(0.98 * arch.shape.thickest, arch.joints.size) / arch.shape.thickness


def least_thickness(
    arch: MasonryArch,
    dead: DeadLoads,
    program: LinearProgram,
    built: RingState,
) -> FactoredState | None:
    """The multiple of its thickness with which a ring only just stands.

    `program` and `built` are the linear program and the state of greatest margin of the ring as
    built. None if a ring that stands does so however thin, or one that falls however thick.
    """

    start = FactoredState(1.0, built)
    most_thrust = _most_thrust(program, start.stands)

    def margin(factor: float) -> RingState:
        ring = arch.shape.ring(factor)
        return LinearProgram(ring.joints, arch.material, dead.on(ring), like=program).margin(most_thrust)

    if start.stands:
        return _walk(margin, start, end=thinnest_tried(arch), step=0.4)
    return _walk(margin, start, end=thickest_tried(arch), step=1.3)


def central_line(
    program: LinearProgram,
    material: Material,
    dead: VoussoirLoads,
    built: RingState,
) -> FactoredState | None:
    """The line of least thrust within the middle third, or else the most central line.

    Its factor is the part of the joints that it takes up. Where the ring falls, that is more than
    the whole, and friction and strength are given up if they must be.
    """
    stands = built.extra >= 0
    found = _central_line(program, material, dead, stands=stands)
    ideal = replace(material, friction=None, strength=None)
    if found is None and ideal != material:
        return _central_line(program, ideal, dead, stands=stands)
    return found


def _central_line(
    program: LinearProgram,
    material: Material,
    dead: VoussoirLoads,
    *,
    stands: bool,
) -> FactoredState | None:
    """As `central_line`, for one material."""
    most_thrust = _most_thrust(program, stands)

    def within(share: float) -> LinearProgram:
        return LinearProgram(program.joints.narrowed(share), material, dead, like=program)

    middle_third = within(1 / 3)
    start = FactoredState(1 / 3, middle_third.margin(most_thrust))
    if start.state.extra > 0:
        least_thrust = middle_third.thrust(-1)
        if isinstance(least_thrust, RingState):
            return FactoredState(1 / 3, least_thrust)
    widest = 1.0 if stands else 1e5
    found = _walk(lambda share: within(share).margin(most_thrust), start, end=widest, step=3.0)
    if found and not stands and is_straight(program, found):
        return None
    return found


def least_friction(
    program: LinearProgram,
    material: Material,
    dead: VoussoirLoads,
    built: RingState,
) -> FactoredState | None:
    """For a ring that falls, the friction with which it would stand, if there is one."""
    if material.friction is None:
        return None

    def margin(friction: float) -> RingState:
        rougher = replace(material, friction=friction)
        return LinearProgram(program.joints, rougher, dead, like=program).margin(program.endless_thrust)

    found = _walk(margin, FactoredState(material.friction, built), end=10.0, step=2.0)
    return None if found and is_straight(program, found) else found


@dataclass(frozen=True)
class StabilitySide:
    """A side of the area of stability, from its first `corner`.

    If it is straight, `releases` are the joints that give along it.
    """

    corner: RingState
    releases: tuple[Release, ...] | None = None


class _Bulge(NamedTuple):
    """The `state` that lies furthest outside a chord of the area of stability, and how far."""

    gap: float
    state: RingState


def area_of_stability(program: LinearProgram, joint: int, most: float) -> list[StabilitySide]:
    """The polygon of the thrusts, up to `most`, and the moments that a joint can pass.

    Begin with its four extremes, and keep breaking the side that the area bulges furthest beyond.
    """
    aims = (1, 0), (0, 1), (-1, 0), (0, -1)
    found = [program.at_joint(joint, thrust, moment, most) for thrust, moment in aims]
    extremes = [each for each in found if isinstance(each, RingState)]
    if len(extremes) < len(found):
        return []
    extent = np.ptp([each.forces[joint, _THRUST_AND_MOMENT] for each in extremes], axis=0)
    negligible = 1e-7 * extremes[0].size * np.array([1.0, program.joints.size])
    if (extent <= negligible).any():
        return []

    def chord(start: RingState, end: RingState) -> Array:
        """From one state to another, in parts of the area's extent."""
        first = start.forces[joint, _THRUST_AND_MOMENT] / extent
        result: Array = end.forces[joint, _THRUST_AND_MOMENT] / extent - first
        return result

    def bulge(start: RingState, end: RingState) -> _Bulge:
        along = chord(start, end)
        normal = np.array([along[1], -along[0]]) / np.hypot(*along)
        thrust, moment = (normal / extent).tolist()
        state = program.at_joint(joint, thrust, moment, most)
        if not isinstance(state, RingState):
            return _Bulge(0.0, start)
        return _Bulge(float(normal @ chord(start, state)), state)

    corners = [each for k, each in enumerate(extremes) if np.hypot(*chord(extremes[k - 1], each)) > 1e-7]
    bulges = [bulge(start, end) for start, end in pairwise(corners + corners[:1])]
    while len(corners) < _MOST_CORNERS:
        side = max(range(len(corners)), key=lambda k: round(bulges[k].gap, 9))
        gap, new_corner = bulges[side]
        if gap <= _CLOSE:
            break
        start, end = corners[side], corners[(side + 1) % len(corners)]
        bulges[side : side + 1] = [bulge(start, new_corner), bulge(new_corner, end)]
        corners.insert(side + 1, new_corner)
    return [
        StabilitySide(corner, state.releases if gap < 1e-7 else None)
        for corner, (gap, state) in zip(corners, bulges, strict=True)
    ]
