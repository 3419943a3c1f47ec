"""Each construction of a wall, broken on purpose, fails its own check."""

from dataclasses import replace

import pytest
from helpers import check
from slips import halved, spoil_answer

import graphstat
from graphstat.geometry import Construction
from graphstat.structures.wall.construction import courses, earth_thrust, moments, stability

CASE = "wall.cases.dead"
OUTLINE = [[0, 0], [4, 0], [4, 0.5], [1.5, 0.5], [1.5, 5], [1, 5], [1, 0.5], [0, 0.5]]
SOIL = {"unit_weight": 18, "friction_angle": 32, "slope": 5, "water": 2, "saturated": 20}


def with_half_the_left(bearing):
    return replace(bearing, left=bearing.left * 0.5)


@pytest.mark.parametrize(
    ("owner", "name", "spoil", "failing"),
    [
        (Construction, "mean_proportional", lambda root: root * 0.9, "wall.earth.coefficient"),
        (courses, "overburden", halved, "wall.earth.thrust"),
        (earth_thrust, "overburden", halved, "wall.earth.pressures"),
        (courses, "_weight", lambda weight: weight._replace(size=0.99 * weight.size), f"{CASE}.forces"),
        (courses, "slid_to", lambda line: line.inputs[0], f"{CASE}.places"),
        (courses, "uplift_diagram", lambda diagram: [], f"{CASE}.V"),
        (stability, "base_pressure", with_half_the_left, f"{CASE}.pressure.left"),
        (moments, "_moment_of_part", halved, f"{CASE}.heel.M"),
        (stability, "edge_moments", lambda found: replace(found, resisting=1.0), f"{CASE}.overturning.left"),
        (moments, "_part_between", lambda diagram: [], f"{CASE}.toe.M"),
    ],
)
def test_a_broken_construction_fails_its_own_check(owner, name, spoil, failing, monkeypatch):
    problem = graphstat.build(wall={"outline": OUTLINE, "unit_weight": 24, "cantilever": True, "soil": SOIL})
    assert check(graphstat.solve(problem), failing).status == "ok"
    spoil_answer(monkeypatch, owner, name, spoil)
    assert check(graphstat.solve(problem), failing).status == "failed"
