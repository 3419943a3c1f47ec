"""The places of piles, and the loads on them."""

import math
from itertools import pairwise

import numpy as np
import pytest
from helpers import built_in, solved
from pytest import approx

import graphstat

CAP = {"outline": [[0, 0], [6, 1]], "length": 10, "unit_weight": 10}  # it weighs 600
PILE = {"capacity": 100, "diameter": 0.3}


def keys(piles, x=3.0, **more):
    """With a load as heavy as the cap, so that the resultant is at `x`."""
    return {"wall": CAP | {"piles": PILE | piles} | more, "load": [{"at": [2 * x - 3, 1], "force": 600}]}


def report(piles, x=3.0, **more):
    found = solved(**keys(piles, x, **more)).report()["wall"]
    return found["piles"], found["cases"]["dead"]["piles"]


def test_a_triangle_of_pressure_is_cut_at_the_roots_of_equal_shares():
    group, _ = report({"rows": 3}, x=4)
    cuts = [6 * math.sqrt(k / 3) for k in range(4)]
    assert group["x"] == approx([2 / 3 * (b**3 - a**3) / (b**2 - a**2) for a, b in pairwise(cuts)])


@pytest.mark.parametrize("x", [3, 3 + 1e-7, 3.001, 2.4, 3.9, 1.6])
def test_rows_that_are_placed_by_equal_areas_carry_equal_loads(x):
    group, loads = report({}, x)
    assert group["count"] >= loads["needed"] - 1e-9 == approx(12)
    assert np.array(loads["loads"]) == approx(1200 / group["count"])


def test_on_a_grid_the_load_grows_with_the_distance_from_each_centre_line():
    wind = [{"at": [0, 1], "fz": 60}]
    group, loads = report({"spacing": [2, 3]}, x=3.2, cross_load=wind)
    assert (group["x"], group["z"]) == ([1, 3, 5], [-4.5, -1.5, 1.5, 4.5])
    bending = 1200 * 0.2 * 2 / (8 * 2**2) + 60 * 4.5 / (6 * (4.5**2 + 1.5**2))
    assert (loads["greatest"], loads["least"], loads["shear"]) == approx((100 + bending, 100 - bending, 5))


def test_unless_their_number_is_given_there_are_enough_piles_for_the_wind_too():
    """Three rows of four would carry the weight; rows of five have 80 + 300 × 4 ÷ 120 on the end piles."""
    group, loads = report({"rows": 3}, cross_load=[{"at": [0, 1], "fz": 300}])
    assert (group["count"], loads["greatest"]) == approx((15, 90))


def test_overloaded_and_lifted_piles_are_results_with_warnings():
    solution = solved(**keys({"at": [2.5, 3.5], "per_row": 4}, x=3.75))
    overloaded, pulled = solution.warnings
    assert "carries 375 kN, which is over its capacity of 100" in overloaded
    assert "pulled up with 75 kN" in pulled


def test_evanss_piles_carry_over_their_twenty_tons():
    found = built_in("evans-pier").report()["wall"]
    assert found["piles"]["count"] == 225
    assert found["cases"]["dead"]["piles"]["greatest"] / 2000 == approx(9_484_000 / 225 / 2000, rel=1e-3)


@pytest.mark.parametrize(
    ("piles", "x", "said"),
    [
        ({"at": [1, 7]}, 3, ["wall.piles.at", "1 outside the footing", "move the rows"]),
        ({"spacing": 2, "per_row": 6}, 3, ["wall.piles.spacing", "from the edge of the footing", "smaller per_row"]),
        ({"spacing": 0.5}, 3, ["wall.piles.spacing", "0.5 apart", "least_spacing is 0.6"]),
        ({"rows": 8}, 4, ["wall.piles.rows", "fewer rows"]),
        ({"rows": 2, "capacity": 20}, 3, ["wall.piles.rows", "60 are needed", "more rows"]),
        ({"capacity": 5}, 3, ["wall.piles.capacity", "240 are needed", "stronger piles"]),
        ({"capacity": 0.001}, 3, ["wall.piles.capacity", "check the units"]),
        ({"diameter": 300}, 3, ["wall.piles.diameter", "check the units"]),
        ({}, 7, ["wall.piles", "does not bear", "give the rows"]),
        ({"case": "ded"}, 3, ["wall.piles.case", "mean dead"]),
    ],
)
def test_piles_that_do_not_fit_are_refused(piles, x, said):
    with pytest.raises(graphstat.ProblemError) as refused:
        graphstat.solve(graphstat.build(**keys(piles, x)))
    assert all(part in str(refused.value) for part in said), refused.value
