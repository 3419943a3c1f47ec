"""The canal bridge of examples/: a whole set from a user's own files."""

import math
from pathlib import Path

from dimension_rule import untrue_dimensions
from helpers import assert_sound
from pytest import approx
from scheduled_bars import assert_scheduled_bars_are_drawn

import graphstat

SET = Path(__file__).parent.parent / "examples" / "canal-bridge" / "canal-bridge.toml"


def test_the_canal_bridge_gets_a_whole_set():
    solution = graphstat.solve(graphstat.load(SET))
    report = solution.report()
    assert solution.ok
    assert report["warnings"] == []

    sheets = graphstat.draw(solution)
    for sheet in sheets:
        assert_sound(sheet)
    assert list(untrue_dimensions(sheets)) == []
    assert_scheduled_bars_are_drawn(solution, sheets)

    [summary] = [group for sheet in sheets for group in sheet.groups if group.name == "section-quarter-max"]
    assert [mark.role for mark in summary.marks].count("bar") == 2 * 6

    problems = report["problems"]
    assert_floor_is_as_by_hand(problems["slab"], problems["cross-beam"])
    assert_forces_reach_the_supports(problems)


def assert_floor_is_as_by_hand(slab, cross_beam):
    dead = 0.22 * 24 + 1.2
    # The coefficients of three equal spans, with the live load on two that meet at the support.
    hogging = dead * 3**2 / 10 + 4 * 3**2 * 7 / 60 + 50 / 1.6 * 3 * 7 / 40
    assert slab["reinforcement"]["sections"]["hogging"]["M"] == approx(hogging)

    own = 3 * dead + 0.35 * 0.68 * 24
    footway = 0.15 * 24 * 3
    at_support = (own + footway) * 2**2 / 2
    sagging = (own + 12) * 8**2 / 8 + footway * 0.75**2 / 2 + 50 * 3.1 - at_support
    assert cross_beam["reinforcement"]["sections"]["sagging"]["M"] == approx(sagging)

    hanger = own * 6 + footway * 2.75 + 12 * 10 * 5 / 8 + 50
    assert cross_beam["calculation"]["sigma"]["value"] == approx(hanger / (math.pi * 0.028**2))


def assert_forces_reach_the_supports(problems):
    main = problems["main-span"]
    traffic = main["envelopes"]["traffic"]["thrust"]["max"]
    # These formulae are for I = Ic sec φ and no shortening, from which this rib differs a little.
    assert traffic == approx(24 * 42**2 / (8 * 12) + 25 / 128 * 50 * 42 / 12, rel=0.01)

    thrust = main["cases"]["dead"]["thrust"] + traffic
    assert problems["bearing"]["details"]["pin"]["load"]["fx"] == approx(-thrust)

    pier = problems["pier"]["wall"]["cases"]["service"]
    side_thrust = problems["side-span"]["cases"]["dead"]["thrust"]
    assert pier["H"] == approx(2 * (thrust - side_thrust), rel=1e-3)
    assert pier["across"]["H"] == approx(problems["wind"]["wind"]["force"] / 2)

    rankine = math.tan(math.radians(45 - 32 / 2)) ** 2
    earth = rankine * 19 * 7.75**2 / 2 * 13
    assert problems["abutment"]["wall"]["cases"]["service"]["H"] == approx(earth - 2 * thrust, rel=1e-3)
