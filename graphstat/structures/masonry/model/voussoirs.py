"""A ring of voussoirs as polygons, and the joints between them. Joint k lies between voussoirs k - 1 and k."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.model.quadrature import Array

Indices = NDArray[np.intp]


def cross(a: Array, b: Array) -> Array:
    result: Array = a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]
    return result


@dataclass(frozen=True, eq=False)
class RingJoints:
    """Each joint runs from its `inner` end, on the intrados, to its `outer` end; joint 0 is at the left springing."""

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
        return (self.outer - self.inner) / self.depths[:, None]

    @cached_property
    def forward(self) -> Array:
        """Square to each joint, towards the right springing."""
        return self.outward[:, ::-1] * [1.0, -1.0]

    @cached_property
    def size(self) -> float:
        return float(np.ptp(np.vstack([self.inner, self.outer]), axis=0).max())

    @cached_property
    def crown(self) -> int:
        """The joint nearest to midspan."""
        x = self.middles[:, 0]
        return 1 + int(np.argmin(np.round(np.abs(x[1:-1] - (x[0] + x[-1]) / 2) / self.size, 9)))

    def narrowed(self, share: float) -> "RingJoints":
        """The middle part of every joint."""
        half = (self.outer - self.inner) * share / 2
        return RingJoints(self.middles - half, self.middles + half)

    def nearest(self, point: tuple[float, float]) -> tuple[int, float]:
        """The joint nearest to a point, and its distance."""
        reach = np.array(point) - self.middles
        along = np.clip((reach * self.outward).sum(axis=1), -self.depths / 2, self.depths / 2)
        gaps = np.hypot(*(reach - along[:, None] * self.outward).T)
        joint = int(np.argmin(np.round(gaps / self.size, 9)))
        return joint, float(gaps[joint])


@dataclass(frozen=True, eq=False)
class VoussoirRing:
    """The two faces, point for point, so that they enclose a row of quadrilaterals. The joints are at `cuts`."""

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
        twice = [self.extrados[[0, -1], 0].sum(), 0.0]
        return all(
            np.allclose(face, face[::-1] * [-1.0, 1.0] + twice, rtol=0.0, atol=1e-12 * self.joints.size)
            for face in (self.extrados, self.joints.inner, self.joints.outer)
        )

    def voussoir(self, k: int) -> Array:
        """Its corners, anticlockwise."""
        part = slice(self.cuts[k], self.cuts[k + 1] + 1)
        return np.vstack([self.intrados[part], self.extrados[part][::-1]])

    @property
    def outline(self) -> Array:
        return np.vstack([self.intrados, self.extrados[::-1]])

    def areas(self) -> Array:
        """For each voussoir, its area and the moments of that area in x and in y."""
        a = self.intrados[:-1]
        b, c, d = self.intrados[1:] - a, self.extrados[1:] - a, self.extrados[:-1] - a
        lower, upper = cross(b, c)[:, None] / 2, cross(c, d)[:, None] / 2
        moments = (lower + upper) * a + (lower * (b + c) + upper * (c + d)) / 3
        return np.add.reduceat(np.hstack([lower + upper, moments]), self.cuts[:-1])

    @cached_property
    def top(self) -> Array:
        """The extrados as it is seen from above: where it overhangs, it makes no way along x."""
        x, y = self.extrados.T
        first = int(np.argmin(x))
        return np.column_stack([np.maximum.accumulate(np.where(np.arange(len(x)) < first, x[first], x)), y])

    @cached_property
    def edges(self) -> Array:
        """The x between which a load from above falls on each voussoir."""
        result: Array = self.top[self.cuts, 0]
        return result

    @cached_property
    def _skyline(self) -> Array:
        steps = np.diff(self.top[:, 0]) > 0
        return np.ascontiguousarray(self.top[np.append(steps, False) | np.append(False, steps)].T)

    def height(self, x: Array) -> Array:
        """Of the extrados."""
        result: Array = np.interp(x, *self._skyline)
        return result

    def strips(self, level: float) -> Array:
        """As `areas`, for the upright strip between each voussoir and a level."""
        x, depth = self.top[:, 0], level - self.top[:, 1]
        a, b = np.maximum(depth[:-1], 0.0), np.maximum(depth[1:], 0.0)
        # Where the extrados rises through the level, the strip ends.
        whole = np.abs(depth[:-1]) + np.abs(depth[1:])
        run = np.diff(x) * (a + b) / np.where(whole > 0, whole, 1.0)
        start = np.where(a > 0, x[:-1], x[1:] - run)
        area = run * (a + b) / 2
        moments = area * start + run * run * (a + 2 * b) / 6, area * level - run * (a * a + a * b + b * b) / 6
        return np.add.reduceat(np.column_stack([area, *moments]), self.cuts[:-1])
