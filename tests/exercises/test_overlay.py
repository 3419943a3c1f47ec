"""The first sheet of an answer lies over the student's work. Both are measured as they are printed, from their SVG."""

import math
import re
from itertools import combinations

import pytest
from exercises.first_variants import KINDS, first_of
from helpers import assert_sound, tree, words
from pytest import approx

import graphstat
from graphstat.structures.engines import exercise_set

NOT_THE_STRUCTURE = ("caption", "scale-bar", "dimension", "room", "arrowhead", "leader")
SHEETS = [(name, None) for name in KINDS] + [("pratt", "A4")]


def figures(sheet):
    return {group.get("data-figure"): group for group in tree(sheet).iter() if group.get("data-figure")}


def points(figure, wanted):
    """The centres and the corners of the marks whose role is wanted, in mm of the paper."""
    found = set()
    for mark in figure.iter():
        if wanted(mark.get("data-role")):
            places = " ".join(mark.get(name, "") for name in ("cx", "cy", "x1", "y1", "x2", "y2", "points"))
            numbers = [round(float(each), 1) for each in re.findall(r"-?[\d.]+", places)]
            found |= set(zip(numbers[::2], numbers[1::2], strict=True))
    return found


def scale(figure):
    return float(figure.get("data-scale"))


def is_of_the_structure(role):
    return role is not None and role not in NOT_THE_STRUCTURE


@pytest.mark.parametrize(("name", "paper"), SHEETS)
def test_the_answer_has_the_scales_and_the_places_of_the_question(name, paper):
    _, variant = first_of(name, paper)
    question, answer = variant.question_sheets[0], variant.answer_sheets[0]
    assert tree(question).get("viewBox") == tree(answer).get("viewBox")
    asked = figures(question)
    worked_structure, *_, worked_polygon = figures(answer).values()

    assert scale(worked_structure) == scale(asked["structure"])
    shared = points(asked["structure"], is_of_the_structure) & points(worked_structure, is_of_the_structure)
    assert max(math.dist(*pair) for pair in combinations(shared, 2)) > 40

    assert scale(worked_polygon) == scale(asked["force-room"])
    [start] = points(asked["force-room"], lambda role: role == "load-line")
    assert start in points(worked_polygon, lambda role: role in ("load-line", "space", "force"))
    xs, ys = zip(*points(asked["force-room"], lambda role: role == "room"), strict=True)
    for x, y in points(worked_polygon, lambda role: role in ("ray", "bar-force")):
        assert min(xs) < x < max(xs) and min(ys) < y < max(ys)


@pytest.mark.parametrize(("name", "paper"), SHEETS)
def test_a_question_is_at_1_2_or_5_or_else_at_2_and_a_half(name, paper):
    _, variant = first_of(name, paper)
    for figure in figures(variant.question_sheets[0]).values():
        assert f"{scale(figure):.2e}"[:4] in ("1.00", "2.00", "2.50", "5.00")


def test_in_inches_a_question_is_at_1_2_or_5():
    keys = dict(graphstat.load("pratt").keys) | {"units": {"length": "ft", "force": "kip"}}
    [variant] = exercise_set(graphstat.build(**keys), 1).variants([""])
    for figure in figures(variant.question_sheets[0]).values():
        assert f"{25.4 * scale(figure):.2e}"[:4] in ("1.00", "2.00", "5.00")


def test_on_a4_a_truss_has_a_whole_sheet_and_room_for_true_parallels():
    _, variant = first_of("pratt", "A4")
    drawing, tables = variant.question_sheets
    asked = figures(drawing)
    assert 24 / scale(asked["structure"]) >= 120
    _, ys = zip(*points(asked["force-room"], lambda role: role == "room"), strict=True)
    assert max(ys) - min(ys) >= 110
    assert sorted((drawing.width, drawing.height)) == approx([210, 297])
    assert "Name" in words(drawing) and "Variant 1" in words(drawing) and "Q1" in words(tables)
    for sheet in (drawing, tables, *variant.answer_sheets):
        assert_sound(sheet)


def test_typed_units_are_printed_as_they_are_written():
    _, variant = first_of("box-girder")
    said = " ".join(map(words, variant.question_sheets))
    assert "kN·m" in said and "*" not in said
