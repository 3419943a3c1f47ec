"""Collapse under a live load, a moving load or a tilt, with the lower and upper bounds together.

The linear program finds the joints that give. The line drawn through them is the lower bound,
and the virtual work of their mechanism is the upper.
"""

import math

import numpy as np

from graphstat.analysis.checks import FORCE, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.claims import computed_only, result
from graphstat.model.loads import Case, one_at_each_point
from graphstat.model.traffic import Moving
from graphstat.structures.masonry.analysis.conditions import fixing_conditions
from graphstat.structures.masonry.analysis.drawing import CollapseLoad, RingCollapse
from graphstat.structures.masonry.analysis.lines import ANGLE, MeasuredLine, compare_thrust, confirm_limit
from graphstat.structures.masonry.analysis.study import FALLEN, RingStudy
from graphstat.structures.masonry.construction.collapse import CollapseGivens, collapse_line
from graphstat.structures.masonry.construction.shares import live_shares, standing_at
from graphstat.structures.masonry.model.loads import VoussoirLoads
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.masonry.numerics.traffic import worst_place
from graphstat.structures.masonry.numerics.weights import live_loads

ReportPath = tuple[str, ...]


def find_tilt(study: RingStudy) -> None:
    """Tilt the ring each way, and construct the worse."""
    path = ("tilt_factor",)
    if not study.drawing.stands:
        study.lacking(path, FALLEN, value=0.0)
        return
    sideways = {way: study.dead.sideways(way) for way in (1.0, -1.0)}
    outcomes = {way: study.program.collapse(loads) for way, loads in sideways.items()}
    states = {way: state for way, state in outcomes.items() if isinstance(state, RingState)}
    if not states:
        _report_no_factor(study, path, "No tilt brings it down, however great.", outcomes[1.0])
        return

    # Of two equal tilts, as on a symmetrical ring, the one to the right is taken.
    way = min(states, key=lambda way: states[way].extra * (1 - 1e-9 * way))
    load = CollapseLoad(tilt=way)
    factor = _construct(study, load, sideways[way], states[way], factor_path=path, line_path=("lines", "tilt"))
    angle = result(tilt_angle(factor), beside=90.0, figures=3)
    study.say(f"It falls at a tilt of {angle}°, or a horizontal acceleration of {result(factor, beside=1.0)} g.")


def tilt_angle(factor: float) -> float:
    """In degrees, for a horizontal acceleration of `factor` times g."""
    return math.degrees(math.atan(factor))


def find_collapse(study: RingStudy, case: Case) -> None:
    """The factor on a load case that brings the ring down."""
    line_path = ("cases", case.name)
    path = ("collapse_factor",) if case.name == "live" else (*line_path, "collapse_factor")
    name = f"the case {case.name}" if case.words == case.name else f"the {case.words}"
    live = live_loads(study.arch, case)
    state = study.program.collapse(live) if study.drawing.stands else "impossible"
    if not isinstance(state, RingState):
        reason = f"The factor on {name} has no bound: no multiple of it makes a mechanism."
        _report_no_factor(study, path, reason, state)
        return
    factor = _construct(study, CollapseLoad(case), live, state, factor_path=path, line_path=line_path)
    _say_factor(study, name, factor)


def find_worst_place(study: RingStudy, moving: Moving) -> None:
    """A search finds where a moving load does most harm, and the collapse there is constructed."""
    line_path = ("moving", moving.name)
    path = (*line_path, "collapse_factor")
    if not study.drawing.stands:
        study.lacking(path, FALLEN, value=0.0)
        return
    crossing = worst_place(study.arch, study.program, moving)
    state = crossing.worst.state
    if state is None:
        study.lacking(path, f"The factor on {moving.name} has no bound: it makes no mechanism, wherever it stands.")
        return

    # The drawing is told only the place. It sets the loads there by itself.
    worst = crossing.worst
    stretches = [(lane.start, lane.end) for lane in worst.case.line_loads]
    case = standing_at(study.arch, moving, first_axle=worst.first_axle, way=worst.way, stretches=stretches)
    load = CollapseLoad(case, moving=True, curves=crossing.curves)
    live = live_loads(study.arch, worst.case)
    factor = _construct(study, load, live, state, factor_path=path, line_path=line_path)
    ledger = study.findings.ledger("masonry", *line_path)
    start = study.arch.origin.x
    ledger.put("axles", [{"x": start + axle.x, "force": -axle.fy} for axle in case.loads])
    ledger.put("lane", [[start + lane.start, start + lane.end] for lane in case.line_loads])
    if case.loads:
        heaviest = min(case.loads, key=lambda axle: axle.fy)
        ledger.put("x", start + heaviest.x)
    _say_factor(study, f"the load “{moving.name}” in its worst place", factor, searched=True)


def _report_no_factor(study: RingStudy, path: ReportPath, if_unbounded: str, outcome: object) -> None:
    if outcome == "unbounded":
        study.lacking(path, if_unbounded)
    else:
        study.lacking(path, FALLEN, value=0.0)


def _say_factor(study: RingStudy, load: str, factor: float, *, searched: bool = False) -> None:
    """If its place was `searched` for, nothing confirms that no other is worse."""
    written = result(factor, beside=1.0)
    sentence = f"It collapses under {written} times {load}."
    study.say(f"{sentence} {computed_only('A search found that place.')}" if searched else sentence)
    if factor < 1:
        study.findings.warnings.append(f"The arch cannot carry {load}: the collapse factor is {written}.")


def _construct(
    study: RingStudy,
    load: CollapseLoad,
    live: VoussoirLoads,
    state: RingState,
    *,
    factor_path: ReportPath,
    line_path: ReportPath,
) -> float:
    """Construct the collapse whose joints the linear program's `state` names. Returns its factor.

    `live` is the load as the numerical route weighs it.
    """
    arch = study.arch
    givens = CollapseGivens(
        live=live_shares(arch, load.case) if load.case else study.drawing.weights.sideways(load.tilt),
        tilt=load.tilt,
        four=fixing_conditions(state, arch.material, live),
        three=fixing_conditions(state, arch.material),
        crushing_factor=state.extra,
        moving=load.moving,
    )
    drawn = collapse_line(arch, study.weighed, givens, figure=" ".join(line_path))
    factor = drawn.measured
    line = MeasuredLine(arch.ring, arch.material, drawn.pressure)
    mechanism = Mechanism(arch.joints, arch.material, state.releases)
    dead_work = mechanism.work(study.dead)
    live_work = mechanism.work(live)

    of_line = study.findings.ledger("masonry", *line_path)
    of_arch = study.findings.ledger("masonry", topic=of_line.topic)
    label = "Tilt, as a fraction of g" if load.tilt else "Collapse factor"
    # The factor is a ratio of two works, so it is only as sharp as the live load's work is large.
    scale = state.size * mechanism.stroke / abs(live_work)
    of_arch.compare(factor_path, label, RATIO, scale, drawn=factor, summed=state.extra, headline=True, confirmed=True)
    of_line.compare(
        "by_work",
        f"{label}, by virtual work",
        RATIO,
        scale,
        drawn=factor,
        summed=mechanism.factor(study.dead, live),
        headline=True,
        confirmed=True,
    )
    confirm_limit(of_line, line, state, arch.origin)
    compare_thrust(of_line, line, state)
    if load.case is None:
        _compare_tilt_angle(of_arch, scale, drawn=factor.value, summed=state.extra)
    else:
        _compare_factored_forces(of_line, load.case, scale, drawn=factor.value, summed=state.extra)
    study.drawing.collapses.append(RingCollapse(of_line.topic, load, drawn, line, mechanism, dead_work, live_work))
    return factor.value


def _compare_tilt_angle(ledger: Ledger, scale: float, *, drawn: float, summed: float) -> None:
    """From the factor by each route, and the `scale` of its check."""
    angle = math.degrees(math.atan2(summed, 1.0))
    scale = angle + math.degrees(scale / (1 + summed**2))
    ledger.compare("tilt_angle", "Tilt", ANGLE, scale, drawn=tilt_angle(drawn), summed=angle, confirmed=True)


def _compare_factored_forces(ledger: Ledger, case: Case, scale: float, *, drawn: float, summed: float) -> None:
    """The forces of a case at collapse, from the factor by each route."""
    sizes = np.array([math.hypot(each.fx, each.fy) for each in one_at_each_point(case.loads)])
    if sizes.any():
        label = "A force at collapse"
        ledger.compare_all("forces", label, FORCE, scale * sizes.max(), drawn=drawn * sizes, summed=summed * sizes)
