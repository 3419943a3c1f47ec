"""What each view shows, measured off the sheet."""

import math

import pytest
import shapely
from dimension_rule import untrue_dimensions
from helpers import built_in, built_in_sheets, solved, words
from pytest import approx
from structures.bridge.plain_bridges import bridge

import graphstat
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Stroke, Text
from graphstat.structures.rib.model.bridge.site import BridgeSite


def figure(name, called):
    return next(group for sheet in built_in_sheets(name) for group in sheet.groups if group.name == called)


def shapes(group, role, *, dashed=False):
    """The outlines of a role, in the figure's own coordinates."""
    x0, y0 = group.placing.origin
    strokes = [mark for mark in group.marks if isinstance(mark, Stroke) and mark.role == role and mark.closed]
    return [
        shapely.Polygon([((x - x0) * group.placing.across, (y0 - y) * group.placing.up) for x, y in mark.points])
        for mark in strokes
        if mark.style.stroke and bool(mark.style.dash) == dashed
    ]


def texts(group):
    return [mark.text for mark in group.marks if isinstance(mark, Text)]


def test_evanss_drawings_are_at_his_scales():
    feet_to_an_inch = {"elevation": 40, "plan": 40, "long-section": 10, "rib-plan": 10}
    assert {name: figure("evans-bridge", name).scale * 25.4 for name in feet_to_an_inch} == approx(feet_to_an_inch)


def test_his_centre_span_stands_higher_and_each_has_rollers_under_b():
    elevation = figure("evans-bridge", "elevation")
    assert [rib.bounds[3] for rib in shapes(elevation, "ribs")] == approx([50.5, 53, 50.5], abs=0.05)
    rollers = shapely.union_all([roller.buffer(1) for roller in shapes(elevation, "roller")])
    assert sorted(nest.centroid.x for nest in rollers.geoms) == approx([288, 582, 876])


def test_his_profile_names_the_strata_and_gives_his_levels():
    lettered = texts(figure("evans-bridge", "profile"))
    assert {"High water +1475.00", "Low water +1450.00", "Hard pan∗", "Soft yellow clay∗"} <= set(lettered)


def test_the_section_of_his_floor_has_the_road_between_the_kerbs_and_the_ties_under_the_ribs():
    section = figure("evans-bridge", "floor-section")
    assert sorted(kerb.centroid.x for kerb in shapes(section, "kerbs")) == approx([-11.5, 11.5])
    assert sorted(tie.centroid.x for tie in shapes(section, "ties")) == approx([-12.5, 12.5])
    assert "22′-0″" in texts(section)


def test_bowens_plan_is_skew_by_thirty_degrees():
    [deck] = shapes(figure("bowen-bridge", "plan"), "deck")
    (near_x, near_z), (far_x, far_z) = sorted(deck.exterior.coords[:-1])[:2]
    assert far_z - near_z == approx(50)
    assert math.degrees(math.atan2(far_x - near_x, 50)) == approx(30)


def test_his_fill_goes_down_to_the_sloping_back_of_the_abutment():
    [fill] = shapes(figure("bowen-bridge", "long-section"), "fill")
    assert fill.bounds[:2] == approx((-14, -2), abs=0.01)


def test_geislers_footing_is_cut_in_section_and_dashed_in_the_ground():
    cut, *_ = shapes(figure("geisler-bridge", "long-section"), "supports")
    buried, _ = shapes(figure("geisler-bridge", "elevation"), "supports", dashed=True)
    assert [*cut.bounds, *buried.bounds] == approx([-3.5, 0, 3.5, 3] * 2, abs=1e-6)
    assert "hinged at its base" in words(built_in_sheets("geisler-bridge")[1])


def test_talebs_elevation_has_his_columns_and_his_section_has_his_ribs():
    assert len(shapes(figure("taleb-bridge", "elevation"), "posts")) == 23
    ribs = shapes(figure("taleb-bridge", "cross-section"), "ribs")
    assert {round(x, 6) for rib in ribs for x in rib.bounds[::2]} == {-16.25, -10.75, 10.75, 16.25}


@pytest.mark.parametrize("name", ["viaduct", "bowen-bridge", "evans-bridge"])
def test_every_dimension_is_true(name):
    assert list(untrue_dimensions(built_in_sheets(name))) == []


def test_water_that_is_far_below_the_ground_is_left_off_the_sheet():
    [first, _] = graphstat.draw(solved(**bridge(ground=[[0, 0], [20, 0]], water=-100)))
    assert "Water" not in words(first)


def test_each_part_comes_in_the_step_that_measures_it():
    stepped = Stepper(built_in("viaduct")).stepped(built_in_sheets("viaduct")[0])
    phrases = {"ribs": "Draw each rib", "posts": "Draw each post", "walks": "runs along", "ground": "what is given"}
    captions = {mark.role: stepped.steps[step].caption for mark, step, _ in stepped.marks if mark.role in phrases}
    assert [role for role, phrase in phrases.items() if phrase not in captions[role]] == []


def test_a_bank_keeps_its_slope_where_a_view_stops_short_of_the_bed():
    site = BridgeSite(ground=((0, 4), (8, 0), (20, 0)), water=3)
    assert site.land(floor=2).area == approx(2 * 4 / 2)
    assert site.river(floor=2).area == approx(16 + 2 / 2)
