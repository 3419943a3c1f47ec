"""Combinations: at each station, the worst choice of factors for the greatest and the least M."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.model.axis import distinct
from graphstat.model.combinations import Combination
from graphstat.model.quadrature import Array
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.envelopes import RibEnvelope, force_scale, record_extreme
from graphstat.structures.rib.analysis.routes import ByRoute
from graphstat.structures.rib.construction.cuts import station_place
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN


@dataclass(frozen=True)
class ChosenFactor:
    """The factor on one case or moving load, and how far its normal force is moved to add to M."""

    factor: float
    shift: float = 0.0

    def times(self, section: Array) -> Array:
        """The factored (N, V, M)."""
        n, v, m = section
        return np.array([self.factor * part for part in (n, v, m + self.shift * n)])


@dataclass(frozen=True, eq=False)
class Combined:
    """The worst that a combination can do. Its results go by station, and then by "max" or "min".

    parts: the drawn (N, V, M) that each case or moving load adds.
    totals: their sums.
    bounds: a row for each of `cuts`, with the greatest and the least M from the drawn diagrams.
    """

    combination: Combination
    parts: dict[str, dict[str, dict[str, Array]]]
    totals: dict[str, dict[str, ByRoute]]
    cuts: Array
    bounds: Array


def worst_factors(
    combination: Combination, sections: Mapping[str, Array], sign: int, scale: float
) -> dict[str, ChosenFactor]:
    """The factors that give the most M of one sign. Of those that do equal harm, the first is taken."""

    def harm(name: str, choice: ChosenFactor) -> float:
        moment = float(choice.times(sections[name])[M_COLUMN])
        return round(sign * moment / scale, 10)

    chosen = {}
    for name, factors in combination.factors.items():
        e = combination.eccentricity.get(name, 0.0)
        choices = [ChosenFactor(factor, shift) for factor in factors for shift in (e, -e)]
        harms = [harm(name, choice) for choice in choices]
        chosen[name] = choices[harms.index(max(harms))]
    for group in combination.one_of:
        worst = max(group, key=lambda name: harm(name, chosen[name]))
        chosen |= {name: ChosenFactor(0.0) for name in group if name != worst}
    return chosen


@dataclass(frozen=True)
class SolvedLoads:
    """The cases and moving loads of a rib, by name, ready to be combined."""

    rib: Rib
    cases: Mapping[str, CaseComparison]
    envelopes: Mapping[str, RibEnvelope]

    def force_scale(self, name: str) -> float:
        if name in self.cases:
            return self.cases[name].scales.force
        return force_scale(self.rib, self.envelopes[name].moving)

    def at_station(self, name: str, station: str, key: str) -> ByRoute:
        """(N, V, M). A moving load stands where it gives the "max" or the "min" M."""
        if name in self.cases:
            return self.cases[name].at(station_place(self.rib.stations[station]))
        return self.envelopes[name].stations[station][key].routes

    def cuts(self, name: str) -> Array:
        return self.cases[name].positions if name in self.cases else self.envelopes[name].cuts

    def diagrams(self, name: str, cuts: Array, key: str) -> tuple[Array, Array]:
        """The drawn N and M at `cuts`. A moving load has only its "max" or "min" M."""
        if name in self.cases:
            case = self.cases[name]
            n, _, m = case.routes.drawn.T
            return np.interp(cuts, case.positions, n), np.interp(cuts, case.positions, m)
        envelope = self.envelopes[name]
        greatest, least = envelope.bounds.T
        return np.zeros_like(cuts), np.interp(cuts, envelope.cuts, greatest if key == "max" else least)


def record_combination(
    findings: Findings, combination: Combination, loads: SolvedLoads, shown: Sequence[str]
) -> Combined:
    """The drawn and the converged values each choose their own factors."""
    ledger = findings.ledger("combinations", combination.name)
    findings.board.step("At each station take the worst factor for each case, and add.")
    scales = _section_scales(combination, loads)
    moment_scale = float(scales[M_COLUMN])

    parts: dict[str, dict[str, dict[str, Array]]] = {name: {} for name in loads.rib.stations}
    totals: dict[str, dict[str, ByRoute]] = {name: {} for name in loads.rib.stations}
    for station in loads.rib.stations:
        for key, sign in SIGNS.items():
            found = {name: loads.at_station(name, station, key) for name in combination.factors}
            drawn = {name: routes.drawn for name, routes in found.items()}
            summed = {name: routes.summed for name, routes in found.items()}
            converged = {name: routes.converged for name, routes in found.items()}
            drawn_factors = worst_factors(combination, drawn, sign, moment_scale)
            converged_factors = worst_factors(combination, converged, sign, moment_scale)
            total = ByRoute(
                drawn=_added(drawn, drawn_factors),
                summed=_added(summed, drawn_factors),
                converged=_added(converged, converged_factors),
            )

            record_extreme(ledger, station, key, total, scales.tolist(), headline=station in shown)
            factors = {name: choice.factor for name, choice in converged_factors.items()}
            ledger.put(("stations", station, key, "factors"), factors)
            parts[station][key] = {
                name: tidied(drawn_factors[name].times(section), scales) for name, section in drawn.items()
            }
            totals[station][key] = total.tidied(scales)

    cuts = distinct(*(loads.cuts(name) for name in combination.factors))
    bounds = np.column_stack([_bound(combination, loads, cuts, key) for key in SIGNS])
    return Combined(combination, parts, totals, cuts, tidied(bounds, moment_scale))


def _section_scales(combination: Combination, loads: SolvedLoads) -> Array:
    """The sizes of the combined N, V and M."""
    force = 0.0
    for name, factors in combination.factors.items():
        force += max(abs(factor) for factor in factors) * loads.force_scale(name)
    lever = loads.rib.axis.size + max(combination.eccentricity.values(), default=0.0)
    force = force or 1.0
    return np.array([force, force, force * lever])


def _added(sections: Mapping[str, Array], chosen: Mapping[str, ChosenFactor]) -> Array:
    total: Array = np.sum([chosen[name].times(section) for name, section in sections.items()], axis=0)
    return total


def _bound(combination: Combination, loads: SolvedLoads, cuts: Array, key: str) -> Array:
    """The "max" or the "min" M at each of `cuts`."""
    sign = SIGNS[key]
    harms = {}
    for name, factors in combination.factors.items():
        n, m = loads.diagrams(name, cuts, key)
        e = combination.eccentricity.get(name, 0.0)
        harms[name] = np.max([sign * factor * m + np.abs(factor * e * n) for factor in factors], axis=0)
    worst_of_groups = [np.max([harms.pop(name) for name in group], axis=0) for group in combination.one_of]
    bound: Array = sign * np.sum([*worst_of_groups, *harms.values()], axis=0)
    return bound
