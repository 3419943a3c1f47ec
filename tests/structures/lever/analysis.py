"""Both routes, compared. What is compared goes into the report, and can be asked in an exercise."""

from graphstat.analysis.checks import FORCE
from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem

from .construction import balance
from .model import Lever
from .numerics import by_moments

_LEADING = {
    "cases.{case}.effort": "Effort that holds the lever",
    "cases.{case}.reaction": "Vertical reaction at the fulcrum",
}


def solve_lever(problem: Problem, lever: Lever) -> Solution:
    findings = Findings(problem)
    drawings = []
    for case in problem.cases:
        drawn = balance(findings.board, lever, case)
        summed = by_moments(lever, case)
        drawings.append(drawn)

        scale = sum(abs(load.fy) for load in case.loads) or 1.0
        ledger = findings.ledger("cases", case.name)
        ledger.compare("effort", "Effort", FORCE, scale, drawn=drawn.effort, summed=summed.effort, headline=True)
        ledger.compare(
            "reaction", "Reaction", FORCE, scale, drawn=drawn.reaction, summed=summed.reaction, headline=True
        )
    return findings.solution(drawings, leading=_LEADING)
