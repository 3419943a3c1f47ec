"""The numerical route for a rib, and the choice of how finely to divide it."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import DIVISION, MOMENT
from graphstat.errors import ProblemError
from graphstat.model.axis import KNEE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.model.units import Kind
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.divisions import divide, tabulated
from graphstat.structures.rib.model.strips import Strips
from graphstat.structures.rib.numerics.converged import IntegratedCompliance, true_loading
from graphstat.structures.rib.numerics.flexibility import Compliance, Flexibility, RibResponse
from graphstat.structures.rib.numerics.movements import RibMovements, gauss_divisions, movements
from graphstat.structures.rib.numerics.summation import SummedCompliance

_COUNTS = (12, 16, 20, 24, 32, 40, 60, 80, 120, 160, 240, 320, 480, 640, 960, 1400, 2000)
_STRIPS = 8
_SMALL_THRUST = 0.01  # of the loads' scale: below this, a thrust is judged against the loads and not itself


@dataclass(frozen=True)
class Scales:
    """The sizes of a case's forces and moments, and the least against which the error of division is judged."""

    force: float
    moment: float
    least_thrust: float
    least_moment: float

    def of(self, kind: Kind) -> float:
        return self.moment if kind == MOMENT else self.force


def scales(response: RibResponse) -> Scales:
    loading, axis = response.loading, response.rib.axis
    loads = float(np.hypot(*loading.forces[:, :2].T).sum() + np.abs(loading.couples).sum() / axis.size)
    force = max(loads, math.hypot(*response.at_a[:2]), abs(response.at_a[2]) / axis.size) or 1.0
    least_thrust = _SMALL_THRUST * (loads or force) * min(1.0, axis.span / (4 * axis.rise))
    # A fixing moment is a small difference of large sums, of the size of H × rise.
    return Scales(
        force, force * axis.size, least_thrust, max(abs(response.thrust) * axis.rise, 0.1 * force * axis.size)
    )


def least_movement(greatest: float, scale: float) -> float:
    """A deflection is held to 2 % of the greatest: four times the tolerance on a thrust."""
    return max(4 * greatest, 1e-6 * scale)


class Route:
    def __init__(self, rib: Rib, compliance: Compliance) -> None:
        self.rib, self._compliance = rib, compliance
        self._solvers: dict[Supports, Flexibility] = {}

    def flexibility(self, supports: Supports | None = None) -> Flexibility:
        supports = supports or self.rib.supports
        if supports not in self._solvers:
            self._solvers[supports] = Flexibility(self.rib, supports, self._compliance)
        return self._solvers[supports]


class Converged(Route):
    """For a rib known only by its table of weights, the sums over that table are all there is to converge to."""

    def __init__(self, rib: Rib) -> None:
        self._table = tabulated(rib, rib.table) if rib.table and rib.tabular else None
        self.compliance: Compliance = SummedCompliance(self._table) if self._table else IntegratedCompliance(rib)
        self.cuts = self._table.centres.tolist() if self._table else []
        self._at_a: dict[Case, Array] = {}
        super().__init__(rib, self.compliance)

    def loading(self, case: Case, cuts: Iterable[float] = ()) -> Loading:
        return true_loading(self.rib, case, [*cuts, *self.cuts])

    def respond(self, case: Case, cuts: Iterable[float] = ()) -> RibResponse:
        """The `cuts` are where sections will be asked for; the reactions do not need them."""
        if case not in self._at_a:
            self._at_a[case] = self.flexibility(case.supports).respond(self.loading(case), case).at_a
        return RibResponse(self.rib, self.loading(case, cuts), self._at_a[case])

    def movements(self, case: Case, positions: Array, at_a: Array) -> RibMovements:
        parts = self._table or gauss_divisions(self.rib, case)
        return movements(RibResponse(self.rib, self.loading(case, parts.centres), at_a), case, parts, positions)

    def peaks(self, case: Case) -> Array:
        """Where N, V and M are greatest and least, and M has other peaks, so as to measure there."""
        places = distinct(np.linspace(0, 1, 801), [load.position for load in case.loads], self.rib.axis.corners())
        response = self.respond(case, places)
        values = np.vstack([response.sections(places, after=after) for after in (False, True)])
        values = np.round(values / [1, 1, self.rib.axis.size] / scales(response).force, 10)
        moments, slopes = np.abs(values[: len(places), 2]), np.diff(values[: len(places), 2])
        turns = sorted(np.flatnonzero(slopes[:-1] * slopes[1:] < 0) + 1, key=lambda k: -moments[k])[:12]
        return distinct(places[np.append(values.argmax(axis=0), values.argmin(axis=0)) % len(places)], places[turns])


class Summed(Route):
    def __init__(self, rib: Rib, divisions: Divisions) -> None:
        self.divisions, self.compliance = divisions, SummedCompliance(divisions)
        super().__init__(rib, self.compliance)

    def strips(self, case: Case, more: Iterable[float] = ()) -> Strips:
        """Strips end at the centres of the divisions, where the polygon then touches the true curve."""
        rib, supports = self.rib, case.supports or self.rib.supports
        if not case.distributed:
            return Strips(rib, case, ())
        bounds = self.divisions.centres
        if supports.determinate and any(load.sideways for load in case.distributed):
            bounds = np.linspace(0, 1, (rib.divisions or 2 * _STRIPS) + 1)
        elif supports.determinate:
            bounds = rib.axis.at_x(np.linspace(0, rib.axis.span, (rib.divisions or _STRIPS) + 1))
        return Strips(rib, case, distinct(bounds, rib.hinges(supports), [rib.axis.crown], rib.axis.corners(KNEE), more))

    def at_a(self, strips: Strips, case: Case) -> Array:
        return self.flexibility(case.supports).respond(Loading.of(strips.loads), case).at_a


def choose_divisions(converged: Converged, cases: tuple[Case, ...], *, deflections: bool) -> Summed:
    """The file's own, or else the first count that brings every redundant well within its tolerance."""
    rib = converged.rib
    if rib.table or rib.divisions:
        return Summed(rib, tabulated(rib, rib.table) if rib.table else divide(rib, rib.divisions or 0))
    unit = Case("unit", (PointLoad(*rib.axis.point(rib.axis.crown), 0.0, -1.0, position=rib.axis.crown),))
    exact = [(case, converged.respond(case)) for case in (unit, *cases)]
    crown = np.array([rib.axis.crown, *np.linspace(0, 1, 25)])
    moved = {
        case.name: converged.movements(case, crown, response.at_a).shifts for case, response in exact[1:] if deflections
    }

    def errors(summed: Summed) -> Iterator[float]:
        for case, response in exact:
            found, sizes = RibResponse(rib, response.loading, summed.at_a(summed.strips(case), case)), scales(response)
            yield abs(found.thrust - response.thrust) / max(abs(response.thrust), sizes.least_thrust)
            fixing = response.reactions[:, 2]
            yield from np.abs(found.reactions[:, 2] - fixing) / np.maximum(np.abs(fixing), sizes.least_moment)
            if case is not unit and deflections:
                found = RibResponse(rib, converged.loading(case, summed.divisions.centres), found.at_a)
                shifts, scale = (
                    moved[case.name],
                    sizes.moment * summed.divisions.weights.sum() / (rib.modulus or 1.0) * rib.axis.size,
                )
                miss = np.abs(movements(found, case, summed.divisions, crown).shifts - shifts).max()
                yield miss / least_movement(float(np.abs(shifts).max()), scale)

    for count in _COUNTS:
        try:
            summed = Summed(rib, divide(rib, count))
        except ProblemError:
            if count == _COUNTS[-1]:
                raise
            continue
        # A few more divisions cost the sheet nothing at first; later they crowd it.
        if max(errors(summed)) <= DIVISION * (0.3 if count < 24 else 0.9):
            break
    return summed
