"""The first sheet's line of pressure: through the file's three points, or else the most central."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from graphstat.analysis.checks import LENGTH, RATIO
from graphstat.analysis.findings import Ledger
from graphstat.claims import result
from graphstat.notation import listed
from graphstat.structures.masonry.analysis.conditions import widest_conditions
from graphstat.structures.masonry.analysis.drawing import MeryLine
from graphstat.structures.masonry.analysis.joints import report_joints
from graphstat.structures.masonry.analysis.lines import MeasuredLine, compare_line, compare_thrust
from graphstat.structures.masonry.analysis.study import RingStudy
from graphstat.structures.masonry.construction.joints import ChosenCondition
from graphstat.structures.masonry.construction.pressure import edge_stresses
from graphstat.structures.masonry.model.voussoirs import RingJoints
from graphstat.structures.masonry.numerics.searches import FactoredState, central_line, least_friction
from graphstat.structures.masonry.numerics.states import RingState, through


@dataclass(frozen=True)
class _ChosenLine:
    """A line of pressure to construct: its name, what fixes it, and its numerical state.

    A search may have found the least `friction` that it needs, or the `share` of the joints that it keeps within.
    """

    name: str
    conditions: list[ChosenCondition]
    state: RingState
    searched: bool = True
    friction: float | None = None
    share: float | None = None

    @property
    def caption(self) -> str:
        if self.searched:
            return f"The linear program finds the {self.name}. Mark the points that fix it, to confirm it by drawing."
        return f"Mark the points that fix the {self.name}."


def find_lines(study: RingStudy) -> None:
    """A ring that falls always gets its best line too, to show where even that gives out."""
    arch = study.arch
    stands = study.drawing.stands
    if arch.through:
        given = _through_points(study, arch.through, "line through the three points given")
        line = _construct(study, given, key="line", title="Line of pressure")
        if stands and line.faults:
            faults = _faults(study, line)
            study.findings.warnings.append(f"The line through the given points {faults}; others do not.")
        if stands:
            return

    best = _best_line(study)
    key = "best" if arch.through else "line"
    title = "Best line of pressure" if best.searched and not stands else "Line of pressure"
    line = _construct(study, best, key=key, title=title)
    if not stands and line.faults:
        study.say(f"The {best.name} {_faults(study, line)}.")


def _through_points(study: RingStudy, points: Sequence[tuple[int, float, float]], name: str) -> _ChosenLine:
    conditions = [ChosenCondition(joint, (x, y)) for joint, x, y in points]
    return _ChosenLine(name, conditions, through(study.arch.joints, study.dead, points), searched=False)


def _best_line(study: RingStudy) -> _ChosenLine:
    """The line that a search by the linear program finds kindest to the ring."""
    material = study.arch.material
    if not study.drawing.stands:
        rougher = least_friction(study.program, material, study.dead, study.built)
        if rougher:
            conditions = widest_conditions(rougher.state, replace(material, friction=rougher.factor))
            return _ChosenLine("line that needs the least friction", conditions, rougher.state, friction=rougher.factor)

    central = central_line(study.program, material, study.dead, study.built)
    if central:
        conditions = widest_conditions(central.state, material)
        return _central(central, conditions, study.arch.joints)

    # Some joint is pulled apart whatever the line, or the flatter the line, the less it strays.
    joints = study.arch.joints
    faces = {0: joints.inner, joints.crown: joints.outer, len(joints) - 1: joints.inner}
    points = [(k, float(face[k, 0]), float(face[k, 1])) for k, face in faces.items()]
    return _through_points(study, points, "line through the crown and the springings")


def _central(found: FactoredState, conditions: list[ChosenCondition], joints: RingJoints) -> _ChosenLine:
    """The most central line, named for the part of the `joints` that it takes up."""
    state = found.state
    if found.factor == 1 / 3:
        return _ChosenLine("line of least thrust within the middle third", conditions, state)
    # The search leaves room for a crushed block too, so its own factor may be greater.
    pressed = np.flatnonzero(state.normal > 1e-9 * state.size).tolist()
    share = max((2 * abs(state.eccentricity(k)) / joints.depths[k] for k in pressed), default=np.inf)
    if found.factor > 1:
        name = "line that strays least from the ring" if share > 1 else "line that comes nearest to being borne"
        return _ChosenLine(name, conditions, state)
    percent = result(share, size=0.01, figures=3)
    name = f"line that keeps within the middle {percent}\u00a0% of the joints"
    return _ChosenLine(name, conditions, state, share=share)


def _construct(study: RingStudy, chosen: _ChosenLine, *, key: str, title: str) -> MeasuredLine:
    """Construct a line, and report it under `key`."""
    arch = study.arch
    earlier = len(study.board.captions)
    line = study.line(chosen.conditions, chosen.caption)
    stresses = edge_stresses(study.board, line.pressure.thrusts, arch.joints.depths.tolist(), arch.material.width)
    steps = [*study.weighed.steps, *study.board.captions[earlier:]]

    state = replace(chosen.state, joints=arch.joints)  # a search may have narrowed them
    ledger = study.findings.ledger("masonry", "lines", key)
    compare_line(ledger, line, state)
    compare_thrust(ledger, line, state, headline=True, searched=chosen.searched)
    report_joints(ledger, line, stresses, state, arch.origin)
    _compare_faults(ledger, line, state)
    _confirm_search(study, ledger, chosen, line)
    ledger.put("admissible", not line.faults)
    study.drawing.lines.append(MeryLine(ledger.topic, title, chosen.name, line, stresses, steps))
    return line


def _confirm_search(study: RingStudy, ledger: Ledger, chosen: _ChosenLine, line: MeasuredLine) -> None:
    """Measure on the drawn line what a search made least."""
    pressed = line.normal > 1e-9 * line.force
    normal = line.normal[pressed]
    if chosen.friction is not None:
        study.findings.ledger("masonry", topic=ledger.topic).compare(
            "min_friction",
            "Least friction",
            RATIO,
            (1 + chosen.friction**2) * line.force / normal.min(),
            drawn=(np.abs(line.shear[pressed]) / normal).max(),
            summed=chosen.friction,
            headline=True,
            confirmed=True,
        )
    if chosen.share is not None:
        halves = line.ring.joints.depths[pressed] / 2
        ledger.compare(
            "share",
            "Part of the joints taken up",
            RATIO,
            line.ring.joints.size * line.force / (normal * halves).min(),
            drawn=(np.abs(line.moment[pressed]) / normal / halves).max(),
            summed=chosen.share,
            report=False,
            confirmed=True,
        )


def _compare_faults(ledger: Ledger, line: MeasuredLine, state: RingState) -> None:
    """How far the line lies outside each joint that would turn, and the friction of each that would slide."""
    joints = line.ring.joints
    pressed = [each for each in line.faults if min(line.normal[each.joint], state.normal[each.joint]) > 0]
    if turning := [each.joint for each in pressed if each.hinged]:
        drawn = np.array([line.outside(k) for k in turning])
        summed = np.array([abs(state.eccentricity(k)) - joints.depths[k] / 2 for k in turning])
        scale = (joints.size + np.abs(summed).max()) * state.size / state.normal[turning].min()
        ledger.compare_all("outside", "Distance outside the ring", LENGTH, scale, drawn=drawn, summed=summed)
    if sliding := [each.joint for each in pressed if not each.hinged]:
        drawn = np.abs(line.shear[sliding]) / line.normal[sliding]
        summed = np.abs(state.shear[sliding]) / state.normal[sliding]
        scale = (1 + summed.max()) * state.size / state.normal[sliding].min()
        ledger.compare_all("friction", "Friction needed", RATIO, scale, drawn=drawn, summed=summed)


def _faults(study: RingStudy, line: MeasuredLine) -> str:
    """In words, each way in which a line fails, at the joint where it is worst."""
    turning = sorted({each.joint for each in line.faults if each.hinged})
    pulled = [k for k in turning if line.normal[k] <= 0]
    pressed = [k for k in turning if line.normal[k] > 0]
    sliding = [each.joint for each in line.faults if not each.hinged and line.normal[each.joint] > 0]
    faults = []
    if pulled:
        faults.append(f"pulls joint {pulled[0]} apart")
    if pressed:
        faults.append(_leaves_or_crushes(line, pressed, study.units.length))
    if sliding:
        needed = np.abs(line.shear[sliding]) / line.normal[sliding]
        worst = sliding[int(needed.round(9).argmax())]
        friction = result(needed.max(), figures=3)
        faults.append(f"slides on joint {worst}, which needs a friction of {friction}")
    return listed(faults)


def _leaves_or_crushes(line: MeasuredLine, pressed: list[int], unit: str) -> str:
    """The fault at whichever of the `pressed` joints the line lies furthest out."""
    joints = line.ring.joints
    outside = {k: line.outside(k) for k in pressed}
    worst = max(outside, key=lambda k: round(outside[k] / joints.size, 9))
    if outside[worst] > 1e-9 * joints.size:
        return f"leaves the ring by {result(outside[worst], unit)} at joint {worst}"
    return f"crushes joint {worst}"
