"""A case that may stand on any choice of spans. Its share on each span or overhang is drawn as a case by itself."""

from graphstat.analysis.findings import Findings
from graphstat.model.loads import Case
from graphstat.structures.beam.analysis.case_checks import record_case
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.construction.release import UnitMovements
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations


def solve_span_by_span(
    findings: Findings, equations: SlopeEquations, unit_movements: UnitMovements, case: Case
) -> dict[str, BeamCase]:
    """The share of each loaded bay, by the bay's name."""
    shares = {}
    for bay, share in equations.beam.shares(case).items():
        solved = BeamCase(findings, BeamBending(equations, share, {}), unit_movements, is_share=True)
        record_case(solved, findings.ledger("patterns", case.name, bay, topic=f"patterns.{case.name}"))
        shares[bay] = solved
    return shares
