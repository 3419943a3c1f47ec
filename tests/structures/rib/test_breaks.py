"""Each construction and each search of a rib is broken on purpose, and its own check fails."""

from dataclasses import replace

import pytest
from helpers import check, solved
from slips import spoil_answer

import graphstat
from graphstat.constructions import three_points, traffic
from graphstat.constructions.elastic import centre, two_hinged
from graphstat.constructions.elastic.redundants import Redundant
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction
from graphstat.numerics import traffic as computed_traffic
from graphstat.structures.rib.analysis import combinations, division, envelopes, stresses
from graphstat.structures.rib.analysis import summary as summary_analysis
from graphstat.structures.rib.construction import areas, cases, cuts, shortening, summary, tables, unit_loads
from graphstat.structures.rib.construction.deflections import DisplacementDiagram
from graphstat.structures.rib.construction.influence import RibInfluenceLines
from graphstat.structures.rib.construction.unit_loads import UnitLoadEffects

ARCH = {"span": 40, "rise": 8, "divisions": 6}
SOLID = {"E": 3e7, "section": {"width": 0.5, "depth": 1}}
LOADS = [{"at": 9, "force": 100}, {"distributed": 2}]
THREE = {"arch": ARCH | {"supports": "three-hinged"}, "load": LOADS}
TWO = {"arch": ARCH | {"supports": "two-hinged"}, "load": LOADS}
ONE = {"arch": ARCH | {"supports": "one-hinged"}, "load": LOADS}
FIXED = {"arch": ARCH | SOLID | {"supports": "fixed", "division": "constant"}, "load": LOADS}
BRIDGE = THREE | {
    "arch": THREE["arch"] | SOLID,
    "elevation": {"unit_weight": 24, "deck": {"level": 10, "thickness": 0.3, "width": 6}},
}
TRAFFIC = THREE | {
    "moving": [{"name": "m", "axles": [30, 20], "spacing": [3], "lane": 2, "panel": 5, "at": [5, 12, 30]}],
    "combination": [{"name": "c", "factors": {"dead": [1, 1.35], "m": 1.5}}],
}
UNDIVIDED = {"arch": {"span": 40, "rise": 8, "supports": "three-hinged"}, "moving": TRAFFIC["moving"]}
SUMMED = TRAFFIC | {"summary": {"stations": ["quarter"]}}
WARMED = TWO | {
    "arch": TWO["arch"] | SOLID | {"alpha": 1e-5},
    "load": [{"temperature": 20}],
    "combination": [{"name": "c", "factors": {"dead": 1}}],
    "summary": {"stations": ["quarter"]},
}
TABLED = THREE | {"tables": {"parts": 4, "pressure": ["dead"]}}
SUMMARY = "summary.quarter.max.M"
QUARTER = "envelopes.m.stations.quarter.max.M"
COMBINED = "combinations.c.stations.quarter.max.M"


def too_large(measure):
    return measure * 1.001


def astray(point):
    return Construction().point(point.x, point.y + 0.01)


def one_too_large(factors):
    return factors | {"M": factors["M"]._replace(m=-1.001)}


def turned_too_far(turns):
    return turns._replace(at_a=turns.at_a + 1.0)


def locus_astray(trial):
    first, *others = trial.loci
    return replace(trial, loci=[Construction().parallel(first, astray(first.start)), *others])


def foot_dropped(triangles):
    first, _, *others = triangles.feet
    return replace(triangles, feet=[first, first, *others])


def shear_reversed(section):
    return section._replace(V=-section.V)


def ends_swapped(reactions):
    return reactions._replace(at_a=reactions.at_b, at_b=reactions.at_a)


def halved_line(line):
    x, y = line
    return x, y / 2


def one_dropped(found):
    effect, places = found
    return effect, places[1:]


def cut_astray(found):
    cut, sign = found
    return 0.8 * cut, sign


def unfactored(chosen):
    return {name: each._replace(factor=each.factor**0) for name, each in chosen.items()}


def read_too_large(reading):
    return replace(reading, value=too_large(reading.value))


def chain_too_long(chain):
    return chain._replace(total=too_large(chain.total))


def cuts_too_bent(found):
    return {place: replace(cut, M=too_large(cut.M)) for place, cut in found.items()}


BREAKS = [
    # The problem; what is broken, and how; the check that must fail, and one that must not.
    (THREE, three_points, "trial_funicular", locus_astray, "cases.dead.thrust", "influence.thrust"),
    (THREE, cases, "measure_reactions", ends_swapped, "cases.dead.reactions.A.size", "cases.dead.diagrams.M"),
    (THREE, cuts, "resolve", shear_reversed, "cases.dead.diagrams.V", "cases.dead.diagrams.N"),
    (THREE, cases, "eccentricity", too_large, "cases.dead.stations.quarter.e", "cases.dead.stations.quarter.M"),
    (TWO, two_hinged, "trial_funicular", locus_astray, "cases.dead.reactions.A.fy", "cases.dead.redundants.H"),
    (TWO, cases, "_free_moments", lambda moments: moments[::-1], "cases.dead.free_moments", "cases.dead.thrust"),
    (TWO, Redundant, "work", too_large, "cases.dead.shares_of_H", "elastic_weights.denominator"),
    (ONE, centre, "_pole", astray, "cases.dead.rays", "cases.dead.redundants.Y"),
    (ONE, ElasticWeights, "unit_work", too_large, "influence.thrust", "cases.dead.thrust"),
    (ONE, UnitLoadEffects, "at_cut", one_too_large, "influence.quarter.M", "influence.quarter.N"),
    (ONE, unit_loads, "aside", astray, "influence.locus", "influence.thrust"),
    (FIXED, WeightPolygon, "total", too_large, "elastic_centre.weight", "elastic_centre.x"),
    (FIXED, WeightPolygon, "meeting", astray, "elastic_centre.y", "elastic_centre.weight"),
    (FIXED, ElasticWeights, "shortening_along", too_large, "elastic_centre.second_moment_y", "elastic_centre.y"),
    (FIXED, DisplacementDiagram, "_turns_back", turned_too_far, "cases.dead.deflected_shape", "cases.dead.thrust"),
    (FIXED, division, "isosceles_triangles", foot_dropped, "division.ends", "cases.dead.thrust"),
    (BRIDGE, areas, "measure_area", too_large, "elevation.ribs.volume", "cases.dead.thrust"),
    (BRIDGE, stresses, "_kern_point", too_large, "stresses.crown.kern", "stresses.crown.concrete"),
    (TRAFFIC, RibInfluenceLines, "moment_line", halved_line, "envelopes.m.envelope.max", QUARTER),
    (TRAFFIC, traffic, "_slide_train", one_dropped, QUARTER, "influence.quarter.M"),
    (TRAFFIC, traffic, "_set_panel_loads", one_dropped, QUARTER, "influence.quarter.M"),
    (TRAFFIC, traffic, "_between_divides", one_dropped, QUARTER, "influence.quarter.M"),
    (TRAFFIC, traffic, "_set_axles", lambda axles: axles[1:], QUARTER, "influence.quarter.M"),
    (TRAFFIC, computed_traffic, "_on_the_span", lambda axles: axles[1:], QUARTER, "influence.quarter.M"),
    (UNDIVIDED, envelopes, "greatest_moment", cut_astray, "envelopes.m.greatest.M (converged)", QUARTER),
    (TRAFFIC, computed_traffic, "_worst_train", one_dropped, QUARTER, "influence.quarter.M"),
    (TRAFFIC, computed_traffic, "_positive_part", one_dropped, QUARTER, "influence.quarter.M"),
    (TRAFFIC, combinations, "factors_by_sign", unfactored, COMBINED, QUARTER),
    (TRAFFIC, combinations, "worst_factors", unfactored, COMBINED, QUARTER),
    (TRAFFIC, combinations, "_both_sides", too_large, "combinations.c.envelope.max", COMBINED),
    (SUMMED, summary, "_times_area", read_too_large, f"{SUMMARY}.by.m.lane", f"{SUMMARY}.by.m.point"),
    (SUMMED, summary, "_times_ordinates", read_too_large, f"{SUMMARY}.by.dead", f"{SUMMARY}.by.m.lane"),
    (SUMMED, summary_analysis, "lay_end_to_end", chain_too_long, f"{SUMMARY}.total", f"{SUMMARY}.by.dead"),
    (WARMED, summary, "crossing", astray, f"{SUMMARY}.by.dead", "summary.quarter.max.H.by.dead"),
    (TABLED, tables, "measure_cuts", cuts_too_bent, "tables.pressure.dead.left.e.1", "tables.pressure.dead.left.T.1"),
]


@pytest.mark.parametrize(
    ("problem", "owner", "move", "slip", "failing", "passing"),
    BREAKS,
    ids=[f"{move} fails {failing}" for _, _, move, _, failing, _ in BREAKS],
)
def test_a_broken_construction_fails_its_own_check(problem, owner, move, slip, failing, passing, monkeypatch):
    spoil_answer(monkeypatch, owner, move, slip)
    broken = graphstat.solve(graphstat.build(**problem))
    assert check(broken, failing).status == "failed"
    assert check(broken, passing).status == "ok"


def test_a_wrong_line_of_rib_shortening_fails_its_own_check(monkeypatch):
    exact = shortening.Funicular
    monkeypatch.setattr(shortening, "Funicular", lambda *arguments: exact(*arguments[:-1], too_large(arguments[-1])))
    broken = graphstat.solve(graphstat.build(**FIXED))
    assert check(broken, "cases.dead.shortening.diagrams.M").status == "failed"
    assert check(broken, "cases.dead.diagrams.M").status == "ok"


@pytest.mark.parametrize("problem", [THREE, TWO, ONE, FIXED, BRIDGE, SUMMED, WARMED, TABLED])
def test_the_same_problems_pass_when_nothing_is_broken(problem):
    assert solved(**problem).ok
