"""The report on each joint under one line of pressure, with the checks of all that its table lists."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, STRESS
from graphstat.analysis.findings import Ledger
from graphstat.analysis.rounding import tidied
from graphstat.geometry import Measure
from graphstat.model.origin import Origin
from graphstat.model.quadrature import Array
from graphstat.notation import tidy
from graphstat.structures.masonry.analysis.lines import ANGLE, MeasuredLine
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.wall import edge_pressures


class _EdgeStress(NamedTuple):
    """The greater stress at an edge of one joint by both routes, and the scale of its check."""

    computed: float
    drawn: float
    scale: float


def report_joints(
    ledger: Ledger, line: MeasuredLine, drawn: Sequence[Measure | None], state: RingState, origin: Origin
) -> None:
    """Report and check each joint. `drawn` are the edge stresses."""
    thrusts = line.pressure.thrusts
    cut = [k for k, thrust in enumerate(thrusts) if thrust.point is not None and state.normal[k]]
    stresses = {k: stress for k in cut if (stress := _edge_stress(line, state, k, drawn[k]))}
    obliquities = _obliquities(state)

    rows = [_joint_report(state, k, obliquities[k]) for k in range(len(thrusts))]
    size = line.ring.joints.size
    for k in cut:
        x, y = state.pressure_point(k)
        rows[k]["x"] = tidy(origin.x + x, size)
        rows[k]["y"] = tidy(origin.y + y, size)
        rows[k]["e"] = tidy(state.eccentricity(k), size)
    for k, stress in stresses.items():
        rows[k]["pressure"] = stress.computed
    ledger.put("joints", rows)

    _compare_thrusts(ledger.under("joints"), line, state, obliquities)
    if cut:
        _compare_eccentricities(ledger, line, state, cut)
    if stresses:
        _compare_stresses(ledger, list(stresses.values()))


def _joint_report(state: RingState, k: int, obliquity: float) -> dict[str, float | None]:
    normal = float(state.normal[k])
    shear = float(state.shear[k])
    return {
        **dict.fromkeys(("x", "y", "e", "pressure")),
        "thrust": tidy(math.hypot(normal, shear), state.size),
        "N": tidy(-normal, state.size),
        "V": tidy(shear, state.size),
        "obliquity": tidy(obliquity, 90.0),
    }


def _obliquities(state: RingState) -> Array:
    """In degrees. On a joint that is pulled straight apart, rounding must not choose between ±180."""
    return np.degrees(np.arctan2(tidied(state.shear, state.size), tidied(state.normal, state.size)))


def _compare_thrusts(ledger: Ledger, line: MeasuredLine, state: RingState, obliquities: Array) -> None:
    """The size and the obliquity of each."""
    sizes = np.hypot(state.normal, state.shear)
    ledger.compare_all("thrust", "Thrust on a joint", FORCE, state.size, drawn=line.sizes, summed=sizes)
    slightest = sizes[tidied(sizes, state.size) > 0].min()
    scale = math.degrees(state.size / slightest)
    ledger.compare_all("obliquity", "Obliquity of a thrust", ANGLE, scale, drawn=line.obliquities, summed=obliquities)


def _compare_eccentricities(ledger: Ledger, line: MeasuredLine, state: RingState, cut: list[int]) -> None:
    """On the joints that the line has `cut`."""
    joints = line.ring.joints
    drawn = {k: float(line.pressure.thrusts[k].e or 0.0) for k in cut}
    summed = {k: state.eccentricity(k) for k in cut}
    scales = {k: joints.size * state.size / abs(state.normal[k]) for k in cut}
    ledger.compare_all(
        ("joints", "e"),
        "e at a joint",
        LENGTH,
        max(scales.values()),
        drawn=np.array([*drawn.values()]),
        summed=np.array([*summed.values()]),
    )
    if (crown := joints.crown) in drawn:
        label = "e at the crown"
        ledger.compare("e", label, LENGTH, scales[crown], drawn=drawn[crown], summed=summed[crown], report=False)


def _compare_stresses(ledger: Ledger, stresses: list[_EdgeStress]) -> None:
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
    computed, drawn, scales = np.array(stresses).T
    ledger.compare_all(("joints", "pressure"), "Edge stress", STRESS, scales.max(), drawn=drawn, summed=computed)


def _edge_stress(line: MeasuredLine, state: RingState, k: int, drawn: Measure | None) -> _EdgeStress | None:
    """At joint k. None if the thrust is not within it."""
    joints = line.ring.joints
    half = float(joints.depths[k]) / 2
    e = state.eccentricity(k)
    if drawn is None or abs(e) >= half:
        return None
    normal = float(state.normal[k])
    computed = edge_pressures(normal / line.material.width, e, -half, half).greatest
    # Near an edge the triangle is short, and magnifies any rounding in e.
    scale = computed * state.size / normal * joints.size / (half - abs(e))
    return _EdgeStress(computed, drawn.value, scale)
