"""The axis of a rib: a path from A to B. Its points are measured from A, so that a distant origin costs no figures.

A *position* runs from 0 at A to 1 at B. Loads and stations go by position, since x is ambiguous on a leg.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterable
from functools import cached_property

import numpy as np

from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array, RunningIntegral

SAME_PLACE = 1e-9
KNEE = 20.0  # degrees: a sharper corner than this is a knee
FLATTEST = 1e-4  # rise over span: a flatter axis is straight
_PANELS = 128


def distinct(*groups: Iterable[float]) -> Array:
    """The positions of all groups in order, with those at the same place taken once."""
    ordered = np.sort(np.concatenate([np.fromiter(group, float) for group in groups]))
    result: Array = ordered[np.diff(ordered, prepend=-np.inf) > SAME_PLACE]
    return result


class Axis(ABC):
    """A path from A to B. A subclass gives its points and their velocities, and the rest follows.

    `origin` is the place of A in the user's coordinates. Where the axis was surveyed, a place that is meant to be
    on it may miss it by the `uncertainty`.
    """

    origin: Origin = Origin()
    uncertainty: float = 0.0

    @abstractmethod
    def points(self, positions: Array) -> Array:
        """One row (x, y) for each position."""

    @abstractmethod
    def velocities(self, positions: Array) -> Array:
        """The rate of change of `points` with position."""

    @abstractmethod
    def at_x(self, x: Array) -> Array:
        """The position at each x; the highest, where there are several."""

    @property
    def joints(self) -> Array:
        """Positions where one piece of curve ends and the next begins."""
        return np.empty(0)

    def point(self, position: float) -> tuple[float, float]:
        x, y = self.points(np.array([position]))[0].tolist()
        return x, y

    def position(self, x: float) -> float:
        return float(self.at_x(np.array([x]))[0])

    def speeds(self, positions: Array) -> Array:
        result: Array = np.hypot(*self.velocities(positions).T)
        return result

    def tangents(self, positions: Array, *, after: bool = False) -> Array:
        """Unit tangents. At a corner, that of the member before it unless `after`."""
        if len(self.joints):
            positions = np.clip(positions + (1e-12 if after else -1e-12), 0, 1)
        velocities = self.velocities(positions)
        result: Array = velocities / np.hypot(*velocities.T)[:, None]
        return result

    def corners(self, degrees: float = 1e-3) -> Array:
        """Positions where the axis turns suddenly by more than `degrees`."""
        turn = np.sum(self.tangents(self.joints) * self.tangents(self.joints, after=True), axis=1)
        result: Array = self.joints[turn < np.cos(np.radians(degrees))]
        return result

    @cached_property
    def knots(self) -> Array:
        """Positions close enough together for quadrature and for drawing."""
        return distinct(np.linspace(0, 1, _PANELS + 1), self.joints)

    @cached_property
    def outline(self) -> Array:
        return self.points(self.knots)

    @cached_property
    def arc(self) -> RunningIntegral:
        """The length of axis from A to any position."""
        return RunningIntegral(self.speeds, self.knots)

    @cached_property
    def end(self) -> tuple[float, float]:
        x, y = self.point(1.0)
        return x, 0.0 if abs(y) < 1e-12 * x else y

    @property
    def span(self) -> float:
        return self.end[0]

    def heights(self, points: Array) -> Array:
        """Vertical heights above the chord AB."""
        result: Array = points[:, 1] - points[:, 0] * self.end[1] / self.span
        return result

    @cached_property
    def crown(self) -> float:
        return self.position(self.span / 2)

    @cached_property
    def rise(self) -> float:
        """The greatest distance from the chord, measured vertically."""
        return float(np.abs(self.heights(self.outline)).max())

    @property
    def straight(self) -> bool:
        return self.rise < SAME_PLACE * self.size

    @property
    def lever(self) -> float:
        """The arm on which a thrust works, to judge its size by: the rise or, with none, the span."""
        return self.span if self.straight else self.rise

    @cached_property
    def size(self) -> float:
        return float(np.ptp(self.outline, axis=0).max())

    def nearest(self, x: float, y: float) -> float:
        """The position of the point of the axis nearest to (x, y)."""
        target = np.array([x, y])
        closest = int(np.argmin(np.hypot(*(self.outline - target).T)))
        low, high = _neighbours(self.knots, closest)
        for _ in range(11):
            trials = np.linspace(low, high, 33)
            best = int(np.argmin(np.hypot(*(self.points(trials) - target).T)))
            low, high = _neighbours(trials, best)
        found = float(trials[best])
        knot = float(self.knots[closest])
        return knot if abs(found - knot) < SAME_PLACE else found

    def at_level(self, y: float) -> Array:
        """The positions where the axis crosses the level y, by bisection."""
        above = self.outline[:, 1] > y
        crossing = np.flatnonzero(above[:-1] != above[1:])
        low, high = self.knots[crossing], self.knots[crossing + 1]
        for _ in range(48):
            middle = (low + high) / 2
            same = (self.points(middle)[:, 1] > y) == above[crossing]
            low = np.where(same, middle, low)
            high = np.where(same, high, middle)
        return low


def _neighbours(positions: Array, index: int) -> tuple[float, float]:
    """The positions on either side of one; at an end, that end itself."""
    return positions[max(index - 1, 0)], positions[min(index + 1, len(positions) - 1)]
