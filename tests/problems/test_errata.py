"""Each erratum gives the cause that the author's own printed figures show."""

import pytest
from helpers import built_in, built_in_sheets, check, solved, words
from pytest import approx

import graphstat
from graphstat import catalogue

BOWEN_Y = [0.02, 0.208, 0.5, 1.08, 1.79, 2.88, 4.42, 6.58, 10, 14.88]
BOWEN_CASE_3 = [4370, 21_070, 52_740, 100_640, 163_040, 279_340, 423_010, 615_880, 844_260, 1_091_180]
TALEB_M_OVER_I = [0.61, 1.19, 1.98, 2.37, 2.68, 2.76, 2.62, 1.95, 1.57, 0.87]
TALEB_COLUMNS = [30, 28, 22.6, 18, 14, 10.8, 7.6, 5.4, 4, 2.6, 2.6, 1]  # their heights, on half a rib
TALEB_PRICE = 60 * 1.15  # of a cubic yard, with the contractor's profit


def bowen_thrust(sum_m, sum_my):
    return (10 * sum_my - sum_m * 42.34) / 4370


@pytest.mark.parametrize(
    ("name", "quantity", "from_his_figures"),
    [
        ("bowen", "cases.full.thrust", f"{bowen_thrust(3_104_000, 28_890_000):,.0f}"),
        ("bowen", "cases.half.stations.crown.right.V", f"{23_509_000 / (2 * 4338):,.0f}"),
        ("bowen", "cases.left.thrust", f"{round(bowen_thrust(2_751_000, 25_840_000), -1):,.0f}"),
        ("bowen", "stresses.crown.concrete", f"{37_600 + 11_000 + 5280:,}"),
        ("geisler", "envelopes.truck.stations.3.min.M", f"−{3467 * 2.928 + 867 * 1.599:,.0f}"),
        ("evans", "combinations.design.stations.quarter.min.M", f"−{343_000 + 666_700 + 57_300 - 79_400:,}"),
        ("evans", "influence.thrust.at.crown", f"{9713.6 + 16.8 + 51.8:,.0f}"),
        ("evans-slab", "reinforcement.shear.V", f"{0.3 * 3690:,.0f}"),
        ("evans-floor-beam", "calculation.x_4", f"{12.5 * (1 - 0.5**0.5):.2f}"),
        ("taleb-slab", "calculation.M_D", f"{130 * 6**2 / 10 * 12:,.0f}"),
        ("taleb-slab", "reinforcement.sections.sagging.steel_needed", f"{53_740 / (16_000 * 0.874 * 6.35):.3f}"),
        ("bowen-wall", "calculation.s_1", f"{1 - 0.32 / 3:.3f}"),
        ("taleb", "influence.thrust.at.crown", f"{sum(TALEB_M_OVER_I):.2f}"),
        ("bowen", "cases.temperature.stations.10.M", f"{round(2690 * BOWEN_Y[9] - 11_400, -1):,.0f}"),
        ("taleb", "reinforcement.schedule.sizes.2.length", f"{4 * sum(TALEB_COLUMNS):.0f} ft"),
        ("taleb", "elevation.cost", f"{(4823 - 2420) / 27 * TALEB_PRICE:,.0f}"),
        ("taleb", "elevation.cost", f"{(9733 / 27 - 326) * TALEB_PRICE:,.0f}"),
    ],
)
def test_an_erratum_quotes_what_his_own_figures_give(name, quantity, from_his_figures):
    found = check(built_in(name), f"{quantity} (printed)")
    assert found.status == "erratum"
    assert from_his_figures in found.note


def test_bowen_divides_the_thrust_of_case_3_rightly():
    assert bowen_thrust(3_597_000, 31_689_000) == approx(37_600, rel=0.002)
    multiplied_again = sum(m * y for m, y in zip(BOWEN_CASE_3, BOWEN_Y, strict=True))
    note = check(built_in("bowen"), "cases.half.thrust (printed)").note
    assert "rightly divided" in note
    sum_y = sum(BOWEN_Y)
    divisor = 2 * (10 * sum(y * y for y in BOWEN_Y) - sum_y**2)
    thrust = (10 * multiplied_again - sum(BOWEN_CASE_3) * sum_y) / divisor
    assert f"{round(thrust, -1):,.0f}" in note


def test_evans_scales_the_wrong_moment_for_his_hanger():
    found = check(built_in("evans-calculations"), "calculation.M_a (printed)")
    assert 12 * found.printed == approx(127_800 * 16_550 / 20_000, rel=0.003)
    assert 12 * found.computed == approx(210_000 * 16_550 / 20_000, rel=0.003)
    assert "the wind's moment times 16,550 ÷ 20,000" in found.note


def test_evans_is_overstressed_only_at_two_hangers_on_an_axis_that_follows_the_dead_load():
    report = built_in("evans").report()
    section_modulus = 37.73 / 2.5
    over = []
    for hanger in (f"H{k}" for k in range(1, 9)):
        off_the_parabola = report["cases"]["dead"]["stations"][hanger]["M"] / section_modulus
        if -report["stresses"][hanger]["concrete"] - off_the_parabola > 1200 * 144:
            over.append(hanger)
    assert over == ["H3", "H4"]
    assert any("only hangers 3 and 4" in words(sheet) for sheet in built_in_sheets("evans"))


@pytest.mark.parametrize("name", catalogue.names())
def test_no_erratum_is_laid_on_a_table_that_agrees(name):
    solution = built_in(name)
    claimed = {printed.erratum for printed in solution.problem.printed if printed.erratum}
    assert claimed == {each.note for each in solution.checks if each.status == "erratum"}


def test_evanss_pier_is_drawn_under_his_own_forces_and_says_which_case_is_not_his():
    first, second, *_ = map(words, built_in_sheets("evans-pier"))
    assert "is not his" in first
    assert "84,720 lb" in second and "wind, assumed" not in second


@pytest.mark.parametrize(
    "structure",
    [
        {"cable": {"ends": [[0, 0], [10, 0]], "thrust": 50}},
        {"beam": {"length": 10, "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 10, "type": "roller"}}}},
        {"arch": {"span": 10, "rise": 3, "supports": "three-hinged"}},
    ],
    ids=lambda structure: next(iter(structure)),
)
def test_the_notes_of_a_case_stand_on_its_sheet(structure):
    loads = [{"case": case, "at": x, "force": 10} for case, x in (("first", 3), ("second", 6))]
    cases = {"second": {"title": "Guessed", "notes": ["This load is assumed."]}}
    sheets = graphstat.draw(solved(**structure, load=loads, cases=cases))
    [noted] = [sheet for sheet in sheets if "This load is assumed." in words(sheet)]
    assert "Guessed" in noted.title
