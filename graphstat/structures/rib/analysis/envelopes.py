"""Moving loads: the governing positions, their effects, and the envelope along the rib."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.analysis.traffic import PLACING, SIGNS, greatest_moment
from graphstat.constructions.traffic import LoadedLine, place_by_trial
from graphstat.model.axis import distinct
from graphstat.model.effects import Effect
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.model.traffic import Moving, Placement
from graphstat.numerics.equilibrium import Loading
from graphstat.numerics.traffic import worst_placement
from graphstat.structures.rib.analysis.cases import put_point
from graphstat.structures.rib.analysis.deflections import warn_of_large_movements
from graphstat.structures.rib.analysis.extremes import record_extreme
from graphstat.structures.rib.analysis.routes import ByRoute, Converged, Summed
from graphstat.structures.rib.construction.cuts import MeasuredSection
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import M_COLUMN, SECTION_PARTS, load_positions, unit_scale
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.influence import RibUnitLoads

_PARTS = 400  # of the span, on which the worst position is first sought
_LEAST_MOMENT = 1e-6  # of the scale of moments: a smaller one is not held to a share of itself


@dataclass(frozen=True, eq=False)
class ExtremeMoment:
    """The greatest or least M at a station: where the load stands, and (N, V, M) by each route.

    converged_load: the load where it stands on the converged influence line.
    """

    line: LoadedLine
    measured: MeasuredSection
    routes: ByRoute
    converged_load: Case


@dataclass(frozen=True, eq=False)
class RibEnvelope:
    """The worst that a moving load can do.

    stations: by name, and then by "max" or "min".
    bounds, summed_bounds: a row for each of `cuts`, with the greatest and the least M by each route.
    greatest: the drawn M of greatest size anywhere, which comes at the position `worst_cut`.
    """

    moving: Moving
    stations: dict[str, dict[str, ExtremeMoment]]
    cuts: Array
    bounds: Array
    summed_bounds: Array
    greatest: float
    worst_cut: float


class _PlacedByBoth(NamedTuple):
    """A moving load set by each route on its own line for one effect.

    lines: what is measured where the drawing puts it.
    as_drawn, summed: the rib on the drawing's divisions, with the load there and where the numerical route puts it.
    is_off: whether both find that it does least harm off the rib, which leaves nothing to compare.
    """

    lines: list[LoadedLine]
    as_drawn: RibResponse
    summed: RibResponse
    is_off: bool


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


def _is_off(placement: Placement) -> bool:
    return not (placement.loads or placement.stretches)


class RibTraffic:
    """One moving load on a rib. Each route finds the worst position on its own influence lines, by its own search."""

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
        self._coarse = RibUnitLoads(summed.flexibility(), drawn.positions)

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
        if self.moving.points:
            for name in shown:
                self._panel_loads(ledger.under("stations", name), name)

        usual_cuts = envelope_cuts(self.rib, self.moving.points)
        worst_cut, sign = greatest_moment(self.moving, self._fine.moment_line, usual_cuts)
        cuts = distinct(usual_cuts, [worst_cut])
        bounds, summed_bounds = self._bounds(ledger, cuts, stations)
        # The drawing's divisions may put its own greatest at another cut, or even give it the other sign.
        sides = [0, 1] if sign > 0 else [1, 0]
        side = sides[highest(np.abs(bounds[:, sides]).max(axis=0), self._moment)]
        row = highest(np.abs(bounds[:, side]), self._moment)
        greatest = float(bounds[row, side])
        summed = max(summed_bounds[:, side], key=abs)
        self._greatest(ledger.under("greatest"), worst_cut, sign, drawn=greatest, summed=summed)
        return RibEnvelope(self.moving, stations, cuts, bounds, summed_bounds, greatest, worst_cut=float(cuts[row]))

    def _bounds(
        self, ledger: Ledger, cuts: Array, stations: dict[str, dict[str, ExtremeMoment]]
    ) -> tuple[Array, Array]:
        """The drawn and the summed envelope. At a station it passes through what was found there."""
        drawn = np.array([self._drawn_bounds(cut) for cut in cuts.tolist()])
        summed = np.array([self._summed_bounds(cut) for cut in cuts.tolist()])
        for name, extremes in stations.items():
            row = np.abs(cuts - self.rib.stations[name]).argmin()
            drawn[row] = [extreme.routes.drawn[M_COLUMN] for extreme in extremes.values()]
            summed[row] = [extreme.routes.summed[M_COLUMN] for extreme in extremes.values()]
        for side, key in enumerate(SIGNS):
            if drawn[:, side].any() or summed[:, side].any():
                label = f"Envelope of {key} M"
                ledger.compare_all(("envelope", key), label, MOMENT, self._moment, drawn[:, side], summed[:, side])
        return tidied(drawn, self._moment), tidied(summed, self._moment)

    def _drawn_bounds(self, cut: float) -> list[float]:
        x, y = self.drawn.moment_line(cut)
        return [place_by_trial(self.moving, x, y, sign).value for sign in SIGNS.values()]

    def _summed_bounds(self, cut: float) -> list[float]:
        x, y = self._coarse.moment_line(cut)
        y = tidied(y, unit_scale(self.rib, self.drawn.effects["A.M"]))
        return [worst_placement(self.moving, x, y, sign).value for sign in SIGNS.values()]

    def _lane_strips(self, placement: Placement, cut: float) -> list[PointLoad]:
        if not placement.stretches:
            return []
        lane_alone = replace(placement, loads=()).on(self.rib.axis)
        return list(self.summed.strips(lane_alone, [cut]).loads)

    def _summed_under(self, placement: Placement, strips: Sequence[PointLoad]) -> RibResponse:
        case = placement.on(self.rib.axis)
        return self.summed.flexibility().respond(Loading.of([*case.loads, *strips]), case)

    def _placed(self, governing: Effect, sign: int, effects: Sequence[Effect]) -> _PlacedByBoth:
        """Place the load for the extreme of one effect, and measure the `effects` of that."""
        cut = governing.cut or 0.0
        tried = place_by_trial(self.moving, *self.drawn.shown(governing), sign)
        strips = self._lane_strips(tried, cut)
        as_drawn = self._summed_under(tried, strips)

        found = self._found_on(self._coarse, governing, sign)
        summed = as_drawn
        if (found.loads, found.stretches) != (tried.loads, tried.stretches):
            summed = self._summed_under(found, self._lane_strips(found, cut))
        lines = self.drawn.under(tried, strips, effects)
        return _PlacedByBoth(lines, as_drawn, summed, is_off=_is_off(tried) and _is_off(found))

    def _found_on(self, lines: RibUnitLoads, effect: Effect, sign: int) -> Placement:
        """The numerical route's place. Rounding error, as in the line for M at a hinge, carries no load."""
        x, y = lines.line(effect)
        return worst_placement(self.moving, x, tidied(y, unit_scale(self.rib, effect)), sign)

    def _on_converged_line(self, effect: Effect, sign: int, lines: RibUnitLoads) -> Case:
        """Place the load on one of `lines`, and look again closely where it stands."""
        axis = self.rib.axis
        placement = self._found_on(lines, effect, sign)

        axles = [x for x, _ in placement.loads] if self.moving.axles else []
        divides = [x for stretch in placement.stretches for x in stretch]
        # The lines of a three-hinged rib are straight, so there is nothing more to see.
        if (axles or divides) and not self.rib.supports.determinate:
            offsets = np.linspace(-1.5, 1.5, 61) * (axis.span / _PARTS)
            nearby = np.clip(np.add.outer(axles + divides, offsets).ravel(), 0, axis.span)
            positions = distinct(lines.loading.positions, axis.at_x(nearby))
            closer = RibUnitLoads(self.converged.flexibility(), positions)
            placement = self._found_on(closer, effect, sign)
        return placement.on(axis)

    def _converged_under(self, case: Case, effect: Effect) -> RibResponse:
        return self.converged.flexibility().respond(self.converged.loading(case, [effect.cut or 0.0]), case)

    def _converged(self, effect: Effect, sign: int) -> RibResponse:
        return self._converged_under(self._on_converged_line(effect, sign, self._fine), effect)

    def _station(self, ledger: Ledger, name: str, key: str, *, headline: bool) -> ExtremeMoment:
        position = self.rib.stations[name]
        effects = [self.drawn.effects[f"{name}.{part}"] for part in SECTION_PARTS]
        moment = effects[M_COLUMN]
        placed = self._placed(moment, SIGNS[key], effects)
        measured = MeasuredSection(*(line.effect for line in placed.lines))

        # Places that are equally bad for M may differ in N and V, so those two go by the drawing's choice.
        summed = placed.as_drawn.at_station(position)
        if placed.summed is not placed.as_drawn:
            summed[M_COLUMN] = placed.summed.at_station(position)[M_COLUMN]
        converged_load = self._on_converged_line(moment, SIGNS[key], self._fine)
        routes = ByRoute(
            drawn=np.array([each.value for each in measured]),
            summed=summed,
            converged=self._converged_under(converged_load, moment).at_station(position),
        )
        record_extreme(
            ledger,
            name,
            key,
            routes,
            (self._force, self._force, self._moment),
            headline=headline,
            untested=SECTION_PARTS if placed.is_off else (),
            measured=measured,
        )
        return ExtremeMoment(placed.lines[M_COLUMN], measured, routes, converged_load)

    def _support(self, ledger: Ledger, effect: Effect, key: str) -> None:
        placed = self._placed(effect, SIGNS[key], [effect])
        [line] = placed.lines
        ledger.compare(
            (*effect.path, key),
            f"{key.capitalize()} {effect.label}",
            FORCE,
            self._force,
            drawn=line.effect,
            summed=placed.summed.at_support(effect),
            converged=self._converged(effect, SIGNS[key]).at_support(effect),
            headline=key == "max",
            can_fail=not placed.is_off,
        )

    def _panel_loads(self, ledger: Ledger, station: str) -> None:
        """What each panel load adds to M at a station, and all that those of each sign add."""
        effect = self.drawn.effects[f"{station}.M"]
        drawn = self.moving.panel * np.interp(self.moving.points, *self.drawn.shown(effect))
        summed = self.moving.panel * np.interp(self.moving.points, *self._coarse.line(effect))
        if tidied(np.append(drawn, summed), self._moment).any():
            with_sums = [np.append(each, [each[each > 0].sum(), each[each < 0].sum()]) for each in (drawn, summed)]
            ledger.compare_all("panel_loads", f"M at {station} from each panel load", MOMENT, self._moment, *with_sums)

    def _greatest(self, ledger: Ledger, cut: float, sign: int, *, drawn: float, summed: float) -> None:
        """The M of greatest size anywhere. The numerical route finds the `cut` that is reported."""
        rib = self.rib
        effect = Effect(("greatest", "M"), "M", cut)
        with_cut = load_positions(rib, self._grid, np.array([cut]))
        case = self._on_converged_line(effect, sign, RibUnitLoads(self.converged.flexibility(), with_cut))
        converged = self._converged_under(case, effect).at_station(cut)[M_COLUMN]
        ledger.compare(
            "M",
            "Greatest M anywhere",
            MOMENT,
            self._moment,
            drawn=drawn,
            summed=summed,
            converged=converged,
            # Three hinges leave no error of division, so a difference shows that the search has missed the cut.
            least=_LEAST_MOMENT * self._moment if rib.supports.determinate else None,
            headline=True,
            can_fail=bool(drawn or summed),
        )
        put_point(ledger, rib, cut)
        if rib.elastic:
            warn_of_large_movements(ledger.findings, self.converged, case, f"Under {self.moving.name}")
