"""The plates of the beam."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft
from graphstat.structures.beam.analysis import BeamDrawing
from graphstat.structures.beam.plates.cases import CasePlate
from graphstat.structures.beam.plates.deflections import deflection_draft
from graphstat.structures.beam.plates.moving import LinePlates


def beam_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    problem, drawing = solution.problem, solution.drawing
    assert isinstance(drawing, BeamDrawing)
    shown, drafts = [case for case in drawing.cases.values() if case.case.drawn], []
    for case in shown:
        which = f", {case.case.words}" * (len(drawing.cases) > 1)
        drafts += CasePlate(problem, case).drafts(which)
        if problem.sheet.deflections and case.case.name in drawing.deflections:
            drafts.append(deflection_draft(problem, drawing.deflections[case.case.name], which))
    if drawing.influence:
        plates = LinePlates(problem, drawing, drawing.influence)
        drafts += [plates.influence()] if drawing.lines else []
        drafts += map(plates.moving, drawing.envelopes.values())
    return drafts, []
