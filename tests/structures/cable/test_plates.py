"""The sheets of cables: as simple as the problem, with every line that they speak of, and legible when taut."""

import pytest
from awkward_cables import cable, point
from claims_walk import walk
from helpers import assert_sound, built_in_sheets, solved, words
from pytest import approx
from shaky_hand import not_drawn
from structures.cable.random_problems import random_problem

import graphstat
from graphstat.sheet.marks import Stroke, Text

TAUT = {
    "deck": cable([{"distributed": 1}], ((0, 0), (100, 0)), through=[50, -0.5]),
    "one-load": cable([point(50, 10)], ((0, 0), (100, 0)), thrust=500),
    "inclined": cable([point(30, 10, angle=-70), point(60, 10)], ((0, 0), (100, 1)), through=[60, 0.1]),
}


def sheet_of(keys):
    [sheet] = graphstat.draw(solved(**keys))
    return sheet


def figures(sheet):
    return {group.name: group for group in sheet.groups if group.scale}


def lines(figure, role):
    return [mark for mark in figure.marks if mark.role == role and isinstance(mark, Stroke)]


def texts(group):
    return [mark for mark in group.marks if isinstance(mark, Text)]


def height(strokes):
    levels = [y for stroke in strokes for _, y in stroke.points]
    return max(levels) - min(levels)


@pytest.mark.parametrize("fixed", [{"through": [4, -3]}, {"through": [6, -1.5]}, {"thrust": 20}, {"length": 10}])
def test_one_load_gets_a_triangle_of_forces_and_no_trial_funicular(fixed):
    sheet = sheet_of(cable([point(4, 30)], ((0, 0), (8, 0)), **fixed))
    assert list(figures(sheet)) == ["cable", "force-polygon"]
    assert "TRIANGLE OF FORCES" in words(sheet)
    assert "trial pole" not in words(sheet)
    triangle = figures(sheet)["force-polygon"]
    for ray in lines(triangle, "ray"):
        (x0, y0), (x1, y1) = ray.points
        assert (abs(x1 - x0) * triangle.scale, abs(y1 - y0) * triangle.scale) == approx((20, 15))


@pytest.mark.parametrize("fixed", [{"through": [2, -1.5]}, {"through": [4, -3]}, {"thrust": 28}])
@pytest.mark.parametrize("at", [4, [4, -3], [2, 6]])
def test_one_inclined_load_closes_its_triangle(fixed, at):
    """Tensions of 35 and 25 on slopes of 3 in 4 hold 8 to the right and 36 down."""
    solution = solved(**cable([{"at": at, "fx": 8, "fy": -36}], ((0, 0), (8, 0)), **fixed))
    segments = solution.results["cases"]["dead"]["segments"]
    assert [segment["tension"] for segment in segments.values()] == approx([35, 25])
    assert solution.drawing.cases[0].hung.trial is None


def test_two_loads_need_no_diagram_of_their_three_tensions():
    sheet = sheet_of(cable([point(10), point(20)], thrust=20))
    assert "tension" not in figures(sheet)


@pytest.mark.parametrize(("name", "chords"), [("cable", 2), ("inclined-cable", 1)])
def test_each_locus_is_parallel_to_a_chord_that_is_drawn_and_the_polygons_share_a_scale(name, chords):
    sheet = built_in_sheets(name)[0]
    _, pairs = assert_sound(sheet)
    drawn = figures(sheet)
    assert [len(pairs[locus.pair]) for locus in lines(drawn["trial-pole"], "locus")] == [2] * chords
    assert drawn["trial-pole"].scale == drawn["force-polygon"].scale


@pytest.mark.parametrize("name", TAUT)
def test_a_taut_cable_is_enlarged_with_its_force_polygon_and_keeps_its_parallels(name):
    sheet = sheet_of(TAUT[name])
    _, pairs = assert_sound(sheet)
    hanging, polygon = (figures(sheet)[each] for each in ("cable", "force-polygon"))
    times = hanging.scale / hanging.ordinate_scale
    assert f"Heights are enlarged {times:.0f} times." in words(sheet)
    assert polygon.scale / polygon.ordinate_scale == approx(times)
    assert all(len(pairs[ray.pair]) == 2 for ray in lines(polygon, "ray"))
    assert height(lines(hanging, "string")) > 15
    assert height(lines(polygon, "load-line")) > 25


def test_a_taut_cable_on_a_slope_has_its_depth_below_the_chord_drawn_apart():
    sheet = sheet_of(cable([point(30), point(70)], ((0, 0), (100, 60)), through=[30, 17.5]))
    depths = figures(sheet)["sag"]
    assert height(lines(depths, "diagram")) * depths.ordinate_scale == approx(0.5)
    assert height(lines(depths, "diagram")) > 10


def test_the_true_curve_of_an_even_deck_is_its_parabola():
    hanging = figures(sheet_of(cable([{"distributed": 1}], through=[15, -6])))["cable"]
    [curve] = lines(hanging, "true-curve")
    left, top = curve.points[0]
    xs, sags = zip(*(((x - left) * hanging.scale, (y - top) * hanging.scale) for x, y in curve.points), strict=True)
    assert sags == approx([6 * x * (30 - x) / 15**2 for x in xs], abs=1e-6)


def test_a_ruler_gives_the_tensions_and_the_rise_of_the_arch():
    """Under a pull of 40, the end strings carry 30 each and so slope at 3 in 4."""
    drawn = figures(sheet_of(cable([point(4, 20), point(6, 20), point(8, 20)], ((0, 0), (12, 0)), thrust=40)))
    assert height(lines(drawn["tension"], "diagram")) * drawn["tension"].ordinate_scale == approx(50)
    assert height(lines(drawn["arch"], "arch")) * drawn["arch"].scale == approx(3 + 2 * 10 / 40)


def test_the_table_of_loads_has_the_weight_of_a_heavy_cable_and_the_level_of_an_inclined_load():
    def table(keys):
        return [mark.text for group in sheet_of(keys).groups if group.name == "loads" for mark in texts(group)]

    assert table(cable([{"distributed": 2, "per": "length"}], length=33, divisions=8))[-1] == "66"
    assert "−3" in table(cable([{"at": 4, "fx": 8, "fy": -36}], ((0, 0), (8, 0)), thrust=28))


def test_a_band_is_lettered_with_its_name():
    assert "ice = 2 kN/m" in words(sheet_of(cable([{"distributed": 2, "name": "ice"}], thrust=50)))


@pytest.mark.parametrize("seed", [5, 6])
def test_a_random_cable_claims_no_more_than_is_checked(seed):
    solution = solved(**random_problem(seed))
    assert walk(solution.problem, solution).faults == []
    assert not_drawn(solution.problem, solution) == []
