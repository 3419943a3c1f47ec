"""What a line is constructed from: the hinges and sliding joints that the linear program names.

Where these leave the line some freedom, as when both springings slide, further points are taken
from the program's state.
"""

from dataclasses import replace

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.construction.joints import ChosenCondition
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import MODES, Release, reserves
from graphstat.structures.masonry.model.voussoirs import RingJoints
from graphstat.structures.masonry.numerics.states import RingState, passed

_INDEPENDENT = 1e-6  # the least that a condition must add to the others


def fixing_conditions(state: RingState, material: Material, live: VoussoirLoads | None = None) -> list[ChosenCondition]:
    """Three that fix the line or, with a `live` load, four that fix its factor too.

    There are fewer only if no more can be found.
    """
    choice = _IndependentConditions(state.joints, live)
    named = [_condition_at(release, state, material) for release in state.releases]
    choice.take(named, least=100 * _INDEPENDENT)
    if not choice.complete:
        # Hinges at three joints in a row of a fine ring are all but in line; a far point is better.
        spare = _spare_points(state)
        choice.take(spare, least=1000 * _INDEPENDENT)
        choice.take(named, least=_INDEPENDENT)
        choice.take(spare, least=_INDEPENDENT)
    return sorted(choice.chosen, key=lambda each: each.joint)


def widest_conditions(state: RingState, material: Material) -> list[ChosenCondition]:
    """Of the joints that a line touches, the two outermost and the one nearest the crown."""
    joints = state.joints
    against_turning = reserves(joints, material, state.normal, state.shear, state.moment)[:, :2]
    touching = np.abs(against_turning) < 1e-11 * state.size * joints.size
    pressed = state.normal > 1e-3 * state.size
    hinges = [Release(k, MODES[mode]) for k, mode in np.argwhere(touching & pressed[:, None]).tolist()]
    if len(hinges) > 3:
        first, *inner, last = hinges
        middle = min(inner, key=lambda each: abs(each.joint - joints.crown))
        state = replace(state, releases=(first, middle, last))
    return fixing_conditions(state, material)


class _IndependentConditions:
    """A growing choice of conditions, each of which says something that the others do not.

    A condition is a linear equation in the force and moment at A, and in the factor on any `live`
    load. They are chosen as in the Gram-Schmidt process, the most independent first.
    """

    def __init__(self, joints: RingJoints, live: VoussoirLoads | None) -> None:
        self.chosen: list[ChosenCondition] = []
        self._joints = joints
        self._origin = joints.middles.mean(axis=0)
        self._basis: list[Array] = []
        self._wanted = 3 if live is None else 4
        self._live: Array | None = None
        if live is not None:
            passing = passed(live, len(joints), self._origin) / [1.0, 1.0, joints.size]
            self._live = passing / np.abs(passing).max()

    @property
    def complete(self) -> bool:
        return len(self.chosen) == self._wanted

    def take(self, candidates: list[ChosenCondition], *, least: float) -> None:
        """Move conditions out of `candidates`, for as long as the best adds at least `least`."""
        while candidates and not self.complete:
            remainders = [self._remainder(each) for each in candidates]
            lengths = [float(np.sqrt(row @ row)) for row in remainders]
            best = int(np.argmax([round(length, 10) for length in lengths]))
            if lengths[best] < least:
                return
            self._basis.append(remainders[best] / lengths[best])
            self.chosen.append(candidates.pop(best))

    def _remainder(self, condition: ChosenCondition) -> Array:
        """What a condition's equation says that those already chosen do not."""
        row = self._equation(condition)
        for known in self._basis:
            row = row - (row @ known) * known
        return row

    def _equation(self, condition: ChosenCondition) -> Array:
        joints = self._joints
        k = condition.joint
        if condition.point is None:
            across_thrust = joints.outward[k] - condition.lean * joints.forward[k]
            row = np.append(across_thrust / np.hypot(*across_thrust), 0.0)
        else:
            x, y = (condition.point - self._origin) / joints.size
            row = np.array([y, -x, 1.0])
        if self._live is not None:
            row = np.append(row, row @ self._live[k])
        return row


def _condition_at(release: Release, state: RingState, material: Material) -> ChosenCondition:
    """The condition that a joint gives."""
    k = release.joint
    joints = state.joints
    if not release.hinged:
        return ChosenCondition(k, point=None, lean=-release.sign * (material.friction or 0.0))
    if material.crushing and state.normal[k] > 1e-9 * state.size:
        # With a finite strength, the thrust passes through the middle of the crushed block.
        return ChosenCondition(k, state.pressure_point(k))
    x, y = release.pivot(joints).tolist()
    return ChosenCondition(k, (x, y))


def _spare_points(state: RingState) -> list[ChosenCondition]:
    """On some of the state's own thrusts, the points nearest to the middles of their joints."""
    joints = state.joints
    spaced = np.unique(np.linspace(0, len(joints) - 1, 9).round().astype(int))
    points = []
    for k in spaced.tolist():
        fx, fy, moment = state.forces[k].tolist()
        x, y = joints.middles[k].tolist()
        square = fx * fx + fy * fy
        if square > (1e-6 * state.size) ** 2:
            points.append(ChosenCondition(k, (x + moment * fy / square, y - moment * fx / square)))
    return points
