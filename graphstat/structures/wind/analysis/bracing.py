"""The bracing in plan: a simple beam for its shears and chord forces, and a truss too if it has diagonals."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import FORCE, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import highest, tidied
from graphstat.claims import result
from graphstat.geometry import Measure
from graphstat.model.effects import Effect
from graphstat.model.loads import Case, PointLoad
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.beam import solve_simple_beam
from graphstat.structures.wind.analysis.wind_truss import WindTruss
from graphstat.structures.wind.construction.panel_loads import share_among_struts, struts_without_diagonals
from graphstat.structures.wind.construction.resultant import MeasuredArea
from graphstat.structures.wind.model import ENDS, WindBracing, WindOnSpan
from graphstat.structures.wind.numerics import sum_bracing

PLAN_TOPIC = "wind.bracing"


class SolvedBracing:
    """The bracing by both routes.

    beam: the girder in plan, as a simple beam under the `loads` at its struts, which come to the whole `load`.
    moments, chords, strut_forces: at each strut. `greatest` is the one at which the chords carry most.
    shears: in each panel.
    """

    def __init__(
        self, findings: Findings, wind: WindOnSpan, bracing: WindBracing, areas: Sequence[MeasuredArea]
    ) -> None:
        self.wind = wind
        self.bracing = bracing
        board = findings.board
        ledger = findings.ledger("wind", "bracing", topic=PLAN_TOPIC)
        self._summed = summed = sum_bracing(wind, bracing)
        self.force = float(np.abs(summed.windward + summed.leeward).sum())

        self.loads = share_among_struts(board, bracing, areas)
        board.conclude("Seen in plan, the bracing is a simple beam under these loads.")
        self.beam = solve_simple_beam(ledger.under("beam"), wind.span, self._case(), origin=wind.origin)
        top, *_, foot = self.beam.funiculars.polygon.vertices
        self.load = self.beam.closed.base.drop(top, foot)
        self.moments = [self.beam.measure(Effect(("strut", "M"), "M", x)) for x in bracing.struts]
        self.shears = [self.beam.measure(Effect(("strut", "V_right"), "V", x)) for x, _ in bracing.panels]

        board.step(
            "The ribs carry the moment as a couple: the windward one is compressed and the leeward one stretched,"
            " each by M over their spacing."
        )
        spacing = board.measure(board.point(0.0, 0.0), board.point(0.0, wind.spacing), role="spacing")
        self.chords = [moment / spacing for moment in self.moments]
        self.greatest = highest(summed.moments, self.force * wind.span)
        board.conclude(f"The greatest is {result(self.chords[self.greatest], findings.problem.units.force)}.")

        self.truss = None
        if bracing.diagonals == "none":
            self.strut_forces = struts_without_diagonals(board, self.loads)
            computed_struts = (summed.leeward - summed.windward) / 2
        else:
            self.truss = WindTruss(findings, wind, bracing, self.loads, shears=self.tidy(self.shears))
            self.strut_forces = self.truss.strut_forces
            computed_struts = self.truss.computed_strut_forces

        self._record_whole(ledger)
        self._record_struts(ledger.under("struts"), computed_struts)
        self._record_panels(ledger.under("panels"))

    def tidy(self, forces: Sequence[Measure]) -> Array:
        """Their values, cleared of rounding errors."""
        return tidied(np.array([force.value for force in forces]), self.force)

    def _case(self) -> Case:
        at_struts = zip(self.bracing.struts, self.tidy(self.loads.both).tolist(), strict=True)
        loads = [PointLoad(x, 0.0, fy=-load, name=f"P{k}") for k, (x, load) in enumerate(at_struts) if load]
        return Case("wind", tuple(loads))

    def _record_whole(self, ledger: Ledger) -> None:
        summed = self._summed
        force = self.force
        moment = force * self.wind.span
        whole = sum(summed.reactions)
        ledger.compare("load", "Wind on the bracing", FORCE, force, drawn=self.load, summed=whole, headline=True)
        for end, reaction, computed in zip(ENDS, self.beam.closed.reactions, summed.reactions, strict=True):
            label = f"Shear at the end {end}"
            ledger.compare(("ends", end), label, FORCE, force, drawn=reaction.fy, summed=computed, headline=True)

        k = self.greatest
        greatest = summed.moments[k]
        ledger.put("x", self.wind.origin.x + self.bracing.struts[k])
        ledger.compare("moment", "Greatest M", MOMENT, moment, drawn=self.moments[k], summed=greatest)
        spacing = self.wind.spacing
        label = "Greatest chord force"
        ledger.compare(
            "chord", label, FORCE, moment / spacing, drawn=self.chords[k], summed=greatest / spacing, headline=True
        )

    def _record_struts(self, ledger: Ledger, strut_forces: Array) -> None:
        summed = self._summed
        loads = self.loads
        force = self.force
        moment = force * self.wind.span
        spacing = self.wind.spacing
        columns = {
            "windward": ("Windward load", FORCE, force, loads.windward, summed.windward),
            "leeward": ("Leeward load", FORCE, force, loads.leeward, summed.leeward),
            "load": ("Load", FORCE, force, loads.both, summed.windward + summed.leeward),
            "moment": ("M", MOMENT, moment, self.moments, summed.moments),
            "chord": ("Chord force", FORCE, moment / spacing, self.chords, summed.moments / spacing),
            "force": ("Force", FORCE, force, self.strut_forces, strut_forces),
        }
        for k, x in enumerate(self.bracing.struts):
            own = ledger.under(str(k))
            own.put("x", self.wind.origin.x + x)
            for key, (words, kind, scale, drawn, computed) in columns.items():
                can_fail = bool(tidy(drawn[k].value, scale) or tidy(computed[k], scale))
                label = f"{words} at strut {k}"
                own.compare(key, label, kind, scale, drawn=drawn[k], summed=computed[k], can_fail=can_fail)

    def _record_panels(self, ledger: Ledger) -> None:
        for k, (drawn, summed) in enumerate(zip(self.shears, self._summed.shears, strict=True), start=1):
            ledger.compare((str(k), "shear"), f"Shear in panel {k}", FORCE, self.force, drawn=drawn, summed=summed)
