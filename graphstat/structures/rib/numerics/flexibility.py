"""The flexibility method for a rib with any hinges, as one linear system.

The rib is a cantilever from B. The unknowns are the wrench at A and the rotation of each hinge; the
equations say that A stays where its support is, and that no hinge carries a moment. Displacements are times E.
A *wrench* is a force with its moment about A, as (fx, fy, m).
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from graphstat.model.axis import SAME_PLACE
from graphstat.model.effects import Effect
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.numerics.equilibrium import Loading, levers, section_rows
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import ENDS, REACTION_PARTS, support_of
from graphstat.structures.rib.numerics.chord import ChordAxes


class Compliance(Protocol):
    """How the free end A of a rib moves, when the rib is a cantilever from B. All is in its `ChordAxes`."""

    @property
    def whole(self) -> Array:
        """The movement of the free end A for each unit of a resolved wrench there."""

    def movements(self, loading: Loading) -> Array:
        """The movement of the free end A under each load."""


@dataclass(frozen=True, eq=False)
class RibResponse:
    """A rib in equilibrium under `loading`, with the wrench `at_a` on its left end."""

    rib: Rib
    loading: Loading
    at_a: Array

    def sections(self, cuts: Array, *, after: bool) -> Array:
        """One row (N, V, M) for each cut. A load at a cut counts only if the cut is `after` it."""
        left_of_cut = self.at_a + self.loading.before(cuts, after=after)
        resolving = section_rows(self.rib.axis, cuts, after=after)
        result: Array = np.einsum("cij,cj->ci", resolving, left_of_cut)
        return result

    def at_station(self, position: float) -> Array:
        """(N, V, M) just before any load at a position; at A, just inside the rib."""
        result: Array = self.sections(np.array([position]), after=position == 0)[0]
        return result

    def moments_about(self, points: Array, cuts: Array) -> Array:
        """The sagging moment about each point, of the forces before its cut."""
        left_of_cut = self.at_a + self.loading.before(cuts, after=False)
        result: Array = np.sum(levers(points) * left_of_cut, axis=1)
        return result

    @property
    def reactions(self) -> Array:
        """Rows (fx, fy, m) for A and B."""
        reactions, _ = support_forces(self.rib, self.at_a[None], self.loading.resultant[None])
        result: Array = reactions[0]
        return result

    @property
    def thrust(self) -> float:
        """The horizontal thrust, or the pull in the tie."""
        _, thrusts = support_forces(self.rib, self.at_a[None], self.loading.resultant[None])
        return float(thrusts[0])

    def at_support(self, effect: Effect) -> float:
        """The thrust, or one part of a reaction."""
        if end := support_of(effect):
            return float(self.reactions[ENDS.index(end), REACTION_PARTS.index(effect.path[-1])])
        return self.thrust


def support_forces(rib: Rib, at_a: Array, loads: Array) -> tuple[Array, Array]:
    """The reactions at A and B, and the thrust, for each row of the wrenches `at_a` and `loads`."""
    x, y = rib.axis.end
    at_b = -at_a - loads
    at_b[:, 2] -= x * at_b[:, 1] - y * at_b[:, 0]  # its moment about B, in place of that about A
    if rib.tie is None:
        thrusts = (at_a[:, 0] - at_b[:, 0]) / 2
        return np.stack([at_a, at_b], axis=1), thrusts
    # B is on rollers, so the tie takes the whole of the horizontal force there.
    tie_force = -at_b[:, :1] * np.array([1.0, y / x, 0.0])
    tensions = tie_force[:, 0] * np.hypot(x, y) / x
    return np.stack([at_a - tie_force, at_b + tie_force], axis=1), tensions


class Flexibility:
    """The equations of a rib on given `supports`, ready to be solved for any loads.

    The first three close the gap at A. Each of the rest says that one hinge carries no moment.
    """

    def __init__(self, rib: Rib, supports: Supports, compliance: Compliance) -> None:
        self.rib = rib
        self._compliance = compliance
        self._hinges = np.array(rib.hinges(supports))
        self._determinate = len(self._hinges) == 3
        self._chord = ChordAxes.of(rib.axis)
        self._levers = self._chord.per_unit(levers(rib.axis.points(self._hinges)))
        self._tie = self._tie_compliance()

        no_terms = np.zeros((len(self._hinges), len(self._hinges)))
        matrix = np.block([[compliance.whole + self._tie, self._levers.T], [self._levers, no_terms]])
        self._scales = self._scales_to_one()
        self._matrix = matrix * np.outer(self._scales, self._scales)

    def _tie_compliance(self) -> Array:
        """What the stretch of a tie adds to the horizontal movement of A: L³ / (A·span²)."""
        span, height_of_b = self.rib.axis.end
        length = np.hypot(span, height_of_b)
        compliance = np.zeros((3, 3))
        compliance[0, 0] = self.rib.tie_compliance * length**3 / span**2
        return compliance

    def _scales_to_one(self) -> Array:
        """Factors that bring every entry of the matrix near 1, so that the units cannot cost figures."""
        span, _ = self.rib.axis.end
        per_lever = np.array([1 / self.rib.axis.lever, 1 / span, 1.0])
        stiffness = 1 / np.abs(self._compliance.whole * np.outer(per_lever, per_lever)).max()
        for_wrench = per_lever * np.sqrt(stiffness)
        for_hinges = np.full(len(self._hinges), stiffness**-0.5)
        return np.concatenate([for_wrench, for_hinges])

    def each(self, loading: Loading) -> Array:
        """The wrench at A under each load alone."""
        return self._chord.plain(self._solve(self._misfits(loading))[:, :3])

    def respond(self, loading: Loading, case: Case) -> RibResponse:
        """The rib under all the loads together, with the strain and the spread of `case`."""
        misfit = self._misfits(loading).sum(axis=0)
        if not self._determinate:
            modulus = self.rib.modulus or 1.0
            free_movement = case.strain * np.array([*self.rib.axis.end, 0.0])
            misfit[:3] -= modulus * self._chord.per_unit(free_movement)
            if self.rib.tie is None:
                misfit[0] += modulus * case.spread
        at_a = self._chord.plain(self._solve(misfit[None])[0, :3])
        return RibResponse(self.rib, loading, at_a)

    def _misfits(self, loading: Loading) -> Array:
        """For each load on the cantilever, the movement of A and the moment at each hinge."""
        wrenches = self._chord.resolved(loading.wrenches)
        if self._determinate:
            movements = np.zeros_like(wrenches)
        else:
            movements = self._compliance.movements(loading) + wrenches @ self._tie
        # A couple on the pin A acts on the rib, so it lies beyond that hinge; at any other hinge, before it.
        before_hinge = (loading.positions[:, None] < self._hinges + SAME_PLACE) & (self._hinges > 0)
        hinge_moments = wrenches @ self._levers.T * before_hinge
        return np.hstack([movements, hinge_moments])

    def _solve(self, misfits: Array) -> Array:
        """The wrench at A and the hinge rotations that undo each row of misfits."""
        scaled = np.linalg.solve(self._matrix, -(misfits * self._scales).T)
        result: Array = scaled.T * self._scales
        return result
