"""Coplanar forces, through a problem and through the constructions themselves."""

import pytest
from helpers import dead, solved
from hypothesis import given
from pytest import approx
from strategies import free_forces

import graphstat
from graphstat.constructions import (
    by_elastic_weights,
    change_pole,
    force,
    force_polygon,
    funicular,
    resultant,
    through_three_points,
)
from graphstat.geometry import Construction


def held(span):
    return {"supports": {"A": {"at": [0, 0], "type": "pin"}, "B": {"at": [span, 0], "type": "roller"}}}


def test_resultant_of_two_forces():
    case = dead(forces={}, load=[{"at": [2, 0], "force": 3}, {"at": [0, 5], "force": 4, "angle": 0}])
    assert case["resultant"] == approx({"fx": 4, "fy": -3, "m": -26, "size": 5, "angle": -36.869898})


def test_equal_and_opposite_forces_are_a_couple():
    case = dead(forces={}, load=[{"at": [0, 0], "force": 5}, {"at": [3, 0], "force": 5, "angle": 90}])
    assert (case["reduces_to"], case["resultant"]["m"]) == ("couple", approx(15))


def test_three_forces_through_a_point_balance():
    assert (
        dead(forces={}, load=[{"at": [1, 2], "force": 5, "angle": a} for a in (90, 210, 330)])["reduces_to"]
        == "equilibrium"
    )


@pytest.mark.parametrize(
    ("span", "load", "expected"),
    [
        (10, {"at": [10, 0], "force": 10}, (0, 10)),
        (10, {"at": [13, 0], "force": 10}, (-3, 13)),
        (5, {"at": [2.5, 0], "moment": 10}, (2, -2)),
    ],
)
def test_reactions(span, load, expected):
    reactions = dead(forces=held(span), load=[load])["reactions"]
    assert (reactions["A"]["fy"], reactions["B"]["fy"]) == approx(expected)


@given(free_forces)
def test_any_forces_agree_by_both_routes_and_can_be_drawn(loads):
    for table in ({}, held(7)):
        assert graphstat.draw(solved(forces=table, load=loads))


def three_forces():
    board = Construction()
    return board, force_polygon(
        board, [force(board, (2, 0), 0, -10), force(board, (5, 1), 6, -8), force(board, (9, 0), 0, -4)]
    )


@pytest.mark.parametrize("pole", [(20, -5), (-7, -30), (3, 9)])
def test_the_resultant_does_not_depend_on_the_pole(pole):
    board, polygon = three_forces()
    found = resultant(funicular(board, polygon, pole))
    assert (found.fx.value, found.fy.value, found.moment.value) == approx((6, -22, -20 - 46 - 36))


def test_like_strings_of_two_poles_meet_on_the_polar_axis():
    board, polygon = three_forces()
    change = change_pole(funicular(board, polygon, (20, -5)), (15, -25))
    assert [board.offset(point, change.polar_axis).value for point in change.meetings.values()] == approx(
        [0] * 4, abs=1e-12
    )


@pytest.mark.parametrize("pole", [(20, -5), (-17, -30), None])
def test_the_funicular_passes_its_three_points_from_any_trial_pole(pole):
    board, polygon = three_forces()
    points = board.point(0, 0), board.point(6, 4), board.point(12, 1)
    found = through_three_points(board, polygon, points, 2, pole).funicular
    assert [board.offset(point, found.line(k)).value for point, k in zip(points, (0, 2, 3), strict=True)] == approx(
        [0] * 3, abs=1e-12
    )


def test_constructions_convert_to_shapely():
    board, polygon = three_forces()
    assert polygon.to_shapely().length == approx(24)
    assert len(funicular(board, polygon, (20, -5)).to_shapely().geoms) == 3
    assert len(board.to_shapely(role="ray").geoms) == 4


@pytest.mark.parametrize(("fixed", "thrust"), [(False, 25 * 40 / (128 * 8)), (True, 15 * 40 / (64 * 8))])
def test_elastic_weights_by_themselves(fixed, thrust):
    board = Construction()
    weights = [(x, 32 * x * (40 - x) / 1600, 0.1) for x in (0.05 + k / 10 for k in range(400))]
    pressure = by_elastic_weights(
        board, force_polygon(board, [force(board, (20, 8), 0, -1)]), weights, (40, 0), fixed=fixed
    )
    assert pressure.rays[0].dx == approx(thrust, rel=1e-4)
