"""The sheet of one load case: the shortest construction, every line that it speaks of, and one value to a symbol."""

import re
from functools import cache

import pytest
from helpers import assert_sound, built_in, built_in_sheets, dead, solved, words
from pytest import approx

import graphstat
from graphstat.sheet.marks import Stroke, Text
from graphstat.sheet.style import BLUE, RED

ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}
PORTAL = {"points": [[0, 0], [0, 4], [8, 4], [8, 0]], "supports": "three-hinged"}
SLOPING = {"points": [[0, 0], [2, 1], [4, 2]], "supports": "two-hinged"}
AT_THE_KNEE = [{"at": [0, 4], "force": 10, "angle": 0}, {"at": 0, "force": 40}, {"at": 0, "moment": 2}]
PROBLEMS = {
    "one load": {"arch": ARCH, "load": [{"at": 10, "force": 100}]},
    "upward": {"arch": ARCH, "load": [{"at": 10, "force": 100}], "sheet": {"moments": "positive-up"}},
    "knee": {"frame": PORTAL, "load": [*AT_THE_KNEE, {"at": 5, "force": 60}]},
    "straight": {"frame": SLOPING, "load": [{"distributed": 5, "name": "snow"}]},
}


@cache
def sheet_of(name):
    [sheet] = graphstat.draw(solved(**PROBLEMS[name])) if name in PROBLEMS else built_in_sheets(name)
    assert_sound(sheet)
    return sheet


def marks_of(name, figure, role, kind=Stroke):
    [group] = [group for group in sheet_of(name).groups if group.name == figure]
    return [mark for mark in group.marks if mark.role == role and isinstance(mark, kind)]


def texts(name, figure, role):
    return [mark.text for mark in marks_of(name, figure, role, Text)]


@pytest.mark.parametrize("name", ["three-hinged", "wind-arch", "gable"])
def test_each_locus_is_parallel_to_a_chord_that_is_drawn(name):
    chords = [mark.pair for mark in marks_of(name, "line-of-pressure", "chord") if mark.pair]
    assert chords == [mark.pair for mark in marks_of(name, "trial-pole", "locus")] == ["chord-0", "chord-1"]


@pytest.mark.parametrize("name", ["three-hinged", "wind-arch", "gable"])
def test_both_force_polygons_have_one_scale(name):
    final, trial = (marks_of(name, figure, "load-line")[0].box for figure in ("force-polygon", "trial-pole"))
    assert (final.width, final.height) == approx((trial.width, trial.height))


def test_a_trial_funicular_does_not_double_back_if_it_need_not():
    [case] = built_in("wind-arch").drawing.cases.values()
    xs = [vertex.x for vertex in case.drawn.trial.funicular.vertices]
    assert xs == sorted(xs)


def test_the_trial_pole_lies_across_the_loads_from_the_true_one():
    [case] = built_in("gable").drawing.cases.values()
    load_line = max(vertex.x for vertex in case.drawn.pressure.polygon.vertices)
    assert case.drawn.pressure.pole.x < load_line < case.drawn.trial.funicular.pole.x


def test_a_locus_is_introduced_before_it_is_used():
    captions = built_in("three-hinged").construction.captions
    first = next(caption for caption in captions if "locus" in caption or "loci" in caption)
    assert "called its locus" in first


def test_one_load_on_three_hinges_gets_a_triangle_of_forces_and_no_trial():
    lettered = words(sheet_of("one load")).lower()
    assert "triangle of forces" in lettered
    assert "trial" not in lettered


@pytest.mark.parametrize(
    ("load", "at_a"),
    [
        ({"at": 10, "force": 100}, [62.5, 75]),
        ({"at": 30, "force": 100}, [62.5, 25]),
        ({"at": 20, "force": 100}, [125, 50]),
        ({"at": 10, "force": 80, "angle": 0}, [-50, -12]),
        # Through a support, and parallel to the chord CB: there is no triangle.
        ({"at": 0, "force": 100}, [0, 100]),
        ({"at": 10, "fx": 50, "fy": -20}, [-18.75, 7.5]),
    ],
)
def test_one_load_gives_the_reactions_of_statics_wherever_it_stands(load, at_a):
    reaction = dead(arch=ARCH, load=[load])["reactions"]["A"]
    assert [reaction["fx"], reaction["fy"]] == approx(at_a, abs=1e-9)


def test_loads_at_one_knee_act_as_one_and_are_each_shown():
    assert len(marks_of("knee", "line-of-pressure", "string")) == 3
    assert "line of tension" not in words(sheet_of("knee"))
    assert sorted(texts("knee", "line-of-pressure", "load")) == ["10 kN", "2 kN·m", "40 kN", "60 kN"]


def test_each_rafter_is_lettered_at_both_ends():
    # The reactions, less the loads so far, resolved along a rafter of 7 by 3.
    thrust, ay = 23.0625, 42 - 15 * 5 / 14
    ends = [(ay, 3), (ay - 42, 3), (ay - 42, -3), (ay - 84, -3)]
    expected = {f"−{(thrust * 7 + up * rise) / 58**0.5:.2f}" for up, rise in ends}
    assert expected <= set(texts("gable", "normal-force", "value"))


def test_under_inclined_loads_both_horizontal_reactions_are_named_and_neither_is_h():
    dimensions = texts("wind-arch", "force-polygon", "dimension")
    assert sorted(text.split(" = ")[0] for text in dimensions) == ["Ax", "Bx"]


def test_a_thrust_that_pulls_is_negative_and_each_fixing_moment_has_its_own_name():
    keys = {"arch": ARCH | {"supports": "fixed", "divisions": 8}, "load": [{"at": 10, "force": 100, "angle": 90}]}
    [sheet] = graphstat.draw(solved(**keys), sheets=1)
    lettered = [mark.text for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]
    thrusts = {text.removesuffix(" kN") for text in lettered if re.fullmatch(r"H = [−\d.]+( kN)?", text)}
    assert [text.startswith("H = −") for text in thrusts] == [True]
    assert {"MA", "MB"} <= {text.split(" = ")[0] for text in lettered}


def test_blue_and_red_are_kept_for_compression_and_tension():
    for figure in ("moment", "eccentricity", "shear", "trial-funicular", "trial-pole"):
        [group] = [group for group in sheet_of("three-hinged").groups if group.name == figure]
        assert {mark.style.stroke for mark in group.marks if isinstance(mark, Stroke)}.isdisjoint({BLUE, RED})


@pytest.mark.parametrize(("name", "is_above"), [("one load", False), ("upward", True)])
def test_the_sagging_moment_is_plotted_on_the_side_that_is_asked_for(name, is_above):
    [base] = marks_of(name, "moment", "base-line")
    sagging, _ = marks_of(name, "moment", "diagram")
    assert (sagging.box.middle[1] < base.box.top) == is_above


def test_a_straight_rib_says_what_is_assumed_and_draws_no_line_of_pressure():
    lettered = words(sheet_of("straight"))
    assert "axial strain" in lettered
    assert "assumed to be the same" in lettered
    assert "×10" not in lettered
    assert not marks_of("straight", "line-of-pressure", "string")


def test_a_band_is_lettered_with_its_name():
    assert texts("straight", "line-of-pressure", "load") == ["snow = 5 kN/m"]


@pytest.mark.parametrize("name", ["wind-arch", "gable"])
def test_a_trial_under_sideways_loads_has_every_corner_and_no_name_twice(name):
    loads = len(marks_of(name, "trial-funicular", "line-of-action"))
    assert loads == {"wind-arch": 5, "gable": 9}[name]
    names = [text.split(" = ")[0] for text in texts(name, "trial-funicular", "label")]
    assert [names.count(each) for each in ("c", "c′", "R₁", "R₂")] == [1, 1, 1, 1]


@pytest.mark.parametrize("name", ["wind-arch", "gable"])
def test_the_trial_pole_lies_across_the_load_line_from_the_true_one(name):
    load_line = marks_of(name, "trial-pole", "load-line")[-1].box
    left, right = sorted(mark.at[0] for mark in marks_of(name, "trial-pole", "pole", Text))
    assert left < load_line.left < right


def test_a_heavy_load_in_a_crowd_keeps_its_figure():
    crowd = [{"at": 14 + k / 2, "force": 1000 + k} for k in range(25)]
    crowd[13]["force"] = 4200
    [sheet] = graphstat.draw(solved(arch=ARCH, load=crowd), figure="line-of-pressure")
    assert "4,200" in words(sheet)
