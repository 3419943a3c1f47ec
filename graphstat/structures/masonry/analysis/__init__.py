"""A masonry arch: does it stand, by how much, and how would it fall?

The linear programme names the joints that give. Each line is then constructed through them, and what is measured from
it is checked against the programme and against the virtual work of the mechanism.
"""

from graphstat.analysis.checks import FORCE
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.masonry.analysis.buttresses import find_buttresses
from graphstat.structures.masonry.analysis.collapse import find_collapse, find_tilt, find_worst_place
from graphstat.structures.masonry.analysis.limits import find_areas, find_thickness, find_thrusts
from graphstat.structures.masonry.analysis.mery import find_lines
from graphstat.structures.masonry.analysis.study import Study
from graphstat.structures.masonry.design import MasonryDesign


def solve_masonry(problem: Problem, design: MasonryDesign) -> Solution:
    arch = design.arch
    study = Study(problem, arch)
    drawing, ledger = study.drawing, study.findings.ledger("masonry", topic="masonry.lines.line")
    ledger.put("stands", drawing.stands)
    polygon, fill = study.loading.polygon, float(study.weigher.fill(arch.ring)[:, 0].sum())
    ledger.put("weight", float(study.weigher.stone(arch.ring)[:, 0].sum()))
    if arch.fill:
        ledger.put("fill_weight", fill)
    drawn = study.board.measure(
        polygon.vertices[-1], polygon.vertices[0], study.board.line(polygon.vertices[0], 0.0, 1.0)
    )
    ledger.compare(
        "dead_load", "Dead load", FORCE, polygon.size, drawn.value, -study.dead.forces[:, 1].sum(), headline=True
    )
    find_lines(study)
    earlier, least = len(drawing.verdict), find_thrusts(study)
    find_thickness(study)
    drawing.limits = drawing.verdict[earlier:]
    find_areas(study)
    for case in problem.cases[1:]:
        find_collapse(study, case)
    for moving in problem.moving:
        find_worst_place(study, moving)
    find_tilt(study)
    if design.buttresses:
        ledger.put("ring_stands", drawing.stands)
        if least is not None:
            find_buttresses(study, design.buttresses, least)
    failing = [each.name for each in drawing.buttresses if not each.stands]
    if not drawing.stands:
        verdict = "The arch does not stand: no line of pressure can be borne by every joint."
    elif failing:
        verdict = f"The ring is sound, but it does not stand: buttress {failing[0]} cannot bear its least thrust."
    else:
        verdict = f"The arch stands{', and so do its buttresses' * bool(drawing.buttresses)}."
    drawing.verdict.insert(0, verdict)
    if failing or not drawing.stands:
        ledger.put("stands", False)
        study.findings.warnings.insert(0, verdict)
    return study.findings.solution(drawing)
