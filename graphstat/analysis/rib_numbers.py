"""The numerical route for a rib, and the choice of how finely to divide it."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from graphstat.analysis.checks import DIVISION
from graphstat.model.axis import distinct
from graphstat.model.divisions import Divisions, divide
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.rib import Rib, Supports
from graphstat.model.strips import Strips
from graphstat.numerics.converged import Integration, true_loading
from graphstat.numerics.equilibrium import Loading
from graphstat.numerics.flexibility import Flexibility, Response, support_forces
from graphstat.numerics.summation import Summation

_COUNTS = (12, 16, 20, 24, 32, 40, 60, 80, 120, 160, 240, 320, 480, 640, 960, 1400, 2000)
_STRIPS = 8
_SMALL_THRUST = 0.01  # of the loads' scale: below this, a thrust is judged against the loads and not itself


@dataclass(frozen=True)
class Scales:
    """The sizes of a case's forces and moments."""

    force: float
    moment: float
    least_thrust: float


class Converged:
    def __init__(self, rib: Rib) -> None:
        self.rib, self.compliance = rib, Integration(rib)

    def flexibility(self, supports: Supports | None = None) -> Flexibility:
        return Flexibility(self.rib, supports or self.rib.supports, self.compliance)

    def respond(self, case: Case, cuts: Array) -> Response:
        return self.flexibility(case.supports).respond(true_loading(self.rib, case, cuts), case)

    def peaks(self, case: Case) -> Array:
        """Where N, V and M are greatest and least, so that the drawing is also measured there."""
        if not case.drawn:
            return np.empty(0)
        places = np.linspace(0, 1, 801)
        response = self.respond(case, places)
        values = np.round(
            response.sections(places, after=False) / [1, 1, self.rib.axis.size] / scales(response).force, 11
        )
        return distinct(places[values.argmax(axis=0)], places[values.argmin(axis=0)])


@dataclass(frozen=True)
class Summed:
    rib: Rib
    divisions: Divisions

    @cached_property
    def compliance(self) -> Summation:
        return Summation(self.divisions)

    def flexibility(self, supports: Supports | None = None) -> Flexibility:
        return Flexibility(self.rib, supports or self.rib.supports, self.compliance)

    def strips(self, case: Case) -> Strips:
        """Strips end at the centres of the divisions, where the polygon then touches the true curve."""
        rib, supports = self.rib, case.supports or self.rib.supports
        bounds = self.divisions.centres
        if supports.determinate:
            bounds = rib.axis.at_x(np.linspace(0, rib.axis.span, (rib.divisions or _STRIPS) + 1))
        return Strips(rib, case, distinct(bounds, rib.hinges(supports), [rib.axis.crown], rib.axis.corners(20.0)))

    def at_a(self, strips: Strips, case: Case) -> Array:
        return self.flexibility(case.supports).respond(Loading.of(strips.loads), case).at_a


def scales(response: Response) -> Scales:
    loading, axis = response.loading, response.rib.axis
    loads = float(np.hypot(*loading.forces[:, :2].T).sum() + np.abs(loading.couples).sum() / axis.size)
    force = max(loads, math.hypot(*response.at_a[:2])) or 1.0
    return Scales(force, force * axis.size, _SMALL_THRUST * (loads or force) * min(1.0, axis.span / (4 * axis.rise)))


def unit_thrusts(flexibility: Flexibility, positions: Array) -> Array:
    loading = Loading.unit_loads(flexibility.rib.axis, positions)
    return support_forces(flexibility.rib, flexibility.each(loading), loading.wrenches)[1]


def choose_divisions(converged: Converged, cases: tuple[Case, ...]) -> Summed:
    """The file's own count, or else the first that brings every thrust well within its tolerance."""
    rib = converged.rib
    if rib.divisions:
        return Summed(rib, divide(rib, rib.divisions))
    crown = np.array([rib.axis.crown])
    unit = float(unit_thrusts(converged.flexibility(), crown)[0])
    exact = [(case, converged.respond(case, np.empty(0))) for case in cases]
    for count in _COUNTS:
        summed = Summed(rib, divide(rib, count))
        errors = [abs(unit_thrusts(summed.flexibility(), crown)[0] - unit) / max(abs(unit), _SMALL_THRUST)]
        for case, response in exact:
            thrust = Response(rib, response.loading, summed.at_a(summed.strips(case), case)).thrust
            errors.append(abs(thrust - response.thrust) / max(abs(response.thrust), scales(response).least_thrust))
        # A few more divisions cost the sheet nothing at first; later they crowd it.
        if max(errors) <= DIVISION * (0.3 if count < 24 else 0.9):
            break
    return summed
