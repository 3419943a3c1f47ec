"""What the sheets of a rib show, in which step, and what its question sheet holds back."""

from functools import cache

import pytest
from awkward import CONCRETE, PROBLEMS, UNIFORM, arch, point
from helpers import built_in, built_in_sheets, solved, words

import graphstat
from graphstat.exercises.rules import Asked
from graphstat.geometry import Element
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Text
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, RESULT, turn_of
from graphstat.structures.rib.exercise import RibExercise

FILL = {"fill": {"unit_weight": 18, "level": 10}}
VARIANTS = {
    "one-hinged": PROBLEMS["one-hinged"],
    "portal": PROBLEMS["portal"],
    "half": arch([UNIFORM, point(10), point(30)], more={"sheet": {"half": True}}),
    "triangles": arch([], "two-hinged", division="constant", divisions=10, inertia="secant", **CONCRETE),
    "buried": arch([FILL, {"wind": 3}, point(10, 12_345.6, angle=-60)], **CONCRETE),
}


@cache
def drawn(name):
    if name not in VARIANTS:
        return built_in(name), built_in_sheets(name)
    solution = solved(**VARIANTS[name])
    return solution, graphstat.draw(solution)


def marks_of(name, figure):
    """The marks of the first figure of that name."""
    _, sheets = drawn(name)
    return next(group.marks for sheet in sheets for group in sheet.groups if group.name == figure)


def lettering(marks, role):
    return [mark.text for mark in marks if isinstance(mark, Text) and mark.role == role]


def captions_of(name, figure, role):
    """The captions of the steps in which such marks come, on the first sheet that has them."""
    solution, sheets = drawn(name)
    sheet = next(sheet for sheet in sheets if figure in [group.name for group in sheet.groups])
    stepped = Stepper(solution).stepped(sheet)
    figures = [group.name for group in sheet.groups for _ in group.marks]
    marks = zip(figures, stepped.marks, strict=True)
    steps = {each.step for of, each in marks if of == figure and each.mark.role == role}
    return [stepped.steps[step].caption for step in steps]


@pytest.mark.parametrize("name", VARIANTS)
def test_every_mark_is_told_what_it_shows(name):
    solution, sheets = drawn(name)
    marks = [mark for sheet in sheets for group in sheet.groups for mark in group.marks]
    assert {mark.role for mark in marks if mark.shows is None} == set()
    elements = [mark.shows for mark in marks if isinstance(mark.shows, Element)]
    assert all(solution.construction.elements[element.index] is element for element in elements)


@pytest.mark.parametrize(
    ("name", "figure", "role", "phrase"),
    [
        ("evans", "line-of-pressure", "division", "Divide the axis"),
        ("evans", "line-of-pressure", "load", "what is given"),
        ("evans", "weights-Q-upright", "ordinate", "ΣM′Q"),
        ("evans", "weights-Q-level", "ordinate", "ΣyQ"),
        ("evans", "influence-crown.M", "load", "moving load"),
        ("evans", "influence-crown.M", "working", "Greatest M"),
        ("evans", "elevation", "hinge", "what is given"),
        ("bowen", "force-polygon-1", "working", "multiply the loads"),
        ("bowen", "elastic-centre", "elastic-centre", "end strings"),
        ("geisler", "reaction-locus", "reaction-locus", "reaction locus"),
        ("triangles", "triangles", "triangle", "isosceles"),
    ],
)
def test_each_mark_comes_in_the_step_that_speaks_of_it(name, figure, role, phrase):
    [caption] = captions_of(name, figure, role)
    assert phrase in caption


def test_the_force_in_a_tie_is_not_lettered_before_the_line_of_pressure():
    marks = marks_of("evans", "line-of-pressure")
    [tie] = [mark for mark in marks if isinstance(mark, Text) and mark.text.startswith("tie")]
    assert all(turn_of(mark.shows) < turn_of(tie.shows) for mark in marks if mark.role == "string")


def test_a_lesson_begins_with_the_loads_but_not_with_their_shares_of_the_thrust():
    marks = [mark for mark in marks_of("fixed", "loads") if isinstance(mark, Text)]
    [head] = [mark for mark in marks if mark.text == "its H"]
    column_x, _ = head.at
    assert {(mark.at[0] == column_x, mark.shows) for mark in marks} == {(True, RESULT), (False, GIVEN)}


def test_fill_does_not_hide_a_load_that_passes_through_it():
    roles = [mark.role for mark in marks_of("buried", "line-of-pressure")]
    assert roles.index("fill") < roles.index("arrowhead")


def test_a_question_shows_every_load_in_full_and_nothing_of_the_answer():
    solution, _ = drawn("buried")
    [case] = solution.problem.cases
    pen = Pen(0.25, 0.25, shows=GIVEN)
    RibExercise(solution.problem).pose(Asked(case, stations=[], results={})).draw(pen)
    marks, _ = pen.finish()
    assert sorted(lettering(marks, "load")) == ["12,345.6 kN at 60°", "3 kN/m", "fill, 18 kN/m³"]
    assert {mark.role for mark in marks}.isdisjoint({"string", "strip", "vertex", "reaction", "line-of-action"})


def test_reactions_are_lettered_by_their_support_so_that_v_is_shear_alone():
    # Half of 10 × 40 + 200, and the moment at the crown over the rise.
    thrust = (10 * 40**2 / 8 + 100 * 10) / 8
    assert lettering(marks_of("half", "line-of-pressure"), "reaction") == [f"H = {thrust:g}", "Ay = 300"]
    under_wind = lettering(marks_of("buried", "line-of-pressure"), "reaction")
    assert sorted(text.split(" = ")[0] for text in under_wind) == ["Ax", "Ay", "Bx", "By"]


def test_the_components_of_a_reaction_are_lettered_with_their_signs():
    # Moments about A give By. Those of the right half about the crown give Bx, which acts to the left.
    by = (84 * 7 + 15 * 5) / 14
    bx = -(by * 7 - 42 * 3.5) / 8
    [sheet] = built_in_sheets("gable")
    assert f"Bx = −{-bx:.2f}" in words(sheet)
    assert f"Ax = {-bx - 15:.2f}" in words(sheet)
