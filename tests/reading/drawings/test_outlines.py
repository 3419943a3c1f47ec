"""Rings, sections, walls and ground from a drawing."""

import math

import pytest
import shapely
from input_files import (
    WRITTEN_ELSEWHERE,
    arc,
    assert_says,
    circle,
    dxf,
    line,
    numbers,
    polyline,
    refused,
    report_of,
    saved,
)
from pytest import approx

import graphstat

BY_DXFLIB = str(WRITTEN_ELSEWHERE / "bridge.dxf")
SQUARE = polyline((0, 0), (1, 0), (1, 1), (0, 1), closed=True)
FACES = arc((5, 0), 5.5, 0, 180) + arc((5, 0), 4.5, 0, 180)


def ring(file):
    return graphstat.build(masonry={"intrados": file, "extrados": file, "unit_weight": 20})


def section(file, **beside):
    return graphstat.build(section={"outline": file, "N": -10, **beside})


def test_a_section_with_a_hole_gives_the_report_of_its_typed_twin():
    typed = {"outline": [[0, 0], [0.4, 0.6]], "holes": [[[0.1, 0.1], [0.3, 0.5]]], "N": -100, "M": 5}
    read = report_of(section={"outline": BY_DXFLIB, "N": -100, "M": 5})
    assert numbers(read) == approx(numbers(report_of(section=typed)), rel=1e-12)


def test_a_wall_gives_the_report_of_its_typed_twin():
    typed = {"outline": [[0, 0], [3, 0], [3, 5], [2, 5]], "unit_weight": 24}
    assert report_of(wall={**typed, "outline": BY_DXFLIB}) == report_of(wall=typed)


def test_a_ring_gives_the_report_of_its_typed_twin():
    read = report_of(masonry={"intrados": BY_DXFLIB, "extrados": BY_DXFLIB, "unit_weight": 20, "voussoirs": 12})
    typed = report_of(masonry={"span": 10, "rise": 5, "thickness": 1, "unit_weight": 20, "voussoirs": 12})
    weight = 20 * math.pi * 5
    # A surveyed ring's joints are square to a centre line of 200 chords, which can turn them by 1e-4.
    assert numbers(read) == approx(numbers(typed), abs=1e-4 * weight / 2)


@pytest.mark.parametrize("joints", ["", line((-0.5, 0), (0.5, 0)) + line((10.5, 0), (9.5, 0))], ids=["open", "closed"])
def test_both_faces_on_one_layer(joints, tmp_path):
    faces = ring(saved(tmp_path, dxf(FACES, joints), "a.dxf")).keys["masonry"]
    for name, radius in (("intrados", 4.5), ("extrados", 5.5)):
        assert [math.dist(place, (5, 0)) for place in faces[name]] == approx([radius] * len(faces[name]))
        assert (faces[name][0], faces[name][-1]) == ([5 - radius, 0], [5 + radius, 0])


def test_a_tube_keeps_its_area_within_the_limit_on_points(tmp_path):
    shape = section(saved(tmp_path, dxf(circle((0, 0), 0.4), circle((0, 0), 0.5)), "a.dxf")).keys["section"]
    tube = shapely.Polygon(shape["outline"], shape["holes"])
    # A regular polygon of n sides falls short of its circle by (2π/n)²/6.
    assert tube.area == approx(math.pi * (0.5**2 - 0.4**2), rel=(math.tau / 490) ** 2 / 6)
    assert tube.bounds == (-0.5, -0.5, 0.5, 0.5)


def test_holes_may_have_a_layer_of_their_own(tmp_path):
    file = saved(tmp_path, dxf(SQUARE, circle((0.3, 0.5), 0.1, "V"), circle((0.7, 0.5), 0.1, "V")), "a.dxf")
    problem = section({"file": file, "layer": "0"}, holes={"file": file, "layer": "V"})
    assert len(problem.keys["section"]["holes"]) == 2


def test_holes_as_small_as_bars_are_doubted(tmp_path):
    [warning] = section(saved(tmp_path, dxf(SQUARE, circle((0.1, 0.1), 0.01)), "a.dxf")).warnings
    assert_says(warning, ["[0.1, 0.1]", "read as holes"])


def test_an_outline_that_all_but_closes_is_closed(tmp_path):
    problem = section(saved(tmp_path, dxf(polyline((0, 0), (0, 1), (1, 1), (1, 0), (0.0005, 0))), "a.dxf"))
    assert problem.keys["section"]["outline"] == [[0, 0], [1, 0], [1, 1], [0, 1]] and "joined" in problem.warnings[0]


def test_ground_runs_from_left_to_right(tmp_path):
    keys = dict(graphstat.load("evans").keys)
    file = saved(tmp_path, dxf(polyline((300, 0), (100, -20), (-50, 0), layer="GROUND"), SQUARE, unit=2), "a.dxf")
    problem = graphstat.build(**keys | {"elevation": keys["elevation"] | {"ground": file}})
    assert problem.keys["elevation"]["ground"] == [[-50, 0], [100, -20], [300, 0]]


def wall(file):
    return graphstat.build(wall={"outline": file, "unit_weight": 24})


@pytest.mark.parametrize(
    ("read", "contents", "said"),
    [
        (section, polyline((0, 0), (0, 1), (1, 1), (1, 0)), ["not closed", "[0, 0] and [1, 0]"]),
        (section, SQUARE + circle((3, 0), 1), ["2 outlines"]),
        (section, polyline((0, 0), (1, 1), (1, 0), (0, 1), closed=True), ["crosses itself"]),
        (wall, SQUARE + circle((0.5, 0.5), 0.2), ["2 outlines"]),
        (ring, arc((5, 0), 5, 0, 180), ["one face"]),
        (ring, arc((5, 0), 5, 0, 80) + arc((5, 0), 5, 100, 180), ["2 separate lines"]),
        (ring, circle((0, 0), 5), ["springings"]),
    ],
    ids=lambda value: value[0] if isinstance(value, list) else "",
)
def test_refusals(read, contents, said, tmp_path):
    assert_says(refused(read, saved(tmp_path, dxf(contents), "a.dxf")), said)
