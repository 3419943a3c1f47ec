"""Moving loads: the governing positions, their effects, and the envelope along the rib."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import EFFECTS, FORCE
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.analysis.traffic import PLACING, SIGNS, greatest_moment
from graphstat.constructions.traffic import place_by_trial
from graphstat.geometry import Measure
from graphstat.model.axis import distinct
from graphstat.model.effects import Effect
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.notation import tidy
from graphstat.numerics.equilibrium import Loading
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.rib.analysis.cases import put_point
from graphstat.structures.rib.analysis.routes import ByRoute, Converged, Summed
from graphstat.structures.rib.construction.cuts import MeasuredSection
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN, SECTION_PARTS, load_positions
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_PARTS = 400  # of the span, on which the worst position is first sought


@dataclass(frozen=True, eq=False)
class ExtremeMoment:
    """The greatest or least M at a station: where the load stands, and (N, V, M) by each route."""

    placement: Placement
    measured: MeasuredSection
    routes: ByRoute


@dataclass(frozen=True, eq=False)
class RibEnvelope:
    """The worst that a moving load can do.

    stations: by name, and then by "max" or "min".
    bounds: a row for each of `cuts`, with the greatest and the least M from the drawn lines.
    """

    moving: Moving
    stations: dict[str, dict[str, ExtremeMoment]]
    cuts: Array
    bounds: Array


class _LoadOnDrawnLine(NamedTuple):
    """A moving load set on a drawn line: its effects as measured, and the rib summed under it."""

    placement: Placement
    measured: list[Measure]
    summed: RibResponse


def envelope_cuts(rib: Rib, panel_points: Sequence[float]) -> Array:
    """Enough positions to draw an envelope by, with one wherever it may have a corner."""
    return distinct(
        np.linspace(0, 1, 49),
        rib.stations.values(),
        [rib.hinge],
        rib.axis.corners(1.0)[:100],
        rib.axis.at_x(np.array(panel_points)),
    )


def force_scale(rib: Rib, moving: Moving) -> float:
    """The size of the forces that a moving load causes."""
    axis = rib.axis
    return moving.weight(axis.span) * max(1.0, axis.span / axis.lever)


def record_extreme(
    ledger: Ledger, station: str, key: str, routes: ByRoute, scales: Sequence[float], *, headline: bool
) -> None:
    """Compare the "max" or "min" M at a station, and then the V and N that go with it."""
    labels = {
        "M": f"{key.capitalize()} M at {station}",
        "V": f"V with {key} M at {station}",
        "N": f"N with {key} M at {station}",
    }
    for part, label in labels.items():
        column = SECTION_PARTS.index(part)
        ledger.compare(
            ("stations", station, key, part),
            label,
            EFFECTS[part],
            scales[column],
            drawn=routes.drawn[column],
            summed=routes.summed[column],
            converged=routes.converged[column],
            headline=headline and part == "M",
        )


def _moment_line(rib: Rib, positions: Array, x: Array, at_a: Array, cut: float) -> tuple[Array, Array]:
    """The influence line for M at any cut.

    positions, x, at_a: where each unit load stands, and the force and couple that it causes at A.
    """
    cut_x, cut_y = rib.axis.point(cut)
    by_support = at_a @ [-cut_y, cut_x, -1.0]
    y = by_support - (cut_x - x) * (positions < cut)
    k = int(np.searchsorted(positions, cut))
    if not (0 < k < len(x) and x[k - 1] < cut_x < x[k]):
        return x, y
    # The line has a peak under the cut, where no unit load stands.
    peak = np.interp(cut_x, x, by_support)
    return np.concatenate([x[:k], [cut_x], x[k:]]), np.concatenate([y[:k], [peak], y[k:]])


class RibTraffic:
    """One moving load on a rib. Each route finds the worst position on its own influence lines."""

    def __init__(self, moving: Moving, drawn: RibInfluenceLines, summed: Summed, converged: Converged) -> None:
        self.moving = moving
        self.drawn = drawn
        self.summed = summed
        self.converged = converged
        self.rib = summed.rib
        axis = self.rib.axis
        self._force = force_scale(self.rib, moving)
        self._moment = self._force * axis.size

        places = np.array(moving.points)
        if moving.axles or moving.lane:
            places = np.append(np.linspace(0, axis.span, _PARTS + 1), places)
        # On a table of weights the lines are polygons, with a vertex at each drawn position.
        self._grid = load_positions(self.rib, axis.at_x(places), drawn.positions)
        self._fine = RibUnitLoads(converged.flexibility(), self._grid)

    def record(self, findings: Findings, shown: Sequence[str]) -> RibEnvelope:
        ledger = findings.ledger("envelopes", self.moving.name)
        findings.board.step(PLACING)
        stations = {
            name: {key: self._station(ledger, name, key, headline=name in shown) for key in SIGNS}
            for name in self.rib.stations
        }
        for name in ("thrust", "reactions.A.fy", "reactions.B.fy"):
            for key in SIGNS:
                self._support(ledger, self.drawn.effects[name], key)
        cuts = envelope_cuts(self.rib, self.moving.points)
        self._greatest(ledger.under("greatest"), cuts)
        return RibEnvelope(self.moving, stations, cuts, self._bounds(cuts))

    def _bounds(self, cuts: Array) -> Array:
        drawn = self.drawn
        at_a = np.array([[part.value for part in load.before] for load in drawn.loads])
        bounds = []
        for cut in cuts.tolist():
            x, y = _moment_line(self.rib, drawn.positions, drawn.x, at_a, cut)
            bounds.append([place_by_trial(self.moving, x, y, sign).value for sign in SIGNS.values()])
        return tidied(np.array(bounds), self._moment)

    def _on_drawn_line(self, governing: Effect, sign: int, effects: Sequence[Effect]) -> _LoadOnDrawnLine:
        """Place the load on the drawn line of one effect, and measure the `effects` of that."""
        placement = place_by_trial(self.moving, *self.drawn.shown(governing), sign)
        case = placement.on(self.rib.axis)
        loads = self.summed.strips(case, [governing.cut or 0.0]).loads
        summed = self.summed.flexibility().respond(Loading.of(loads), case)
        return _LoadOnDrawnLine(placement, self.drawn.under(loads, effects), summed)

    def _on_converged_line(self, effect: Effect, sign: int, lines: RibUnitLoads) -> RibResponse:
        """Place the load on one of `lines`, look again closely where it stands, and solve the rib."""
        axis = self.rib.axis
        flexibility = self.converged.flexibility()
        placement = worst_placement(self.moving, *lines.line(effect), sign)

        axles = [x for x, _ in placement.loads] if self.moving.axles else []
        divides = [x for stretch in placement.stretches for x in stretch]
        # The lines of a three-hinged rib are straight, so there is nothing more to see.
        if (axles or divides) and not self.rib.supports.determinate:
            offsets = np.linspace(-1.5, 1.5, 61) * (axis.span / _PARTS)
            nearby = np.clip(np.add.outer(axles + divides, offsets).ravel(), 0, axis.span)
            closer = RibUnitLoads(flexibility, distinct(lines.loading.positions, axis.at_x(nearby)))
            placement = worst_placement(self.moving, *closer.line(effect), sign)

        case = placement.on(axis)
        return flexibility.respond(self.converged.loading(case, [effect.cut or 0.0]), case)

    def _station(self, ledger: Ledger, name: str, key: str, *, headline: bool) -> ExtremeMoment:
        position = self.rib.stations[name]
        effects = [self.drawn.effects[f"{name}.{part}"] for part in SECTION_PARTS]
        moment = effects[M_COLUMN]
        placed = self._on_drawn_line(moment, SIGNS[key], effects)
        routes = ByRoute(
            drawn=np.array([each.value for each in placed.measured]),
            summed=placed.summed.at_station(position),
            converged=self._on_converged_line(moment, SIGNS[key], self._fine).at_station(position),
        )
        scales = (self._force, self._force, self._moment)
        record_extreme(ledger, name, key, routes, scales, headline=headline)
        return ExtremeMoment(placed.placement, MeasuredSection(*placed.measured), routes)

    def _support(self, ledger: Ledger, effect: Effect, key: str) -> None:
        placed = self._on_drawn_line(effect, SIGNS[key], [effect])
        [measured] = placed.measured
        ledger.compare(
            (*effect.path, key),
            f"{key.capitalize()} {effect.label}",
            FORCE,
            self._force,
            drawn=measured,
            summed=placed.summed.at_support(effect),
            converged=self._on_converged_line(effect, SIGNS[key], self._fine).at_support(effect),
            headline=key == "max",
        )

    def _greatest(self, ledger: Ledger, cuts: Array) -> None:
        """The M of greatest size anywhere, sought on the converged lines."""
        rib = self.rib
        x, _ = rib.axis.points(self._grid).T
        line_at = partial(_moment_line, rib, self._grid, x, self._fine.at_a)
        cut, sign = greatest_moment(self.moving, line_at, cuts)

        with_cut = load_positions(rib, self._grid, np.array([cut]))
        lines = RibUnitLoads(self.converged.flexibility(), with_cut)
        response = self._on_converged_line(Effect(("greatest", "M"), "M", cut), sign, lines)
        ledger.put("M", tidy(response.at_station(cut)[M_COLUMN], self._moment))
        put_point(ledger, rib, cut)
