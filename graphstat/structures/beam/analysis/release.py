"""The held beam, its unit movements and the movements that they give, drawn against computed."""

from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import tidied
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.units import Kind
from graphstat.structures.beam.analysis.cases import BeamCase, values_of
from graphstat.structures.beam.analysis.cuts import Cuts
from graphstat.structures.beam.analysis.fixed_points import compare_fixed_points
from graphstat.structures.beam.construction.funiculars import CutReading
from graphstat.structures.beam.construction.moments import ClosedBeam
from graphstat.structures.beam.construction.release import Freedom, SupportRelease
from graphstat.structures.beam.model.supports import SupportMovement
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations

MOST_SHOWN = 6  # unit movements that a sheet has figures for
_HEADLINES = 8


@dataclass(frozen=True)
class HeldDrawing:
    """The held beam under a case or a unit movement, as a sheet shows it.

    readings, moments: the funicular and the drawn M at each of `cuts`.
    force: the size of its reactions.
    """

    closed: ClosedBeam
    cuts: Cuts
    readings: list[CutReading]
    moments: Array
    force: float


class BeamRelease:
    """What the sheet of a case's release shows: the beam `held`, and the first of its unit `movements`."""

    def __init__(self, case: BeamCase, release: SupportRelease, ledger: Ledger) -> None:
        self.case = case
        self.release = release
        self._equations = SlopeEquations(case.beam.held)
        ledger.findings.board.step("Measure the moments of the held beam and of each unit movement, to check them.")
        self.held = self._compare(ledger.under("held"), "the held beam", release.held, case.case, case.cuts)
        at_knots = Cuts.at(case.beam.length, case.beam.joints)
        self.movements = [
            self._compare(ledger.under("unit", str(k)), unit.freedom.words, unit.closed, Case("unit"), at_knots)
            for k, unit in enumerate(release.unit_movements.drawn[:MOST_SHOWN], start=1)
        ]

    def _compare(self, ledger: Ledger, words: str, closed: ClosedBeam, case: Case, cuts: Cuts) -> HeldDrawing:
        """The numerical route solves the same held beam, with the same movements."""
        beam = closed.beam
        movements = {
            name: SupportMovement(shift=each.shift.value, rise=each.rise.value, turn=each.turn.value)
            for name, each in zip(beam.names, closed.given.movements, strict=True)
        }
        exact = BeamBending(self._equations, case, movements)
        force = max(exact.load, float(np.abs(exact.reactions[:, :2]).max()), _bending_force(exact))
        moment = force * beam.reach

        readings = [closed.read(closed.base.mark(x), right=right) for x, right in cuts]
        moments = values_of([reading.moment for reading in readings])
        summed = exact.sections(cuts.x, cuts.right)[:, 2]
        ledger.compare_all("M", f"Diagram of M, {words}", MOMENT, moment, drawn=moments, summed=summed)
        reactions = np.array([values_of(reaction) for reaction in closed.reactions])
        ledger.compare_all("forces", f"Reactions, {words}", FORCE, force, reactions[:, 1], exact.reactions[:, 1])
        if exact.reactions[:, 0].any() or reactions[:, 0].any():
            push = force + (beam.axial_stiffness or 0.0) * (
                abs(case.strain) + abs(exact.forced[:, 0]).max() / beam.reach
            )
            label = f"Horizontal reactions, {words}"
            ledger.compare_all("pushes", label, FORCE, push, reactions[:, 0], exact.reactions[:, 0])
        if any(support.takes_couple for support in beam.supports):
            ledger.compare_all("couples", f"Couples, {words}", MOMENT, moment, reactions[:, 2], exact.reactions[:, 2])
        if closed is self.release.held:
            compare_fixed_points(ledger, closed, exact, moment=moment)
        return HeldDrawing(closed, cuts, readings, tidied(moments, moment), force)


def _bending_force(exact: BeamBending) -> float:
    """The size of the forces that it takes to make its forced movements, even if they happen to bend nothing."""
    beam = exact.beam
    _, rise, turn = np.abs(exact.forced).max(axis=0)
    curvature = (rise / beam.reach + turn) / beam.reach + abs(exact.case.curvature)
    moment = max(exact.restraint, curvature * max(stretch.stiffness for stretch in beam.stretches))
    return float(moment / beam.reach) or 1.0


def record_freedoms(case: BeamCase, release: SupportRelease, ledger: Ledger) -> None:
    """The amount of each freedom, which is how far the beam has moved from where it was held."""
    beam = case.beam
    units = ledger.findings.problem.units
    for freedom, drawn in zip(release.unit_movements.freedoms, release.found, strict=True):
        is_turn = freedom.part == "turn"
        kind = RATIO if is_turn else LENGTH
        label = f"Movement {freedom.symbol}"
        if not beam.elastic:
            kind = Kind(length=2 if is_turn else 3, force=1)
            label = f"{beam.rigidity} × {freedom.symbol}"
        ledger.compare(
            (freedom.support or "beam", freedom.part),
            label,
            kind,
            case.slope * (1.0 if is_turn else beam.length) + case.shift * (not is_turn),
            drawn=drawn,
            summed=_computed_amount(case, release, freedom),
            headline=len(release.found) <= _HEADLINES,
            unit=units.fine if beam.elastic and not is_turn else None,
            report=False,
        )


def _computed_amount(case: BeamCase, release: SupportRelease, freedom: Freedom) -> float:
    beam = case.beam
    exact = case.exact
    held = release.held.given.movements
    shifts = exact.shifts(np.array(beam.seats)) - values_of([each.shift for each in held])
    if not freedom.support:
        return float(shifts[beam.datum])
    k = beam.names.index(freedom.support)
    if freedom.part == "shift":
        return float(shifts[k] - shifts[beam.datum])
    if freedom.part == "turn":
        return float(exact.turns[k] - held[k].turn.value)
    return float(exact.rises[k] - held[k].rise.value)
