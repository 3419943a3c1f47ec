"""The line of pressure of the first sheet: through the points that the file names, or else the most central one."""

from dataclasses import replace

import numpy as np

from graphstat.analysis.checks import FORCE
from graphstat.notation import amount, listed, number
from graphstat.structures.masonry.analysis.conditions import Mark, widest
from graphstat.structures.masonry.analysis.drawing import Mery
from graphstat.structures.masonry.analysis.lines import DrawnLine, compare_joints, compare_line
from graphstat.structures.masonry.analysis.study import Study
from graphstat.structures.masonry.numerics.searches import central_line, least_friction
from graphstat.structures.masonry.numerics.states import RingState, through


def find_lines(study: Study) -> None:
    """A ring that falls always gets its best line too, to show where even that gives out."""
    arch, stands = study.arch, study.drawing.stands
    if arch.through:
        chosen = [Mark(joint, (x, y)) for joint, x, y in arch.through]
        state = through(arch.joints, study.dead, arch.through)
        line = _record(study, "line", state, chosen, "Line of pressure", "through the three points given")
        if line.faults and stands:
            study.findings.warnings.append(f"The line through the given points {_faults(study, line)}; others do not.")
        if stands:
            return
    name, title = "best" if arch.through else "line", "Line of pressure" if stands else "Best line of pressure"
    if not stands and (found := least_friction(study.programme, arch.material, study.dead, study.built)):
        state, words = found.state, "that needs the least friction"
        chosen = widest(state, replace(arch.material, friction=found.factor))
        study.findings.ledger("masonry").put("min_friction", found.factor)
    elif found := central_line(study.programme, arch.material, study.dead, study.built):
        state, words = (
            found.state,
            f"that keeps within the middle {number(100 * found.factor, figures=3)}\u00a0% of the joints",
        )
        chosen = widest(state, arch.material)
        if found.factor == 1 / 3:
            words = "of least thrust within the middle third"
        elif found.factor > 1:
            words = "that strays least from the ring"
    else:
        # Some joint is pulled apart whatever the line.
        joints, words = arch.joints, "through the crown and the springings"
        corners = {0: joints.inner, joints.crown: joints.outer, len(joints) - 1: joints.inner}
        points = [(k, float(face[k, 0]), float(face[k, 1])) for k, face in corners.items()]
        state, chosen = through(joints, study.dead, points), [Mark(k, (x, y)) for k, x, y in points]
    line = _record(study, name, replace(state, joints=arch.joints), chosen, title, words)
    if not stands and line.faults:
        study.say(f"The line {words} {_faults(study, line)}.")


def _record(study: Study, name: str, state: RingState, chosen: list[Mark], title: str, words: str) -> DrawnLine:
    ledger = study.findings.ledger("masonry", "lines", name)
    line = study.line(chosen, f"Mark the points that fix the line {words}.")
    compare_line(ledger, line, state, limiting=False)
    ledger.compare("thrust", "H of this line", FORCE, state.size, line.pressure.H.value, state.thrust, headline=True)
    stresses = compare_joints(ledger, line, state)
    ledger.put("admissible", not line.faults)
    steps = [*study.first_steps, *line.steps, study.board.captions[-1]]
    study.drawing.lines.append(Mery(ledger.topic, title, f"The line {words}.", line, stresses, steps))
    return line


def _faults(study: Study, line: DrawnLine) -> str:
    """In words, each way in which a line fails, at the joint where it is worst."""
    normal, shear, moment = line.measured.T
    hinged = sorted({each.joint for each in line.faults if each.hinged})
    outside = {k: abs(moment[k]) / normal[k] - line.ring.joints.depths[k] / 2 for k in hinged if normal[k] > 0}
    said = [f"pulls joint {k} apart" for k in hinged if k not in outside][:1]
    if outside:
        k = max(outside, key=lambda k: round(outside[k] / line.ring.joints.size, 9))
        if outside[k] > 1e-9 * line.ring.joints.size:
            said.append(f"leaves the ring by {amount(outside[k], study.units.length)} at joint {k}")
        else:
            said.append(f"crushes joint {k}")
    if sliding := [each.joint for each in line.faults if not each.hinged and normal[each.joint] > 0]:
        needs = np.round(np.abs(shear[sliding]) / normal[sliding], 9)
        k = sliding[int(needs.argmax())]
        said.append(f"slides on joint {k}, which needs a friction of {number(needs.max(), figures=3)}")
    return listed(said)
