"""The tables of a rib: its ordinates, its lines of pressure point by point, and Fairhurst's coefficients."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT
from graphstat.analysis.findings import Findings, Ledger
from graphstat.notation import tidy
from graphstat.structures.rib.analysis import fairhurst
from graphstat.structures.rib.analysis.cases import LEAST_NORMAL, CaseComparison
from graphstat.structures.rib.analysis.routes import Converged
from graphstat.structures.rib.construction.tables import MeasuredThrust, measure_thrusts
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.tables import TablePoint, TablesPlan
from graphstat.structures.rib.numerics.flexibility import RibResponse

_VERTICAL = 1e-6  # the cosine of a slope that has no tangent worth giving


class RibOrdinate(NamedTuple):
    """The rib at one point, measured from A. The `slope` is tan φ, without its sign."""

    x: float
    y: float
    slope: float | None
    depth: float | None


@dataclass(frozen=True)
class RibTables:
    """Each of `ordinates`, and of the `thrusts` of a case, goes with one of the plan's points."""

    plan: TablesPlan
    ordinates: list[RibOrdinate]
    thrusts: dict[str, list[MeasuredThrust]]


def record_tables(
    findings: Findings, plan: TablesPlan, cases: Mapping[str, CaseComparison], converged: Converged
) -> RibTables:
    rib = converged.rib
    ordinates = [_ordinate(rib, point) for point in plan.points]
    if plan.ordinates:
        _report_ordinates(findings.ledger("tables", "ordinates"), rib, plan.points, ordinates)
    thrusts = {
        name: _record_thrusts(findings.ledger("tables", "pressure", name), cases[name], plan.points, converged)
        for name in plan.pressure
    }
    for count, law in enumerate(plan.laws[1:], start=1):
        findings.ledger("tables", "fairhurst").put(str(count), fairhurst.coefficients(rib, law))
    return RibTables(plan, ordinates, thrusts)


def _ordinate(rib: Rib, point: TablePoint) -> RibOrdinate:
    here = np.array([point.position])
    x, y = rib.axis.point(point.position)
    run, climb = np.abs(rib.axis.tangents(here, after=point.is_cut_after)[0]).tolist()
    slope = tidy(climb / run, 1.0) if run > _VERTICAL else None
    has_no_bound = rib.unbounded and slope is None
    depth = None if has_no_bound else float(rib.depths(here)[0]) or None
    return RibOrdinate(tidy(x, rib.axis.size), tidy(y, rib.axis.size), slope, depth)


def _report_ordinates(ledger: Ledger, rib: Rib, points: Sequence[TablePoint], ordinates: Sequence[RibOrdinate]) -> None:
    """They describe the rib, so there is nothing for a second route to check."""
    for point, ordinate in zip(points, ordinates, strict=True):
        for_user = ordinate._replace(x=rib.origin.x + ordinate.x, y=rib.origin.y + ordinate.y)
        for part, value in for_user._asdict().items():
            ledger.put((point.side, part, str(point.number)), value)


def _record_thrusts(
    ledger: Ledger, case: CaseComparison, points: Sequence[TablePoint], converged: Converged
) -> list[MeasuredThrust]:
    rib = case.rib
    scales = case.scales
    measured = measure_thrusts(rib, case.drawn, points, least=LEAST_NORMAL * scales.force)
    exact = converged.respond(case.drawn.case, [point.position for point in points])
    by_sum = RibResponse(rib, exact.loading, case.summed.at_a)

    for point, drawn in zip(points, measured, strict=True):
        moment, thrust = _moment_and_thrust(by_sum, point)
        exact_moment, exact_thrust = _moment_and_thrust(exact, point)
        # The line of pressure is begun on a pin at A, so it cannot miss it.
        can_miss = point.position > 0 or not case.drawn.supports.pinned
        within = ledger.under(point.side)
        number = str(point.number)
        where = f"at {point.name}, {case.drawn.case.name}"
        within.compare(
            ("M", number),
            f"M {where}",
            MOMENT,
            scales.moment,
            drawn=drawn.M,
            summed=moment,
            converged=exact_moment,
            can_fail=can_miss,
        )
        within.compare(
            ("T", number), f"T {where}", FORCE, scales.force, drawn=drawn.T, summed=thrust, converged=exact_thrust
        )
        if drawn.e is None or not thrust or not exact_thrust:
            within.put(("e", number), None)
            continue
        within.compare(
            ("e", number),
            f"e {where}",
            LENGTH,
            case.eccentricity_scale(thrust, moment),
            drawn=drawn.e,
            summed=moment / thrust,
            converged=exact_moment / exact_thrust,
            can_fail=can_miss,
        )
    return measured


def _moment_and_thrust(response: RibResponse, point: TablePoint) -> tuple[float, float]:
    [(normal, shear, moment)] = response.sections(np.array([point.position]), after=point.is_cut_after).tolist()
    return moment, math.hypot(normal, shear)
