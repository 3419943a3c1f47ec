"""Both routes for a frame of any shape, compared."""

from collections import defaultdict
from collections.abc import Sequence
from typing import cast

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.notation import number
from graphstat.structures.frame.analysis.deflections import compare_movements
from graphstat.structures.frame.analysis.diagrams import DiagramLength, computed_lengths, drawn_lengths
from graphstat.structures.frame.analysis.limits import beyond_drawing
from graphstat.structures.frame.analysis.members import MemberResults
from graphstat.structures.frame.analysis.reactions import compare_reactions
from graphstat.structures.frame.analysis.results import CaseResults, FrameResults
from graphstat.structures.frame.analysis.scales import CaseScales, scales_of
from graphstat.structures.frame.analysis.stations import compare_stations
from graphstat.structures.frame.analysis.working import compare_closing, compare_connections, compare_redundants
from graphstat.structures.frame.construction import DrawnCase, FrameConstruction
from graphstat.structures.frame.construction.form import FrameForm
from graphstat.structures.frame.construction.loading import loading_of
from graphstat.structures.frame.construction.names import link_spelling
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase, MemberLoad, SpreadLoad
from graphstat.structures.frame.numerics import FrameEquations, FrameNumbers

_GREAT_LEVERAGE = 300.0  # a force over the sum of the loads
_LEVERAGE = (
    "Under {case}, a force is {times} times all the loads together."
    " The frame is near a critical form, where a small error in its shape matters much."
)
_LEADING = {
    "cases.{case}.reactions.{joint}.fy": "Vertical reaction at {joint}",
    "cases.{case}.reactions.{joint}.fx": "Horizontal reaction at {joint}",
    "cases.{case}.reactions.{joint}.m": "Fixing moment at {joint}",
    "cases.{case}.deflections.{joint}.dy": "Vertical movement of joint {joint}",
    "cases.{case}.deflections.{joint}.dx": "Horizontal movement of joint {joint}",
}


def solve_frame(problem: Problem, frame: Frame) -> Solution:
    cases = cast("tuple[FrameCase, ...]", problem.cases)
    equations = FrameEquations(frame)
    findings = Findings(problem)
    findings.ledger("frame").put("redundancy", frame.redundancy)
    construction = _construction(findings, frame, cases)

    numbers = {case.name: equations.solve(case) for case in cases}
    found = {}
    leading: dict[str, str] = {}
    for case in cases:
        found[case.name], words = _solve_case(findings, frame, construction, case, numbers[case.name])
        leading |= words
    results = FrameResults(frame, construction, found)
    if frame.deck or problem.combinations:
        from graphstat.structures.frame.analysis.traffic import with_traffic

        results = with_traffic(findings, results, equations, numbers)
        leading = results.leading() | leading
    # A path that names no quantity would be read as a pattern, and a user's braces with it.
    compared = {quantity.name for quantity in findings.quantities}
    leading = {path: words for path, words in leading.items() if path in compared}
    return findings.solution(results, leading=leading | _LEADING)


def _construction(findings: Findings, frame: Frame, cases: Sequence[FrameCase]) -> FrameConstruction | None:
    """There is none for a frame that is too large to draw."""
    about = findings.ledger("frame")
    too_large = beyond_drawing(frame, cases)
    about.put("computed_only", bool(too_large))
    if too_large:
        findings.warnings.append(too_large)
        return None
    form = FrameForm(findings.board, frame)
    construction = FrameConstruction(form, findings.problem.units)
    redundants = construction.released.redundants
    about.put("redundants", [link_spelling(form, link) for link in redundants])
    return construction


def _solve_case(
    findings: Findings,
    frame: Frame,
    construction: FrameConstruction | None,
    case: FrameCase,
    numbers: FrameNumbers,
) -> tuple[CaseResults, dict[str, str]]:
    """Its results, and words for the chief of them by their paths in the report."""
    ledger = findings.ledger("cases", case.name)
    scales = scales_of(frame, case, numbers)
    _warn_of_leverage(findings, case, scales)

    drawn = equilibrium = None
    if construction:
        drawn = construction.draw(case.name, loading_of(construction.form, case))
        equilibrium = drawn.state.equilibrium
    reactions = compare_reactions(ledger, frame, equilibrium, numbers, scales)
    members = MemberResults(ledger, frame, numbers, scales, is_drawn=drawn is not None)
    diagrams = members.take(_lengths(frame, case, drawn, numbers))
    compare_stations(ledger, frame, drawn, numbers, scales)
    if drawn:
        compare_closing(ledger, drawn, scales)
        compare_connections(ledger, drawn, numbers, scales)
    if construction and drawn and drawn.superposition:
        working = findings.ledger("cases", case.name, topic=f"working.{case.name}")
        compare_redundants(working, construction, drawn.superposition, numbers, scales)

    shape = movements = None
    if frame.has_stiffness:
        if construction and drawn:
            movements = construction.movements(case.name, drawn.state)
        deflections = findings.ledger(*ledger.path, "deflections", topic=f"deflections.{case.name}")
        shape = compare_movements(deflections, frame, case, movements, numbers, scales)
    leading = {".".join([*ledger.path, *path]): words for path, words in members.headlines}
    return CaseResults(case, reactions, diagrams, scales.force, scales.moment, shape, drawn), leading


def _warn_of_leverage(findings: Findings, case: FrameCase, scales: CaseScales) -> None:
    is_only_loaded = scales.loads and not (case.strains or case.movements)
    if is_only_loaded and scales.force > _GREAT_LEVERAGE * scales.loads:
        times = number(scales.force / scales.loads, figures=2)
        findings.warnings.append(_LEVERAGE.format(case=case.words, times=times))


def _lengths(
    frame: Frame, case: FrameCase, drawn: DrawnCase | None, numbers: FrameNumbers
) -> list[list[DiagramLength]]:
    members = range(len(frame.members))
    if drawn:
        return [drawn_lengths(drawn.state, member) for member in members]
    loads: dict[int, list[MemberLoad | SpreadLoad]] = defaultdict(list)
    on_members: list[MemberLoad | SpreadLoad] = [*case.on_members, *case.along_members]
    for load in on_members:
        loads[load.member].append(load)
    return [computed_lengths(frame, numbers, member, loads[member]) for member in members]
