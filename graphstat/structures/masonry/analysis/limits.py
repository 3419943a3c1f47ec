"""The limits under the dead load: least and greatest thrust, and least thickness."""

import numpy as np

from graphstat.analysis.checks import FORCE, LENGTH, MOMENT, RATIO
from graphstat.claims import given, result, term
from graphstat.structures.masonry.analysis.conditions import fixing_conditions
from graphstat.structures.masonry.analysis.drawing import ThinnestRing
from graphstat.structures.masonry.analysis.lines import MeasuredLine, compare_thrust, confirm_limit, thrust_name
from graphstat.structures.masonry.analysis.study import FALLEN, RingStudy
from graphstat.structures.masonry.construction.pressure import pressure_line
from graphstat.structures.masonry.construction.shares import dead_shares
from graphstat.structures.masonry.construction.weights import weigh_thinned_ring
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.searches import (
    FactoredState,
    is_straight,
    least_thickness,
    thickest_tried,
    thinnest_tried,
)
from graphstat.structures.masonry.numerics.states import RingState

TOPIC = "masonry.limits"


def find_thrusts(study: RingStudy) -> RingState | None:
    """Find the least and the greatest thrust. Returns the state of the least."""
    least = _find_thrust(study, key="min_thrust", extreme="least", way=-1.0)
    _find_thrust(study, key="max_thrust", extreme="greatest", way=1.0)
    lines = study.drawing.thrusts.values()
    thrusts = [result(line.pressure.H, study.units.force, beside=line.force) for line in lines]
    inclined = any(line.thrust_at_b is not None for line in lines)
    subject = "The thrust at A" if inclined else "The thrust"
    if len(thrusts) == 2:
        study.say(f"{subject} lies between {thrusts[0]} and {thrusts[1]}.")
    elif thrusts:
        study.say(f"{subject} is at least {thrusts[0]}.")
    return least


def _find_thrust(study: RingStudy, *, key: str, extreme: str, way: float) -> RingState | None:
    """The linear program finds the hinges, and the line through them and their mechanism confirm H."""
    arch = study.arch
    state = study.program.thrust(way) if study.drawing.stands else "impossible"
    if state == "unbounded":
        study.lacking((key,), f"The {extreme} thrust has no bound, for a straight line fits within the ring.")
        return None
    if not isinstance(state, RingState):
        study.lacking((key,), FALLEN)
        return None

    conditions = fixing_conditions(state, arch.material)
    caption = (
        f"The linear program finds where the ring gives under its {extreme} thrust. "
        "Mark those places, to confirm it by drawing: their line must nowhere leave the ring."
    )
    line = study.line(conditions, caption)
    study.drawing.thrusts[extreme] = line

    drawn = line.pressure.H
    ledger = study.findings.ledger("masonry", topic=TOPIC)
    label = f"{thrust_name(line)}, {extreme}"
    ledger.compare(key, label, FORCE, state.size, drawn=drawn, summed=state.thrust, headline=True, confirmed=True)
    mechanism = Mechanism(arch.joints, arch.material, state.releases, spread=-way)
    of_line = ledger.under("lines", key)
    of_line.compare(
        "by_work",
        f"{label}, by virtual work",
        FORCE,
        state.size * max(1.0, mechanism.stroke),
        drawn=drawn,
        summed=mechanism.thrust(study.dead),
        headline=True,
        confirmed=True,
    )
    confirm_limit(of_line, line, state, arch.origin)
    return state


def find_thickness(study: RingStudy) -> None:
    """A search finds the least thickness, and the line drawn in that ring confirms it."""
    arch = study.arch
    found = least_thickness(arch, study.dead_loads, study.program, study.built)
    if found is None:
        _report_no_thickness(study)
        return
    if not study.drawing.stands and is_straight(study.program, found):
        reason = "No thickness would make it stand, short of one that holds a straight line under an endless thrust."
        study.lacking(("min_thickness",), reason)
        study.lacking(("geometric_factor",), reason, value=0.0)
        return

    built = arch.shape.thickness
    thickness = found.factor * built
    written = result(thickness, study.units.length)
    ring = arch.shape.ring(found.factor)
    dead = study.dead_loads.on(ring)
    weighed = weigh_thinned_ring(study.board, ring.joints, dead_shares(arch, study.drawing.dead, ring), written)
    caption = (
        "Mark three of the places where the linear program says that this ring gives. "
        "If their line reaches any others, and nowhere passes a limit, the thickness is confirmed by drawing."
    )
    conditions = fixing_conditions(found.state, arch.material)
    line = MeasuredLine(ring, arch.material, pressure_line(weighed.loading, weighed.beds, conditions, caption))
    mechanism = Mechanism(ring.joints, arch.material, found.state.releases)
    study.drawing.thinnest = ThinnestRing(thickness, weighed, line, mechanism)

    _compare_thickness(study, line, found)
    of_line = study.findings.ledger("masonry", "lines", "min_thickness", topic=TOPIC)
    confirm_limit(of_line, line, found.state, arch.origin)
    compare_thrust(of_line, line, found.state)
    of_line.compare(
        "by_work",
        "Work of the weights",
        MOMENT,
        found.state.size * mechanism.stroke,
        drawn=line.work_of_loads(mechanism),
        summed=mechanism.work(dead),
        report=False,
    )

    ratio = (term(built) / term(thickness)).equals(1 / found.factor)
    if study.drawing.stands:
        study.say(f"It would stand as thin as {written}. The geometric factor of safety is {ratio}.")
    else:
        study.say(f"It would stand at a thickness of {written}. The geometric factor of safety is {ratio}.")


def _compare_thickness(study: RingStudy, line: MeasuredLine, found: FactoredState) -> None:
    """What the line leaves to spare at its tightest joint could be taken off both faces."""
    built = study.arch.shape.thickness
    thickness = found.factor * built
    reserves = line.reserves.min(axis=1)
    pressed = line.normal > 1e-3 * line.force
    tightest = int(np.where(pressed, reserves, np.inf).argmin())
    normal = line.normal[tightest]
    drawn = thickness - 2 * reserves[tightest] / normal

    ledger = study.findings.ledger("masonry", topic=TOPIC)
    scale = line.ring.joints.size * found.state.size / normal
    ledger.compare(
        "min_thickness", "Least thickness", LENGTH, scale, drawn=drawn, summed=thickness, headline=True, confirmed=True
    )
    geometric_factor = 1 / found.factor
    ledger.compare(
        "geometric_factor",
        "Geometric factor",
        RATIO,
        scale * geometric_factor / thickness,
        drawn=built / drawn,
        summed=geometric_factor,
        headline=True,
        confirmed=True,
    )
    if radius := semicircle_radius(study.arch):
        ledger.compare(
            "min_thickness_ratio",
            "Least thickness ÷ radius",
            RATIO,
            scale / radius,
            drawn=drawn / radius,
            summed=thickness / radius,
            report=False,
            confirmed=True,
        )


def semicircle_radius(arch: MasonryArch) -> float | None:
    """That of the centre line, if it is a semicircle."""
    return float(arch.joints.middles[-1, 0]) / 2 if arch.shape.name == "semicircular" else None


def _report_no_thickness(study: RingStudy) -> None:
    """For a ring that stands however thin, or falls however thick."""
    arch = study.arch
    built = arch.shape.thickness
    if study.drawing.stands:
        least = given(built * thinnest_tried(arch), study.units.length)
        reason = f"It stands even {least} thick, the thinnest tried, so no bound is found to its geometric factor."
        study.lacking(("min_thickness",), reason, value=0.0)
        study.lacking(("geometric_factor",), reason)
    else:
        most = given(built * max(1.0, thickest_tried(arch)), study.units.length)
        reason = f"No thickness up to {most} would make it stand."
        study.lacking(("min_thickness",), reason)
        study.lacking(("geometric_factor",), reason, value=0.0)
