"""The ways in which a joint gives: it turns about one face, or it slides."""

import math
from dataclasses import dataclass
from typing import Literal

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.voussoirs import RingJoints

Mode = Literal["intrados", "extrados", "outward", "inward"]
MODES: tuple[Mode, ...] = ("intrados", "extrados", "outward", "inward")


@dataclass(frozen=True)
class Release:
    """A joint that gives: the part to its right moves on the part to its left, at some `rate`.

    A hinge is at the face that the line of pressure touches. Where the strength is finite,
    it lies inside that face by the depth that is `crushed`.
    """

    joint: int
    mode: Mode
    rate: float = 0.0
    crushed: float = 0.0

    @property
    def hinged(self) -> bool:
        return self.mode in ("intrados", "extrados")

    @property
    def sign(self) -> float:
        """1 for a turn anticlockwise or a slip outward, and otherwise -1."""
        return 1.0 if self.mode in ("extrados", "outward") else -1.0

    def pivot(self, joints: RingJoints) -> Array:
        """The point about which a hinge turns."""
        eccentricity = joints.depths[self.joint] / 2 - self.crushed
        towards_face = self.sign * joints.outward[self.joint]
        result: Array = joints.middles[self.joint] + towards_face * eccentricity
        return result

    def slip(self, joints: RingJoints, friction: float) -> Array:
        """The direction of sliding. It rides up at the angle of friction, so the theorems hold."""
        opening = friction * joints.forward[self.joint]
        sliding = self.sign * joints.outward[self.joint]
        result: Array = (opening + sliding) / math.hypot(friction, 1.0)
        return result

    def twist(self, joints: RingJoints, friction: float | None, about: Array) -> Array:
        """At unit rate: the velocity of the point `about`, and the turn."""
        if not self.hinged:
            return np.append(self.slip(joints, friction or 0.0), 0.0)
        x, y = self.pivot(joints) - about
        result: Array = self.sign * np.array([y, -x, 1.0])
        return result


def reserves(joints: RingJoints, material: Material, normal: Array, shear: Array, moment: Array) -> Array:
    """For each joint and each of the `MODES`, the moment by which it is short of giving.

    `normal`, `shear` and `moment` are what each joint passes. A reserve is negative if the joint
    gives. A force of sliding counts by its moment at the ring's size.
    """
    resisting_moment = normal * joints.depths / 2
    if material.crushing:
        lost_by_crushing = np.maximum(normal, 0.0) ** 2 / (2 * material.crushing)
        resisting_moment = resisting_moment - lost_by_crushing
    resisting_shear = np.inf if material.friction is None else material.friction * normal
    lever = joints.size / math.hypot(material.friction or 0.0, 1.0)
    by_mode = {
        "intrados": resisting_moment - moment,
        "extrados": resisting_moment + moment,
        "outward": (resisting_shear + shear) * lever,
        "inward": (resisting_shear - shear) * lever,
    }
    return np.column_stack([by_mode[mode] for mode in MODES])
