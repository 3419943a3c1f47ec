"""Joints, spaces and forces can be told apart, and every number on a truss's sheets is what it claims to be."""

import math

import pytest
import shapely
from claims_walk import walk
from helpers import assert_sound, built_in, built_in_sheets, dead, refusal, solved, words
from pytest import approx
from shaky_hand import not_drawn
from structures.truss.random_problems import NAMINGS, random_problem, shifted
from structures.truss.shapes import AWKWARD, SIMPLY, TRIANGLE, truss

import graphstat
from graphstat.analysis.summary import summarise
from graphstat.sheet.marks import Stroke, Text

A_ROOF = 6  # a seed


def marks_of(sheet, figure, role):
    group = next(group for group in sheet.groups if group.name == figure)
    return [mark for mark in group.marks if mark.role == role]


def texts_of(sheet, figure, role):
    return [mark for mark in marks_of(sheet, figure, role) if isinstance(mark, Text)]


@pytest.mark.parametrize("naming", NAMINGS)
def test_joints_spaces_and_forces_look_different(naming):
    keys = random_problem(A_ROOF, naming)
    keys["truss"].pop("EA", None)
    sheet, *_ = graphstat.draw(solved(**keys))
    assert_sound(sheet)
    joints, spaces, forces = (texts_of(sheet, "space-diagram", role) for role in ("joint", "space", "bar-value"))
    assert {joint.text for joint in joints} == keys["truss"]["joints"].keys()
    assert spaces and not {space.text for space in spaces} & {joint.text for joint in joints}
    assert not {space.font.colour for space in spaces} & {joint.font.colour for joint in joints}
    assert all(force.text[0] in "+−" or force.text == "0" for force in forces)
    frames = marks_of(sheet, "space-diagram", "frame")
    assert len(frames) == (0 if naming in ("capitals", "coded") else len(joints))


@pytest.mark.parametrize("name", ["pratt", "howe", "fink", "braced-truss", "cantilever-truss"])
def test_each_line_of_the_force_diagram_names_its_bar(name):
    sheet = built_in_sheets(name)[0]
    labels = texts_of(sheet, "force-diagram", "bar-name")
    leaders = [shapely.LineString(leader.points) for leader in marks_of(sheet, "force-diagram", "leader")]
    lines = {mark.pair: shapely.LineString(mark.points) for mark in marks_of(sheet, "force-diagram", "bar-force")}
    for k, bar in enumerate(built_in(name).problem.structure.bars, start=1):
        boxes = [shapely.box(*label.box) for label in labels if bar.name in label.text.split(":")[0].split(", ")]
        near = [*boxes, *(leader for leader in leaders if any(leader.distance(box) < 1.2 for box in boxes))]
        assert min(each.distance(lines[f"bar-{k}"]) for each in near) < 5, bar.name


def test_no_line_crosses_the_lettering_of_williots_diagram():
    group = next(group for group in built_in_sheets("braced-truss")[2].groups if group.name == "williot-diagram")
    lines = [mark.points for mark in group.marks if isinstance(mark, Stroke) and mark.role in ("swing", "stretch")]
    drawn = shapely.MultiLineString(lines)
    assert not [mark.text for mark in group.marks if isinstance(mark, Text) and drawn.crosses(shapely.box(*mark.box))]


def test_a_reaction_has_one_name_on_the_figures_and_in_the_table():
    [sheet] = graphstat.draw(solved(**truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 12), ("C", 8, 0))))
    said = words(sheet)
    assert said.count("By = 9") == 3 and "Reaction By" in said
    assert said.count("RA = 8.544") == 3 and "Reaction RA" in said  # Ax = −8 and Ay = 3


def test_the_summary_gives_compression_without_a_sign():
    results = {result.words: result.value for result in summarise(built_in("pratt")).results}
    assert results["Greatest compression, in bar I-J"] == approx(270)


def test_the_residue_of_six_figure_data_reads_as_no_force():
    joints = {"A": [0, 0], "B": [9, 0], "C": [3, 1.333333], "D": [4.5, 2]}
    keys = truss(joints, "A-B A-C C-D D-B C-B", SIMPLY, ("D", 10))
    [sheet] = graphstat.draw(solved(**keys))
    assert "C-B: 0" in words(sheet) and "×10" not in words(sheet)


def test_the_deflected_shape_is_as_many_times_its_size_as_its_caption_says():
    group = next(group for group in built_in_sheets("warren")[1].groups if group.name == "deflected-shape")
    times = float(group.caption.split("drawn ")[1].split()[0].replace(",", ""))
    drawn = [math.dist(*mark.points) * group.scale for mark in group.marks if mark.role == "movement"]
    moves = built_in("warren").report()["cases"]["dead"]["deflections"].values()
    assert drawn == approx([times * math.hypot(*move.values()) for move in moves])


@pytest.mark.parametrize("keys", [random_problem(1), random_problem(12), AWKWARD["complex"], AWKWARD["inner-load"]])
def test_a_truss_claims_no_more_than_is_so(keys):
    problem = graphstat.build(**keys)
    assert walk(problem).faults == []
    assert not_drawn(problem) == []


@pytest.mark.parametrize("seed", range(10))
def test_a_twin_far_from_the_origin_has_the_same_forces(seed):
    keys = random_problem(seed)
    here, there = dead(**keys), dead(**shifted(keys, 654_321.1, -7_000_000.3))
    assert there["bars"] == approx(here["bars"], rel=1e-11, abs=1e-11)
    for name, reaction in there["reactions"].items():
        assert reaction["size"] == approx(math.hypot(here["reactions"][name]["fx"], here["reactions"][name]["fy"]))


def test_far_places_are_given_and_told_in_the_users_coordinates():
    keys = shifted(truss(TRIANGLE, "A-B B-C C-A", SIMPLY), 432_100.5, 5_400_000)
    solution = solved(**keys | {"load": [{"at": [432_104.5, 5_400_003], "force": 12, "name": "hoist"}]})
    assert solution.report()["cases"]["dead"]["bars"] == approx({"A-B": 8, "B-C": -10, "C-A": -10})
    assert "hoist at C 432,104.5" in words(graphstat.draw(solution)[0])
    assert "none is at x = 432,103.5" in refusal(**keys | {"load": [{"at": 432_103.5, "force": 1}]})
    keys["truss"]["supports"] = {"A": {"type": "roller", "angle": 45}, "B": {"type": "roller", "angle": 135}}
    assert "turn about the point [432,104.5, 5,400,004]" in refusal(**keys)


def test_what_is_given_is_lettered_as_it_was_typed():
    keys = truss(TRIANGLE, "A-B B-C C-A", SIMPLY, ("C", 12), EA=1e5, diagram="joints")
    forces, movements = graphstat.draw(solved(**keys))
    assert [mark.text for mark in texts_of(forces, "space-diagram", "load")] == ["12 kN"]
    assert "load 12" in words(forces) and "A-B 8.000 +8.000 tie" in words(forces)
    assert "B-C −10.00 5.000 100,000 −0.5000" in words(movements)


def test_the_equation_of_a_redundant_is_lettered_as_virtual_work_gives_it():
    # On a roller at B, the tie of length 8 has N₀ = 8. A unit force at B strains the tie alone.
    pinned = truss(TRIANGLE, "A-B B-C C-A", {"A": "pin", "B": "pin"}, ("C", 12), EA=1e5, redundants=["B.fx"])
    _, working, _ = graphstat.draw(solved(**pinned))
    assert "8 X₁ + 64 = 0" in words(working)
