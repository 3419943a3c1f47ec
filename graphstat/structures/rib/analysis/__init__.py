"""An arch or a frame: every case, influence line and moving load drawn, computed and compared."""

from dataclasses import dataclass, field

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.model.axis import distinct
from graphstat.model.problem import Problem
from graphstat.structures.rib.analysis import fairhurst
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.combinations import Combined, combine
from graphstat.structures.rib.analysis.deflections import Deflected, record_deflection
from graphstat.structures.rib.analysis.drawing import draw_case
from graphstat.structures.rib.analysis.envelopes import Envelope, Traffic, envelope_cuts
from graphstat.structures.rib.analysis.influence import DrawnInfluence, deck, record_influence
from graphstat.structures.rib.analysis.methods import Methods
from graphstat.structures.rib.analysis.numbers import Converged, Summed, choose_divisions
from graphstat.structures.rib.analysis.quantities import Estimate, record_quantities
from graphstat.structures.rib.analysis.shortening import Shortening, record_shortening
from graphstat.structures.rib.analysis.stresses import StationStresses, record_stresses
from graphstat.structures.rib.analysis.sums import Intercepts, centre_sums, constant_division, two_hinged_sums
from graphstat.structures.rib.construction.triangles import Triangles
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib


@dataclass
class RibDrawing:
    """`stations` and `lines` name the stations and the influence lines that the sheets show."""

    design: RibDesign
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

    @property
    def rib(self) -> Rib:
        return self.design.rib


def solve_rib(problem: Problem, design: RibDesign) -> Solution:
    rib = design.rib
    findings, converged = Findings(problem), Converged(rib)
    summed = choose_divisions(converged, problem.cases, deflections=problem.sheet.deflections)
    triangles = constant_division(findings, summed) if rib.division == "constant" else None
    methods = Methods(findings.board, rib, summed.divisions)
    centres = np.empty(0) if rib.supports.determinate else summed.divisions.centres
    points = [x for moving in problem.moving for x in moving.points]
    positions = deck(rib, centres if len(centres) else np.linspace(0, 1, 21), rib.axis.at_x(np.array(points)))
    influence = DrawnInfluence(methods.influence_lines(), rib, positions)
    drawing = RibDrawing(design, methods, influence, *_shown(problem, rib), triangles)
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
    drawing.stresses = record_stresses(findings, design, drawing.cases, drawing.combinations)
    drawing.estimate = record_quantities(findings, design.bridge) if design.bridge else None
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
