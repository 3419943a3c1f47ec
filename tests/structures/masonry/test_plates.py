"""What the sheets of a masonry arch show and say."""

from functools import cache

from helpers import built_in, built_in_sheets, solved, words
from pytest import approx

import graphstat
from graphstat.lessons.stepping import Stepper


def figure(sheet, name):
    return next(group for group in sheet.groups if group.name == name)


def marks(sheet, name, role):
    return [mark for mark in figure(sheet, name).marks if mark.role == role]


def test_the_chords_are_drawn_and_the_two_polygons_share_a_scale():
    sheet = built_in_sheets("masonry-bridge")[0]
    chords, loci = marks(sheet, "line-of-pressure", "chord"), marks(sheet, "trial-pole", "locus")
    assert [each.pair for each in chords] == [each.pair for each in loci] == ["chord-0", "chord-1"]
    assert figure(sheet, "force-polygon").placing.across == figure(sheet, "trial-pole").placing.across


def test_a_fifth_hinge_is_explained():
    _, limits, at_the_crown, off_the_crown, _ = map(words, built_in_sheets("masonry-bridge"))
    assert "Joint 0 is at its limit too" in at_the_crown and "limit too" not in off_the_crown
    assert "by symmetry" in limits


def test_every_sheet_of_the_bridge_draws_it_as_large():
    sheets = built_in_sheets("masonry-bridge")
    scales = [next(group.placing.across for group in sheet.groups if group.placing) for sheet in sheets]
    assert scales == approx([0.05] * 5)  # metres to the mm: at 1:50 it takes up most of the width


def test_what_a_search_supplies_is_said_to_be_confirmed_or_computed_only():
    confirmed = {
        each.name.removeprefix("masonry.") for each in built_in("masonry-bridge").checks if each.quantity.confirmed
    }
    assert confirmed >= {"min_thrust", "max_thrust", "min_thickness", "collapse_factor", "tilt_factor"}
    moving = words(built_in_sheets("masonry-bridge")[3])
    assert "confirmed by drawing" in moving and "no worse place for it.†" in moving and "COLLAPSE FACTOR†" in moving


def test_a_collapse_speaks_of_no_load_line_that_it_does_not_show():
    sheet = built_in_sheets("masonry-bridge")[3]
    captions = " ".join(step.caption for step in Stepper(built_in("masonry-bridge")).stepped(sheet).steps)
    assert "live load by itself" not in captions.lower() + words(sheet).lower()


@cache
def under_two_loads_at_one_point():
    ring = {"span": 12, "rise": 3, "thickness": 0.6, "voussoirs": 6, "unit_weight": 22}
    loads = [{"case": "live", "fy": -8, "at": 3}, {"case": "live", "fx": 6, "at": 3}]
    return graphstat.draw(solved(masonry=ring, load=loads))[2]


def test_loads_at_one_point_act_as_one():
    sheet = under_two_loads_at_one_point()
    assert "× 10 = " in words(sheet)
    assert len(marks(sheet, "force-polygon", "ray")) == 8  # six weights and one load


def test_under_an_inclined_load_both_horizontal_reactions_are_named():
    lettered = words(under_two_loads_at_one_point())
    assert "Ax = " in lettered and "Bx = −" in lettered and "H = " not in lettered
