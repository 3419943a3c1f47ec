"""The sheets of trusses: sound lettering, and every bar paired with a force that a ruler can measure."""

import math
from collections import defaultdict
from functools import cache

import pytest
from helpers import assert_sound, built_in, built_in_sheets, solved, tree, words
from structures.truss.shapes import AWKWARD, KINDS, SIMPLY, random_truss, truss

import graphstat
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Stroke
from graphstat.sheet.style import BLUE, GREY, RED

BUILT_INS = ["pratt", "howe", "warren", "fink", "cantilever-truss", "braced-truss"]


@cache
def awkward(name):
    solution = solved(**AWKWARD[name])
    return solution, graphstat.draw(solution)


def assert_paired(solution, sheets):
    """Each bar is parallel to a line whose length is its force, and both have the colour of its sign."""
    lines = defaultdict(dict)
    for group in (group for sheet in sheets for group in sheet.groups):
        for mark in (mark for mark in group.marks if isinstance(mark, Stroke) and mark.pair):
            way = (complex(*mark.points[-1]) - complex(*mark.points[0])) * (group.scale or 1)
            lines[mark.role].setdefault(mark.pair, (way, mark.style.stroke))
    forces = list(solution.report()["cases"]["dead"]["bars"].values())
    scale = max(map(abs, forces))
    for k, force in enumerate(forces if scale else [], start=1):
        (bar, ink), (line, same_ink) = lines["bar"][f"bar-{k}"], lines["bar-force"][f"bar-{k}"]
        assert abs((line / bar).imag) < 1e-6 * abs(line / bar)
        assert abs(line) == pytest.approx(abs(force), abs=1e-4 * scale)
        assert ink == same_ink == (RED if force > 0 else BLUE if force < 0 else GREY)


@pytest.mark.parametrize("name", BUILT_INS)
def test_built_ins(name):
    for sheet in built_in_sheets(name):
        assert_sound(sheet)
    assert_paired(built_in(name), built_in_sheets(name)[:1])


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_trusses(name):
    solution, sheets = awkward(name)
    for sheet in sheets:
        assert_sound(sheet)
    assert_paired(solution, sheets)


@pytest.mark.parametrize("name", AWKWARD)
def test_every_mark_of_an_awkward_truss_is_told_what_it_shows(name):
    _, sheets = awkward(name)
    marks = [(group.name, mark) for sheet in sheets for group in sheet.groups for mark in group.marks]
    assert {(figure, mark.role) for figure, mark in marks if mark.shows is None} == set()


@pytest.mark.parametrize(
    ("name", "sheet", "figure", "role", "phrase"),
    [
        ("pratt", 0, "space-diagram", "reaction", "the vertical reaction at A"),
        ("pratt", 0, "space-diagram", "space", "Lay off the outer forces"),
        ("pratt", 0, "force-diagram", "bar-force", "Joint"),
        ("fink", 0, "section", "load", "take moments about E"),
        ("braced-truss", 1, "unit2-forces", "bar-force", "in the place of D-G"),
        ("warren", 1, "stretches", "bar-value", "the stretch of each bar"),
        ("warren", 1, "williot-diagram", "turned", "Mohr's correction"),
        ("warren", 1, "williot-diagram", "movement", "Measure the movement"),
        ("complex", 0, "space-diagram", "substitute", "Joints and sections do not suffice"),
        ("inner-load", 0, "joint-4", "bar-force", "Joint D"),
    ],
)
def test_each_mark_comes_in_the_step_that_speaks_of_it(name, sheet, figure, role, phrase):
    solution, sheets = awkward(name) if name in AWKWARD else (built_in(name), built_in_sheets(name))
    stepped = Stepper(solution).stepped(sheets[sheet])
    figures = [group.name for group in sheets[sheet].groups for _ in group.marks]
    marks = zip(figures, stepped.marks, strict=True)
    steps = {step for drawn_in, (mark, step, _) in marks if (drawn_in, mark.role) == (figure, role)}
    assert steps
    assert all(phrase in stepped.steps[step].caption for step in steps)


@pytest.mark.parametrize("seed", [2, 4])
@pytest.mark.parametrize("kind", KINDS)
def test_random_trusses(kind, seed):
    solution = solved(**random_truss(kind, seed))
    sheets = graphstat.draw(solution)
    for sheet in sheets:
        assert_sound(sheet)
    assert_paired(solution, sheets)


def test_bars_are_as_heavy_as_their_forces():
    bars = [each for each in tree(built_in_sheets("pratt")[0]).iter() if each.get("data-role") == "bar"]
    widths = {each.get("data-pair"): float(each.get("stroke-width")) for each in bars}
    assert widths["bar-9"] > widths["bar-1"] > widths["bar-13"] > widths["bar-14"]  # 270, 150, 60 and 30 kN


def test_a_bar_of_no_force_keeps_its_row_and_its_points():
    text = words(built_in_sheets("pratt")[0])
    assert "D-J 5–6 4.000 0 " in text
    assert "5, 6" in text


def test_the_sheet_says_why_there_is_no_reciprocal_figure():
    (sheet,) = awkward("inner-load")[1]
    assert "No reciprocal figure exists, because the inner joint D is loaded" in words(sheet)
    assert sum(group.name.startswith("joint-") for group in sheet.groups) == 4


def test_the_fink_sheet_works_its_section():
    assert "K-L = 160 ÷ 4 = 40 kN" in words(built_in_sheets("fink")[0])


def test_small_forces_keep_their_digits():
    assert "0.0036 kN" in words(awkward("tower")[1][0])


def test_a_long_girder_is_lettered_in_lengths_and_tabled_whole():
    solution, sheets = awkward("long")
    lengths = [group for sheet in sheets for group in sheet.groups if group.name.startswith("length-")]
    lettered = {getattr(mark, "text", "") for group in lengths for mark in group.marks}
    assert lettered >= {*AWKWARD["long"]["truss"]["joints"], *solution.drawing.cases[0].diagram.notation.names}
    assert len({group.scale for group in lengths}) == 1
    assert set(" ".join(map(words, sheets)).split()) >= set(AWKWARD["long"]["truss"]["bars"])


def test_long_names_are_marked_on_the_sheet_and_kept_in_the_report():
    name = "<b>the ridge & more</b>"
    keys = truss({"K3": [0, 0], "B": [8, 0], name: [4, 3]}, "K3-B", {"K3": "pin", "B": "roller"}, (name, 30))
    keys["truss"]["bars"] += [f"B-{name}", f"{name}-K3"]
    solution = solved(**keys)
    assert list(solution.report()["cases"]["dead"]["bars"]) == keys["truss"]["bars"]
    assert f"{name} KK3" in words(graphstat.draw(solution)[0])


def test_joints_close_together_on_small_paper():
    joints = {"A": [0, 0], "B": [10, 0], "C": [5, 3], "D": [5.05, 3]}
    solution = solved(**truss(joints, "A-B A-C C-D D-B C-B", SIMPLY, ("C", 10), ("D", 0.0036), EA=1e5))
    for sheet in graphstat.draw(solution, paper="A4"):
        assert_sound(sheet)


def test_williots_diagram_can_be_measured():
    """The arrow of the greatest movement is as long, at the figure's scale, as the report says."""
    group = next(group for group in built_in_sheets("warren")[1].groups if group.name == "williot-diagram")
    arrow = next(mark for mark in group.marks if mark.role == "movement")
    moves = built_in("warren").report()["cases"]["dead"]["deflections"].values()
    assert math.dist(*arrow.points) * group.scale == pytest.approx(max(math.hypot(*each.values()) for each in moves))


def test_the_closing_line_of_an_overhanging_truss_is_on_the_sheet():
    truss = {
        "joints": {"A": [0, 8], "B": [12, 8], "C": [24, 8], "D": [6, 0], "E": [18, 0]},
        "bars": ["A-B", "B-C", "A-D", "B-D", "D-E", "B-E", "C-E"],
        "supports": {"C": "pin", "E": "roller"},
    }
    [sheet] = graphstat.draw(solved(truss=truss, load=[{"forces": [20, 10], "places": ["A", "B"]}]))
    marks, _ = assert_sound(sheet)
    assert "closing-line" in {mark.role for mark in marks} and "pass outside" not in words(sheet)
