"""The report on each joint under one line of pressure, with the checks of its stress."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphstat.analysis.checks import LENGTH, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.geometry import Measure
from graphstat.notation import tidy
from graphstat.structures.masonry.analysis.lines import MeasuredLine
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.wall import edge_pressures


class _EdgeStress(NamedTuple):
    """The greater stress at an edge of one joint by both routes, and the scale of its check."""

    computed: float
    drawn: float
    scale: float


def report_joints(ledger: Ledger, line: MeasuredLine, drawn: Sequence[Measure | None], state: RingState) -> None:
    """Report each joint, and check the greatest of the `drawn` edge stresses and the crown's e."""
    joints = line.ring.joints
    rows = []
    stresses = []
    for k, thrust in enumerate(line.pressure.thrusts):
        normal = float(state.normal[k])
        shear = float(state.shear[k])
        row: dict[str, float | None] = dict.fromkeys(("x", "y", "e", "pressure"))
        if thrust.point is not None and normal:
            e = -float(state.moment[k]) / normal
            x, y = joints.middles[k].tolist()
            dx, dy = joints.outward[k].tolist()
            row["x"] = tidy(x + e * dx, joints.size)
            row["y"] = tidy(y + e * dy, joints.size)
            row["e"] = tidy(e, joints.size)
            if stress := _edge_stress(line, state, k, e, drawn[k]):
                row["pressure"] = stress.computed
                stresses.append(stress)
        row["thrust"] = tidy(math.hypot(normal, shear), state.size)
        row["N"] = tidy(-normal, state.size)
        row["V"] = tidy(shear, state.size)
        row["obliquity"] = tidy(math.degrees(math.atan2(shear, normal)), 90.0)
        rows.append(row)
    ledger.put("joints", rows)

    if stresses:
        greatest = max(stresses)
        ledger.compare(
            "pressure",
            "Greatest edge stress",
            STRESS,
            greatest.scale,
            drawn=greatest.drawn,
            summed=greatest.computed,
            unit=ledger.findings.problem.units.stress,
        )
    _compare_crown(ledger, line, state)


def _edge_stress(line: MeasuredLine, state: RingState, k: int, e: float, drawn: Measure | None) -> _EdgeStress | None:
    """At joint k, where the numerical thrust lies `e` from the middle. None if it is not within."""
    joints = line.ring.joints
    half = float(joints.depths[k]) / 2
    if drawn is None or abs(e) >= half:
        return None
    normal = float(state.normal[k])
    computed = edge_pressures(normal / line.material.width, e, -half, half).greatest
    # Near an edge the triangle is short, and magnifies any rounding in e.
    scale = computed * state.size / normal * joints.size / (half - abs(e))
    return _EdgeStress(computed, drawn.value, scale)


def _compare_crown(ledger: Ledger, line: MeasuredLine, state: RingState) -> None:
    joints = line.ring.joints
    drawn = line.pressure.thrusts[joints.crown].e
    normal = state.normal[joints.crown]
    if drawn is not None and normal:
        scale = joints.size * state.size / abs(normal)
        computed = -state.moment[joints.crown] / normal
        ledger.compare("e", "e at the crown", LENGTH, scale, drawn=drawn, summed=computed, report=False)
