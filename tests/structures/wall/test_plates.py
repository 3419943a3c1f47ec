"""What a wall's sheet shows, and where."""

import pytest
from claims_walk import walk
from helpers import assert_sound, built_in_sheets, solved, words
from pytest import approx

import graphstat
from graphstat.sheet.marks import Stroke

SOIL = {"unit_weight": 18, "friction_angle": 30}


def sheet_of(**wall):
    [sheet] = graphstat.draw(solved(wall={"outline": [[0, 0], [4, 6]], "unit_weight": 24, **wall}))
    return sheet


def strokes(sheet, figure, role):
    [group] = [group for group in sheet.groups if group.name == figure]
    return group, [mark for mark in group.marks if isinstance(mark, Stroke) and mark.role == role]


def test_the_water_behind_a_dam_is_drawn_and_named_as_water():
    sheet = sheet_of(soil={"unit_weight": 10, "fluid": 10})
    assert strokes(sheet, "wall", "water")[1]
    assert not strokes(sheet, "wall", "earth")[1] and not strokes(sheet, "wall", "ground")[1]
    assert "earth" not in words(sheet)
    assert "water 60 kN/m²" in words(sheet)
    assert "Thrust of the water 180.0" in words(sheet)


def test_a_light_equivalent_fluid_is_still_earth():
    sheet = sheet_of(soil={"unit_weight": 18, "fluid": 6})
    assert strokes(sheet, "wall", "earth")[1]
    assert "earth 36 kN/m²" in words(sheet)


def test_the_pressure_on_the_ground_is_to_scale_and_shows_the_lines_that_its_step_names():
    sheet = sheet_of(soil=SOIL)
    group, [diagram] = strokes(sheet, "wall", "base-pressure")
    (_, axis), (_, under_left), (_, under_right), _ = diagram.points
    mean, bending = 24 * 6, 108 * 2 / (4**2 / 6)
    ordinates = [(y - axis) * group.ordinate_scale for y in (under_left, under_right)]
    assert ordinates == approx([mean + bending, mean - bending])
    _, lines = strokes(sheet, "wall", "construction")
    left, _ = diagram.points[0]
    starts = sorted((line.points[0][0] - left) * group.scale for line in lines if line.points[0][1] == approx(axis))
    assert starts == approx([4 / 3, 2, 8 / 3])


def test_a_base_that_lifts_does_not_speak_of_lines_that_are_not_drawn():
    text = words(sheet_of(outline=[[0, 0], [2.4, 6]], soil=SOIL))
    assert "triangle whose centroid" in text and "third point" not in text


def test_the_rays_of_a_pier_stand_apart():
    for sheet in built_in_sheets("evans-pier")[:2]:
        _, rays = strokes(sheet, "force-polygon", "ray")
        assert len({round(ray.points[0][0]) for ray in rays}) == len(rays) == 7


@pytest.mark.parametrize(("dx", "dy"), [(-2, -3), (1000, 50), (432_100, 214.5)])
def test_a_wall_may_stand_anywhere_and_its_outline_run_either_way(dx, dy):
    def moved(dx, dy, way):
        outline = [[x + dx, y + dy] for x, y in [[0, 0], [3.6, 0], [2.2, 6], [1.2, 6]][::way]]
        soil = SOIL | {"wall_friction": 20, "water": dy + 2, "saturated": 20}
        load = {"at": [dx + 1.5, dy + 6], "force": 30}
        return solved(wall={"outline": outline, "unit_weight": 23, "soil": soil}, load=[load])

    solution = moved(dx, dy, -1)
    here, there = (each.report()["wall"]["cases"]["dead"] for each in (moved(0, 0, 1), solution))
    assert there["x"] - dx == approx(here["x"])
    assert there["pressure"] == approx(here["pressure"])
    assert there["overturning"] == approx(here["overturning"])
    assert walk(solution.problem, solution).faults == []
    [sheet] = graphstat.draw(solution)
    assert_sound(sheet)
    assert f"{dx + here['x']:,.2f}"[:-1].replace("-", "−") in words(sheet)


def test_the_table_of_joints_gives_the_limit_of_the_middle_third():
    sheet = sheet_of(outline=[[0, 0], [4.5, 6]], joints=[], soil=SOIL)
    assert "2 0 648 −108 −0.333 0.75" in words(sheet)


@pytest.mark.parametrize(("wall_friction", "acts_below_the_base"), [(18, True), (0, False)])
def test_a_thrust_that_acts_below_the_base_is_explained(wall_friction, acts_below_the_base):
    """A sloping thrust on the stem has a shorter arm than the same thrust on the plane through the heel."""
    outline = [[0, 0], [4.7, 0], [4.7, 0.8], [2.2, 0.8], [2.2, 7.8], [1.4, 7.8], [1.4, 0.8], [0, 0.8]]
    sheet = sheet_of(outline=outline, cantilever=True, soil=SOIL | {"wall_friction": wall_friction})
    assert ("is the whole thrust less those above it" in words(sheet)) == acts_below_the_base
