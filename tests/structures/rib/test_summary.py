"""A combination set out at a station, action by action."""

from functools import cache

import pytest
from helpers import assert_sound, check, refusal, solved, words
from pytest import approx

import graphstat
from graphstat.lessons.stepping import Stepper

SPAN, RISE = 40, 8
LANE, AXLE, DEAD = 6, 50, 10
PROBLEM = {
    "arch": {"span": SPAN, "rise": RISE, "supports": "three-hinged"},
    "load": [
        {"distributed": DEAD},
        {"case": "lamps", "places": [5, 30], "forces": [8, 4]},
        {"case": "gust", "at": 20, "fx": 12},
    ],
    "cases": {name: {"draw": False} for name in ("dead", "lamps", "gust")},
    "moving": [{"name": "live", "lane": LANE, "axles": [AXLE]}],
    "combination": [{"name": "design", "factors": {"lamps": 1, "live": 1.5, "dead": 1.2, "gust": [0, 1]}}],
    "summary": {"stations": ["quarter"], "subtotals": {"fixed": ["lamps", "dead"]}},
    "sheet": {"influence": [], "stations": ["quarter"]},
    "printed": [{"quantity": "summary.quarter.max.M.by.live.point", "value": 250, "erratum": "He forgets the factor."}],
}
PEAK = 3 * SPAN / 32  # of the influence line for M at the quarter point, which changes its sign at 0.4 of the span


@cache
def solution():
    return solved(**PROBLEM)


@cache
def sheet():
    return graphstat.draw(solution())[-1]


def test_each_action_gives_what_the_influence_lines_of_a_three_hinged_parabola_say():
    found = solution().report()["summary"]["quarter"]["max"]
    assert found["M"]["by"]["live"] == approx({"lane": 1.5 * LANE * PEAK * 0.2 * SPAN, "point": 1.5 * AXLE * PEAK})
    assert found["M"]["by"]["dead"] == approx(0, abs=1e-9)
    assert found["M"]["by"]["lamps"] == approx(8 * PEAK / 2 - 4 * SPAN / 32)
    assert found["H"]["by"]["dead"] == approx(1.2 * DEAD * SPAN**2 / 8 / RISE)
    assert found["H"]["by"]["live"]["lane"] == approx(1.5 * LANE * (0.4 * SPAN) ** 2 / 4 / RISE)
    assert found["H"]["by"]["fixed"] == approx(found["H"]["by"]["dead"] + (8 * 5 + 4 * 10) / 2 / RISE)


def test_an_action_that_would_relieve_the_section_is_left_out():
    found = solution().report()["summary"]["quarter"]
    # A push at the crown sends a force along each chord, and that on the left passes 2 below the quarter point.
    assert found["max"]["M"]["by"]["gust"] == approx(6 * 2)
    assert found["min"]["M"]["by"]["gust"] == 0


@pytest.mark.parametrize("key", ["max", "min"])
def test_the_totals_are_those_of_the_combination(key):
    report = solution().report()
    combined = report["combinations"]["design"]["stations"]["quarter"][key]
    found = report["summary"]["quarter"][key]
    assert (found["M"]["total"], found["N"]["total"]) == approx((combined["M"], combined["N"]))


def test_the_sheet_shows_the_working_the_subtotal_and_the_erratum():
    assert_sound(sheet())
    text = words(sheet())
    assert "6 × 30 " in text and "50 × 3.75" in text
    assert text.index("lamps") < text.index("dead") < text.index("fixed")
    assert "(a) 250" in text and "(a) He forgets the factor." in text


def test_the_moments_are_laid_end_to_end_to_scale_in_a_step_of_their_own():
    [group] = [group for group in sheet().groups if group.name == "moments-added" and group.placing]
    arrows = [mark for mark in group.marks if mark.role == "total"]
    totals = [check(solution(), f"summary.quarter.{key}.M.total").drawn for key in ("max", "min")]
    assert arrows[0].box.width / arrows[1].box.width == approx(abs(totals[0] / totals[1]))
    stepped = Stepper(solution()).stepped(sheet())
    assert {stepped.steps[step].caption for mark, step, _ in stepped.marks if mark.role == "moment"} == {
        "Give each action its worst factor, and lay the moments end to end. They reach the extreme M."
    }


def test_temperature_gives_the_thrust_times_the_rise_and_an_eccentricity_adds_to_it():
    arch = {"span": SPAN, "rise": RISE, "supports": "two-hinged", "inertia": "secant", "section": {"I": 0.1}}
    found = solved(
        arch=arch | {"E": 3e7, "alpha": 1e-5},
        load=[{"case": "warm", "temperature": 20}],
        combination=[{"name": "c", "factors": {"warm": [1, -1]}, "eccentricity": {"warm": 0.5}}],
        summary={"stations": ["crown"]},
    ).report()["summary"]["crown"]["max"]
    thrust = 15 * 3e7 * 0.1 * 1e-5 * 20 / (8 * RISE**2)
    assert (found["H"]["total"], found["M"]["total"]) == approx((-thrust, thrust * (RISE + 0.5)))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"stations": ["crown"]}, "this is a hinge"),
        ({"stations": ["quater"]}, "did you mean quarter"),
        ({"combination": "desing"}, "did you mean design"),
        ({"subtotals": {"all": ["dead", "live"]}}, "no such action"),
        ({"subtotals": {"live": ["dead", "lamps"]}}, "already has this name"),
        ({"subtotals": {"a": ["dead", "lamps"], "b": ["gust", "dead"]}}, "count it once"),
    ],
)
def test_a_summary_of_what_is_not_there_is_refused(keys, message):
    assert message in refusal(**PROBLEM | {"summary": {"stations": ["quarter"]} | keys})


def test_a_summary_needs_a_combination():
    assert "add a [[combination]]" in refusal(**PROBLEM | {"combination": []})
