"""The two searches for the worst place of a moving load: against closed forms, small steps and one another."""

import numpy as np
import pytest
from pytest import approx

from graphstat.constructions.traffic import load_divides, place_by_trial
from graphstat.model.traffic import Moving
from graphstat.numerics.traffic import sign_changes, worst_placement

either_search = pytest.mark.parametrize("search", [place_by_trial, worst_placement])
WAVE = np.array([0.0, 2, 6, 10]), np.array([0.0, 1, -3, 0])


@either_search
def test_the_heavier_axle_stands_on_the_peak_and_the_lighter_on_the_gentler_slope(search):
    placed = search(Moving("t", (10, 30), (0, 2)), np.array([0.0, 4, 12]), np.array([0.0, 2, 0]), 1)
    assert placed.loads == ((6, 10), (4, 30))
    assert placed.value == approx(30 * 2 + 10 * 1.5)


@either_search
def test_a_lane_load_ends_at_the_load_divide(search):
    lane = Moving("lane", lane=2)
    greatest, least = search(lane, *WAVE, 1), search(lane, *WAVE, -1)
    assert (greatest.stretches, least.stretches) == (((0, 3),), ((3, 10),))
    assert (greatest.value, least.value) == approx((2 * 3 * 1 / 2, -2 * 7 * 3 / 2))


@either_search
def test_panel_loads_stand_only_where_they_do_harm(search):
    placed = search(Moving("panels", panel=5, points=(1, 3, 4, 8)), *WAVE, -1)
    assert placed.loads == ((4, 5), (8, 5))
    assert placed.value == approx(-5 * (1 + 1.5))


@either_search
def test_a_train_as_long_as_the_span_stands_on_both_its_ends(search):
    placed = search(Moving("t", (1, 1), (0, 0.1 + 0.2)), np.array([0.0, 0.15, 0.3]), np.array([1.0, 0, 1]), 1)
    assert sorted(placed.loads) == [(0, 1), (0.3, 1)]


@pytest.mark.parametrize("divides", [load_divides, sign_changes])
def test_a_line_that_only_touches_its_base_has_no_divide_there(divides):
    assert divides(np.arange(6.0), np.array([1.0, 0, 1, -3, 0, 2])) == approx([2.25, 4])


def random_line_and_load(seed):
    """Whole numbers on odd seeds, so that axles meet corners together and places are equally bad."""
    random = np.random.default_rng(seed)
    count = 40 if seed % 10 == 0 else random.integers(1, 6)
    draw = random.integers if seed % 2 else random.uniform
    x = np.cumsum([0.0, *draw(1, 4, 30)]) / 10
    y = draw(-3, 4, len(x)).astype(float)
    x, y = np.insert(x, 9, x[8] + 4e-10 * x[-1]), np.insert(y, 9, y[8] + 1)
    offsets = np.cumsum([0.0, *draw(1, 9, count - 1)]) / 10
    moving = Moving("t", tuple(draw(1, 4, count)), tuple(offsets), lane=1.5, panel=2.0, points=tuple(x[2::5]))
    return moving, x, y


@pytest.mark.parametrize("sign", [1, -1])
def test_the_two_searches_find_places_that_are_equally_bad(sign):
    for seed in range(100):
        moving, x, y = random_line_and_load(seed)
        tried, found = place_by_trial(moving, x, y, sign), worst_placement(moving, x, y, sign)
        effects = [sum(force * np.interp(at, x, y) for at, force in each.loads) for each in (tried, found)]
        assert effects[0] == approx(effects[1], rel=1e-9), seed
        assert np.array(tried.stretches) == approx(np.array(found.stretches)), seed
        assert tried.value == approx(found.value, rel=1e-9), seed


@either_search
@pytest.mark.parametrize("seed", [2, 4, 10])
def test_no_small_step_of_a_train_finds_a_worse_place(search, seed):
    moving, x, y = random_line_and_load(seed)
    offsets = np.array(moving.offsets)
    fronts = np.linspace(-offsets[-1], x[-1] + offsets[-1], 20_000)[:, None]
    places = np.concatenate([fronts + offsets, fronts - offsets])
    stepped = (np.interp(places, x, y, left=0, right=0) @ moving.axles).max()
    assert stepped <= search(Moving("t", moving.axles, moving.offsets), x, y, 1).value <= 1.02 * stepped
