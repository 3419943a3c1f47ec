"""A beam: every case, influence line and moving load drawn, computed and compared."""

from dataclasses import dataclass, field

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.deflections import Deflected
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope
from graphstat.structures.beam.analysis.influence import DrawnLines, record_influence
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations


@dataclass
class BeamDrawing:
    """`stations` and `lines` name the stations and the influence lines that the sheets show."""

    beam: Beam
    stations: list[str]
    lines: list[str]
    cases: dict[str, BeamCase] = field(default_factory=dict)
    deflections: dict[str, Deflected] = field(default_factory=dict)
    influence: DrawnLines | None = None
    envelopes: dict[str, BeamEnvelope] = field(default_factory=dict)


def solve_beam(problem: Problem, beam: Beam) -> Solution:
    findings, equations, drawing = Findings(problem), SlopeEquations(beam), BeamDrawing(beam, *_shown(problem, beam))
    findings.ledger("beam").put("redundancy", beam.redundants)
    for case in problem.cases:
        drawn = drawing.cases[case.name] = BeamCase(findings, BeamBending(equations, case, beam.movements(case)))
        drawn.record()
        if beam.elastic:
            drawing.deflections[case.name] = Deflected(findings, drawn)
            drawing.deflections[case.name].record()
    if drawing.lines or problem.moving or any(name.startswith("influence.") for name in findings.printed):
        influence = drawing.influence = DrawnLines(findings, equations)
        for moving in problem.moving:
            drawing.envelopes[moving.name] = BeamEnvelope(findings, moving, influence, drawing.stations)
    record_influence(findings, equations, drawing.influence, drawing.lines)
    return findings.solution(drawing)


def _shown(problem: Problem, beam: Beam) -> tuple[list[str], list[str]]:
    """Unless the file names them: its own stations first, and the usual lines if there is nothing else to draw."""
    bent = [each.x for each in beam.supports if each.fixed]
    places = {
        beam.stations[name]: name
        for name in (*beam.stations, *beam.named)
        if beam.stations[name] in bent or beam.stations[name] not in (0.0, beam.length, *beam.hinges)
    }
    first = sorted(places.values(), key=lambda name: name not in beam.named)[:3]
    stations = list(problem.sheet.stations) or [name for name in beam.stations if name in first]
    if problem.sheet.influence:
        return stations, list(dict.fromkeys(problem.sheet.influence))
    if problem.moving or any(case.drawn for case in problem.cases):
        return stations, []
    lines = [f"reactions.{name}.fy" for name in beam.names[:2]]
    within = next((name for name in stations if name not in beam.names), stations[0])
    return stations, [*lines, *(f"{name}.M" for name in stations), f"{within}.V"]
