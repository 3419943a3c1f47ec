"""Axes made of pieces: straight members, or a smooth curve through given points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from graphstat.model.axis import Axis
from graphstat.model.crowns import crown_x
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array


@dataclass(frozen=True, eq=False)
class PiecewiseAxis(Axis):
    """An axis of cubic pieces, which passes through `vertices` at the positions `bounds`.

    leaving, arriving: the velocity at the start of each piece, and at its end.
    apex: the position of the crown, if it is known beforehand.
    """

    bounds: Array
    vertices: Array
    leaving: Array
    arriving: Array
    apex: float | None = None
    origin: Origin = Origin()
    uncertainty: float = 0.0

    @property
    def joints(self) -> Array:
        return self.bounds[1:-1]

    @cached_property
    def crown(self) -> float:
        if self.apex is not None:
            return self.apex
        return self.position(crown_x(self.vertices, size=self.size))

    @cached_property
    def _coefficients(self) -> Array:
        """Hermite's cubic a + b·u + c·u² + d·u³ for each piece, with u measured from its start."""
        widths = np.diff(self.bounds)[:, None]
        mean_velocity = np.diff(self.vertices, axis=0) / widths
        excess_at_start = self.leaving - mean_velocity
        excess_at_end = self.arriving - mean_velocity
        c = -(2 * excess_at_start + excess_at_end) / widths
        d = (excess_at_start + excess_at_end) / widths**2
        return np.stack([self.vertices[:-1], self.leaving, c, d])

    def _within(self, positions: Array) -> tuple[Array, Array]:
        """The coefficients of the piece in which each position lies, and its u there."""
        piece = np.searchsorted(self.joints, positions, side="right")
        return self._coefficients.take(piece, axis=1), (positions - self.bounds[piece])[:, None]

    def points(self, positions: Array) -> Array:
        (a, b, c, d), u = self._within(positions)
        result: Array = a + u * (b + u * (c + u * d))
        return result

    def velocities(self, positions: Array) -> Array:
        (_, b, c, d), u = self._within(positions)
        result: Array = b + u * (2 * c + 3 * u * d)
        return result

    def at_x(self, x: Array) -> Array:
        # Guess as if the piece were straight, and halve wherever that misses.
        piece = self._piece_at_x(x)
        xs = self.vertices[:, 0]
        share = np.clip((x - xs[piece]) / (xs[piece + 1] - xs[piece]), 0, 1)
        low, high = self.bounds[piece], self.bounds[piece + 1]
        found: Array = low + (high - low) * share
        for _ in range(60):
            miss = self.points(found)[:, 0] - x
            missed = np.abs(miss) > 1e-14 * self.size
            if not missed.any():
                break
            low = np.where(miss < 0, found, low)
            high = np.where(miss > 0, found, high)
            found = np.where(missed, (low + high) / 2, found)
        return found

    def _piece_at_x(self, x: Array) -> NDArray[np.intp]:
        """The first piece that runs to the right as far as each x.

        So a leg gives its top, and an undercut is passed over.
        """
        xs = self.vertices[:, 0]
        slack = 1e-12 * self.size
        rightward = np.flatnonzero(np.diff(xs) > slack)
        reached = np.maximum.accumulate(xs[rightward + 1])
        first = np.minimum(np.searchsorted(reached, x - slack), len(rightward) - 1)
        return rightward[first]


def _chord_positions(vertices: Array) -> Array:
    """How far each vertex lies along the chords, from 0 at the first to 1 at the last."""
    dx, dy = np.diff(vertices, axis=0).T
    lengths = np.concatenate([[0.0], np.cumsum(np.hypot(dx, dy))])
    result: Array = lengths / lengths[-1]
    return result


def straight(vertices: Array) -> PiecewiseAxis:
    """Straight members from each vertex to the next."""
    bounds = _chord_positions(vertices)
    velocities = np.diff(vertices, axis=0) / np.diff(bounds)[:, None]
    return PiecewiseAxis(bounds, vertices, leaving=velocities, arriving=velocities)


def in_line(vertices: Array) -> PiecewiseAxis:
    """One straight member from A to B, with a joint abreast of each vertex."""
    bounds = _chord_positions(vertices)
    chord = vertices[-1]
    velocities = np.tile(chord, (len(vertices) - 1, 1))
    return PiecewiseAxis(bounds, np.outer(bounds, chord), leaving=velocities, arriving=velocities, apex=0.5)


def smooth(vertices: Array) -> PiecewiseAxis:
    """A smooth curve through the vertices.

    Each takes the direction of the parabola through it and its neighbours (Bessel's tangents).
    """
    bounds = _chord_positions(vertices)
    velocities = np.gradient(vertices, bounds, axis=0, edge_order=2)
    return PiecewiseAxis(bounds, vertices, leaving=velocities[:-1], arriving=velocities[1:])
