"""A masonry arch: does it stand, by how much, and how would it fall?

The linear program names the joints that give. Each line is then constructed through them, and
what is measured from it is checked against the program and the virtual work of the mechanism.
"""

from graphstat.analysis.checks import FORCE
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.masonry.analysis.areas import find_areas
from graphstat.structures.masonry.analysis.buttresses import find_buttresses
from graphstat.structures.masonry.analysis.collapse import find_collapse, find_tilt, find_worst_place
from graphstat.structures.masonry.analysis.drawing import MasonryDrawing
from graphstat.structures.masonry.analysis.limits import find_thickness, find_thrusts
from graphstat.structures.masonry.analysis.mery import find_lines
from graphstat.structures.masonry.analysis.study import RingStudy
from graphstat.structures.masonry.construction.weights import total_weight
from graphstat.structures.masonry.design import MasonryDesign


def solve_masonry(problem: Problem, design: MasonryDesign) -> Solution:
    """Construct, compare and report everything that a masonry arch's sheets show."""
    study = RingStudy(problem, design.arch)
    drawing = study.drawing
    ledger = study.findings.ledger("masonry")
    ledger.put("stands", drawing.stands)
    _report_weights(study)
    find_lines(study)

    said_before = len(drawing.verdict)
    least_thrust = find_thrusts(study)
    find_thickness(study)
    drawing.verdict_on_limits = drawing.verdict[said_before:]
    find_areas(study)

    for case in problem.cases[1:]:
        find_collapse(study, case)
    for moving in problem.moving:
        find_worst_place(study, moving)
    find_tilt(study)

    if design.buttresses:
        ledger.put("ring_stands", drawing.stands)
        if least_thrust is not None:
            find_buttresses(study, design.buttresses, least_thrust)

    verdict = _verdict(drawing)
    drawing.verdict.insert(0, verdict)
    if not drawing.all_stands:
        ledger.put("stands", False)
        study.findings.warnings.insert(0, verdict)
    return study.findings.solution(drawing, leading=_leading(problem))


def _report_weights(study: RingStudy) -> None:
    ring = study.arch.ring
    ledger = study.findings.ledger("masonry", topic="masonry.lines.line")
    ledger.put("weight", float(study.dead_loads.stone(ring).weights.sum()))
    if study.arch.fill:
        ledger.put("fill_weight", float(study.dead_loads.fill(ring).weights.sum()))
    loading = study.weighed.loading
    ledger.compare(
        "dead_load",
        "Dead load",
        FORCE,
        loading.polygon.size,
        drawn=total_weight(loading),
        summed=-study.dead.forces[:, 1].sum(),
        headline=True,
    )


def _verdict(drawing: MasonryDrawing) -> str:
    if not drawing.stands:
        return "The arch does not stand: no line of pressure can be borne by every joint."
    for buttress in drawing.buttresses:
        if not buttress.stands:
            return f"The ring is sound, but it does not stand: buttress {buttress.name} cannot bear its least thrust."
    if drawing.buttresses:
        return "The arch stands, and so do its buttresses."
    return "The arch stands."


def _leading(problem: Problem) -> dict[str, str]:
    """The results to print first: the factors of safety, and then the limits under dead load."""
    leading = {"masonry.geometric_factor": "Geometric factor of safety"}
    # A summary speaks of one load case only.
    if any(case.name == "live" for case in problem.cases):
        leading["masonry.collapse_factor"] = "Collapse factor on the live load"
    else:
        leading["masonry.cases.{case}.collapse_factor"] = "Collapse factor on “{case}”"
    return leading | {
        "masonry.moving.{name}.collapse_factor": "Collapse factor on “{name}” in its worst place",
        "masonry.min_thickness": "Least thickness that would stand",
        "masonry.min_thrust": "Least horizontal thrust",
        "masonry.max_thrust": "Greatest horizontal thrust",
        "masonry.tilt_factor": "Horizontal acceleration at collapse, as a fraction of g",
        "masonry.dead_load": "Dead load",
    }
