"""Each construction of a section, broken on purpose, fails its own check."""

from dataclasses import replace

import pytest
from helpers import check
from slips import halved, spoil_answer

import graphstat
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.structures.section.analysis import stresses
from graphstat.structures.section.construction import areas, neutral_axis

ANGLE = [[0, 0], [0.6, 0], [0.6, 0.2], [0.3, 0.2], [0.3, 0.8], [0, 0.8]]
SECTION = {"outline": ANGLE, "bars": [{"area": 0.003, "depth": 0.72}], "modular_ratio": 10, "N": -200, "M": 250}


def lowered(point):
    point.y -= 0.01
    return point


@pytest.mark.parametrize(
    ("owner", "name", "spoil", "failing"),
    [
        (WeightPolygon, "total", halved, "section.area"),
        (WeightPolygon, "meeting", lowered, "section.centroid"),
        (WeightPolygon, "intercept", lambda cut: replace(cut, moment=cut.moment * 0.5), "section.I"),
        (areas, "transformed_strips", lambda strips: strips[1:], "section.transformed.area"),
        (areas.Areas, "product", halved, "section.kern"),
        (stresses, "compressed_zone", lambda zone: zone._replace(low=zone.low + 0.05), "section.neutral_axis"),
        (neutral_axis, "_stresses_at", lambda found: [each * 0.5 for each in found], "section.uncracked.concrete"),
        (stresses, "cracked_stresses", lambda found: replace(found, bars=[found.bars[0] * 0.5]), "section.steel.1"),
    ],
)
def test_a_broken_construction_fails_its_own_check(owner, name, spoil, failing, monkeypatch):
    problem = graphstat.build(section=SECTION)
    assert check(graphstat.solve(problem), failing).status == "ok"
    spoil_answer(monkeypatch, owner, name, spoil)
    assert check(graphstat.solve(problem), failing).status == "failed"
