"""Each part by both routes, compared."""

from dataclasses import dataclass

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.details.analysis.hinge import HingeAnalysis
from graphstat.structures.details.analysis.pin import PinAnalysis
from graphstat.structures.details.analysis.riveted import ConnectionAnalysis, SpliceAnalysis
from graphstat.structures.details.analysis.shoe import ShoeAnalysis
from graphstat.structures.details.model import Details

_LEADING = {
    "details.pin.moment.size": "Greatest moment in the pin",
    "details.pin.stresses.bending": "Bending stress in the pin",
    "details.shoe.rollers.needed": "Length of roller needed",
    "details.connection.thrust": "Thrust of the rib",
    "details.splice.stresses.bars": "Stress on the net section of the tie",
    "details.hinge.elastic.eccentricity": "Eccentricity of the thrust in the hinge",
    "details.pin.shear.size": "Greatest shear in the pin",
    "details.pin.friction.moment": "Moment of the pin's friction",
    "details.splice.rivets.force": "Force on a rivet, on each plane of shear",
    "details.hinge.elastic.moment": "Moment that turns the hinge",
    "details.hinge.stresses.total": "Greatest stress in the core",
}


@dataclass
class DetailsDrawing:
    """All that is drawn, for those parts that the file gives."""

    pin: PinAnalysis | None = None
    shoe: ShoeAnalysis | None = None
    connection: ConnectionAnalysis | None = None
    splice: SpliceAnalysis | None = None
    hinge: HingeAnalysis | None = None


def solve_details(problem: Problem, details: Details) -> Solution:
    findings = Findings(problem)
    drawing = DetailsDrawing()
    if details.pin:
        drawing.pin = PinAnalysis(findings, details.pin)
        if details.shoe:
            drawing.shoe = ShoeAnalysis(findings, details.shoe, drawing.pin)
        if details.connection:
            drawing.connection = ConnectionAnalysis(findings, details.connection, details.pin)
    if details.splice:
        drawing.splice = SpliceAnalysis(findings, details.splice)
    if details.hinge:
        drawing.hinge = HingeAnalysis(findings, details.hinge)
    return findings.solution(drawing, leading=_LEADING)
