"""An arch or a frame: every case, influence line and moving load drawn, computed and compared."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from graphstat.analysis.findings import Findings
from graphstat.analysis.solution import Solution
from graphstat.constructions.elastic.two_hinged import TwoHinged
from graphstat.model.axis import distinct
from graphstat.model.loads import Case
from graphstat.model.problem import Problem
from graphstat.model.supports import Supports
from graphstat.structures.rib.analysis import fairhurst
from graphstat.structures.rib.analysis.cases import CaseComparison
from graphstat.structures.rib.analysis.combinations import Combined, RibCombination, SolvedLoads
from graphstat.structures.rib.analysis.deflections import RibDeflection, record_deflection
from graphstat.structures.rib.analysis.division import choose_divisions, record_constant_division
from graphstat.structures.rib.analysis.envelopes import RibEnvelope, RibTraffic, envelope_cuts
from graphstat.structures.rib.analysis.influence import lines_to_check, record_influence
from graphstat.structures.rib.analysis.redundants import record_redundants
from graphstat.structures.rib.analysis.routes import Converged, Summed
from graphstat.structures.rib.analysis.shortening import Shortening, record_shortening
from graphstat.structures.rib.analysis.stresses import StationStresses, record_stresses
from graphstat.structures.rib.analysis.summary import RibSummary, StationSummary
from graphstat.structures.rib.analysis.sums import record_centre_sums, record_two_hinged_sums
from graphstat.structures.rib.analysis.tables import RibTables, record_tables
from graphstat.structures.rib.construction.cases import draw_case
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.construction.methods import ElasticMethods
from graphstat.structures.rib.construction.triangles import Triangles
from graphstat.structures.rib.design import RibDesign
from graphstat.structures.rib.model import Rib
from graphstat.structures.rib.model.effects import load_positions
from graphstat.structures.rib.model.tables import fairhurst_law

if TYPE_CHECKING:
    from graphstat.structures.rib.analysis.quantities import BridgeSurvey
    from graphstat.structures.rib.analysis.reinforcement import DrawnCage


@dataclass
class RibDrawing:
    """All that was drawn for a rib. `stations` and `lines` name those that its sheets show."""

    design: RibDesign
    methods: ElasticMethods
    influence: RibInfluenceLines
    stations: list[str]
    lines: list[str]
    triangles: Triangles | None = None
    cases: dict[str, CaseComparison] = field(default_factory=dict)
    shortenings: dict[str, Shortening] = field(default_factory=dict)
    deflections: dict[str, RibDeflection] = field(default_factory=dict)
    envelopes: dict[str, RibEnvelope] = field(default_factory=dict)
    combinations: list[Combined] = field(default_factory=list)
    summaries: dict[str, StationSummary] = field(default_factory=dict)
    stresses: dict[str, StationStresses] = field(default_factory=dict)
    tables: RibTables | None = None
    survey: "BridgeSurvey | None" = None
    bars: "DrawnCage | None" = None

    @property
    def rib(self) -> Rib:
        return self.design.rib


def solve_rib(problem: Problem, design: RibDesign) -> Solution:
    rib = design.rib
    findings = Findings(problem)
    converged = Converged(rib)
    summed = choose_divisions(converged, problem.cases, deflections=problem.sheet.deflections)
    triangles = record_constant_division(findings, summed) if rib.division == "constant" else None

    methods = ElasticMethods(findings.board, rib, summed.divisions)
    stations = _shown_stations(problem, rib)
    lines = _shown_lines(problem, rib, stations)
    lettered = _lettered(problem, design, stations, lines)
    influence = _draw_influence_lines(problem, methods, lettered)
    drawing = RibDrawing(design, methods, influence, stations, lines, triangles)

    for case in problem.cases:
        _record_case(findings, drawing, case, summed, converged)
    # Rib shortening follows the cases on its sheet, and so in the steps.
    for name, case_by_routes in drawing.cases.items():
        if _is_shortened(case_by_routes):
            drawing.shortenings[name] = record_shortening(findings, case_by_routes, methods)
    for method in methods.drawn.values():
        if isinstance(method, TwoHinged):
            record_two_hinged_sums(findings, method, summed, converged)
        else:
            record_centre_sums(findings, method, summed, converged)
    record_influence(findings, influence, summed, converged, lines, lettered=lettered)

    for moving in problem.moving:
        traffic = RibTraffic(moving, influence, summed, converged)
        drawing.envelopes[moving.name] = traffic.record(findings, stations)
    loads = SolvedLoads(rib, drawing.cases, drawing.envelopes)
    for combination in problem.combinations:
        drawing.combinations.append(RibCombination(combination, loads).record(findings, stations))
    if plan := design.summary:
        [combined] = [each for each in drawing.combinations if each.combination.name == plan.combination]
        summary = RibSummary(findings, plan, combined, loads, influence, summed, converged)
        drawing.summaries = {station: summary.record(station) for station in plan.stations}
    drawing.stresses = record_stresses(findings, design, drawing.cases, drawing.combinations)

    if design.bridge:
        from graphstat.structures.rib.analysis.quantities import record_survey

        drawing.survey = record_survey(findings, design.bridge)
    if law := fairhurst_law(rib):
        findings.results["fairhurst"] = fairhurst.coefficients(rib, law)
    if design.tables:
        drawing.tables = record_tables(findings, design.tables, drawing.cases, converged)
    if design.cage:
        from graphstat.structures.rib.analysis.reinforcement import record_reinforcement

        drawing.bars = record_reinforcement(findings, design, design.cage)
    return findings.solution(drawing, mend=_how_to_refine(rib), leading=_leading(problem, rib))


def _draw_influence_lines(problem: Problem, methods: ElasticMethods, lettered: list[str]) -> RibInfluenceLines:
    """A line has a vertex under each elastic weight, and each panel point of a moving load."""
    rib = methods.rib
    vertices = np.linspace(0, 1, 21) if rib.supports.determinate else methods.divisions.centres
    panel_points = np.array([x for moving in problem.moving for x in moving.points])
    influence = RibInfluenceLines(methods, load_positions(rib, vertices, rib.axis.at_x(panel_points)))

    # The lines that the sheets show are drawn now, in the step that speaks of them.
    for effect in lines_to_check(influence, lettered):
        influence.ordinates(effect)
    return influence


def _lettered(problem: Problem, design: RibDesign, stations: list[str], lines: list[str]) -> list[str]:
    """The influence lines that stand on any sheet."""
    names = list(lines)
    if design.rib.supports is Supports.TWO_HINGED:
        names.append("thrust")
    if design.summary:
        names += ["thrust", *(f"{station}.M" for station in design.summary.stations)]
    if problem.moving:
        names += [f"{station}.M" for station in stations]
    return names


def _record_case(findings: Findings, drawing: RibDrawing, case: Case, summed: Summed, converged: Converged) -> None:
    rib = drawing.rib
    methods = drawing.methods
    cuts = converged.peaks(case)
    combined = any(case.name in each.factors for each in findings.problem.combinations)
    if combined and not case.drawn:
        # It has no diagrams of its own, but an envelope needs them.
        cuts = distinct(cuts, envelope_cuts(rib, [load.x for load in case.loads[:100]]))

    # An influence line breaks at its station, so a summary can use no strip that lies across it.
    summed_up = drawing.design.summary.stations if drawing.design.summary else ()
    strips = summed.strips(case, [rib.stations[station] for station in summed_up])
    drawn = draw_case(methods, case, strips, cuts)
    comparison = drawing.cases[case.name] = CaseComparison.of(drawn, summed, converged)
    comparison.record(findings)
    if drawn.redundants:
        record_redundants(findings.ledger("cases", case.name), comparison, summed)
    if rib.elastic:
        drawing.deflections[case.name] = record_deflection(findings, comparison, methods, converged)


def _is_shortened(case: CaseComparison) -> bool:
    """Whether rib shortening has a line of pressure of its own under a case."""
    rib = case.rib
    drawn = case.drawn
    return rib.shortens and drawn.case.loaded and not drawn.supports.determinate and not rib.axis.straight


def _shown_stations(problem: Problem, rib: Rib) -> list[str]:
    """Those that the file names, or else the usual ones, where M need not be nil."""
    if problem.sheet.stations:
        return list(problem.sheet.stations)
    stations = []
    if not rib.supports.pinned:
        stations.append("A")
    if "knee1" in rib.stations:
        stations.append("knee1")
    stations.append("quarter")
    if not (rib.supports.inner_hinge and rib.hinge == rib.stations["crown"]):
        stations.append("crown")
    return stations


def _shown_lines(problem: Problem, rib: Rib, stations: list[str]) -> list[str]:
    """Those that the file names. By default a rib with pinned ends and a case to draw has none."""
    if problem.sheet.influence is not None:
        return list(problem.sheet.influence)
    if rib.supports.pinned and any(case.drawn for case in problem.cases):
        return []
    return ["thrust", "reactions.A.fy", *(f"{station}.M" for station in stations)]


def _how_to_refine(rib: Rib) -> str:
    """Advice for a division that the file has chosen, should it prove too coarse."""
    if rib.table:
        return "Leave out the table of weights for a finer one."
    if rib.divisions:
        return "Raise divisions, or leave the key out."
    return ""


def _leading(problem: Problem, rib: Rib) -> dict[str, str]:
    """What a summary gives: one load case or, if there is none, what else has been found."""
    if problem.cases:
        return {
            "cases.{case}.thrust": "Pull in the tie" if rib.tie else "Horizontal thrust",
            "cases.{case}.reactions.{end}.fx": "Horizontal reaction at {end}",
            "cases.{case}.reactions.{end}.fy": "Vertical reaction at {end}",
            "cases.{case}.reactions.{end}.m": "Fixing moment at {end}",
            "cases.{case}.stations.{station}.M": "Bending moment at {station}",
        }
    centre = "elastic_centre.from_A" if rib.origin.is_shifted else "elastic_centre"
    return {
        "envelopes.{load}.thrust.max": "Greatest thrust under {load}",
        "envelopes.{load}.stations.{station}.max.M": "Greatest moment at {station} under {load}",
        "envelopes.{load}.stations.{station}.min.M": "Least moment at {station} under {load}",
        "influence.thrust.at.crown": "Thrust for a unit load at the crown",
        f"{centre}.x": "Distance of the elastic centre from A",
        f"{centre}.y": "Height of the elastic centre above A",
    }
