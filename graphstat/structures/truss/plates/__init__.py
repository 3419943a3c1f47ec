"""The plates of a truss: each case's forces, lengths, redundants and movements; then influence lines and envelopes."""

from collections.abc import Iterator, Sequence

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.plates.rulers import Rulers
from graphstat.structures.truss.analysis import DrawnTruss
from graphstat.structures.truss.construction.cremona import Cremona
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.plates.combinations import combination_draft
from graphstat.structures.truss.plates.forces import MOST_POLYGONS, BarForcePlate
from graphstat.structures.truss.plates.influence import TrussInfluencePlate
from graphstat.structures.truss.plates.lengths import in_lengths, length_drafts
from graphstat.structures.truss.plates.movements import MovementPlate
from graphstat.structures.truss.plates.moving import moving_load_draft
from graphstat.structures.truss.plates.redundants import redundant_draft
from graphstat.structures.truss.plates.solved import SolvedTruss


def truss_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    whole = solution.drawing
    assert isinstance(whole, DrawnTruss)
    problem = solution.problem
    drawing = whole.statics
    if problem.moving or problem.combinations:
        shown: Sequence[DrawnTrussCase] = [drawn for drawn in drawing.cases if drawn.case.drawn]
    else:
        shown = with_sheets(drawing.cases)
    drafts: list[Draft] = []
    for drawn in shown:
        drafts += case_drafts(problem, drawing, drawn, several=len(shown) > 1)
    if whole.lines:
        influence = TrussInfluencePlate(problem, whole.lines)
        if whole.lines.shown and (problem.moving or problem.sheet.influence or not drafts):
            drafts.append(influence.draft())
        drafts += [moving_load_draft(influence, each) for each in whole.moving]
    drafts += [combination_draft(problem, drawing.truss, each) for each in whole.combinations]
    warnings = []
    by_polygons = any(not isinstance(drawn.diagram, Cremona) for drawn in shown)
    if by_polygons and len(drawing.truss.joints) > MOST_POLYGONS:
        warnings.append(f"Only the first {MOST_POLYGONS} joints have their polygons drawn.")
    return drafts, warnings


def case_drafts(problem: Problem, drawing: TrussDrawing, drawn: DrawnTrussCase, *, several: bool) -> Iterator[Draft]:
    """The sheets of one load case. Among `several`, each is named after it."""
    case = drawn.case
    solved = SolvedTruss.of(drawn, problem.units.force)

    def named(subject: str) -> str:
        return f"{subject}, {case.title or case.words}" if several else subject

    movements = MovementPlate(problem, drawn, solved, drawn.williot, drawing.redundants) if drawn.williot else None
    if movements and not any(movements.stretches):
        movements = None
    if movements and not solved.scale:
        # Nothing has a force, so there is no force diagram to draw.
        yield movements.draft(named("Movements of the joints"), alone=True)
        return

    method = "Maxwell-Cremona diagram" if solved.notation else "Method of joints"
    subject = case.title if case.title and not several else named(method)
    lengths = in_lengths(solved)
    plate = BarForcePlate(problem, drawing, drawn, solved, lettered=not lengths).plate(subject)
    yield Draft(plate, [f"cases.{case.name}"])
    if lengths:
        yield from length_drafts(lengths, Rulers(problem.units), named("The truss in lengths"))
    if drawn.superposed and solved.scale:
        subject = named("Redundants by unit diagrams")
        yield redundant_draft(problem, drawing, drawn, solved, subject)
    if movements:
        yield movements.draft(named("Movements of the joints"))
