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
    """One way in which a ring is in equilibrium.

    `forces` pass each joint from left to right: fx, fy, and the moment about the joint's middle.
    `extra` is the linear program's fourth unknown, a load factor or a margin.
    `releases` are the joints that stop the linear program from going further.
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
        """The force square to each joint; compression is positive."""
        result: Array = (self.forces[:, :2] * self.joints.forward).sum(axis=1)
        return result

    @cached_property
    def shear(self) -> Array:
        """The force along each joint; outward is positive."""
        result: Array = (self.forces[:, :2] * self.joints.outward).sum(axis=1)
        return result

    @property
    def moment(self) -> Array:
        """The anticlockwise moment about the middle of each joint."""
        return self.forces[:, 2]

    def eccentricity(self, joint: int) -> float:
        """How far outside its middle the thrust cuts a joint. It must not run along that joint."""
        return -float(self.moment[joint] / self.normal[joint])

    def pressure_point(self, joint: int) -> tuple[float, float]:
        x, y = (self.joints.middles[joint] + self.eccentricity(joint) * self.joints.outward[joint]).tolist()
        return x, y

    @cached_property
    def size(self) -> float:
        """The greatest force on any joint."""
        return float(np.hypot(*self.forces[:, :2].T).max())


def passed(loads: VoussoirLoads, count: int, about: Array) -> Array:
    """For each of `count` joints, the sum of the loads to its left: fx, fy and moment `about`."""
    fx, fy, couple = loads.forces.T
    moment = couple + cross(loads.points - about, loads.forces[:, :2])
    next_joints = loads.bearers + 1
    added = [np.bincount(next_joints, weights=part, minlength=count) for part in (fx, fy, moment)]
    return np.cumsum(np.column_stack(added), axis=0, dtype=float)


def through(joints: RingJoints, loads: VoussoirLoads, points: Sequence[tuple[int, float, float]]) -> RingState:
    """The state whose line of pressure passes through three `points`, each as (joint, x, y)."""
    origin = joints.middles.mean(axis=0)
    passing = passed(loads, len(joints), origin)
    chosen = np.array(points)
    at_joints = chosen[:, 0].astype(np.intp)
    x, y = (chosen[:, 1:] - origin).T
    # No moment about any of the points: three equations for the force at the left springing.
    arms = np.column_stack([y, -x, np.ones(3)])
    load_moments = (arms * passing[at_joints]).sum(axis=1)
    springing = np.linalg.solve(arms, -load_moments)
    forces = passing + springing
    forces[:, 2] -= cross(joints.middles - origin, forces[:, :2])
    return RingState(joints, forces, extra=0.0, releases=())
