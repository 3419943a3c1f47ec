"""The sheets of beams: a ruler works on them, and they say what the construction found."""

import re
from functools import cache

import pytest
from claims_walk import walk
from helpers import assert_sound, built_in, built_in_sheets, solved, words
from pytest import approx
from shaky_hand import not_drawn
from structures.beam.beam_cases import AWKWARD, beam, simple
from structures.beam.random_problems import random_problem

import graphstat
from graphstat.sheet.marks import Text
from graphstat.sheet.style import BLUE, LIGHTS, RED, TINTS


@cache
def sheets_of(name):
    return graphstat.draw(solved(**AWKWARD[name]))


def figure(sheet, name):
    return next(group for group in sheet.groups if group.name == name)


def marks(sheet, name, role):
    return [mark for mark in figure(sheet, name).marks if mark.role == role]


def values(sheet, name):
    return [mark.text for mark in marks(sheet, name, "value") if isinstance(mark, Text)]


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_beams_are_clear_and_every_ray_has_its_line(name):
    for sheet in sheets_of(name):
        found, pairs = assert_sound(sheet)
        rays = [mark for mark in found if mark.role in ("ray", "closing-ray") and hasattr(mark, "points")]
        assert all(len(pairs[ray.pair]) == 2 for ray in rays)


@pytest.mark.parametrize("name", AWKWARD)
def test_every_mark_of_an_awkward_beam_is_told_what_it_shows(name):
    groups = [group for sheet in sheets_of(name) for group in sheet.groups]
    assert {(group.name, mark.role) for group in groups for mark in group.marks if mark.shows is None} == set()


@pytest.mark.parametrize("paper", ["A4", "A3", "A1"])
def test_a_ruler_gives_the_reaction_and_the_moment_and_the_shear_is_level_with_the_load_line(paper):
    [sheet] = graphstat.draw(solved(beam=simple(10), load=[{"at": 4, "force": 50}]), paper=paper)
    forces, lengths = (figure(sheet, name).scale for name in ("force-polygon", "funicular"))
    top, pole = marks(sheet, "force-polygon", "ray")[0].points[::-1]
    division = marks(sheet, "force-polygon", "closing-ray")[0].points[1]
    (x0, y0), (x1, y1) = marks(sheet, "funicular", "closing-line")[0].points
    x, y = marks(sheet, "funicular", "string")[0].points[1]
    ordinate = y - y0 - (y1 - y0) * (x - x0) / (x1 - x0)
    assert (division[1] - top[1]) * forces == approx(30)
    assert ordinate * lengths * (pole[0] - top[0]) * forces == approx(120)
    assert marks(sheet, "shear-projection", "base-line")[0].points[0][1] == approx(division[1])
    projected = [end for mark in marks(sheet, "projections", "projection") for end in mark.points]
    assert {round(y, 6) for _, y in projected} >= {round(division[1], 6)}
    assert max(x for x, _ in projected) <= division[0] + 1e-6


def test_both_sides_of_every_jump_are_lettered():
    assert sorted(values(sheets_of("couple-only")[0], "moment")) == ["5", "−5"]
    assert {"−779.2", "−1,279", "−1,599", "694.2", "294.2"} <= set(
        values(built_in_sheets("taleb-example-2")[0], "shear")
    )


def test_small_loads_close_together_keep_their_figures():
    assert all(text in words(sheets_of("close-loads")[0]) for text in ("0.0036 kN", "0.005 kN", "5.05"))


@pytest.mark.parametrize(
    ("name", "equation"), [("taleb-example-2", "0.425 θB = 6,616"), ("taleb-example-3", "80 θA + 40 θB = 5,760")]
)
def test_the_sheet_has_the_equation_that_taleb_prints(name, equation):
    assert equation in words(built_in_sheets(name)[0]).replace("\u00a0", " ")


def test_many_spans_get_their_fixed_points_enlarged():
    details = [group for sheet in sheets_of("ten-spans") for group in sheet.groups if "fixed-points-" in group.name]
    assert sum(mark.role == "pivot" and isinstance(mark, Text) for group in details for mark in group.marks) == 9


def test_the_steps_tell_what_they_found():
    captions = " ".join(step.caption for step in built_in("simple-beam").construction.steps)
    assert all(text in captions for text in ("113 kN in all", "Ay = 55.35 kN and By = 57.65 kN", "= 149.1 kN·m"))


def test_the_deflections_may_be_left_off():
    keys = {"beam": simple(10, EI=1e5), "load": [{"distributed": 1}]}
    assert [len(graphstat.draw(solved(**keys, sheet=sheet))) for sheet in ({}, {"deflections": False})] == [2, 1]


def test_a_continuous_beam_tells_its_construction_from_the_load_line_to_the_reactions():
    told = " ".join(mark.text for mark in figure(built_in_sheets("continuous-beam")[0], "method").marks)
    places = [told.index(word) for word in ("load line", "pole", "funicular", "characteristic", "reactions")]
    assert places == sorted(places)


def test_a_reaction_that_holds_the_beam_down_is_lettered_with_its_sign():
    sheet = built_in_sheets("taleb-example-2")[0]
    lettered = [mark.text for mark in marks(sheet, "force-polygon", "reaction") if isinstance(mark, Text)]
    assert lettered[lettered.index("Cy") + 1] == "−294.2"


@pytest.mark.parametrize(("moments", "down"), [("tension-side", 1), ("positive-up", -1)])
def test_sagging_is_plotted_on_the_side_that_is_asked_for(moments, down):
    keys = {"beam": simple(10), "load": [{"at": 4, "force": 50}], "moving": [{"name": "t", "axles": [20]}]}
    standing, moving = graphstat.draw(solved(**keys, sheet={"moments": moments}))
    for sheet, name, greatest in ((standing, "moment", 120), (moving, "envelope-M", 50)):
        [diagram] = marks(sheet, name, "diagram")
        _, base = marks(sheet, name, "base-line")[0].points[0]
        depth = max((y - base for _, y in diagram.points), key=abs)
        assert depth * figure(sheet, name).ordinate_scale == approx(down * greatest)


@pytest.mark.parametrize("name", ["simple-beam", "overhang", "continuous-beam", "beam-train"])
def test_blue_and_red_are_kept_for_compression_and_tension(name):
    meaningful = {shade for colour in (BLUE, RED) for shade in (colour, TINTS[colour], LIGHTS[colour])}
    for sheet in built_in_sheets(name):
        for group in (group for group in sheet.groups if group.name != "normal-force"):
            inks = {mark.font.colour for mark in group.marks if isinstance(mark, Text)}
            styles = [mark.style for mark in group.marks if not isinstance(mark, Text)]
            inks |= {ink for style in styles for ink in (style.stroke, style.fill)}
            assert not inks & meaningful, group.name


def test_loads_at_one_point_are_one_load_with_one_arrow_and_no_string_between():
    loads = [{"at": 4, "force": 30}, {"at": "4000 mm", "force": 20}, {"at": 7, "moment": 5}, {"at": 7, "moment": 3}]
    [sheet] = graphstat.draw(solved(beam=simple(10), load=loads))
    assert sorted(mark.text for mark in marks(sheet, "beam", "load") if isinstance(mark, Text)) == ["50 kN", "8 kN·m"]
    assert len(marks(sheet, "funicular", "string")) == 3


def test_a_cantilever_with_one_load_speaks_of_no_closing_ray_and_lists_no_loads():
    [sheet] = graphstat.draw(solved(beam=beam(3, {0: "fixed"}), load=[{"at": 3, "force": 10}]))
    assert "closing ray" not in words(sheet)
    assert "loads" not in [group.name for group in sheet.groups]


def test_what_is_left_of_loads_typed_to_six_figures_reads_0():
    loads = [{"at": 2, "force": 33.3333}, {"at": 4, "force": 33.33334}]
    [sheet] = graphstat.draw(solved(beam=simple(6), load=loads))
    assert set(values(sheet, "shear-projection")) == {"33.33", "−33.33"}
    assert not re.search(r"×10|0\.0000", words(sheet))


def test_a_band_is_lettered_with_its_name():
    [sheet] = graphstat.draw(solved(beam=simple(6), load=[{"distributed": 5, "name": "snow"}]))
    assert "snow = 5 kN/m" in words(sheet)


@pytest.mark.parametrize("seed", [8, 11])
def test_a_random_beam_claims_no_more_than_is_checked(seed):
    solution = solved(**random_problem(seed))
    assert walk(solution.problem, solution).faults == []
    assert not_drawn(solution.problem, solution) == []
