"""The sheets of a block, a ladder and a resolved force: the body as it stands, cut free, and its closed triangle."""

import math

import pytest
import shapely
from helpers import assert_marks_come_in_their_steps, assert_sound, built_in, built_in_sheets, solved, words
from pytest import approx
from structures.forces.random_problems import roller

import graphstat
from graphstat.sheet.marks import Stroke
from graphstat.structures.engines import exercise_set


def strokes(sheet, figure, role):
    [group] = [group for group in sheet.groups if group.name == figure]
    return [mark.points for mark in group.marks if isinstance(mark, Stroke) and mark.role == role]


def surfaces(sheet):
    """Without their hatching."""
    lines = [shapely.LineString(points) for points in strokes(sheet, "situation", "ground")]
    return [line for line in lines if line.length > 20]


def body(sheet):
    return shapely.Polygon(strokes(sheet, "situation", "body")[0])


def test_the_built_ins_give_the_answers_of_statics():
    block, ladder = (built_in(name).report()["cases"]["dead"]["reactions"] for name in ("block-on-slope", "ladder"))
    sines = [math.sin(math.radians(degrees)) for degrees in (25, 80, 75)]
    assert (block["prop"]["size"], block["slope"]["size"]) == approx([100 * each / sines[2] for each in sines[:2]])
    assert (ladder["A"]["fx"], ladder["A"]["fy"], ladder["B"]["fx"]) == approx((360, 800, -360))


@pytest.mark.parametrize("name", ["block-on-slope", "ladder"])
def test_the_arrows_of_three_forces_run_on_round_a_closed_triangle(name):
    [sheet] = built_in_sheets(name)
    assert [group.name for group in sheet.groups if group.placing] == ["situation", "space-diagram", "force-polygon"]
    sides = [*strokes(sheet, "force-polygon", "load-line"), *strokes(sheet, "force-polygon", "reaction")]
    tails, tips = (sorted((round(x, 6), round(y, 6)) for x, y in ends) for ends in zip(*sides, strict=True))
    assert len(sides) == 3 and tails == tips
    assert not strokes(sheet, "space-diagram", "ground") and "string" not in words(sheet)


def test_the_arrows_of_components_lead_from_the_tail_of_the_force_to_its_head():
    [sheet] = built_in_sheets("components")
    [force] = strokes(sheet, "force-polygon", "load-line")
    second, first = strokes(sheet, "force-polygon", "component")
    assert [*first[0], *first[1], *second[1]] == approx([*force[0], *second[0], *force[1]])
    assert "Fu = 56.3 kN" in words(sheet) and "eaction" not in words(sheet)


def test_a_block_sits_flat_on_its_slope_and_claims_no_scale():
    [sheet] = built_in_sheets("block-on-slope")
    [slope] = surfaces(sheet)
    corners = shapely.points(body(sheet).exterior.coords[:-1])
    assert sum(shapely.distance(corners, slope) < 1e-6) == 2
    (x0, y0), (x1, y1) = slope.coords
    assert abs((y1 - y0) / (x1 - x0)) == approx(math.tan(math.radians(25)))
    assert "25°" in words(sheet) and "1:" not in words(sheet)


def test_a_ladder_touches_a_floor_and_a_wall_that_meet():
    [sheet] = built_in_sheets("ladder")
    floor, wall = surfaces(sheet)
    assert math.dist(floor.coords[0], wall.coords[0]) < 1e-6
    assert all(body(sheet).distance(each) < 0.1 and body(sheet).buffer(-0.1).disjoint(each) for each in (floor, wall))


@pytest.mark.parametrize("outline", [{}, {"body": [[-1, 0], [0, -1], [1, 0], [0, 1]]}])
def test_surfaces_touch_a_body_whose_supports_are_given_at_its_middle(outline):
    supports = {name: roller(0, 0, angle, held_by="surface") for name, angle in (("A", 45), ("B", 135))}
    [sheet] = graphstat.draw(solved(forces={"supports": supports, **outline}, load=[{"at": [0, 0], "force": 10}]))
    assert_sound(sheet)
    assert [body(sheet).distance(each) for each in surfaces(sheet)] == approx([0, 0], abs=0.05)
    assert all(body(sheet).buffer(-0.1).disjoint(each) for each in surfaces(sheet))


def test_the_ladder_is_cut_free_before_its_forces_are_made_to_meet():
    expected = {
        ("space-diagram", "body"): "A smooth surface pushes square to itself",
        ("space-diagram", "culmann-line"): "Three forces that balance pass through one point",
        ("force-polygon", "reaction"): "Forces that balance close their polygon",
    }
    assert_marks_come_in_their_steps(built_in("ladder"), expected)


@pytest.mark.parametrize(
    ("name", "asked"),
    [
        ("block-on-slope", ["reactions.prop.size", "reactions.slope.size"]),
        ("ladder", ["reactions.A.fx", "reactions.A.fy", "reactions.B.size"]),
        ("components", ["components.u.along", "components.v.along"]),
    ],
)
def test_an_exercise_shows_the_body_as_it_stands_and_its_answer_lies_over_that(name, asked):
    exercises = exercise_set(graphstat.load(name), 3, None)
    assert [question.name.removeprefix("cases.dead.") for question in exercises.questions] == asked
    variant = next(exercises.variants([""]))
    [question], [answer] = variant.question_sheets, variant.answer_sheets
    assert not strokes(question, "structure", "reaction") and not strokes(question, "structure", "component")
    assert strokes(question, "structure", "ground") == strokes(answer, "space-diagram", "ground")


def test_two_ropes_are_shown_to_meet_on_the_line_of_the_load():
    supports = {"A": roller(0, 2, 135, held_by="rope"), "B": roller(4, 2, 45, held_by="rope")}
    solution = solved(forces={"supports": supports}, load=[{"at": [2, 1], "force": 12}])
    [meeting] = [element for element in solution.construction.elements if element.role == "pin"]
    assert tuple(meeting) == approx((2, 0))
    assert_marks_come_in_their_steps(solution, {("space-diagram", "pin"): "The line of the load passes through it"})


def test_one_load_is_not_drawn_again_as_its_own_resultant():
    supports = {"A": roller(0, 0), "B": roller(6, 0)}
    [sheet] = graphstat.draw(solved(forces={"supports": supports}, load=[{"at": [2, 0], "force": 12}]))
    assert strokes(sheet, "space-diagram", "closing-line") and "resultant" not in words(sheet).lower()
