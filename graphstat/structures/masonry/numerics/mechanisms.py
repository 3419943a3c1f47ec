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
    """A ring as rigid pieces, which move on one another at the `releases`.

    The abutment B stays still. A moves out by `spread`, which is 1, or -1, or 0 in a collapse.
    """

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
        """For each release at unit rate, the velocity that it gives the origin, and its turn."""
        friction = self.material.friction
        return np.array([each.twist(self.joints, friction, self._origin) for each in self.releases])

    @cached_property
    def rates(self) -> Array:
        """How fast each joint gives. A joint gives one way only, so a wrong hinge spoils the work."""
        size = self.joints.size
        units = np.array([1 / size if each.hinged else 1.0 for each in self.releases])
        # The three equations that lead from one abutment, across the releases, to the other.
        closure = (self._twists * units[:, None] * [1.0, 1.0, size]).T
        if self.spread:
            rates = np.linalg.lstsq(closure, np.array([self.spread, 0.0, 0.0]), rcond=None)[0]
        else:
            _, _, directions = np.linalg.svd(closure)
            rates = directions[-1]  # the null vector
        result: Array = np.abs(rates) * units
        return result

    @cached_property
    def _motions(self) -> Array:
        """For each voussoir, the velocity that it would give the origin, and its turn."""
        steps = np.zeros((len(self.joints), 3))
        released = [each.joint for each in self.releases]
        np.add.at(steps, released, self._twists * self.rates[:, None])
        summed_from_right = np.cumsum(steps[::-1], axis=0)[::-1]
        return -summed_from_right[1:]

    def work(self, loads: VoussoirLoads) -> float:
        """The virtual work that the loads do."""
        forces = loads.forces[:, :2]
        moments = loads.forces[:, 2] + cross(loads.points - self._origin, forces)
        return float((self._motions[loads.bearers] * np.column_stack([forces, moments])).sum())

    @property
    def crushing(self) -> float:
        """The work spent in crushing the masonry at the hinges."""
        depths = np.array([each.crushed for each in self.releases])
        return (self.material.crushing or 0.0) * float(self.rates @ depths**2) / 2

    @property
    def stroke(self) -> float:
        """A movement typical of the mechanism."""
        levers = [self.joints.size if each.hinged else 1.0 for each in self.releases]
        return float(self.rates @ levers)

    def thrust(self, dead: VoussoirLoads) -> float:
        """The thrust H, from H × spread + work of crushing = work of the dead load."""
        return (self.work(dead) - self.crushing) / self.spread

    def factor(self, dead: VoussoirLoads, live: VoussoirLoads) -> float:
        """The factor λ, from work of the dead load + λ × that of the live = work of crushing."""
        return (self.crushing - self.work(dead)) / self.work(live)

    def sinking(self, bearers: Indices, x: Array) -> Array:
        """How fast a load at x on each of these voussoirs goes down."""
        _, rising, turning = self._motions[bearers].T
        result: Array = -rising - turning * (x - self._origin[0])
        return result

    def displaced(self, reach: float, most_turn: float) -> list[Array]:
        """For the piece after each release, the 3 × 3 matrix that moves it.

        The mechanism goes on until some point has gone about `reach`, or a hinge has turned `most_turn`.
        """
        hinged = np.array([each.hinged for each in self.releases])
        fastest_turn = float(self.rates[hinged].max(initial=0.0))
        amounts = self.rates / max(self._greatest_speed() / reach, fastest_turn / most_turn, 1e-300)
        # Finite turns do not add as small ones do, so Newton's method brings the last piece
        # back to its abutment.
        units = np.where(hinged, 1.0, self.joints.size)
        for _ in range(4):
            gap = self._gap(amounts)
            slopes = [(self._gap(amounts + 1e-6 * step) - gap) / 1e-6 for step in np.diag(units)]
            correction = np.linalg.lstsq(np.array(slopes).T, gap, rcond=0.02)[0]
            amounts = amounts - units * correction
        return self._moved(amounts)

    def _greatest_speed(self) -> float:
        """The speed of the joint whose middle moves fastest."""
        arms = self.joints.middles[1:] - self._origin
        by_turning = self._motions[:, 2:] * arms[:, ::-1] * [-1.0, 1.0]
        velocities = self._motions[:, :2] + by_turning
        return float(np.hypot(*velocities.T).max())

    def _gap(self, amounts: Array) -> Array:
        """How far the last piece has shifted from the right abutment, and the sine of its turn."""
        last_move = self._moved(amounts)[-1]
        springing = np.append(self.joints.middles[-1], 1.0)
        shift = (last_move @ springing - springing)[:2]
        return np.append(shift / self.joints.size, last_move[1, 0])

    def _moved(self, amounts: Array) -> list[Array]:
        """The matrix of each piece, when the releases have turned or slid by these `amounts`."""
        moves = [np.eye(3)]
        for release, amount in zip(self.releases, amounts.tolist(), strict=True):
            moves.append(moves[-1] @ self._move(release, amount))
        return moves[1:]

    def _move(self, release: Release, amount: float) -> Array:
        """The matrix of one turn or slip."""
        move = np.eye(3)
        if release.hinged:
            cosine, sine = np.cos(amount), release.sign * np.sin(amount)
            pivot = release.pivot(self.joints)
            move[:2, :2] = [[cosine, -sine], [sine, cosine]]
            move[:2, 2] = pivot - move[:2, :2] @ pivot
        else:
            move[:2, 2] = amount * release.slip(self.joints, self.material.friction or 0.0)
        return move
