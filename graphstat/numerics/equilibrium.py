"""The three equations of statics."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.model.axis import SAME_PLACE, Axis
from graphstat.model.loads import PointLoad
from graphstat.model.quadrature import Array


@dataclass(frozen=True, eq=False)
class Loading:
    """Point loads as arrays: the wrench of each force alone, and each couple."""

    positions: Array
    forces: Array
    couples: Array

    @classmethod
    def of(cls, loads: Sequence[PointLoad]) -> "Loading":
        rows = np.array([(p.position, p.x, p.y, p.fx, p.fy, p.m) for p in loads]).reshape(-1, 6)
        return cls(rows[:, 0], wrenches(rows[:, 1:3], rows[:, 3:5]), rows[:, 5])

    @classmethod
    def unit_loads(cls, axis: Axis, positions: Array) -> "Loading":
        down = np.tile([0.0, -1.0], (len(positions), 1))
        return cls(positions, wrenches(axis.points(positions), down), np.zeros_like(positions))

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(
            np.concatenate([self.positions, other.positions]),
            np.concatenate([self.forces, other.forces]),
            np.concatenate([self.couples, other.couples]),
        )

    @property
    def wrenches(self) -> Array:
        result: Array = self.forces + self.couples[:, None] * np.array([0.0, 0.0, 1.0])
        return result

    @property
    def resultant(self) -> Array:
        result: Array = self.wrenches.sum(axis=0)
        return result

    def before(self, cuts: Array, *, after: bool) -> Array:
        """The resultant of the loads between A and each cut, with those at the cut if it is `after` them."""
        order = np.argsort(self.positions, kind="stable")
        running = np.vstack([np.zeros(3), np.cumsum(self.wrenches[order], axis=0)])
        return running[np.searchsorted(self.positions[order], cuts + (SAME_PLACE if after else -SAME_PLACE / 2))]


def wrenches(points: Array, forces: Array) -> Array:
    return np.column_stack([forces, points[:, 0] * forces[:, 1] - points[:, 1] * forces[:, 0]])


def levers(points: Array) -> Array:
    """Rows that turn the wrench left of a cut into the sagging moment at each point."""
    return np.column_stack([-points[:, 1], points[:, 0], -np.ones(len(points))])


def pulls(tangents: Array) -> Array:
    """Rows that turn the wrench left of a cut into the tension along each tangent."""
    return np.column_stack([-tangents, np.zeros(len(tangents))])


def section_rows(axis: Axis, cuts: Array, *, after: bool) -> Array:
    """For each cut, the matrix that turns the wrench left of it into (N, V, M)."""
    tangents = axis.tangents(cuts, after=after)
    shears = np.column_stack([-tangents[:, 1], tangents[:, 0], np.zeros(len(cuts))])
    return np.stack([pulls(tangents), shears, levers(axis.points(cuts))], axis=1)
