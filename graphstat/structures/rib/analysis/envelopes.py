"""Moving loads: the governing positions, their effects, and the envelope along the rib."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import PLACING, SIGNS, greatest_moment
from graphstat.model.axis import distinct
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import tidy
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.influence import DrawnInfluence, computed, deck
from graphstat.structures.rib.analysis.numbers import Converged, Summed
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.numerics.converged import true_loading
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.influence import RibUnitLoads


@dataclass(frozen=True, eq=False)
class Extreme:
    """The drawn placement for an extreme M, and rows (N, V, M): drawn, summed and converged."""

    placement: Placement
    values: Array


@dataclass(frozen=True, eq=False)
class Envelope:
    """`bounds` has the greatest and the least drawn M at each of `cuts`."""

    moving: Moving
    stations: dict[str, dict[str, Extreme]]
    cuts: Array
    bounds: Array


def envelope_cuts(rib: Rib, points: Sequence[float]) -> Array:
    return distinct(
        np.linspace(0, 1, 49),
        rib.stations.values(),
        [rib.hinge],
        rib.axis.corners(1.0)[:100],
        rib.axis.at_x(np.array(points)),
    )


def _moment_lines(rib: Rib, positions: Array, at_a: Array) -> Callable[[float], tuple[Array, Array]]:
    """The influence line for M at any cut, from the force and couple at A under unit loads at `positions`."""
    x = rib.axis.points(positions)[:, 0]

    def line(cut: float) -> tuple[Array, Array]:
        (cx, cy), k = rib.axis.point(cut), int(np.searchsorted(positions, cut))
        held = at_a @ [-cy, cx, -1.0]
        y = held - (cx - x) * (positions < cut)
        if 0 < k < len(x) and x[k - 1] < cx < x[k]:
            return np.concatenate([x[:k], [cx], x[k:]]), np.concatenate([y[:k], [np.interp(cx, x, held)], y[k:]])
        return x, y

    return line


class Traffic:
    def __init__(self, moving: Moving, drawn: DrawnInfluence, summed: Summed, converged: Converged) -> None:
        self.moving, self.drawn, self.summed, self.converged, self.rib = moving, drawn, summed, converged, summed.rib
        axis = self.rib.axis
        self._step = axis.span / 400
        # On a table of weights the lines are polygons, with a vertex at each weight.
        grid = np.linspace(0, axis.span, 401) if moving.axles or moving.lane else np.empty(0)
        self._grid = deck(self.rib, axis.at_x(np.append(grid, moving.points)), drawn.positions)
        self._fine = RibUnitLoads(converged.flexibility(), self._grid)
        self._force = moving.weight(axis.span) * max(1.0, axis.span / axis.rise)
        self._scales = {FORCE: self._force, MOMENT: self._force * axis.size}

    def record(self, findings: Findings, shown: list[str]) -> Envelope:
        ledger = findings.ledger("envelopes", self.moving.name)
        findings.board.step(PLACING)
        stations = {
            name: {key: self._station(ledger, name, key, name in shown) for key in SIGNS} for name in self.rib.stations
        }
        for name in ("thrust", "reactions.A.fy", "reactions.B.fy"):
            for key in SIGNS:
                self._support(ledger, self.drawn.effects[name], key)
        cuts = envelope_cuts(self.rib, self.moving.points)
        self._greatest(ledger.under("greatest"), cuts)
        at_a = np.array([[part.value for part in load.before] for load in self.drawn.loads])
        lines = map(_moment_lines(self.rib, self.drawn.positions, at_a), cuts.tolist())
        bounds = np.array([[self.moving.governing(*line, sign).value for sign in (1, -1)] for line in lines])
        return Envelope(self.moving, stations, cuts, tidied(bounds, self._scales[MOMENT]))

    def _measured(self, effects: list[Effect], sign: int) -> tuple[Placement, list[float], RibResponse]:
        """Place the load on the drawn line of the last effect, and measure all the effects from their ordinates."""
        drawn, placement = self.drawn, self.moving.governing(*self.drawn.shown(effects[-1]), sign)
        case = placement.on(self.rib.axis)
        loads = self.summed.strips(case, [effects[-1].cut or 0.0]).loads
        units = [(drawn.unit_load((load.x, load.y), load.position), load) for load in loads]
        terms = [
            [term for unit, load in units for term in (drawn.ordinate(effect, unit, load.position), -load.fy)]
            for effect in effects
        ]
        return (
            placement,
            [drawn.lines.board.weigh(*each).value for each in terms],
            self.summed.flexibility().respond(Loading.of(loads), case),
        )

    def _exact(self, effect: Effect, sign: int) -> RibResponse:
        """Place the load on the converged line, look again closely at where it stands, and solve the rib for it."""
        axis, placement = self.rib.axis, self.moving.governing(*computed(self._fine, effect), sign)
        near = [x for x, _ in placement.loads if self.moving.axles] + [x for ends in placement.stretches for x in ends]
        if near and not self.rib.supports.determinate:
            around = axis.at_x(
                np.clip(np.add.outer(near, np.linspace(-1.5, 1.5, 61) * self._step).ravel(), 0, axis.span)
            )
            placement = self.moving.governing(
                *computed(RibUnitLoads(self.converged.flexibility(), distinct(self._grid, around)), effect), sign
            )
        case = placement.on(axis)
        return self.converged.flexibility().respond(
            true_loading(self.rib, case, [effect.cut or 0.0, *self.converged.cuts]), case
        )

    def _station(self, ledger: Ledger, name: str, key: str, headline: bool) -> Extreme:
        effects, cut = [self.drawn.effects[f"{name}.{part}"] for part in EFFECTS], self.rib.stations[name]
        placement, measured, by_sum = self._measured(effects, SIGNS[key])
        routes = (by_sum, self._exact(effects[-1], SIGNS[key]))
        values = np.array([measured, *(route.sections(np.array([cut]), after=cut == 0)[0] for route in routes)])
        for column, (part, kind) in reversed(list(enumerate(EFFECTS.items()))):
            label = f"{key.capitalize()} M at {name}" if part == "M" else f"{part} with {key} M at {name}"
            ledger.compare(
                ("stations", name, key, part),
                label,
                kind,
                self._scales[kind],
                *values[:, column],
                headline=headline and part == "M",
            )
        return Extreme(placement, values)

    def _support(self, ledger: Ledger, effect: Effect, key: str) -> None:
        _, [measured], by_sum = self._measured([effect], SIGNS[key])
        routes = (by_sum, self._exact(effect, SIGNS[key]))
        values = [
            route.thrust if effect.name == "thrust" else route.reactions["AB".index(effect.path[1]), 1]
            for route in routes
        ]
        ledger.compare(
            (*effect.path, key),
            f"{key.capitalize()} {effect.label}",
            FORCE,
            self._force,
            measured,
            *values,
            headline=key == "max",
        )

    def _greatest(self, ledger: Ledger, cuts: Array) -> None:
        """The M of greatest size anywhere, sought on the converged lines."""
        cut, sign = greatest_moment(self.moving, _moment_lines(self.rib, self._grid, self._fine.at_a), cuts)
        self._grid = deck(self.rib, self._grid, np.array([cut]))
        self._fine = RibUnitLoads(self.converged.flexibility(), self._grid)
        moment = self._exact(Effect(("greatest", "M"), "M", cut), sign).sections(np.array([cut]), after=cut == 0)[0, 2]
        ledger.put("M", tidy(moment, self._scales[MOMENT]))
        for letter, value in zip("xy", self.rib.axis.point(cut), strict=True):
            ledger.put(letter, tidy(value, self.rib.axis.size))
