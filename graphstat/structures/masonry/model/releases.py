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
    """The part right of a joint moves on the part to its left, at some `rate`.

    A hinge is at the face that the line of pressure touches, or `crushed` inside it where the strength is finite.
    """

    joint: int
    mode: Mode
    rate: float = 0.0
    crushed: float = 0.0

    @property
    def hinged(self) -> bool:
        return self.mode in MODES[:2]

    @property
    def sign(self) -> float:
        """1 for a turn anticlockwise or a slip outward, and otherwise -1."""
        return 1.0 if self.mode in ("extrados", "outward") else -1.0

    def pivot(self, joints: RingJoints) -> Array:
        result: Array = joints.middles[self.joint] + self.sign * joints.outward[self.joint] * (
            joints.depths[self.joint] / 2 - self.crushed
        )
        return result

    def slip(self, joints: RingJoints, friction: float) -> Array:
        """A sliding joint rides up at the angle of friction, which is what makes the theorems hold."""
        result: Array = friction * joints.forward[self.joint] + self.sign * joints.outward[self.joint]
        return result / math.hypot(friction, 1.0)

    def twist(self, joints: RingJoints, friction: float | None, about: Array) -> Array:
        """At unit rate: the velocity of the point `about`, and the turn."""
        if not self.hinged:
            return np.append(self.slip(joints, friction or 0.0), 0.0)
        x, y = self.pivot(joints) - about
        result: Array = self.sign * np.array([y, -x, 1.0])
        return result


def reserves(joints: RingJoints, material: Material, normal: Array, shear: Array, moment: Array) -> Array:
    """For each joint and each of the `MODES`, the moment by which it is short of giving; negative if it gives.

    A force of sliding counts by its moment at the ring's size.
    """
    holding = normal * joints.depths / 2
    if material.crushing:
        holding = holding - np.maximum(normal, 0.0) ** 2 / (2 * material.crushing)
    grip = np.inf if material.friction is None else material.friction * normal
    lever = joints.size / math.hypot(material.friction or 0.0, 1.0)
    return np.column_stack([holding - moment, holding + moment, (grip + shear) * lever, (grip - shear) * lever])
