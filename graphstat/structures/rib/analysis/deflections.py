"""The movements of a rib under one case, drawn against computed."""

from dataclasses import dataclass

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Findings
from graphstat.analysis.rounding import tidied
from graphstat.constructions.elastic.weights import DividedAxis
from graphstat.model.axis import distinct
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.drawing import measure_cuts
from graphstat.structures.rib.analysis.numbers import Converged, Summed, least_movement
from graphstat.structures.rib.construction.deflections import Deflection
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.movements import CAUSES, movements


@dataclass(frozen=True, eq=False)
class Deflected:
    """The drawn (dx, dy) at each of `positions`, and the drawn rotation of each hinge, by cause and in all."""

    positions: Array
    shifts: Array
    rotations: dict[str, dict[str, float]]


def record_deflection(
    findings: Findings, case: CaseComparison, divided: DividedAxis, summed: Summed, converged: Converged
) -> Deflected:
    rib, drawn, board, divisions = case.rib, case.drawn, findings.board, summed.divisions
    ledger = findings.ledger("cases", drawn.case.name, topic="deflections")
    modulus, wished = rib.modulus or 1.0, findings.problem.sheet.deflections
    shape = distinct(divisions.ends, [rib.hinge], rib.axis.corners(1.0))
    positions = distinct(rib.stations.values(), shape if wished else ())
    cuts = measure_cuts(rib, drawn.strips, drawn.pressure, [(t, False) for t in divisions.centres.tolist()])
    length = board.measure(divided.a, divided.b)
    slide = (
        drawn.thrust * rib.tie_compliance * length * length / divided.span
        if rib.tie
        else board.number(modulus * drawn.case.spread)
    )
    hinge = board.point(*rib.axis.point(rib.hinge), role="hinge"), rib.hinge
    found = Deflection(divided, list(cuts.values()), drawn.supports, hinge, modulus * drawn.case.strain, slide)
    points = zip(rib.axis.points(positions).tolist(), positions.tolist(), strict=True)
    shifts = np.array([tuple(found.at(board.point(x, y), t)) for (x, y), t in points]) / modulus
    loading = converged.loading(drawn.case, divisions.centres)
    by_sum = movements(RibResponse(rib, loading, case.summed.at_a), drawn.case, divisions, positions)
    exact = converged.movements(drawn.case, positions, case.converged.at_a)
    lever = max(1.0, rib.axis.size / rib.axis.rise)
    turn = lever * (
        case.scales.moment * divisions.weights.sum() / modulus
        + float(np.abs(by_sum.rotations).max())
        + abs(drawn.case.strain)
    )
    turn += lever * case.scales.force * divisions.axial_weights.sum() / modulus / rib.axis.size
    reach, most = turn * rib.axis.size, float(np.abs(exact.shifts).max())
    ledger.compare_all("deflected_shape", "Deflected shape", LENGTH, reach, shifts, by_sum.shifts)
    for name, position in rib.stations.items():
        k = int(np.abs(positions - position).argmin())
        for column, key in enumerate(("dx", "dy")):
            headline = (name, key) == ("crown", "dy")
            values = shifts[k, column], by_sum.shifts[k, column], exact.shifts[k, column]
            least = least_movement(most, reach) if wished and headline else None
            ledger.compare(
                ("deflections", name, key),
                f"{key} at {name}, {drawn.case.name}",
                LENGTH,
                reach,
                *values,
                least=least,
                headline=headline,
            )
    rotations: dict[str, dict[str, float]] = {}
    for column, (name, field) in enumerate((("A", "at_a"), ("hinge", "at_hinge"), ("B", "at_b"))):
        if drawn.supports.inner_hinge if name == "hinge" else drawn.supports.pinned:
            for cause, turns in (*found.causes.items(), ("total", found.turns)):
                rows = slice(None) if cause == "total" else CAUSES.index(cause)
                values = (
                    getattr(turns, field).value / modulus,
                    by_sum.rotations[rows, column].sum(),
                    exact.rotations[rows, column].sum(),
                )
                key = "tie" if cause == "spread" and rib.tie else cause
                label = f"Turn at {name}, {drawn.case.name}" + f": {key}" * (cause != "total")
                ledger.compare(("rotations", name, key), label, RATIO, turn, *values)
                rotations.setdefault(name, {})[key] = tidy(values[0], turn)
    return Deflected(positions, tidied(shifts, reach), rotations)
