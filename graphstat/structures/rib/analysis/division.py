"""How finely to divide a rib, and the check of a division that is drawn."""

from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import DIVISION, LENGTH
from graphstat.analysis.findings import Findings
from graphstat.errors import ProblemError
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.analysis.scales import least_movement, scales_of
from graphstat.structures.rib.analysis.sums import compare_column
from graphstat.structures.rib.construction.triangles import Triangles, isosceles_triangles
from graphstat.structures.rib.model.divisions import divide, inertia_curve, tabulated
from graphstat.structures.rib.numerics.flexibility import RibResponse
from graphstat.structures.rib.numerics.movements import movements

_COUNTS = (12, 16, 20, 24, 32, 40, 60, 80, 120, 160, 240, 320, 480, 640, 960, 1400, 2000)


def choose_divisions(converged: Converged, cases: Sequence[Case], *, deflections: bool) -> Summed:
    """The file's own, or else the first count that brings every redundant well within its tolerance."""
    rib = converged.rib
    if rib.table:
        return Summed(rib, tabulated(rib, rib.table))
    if rib.divisions:
        return Summed(rib, divide(rib, rib.divisions))

    crown = rib.axis.crown
    unit_load = Case("unit", (PointLoad(*rib.axis.point(crown), fy=-1.0, position=crown),))
    targets = [_DivisionTarget(converged, unit_load, deflections=False)]
    targets += [_DivisionTarget(converged, case, deflections=deflections) for case in cases]
    for count in _COUNTS:
        try:
            summed = Summed(rib, divide(rib, count))
        except ProblemError:
            if count == _COUNTS[-1]:
                raise
            continue
        # A few more divisions cost the sheet nothing at first; later they crowd it.
        allowed = DIVISION * (0.3 if count < 24 else 0.9)
        if max(target.error(summed) for target in targets) <= allowed:
            break
    return summed


class _DivisionTarget:
    """The converged results of one case, which a division must come close to."""

    def __init__(self, converged: Converged, case: Case, *, deflections: bool) -> None:
        self._converged = converged
        self._case = case
        self._exact = converged.respond(case)
        self._scales = scales_of(self._exact)
        self._positions = np.array([converged.rib.axis.crown, *np.linspace(0, 1, 25)])
        self._shifts = converged.movements(case, self._positions).shifts if deflections else None

    def error(self, summed: Summed) -> float:
        """The worst relative error of the thrust, the fixing moments and any deflections."""
        exact = self._exact
        case = self._case
        found = RibResponse(summed.rib, exact.loading, summed.at_a(summed.strips(case), case))
        of_thrust = abs(found.thrust - exact.thrust) / max(abs(exact.thrust), self._scales.least_thrust)

        _, _, exact_fixing = exact.reactions.T
        _, _, fixing = found.reactions.T
        sizes = np.maximum(np.abs(exact_fixing), self._scales.least_moment)
        of_fixing = float((np.abs(fixing - exact_fixing) / sizes).max())
        return max(of_thrust, of_fixing, self._error_of_shape(summed, found))

    def _error_of_shape(self, summed: Summed, found: RibResponse) -> float:
        if self._shifts is None:
            return 0.0
        rib = summed.rib
        divisions = summed.divisions
        loading = self._converged.loading(self._case, divisions.centres)
        response = RibResponse(rib, loading, found.at_a)
        shifts = movements(response, self._case, divisions, self._positions).shifts
        turn = self._scales.moment * divisions.weights.sum() / (rib.modulus or 1.0)
        least = least_movement(float(np.abs(self._shifts).max()), turn * rib.axis.size)
        return float(np.abs(shifts - self._shifts).max() / least)


def record_constant_division(findings: Findings, summed: Summed) -> Triangles:
    """Draw the division for constant ds/I, and compare the feet of its triangles."""
    rib = summed.rib
    divisions = summed.divisions
    lengths, inertias = inertia_curve(rib)
    curve = list(zip(lengths.tolist(), inertias.tolist(), strict=True))
    weight = float(divisions.weights[0])
    triangles = isosceles_triangles(findings.board, curve, weight=weight, count=len(divisions))

    ledger = findings.ledger("division")
    feet = np.array([foot.x for foot in triangles.feet])
    ends = rib.axis.arc(divisions.ends)
    length = float(lengths[-1])
    ledger.compare_all("ends", "Ends of the divisions", LENGTH, length, drawn=feet, summed=ends)
    bases = np.diff(feet)
    heights = np.array([apex.y for apex in triangles.apexes])
    at_middles = np.interp((ends[:-1] + ends[1:]) / 2, lengths, inertias)
    compare_column(ledger, "ds", length, drawn=bases, summed=np.diff(ends))
    compare_column(ledger, "I", at_middles.sum(), drawn=heights, summed=at_middles)
    compare_column(ledger, "ds/I", divisions.weights.sum(), drawn=bases / heights, summed=divisions.weights)
    ledger.compare(
        "length",
        "Length of the axis",
        LENGTH,
        length,
        drawn=feet[-1],
        summed=length,
        headline=True,
        report=False,
    )
    return triangles
