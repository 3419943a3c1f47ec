"""Combinations: at each station, the worst choice of factors for the greatest and for the least M."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import EFFECTS
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import SIGNS
from graphstat.model.axis import distinct
from graphstat.model.combinations import Combination
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.drawing import station_place
from graphstat.structures.rib.analysis.envelopes import Envelope
from graphstat.structures.rib.model import Rib


@dataclass(frozen=True)
class Choice:
    """A name's factor, and how far its normal force is moved to add to M."""

    factor: float
    shift: float = 0.0

    def of(self, values: Array) -> Array:
        n, v, m = values
        return np.array([self.factor * part for part in (n, v, m + self.shift * n)])


@dataclass(frozen=True, eq=False)
class Combined:
    """`parts` holds, by station and extreme, the drawn (N, V, M) of each name, and `totals` their drawn and converged
    sums; `bounds` is the extreme M at `cuts`.
    """

    combination: Combination
    parts: dict[str, dict[str, dict[str, Array]]]
    totals: dict[str, dict[str, Array]]
    cuts: Array
    bounds: Array


def choose(combination: Combination, values: Mapping[str, Array], sign: int, scale: float) -> dict[str, Choice]:
    """Of choices that do equal harm, the first is taken."""

    def harm(name: str, choice: Choice) -> float:
        return round(sign * float(choice.of(values[name])[2]) / scale, 10)

    chosen = {}
    for name, factors in combination.factors.items():
        e = combination.eccentricity.get(name, 0.0)
        harms = {choice: harm(name, choice) for choice in (Choice(f, shift) for f in factors for shift in (e, -e))}
        chosen[name] = max(harms, key=harms.__getitem__)
    for group in combination.one_of:
        worst = max(group, key=lambda name: harm(name, chosen[name]))
        chosen |= {name: Choice(0.0) for name in group if name != worst}
    return chosen


def combine(
    findings: Findings,
    combination: Combination,
    rib: Rib,
    cases: Mapping[str, CaseComparison],
    envelopes: Mapping[str, Envelope],
    shown: list[str],
) -> Combined:
    ledger, board, axis = findings.ledger("combinations", combination.name), findings.board, rib.axis
    sizes = {name: case.scales.force for name, case in cases.items()}
    sizes |= {name: each.moving.weight(axis.span) * max(1.0, axis.span / axis.rise) for name, each in envelopes.items()}
    force = sum(max(map(abs, factors)) * sizes[name] for name, factors in combination.factors.items()) or 1.0
    scales = [force, force, force * (axis.size + max(combination.eccentricity.values(), default=0.0))]
    board.step("At each station take the worst factor for each case, and add.")
    parts: dict[str, dict[str, dict[str, Array]]] = {}
    sums: dict[str, dict[str, Array]] = {}
    for station, position in rib.stations.items():
        for key, sign in SIGNS.items():
            routes = {
                n: cases[n].at(station_place(position)) if n in cases else envelopes[n].stations[station][key].values
                for n in combination.factors
            }
            drawn, exact = (
                choose(combination, {n: v[route] for n, v in routes.items()}, sign, scales[2]) for route in (0, 2)
            )
            rows = [
                {n: chosen[n].of(v[route]) for n, v in routes.items()}
                for route, chosen in enumerate((drawn, drawn, exact))
            ]
            parts.setdefault(station, {})[key] = {
                n: np.array(list(map(tidy, row, scales))) for n, row in rows[0].items()
            }
            sums.setdefault(station, {})[key] = np.array(
                [list(map(tidy, np.sum(list(route.values()), axis=0), scales)) for route in rows[::2]]
            )
            within = ledger.under("stations", station, key)
            for column, (part, kind) in reversed(list(enumerate(EFFECTS.items()))):
                label = f"{key.capitalize()} M at {station}" if part == "M" else f"{part} with {key} M at {station}"
                totals = [sum(row[column] for row in route.values()) for route in rows]
                within.compare(part, label, kind, scales[column], *totals, headline=station in shown and part == "M")
            within.put("factors", {name: choice.factor for name, choice in exact.items()})
    cuts, bounds = _envelope(combination, cases, envelopes)
    return Combined(combination, parts, sums, cuts, tidied(bounds, scales[2]))


def _envelope(
    combination: Combination, cases: Mapping[str, CaseComparison], envelopes: Mapping[str, Envelope]
) -> tuple[Array, Array]:
    """The greatest and least M along the rib, from the drawn diagrams."""
    cuts = distinct(*(cases[name].positions if name in cases else envelopes[name].cuts for name in combination.factors))
    bounds = []
    for column, sign in enumerate(SIGNS.values()):
        harms = {}
        for name, factors in combination.factors.items():
            if name in cases:
                n, _, m = (np.interp(cuts, cases[name].positions, values) for values in cases[name].values[0].T)
            else:
                n, m = np.zeros_like(cuts), np.interp(cuts, envelopes[name].cuts, envelopes[name].bounds[:, column])
            e = combination.eccentricity.get(name, 0.0)
            harms[name] = np.max([sign * factor * m + np.abs(factor * e * n) for factor in factors], axis=0)
        groups = [np.max([harms.pop(name) for name in group], axis=0) for group in combination.one_of]
        bounds.append(sign * np.sum([*groups, *harms.values()], axis=0))
    return cuts, np.column_stack(bounds)
