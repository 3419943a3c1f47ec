"""The plates of the beam."""

from graphstat.analysis.solution import Solution
from graphstat.plates.drafts import Draft
from graphstat.structures.beam.analysis import BeamDrawing
from graphstat.structures.beam.plates.cases import BeamCasePlate
from graphstat.structures.beam.plates.combinations import CombinationPlate
from graphstat.structures.beam.plates.deflections import DeflectionPlate
from graphstat.structures.beam.plates.influence import InfluencePlate
from graphstat.structures.beam.plates.moving import MovingLoadPlate
from graphstat.structures.beam.plates.patterns import pattern_draft
from graphstat.structures.beam.plates.release import ReleasePlate


def beam_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    problem = solution.problem
    drawing = solution.drawing
    assert isinstance(drawing, BeamDrawing)

    drafts = []
    for name, solved in drawing.cases.items():
        if not solved.case.drawn:
            continue
        # Titles name their case only if there is more than one.
        of_case = f", {solved.case.words}" if len(drawing.cases) > 1 else ""
        with_deflections = problem.sheet.deflections and name in drawing.deflections
        # A beam that only bends freely has nothing else to show.
        if not (with_deflections and solved.bends_freely and not solved.drawn_shifts):
            drafts += BeamCasePlate(problem, solved, of_case).drafts()
        if name in drawing.releases:
            drafts.append(ReleasePlate(problem, drawing.releases[name], of_case).draft())
        if with_deflections:
            drafts.append(DeflectionPlate(problem, drawing.deflections[name], of_case).draft())

    if drawing.influence:
        influence = InfluencePlate(problem, drawing.influence, drawing.stations)
        if drawing.lines:
            drafts.append(influence.draft(drawing.lines))
        for envelope in drawing.envelopes.values():
            drafts.append(MovingLoadPlate(influence, envelope).draft())

    for name, shares in drawing.patterns.items():
        if shares:
            drafts.append(pattern_draft(problem, drawing.cases[name].case, shares))
    for combined in drawing.combinations.values():
        drafts.append(CombinationPlate(problem, combined).draft())
    if drawing.beam.reinforcement and drawing.design:
        from graphstat.structures.beam.plates.reinforcement import reinforcement_drafts

        drafts += reinforcement_drafts(problem, drawing.beam.reinforcement, drawing.design)
    return drafts, []
