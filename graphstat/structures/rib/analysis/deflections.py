"""The movements of a rib under one case, drawn against computed."""

from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings, Ledger
from graphstat.analysis.rounding import tidied
from graphstat.geometry import Point
from graphstat.model.axis import distinct
from graphstat.model.divisions import Divisions
from graphstat.model.loads import Case
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.notation import amount, number, tidy
from graphstat.structures.rib.analysis.cases import CaseComparison, case_label
from graphstat.structures.rib.analysis.routes import ByRoute, Converged
from graphstat.structures.rib.analysis.scales import least_movement
from graphstat.structures.rib.construction.deflections import DisplacementDiagram, HingeTurns
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.movements import CAUSES, movements

_HINGES = ("A", "hinge", "B")  # in the order of `HingeTurns`
_GREAT_TURN = 0.1  # radians
_GREAT_SHIFT = 0.05  # of the size of the rib
_LARGE_MOVEMENTS = (
    "{under} the {rib} moves by {shift} and turns by {turn} radians, but the method holds for small movements only."
    " Check E, the section and their units."
)


@dataclass(frozen=True, eq=False)
class RibDeflection:
    """The deflected shape of one case, as drawn.

    shifts: a row (dx, dy) for each of `positions`.
    rotations: of each hinge, by cause and in all.
    moved, turns: the points and measures of the record that give those, each times E.
    """

    positions: Array
    shifts: Array
    rotations: dict[str, dict[str, float]]
    moved: list[Point]
    turns: HingeTurns


def record_deflection(
    findings: Findings, comparison: CaseComparison, methods: ElasticMethods, converged: Converged
) -> RibDeflection:
    rib = comparison.rib
    case = comparison.drawn.case
    divisions = methods.divisions
    modulus = rib.modulus or 1.0
    has_sheet = findings.problem.sheet.deflections
    positions = distinct(rib.stations.values())
    if has_sheet:
        positions = distinct(positions, distinct(divisions.ends, [rib.hinge], rib.axis.corners(1.0)))

    diagram = DisplacementDiagram(methods, comparison.drawn)
    moved = diagram.movements(positions)

    response = RibResponse(rib, converged.loading(case, divisions.centres), comparison.summed.at_a)
    by_sum = movements(response, case, divisions, positions)
    exact = converged.movements(case, positions)

    shifts = ByRoute(
        drawn=np.array([(point.x, point.y) for point in moved]) / modulus,
        summed=by_sum.shifts,
        converged=exact.shifts,
    )
    rotations = ByRoute(
        drawn=np.array([[turn.value for turn in diagram.causes[cause]] for cause in CAUSES]) / modulus,
        summed=by_sum.rotations,
        converged=exact.rotations,
    )
    totals = ByRoute(
        drawn=np.array([turn.value for turn in diagram.turns]) / modulus,
        summed=by_sum.rotations.sum(axis=0),
        converged=exact.rotations.sum(axis=0),
    )
    by_cause = {cause: rotations.at(row) for row, cause in enumerate(CAUSES)} | {"total": totals}

    warn_of_large_movements(findings, converged, case, f"In the case {case.name}")
    ledger = findings.ledger("cases", case.name, topic="deflections")
    turn_scale = _turn_scale(comparison, divisions, by_sum.rotations)
    shift_scale = turn_scale * rib.axis.size
    _record_shifts(ledger, comparison, positions, shifts, shift_scale)
    drawn_rotations = _record_rotations(ledger, comparison, by_cause, turn_scale)
    return RibDeflection(positions, tidied(shifts.drawn, shift_scale), drawn_rotations, moved, diagram.turns)


def warn_of_large_movements(findings: Findings, converged: Converged, case: Case, under: str) -> None:
    """`under` names the load, to begin a sentence."""
    rib = converged.rib
    moved = converged.movements(case, rib.axis.knots)
    farthest = float(np.hypot(*moved.shifts.T).max())
    if moved.steepest > _GREAT_TURN or farthest > _GREAT_SHIFT * rib.axis.size:
        shift = amount(float(f"{farthest:.2g}"), findings.problem.units.length)
        turn = number(tidy(moved.steepest, 1.0), figures=2)
        findings.warnings.append(_LARGE_MOVEMENTS.format(under=under, rib=rib.kind, shift=shift, turn=turn))


def _turn_scale(comparison: CaseComparison, divisions: Divisions, rotations: Array) -> float:
    """The size of the rotations that such loads could cause. A flat rib magnifies them."""
    rib = comparison.rib
    scales = comparison.scales
    modulus = rib.modulus or 1.0
    by_bending = scales.moment * divisions.weights.sum() / modulus
    by_shortening = scales.force * divisions.axial_weights.sum() / modulus / rib.axis.size
    by_strain = abs(comparison.drawn.case.strain)
    flatness = max(1.0, rib.axis.size / rib.axis.lever)
    return float(flatness * (by_bending + by_shortening + by_strain + np.abs(rotations).max()))


def _record_shifts(ledger: Ledger, comparison: CaseComparison, positions: Array, shifts: ByRoute, scale: float) -> None:
    ledger.compare_all("deflected_shape", "Deflected shape", LENGTH, scale, drawn=shifts.drawn, summed=shifts.summed)
    if ledger.findings.problem.sheet.deflections:
        drawn, summed, _ = (np.linalg.norm(route, axis=1).max() for route in shifts)
        ledger.compare(
            "greatest_movement", "Greatest movement", LENGTH, scale, drawn=drawn, summed=summed, report=False
        )
    # The division was chosen with the deflections in mind only if they have a sheet.
    least = None
    if ledger.findings.problem.sheet.deflections:
        least = least_movement(float(np.abs(shifts.converged).max()), scale)

    for name, position in comparison.rib.stations.items():
        here = shifts.at(int(np.abs(positions - position).argmin()))
        for column, key in enumerate(("dx", "dy")):
            headline = name == "crown" and key == "dy"
            ledger.compare(
                ("deflections", name, key),
                f"{key} at {name}, {case_label(comparison.drawn.case.name)}",
                LENGTH,
                scale,
                drawn=here.drawn[column],
                summed=here.summed[column],
                converged=here.converged[column],
                least=least if headline else None,
                headline=headline,
                can_fail=position > 0,  # every movement is measured from A
            )


def _absent_causes(comparison: CaseComparison) -> list[str]:
    """Those that the rib and the case do not have, and whose turns are zero whatever is drawn."""
    rib = comparison.rib
    case = comparison.drawn.case
    present = {
        "shortening": rib.shortens,
        "strain": case.strain,
        "spread": rib.tie_compliance if rib.tie else case.spread,
    }
    # With both ends fixed, the inner hinge can only take up the turn that bending gives.
    only_bending = comparison.drawn.supports is Supports.ONE_HINGED
    return [cause for cause, size in present.items() if only_bending or not size]


def _record_rotations(
    ledger: Ledger, comparison: CaseComparison, by_cause: dict[str, ByRoute], scale: float
) -> dict[str, dict[str, float]]:
    """Gives the drawn rotation of each hinge that the rib has, by cause."""
    supports = comparison.drawn.supports
    case = comparison.drawn.case.name
    hinged = {"A": supports.pinned, "hinge": supports.inner_hinge, "B": supports.pinned}
    absent = _absent_causes(comparison)
    drawn: dict[str, dict[str, float]] = {}
    for column, hinge in enumerate(_HINGES):
        if not hinged[hinge]:
            continue
        drawn[hinge] = {}
        for cause, turns in by_cause.items():
            key = "tie" if cause == "spread" and comparison.rib.tie else cause
            label = f"Turn at {hinge}, {case}" if cause == "total" else f"Turn at {hinge}, {case}: {key}"
            drawn[hinge][key] = tidy(float(turns.drawn[column]), scale)
            ledger.compare(
                ("rotations", hinge, key),
                label,
                RATIO,
                scale,
                drawn=turns.drawn[column],
                summed=turns.summed[column],
                converged=turns.converged[column],
                can_fail=cause not in absent,
            )
    return drawn
