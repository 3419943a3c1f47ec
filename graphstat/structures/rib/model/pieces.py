"""Axes made of pieces: straight members, or a smooth curve through given points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.axis import Axis
from graphstat.model.quadrature import Array


@dataclass(frozen=True, eq=False)
class PiecewiseAxis(Axis):
    """Cubic pieces through `vertices`, reached at `bounds`, with given velocities at both ends of each piece."""

    bounds: Array
    vertices: Array
    leaving: Array
    arriving: Array
    apex: float | None = None

    @property
    def joints(self) -> Array:
        return self.bounds[1:-1]

    @cached_property
    def crown(self) -> float:
        """The highest point, or the middle of a level top; where an end is highest, the farthest from the chord."""
        if self.apex is not None:
            return self.apex
        heights = self.vertices[:, 1]
        if heights.max() <= max(heights[0], heights[-1]):
            heights = np.abs(self.heights(self.vertices))
        top = self.vertices[heights >= heights.max() * (1 - 1e-9), 0]
        return self.position(float(top[0] + top[-1]) / 2)

    @cached_property
    def _powers(self) -> Array:
        widths = np.diff(self.bounds)[:, None]
        mean = np.diff(self.vertices, axis=0) / widths
        early, late = self.leaving - mean, self.arriving - mean
        return np.stack([self.vertices[:-1], self.leaving, -(2 * early + late) / widths, (early + late) / widths**2])

    def _within(self, positions: Array) -> tuple[Array, Array]:
        piece = np.searchsorted(self.joints, positions, side="right")
        return self._powers[:, piece], (positions - self.bounds[piece])[:, None]

    def points(self, positions: Array) -> Array:
        (a, b, c, d), u = self._within(positions)
        result: Array = a + u * (b + u * (c + u * d))
        return result

    def velocities(self, positions: Array) -> Array:
        (_, b, c, d), u = self._within(positions)
        result: Array = b + u * (2 * c + 3 * u * d)
        return result

    def at_x(self, x: Array) -> Array:
        # Only pieces that run to the right are looked at: so a leg gives its top, and an undercut is passed over.
        xs = self.vertices[:, 0]
        forward = np.flatnonzero(np.diff(xs) > 1e-12 * self.size)
        reach = np.maximum.accumulate(xs[forward + 1])
        piece = forward[np.minimum(np.searchsorted(reach, x - 1e-12 * self.size), len(forward) - 1)]
        low, high = self.bounds[piece], self.bounds[piece + 1]
        found: Array = low + (high - low) * np.clip((x - xs[piece]) / (xs[piece + 1] - xs[piece]), 0, 1)
        for _ in range(60):
            miss = self.points(found)[:, 0] - x
            off = np.abs(miss) > 1e-14 * self.size
            if not off.any():
                break
            low, high = np.where(miss < 0, found, low), np.where(miss > 0, found, high)
            found = np.where(off, (low + high) / 2, found)
        return found


def _chord_positions(vertices: Array) -> Array:
    lengths = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(vertices, axis=0).T))])
    result: Array = lengths / lengths[-1]
    return result


def straight(vertices: Array) -> PiecewiseAxis:
    bounds = _chord_positions(vertices)
    velocities = np.diff(vertices, axis=0) / np.diff(bounds)[:, None]
    return PiecewiseAxis(bounds, vertices, velocities, velocities)


def smooth(vertices: Array) -> PiecewiseAxis:
    """Each point takes the direction of the parabola through it and its neighbours (Bessel's tangents)."""
    bounds = _chord_positions(vertices)
    velocities = np.gradient(vertices, bounds, axis=0, edge_order=2)
    return PiecewiseAxis(bounds, vertices, velocities[:-1], velocities[1:])
