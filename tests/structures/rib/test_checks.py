"""Each construction of a rib is broken on purpose, and its own check fails."""

import pytest
from helpers import check, solved

import graphstat
from graphstat.constructions.elastic.weights import ElasticWeights
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.structures.rib.construction.deflections import DisplacementDiagram
from graphstat.structures.rib.construction.unit_loads import UnitLoadEffects

ARCH = {"span": 40, "rise": 8, "supports": "fixed", "divisions": 8, "E": 3e7, "section": {"I": 0.04, "A": 0.5}}
PROBLEM = {"arch": ARCH, "load": [{"at": 9, "force": 100}]}


def too_large(measure):
    return measure * 1.001


def one_too_large(factors):
    return factors | {"M": factors["M"]._replace(m=-1.001)}


def turned_too_far(turns):
    return turns._replace(at_a=turns.at_a + 1.0)


@pytest.mark.parametrize(
    ("owner", "move", "slip", "failing", "passing"),
    [
        (WeightPolygon, "total", too_large, "elastic_centre.weight", "elastic_centre.x"),
        (ElasticWeights, "shortening_along", too_large, "elastic_centre.second_moment_y", "elastic_centre.y"),
        (ElasticWeights, "work", too_large, "cases.dead.thrust", "influence.thrust"),
        (ElasticWeights, "unit_work", too_large, "influence.thrust", "cases.dead.thrust"),
        (UnitLoadEffects, "at_cut", one_too_large, "influence.crown.M", "influence.crown.N"),
        (DisplacementDiagram, "_turns_back", turned_too_far, "cases.dead.deflected_shape", "cases.dead.thrust"),
    ],
)
def test_a_broken_construction_fails_its_own_check(owner, move, slip, failing, passing, monkeypatch):
    exact = getattr(owner, move)
    monkeypatch.setattr(owner, move, lambda *arguments: slip(exact(*arguments)))
    broken = graphstat.solve(graphstat.build(**PROBLEM))
    assert check(broken, failing).status == "failed"
    assert check(broken, passing).status == "ok"


def test_the_same_problem_passes_when_nothing_is_broken():
    assert solved(**PROBLEM).ok
