"""Each construction of a wall, broken on purpose, fails its own check."""

from dataclasses import replace

import pytest
from helpers import check
from slips import halved, spoil_answer

import graphstat
from graphstat.constructions import outlines
from graphstat.geometry import Construction
from graphstat.structures.wall.analysis import across
from graphstat.structures.wall.construction import corners, courses, earth_thrust, moments, piles, stability

CASE = "wall.cases.dead"
CORNER = f"{CASE}.together.pressure.upstream_left"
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


PIER = {
    "outline": [[-3, 0], [3, 1]],
    "length": 10,
    "unit_weight": 24,
    "joints": [],
    "block": [{"outline": [[-1, 1], [1, 1], [0.5, 6], [-0.5, 6]], "length": 8, "cutwater": "pointed", "batter": 0.1}],
    "cross_load": [{"at": [0, 6], "fz": 100}, {"at": [0, 6], "fz": 700, "case": "gale"}],
    "piles": {"capacity": 300, "diameter": 0.3},
    "views": {},
}


def swapped_ends(strips):
    return replace(strips, centroids=strips.cuts[1:])


def shifted_centroid(wedge):
    volume, centroid = wedge
    return volume, centroid.inputs[0]


@pytest.mark.parametrize(
    ("owner", "name", "spoil", "failing"),
    [
        (courses, "weighed", lambda parts: list(parts)[:2], f"{CASE}.V"),
        (outlines, "triangles", lambda found: found[2:], "wall.concrete.volume"),
        (across, "superposed", lambda found: replace(found, pressures=found.pressures[::-1]), CORNER),
        (corners, "_wedge", shifted_centroid, "wall.cases.gale.together.miss"),
        (piles, "equal_areas", swapped_ends, "wall.piles.x.1"),
        (piles, "_kern_point", lambda point: Construction().point(point.x * 0.9, 0.0), f"{CASE}.piles.in_a_row"),
    ],
)
def test_a_broken_construction_of_a_pier_fails_its_own_check(owner, name, spoil, failing, monkeypatch):
    problem = graphstat.build(wall=PIER, load=[{"at": [0, 6], "fx": 200}], cases={"dead": {}})
    assert check(graphstat.solve(problem), failing).status == "ok"
    spoil_answer(monkeypatch, owner, name, spoil)
    assert check(graphstat.solve(problem), failing).status == "failed"
