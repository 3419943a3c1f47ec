"""The solid shape of a pier: its weight, its surface, and what each view sees of it."""

import math

import numpy as np
import pytest
from helpers import refusal, solved
from pytest import approx
from structures.wall.random_problems import random_pier

import graphstat
from graphstat.structures.wall import wall_solid
from graphstat.structures.wall.model.projection import FROM_DOWNSTREAM, FROM_LEFT, FROM_UPSTREAM

FOOTING = {"outline": [[-3, 0], [3, 1]], "length": 12, "unit_weight": 1}
SHAFT = {"name": "shaft", "outline": [[-1, 1], [1, 7]], "length": 10}
HALF_CIRCLE = 8 * math.sin(math.pi / 16)  # the area within 16 chords, for a radius of 1


def pier(*blocks, **more):
    return FOOTING | {"block": list(blocks)} | more


def on_base(wall):
    return solved(wall=wall).report()["wall"]["cases"]["dead"]


def solid(wall):
    return wall_solid(graphstat.build(wall=wall))


@pytest.mark.parametrize(
    ("form", "volume"),
    [
        ({"batter": 0.25}, 2 * 6 * (10 + 7) / 2),
        ({"cutwater": "pointed"}, 6 * (2 * 8 + 2)),
        ({"cutwater": "pointed", "cutwater_angle": 60}, 6 * (2 * 10 - 2 * math.sqrt(3))),
        ({"cutwater": ["round", "square"]}, 6 * (2 * 9 + HALF_CIRCLE)),
        ({"outline": [[-1, 1], [1, 1], [0, 7]], "length": 2, "cutwater": "round"}, 2 * HALF_CIRCLE * 6 / 3),  # a cone
        ({"length": 1, "count": 3, "spacing": 4}, 3 * 12),
        ({"length": 1, "across": [-4, 4], "splay": 30}, 2 * 12),
        ({"cutwater": "round", "weight": 50}, 50),
    ],
)
def test_a_block_weighs_what_its_shape_holds(form, volume):
    assert on_base(pier(SHAFT | form))["V"] == approx(72 + volume)


def test_a_block_off_the_centre_line_tips_the_pier_across_the_bridge():
    found = on_base(pier(SHAFT | {"length": 2, "across": 4}))
    assert found["across"]["z"] == approx(24 * 4 / (72 + 24))
    assert "across" not in on_base(pier(SHAFT | {"length": 2, "across": 4}, SHAFT | {"length": 2, "across": -4}))


def test_wing_walls_stand_in_the_earth_and_do_not_hold_it_back():
    breast = {"outline": [[-1, 1], [0, 7]]}
    wings = {"outline": [[0, 1], [5, 7]], "length": 0.5, "across": [-5, 5]}
    soil = {"unit_weight": 0.8, "fluid": 0.25}
    found = on_base(pier(breast, wings, soil=soil))
    earth_on_the_heel = 0.8 * 3 * 6 * (12 - 1)
    assert found["V"] == approx(72 + 72 + 30 + earth_on_the_heel)
    assert found["H"] == approx(-0.25 * 7**2 / 2 * 12)


@pytest.mark.parametrize("seed", range(6))
def test_the_faces_close_round_the_concrete(seed):
    """By Gauss's theorem: the faces' areas cancel in each direction, and with their offsets they give the volume."""
    whole = solid({key: value for key, value in random_pier(seed)["wall"].items() if key not in ("piles", "bars")})
    faces = whole.surface.faces
    assert np.sum([face.region.area * face.plane.normal for face in faces], axis=0) == approx([0, 0, 0], abs=1e-3)
    enclosed = sum(face.region.area * face.plane.offset for face in faces) / 3
    assert enclosed == approx(sum(block.volume for block in whole.wall.blocks), rel=1e-5)


def test_blocks_that_meet_flush_have_no_line_between_them():
    view = solid(pier({"outline": [[-3, 1], [3, 5]]})).seen_from(FROM_DOWNSTREAM).body
    assert view.seen.length == approx(2 * (6 + 5), rel=1e-4)
    assert view.hidden.is_empty


def test_a_hollow_is_hidden_until_a_section_cuts_it():
    hollow = {"outline": [[-0.5, 2], [0.5, 5]], "length": 4, "type": "void"}
    whole = solid(pier(SHAFT, hollow))
    assert whole.seen_from(FROM_LEFT).body.hidden.length == approx(2 * (4 + 3), rel=1e-4)
    assert whole.seen_from(FROM_LEFT.cut_at(0)).body.cut.area == approx(12 + 60 - 12, rel=1e-4)
    assert whole.seen_from(FROM_DOWNSTREAM.cut_at(3)).body.cut.area == approx(6 + 12, rel=1e-4)


def test_the_point_of_a_cutwater_is_seen_from_its_own_end_and_hidden_from_the_other():
    whole = solid(pier(SHAFT | {"cutwater": ["pointed", "square"]}))
    upstream, downstream = (whole.seen_from(each).body for each in (FROM_UPSTREAM, FROM_DOWNSTREAM))
    assert upstream.seen.length - downstream.seen.length == approx(6, rel=1e-3)
    assert (upstream.hidden.length, downstream.hidden.length) == approx((0, 6), rel=1e-3)


def test_a_round_column_is_seen_by_its_two_sides():
    view = solid(pier(SHAFT | {"length": 2, "cutwater": "round"})).seen_from(FROM_LEFT).body
    assert view.seen.length == approx(2 * (12 + 1) + 2 * 6 + 2, rel=1e-3)
    assert view.shading.length == approx(15 * 6, rel=1e-3)


def test_a_skew_turns_the_upstream_end_to_the_right_in_plan():
    plan = solid(pier(skew=45)).view("plan", origin=(100, 0))
    assert plan.silhouette.area == approx(72, rel=1e-3)
    assert max(plan.silhouette.exterior.coords) == approx((100 + 3 + 6, 6), abs=1e-2)


def test_blocks_that_overlap_are_weighed_twice_and_the_drawing_says_so():
    [warning] = solved(wall=pier(SHAFT, SHAFT | {"name": "twin"}, views={})).warnings
    assert "“shaft” and “twin” overlap" in warning


@pytest.mark.parametrize(
    ("wall", "said"),
    [
        (pier(SHAFT | {"batter": 1}), ["wall.block[1].batter", "meet below the top"]),
        (pier(SHAFT | {"cutwater": "round", "length": 1}), ["wall.block[1].length", "take 2"]),
        (pier(SHAFT | {"across": [-2, 2]}), ["wall.block[1].across", "overlap"]),
        (pier(SHAFT | {"count": 2}), ["wall.block[1].spacing", "together"]),
        (pier(SHAFT, views={"sections": {"A": {"y": 9}}}), ["wall.views.sections.A.y", "between 0 and 7"]),
        (pier(SHAFT, views={"sections": {"A": {"x": 0, "y": 2}}}), ["wall.views.sections.A", "one of x, y and z"]),
        (pier(SHAFT, views={"ground": 1450}), ["wall.views.ground", "datum"]),
        (
            pier(SHAFT, bars=[{"diameter": 0.02, "z": [-5.5, 5.5], "pitch": 1, "corners": [[0, 0.5], [0, 6]]}]),
            ["wall.bars[1].corners", "z = −5.5 is not wholly in the concrete"],
        ),
        (
            pier(bars=[{"diameter": 0.02, "z": [-5, 5], "pitch": 0.03, "corners": [[-2, 0.5], [2, 0.5]]}]),
            ["wall.bars[1].pitch", "too little room"],
        ),
    ],
)
def test_refusals(wall, said):
    message = refusal(wall=wall).replace("-5", "−5")
    assert all(part in message for part in said), message


def test_a_solid_with_too_many_faces_is_refused_wherever_it_would_be_drawn():
    columns = {"outline": [[0, 1], [0.5, 7]], "length": 0.5, "cutwater": "round", "count": 20, "spacing": 0.6}
    wall = pier(columns, columns, columns)
    assert "wall.views" in refusal(wall=wall | {"views": {}})
    with pytest.raises(graphstat.ProblemError, match="over 1,500 faces"):
        solid(wall)
