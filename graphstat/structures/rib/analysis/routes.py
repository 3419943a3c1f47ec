"""The numerical route, run twice: summed on the drawing's own divisions, and converged."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from graphstat.analysis.rounding import tidied
from graphstat.model.axis import KNEE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.scales import scales_of
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.divisions import tabulated
from graphstat.structures.rib.model.strips import Strips
from graphstat.structures.rib.numerics.chord import ChordAxes
from graphstat.structures.rib.numerics.converged import IntegratedCompliance, true_loading
from graphstat.structures.rib.numerics.flexibility import Compliance, Flexibility, RibResponse
from graphstat.structures.rib.numerics.movements import RibMovements, gauss_divisions, movements
from graphstat.structures.rib.numerics.summation import SummedCompliance

_STRIPS = 8  # on a three-hinged rib, where their number changes no value
_MOST_PEAKS = 12


class ByRoute(NamedTuple):
    """The same values as each route found them."""

    drawn: Array
    summed: Array
    converged: Array

    def at(self, index: int) -> "ByRoute":
        """One row of each."""
        return ByRoute(self.drawn[index], self.summed[index], self.converged[index])

    def tidied(self, scales: Array) -> "ByRoute":
        """The same, with zero for what is only rounding error in values of these sizes."""
        return ByRoute(*(tidied(values, scales) for values in self))


class NumericalRibRoute:
    """The flexibility method for one rib, on whatever supports a case gives it."""

    def __init__(self, rib: Rib, compliance: Compliance) -> None:
        self.rib = rib
        self.compliance = compliance
        self._solvers: dict[Supports, Flexibility] = {}

    def flexibility(self, supports: Supports | None = None) -> Flexibility:
        supports = supports or self.rib.supports
        if supports not in self._solvers:
            self._solvers[supports] = Flexibility(self.rib, supports, self.compliance)
        return self._solvers[supports]


class Converged(NumericalRibRoute):
    """The rib with no error of division.

    If it is known only by its table of weights, the sums over that table are all there is.
    """

    def __init__(self, rib: Rib) -> None:
        self._table = tabulated(rib, rib.table) if rib.table and rib.tabular else None
        compliance = SummedCompliance(self._table, ChordAxes.of(rib.axis)) if self._table else IntegratedCompliance(rib)
        super().__init__(rib, compliance)
        self.table_positions = self._table.centres.tolist() if self._table else []
        self._at_a: dict[Case, Array] = {}

    def loading(self, case: Case, cuts: Iterable[float] = ()) -> Loading:
        """The loads of a case, parted at `cuts` so that sections there are exact."""
        return true_loading(self.rib, case, [*cuts, *self.table_positions])

    def respond(self, case: Case, cuts: Iterable[float] = ()) -> RibResponse:
        """The `cuts` are where sections will be asked for; the reactions do not need them."""
        if case not in self._at_a:
            response = self.flexibility(case.supports).respond(self.loading(case), case)
            self._at_a[case] = response.at_a
        return RibResponse(self.rib, self.loading(case, cuts), self._at_a[case])

    def movements(self, case: Case, positions: Array) -> RibMovements:
        parts = self._table or gauss_divisions(self.rib, case)
        return movements(self.respond(case, parts.centres), case, parts, positions)

    def peaks(self, case: Case) -> Array:
        """Where N, V and M are greatest and least, and M has other peaks, so as to measure there."""
        axis = self.rib.axis
        loads = [load.position for load in case.loads]
        places = distinct(np.linspace(0, 1, 801), loads, axis.corners())
        response = self.respond(case, places)
        force = scales_of(response).force

        def rounded(*, after: bool) -> Array:
            """N, V and M as parts of their scales, so that rounding does not choose between equals."""
            return np.round(response.sections(places, after=after) / [1, 1, axis.size] / force, 10)

        before = rounded(after=False)
        both_sides = np.vstack([before, rounded(after=True)])
        extremes = np.append(both_sides.argmax(axis=0), both_sides.argmin(axis=0)) % len(places)

        _, _, moments = before.T
        slopes = np.diff(moments)
        turning = np.flatnonzero(slopes[:-1] * slopes[1:] < 0) + 1
        highest = sorted(turning, key=lambda k: -abs(moments[k]))[:_MOST_PEAKS]
        return distinct(places[extremes], places[highest])


class Summed(NumericalRibRoute):
    """The rib in the drawing's own divisions, so that only a mistake can part the two."""

    def __init__(self, rib: Rib, divisions: Divisions) -> None:
        self.divisions = divisions
        self.sums = SummedCompliance(divisions, ChordAxes.of(rib.axis))
        super().__init__(rib, self.sums)

    def strips(self, case: Case, more: Iterable[float] = ()) -> Strips:
        """The loads of a case as they are drawn, with strips also cut at the positions `more`."""
        rib = self.rib
        if not case.distributed:
            return Strips(rib, case, ())
        supports = case.supports or rib.supports
        landmarks = [*rib.hinges(supports), rib.axis.crown, *rib.axis.corners(KNEE)]
        return Strips(rib, case, distinct(self._strip_ends(case, supports), landmarks, more))

    def _strip_ends(self, case: Case, supports: Supports) -> Array:
        rib = self.rib
        if not supports.determinate:
            # The polygon then touches the true curve just where each elastic weight acts.
            return self.divisions.centres
        if any(load.sideways for load in case.distributed):
            return np.linspace(0, 1, (rib.divisions or 2 * _STRIPS) + 1)
        return rib.axis.at_x(np.linspace(0, rib.axis.span, (rib.divisions or _STRIPS) + 1))

    def bulk(self, strips: Strips, case: Case) -> float:
        """What the force at A would come to if nothing in it cancelled, as much does on a flat zigzag."""
        loading = Loading.of(strips.loads)
        fx, fy, _ = self.flexibility(case.supports).each(loading).T
        by_shares = float(np.hypot(fx, fy).sum())
        if self.rib.shortens:
            return by_shares
        # One load's share is itself a difference near a load divide. Spread evenly, the loads would thrust so much.
        axis = self.rib.axis
        weight = float(np.linalg.norm(loading.forces[:, :2], axis=1).sum())
        return max(by_shares, weight * axis.size / (8 * axis.lever))

    def at_a(self, strips: Strips, case: Case) -> Array:
        """The force and couple at A."""
        return self.flexibility(case.supports).respond(Loading.of(strips.loads), case).at_a
