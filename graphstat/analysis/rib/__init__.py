"""An arch or a frame: every case, influence line and moving load drawn, computed and compared."""

from dataclasses import dataclass, field

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.analysis.rib import fairhurst
from graphstat.analysis.rib.cases import CaseComparison
from graphstat.analysis.rib.combinations import Combined, combine
from graphstat.analysis.rib.deflections import Deflected, record_deflection
from graphstat.analysis.rib.drawing import draw_case
from graphstat.analysis.rib.envelopes import Envelope, Traffic, envelope_cuts
from graphstat.analysis.rib.influence import DrawnInfluence, deck, record_influence
from graphstat.analysis.rib.methods import Methods
from graphstat.analysis.rib.numbers import Converged, Summed, choose_divisions
from graphstat.analysis.rib.quantities import Estimate, record_quantities
from graphstat.analysis.rib.shortening import Shortening, record_shortening
from graphstat.analysis.rib.stresses import StationStresses, record_stresses
from graphstat.analysis.rib.sums import Intercepts, centre_sums, constant_division, two_hinged_sums
from graphstat.analysis.solution import Solution
from graphstat.constructions.rib.triangles import Triangles
from graphstat.constructions.rib.two_hinged import TwoHinged
from graphstat.model.problem import Problem
from graphstat.model.rib import Rib
from graphstat.model.rib.axis import distinct


@dataclass
class RibDrawing:
    """`stations` and `lines` name the stations and the influence lines that the sheets show."""

    rib: Rib
    methods: Methods
    influence: DrawnInfluence
    stations: list[str]
    lines: list[str]
    triangles: Triangles | None = None
    intercepts: Intercepts | None = None
    cases: dict[str, CaseComparison] = field(default_factory=dict)
    shortenings: dict[str, Shortening] = field(default_factory=dict)
    deflections: dict[str, Deflected] = field(default_factory=dict)
    envelopes: dict[str, Envelope] = field(default_factory=dict)
    combinations: list[Combined] = field(default_factory=list)
    stresses: dict[str, StationStresses] = field(default_factory=dict)
    estimate: Estimate | None = None


def solve_rib(problem: Problem, rib: Rib) -> Solution:
    findings, converged = Findings(problem), Converged(rib)
    summed = choose_divisions(converged, problem.cases, deflections=problem.sheet.deflections)
    triangles = constant_division(findings, summed) if rib.division == "constant" else None
    methods = Methods(findings.board, rib, summed.divisions)
    centres = np.empty(0) if rib.supports.determinate else summed.divisions.centres
    points = [x for moving in problem.moving for x in moving.points]
    positions = deck(rib, centres if len(centres) else np.linspace(0, 1, 21), rib.axis.at_x(np.array(points)))
    influence = DrawnInfluence(methods.influence_lines(), rib, positions)
    drawing = RibDrawing(rib, methods, influence, *_shown(problem, rib), triangles)
    _cases(findings, drawing, summed, converged)
    for method in methods.drawn.values():
        if isinstance(method, TwoHinged):
            drawing.intercepts = two_hinged_sums(findings, method, summed, converged)
        else:
            centre_sums(findings, method, summed, converged)
    record_influence(findings, influence, summed, converged, drawing.lines)
    for moving in problem.moving:
        drawing.envelopes[moving.name] = Traffic(moving, influence, summed, converged).record(
            findings, drawing.stations
        )
    for combination in problem.combinations:
        drawing.combinations.append(
            combine(findings, combination, rib, drawing.cases, drawing.envelopes, drawing.stations)
        )
    drawing.stresses = record_stresses(findings, rib, drawing.cases, drawing.combinations)
    drawing.estimate = record_quantities(findings, problem.bridge) if problem.bridge else None
    if table := fairhurst.coefficients(rib):
        findings.results["fairhurst"] = table
    mend = "Leave out the table of weights for a finer one." if rib.table else "Raise divisions, or leave the key out."
    return findings.solution(drawing, mend=mend if rib.table or rib.divisions else "")


def _cases(findings: Findings, drawing: RibDrawing, summed: Summed, converged: Converged) -> None:
    problem, rib, methods = findings.problem, drawing.rib, drawing.methods
    combined = {name for combination in problem.combinations for name in combination.factors}
    for case in problem.cases:
        cuts = converged.peaks(case)
        if case.name in combined and not case.drawn:
            cuts = distinct(cuts, envelope_cuts(rib, [load.x for load in case.loads[:100]]))
        drawn = draw_case(methods, case, summed.strips(case), cuts)
        comparison = drawing.cases[case.name] = CaseComparison(drawn, summed, converged)
        comparison.record(findings)
        if rib.shortens and case.loaded and not drawn.supports.determinate:
            drawing.shortenings[case.name] = record_shortening(findings, comparison, methods)
        if rib.elastic:
            drawing.deflections[case.name] = record_deflection(findings, comparison, methods.divided, summed, converged)


def _shown(problem: Problem, rib: Rib) -> tuple[list[str], list[str]]:
    """Unless the file names them: the usual stations, and the usual lines if they are not on another sheet."""
    usual = ["A"] * (not rib.supports.pinned) + ["knee1"] * ("knee1" in rib.stations) + ["quarter", "crown"]
    stations = list(problem.sheet.stations) or [
        name for name in usual if not (name == "crown" and rib.supports.inner_hinge and rib.hinge == rib.stations[name])
    ]
    if problem.sheet.influence is not None:
        return stations, list(problem.sheet.influence)
    wanted = not rib.supports.pinned or not any(case.drawn for case in problem.cases)
    return stations, ["thrust", "reactions.A.fy", *(f"{name}.M" for name in stations)] * wanted
