"""The further sheets of a pier: their steps, their projection and their dimensions."""

from claims_walk import Witnessed, walk_over
from dimension_rule import untrue_dimensions
from helpers import assert_marks_come_in_their_steps, assert_sound, built_in, built_in_sheets, solved, words
from pytest import approx
from scheduled_bars import assert_scheduled_bars_are_drawn
from structures.wall.random_problems import random_pier

import graphstat


def origins(sheet):
    return {group.name: group.placing.origin for group in sheet.groups if group.placing}


def test_the_views_stand_in_projection_at_evanss_scale():
    [sheet] = [each for each in built_in_sheets("evans-pier") if "side-elevation" in origins(each)]
    at = origins(sheet)
    assert at["upstream-elevation"][1] == approx(at["side-elevation"][1]) == at["downstream-elevation"][1]
    assert at["plan"][0] == approx(at["side-elevation"][0])
    assert {round(group.scale * 25.4, 6) for group in sheet.groups if group.placing} == {10}
    assert "+1475.00 high water" in words(sheet) and "8 at 2′-9″" in words(sheet)


def test_every_bar_of_evanss_abutment_is_drawn():
    assert_scheduled_bars_are_drawn(built_in("evans-abutment"), built_in_sheets("evans-abutment"))


def test_each_mark_comes_in_the_step_that_speaks_of_it():
    wall = {"outline": [[0, 0], [6, 2]], "length": 8, "unit_weight": 10, "joints": []}
    wall |= {"cross_load": [{"at": [2, 2], "x": 4.5, "fy": -960}], "piles": {"capacity": 200, "diameter": 0.3}}
    expected = {
        ("corner-pressures", "kern"): "kern",
        ("corner-pressures", "neutral-axis"): "neutral axis",
        ("pile-rows", "arc"): "semicircle",
        ("pile-rows", "strip"): "equal areas",
        ("pile-loads", "kern"): "kern point K",
        ("pile-loads", "pile-load"): "Plot the mean load",
    }
    assert_marks_come_in_their_steps(solved(wall=wall), expected)


def test_a_random_pier_claims_no_more_than_is_so():
    solution = solved(**random_pier(0))
    work = Witnessed(solution.problem, solution)
    assert walk_over(work).faults == []
    assert list(untrue_dimensions(work.sheets)) == []
    for sheet in work.sheets:
        assert_sound(sheet)


def test_the_views_of_a_pier_far_from_the_origin_stay_on_their_sheet():
    wall = {"outline": [[432_100, 214], [432_104, 220]], "length": 8, "unit_weight": 24, "views": {}}
    _, views = graphstat.draw(solved(wall=wall))
    assert_sound(views)
    assert "+220.000 top" in words(views)


def test_one_level_of_water_needs_no_name():
    wall = {"outline": [[0, 0], [4, 6]], "length": 8, "unit_weight": 24, "views": {"datum": 10, "water": 2.5}}
    [views] = graphstat.draw(solved(wall=wall), sheets=2)
    assert "+12.500 water" in words(views)
