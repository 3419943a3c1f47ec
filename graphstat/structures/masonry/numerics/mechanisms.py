"""The mechanism of a ring and its virtual work: the upper bound, found from the hinges alone."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.model.quadrature import Array
from graphstat.structures.masonry.model import Material
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.model.releases import Release
from graphstat.structures.masonry.model.voussoirs import Indices, RingJoints, cross


@dataclass(frozen=True, eq=False)
class Mechanism:
    """The abutment B stays still. A moves out by `spread`, which is 1, or -1, or 0 in a collapse."""

    joints: RingJoints
    material: Material
    releases: Sequence[Release]
    spread: float = 0.0

    @cached_property
    def _origin(self) -> Array:
        result: Array = self.joints.middles.mean(axis=0)
        return result

    @cached_property
    def _twists(self) -> Array:
        return np.array([each.twist(self.joints, self.material.friction, self._origin) for each in self.releases])

    @cached_property
    def rates(self) -> Array:
        """How fast each joint gives. A joint gives one way only, so a wrong hinge spoils the work."""
        size = self.joints.size
        units = np.array([1 / size if each.hinged else 1.0 for each in self.releases])
        closure = (self._twists * units[:, None] * [1.0, 1.0, size]).T
        if self.spread:
            rates = np.linalg.lstsq(closure, np.array([self.spread, 0.0, 0.0]), rcond=None)[0]
        else:
            rates = np.linalg.svd(closure)[2][-1]
        result: Array = np.abs(rates) * units
        return result

    @cached_property
    def _motions(self) -> Array:
        """For each voussoir, the velocity that it would give the origin, and its turn."""
        steps = np.zeros((len(self.joints), 3))
        np.add.at(steps, [each.joint for each in self.releases], self._twists * self.rates[:, None])
        return -np.cumsum(steps[::-1], axis=0)[::-1][1:]

    def work(self, loads: VoussoirLoads) -> float:
        couples = loads.forces[:, 2] + cross(loads.points - self._origin, loads.forces[:, :2])
        return float((self._motions[loads.bearers] * np.column_stack([loads.forces[:, :2], couples])).sum())

    @property
    def crushing(self) -> float:
        """The work spent in crushing the masonry at the hinges."""
        depths = np.array([each.crushed for each in self.releases])
        return (self.material.crushing or 0.0) * float(self.rates @ depths**2) / 2

    @property
    def stroke(self) -> float:
        """A movement typical of the mechanism."""
        return float(self.rates @ [self.joints.size if each.hinged else 1.0 for each in self.releases])

    def thrust(self, dead: VoussoirLoads) -> float:
        return (self.work(dead) - self.crushing) / self.spread

    def factor(self, dead: VoussoirLoads, live: VoussoirLoads) -> float:
        return (self.crushing - self.work(dead)) / self.work(live)

    def sinking(self, bearers: Indices, x: Array) -> Array:
        """How fast a load at x on each of these voussoirs goes down."""
        motions = self._motions[bearers]
        result: Array = -motions[:, 1] - motions[:, 2] * (x - self._origin[0])
        return result

    def displaced(self, reach: float, most_turn: float) -> list[Array]:
        """For the piece after each release, the 3 × 3 matrix that moves it, until some point has gone about `reach`."""
        arms = self.joints.middles[1:] - self._origin
        speed = np.hypot(*(self._motions[:, :2] + self._motions[:, 2:] * arms[:, ::-1] * [-1.0, 1.0]).T).max()
        size, hinged = self.joints.size, np.array([each.hinged for each in self.releases])
        units = np.where(hinged, 1.0, size)
        amounts = self.rates / max(speed / reach, float(self.rates[hinged].max(initial=0.0)) / most_turn, 1e-300)
        # Finite turns do not add as small ones do, so the last piece is brought back to its abutment.
        for _ in range(4):
            gap = self._gap(amounts)
            slopes = np.array([(self._gap(amounts + 1e-6 * step) - gap) / 1e-6 for step in np.diag(units)]).T
            amounts = amounts - units * np.linalg.lstsq(slopes, gap, rcond=0.02)[0]
        return self._moved(amounts)

    def _gap(self, amounts: Array) -> Array:
        last, end = self._moved(amounts)[-1], np.append(self.joints.middles[-1], 1.0)
        return np.append((last @ end - end)[:2] / self.joints.size, last[1, 0])

    def _moved(self, amounts: Array) -> list[Array]:
        moves = [np.eye(3)]
        for release, amount in zip(self.releases, amounts.tolist(), strict=True):
            move = np.eye(3)
            if release.hinged:
                cosine, sine, pivot = np.cos(amount), release.sign * np.sin(amount), release.pivot(self.joints)
                move[:2, :2] = [[cosine, -sine], [sine, cosine]]
                move[:2, 2] = pivot - move[:2, :2] @ pivot
            else:
                move[:2, 2] = amount * release.slip(self.joints, self.material.friction or 0.0)
            moves.append(moves[-1] @ move)
        return moves[1:]
