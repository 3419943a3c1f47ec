"""A ring of voussoirs as polygons, and the joints between them.

Joint k lies between voussoirs k - 1 and k.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array

Indices = NDArray[np.intp]


def cross(a: Array, b: Array) -> Array:
    """The cross product of plane vectors, row by row."""
    result: Array = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
    return result


def signed_area(corners: Array) -> float:
    """That of a polygon, positive if its corners run anticlockwise."""
    arms = corners - corners[0]
    return float(cross(arms[:-1], arms[1:]).sum()) / 2


@dataclass(frozen=True, eq=False)
class RingJoints:
    """The joints of a ring, from the left springing to the right.

    Each runs from its `inner` end, on the intrados, to its `outer` end, on the extrados.
    """

    inner: Array
    outer: Array

    def __len__(self) -> int:
        return len(self.inner)

    @cached_property
    def middles(self) -> Array:
        return (self.inner + self.outer) / 2

    @cached_property
    def depths(self) -> Array:
        result: Array = np.hypot(*(self.outer - self.inner).T)
        return result

    @cached_property
    def outward(self) -> Array:
        """The unit vector along each joint, towards the extrados."""
        return (self.outer - self.inner) / self.depths[:, None]

    @cached_property
    def forward(self) -> Array:
        """Square to each joint, towards the right springing."""
        return self.outward[:, ::-1] * [1.0, -1.0]

    @cached_property
    def size(self) -> float:
        """The width of the ring or its height, whichever is greater."""
        return float(np.ptp(np.vstack([self.inner, self.outer]), axis=0).max())

    @cached_property
    def crown(self) -> int:
        """The joint nearest to midspan."""
        x = self.middles[:, 0]
        midspan = (x[0] + x[-1]) / 2
        return 1 + self._least(np.abs(x[1:-1] - midspan))

    def _least(self, distances: Array) -> int:
        """Which distance is least; the first, of those that differ only by rounding."""
        return int(np.argmin(np.round(distances / self.size, 9)))

    def angle(self, joint: int) -> float:
        """The angle of a joint from the vertical, clockwise and in radians."""
        dx, dy = self.outward[joint]
        return math.atan2(dx, dy)

    def narrowed(self, share: float) -> "RingJoints":
        """The middle part of every joint, such as its middle third for a `share` of 1/3."""
        half = (self.outer - self.inner) * share / 2
        return RingJoints(self.middles - half, self.middles + half)

    def nearest(self, point: tuple[float, float]) -> tuple[int, float]:
        """The joint nearest to a point, and its distance."""
        reach = np.array(point) - self.middles
        along = np.clip((reach * self.outward).sum(axis=1), -self.depths / 2, self.depths / 2)
        gaps = np.hypot(*(reach - along[:, None] * self.outward).T)
        joint = self._least(gaps)
        return joint, float(gaps[joint])


@dataclass(frozen=True, eq=False)
class VoussoirRing:
    """A ring as its two faces, point for point, which enclose a row of quadrilaterals.

    `cuts` are the numbers of the points at which there are joints.
    """

    intrados: Array
    extrados: Array
    cuts: Indices

    @property
    def count(self) -> int:
        return len(self.cuts) - 1

    @cached_property
    def joints(self) -> RingJoints:
        return RingJoints(self.intrados[self.cuts], self.extrados[self.cuts])

    @property
    def symmetrical(self) -> bool:
        twice_midspan = self.extrados[[0, -1], 0].sum()
        slack = 1e-12 * self.joints.size

        def mirrors_itself(face: Array) -> bool:
            image = face[::-1] * [-1.0, 1.0] + [twice_midspan, 0.0]
            return np.allclose(face, image, rtol=0.0, atol=slack)

        return all(map(mirrors_itself, (self.extrados, self.joints.inner, self.joints.outer)))

    def voussoir(self, k: int) -> Array:
        """The corners of voussoir k, anticlockwise."""
        part = slice(self.cuts[k], self.cuts[k + 1] + 1)
        return np.vstack([self.intrados[part], self.extrados[part][::-1]])

    @property
    def outline(self) -> Array:
        return np.vstack([self.intrados, self.extrados[::-1]])

    @cached_property
    def top(self) -> Array:
        """The extrados as it is seen from above: where it overhangs, it makes no way along x."""
        x, y = self.extrados.T
        leftmost = int(np.argmin(x))
        x = np.where(np.arange(len(x)) < leftmost, x[leftmost], x)
        return np.column_stack([np.maximum.accumulate(x), y])

    @cached_property
    def edges(self) -> Array:
        """The x between which a load from above falls on each voussoir."""
        result: Array = self.top[self.cuts, 0]
        return result

    @cached_property
    def _skyline(self) -> Array:
        """The x and the y of `top`, without the points that lie under an overhang."""
        advances = np.diff(self.top[:, 0]) > 0
        seen = np.append(advances, False) | np.append(False, advances)
        return np.ascontiguousarray(self.top[seen].T)

    def height(self, x: Array) -> Array:
        """The height of the extrados at each x."""
        result: Array = np.interp(x, *self._skyline)
        return result
