"""A beam: every case, influence line, moving load and combination drawn, computed and compared."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.model.problem import Problem
from graphstat.structures.beam.analysis.case_checks import record_case
from graphstat.structures.beam.analysis.cases import BeamCase
from graphstat.structures.beam.analysis.combinations import BeamCombination
from graphstat.structures.beam.analysis.combined import combine
from graphstat.structures.beam.analysis.deflections import BeamDeflections
from graphstat.structures.beam.analysis.envelopes import BeamEnvelope, moment_lines
from graphstat.structures.beam.analysis.influence import BeamInfluenceLines, record_influence
from graphstat.structures.beam.analysis.leading import leading_results
from graphstat.structures.beam.analysis.loadings import BeamLoading, CaseLoading, MovingLoading
from graphstat.structures.beam.analysis.patterns import solve_span_by_span
from graphstat.structures.beam.analysis.release import BeamRelease, record_freedoms
from graphstat.structures.beam.construction.release import UnitMovements
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.numerics.bending import BeamBending
from graphstat.structures.beam.numerics.slopes import SlopeEquations

if TYPE_CHECKING:
    from graphstat.structures.concrete.analysis import MemberDesign

_USUAL_STATIONS = 3


@dataclass
class BeamDrawing:
    """All that is drawn for a beam. Its sheets show the `stations` and the influence `lines` named.

    releases: for each case, how the movements of supports that give were found.
    patterns: for each case that goes span by span, its share on each bay.
    loadings: every case, moving load and combination, as something that has an envelope.
    """

    beam: Beam
    stations: list[str]
    lines: list[str]
    cases: dict[str, BeamCase] = field(default_factory=dict)
    releases: dict[str, BeamRelease] = field(default_factory=dict)
    deflections: dict[str, BeamDeflections] = field(default_factory=dict)
    influence: BeamInfluenceLines | None = None
    envelopes: dict[str, BeamEnvelope] = field(default_factory=dict)
    patterns: dict[str, dict[str, BeamCase]] = field(default_factory=dict)
    combinations: dict[str, BeamCombination] = field(default_factory=dict)
    loadings: dict[str, BeamLoading] = field(default_factory=dict)
    design: "MemberDesign | None" = None


def solve_beam(problem: Problem, beam: Beam) -> Solution:
    findings = Findings(problem)
    equations = SlopeEquations(beam)
    unit_movements = UnitMovements(beam)
    stations = list(problem.sheet.stations) or _usual_stations(beam)
    drawing = BeamDrawing(beam, stations, _shown_lines(problem, beam, stations))
    findings.ledger("beam").put("redundancy", beam.redundants)

    for case in problem.cases:
        solved = BeamCase(findings, BeamBending(equations, case, beam.movements(case)), unit_movements)
        record_case(solved, findings.ledger("cases", case.name))
        drawing.loadings[case.name] = CaseLoading(solved, case.name)
        drawing.cases[case.name] = solved
        if solved.release:
            ledger = findings.ledger("cases", case.name, "release", topic=f"release.{case.name}")
            record_freedoms(solved, solved.release, ledger)
            drawing.releases[case.name] = BeamRelease(solved, solved.release, ledger)
        if beam.elastic or solved.bends_freely:
            deflections = BeamDeflections(findings, solved)
            deflections.record()
            drawing.deflections[case.name] = deflections

    ordinate_printed = any(name.startswith("influence.") for name in findings.printed)
    if drawing.lines or problem.moving or ordinate_printed:
        drawing.influence = BeamInfluenceLines(findings, equations, unit_movements, drawing.lines)
        for moving in problem.moving:
            envelope = BeamEnvelope(findings, moving, drawing.influence, stations)
            drawing.envelopes[moving.name] = envelope
            drawing.loadings[moving.name] = MovingLoading(envelope)
    loaded = [effect.name for effect in moment_lines(beam, stations) if problem.moving]
    record_influence(findings, equations, drawing.influence, shown=drawing.lines, loaded=loaded)
    if problem.combinations:
        _solve_combinations(findings, equations, unit_movements, drawing)
    leading = leading_results(drawing.cases.values(), drawing.envelopes.values(), drawing.combinations.values())
    if beam.reinforcement:
        from graphstat.structures.beam.analysis.reinforcement import design_beam

        drawing.design = design_beam(findings, beam, drawing.loadings)
        leading = drawing.design.leading | leading
    return findings.solution(drawing, leading=leading)


def _solve_combinations(
    findings: Findings, equations: SlopeEquations, unit_movements: UnitMovements, drawing: BeamDrawing
) -> None:
    combinations = findings.problem.combinations
    shares: dict[str, dict[str, BeamLoading]] = {}
    for name in dict.fromkeys(name for combination in combinations for name in combination.pattern):
        drawing.patterns[name] = solve_span_by_span(findings, equations, unit_movements, drawing.cases[name].case)
        shares[name] = {bay: CaseLoading(solved, name, bay) for bay, solved in drawing.patterns[name].items()}
    for combination in combinations:
        loading = combine(combination, drawing.loadings, shares)
        drawing.loadings[combination.name] = loading
        drawing.combinations[combination.name] = BeamCombination(findings, combination, loading, equations)


def _usual_stations(beam: Beam) -> list[str]:
    """A few stations at which the beam may bend, those of the file first."""
    fixed = {support.x for support in beam.supports if support.takes_couple}
    unbent = {0.0, beam.length, *beam.hinges} - fixed
    # Where two names share a place, the file's own comes later and wins.
    by_place = {beam.stations[name]: name for name in (*beam.stations, *beam.named)}
    bending = [name for x, name in by_place.items() if x not in unbent]
    chosen = sorted(bending, key=lambda name: name not in beam.named)[:_USUAL_STATIONS]
    return [name for name in beam.stations if name in chosen]


def _shown_lines(problem: Problem, beam: Beam, stations: list[str]) -> list[str]:
    """Those that the file names, or the usual ones if there is nothing else to draw."""
    if problem.sheet.influence:
        return list(dict.fromkeys(problem.sheet.influence))
    if problem.moving or problem.combinations or any(case.drawn for case in problem.cases):
        return []
    reactions = [f"reactions.{support.name}.fy" for support in beam.supports if support.takes_fy][:2]
    moments = [f"{name}.M" for name in stations]
    off_support = next((name for name in stations if name not in beam.names), stations[0])
    return [*reactions, *moments, f"{off_support}.V"]
