"""Volumes and clearances, against closed forms."""

import math

import pytest
from helpers import solved
from pytest import approx
from structures.bridge.plain_bridges import DECK, SEMICIRCLE, bridge


def report(*spans, **keys):
    return solved(**bridge(*spans, **keys)).report()["bridge"]


def test_spans_that_differ_share_one_deck():
    small = SEMICIRCLE | {"span": 12, "rise": 6, "at": [23, 4]}
    found = report(SEMICIRCLE, small, ribs=2)
    assert found["ribs"]["volume"] == approx(2 * 0.6 * math.pi * (10 + 6))
    assert found["deck"]["volume"] == approx(35 * 8 * 0.25)
    assert found["spans"]["2"] == approx({"clear_span": 11.4, "clear_rise": 5.7})


def test_all_that_runs_along_the_deck():
    found = report(
        deck=DECK | {"road": 5, "crown": 0.09},
        kerbs={"width": 0.2, "height": 0.3},
        walks={"width": 1.3, "height": 0.2},
        parapets={"height": 1, "thickness": 0.25},
        stringers={"width": 0.4, "depth": 0.5},
        ribs=3,
    )
    areas = {"deck": 2 + 2 / 3 * 5 * 0.09, "kerbs": 0.12, "walks": 0.52, "parapets": 0.5, "stringers": 0.6}
    assert {name: found[name]["volume"] / 20 for name in areas} == approx(areas, rel=1e-3)


def test_a_railing_is_its_posts_and_two_rails():
    found = report(parapets={"height": 1.2, "thickness": 0.1, "spacing": 2})
    assert found["parapets"]["volume"] == approx(2 * 0.01 * (11 * 1.1 + 2 * 20))


def test_columns_stop_under_the_stringers_and_each_has_a_floor_beam():
    found = report(
        ribs=2,
        rib_spacing=5,
        posts={"size": 0.4, "spacing": 12, "count": 2},
        stringers={"width": 0.4, "depth": 0.5},
        floor_beams={"size": 0.3, "depth": 0.6},
    )
    height = 12 - 0.25 - 0.5 - math.sqrt(10.3**2 - 6**2)
    assert (found["posts"]["count"], found["posts"]["volume"]) == (4, approx(4 * 0.16 * height, rel=1e-3))
    assert (found["floor_beams"]["count"], found["floor_beams"]["volume"]) == (2, approx(2 * 0.18 * 5.4))


def test_a_diagonal_has_the_volume_of_its_true_length():
    bracing = {"size": 0.3, "depth": 0.4, "at": [7, 13], "diagonals": "crossed"}
    found = report(ribs=2, rib_spacing=9, bracing=bracing)
    assert found["bracing"] == approx({"count": 4, "volume": 0.12 * (2 * 8 + 2 * 10), "weight": 25 * 0.12 * 36})


def test_struts_leave_five_metres_over_the_road_of_a_tied_arch():
    arch = {"span": 40, "rise": 10, "section": {"width": 0.5, "depth": 1}, "tied": True}
    keys = {"ribs": 2, "deck": DECK | {"level": 0.5}, "posts": {"size": 0.2, "spacing": 4}}
    found = report(arch, **keys, bracing={"size": 0.3, "depth": 0.4}, ties={"width": 0.5, "depth": 0.6})
    clear = [x for x in range(4, 40, 4) if x * (40 - x) / 40 - 0.2 >= 5.5]
    assert found["bracing"]["count"] == len(clear) == 7
    assert found["ties"]["volume"] == approx(2 * 40 * 0.3)


@pytest.mark.parametrize("skew", [0, 40])
def test_fill_and_its_walls_share_the_spandrel_whatever_the_skew(skew):
    found = report(fill=18, spandrel_walls={"thickness": 0.5}, skew=skew)
    # The extrados is a circle of radius 10.3, which overhangs each end of the deck.
    under_extrados = 10 * math.sqrt(10.3**2 - 100) + 10.3**2 * math.asin(10 / 10.3)
    spandrel = 20 * 11.75 - under_extrados
    assert found["fill"] == approx({"volume": 7 * spandrel, "weight": 18 * 7 * spandrel}, rel=1e-3)
    assert found["spandrel_walls"]["volume"] == approx(spandrel, rel=1e-3)


def test_a_span_may_have_fill_where_the_others_have_posts():
    found = report(SEMICIRCLE, SEMICIRCLE | {"fill": 18}, posts={"size": 0.4, "at": [3, 17]})
    assert found["posts"]["count"] == 2
    assert 0 < found["fill"]["volume"] < 8 * (21 * 11.75 - math.pi * 50)


@pytest.mark.parametrize(("at", "farthest"), [(10, 3), (13, 6)])
def test_the_headroom_is_least_at_the_side_that_is_farther_from_the_crown(at, farthest):
    found = report(clearances=[{"name": "road", "at": at, "width": 6, "level": 1}])
    assert found["clearances"]["1"]["headroom"] == approx(math.sqrt(9.7**2 - farthest**2) - 1, rel=1e-3)


def test_a_floor_beam_may_limit_the_headroom_and_too_little_is_a_warning():
    arch = {"span": 40, "rise": 10, "section": {"width": 0.5, "depth": 1}, "tied": True}
    beams = {"size": 0.4, "depth": 1, "at": [20]}
    road = {"name": "lane", "at": 19, "width": 6, "level": -5, "height": 4.5}
    solution = solved(**bridge(arch, deck=DECK | {"level": 0.5}, floor_beams=beams, clearances=[road]))
    assert solution.report()["bridge"]["clearances"]["1"]["headroom"] == approx(4.25)
    assert solution.warnings == ("The headroom over “lane” is 4.25 m, which is less than the 4.5 m that it needs.",)


def test_a_distant_site_changes_nothing():
    far = report(SEMICIRCLE | {"at": [432_100, 850]}, deck=DECK | {"level": 862}, fill=18)
    assert far["total"] == approx(report(fill=18)["total"], rel=1e-12)
