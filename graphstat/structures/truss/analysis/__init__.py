"""Both routes for the truss, compared: each case, the influence lines, each moving load and each combination."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.truss.analysis.cases import ComparedCase, compare_case, solve_determinate
from graphstat.structures.truss.analysis.combinations import CombinedEnvelope, compare_combination, envelope_of_case
from graphstat.structures.truss.analysis.envelopes import MovingEnvelope, compare_moving_load, leading_extremes
from graphstat.structures.truss.analysis.influence import ComparedLines, compare_influence_lines
from graphstat.structures.truss.analysis.long_names import marked
from graphstat.structures.truss.analysis.redundants import choose_redundants
from graphstat.structures.truss.analysis.stability import refuse_mechanism
from graphstat.structures.truss.analysis.working import compare_unit_diagrams
from graphstat.structures.truss.construction.drawing import DrawnTrussCase, TrussDrawing
from graphstat.structures.truss.construction.form import FormDiagram
from graphstat.structures.truss.model import Truss
from graphstat.structures.truss.model.effects import effects_of, has_influence_lines
from graphstat.structures.truss.numerics import CutTruss, TrussEquations

__all__ = ["DrawnTruss", "solve_determinate", "solve_truss"]

_LEADING = {
    "cases.{case}.reactions.{joint}.fy": "Vertical reaction at {joint}",
    "cases.{case}.reactions.{joint}.fx": "Horizontal reaction at {joint}",
    "cases.{case}.deflections.{joint}.dy": "Vertical movement of joint {joint}",
    "cases.{case}.deflections.{joint}.dx": "Horizontal movement of joint {joint}",
}
_LEADING_REACTIONS = {
    "combinations.{name}.reactions.{joint}.fy.max": "Greatest vertical reaction at {joint} under {name}",
    "envelopes.{name}.reactions.{joint}.fy.max": "Greatest vertical reaction at {joint} under {name}",
}
_ALIKE = "The truss is redundant, so its forces depend on EA. All bars are taken to be alike."


@dataclass(frozen=True)
class DrawnTruss:
    """All that is drawn for a truss. It has influence `lines` only if it has a deck."""

    statics: TrussDrawing
    lines: ComparedLines | None
    moving: Sequence[MovingEnvelope]
    combinations: Sequence[CombinedEnvelope]

    @property
    def cases(self) -> Sequence[DrawnTrussCase]:
        return self.statics.cases


def solve_truss(problem: Problem, truss: Truss) -> Solution:
    equations = TrussEquations(truss)
    refuse_mechanism(truss, equations)
    redundants = choose_redundants(truss, equations)
    findings = Findings(problem)
    statics = TrussDrawing(FormDiagram(findings.board, marked(truss)), redundants, problem.units)
    findings.ledger("truss").put("redundancy", truss.redundancy)
    if truss.redundancy and truss.stiffnesses is None:
        findings.warnings.append(_ALIKE)
    cut = CutTruss(truss, redundants) if redundants else None
    if cut and statics.unit_diagrams:
        compare_unit_diagrams(findings.ledger("truss"), statics.unit_diagrams, cut)
    cases = {case.name: compare_case(findings, statics, equations, cut, case) for case in problem.cases}

    effects = effects_of(truss, statics.truss) if truss.deck or problem.combinations else []
    lines = None
    moving = []
    if has_influence_lines(truss):
        lines = compare_influence_lines(findings, statics, equations, effects)
        moving = [compare_moving_load(findings, lines, each) for each in problem.moving]
    combinations = []
    if problem.combinations:
        parts = {name: envelope_of_case(case, effects) for name, case in cases.items()}
        parts |= {each.load.name: each.envelope for each in moving}
        combinations = [compare_combination(findings, each, parts) for each in problem.combinations]

    drawn = DrawnTruss(statics, lines, moving, combinations)
    return findings.solution(drawn, leading=_leading(drawn, cases.values()))


def _leading(drawn: DrawnTruss, cases: Iterable[ComparedCase]) -> dict[str, str]:
    """Words for the chief results: those of the first combination and moving load, or else of the cases."""
    leading: dict[str, str] = {}
    for combined in drawn.combinations[:1]:
        leading |= leading_extremes(combined.envelope, "combinations", combined.combination.name)
    for crossed in drawn.moving[:1]:
        leading |= leading_extremes(crossed.envelope, "envelopes", crossed.load.name)
    if leading:
        return leading | _LEADING_REACTIONS
    for case in cases:
        leading |= case.leading
    return leading | _LEADING
