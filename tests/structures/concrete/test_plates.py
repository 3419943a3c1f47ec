"""The sheets of a member, and the exercises that are set on it."""

import pytest
from dimension_rule import untrue_dimensions
from helpers import built_in, built_in_sheets, words
from scheduled_bars import assert_scheduled_bars_are_drawn
from structures.concrete.members import beam, stem

import graphstat
from graphstat.lessons.stepping import Stepper
from graphstat.structures.engines import exercise_set

BUILT_INS = ["concrete-beam", "evans-slab", "evans-floor-beam", "taleb-slab", "taleb-beam", "taleb-wall", "bowen-wall"]


def own_sheets(name):
    figures = ("resisting-moment", "reinforcement")
    return [sheet for sheet in built_in_sheets(name) if any(group.name in figures for group in sheet.groups)]


@pytest.mark.parametrize("name", BUILT_INS)
def test_every_scheduled_bar_is_drawn_and_every_dimension_is_true(name):
    assert_scheduled_bars_are_drawn(built_in(name), own_sheets(name))
    assert list(untrue_dimensions(own_sheets(name))) == []


@pytest.mark.parametrize("name", ["concrete-beam", "bowen-wall"])
def test_each_sheet_says_that_it_follows_no_present_code(name):
    design, bars = own_sheets(name)
    assert "to no present code" in words(design) and "to no present code" in words(bars)


def test_the_shortfall_of_an_overstressed_member_is_shaded():
    def is_shaded(name):
        return any(mark.role == "shortfall" for group in own_sheets(name)[0].groups for mark in group.marks)

    assert is_shaded("evans-slab") and not is_shaded("evans-floor-beam")


def test_the_marks_of_the_design_come_in_their_steps():
    sheet, _ = own_sheets("evans-floor-beam")
    stepped = Stepper(built_in("evans-floor-beam")).stepped(sheet)
    figures = [group.name for group in sheet.groups for _ in group.marks]
    captions = {
        (name, mark.role): stepped.steps[step].caption
        for name, (mark, step, _) in zip(figures, stepped.marks, strict=True)
    }
    assert "plot the greatest moment" in captions["resisting-moment", "diagram"]
    assert "no longer needed" in captions["resisting-moment", "cut-off"]
    assert "neutral axis" in captions["stresses-sagging", "arc"]
    assert "one straight line" in captions["shear-and-stirrups", "covering-line"]
    assert "equal area" in captions["shear-and-stirrups", "arc"]


def asked(keys):
    return [question.name for question in exercise_set(graphstat.build(**keys), seed=1).questions]


def test_an_exercise_on_the_loads_of_the_design_asks_for_its_stresses():
    assert "reinforcement.sections.sagging.steel" in asked(beam())


def test_an_exercise_on_a_wall_leaves_the_bars_out_unless_it_asks_about_them():
    assert not any("reinforcement" in name for name in asked(stem()))
    path = "reinforcement.sections.back.steel"
    assert asked(stem() | {"exercise": {"ask": [path]}}) == [path]
