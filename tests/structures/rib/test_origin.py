"""A rib may lie anywhere, and be listed from either end: only its places change."""

from functools import cache

import pytest
from helpers import refusal, solved, words
from pytest import approx
from released.record import leaves

import graphstat
from graphstat.notation import number

FAR = (432_100.3, 5_400_050.7)
UNIFORM = [{"distributed": 10}]


def bridge(x, y):
    """Every key that gives a place or a level."""
    depths = [{"at": x, "depth": 1}, {"at": x + 10, "depth": 0.6}, {"at": x + 20, "depth": 1}]
    arch = {"origin": [x, y], "span": 20, "rise": 5, "supports": "one-hinged", "hinge": x + 9, "divisions": 8}
    return {
        "arch": arch | {"section": {"width": 1, "depths": depths}},
        "stations": {"near": x + 3, "high": [x + 15, y + 3.75]},
        "load": [
            {"at": x + 4, "force": 50, "mirror": True},
            {"distributed": [4, 8], "from": x + 2, "to": x + 7, "mirror": True},
            {"fill": {"unit_weight": 18, "level": y + 6}},
            {"fluid": {"unit_weight": 10, "surface": y + 2}},
        ],
        "moving": [{"name": "panels", "panel": 10, "at": [x + 5, x + 12]}],
        "sheet": {"influence": ["near.M"], "stations": ["near"]},
        "elevation": {
            "deck": {"level": y + 6, "thickness": 0.3, "width": 6},
            "unit_weight": 24,
            "posts": {"size": 0.3, "at": [x + 2, x + 18]},
            "ground": [[x + 25, y], [x + 10, y - 3], [x - 5, y]],
            "water": y - 1,
        },
    }


@cache
def solved_at(origin):
    return solved(**bridge(*origin))


def numbers(solution):
    report = {key: value for key, value in solution.report().items() if key != "checks"}
    return {path: value for path, value in leaves(report) if isinstance(value, float)}


def test_a_shifted_twin_has_the_same_forces_and_its_own_places():
    home, far = numbers(solved_at((0, 0))), numbers(solved_at(FAR))
    assert home.keys() <= far.keys()
    for path, value in home.items():
        keys = [key for key in path if isinstance(key, str)]
        is_ordinate = keys[0] == "influence" and keys[-1] == "y" and "locus" not in keys
        shift = 0 if is_ordinate else {"x": FAR[0], "divides": FAR[0], "y": FAR[1]}.get(keys[-1], 0)
        assert far[path] - shift == approx(value, rel=1e-7, abs=1e-6), path


def test_places_are_lettered_in_the_users_coordinates():
    [sheet] = graphstat.draw(solved_at(FAR), sheets=1)
    assert "A is at x = 432,100.3 and y = 5,400,050.7." in words(sheet)
    station, load = "432,103.3", "432,104.3"
    assert {station, load} <= set(words(sheet).split())


@pytest.mark.parametrize(
    "points",
    [
        [[1000, 50], [1020, 58], [1040, 50]],
        [[-20, 0], [0, 8], [20, 0]],
        [[40, 0], [20, 8], [0, 0]],
        [[20, -8], [0, 0], [-20, -8]],
    ],
)
def test_points_may_begin_anywhere_and_run_either_way(points):
    case = solved(arch={"points": points, "supports": "three-hinged"}, load=UNIFORM).report()["cases"]["dead"]
    crown = case["stations"]["crown"]
    assert [case["thrust"], crown["x"], crown["y"]] == approx([10 * 40**2 / (8 * 8), *points[1]])


def test_a_far_coordinate_that_is_lettered_to_many_figures_gains_none():
    assert number(432_100, figures=12) == "432,100"


def test_a_table_of_weights_may_lie_anywhere_and_run_either_way():
    rows = [[x, x * (40 - x) / 50, 1] for x in (4, 12, 20, 28, 36)]
    moved = [[x + 1000, y + 50, weight] for x, y, weight in reversed(rows)]
    arch = {"span": 40, "supports": "two-hinged", "origin": [1000, 50], "weights": moved}
    case = solved(arch=arch, load=[{"at": 1012, "force": 1}]).report()["cases"]["dead"]
    free_moments = [min(x, 12) * (40 - max(x, 12)) / 40 for x, _, _ in rows]
    heights = [y for _, y, _ in rows]
    work = sum(moment * y for moment, y in zip(free_moments, heights, strict=True))
    assert case["thrust"] == approx(work / sum(y**2 for y in heights))


@pytest.mark.parametrize(
    ("load", "mend"),
    [
        ({"at": 10, "force": 1}, "from 432100.3 to 432120.3"),
        ({"at": [432_110.3, 5_400_057], "force": 1}, "[432110.3, 5400055.7]"),
        ({"fill": {"unit_weight": 18, "level": 6}}, "at least 5400056"),
    ],
)
def test_a_refusal_gives_its_mend_in_the_users_coordinates(load, mend):
    assert mend in refusal(arch=bridge(*FAR)["arch"], load=[load])
