"""The summary of a combination at a station: what each action adds to M, H and N, drawn against computed."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.traffic import SIGNS
from graphstat.geometry import Measure
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.numerics.equilibrium import Loading
from graphstat.structures.rib.analysis.combinations import Combined, SolvedLoads, StationFactor
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.construction.cases import DrawnRibCase
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.construction.summary import (
    MomentChain,
    ReadAction,
    from_line_of_pressure,
    lay_end_to_end,
    through_influence_lines,
)
from graphstat.structures.rib.model.summary import LANE, ActionPath, SummaryPlan
from graphstat.structures.rib.numerics.flexibility import RibResponse

PARTS = {"M": MOMENT, "H": FORCE, "N": FORCE}
_MOST_LOADS = 400  # of a case that is multiplied into the influence lines


class SummaryRow(NamedTuple):
    """M, H and N with their factors, by each route."""

    drawn: Sequence[Measure]
    summed: Array
    converged: Array


@dataclass(frozen=True, eq=False)
class SolvedAction:
    """An action before its factor: as it was read from the drawing, and as the numerical routes find it.

    loads: those that were multiplied into the influence lines. There are none if its line of pressure was used.
    """

    case: Case
    loads: Sequence[PointLoad]
    read: ReadAction | None
    summed: Array
    converged: Array


@dataclass(frozen=True, eq=False)
class SummedExtreme:
    """The greatest or the least M at a station.

    actions, factors: of those that act.
    rows: of those that act, and of the subtotals. The `chain` has a link for each action.
    """

    actions: dict[ActionPath, SolvedAction]
    factors: dict[ActionPath, StationFactor]
    rows: dict[ActionPath, SummaryRow]
    chain: MomentChain
    total: SummaryRow


StationSummary = dict[str, SummedExtreme]  # by "max" or "min"


@dataclass
class RibSummary:
    """Reads each action of a combination afresh, as a designer would from the influence lines, and adds them."""

    findings: Findings
    plan: SummaryPlan
    combined: Combined
    loads: SolvedLoads
    lines: RibInfluenceLines
    summed: Summed
    converged: Converged

    def record(self, station: str) -> StationSummary:
        board = self.findings.board
        board.step(
            "Set each load on the influence lines for M and H. A point load gives its size times the ordinate "
            "under it, and an even load its intensity times the area. Other actions are read from their own "
            "lines of pressure."
        )
        cases = {path: self._case(station, *path) for path in self.plan.actions if len(path) == 1}
        board.step(
            "Set the moving loads where they give the greatest M, and then the least. "
            "Read H with them in those same places, since the section must bear both at once."
        )
        moving = [path for path in self.plan.actions if path not in cases]
        actions = {key: cases | {path: self._moving(station, key, *path) for path in moving} for key in SIGNS}

        board.step("Give each action its worst factor, and lay the moments end to end. They reach the extreme M.")
        ledger = self.findings.ledger("summary", station)
        return {key: self._extreme(ledger.under(key), station, key, actions[key]) for key in SIGNS}

    def _case(self, station: str, name: str) -> SolvedAction:
        position = self.loads.rib.stations[station]
        by_routes = self.loads.cases[name]
        case = by_routes.drawn.case
        loads = self._on_the_lines(by_routes.drawn)
        if loads:
            read = through_influence_lines(self.lines, station, case, loads)
        else:
            read = from_line_of_pressure(self.loads.rib, by_routes.drawn, position)
        summed = _effects(by_routes.summed, position)
        return SolvedAction(case, loads, read, summed, converged=_effects(by_routes.converged, position))

    def _on_the_lines(self, drawn: DrawnRibCase) -> list[PointLoad]:
        """Its loads and strips, if the influence lines hold for it: for vertical loads, on the rib's own supports."""
        case = drawn.case
        if case.strain or case.spread or case.supports is not self.loads.rib.supports:
            return []
        loads = drawn.strips.loads
        if len(loads) > _MOST_LOADS or any(load.fx or load.m for load in loads):
            return []
        return loads

    def _moving(self, station: str, key: str, name: str, part: str) -> SolvedAction:
        rib = self.loads.rib
        position = rib.stations[station]
        extreme = self.loads.envelopes[name].stations[station][key]
        case = _part_of(extreme.line.placement.on(rib.axis), part)
        loads = self.summed.strips(case, [position]).loads
        read = through_influence_lines(self.lines, station, case, loads) if loads else None
        summed = self.summed.flexibility().respond(Loading.of(loads), case)
        converged = self.converged.respond(_part_of(extreme.converged_load, part), [position])
        return SolvedAction(case, loads, read, _effects(summed, position), _effects(converged, position))

    def _extreme(
        self, ledger: Ledger, station: str, key: str, actions: dict[ActionPath, SolvedAction]
    ) -> SummedExtreme:
        chosen = self.combined.factors[station][key]
        factors = {path: chosen[path[0]].drawn for path in self.plan.actions}
        every = {path: self._factored(actions[path], *chosen[path[0]]) for path in self.plan.actions}
        acting = {path: actions[path] for path in every if actions[path].read and factors[path].factor}
        rows = {path: every[path] for path in acting}
        for name, members in self.plan.subtotals.items():
            every[(name,)] = self._added([every[member] for member in members])
            if any(member in acting for member in members):
                rows[(name,)] = every[(name,)]
        for path, row in every.items():
            self._compare(ledger, ("by", *path), row, words=f"with {key} M, {' '.join(path)}")

        moments = [rows[path].drawn[0] for path in acting]
        chain = lay_end_to_end(self.findings.board, moments, figure=f"{key} M at {station}")
        total = self._total(station, key, [every[path] for path in self.plan.actions], chain)
        self._compare(ledger, ("total",), total, words=f"with {key} M")
        return SummedExtreme(acting, {path: factors[path] for path in acting}, rows, chain, total)

    def _factored(self, action: SolvedAction, drawn: StationFactor, converged: StationFactor) -> SummaryRow:
        """An eccentricity moves the normal force, whose moment then adds to M."""
        measures = [self.findings.board.number(0.0)] * len(PARTS)
        if action.read and drawn.factor:
            moment, thrust, normal = (effect.value for effect in action.read)
            measures = [each * drawn.factor for each in (moment + normal * drawn.shift, thrust, normal)]
        return SummaryRow(measures, _multiplied(action.summed, drawn), _multiplied(action.converged, converged))

    def _added(self, rows: Sequence[SummaryRow]) -> SummaryRow:
        columns = zip(*(row.drawn for row in rows), strict=True)
        return SummaryRow(
            drawn=[self.findings.board.total(column) for column in columns],
            summed=np.sum([row.summed for row in rows], axis=0),
            converged=np.sum([row.converged for row in rows], axis=0),
        )

    def _total(self, station: str, key: str, rows: Sequence[SummaryRow], chain: MomentChain) -> SummaryRow:
        """M is measured from the chain. It and N must be those of the combination, which was found another way."""
        added = self._added(rows)
        _, *forces = added.drawn
        _, thrust, _ = added.summed
        normal, _, moment = self.combined.totals[station][key].summed
        return added._replace(drawn=[chain.total, *forces], summed=np.array([moment, thrust, normal]))

    def _compare(self, ledger: Ledger, path: tuple[str, ...], row: SummaryRow, *, words: str) -> None:
        force, _, moment = self.combined.scales.tolist()
        for column, (part, kind) in enumerate(PARTS.items()):
            drawn = row.drawn[column]
            label = words.removeprefix("with ") if part == "M" else f"{part} {words}"
            ledger.compare(
                (part, *path),
                label[0].upper() + label[1:],
                kind,
                moment if kind == MOMENT else force,
                drawn=drawn,
                summed=row.summed[column],
                converged=row.converged[column],
                headline=path == ("total",),
                can_fail=bool(drawn.value or row.summed[column]),
            )


def _part_of(placed: Case, part: str) -> Case:
    """The lane load of a moving load in its place, or else its point loads."""
    return replace(placed, loads=()) if part == LANE else replace(placed, distributed=())


def _effects(response: RibResponse, position: float) -> Array:
    normal, _, moment = response.at_station(position)
    return np.array([moment, response.thrust, normal])


def _multiplied(effects: Array, chosen: StationFactor) -> Array:
    moment, thrust, normal = chosen.factor * effects
    return np.array([moment + chosen.shift * normal, thrust, normal])
