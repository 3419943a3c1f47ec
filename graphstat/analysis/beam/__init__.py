"""A beam: every case, influence line and moving load drawn, computed and compared."""

from dataclasses import dataclass, field

from graphstat.analysis.beam.cases import BeamCase
from graphstat.analysis.beam.deflections import Deflected
from graphstat.analysis.beam.envelopes import BeamEnvelope
from graphstat.analysis.beam.influence import DrawnLines, record_influence
from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.beam import Beam
from graphstat.model.problem import Problem
from graphstat.numerics.beams import Bending
from graphstat.numerics.slopes import Slopes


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
    findings, equations, drawing = Findings(problem), Slopes(beam), BeamDrawing(beam, *_shown(problem, beam))
    findings.ledger("beam").put("redundancy", beam.redundants)
    for case in problem.cases:
        drawn = drawing.cases[case.name] = BeamCase(findings, Bending(equations, case, beam.movements(case)))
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
    bent = [each.x for each in beam.supports if each.fixed or each.x not in (0.0, beam.length, *beam.hinges)]
    ranks = {name: 0 if name in beam.named else 1 for name in beam.stations}
    places = {
        x: name
        for name, x in sorted(beam.stations.items(), key=lambda station: -ranks[station[0]])
        if x in bent or x not in (0.0, beam.length, *beam.hinges)
    }
    usual = sorted(
        sorted(places.values(), key=lambda name: (ranks[name], beam.stations[name]))[:3], key=beam.stations.__getitem__
    )
    stations = list(problem.sheet.stations) or usual
    drawn = problem.moving or any(case.drawn for case in problem.cases)
    if problem.sheet.influence:
        return stations, list(dict.fromkeys(problem.sheet.influence))
    if drawn:
        return stations, []
    lines = [f"reactions.{each.name}.fy" for each in beam.supports[:2]]
    return stations, [*lines, *(f"{name}.M" for name in stations), *(f"{name}.V" for name in stations[-1:])]
