"""Both routes for the cable."""

from dataclasses import dataclass

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.errors import ProblemError
from graphstat.model.problem import Problem
from graphstat.reading.messages import Refusal
from graphstat.structures.cable.analysis.comparison import CableComparison
from graphstat.structures.cable.analysis.shapes import Shapes, shapes_of
from graphstat.structures.cable.construction.case import DrawnCable, draw_case
from graphstat.structures.cable.construction.conditions import given_conditions
from graphstat.structures.cable.model import Cable

_LEADING = {
    "cases.{case}.thrust": "Horizontal pull H",
    "cases.{case}.max_tension": "Greatest tension",
    "cases.{case}.sag": "Sag",
    "cases.{case}.length": "Length",
    "cases.{case}.reactions.{end}.fy": "Vertical reaction at {end}",
}


@dataclass(frozen=True)
class CableDrawing:
    """A cable with each of its cases drawn. `shapes` holds the numerical route's, by the name of the case."""

    cable: Cable
    cases: list[DrawnCable]
    shapes: dict[str, Shapes]


def solve_cable(problem: Problem, cable: Cable) -> Solution:
    """Find each case's shape by numbers and by drawing, and compare the two."""
    try:
        shapes = {case.name: shapes_of(cable, case) for case in problem.cases}
    except Refusal as refusal:
        raise ProblemError(refusal.explain(problem.keys)) from None

    findings = Findings(problem)
    given = given_conditions(findings.board, cable)
    cases = []
    for case in problem.cases:
        computed = shapes[case.name]
        drawn = draw_case(findings.board, cable, given, case, computed.pieces, computed.expected, problem.units)
        CableComparison(findings.ledger("cases", case.name), cable, drawn, computed).make()
        cases.append(drawn)

    mend = "Give more divisions, or leave them out." if cable.divisions else ""
    return findings.solution(CableDrawing(cable, cases, shapes), mend=mend, leading=_LEADING)
