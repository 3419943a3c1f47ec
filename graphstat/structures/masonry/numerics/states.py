"""A ring in equilibrium: the force that each of its joints passes."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.model.voussoirs import RingJoints, cross


@dataclass(frozen=True, eq=False)
class RingState:
    """An equilibrium: `forces` (fx, fy, moment about the joint's middle) pass each joint from left to right.

    `extra` is the fourth unknown, and `releases` are the joints that stop the programme going further.
    """

    joints: RingJoints
    forces: Array
    extra: float
    releases: tuple[Release, ...]

    @property
    def thrust(self) -> float:
        return float(self.forces[0, 0])

    @cached_property
    def normal(self) -> Array:
        """Compression is positive."""
        result: Array = (self.forces[:, :2] * self.joints.forward).sum(axis=1)
        return result

    @cached_property
    def shear(self) -> Array:
        result: Array = (self.forces[:, :2] * self.joints.outward).sum(axis=1)
        return result

    @cached_property
    def size(self) -> float:
        return float(np.hypot(*self.forces[:, :2].T).max())


def passed(loads: VoussoirLoads, count: int, about: Array) -> Array:
    """For each joint, the sum of the loads to its left: fx, fy and the moment about one point."""
    fx, fy, couple = loads.forces.T
    columns = fx, fy, couple + cross(loads.points - about, loads.forces[:, :2])
    return np.cumsum(
        np.column_stack([np.bincount(loads.bearers + 1, each, count) for each in columns]), axis=0, dtype=float
    )


def through(joints: RingJoints, loads: VoussoirLoads, points: Sequence[tuple[int, float, float]]) -> RingState:
    """The state whose thrust on each of three joints has no moment about a point."""
    origin = joints.middles.mean(axis=0)
    passing, rows = passed(loads, len(joints), origin), np.array(points)
    x, y = (rows[:, 1:] - origin).T
    twists = np.column_stack([y, -x, np.ones(3)])
    forces = passing + np.linalg.solve(twists, -(twists * passing[rows[:, 0].astype(np.intp)]).sum(axis=1))
    forces[:, 2] -= cross(joints.middles - origin, forces[:, :2])
    return RingState(joints, forces, 0.0, ())
