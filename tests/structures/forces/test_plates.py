"""The sheet of a system of forces shows the shortest construction, and nothing that was not given or found."""

import pytest
import shapely
from claims_walk import walk
from helpers import assert_marks_come_in_their_steps, assert_sound, built_in, built_in_sheets, refusal, solved, words
from pytest import approx
from shaky_hand import not_drawn
from structures.forces.random_problems import KINDS, L_SHAPE, pin, random_problem, roller

import graphstat
from graphstat.sheet.marks import Stroke
from graphstat.sheet.style import BLUE, LIGHTS, RED

FUNICULAR_ROLES = {"pole", "ray", "string"}
ON_AN_L = {"A": pin(0, 0), "B": roller(8, 0)}
BUILT_IN = {"supports": {"A": {"at": [0, 0], "type": "fixed"}}}


def load(x, y, force, angle=-90):
    return {"at": [x, y], "force": force, "angle": angle}


def sheet_of(table, *loads):
    [sheet] = graphstat.draw(solved(forces=table, load=list(loads)))
    marks, _ = assert_sound(sheet)
    return sheet, marks


def with_role(marks, role):
    return [mark for mark in marks if mark.role == role]


@pytest.mark.parametrize(
    ("loads", "title", "said"),
    [
        ([load(1, 2, 3), load(1, 2, 4, 0)], "TRIANGLE OF FORCES", "R = 5 kN at −36.87°"),
        ([load(2, 0, 3), load(0, 5, 4, 0)], "TRIANGLE OF FORCES", "R = 5 kN at −36.87°"),
        ([load(1, 2, 5, angle) for angle in (90, 210, 330)], "TRIANGLE OF FORCES", "in equilibrium"),
        ([load(0, 3, 8), load(-3, 0, 6, 0), load(2, 2, 2**0.5, 225)], "FORCE POLYGON", "R = 10.3 kN"),
    ],
)
def test_forces_through_one_point_need_no_funicular(loads, title, said):
    sheet, marks = sheet_of({}, *loads)
    assert not FUNICULAR_ROLES & {mark.role for mark in marks}
    assert title in words(sheet) and said in words(sheet) and "string" not in words(sheet)


@pytest.mark.parametrize(
    ("table", "loads"),
    [
        ({}, [load(0, 0, 3), load(5, 0, 4)]),
        ({}, [load(0, 0, 3), load(5, 0, 4, -92)]),
        ({"pole": [5, 1]}, [load(1, 2, 3), load(1, 2, 4, 0)]),
    ],
)
def test_a_funicular_is_drawn_if_the_forces_do_not_meet_on_the_paper_or_a_pole_is_named(table, loads):
    _, marks = sheet_of(table, *loads)
    assert len(with_role(marks, "string")) == 3


def test_loads_at_one_point_act_as_one():
    sheet, marks = sheet_of({}, load(0, 0, 10), load(4, 0, 20), load(9, 0, 15), load(4, 0, 5, 0), load(0, 0, 2))
    assert len(with_role(marks, "string")) == 4
    assert "P2 + P4" in words(sheet) and "P1 = 10 kN and P5 = 2 kN" in words(sheet)


@pytest.mark.parametrize("name", ["resultant", "reactions", "change-of-pole", "three-rollers"])
def test_a_construction_has_neither_the_colour_of_compression_nor_that_of_tension(name):
    [sheet] = built_in_sheets(name)
    inks = {mark.style.stroke for group in sheet.groups for mark in group.marks if isinstance(mark, Stroke)}
    assert not inks & {BLUE, RED, LIGHTS[BLUE], LIGHTS[RED]}


@pytest.mark.parametrize("outline", [L_SHAPE, L_SHAPE[::-1]])
def test_a_body_is_drawn_by_its_outline(outline):
    sheet, marks = sheet_of({"supports": ON_AN_L, "body": outline}, load(0, 5, 10, 0), load(5, 1, 20))
    [body] = with_role(marks, "body")
    scale = next(group.scale for group in sheet.groups if group.name == "space-diagram")
    assert shapely.Polygon(body.points).area * scale**2 == approx(12)


def test_the_shape_of_a_body_is_not_guessed():
    _, marks = sheet_of({"supports": ON_AN_L}, load(0, 5, 10, 0), load(5, 1, 20))
    assert not any(isinstance(mark, Stroke) for mark in with_role(marks, "body"))


def test_an_outline_that_crosses_itself_is_refused():
    said = refusal(forces={"body": [[0, 0], [4, 4], [4, 0], [0, 4]]}, load=[load(0, 0, 1)])
    assert "forces.body" in said and "crosses itself" in said


def test_a_reaction_has_one_name_on_the_figures_and_in_the_table():
    said = words(built_in_sheets("reactions")[0])
    assert "RA = 69.87 kN" in said and "Reaction RA" in said
    assert "By = 59.27 kN" in said and "Reaction By" in said


def test_culmanns_line_is_parallel_to_its_force_and_comes_in_its_step():
    _, pairs = assert_sound(built_in_sheets("three-rollers")[0])
    assert len(pairs["closing"]) == 2
    expected = {
        ("space-diagram", "pin"): "to meet at L",
        ("space-diagram", "culmann-line"): "Culmann's line",
        ("force-polygon", "culmann-line"): "parallels to the reaction at C and to KL",
    }
    assert_marks_come_in_their_steps(built_in("three-rollers"), expected)


def test_points_of_the_construction_do_not_take_the_names_of_supports():
    supports = {"K": roller(0, 0), "L": roller(6, 0), "M": roller(6, 2, angle=0)}
    sheet, _ = sheet_of({"supports": supports}, load(2, 0, 50, -50))
    assert "both lie along ST" in words(sheet)


@pytest.mark.parametrize("seed", range(len(KINDS)))
def test_a_random_problem_claims_no_more_than_is_so(seed):
    problem = graphstat.build(**random_problem(seed))
    assert walk(problem).faults == []
    assert not_drawn(problem) == []


@pytest.mark.parametrize(
    ("table", "loads", "phrases"),
    [
        ({}, [load(0, 0, 5), load(3, 0, 5, 90)], ["a couple of 15 kN·m, anticlockwise", " = 15 kN·m"]),
        (BUILT_IN, [load(4, 0, 6)], ["6 × 4 = 24 kN·m anticlockwise", "4 m", "Ay = 6 kN"]),
        (BUILT_IN, [{"at": [4, 0], "moment": 7}, {"at": [4, 0], "moment": 2}], ["M1 = 7 kN·m", "9 kN·m clockwise"]),
    ],
)
def test_a_couple_is_lettered_with_its_true_size_and_sense(table, loads, phrases):
    sheet, _ = sheet_of(table, *loads)
    assert [phrase for phrase in phrases if phrase not in words(sheet)] == []
    assert "†" not in words(sheet)


def test_a_vertical_reaction_beyond_the_load_line_closes_the_polygon():
    supports = {"A": roller(0, 4, 0), "B": roller(2, 0), "C": roller(6, 0, 125)}
    sheet, _ = sheet_of({"supports": supports}, load(8, 1, 8))
    [polygon] = [group for group in sheet.groups if group.name == "force-polygon"]
    sides = [*with_role(polygon.marks, "load-line"), *with_role(polygon.marks, "reaction")]
    lines = [[(round(x, 6), round(y, 6)) for x, y in side.points] for side in sides if isinstance(side, Stroke)]
    assert shapely.line_merge(shapely.MultiLineString(lines)).is_closed


def test_loads_are_not_said_to_meet_where_only_their_sum_does():
    sheet, _ = sheet_of({}, load(4, 0, 8, 90), load(4, 0, 60, -105), load(1, 0, 12, -150))
    assert "through the point where the lines of action meet" in words(sheet)
    assert "With loads at one place taken as one" in words(sheet)


@pytest.mark.parametrize(
    "loads",
    [
        [load(3, 1, 20, 90), load(3, 1, 12.5)],
        [load(3, 1, 20, 0), load(3, 1, 12.5, 180)],
        [load(0, 0, 10, 45), load(0, 0, 10, 135), load(0, 0, 4)],
    ],
)
def test_the_resultant_is_not_drawn_over_a_load_that_opposes_it(loads):
    sheet, _ = sheet_of({}, *loads)
    space = next(group for group in sheet.groups if group.name == "space-diagram")
    strokes = [mark for mark in space.marks if isinstance(mark, Stroke)]
    [resultant] = [shapely.LineString(mark.points) for mark in strokes if mark.pair == "resultant"]
    for arrow in with_role(strokes, "load"):
        assert resultant.distance(shapely.LineString(arrow.points)) > 1


@pytest.mark.parametrize(
    "table", [{}, {"supports": {"A": roller(1, 2)}}, {"resolve": {"u": {"angle": 0}, "v": {"angle": 70}}}]
)
def test_a_load_of_nothing_is_a_polygon_of_one_point(table):
    _, marks = sheet_of(table, load(0, 1, 0))
    assert len(with_role(marks, "load-line")) == 1
