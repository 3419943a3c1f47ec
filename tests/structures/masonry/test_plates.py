"""What the sheets of a masonry arch show and say."""

import math
import re
from functools import cache

import numpy as np
import pytest
from helpers import built_in, built_in_sheets, solved, words
from pytest import approx

import graphstat
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Stroke, Text
from graphstat.sheet.style import RED


def figure(sheet, name):
    return next(group for group in sheet.groups if group.name == name)


def marks(sheet, name, role):
    return [mark for mark in figure(sheet, name).marks if mark.role == role]


def in_model(sheet, name, role):
    """The points of a figure's strokes, as a ruler reads them."""
    (x0, y0), across, up, *_ = figure(sheet, name).placing
    strokes = [mark for mark in marks(sheet, name, role) if isinstance(mark, Stroke)]
    return [(np.array(each.points) - (x0, y0)) * (across, -up) for each in strokes]


def test_the_semicircle_is_lettered_with_its_own_sizes():
    line, limits, _ = map(words, built_in_sheets("semicircle"))
    assert "span 10 m" in line and "rise 5 m" in line
    assert f"ΣW = {math.pi * 5 * 0.75 * 22:.1f} kN" in line
    assert re.search(r"least thickness 0 extrados \S+ 90 4 intrados \S+ 54 ", limits)  # 9° to a voussoir


def test_the_area_of_stability_passes_through_its_corners():
    [outline, *_] = in_model(built_in_sheets("semicircle")[1], "area-of-stability", "area")
    for corner in built_in("semicircle").results["masonry"]["area"]["corners"]:
        assert np.abs(outline - (corner["H"], corner["M"] / corner["H"])).sum(axis=1).min() < 1e-3


def test_a_triangle_of_loci_is_as_high_as_it_is_lettered():
    sheet = built_in_sheets("masonry-bridge")[3]
    for name in ("dead-loci", "live-loci"):
        height = max(math.dist(each[0], each[-1]) for each in in_model(sheet, name, "dimension"))
        [label] = [mark.text for mark in marks(sheet, name, "dimension") if isinstance(mark, Text)]
        assert float(label.removesuffix(" kN")) == approx(height, rel=1e-3)


def test_the_turns_of_a_mechanism_cancel_and_the_greatest_is_1():
    listed = re.findall(r"turns on the (\w+), rad ([\d.]+)†", words(built_in_sheets("masonry-bridge")[3]))
    turns = [float(turn) if face == "extrados" else -float(turn) for face, turn in listed]
    assert (sum(turns), max(map(abs, turns))) == approx((0, 1), abs=2e-4)


def test_the_curve_of_factors_passes_through_both_confirmed_collapses():
    """The bridge's live load is its axle, at rest on the crown."""
    found = built_in("masonry-bridge").results["masonry"]
    worst = found["moving"]["axle"]
    [curve] = in_model(built_in_sheets("masonry-bridge")[3], "passage", "diagram")
    plotted = np.interp([worst["x"], 5.0], *curve.T)
    assert plotted == approx([worst["collapse_factor"], found["collapse_factor"]], rel=1e-3)


def test_the_chords_are_drawn_and_the_two_polygons_share_a_scale():
    sheet = built_in_sheets("masonry-bridge")[0]
    chords, loci = marks(sheet, "line-of-pressure", "chord"), marks(sheet, "trial-pole", "locus")
    assert [each.pair for each in chords] == [each.pair for each in loci] == ["chord-0", "chord-1"]
    assert figure(sheet, "force-polygon").placing.across == figure(sheet, "trial-pole").placing.across


def test_a_fifth_hinge_is_explained():
    _, limits, at_the_crown, off_the_crown, _ = map(words, built_in_sheets("masonry-bridge"))
    # A load at the crown has two mechanisms, each the mirror of the other, and the solver may give either.
    assert re.search("Joint (0|20) is at its limit too", at_the_crown)
    assert "limit too" not in off_the_crown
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
    sheets = graphstat.draw(solved(masonry=ring, load=loads))
    return next(sheet for sheet in sheets if sheet.title.endswith("Collapse, live load"))


def test_loads_at_one_point_act_as_one():
    sheet = under_two_loads_at_one_point()
    assert "× 10 = " in words(sheet)
    assert len(marks(sheet, "force-polygon", "ray")) == 8  # six weights and one load


def test_under_an_inclined_load_both_horizontal_reactions_are_named():
    lettered = words(under_two_loads_at_one_point())
    assert "Ax = " in lettered and "Bx = −" in lettered and "H = " not in lettered


def test_a_line_that_pulls_every_joint_is_red():
    ring = {"span": 12, "rise": 3, "thickness": 0.6, "voussoirs": 12, "unit_weight": 22}
    sheet = graphstat.draw(solved(masonry=ring, load=[{"fy": 150, "at": 6.2}]))[0]
    assert {each.style.stroke for each in marks(sheet, "line-of-pressure", "line-of-pressure")} == {RED}


@pytest.mark.parametrize(("voussoirs", "said"), [(8, "where it crosses joint 4"), (7, "over the middle of joint 3")])
def test_a_thrust_is_laid_off_along_the_crown_joint_only_if_that_is_vertical(voussoirs, said):
    ring = {"span": 10, "rise": 5, "thickness": 1, "voussoirs": voussoirs, "unit_weight": 20}
    [limits] = graphstat.draw(solved(masonry=ring), sheets=[2])
    assert said in words(limits)
