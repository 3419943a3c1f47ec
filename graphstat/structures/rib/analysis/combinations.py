"""Combinations: at each cut, the worst choice of factors for the greatest and the least M, by each route."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import EFFECTS, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.constructions.combinations import factors_by_sign
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.combinations import CaseOrdinates, ChosenFactors, Combination
from graphstat.model.quadrature import Array
from graphstat.numerics.combinations import worst_factors
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.envelopes import RibEnvelope, force_scale
from graphstat.structures.rib.analysis.extremes import record_extreme
from graphstat.structures.rib.analysis.routes import ByRoute
from graphstat.structures.rib.construction.cuts import station_place
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN

_EQUALLY_BAD = 1e-11  # of the size of the moments

Sections = Mapping[str, Array]  # for each case or moving load, a row (N, V, M) at each cut


class StationFactor(NamedTuple):
    """The factor on a case at one station, and how far its normal force is moved to add to M."""

    factor: float
    shift: float

    @classmethod
    def of(cls, chosen: ChosenFactors, row: int) -> "StationFactor":
        return cls(float(chosen.factor[row]), float(chosen.shift[row]))


class FactorByRoute(NamedTuple):
    """What the drawing chose for one case, and what the converged values call for."""

    drawn: StationFactor
    converged: StationFactor


@dataclass(frozen=True, eq=False)
class Combined:
    """The worst that a combination can do. Its results go by station, and then by "max" or "min".

    parts: the drawn (N, V, M) that each case or moving load adds.
    totals: their sums.
    factors: on each case or moving load.
    scales: the sizes of N, V and M.
    bounds: a row for each of `cuts`, with the greatest and the least M from the drawn diagrams.
    """

    combination: Combination
    parts: dict[str, dict[str, dict[str, Array]]]
    totals: dict[str, dict[str, ByRoute]]
    factors: dict[str, dict[str, dict[str, FactorByRoute]]]
    scales: Array
    cuts: Array
    bounds: Array


@dataclass(frozen=True)
class SolvedLoads:
    """The cases and moving loads of a rib, by name, ready to be combined.

    A moving load stands where it gives the "max" or the "min" M, as `key` says.
    """

    rib: Rib
    cases: Mapping[str, CaseComparison]
    envelopes: Mapping[str, RibEnvelope]

    def force_scale(self, name: str) -> float:
        if name in self.cases:
            return self.cases[name].scales.force
        return force_scale(self.rib, self.envelopes[name].moving)

    def at_stations(self, name: str, key: str) -> ByRoute:
        """A row (N, V, M) for each station."""
        if name in self.cases:
            rows = [self.cases[name].at(station_place(position)) for position in self.rib.stations.values()]
        else:
            rows = [extremes[key].routes for extremes in self.envelopes[name].stations.values()]
        return ByRoute(*(np.array(route) for route in zip(*rows, strict=True)))

    def cuts(self, name: str) -> Array:
        return self.cases[name].positions if name in self.cases else self.envelopes[name].cuts

    def along_rib(self, name: str, key: str, cuts: Array) -> tuple[Array, Array]:
        """The drawn and the summed (N, V, M) just before each of `cuts`, and then just beyond each."""
        if name in self.cases:
            drawn, summed, _ = self.cases[name].routes
        else:
            envelope = self.envelopes[name]
            side = list(SIGNS).index(key)
            only_moment = np.eye(3)[M_COLUMN]
            drawn = np.outer(envelope.bounds[:, side], only_moment)
            summed = np.outer(envelope.summed_bounds[:, side], only_moment)
        positions = self.cuts(name)
        return _both_sides(cuts, positions, drawn), _both_sides(cuts, positions, summed)


def _both_sides(cuts: Array, positions: Array, rows: Array) -> Array:
    """A diagram's rows just before each cut, and then just beyond each. A jump has two rows at one position."""
    between = np.column_stack([np.interp(cuts, positions, column) for column in rows.T])
    first = np.searchsorted(positions, cuts - SAME_PLACE)
    last = np.searchsorted(positions, cuts + SAME_PLACE) - 1
    has_own_rows = (first <= last)[:, None]
    before = np.where(has_own_rows, rows.take(first, axis=0, mode="clip"), between)
    beyond = np.where(has_own_rows, rows[last], between)
    return np.vstack([before, beyond])


class RibCombination:
    """One combination on a rib. The drawing and the numerical route each choose their own factors."""

    def __init__(self, combination: Combination, loads: SolvedLoads) -> None:
        self.combination = combination
        self.loads = loads
        self._stations = list(loads.rib.stations)
        force = 0.0
        for name, factors in combination.factors.items():
            force += max(abs(factor) for factor in factors) * loads.force_scale(name)
        lever = loads.rib.axis.size + max(combination.eccentricity.values(), default=0.0)
        self._scales = (force or 1.0) * np.array([1.0, 1.0, lever])
        self._moment = float(self._scales[M_COLUMN])

    def record(self, findings: Findings, shown: Sequence[str]) -> Combined:
        ledger = findings.ledger("combinations", self.combination.name)
        findings.board.step("At each station take the worst factor for each case, and add.")
        extremes = {key: self._at_stations(key) for key in SIGNS}
        parts: dict[str, dict[str, dict[str, Array]]] = {station: {} for station in self._stations}
        totals: dict[str, dict[str, ByRoute]] = {station: {} for station in self._stations}
        factors = {
            station: {key: found.factors_at(row) for key, found in extremes.items()}
            for row, station in enumerate(self._stations)
        }
        for row, station in enumerate(self._stations):
            for key, found in extremes.items():
                total = found.totals.at(row)
                record_extreme(
                    ledger,
                    station,
                    key,
                    total,
                    self._scales.tolist(),
                    headline=station in shown,
                    untested=self._untested(station, total),
                )
                reported = {name: chosen.converged.factor for name, chosen in factors[station][key].items()}
                ledger.put(("stations", station, key, "factors"), reported)
                parts[station][key] = {name: tidied(part[row], self._scales) for name, part in found.drawn.items()}
                totals[station][key] = total.tidied(self._scales)

        self._compare_parts(ledger, list(extremes.values()))
        cuts = distinct(*(self.loads.cuts(name) for name in self.combination.factors))
        bounds = self._envelope(ledger, cuts, extremes)
        return Combined(self.combination, parts, totals, factors, self._scales, cuts, tidied(bounds, self._moment))

    def _untested(self, station: str, total: ByRoute) -> list[str]:
        """The effects that no load can cause here, whatever the factors."""
        rib = self.loads.rib
        on_a_pin = rib.supports.pinned and rib.stations[station] in (0, 1)
        is_nil = np.abs([total.drawn, total.summed]).max(axis=0) <= _EQUALLY_BAD * self._scales
        return [part for part, nil in zip(EFFECTS, is_nil, strict=True) if on_a_pin and nil]

    def _drawn_factors(self, sections: Sections, key: str) -> dict[str, ChosenFactors]:
        noise = _EQUALLY_BAD * self._moment
        return factors_by_sign(self.combination, _ordinates(sections), SIGNS[key], noise=noise)

    def _computed_factors(self, sections: Sections, key: str) -> dict[str, ChosenFactors]:
        noise = _EQUALLY_BAD * self._moment
        return worst_factors(self.combination, _ordinates(sections), SIGNS[key], noise=noise)

    def _at_stations(self, key: str) -> "_StationExtremes":
        found = {name: self.loads.at_stations(name, key) for name in self.combination.factors}
        drawn = {name: routes.drawn for name, routes in found.items()}
        summed = {name: routes.summed for name, routes in found.items()}
        converged = {name: routes.converged for name, routes in found.items()}
        drawn_factors = self._drawn_factors(drawn, key)
        converged_factors = self._computed_factors(converged, key)

        drawn_parts = _factored(drawn, drawn_factors)
        summed_parts = _multiplied_out(summed, drawn_factors)
        # Factors that are equally bad for M may differ in N and V, so those two go by the drawing's choice.
        summed_total = _added(summed_parts)
        own_choice = _added(_multiplied_out(summed, self._computed_factors(summed, key)))
        summed_total[:, M_COLUMN] = own_choice[:, M_COLUMN]
        totals = ByRoute(
            drawn=sum(drawn_parts.values(), np.zeros_like(summed_total)),
            summed=summed_total,
            converged=_added(_multiplied_out(converged, converged_factors)),
        )
        return _StationExtremes(drawn_parts, summed_parts, totals, drawn_factors, converged_factors)

    def _compare_parts(self, ledger: Ledger, extremes: Sequence["_StationExtremes"]) -> None:
        drawn = np.array([list(each.drawn.values()) for each in extremes])
        summed = np.array([list(each.summed.values()) for each in extremes])
        for column, (part, kind) in enumerate(EFFECTS.items()):
            if drawn[..., column].any() or summed[..., column].any():
                label = f"Factored {part} of each case"
                scale = float(self._scales[column])
                ledger.compare_all(("parts", part), label, kind, scale, drawn[..., column], summed[..., column])

    def _envelope(self, ledger: Ledger, cuts: Array, extremes: Mapping[str, "_StationExtremes"]) -> Array:
        """A row with the greatest and the least drawn M at each cut, on whichever side of it is worse."""
        positions = np.array(list(self.loads.rib.stations.values()))
        at_station = np.abs(cuts - positions[:, None]).argmin(axis=1)
        bounds = []
        for key, sign in SIGNS.items():
            diagrams = {name: self.loads.along_rib(name, key, cuts) for name in self.combination.factors}
            drawn = {name: sections for name, (sections, _) in diagrams.items()}
            summed = {name: sections for name, (_, sections) in diagrams.items()}
            drawn_parts = _factored(drawn, self._drawn_factors(drawn, key))
            before, beyond = np.split(sum(part[:, M_COLUMN] for part in drawn_parts.values()), 2)
            bound = sign * np.maximum(sign * before, sign * beyond)

            sides = _added(_multiplied_out(summed, self._computed_factors(summed, key)))[:, M_COLUMN].reshape(2, -1)
            # The curve must also pass through the stations' own values, which were not read off the diagrams.
            sides[0, at_station] = extremes[key].totals.summed[:, M_COLUMN]
            computed = sides.max(axis=0) if key == "max" else sides.min(axis=0)
            if bound.any() or computed.any():
                ledger.compare_all(
                    ("envelope", key),
                    f"Envelope of {key} M",
                    MOMENT,
                    self._moment,
                    drawn=np.append(bound, before),
                    summed=np.append(computed, sides[0]),
                )
            bounds.append(bound)
        return np.column_stack(bounds)


@dataclass(frozen=True, eq=False)
class _StationExtremes:
    """The greatest or the least M at every station.

    drawn, summed: what each case adds, with the factors that the drawing chose.
    converged_factors: those that the converged values call for.
    """

    drawn: Sections
    summed: Sections
    totals: ByRoute
    drawn_factors: Mapping[str, ChosenFactors]
    converged_factors: Mapping[str, ChosenFactors]

    def factors_at(self, row: int) -> dict[str, FactorByRoute]:
        return {
            name: FactorByRoute(StationFactor.of(drawn, row), StationFactor.of(self.converged_factors[name], row))
            for name, drawn in self.drawn_factors.items()
        }


def _ordinates(sections: Sections) -> dict[str, CaseOrdinates]:
    return {name: CaseOrdinates(N=rows[:, 0], M=rows[:, M_COLUMN]) for name, rows in sections.items()}


def _factored(sections: Sections, chosen: Mapping[str, ChosenFactors]) -> dict[str, Array]:
    """The drawing's way: move each normal force, and then enlarge the ordinates."""
    parts = {}
    for name, rows in sections.items():
        factor, shift = chosen[name]
        n, v, m = rows.T
        parts[name] = np.column_stack([factor * n, factor * v, factor * (m + shift * n)])
    return parts


def _multiplied_out(sections: Sections, chosen: Mapping[str, ChosenFactors]) -> dict[str, Array]:
    """The numerical route's way: the factored section, and the couple of its shifted normal force."""
    parts = {}
    for name, rows in sections.items():
        part = parts[name] = rows * chosen[name].factor[:, None]
        part[:, M_COLUMN] += part[:, 0] * chosen[name].shift
    return parts


def _added(parts: Sections) -> Array:
    total: Array = np.sum(list(parts.values()), axis=0)
    return total
