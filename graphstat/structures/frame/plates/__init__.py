"""The plates of a frame of any shape. Each case has its forces, then its working, and then its movements."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, cast

from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.plates.drafts import Draft, with_sheets
from graphstat.structures.frame.analysis.results import CaseResults, FrameResults
from graphstat.structures.frame.plates.case import CasePlate, FirstSheetWorking
from graphstat.structures.frame.plates.movements import FrameMovementPlate
from graphstat.structures.frame.plates.working import CaseWorking

if TYPE_CHECKING:
    from graphstat.structures.frame.analysis.traffic import FrameResultsWithTraffic


def frame_drafts(solution: Solution) -> tuple[list[Draft], list[str]]:
    """The drafts, and any warnings about them."""
    results = solution.drawing
    assert isinstance(results, FrameResults)
    shown = with_sheets(list(results.cases.values()))
    drafts: list[Draft] = []
    for found in shown:
        drafts += case_drafts(solution.problem, results, found, several=len(shown) > 1)
    if results.frame.deck or solution.problem.combinations:
        from graphstat.structures.frame.plates.traffic import traffic_drafts

        drafts += traffic_drafts(solution.problem, cast("FrameResultsWithTraffic", results))
    return drafts, []


def case_drafts(problem: Problem, results: FrameResults, found: CaseResults, *, several: bool) -> Iterator[Draft]:
    """The sheets of one load case. Among `several`, each is named after it."""
    case = found.case

    def named(subject: str) -> str:
        return f"{subject}, {case.title or case.words}" if several else subject

    plate = CasePlate(problem, results.frame, found)
    subject = case.title if case.title and not several else named("Reactions and diagrams")
    caveat = "" if found.drawn else ": computed only"
    if results.construction and found.drawn:
        working = CaseWorking(plate, results.construction, found.drawn)
        yield from plate.drafts(subject, working.on_first_sheet)
        yield from working.drafts(named)
    else:
        yield from plate.drafts(subject + caveat, FirstSheetWorking())
    if problem.sheet.deflections and found.shape and (movements := FrameMovementPlate(plate, found.shape)).moves:
        yield movements.draft(named("Movements") + caveat)
