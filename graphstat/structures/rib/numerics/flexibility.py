"""The flexibility method for a rib with any hinges, as one linear system.

The rib is a cantilever from B. The unknowns are the wrench at A and the rotation of each hinge; the
equations say that A stays where its support is, and that no hinge carries a moment. Displacements are times E.
"""

from dataclasses import dataclass
from typing import Protocol

import numpy as np

from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.numerics.equilibrium import Loading, levers, section_rows
from graphstat.structures.rib.model import Rib


class Compliance(Protocol):
    @property
    def whole(self) -> Array:
        """The movement of the free end A for each unit of a wrench there."""

    def movements(self, loading: Loading) -> Array:
        """The movement of the free end A under each load."""


@dataclass(frozen=True, eq=False)
class RibResponse:
    """A rib in equilibrium under `loading`, with the wrench `at_a` on its left end."""

    rib: Rib
    loading: Loading
    at_a: Array

    def sections(self, cuts: Array, *, after: bool) -> Array:
        """One row (N, V, M) for each cut."""
        left = self.at_a + self.loading.before(cuts, after=after)
        result: Array = np.einsum("cij,cj->ci", section_rows(self.rib.axis, cuts, after=after), left)
        return result

    @property
    def reactions(self) -> Array:
        """Rows (fx, fy, m) for A and B."""
        return support_forces(self.rib, self.at_a[None], self.loading.resultant[None])[0][0]  # type: ignore[no-any-return]

    @property
    def thrust(self) -> float:
        return float(support_forces(self.rib, self.at_a[None], self.loading.resultant[None])[1][0])


def support_forces(rib: Rib, at_a: Array, loads: Array) -> tuple[Array, Array]:
    """The reactions at A and B, and the thrust, for each row of wrenches."""
    x, y = rib.axis.end
    at_b = -at_a - loads
    at_b[:, 2] -= x * at_b[:, 1] - y * at_b[:, 0]
    if rib.tie is None:
        return np.stack([at_a, at_b], axis=1), (at_a[:, 0] - at_b[:, 0]) / 2
    pull = -at_b[:, :1] * np.array([1.0, y / x, 0.0])
    return np.stack([at_a - pull, at_b + pull], axis=1), pull[:, 0] * np.hypot(x, y) / x


class Flexibility:
    def __init__(self, rib: Rib, supports: Supports, compliance: Compliance) -> None:
        self.rib, self._compliance = rib, compliance
        self._hinges = np.array(rib.hinges(supports))
        self._levers = levers(rib.axis.points(self._hinges))
        span, level = rib.axis.end
        self._tie = np.zeros((3, 3))
        self._tie[0, 0] = rib.tie_compliance * np.hypot(span, level) ** 3 / span**2
        # Bring every entry near 1, so that the units cannot cost figures.
        lengths = np.array([1 / rib.axis.rise, 1 / span, 1.0])
        stiffness = 1 / np.abs(compliance.whole * np.outer(lengths, lengths)).max()
        self._scales = np.concatenate([lengths * np.sqrt(stiffness), np.full(len(self._hinges), stiffness**-0.5)])
        none = np.zeros((len(self._hinges),) * 2)
        matrix = np.block([[compliance.whole + self._tie, self._levers.T], [self._levers, none]])
        self._matrix = matrix * np.outer(self._scales, self._scales)

    def each(self, loading: Loading) -> Array:
        """The wrench at A under each load alone."""
        return self._solve(self._misfits(loading))[:, :3]

    def respond(self, loading: Loading, case: Case) -> RibResponse:
        misfit = self._misfits(loading).sum(axis=0)
        if len(self._hinges) < 3:
            modulus = self.rib.modulus or 1.0
            misfit[:2] -= modulus * case.strain * np.array(self.rib.axis.end)
            misfit[0] += 0.0 if self.rib.tie else modulus * case.spread
        return RibResponse(self.rib, loading, self._solve(misfit[None])[0, :3])

    def _misfits(self, loading: Loading) -> Array:
        wrenches, determinate = loading.wrenches, len(self._hinges) == 3
        movements = (
            np.zeros_like(wrenches) if determinate else self._compliance.movements(loading) + wrenches @ self._tie
        )
        # A couple on the pin A acts on the rib, so it lies beyond that hinge; at any other hinge, before it.
        before = (loading.positions[:, None] < self._hinges + SAME_PLACE) & (self._hinges > 0)
        return np.hstack([movements, wrenches @ self._levers.T * before])

    def _solve(self, misfits: Array) -> Array:
        result: Array = np.linalg.solve(self._matrix, -(misfits * self._scales).T).T * self._scales
        return result
