"""Collapse under a live load, a moving load or a tilt, with the lower and upper bounds brought together."""

import math
from collections.abc import Sequence

import numpy as np

from graphstat.analysis.checks import RATIO
from graphstat.model.loads import Case
from graphstat.model.traffic import Moving
from graphstat.notation import number
from graphstat.structures.masonry.analysis.conditions import marks
from graphstat.structures.masonry.analysis.drawing import Collapse
from graphstat.structures.masonry.analysis.lines import compare_line, draw_line, forces_of, lay_off
from graphstat.structures.masonry.analysis.study import FALLEN, Study
from graphstat.structures.masonry.construction.collapse import collapse_factor, factored, tilted
from graphstat.structures.masonry.model.loads import VoussoirLoads, live_loads
from graphstat.structures.masonry.numerics.mechanisms import Mechanism
from graphstat.structures.masonry.numerics.simplex import Outcome
from graphstat.structures.masonry.numerics.states import RingState
from graphstat.structures.masonry.numerics.traffic import worst_place

Path = tuple[str, ...]


def find_tilt(study: Study) -> None:
    path, loads = ("tilt_factor",), {way: study.dead.sideways(way) for way in (1.0, -1.0)}
    states = {way: study.programme.collapse(each) for way, each in loads.items()} if study.drawing.stands else {}
    bounded = {way: state for way, state in states.items() if isinstance(state, RingState)}
    if not bounded:
        _no_factor(study, path, states.get(1.0, "impossible"), "No tilt brings it down, however great.")
        return
    way = min(bounded, key=lambda way: bounded[way].extra * (1 - 1e-9 * way))
    value = _construct(study, path, ("lines", "tilt"), bounded[way], loads[way], None, way)
    angle = math.degrees(math.atan(value))
    study.findings.ledger("masonry").put("tilt_angle", math.degrees(math.atan(bounded[way].extra)))
    study.say(f"It falls at a tilt of {number(angle, figures=3)}°, or a level acceleration of {number(value)} g.")


def find_collapse(study: Study, case: Case) -> None:
    live, path = live_loads(study.arch, case), (*("cases", case.name) * (case.name != "live"), "collapse_factor")
    state = study.programme.collapse(live) if study.drawing.stands else "impossible"
    words = case.words if case.words != case.name else f"case {case.name}"
    if isinstance(state, str):
        _no_factor(study, path, state, f"The factor on the {words} has no bound: no multiple of it makes a mechanism.")
        return
    _report(study, f"the {words}", _construct(study, path, ("cases", case.name), state, live, case))


def find_worst_place(study: Study, moving: Moving) -> None:
    path = ("moving", moving.name, "collapse_factor")
    passage = worst_place(study.arch, study.programme, moving) if study.drawing.stands else None
    if passage is None or passage.worst.state is None:
        words = f"The factor on {moving.name} has no bound: it makes no mechanism, wherever it stands."
        _no_factor(study, path, "unbounded" if passage else "impossible", words)
        return
    case, ledger = passage.worst.case, study.findings.ledger("masonry", *path[:2])
    live = live_loads(study.arch, case)
    value = _construct(study, path, path[:2], passage.worst.state, live, case, curves=passage.curves)
    ledger.put("axles", [{"x": load.x, "force": -load.fy} for load in case.loads])
    ledger.put("lane", [[each.start, each.end] for each in case.line_loads])
    if case.loads:
        ledger.put("x", min(case.loads, key=lambda load: load.fy).x)
    _report(study, f"the load “{moving.name}” in its worst place", value)


def _no_factor(study: Study, path: Path, outcome: RingState | Outcome, unbounded: str) -> None:
    study.lacking(path, *((unbounded, None) if outcome == "unbounded" else (FALLEN, 0.0)))


def _report(study: Study, words: str, value: float) -> None:
    study.say(f"It collapses under {number(value)} times {words}.")
    if value < 1:
        study.findings.warnings.append(f"The arch cannot carry {words}: the collapse factor is {number(value)}.")


def _construct(
    study: Study,
    path: Path,
    place: Path,
    state: RingState,
    live: VoussoirLoads,
    case: Case | None,
    way: float = 0.0,
    curves: Sequence[list[tuple[float, float]]] = (),
) -> float:
    """The factor is reported at `path`, and its line under `place`. Returns the drawn factor."""
    arch, board, dead = study.arch, study.board, study.dead
    ledger, name = study.findings.ledger("masonry", *place), " ".join(place)
    earlier, words = len(board.captions), "the weights, turned level" if case is None else "the live load by itself"
    board.step(f"Mark the joints that give at collapse, and lay off {words}.")
    four = [each.on(board, study.beds) for each in marks(state, arch.material, live)]
    forces = forces_of(board, live)
    alone = lay_off(board, forces, live.bearers, arch.ring.count, f"{name}, alone")
    # Where the ring is simply crushed, a larger load has the same line: only the joints' reserve then shows the limit.
    factor = collapse_factor(study.loading, alone, four, arch.joints.size) if len(four) == 4 else None
    value = factor.value if factor else board.number(state.extra)
    if case is None:
        board.step("Lean every weight by that factor, and lay them off again.")
        forces, bearers = tilted(board, study.forces, value, way), dead.bearers
    else:
        board.step("Lay off the dead load together with the live load times that factor.")
        forces, bearers = [*study.forces, *factored(forces, value)], np.concatenate([dead.bearers, live.bearers])
    loads, steps = lay_off(board, forces, bearers, arch.ring.count, name), board.captions[earlier:-1]
    caption = "Take three of the joints that give. Their line must reach the fourth, and nowhere leave the ring."
    line = draw_line(arch.ring, arch.material, loads, study.beds, marks(state, arch.material), caption)
    work = Mechanism(arch.joints, arch.material, state.releases)
    works, label = (work.work(dead), work.work(live)), "Tilt, as a part of g" if case is None else "Collapse factor"
    # The factor is a ratio of two works, so it is only as sharp as the live load's work is large.
    scale, whole = state.size * work.stroke / abs(works[1]), study.findings.ledger("masonry", topic=ledger.topic)
    if factor:
        whole.compare(path, label, RATIO, scale, value.value, state.extra, headline=True)
    else:
        whole.put(path, state.extra)
    ledger.compare(
        "by_work", f"{label}, by virtual work", RATIO, scale, value.value, work.factor(dead, live), headline=True
    )
    compare_line(ledger, line, state)
    steps = [*steps, caption, line.steps[-1]]
    study.drawing.collapses.append(
        Collapse(ledger.topic, case, way, value.value, factor, line, work, works, steps, list(curves))
    )
    return value.value
