"""What takes more than one linear programme: the least thickness, the most central line, the area of stability."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import MasonryArch, Material
from graphstat.structures.masonry.model.loads import DeadLoads, VoussoirLoads
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.numerics.limits import LinearProgram
from graphstat.structures.masonry.numerics.states import RingState

_AIM = 5e-13  # the margin at which a search ends: just on the side that stands
_MOST_CORNERS, _CLOSE = 20, 2e-3  # of an area of stability, and how near its sides come, as a part of its size


@dataclass(frozen=True)
class FactoredState:
    """The `factor` on a thickness, or the friction, with which a ring only just stands."""

    factor: float
    state: RingState


def _between(margin: Callable[[float], RingState], falls: FactoredState, stands: FactoredState) -> FactoredState:
    """False position, in the form of Anderson and Björck."""
    ends, values, last = [falls, stands], [falls.state.extra - _AIM, stands.state.extra - _AIM], -1
    for count in range(120):
        a, b = ends[0].factor, ends[1].factor
        if ends[1].state.extra <= 2 * _AIM or b - a <= 1e-14 * b:
            break
        share = 0.5 if count % 8 == 7 else values[0] / (values[0] - values[1])
        trial = FactoredState(factor := a + share * (b - a), margin(factor))
        side, value = int(trial.state.extra >= 0), trial.state.extra - _AIM
        if side == last:
            values[1 - side] *= ratio if (ratio := 1 - value / values[side]) > 0 else 0.5
        ends[side], values[side], last = trial, value, side
    return ends[1]


def _walk(margin: Callable[[float], RingState], start: FactoredState, end: float, step: float) -> FactoredState | None:
    """Go by a ratio `step` towards `end` until the verdict changes, and then close in."""
    here = start
    while (end - here.factor) * (step - 1) > 0:
        factor = min(here.factor * step, end) if step > 1 else max(here.factor * step, end)
        there = FactoredState(factor, margin(factor))
        if (there.state.extra >= 0) != (here.state.extra >= 0):
            return _between(margin, *sorted((here, there), key=lambda each: each.factor))
        here = there
    return None


def thinnest_tried(arch: MasonryArch) -> float:
    return max(1e-3, 1e-6 * arch.joints.size / arch.shape.thickness)


def thickest_tried(arch: MasonryArch) -> float:
    return min(0.98 * arch.shape.thickest, arch.joints.size) / arch.shape.thickness


def least_thickness(
    arch: MasonryArch, dead: DeadLoads, programme: LinearProgram, built: RingState
) -> FactoredState | None:
    """None if a ring that stands does so however thin, or one that falls however thick."""

    def margin(factor: float) -> RingState:
        ring = arch.shape.ring(factor)
        return LinearProgram(ring.joints, arch.material, dead.on(ring), programme).margin()

    if built.extra >= 0:
        return _walk(margin, FactoredState(1.0, built), thinnest_tried(arch), 0.4)
    return _walk(margin, FactoredState(1.0, built), thickest_tried(arch), 1.3)


def central_line(
    programme: LinearProgram, material: Material, dead: VoussoirLoads, built: RingState
) -> FactoredState | None:
    """The least thrust within the middle third; failing that, the line that takes up the least part of the joints.

    Where the ring falls, that part is more than the whole, and friction and strength are given up if they must be.
    """
    for each in dict.fromkeys([material, replace(material, friction=None, strength=None)]):

        def within(share: float, each: Material = each) -> LinearProgram:
            return LinearProgram(programme.joints.narrowed(share), each, dead, programme)

        third = within(1 / 3)
        start = FactoredState(1 / 3, third.margin())
        if start.state.extra > 0 and isinstance(state := third.thrust(-1), RingState):
            return FactoredState(1 / 3, state)
        if found := _walk(lambda share: within(share).margin(), start, 1.0 if built.extra >= 0 else 1e5, 3.0):
            return found
    return None


def least_friction(
    programme: LinearProgram, material: Material, dead: VoussoirLoads, built: RingState
) -> FactoredState | None:
    """For a ring that falls, the friction with which it would stand, if there is one."""

    def margin(friction: float) -> RingState:
        return LinearProgram(programme.joints, replace(material, friction=friction), dead, programme).margin()

    return None if material.friction is None else _walk(margin, FactoredState(material.friction, built), 10.0, 2.0)


@dataclass(frozen=True)
class StabilitySide:
    """A corner of the area of stability, and the joints that give along the side that follows it, if it is straight."""

    corner: RingState
    releases: tuple[Release, ...] | None = None


def area_of_stability(programme: LinearProgram, joint: int, most: float) -> list[StabilitySide]:
    """The corners, in order, of the polygon of thrusts and moments that a joint can pass; the chief ones, if many."""
    found = [programme.at_joint(joint, *aim, most) for aim in ((1, 0), (0, 1), (-1, 0), (0, -1))]
    corners = [each for each in found if isinstance(each, RingState)]
    if len(corners) < len(found):
        return []
    extent = np.ptp([each.forces[joint, ::2] for each in corners], axis=0)
    if (extent <= 1e-7 * corners[0].size * np.array([1.0, programme.joints.size])).any():
        return []

    def place(state: RingState) -> Array:
        result: Array = state.forces[joint, ::2] / extent
        return result

    def beyond(start: RingState, end: RingState) -> tuple[float, RingState]:
        """The state furthest outside the chord from one corner to the next."""
        along = place(end) - place(start)
        normal = np.array([along[1], -along[0]]) / np.hypot(*along)
        thrust, moment = (normal / extent).tolist()
        state = programme.at_joint(joint, thrust, moment, most)
        return (float(normal @ (place(state) - place(start))), state) if isinstance(state, RingState) else (0.0, start)

    corners = [a for k, a in enumerate(corners) if np.hypot(*(place(a) - place(corners[k - 1]))) > 1e-7]
    bulges = [beyond(a, corners[(k + 1) % len(corners)]) for k, a in enumerate(corners)]
    while len(corners) < _MOST_CORNERS:
        k = max(range(len(corners)), key=lambda k: round(bulges[k][0], 9))
        gap, state = bulges[k]
        if gap <= _CLOSE:
            break
        bulges[k : k + 1] = beyond(corners[k], state), beyond(state, corners[(k + 1) % len(corners)])
        corners.insert(k + 1, state)
    return [
        StabilitySide(a, state.releases if gap < 1e-7 else None)
        for a, (gap, state) in zip(corners, bulges, strict=True)
    ]
