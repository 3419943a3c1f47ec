"""An arch: every case drawn, computed and compared."""

from dataclasses import dataclass

from graphstat.analysis.elastic_sums import DrawnInfluence, record_sums
from graphstat.analysis.rib_cases import CaseComparison
from graphstat.analysis.rib_drawing import DrawnCase, draw_case
from graphstat.analysis.rib_numbers import Converged, Scales, choose_divisions
from graphstat.analysis.solution import Findings, Solution
from graphstat.constructions.elastic_weights import DividedRib
from graphstat.constructions.two_hinged import TwoHinged
from graphstat.model.divisions import Divisions
from graphstat.model.problem import Problem
from graphstat.model.rib import Rib, Supports


@dataclass(frozen=True)
class RibDrawing:
    rib: Rib
    divisions: Divisions
    elastic: TwoHinged | None
    influence: DrawnInfluence | None
    cases: list[DrawnCase]
    scales: dict[str, Scales]
    steps: list[str]


def solve_rib(problem: Problem, rib: Rib) -> Solution:
    findings, converged = Findings(problem), Converged(rib)
    summed = choose_divisions(converged, problem.cases)
    elastic = influence = None
    if Supports.TWO_HINGED in (rib.supports, *(case.supports for case in problem.cases)):
        divided = DividedRib(findings.board, summed.divisions, rib.axis.end, rib.axis.size)
        elastic = TwoHinged(divided, rib.tie_compliance, rib.pole_distance)
    cases, scales, steps = [], {}, findings.board.captions[1:]
    for case in problem.cases:
        cases.append(draw_case(findings.board, rib, case, summed.strips(case), elastic, converged.peaks(case)))
        comparison = CaseComparison(findings, cases[-1], summed, converged)
        comparison.record()
        scales[case.name] = comparison.scales
    if elastic is not None:
        influence = record_sums(findings, elastic, summed, converged)
    drawing = RibDrawing(rib, summed.divisions, elastic, influence, cases, scales, steps)
    return findings.solution(drawing, own_divisions=rib.divisions is not None)
