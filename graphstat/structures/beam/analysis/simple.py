"""A simple beam that is part of another structure."""

from graphstat.analysis.findings import Ledger
from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.structures.beam.analysis.case_checks import record_case
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.model import Beam, StiffnessStretch
from graphstat.structures.beam.model.supports import BeamSupport
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations


def solve_simple_beam(ledger: Ledger, span: float, case: Case, *, origin: Origin) -> BeamCase:
    """Draw a span from A to B under one case, and report it in the `ledger` as a beam's case is reported."""
    supports = BeamSupport("A", 0.0, "pin"), BeamSupport("B", span, "roller")
    beam = Beam(span, supports, hinges=(), stretches=(StiffnessStretch(0.0, span, 1.0),), origin=origin)
    solved = BeamCase(ledger.findings, BeamBending(SlopeEquations(beam), case, {}), is_share=True)
    record_case(solved, ledger)
    return solved
