"""Ordinates, thrusts and coefficients, tabulated along a rib."""

import math

import pytest
from helpers import assert_sound, refusal, solved, words
from pytest import approx

import graphstat

ARCH = {"span": 40, "rise": 8, "supports": "three-hinged"}


def test_the_ordinates_of_a_parabola_are_numbered_from_the_crown_in_the_users_coordinates():
    arch = ARCH | {"origin": [100, 50], "section": {"width": 1, "depth": 0.6}, "inertia": "secant"}
    found = solved(arch=arch, tables={"parts": 4, "ordinates": True}).report()["tables"]["ordinates"]
    assert found["left"]["x"] == approx({"0": 120, "1": 110, "2": 100})
    assert found["right"]["y"] == approx({"1": 56, "2": 50})
    assert found["right"]["slope"] == approx({"1": 0.4, "2": 0.8})
    assert found["left"]["depth"]["2"] == approx(0.6 * math.hypot(1, 0.8) ** (1 / 3))


def test_a_vertical_end_has_no_slope():
    found = solved(arch=ARCH | {"axis": "ellipse"}, tables={"parts": 2, "ordinates": True}).report()["tables"]
    assert found["ordinates"]["left"]["slope"] == {"0": 0, "1": None}


def test_the_thrust_at_a_point_includes_the_load_on_it_and_unlike_halves_are_both_listed():
    solution = solved(
        arch=ARCH,
        load=[{"at": 30, "force": 80}],
        cases={"dead": {"draw": False}},
        tables={"parts": 4, "pressure": ["dead"]},
        sheet={"influence": []},
    )
    found = solution.report()["tables"]["pressure"]["dead"]
    # The reactions are 20 and 60, and the thrust is 50.
    assert found["left"]["T"]["1"] == approx(math.hypot(50, 20))
    assert found["right"]["T"]["1"] == approx(math.hypot(50, 60))
    assert found["right"]["e"]["1"] == approx((60 * 10 - 50 * 6) / math.hypot(50, 60))
    [sheet] = graphstat.draw(solution)
    assert_sound(sheet)
    assert "M right" in words(sheet) and "−100.0" in words(sheet)


def test_fairhursts_integrals_for_another_law_are_those_of_the_cosh_curve():
    arch = ARCH | {"supports": "fixed", "inertia": "taleb", "n": 0.5}
    report = solved(arch=arch, tables={"fairhurst": {"others": [{"m": 4, "n": 1}]}}).report()
    k = math.acosh(4)
    mean_drop = math.sinh(k) / k - 1
    mean_square = 0.5 + math.sinh(2 * k) / (4 * k) - 2 * math.sinh(k) / k + 1
    expected = {"f3": 1, "f4": mean_drop, "f5": mean_square - mean_drop**2}
    assert report["tables"]["fairhurst"]["1"]["integrals"] == approx(expected)


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ({}, "say what to tabulate"),
        ({"pressure": ["daed"]}, "did you mean dead"),
        ({"fairhurst": {}}, 'inertia = "taleb"'),
        ({"ordinates": True, "parts": 41}, "tables.parts"),
    ],
)
def test_a_table_that_cannot_be_made_is_refused(tables, message):
    assert message in refusal(arch=ARCH, load=[{"distributed": 1}], tables=tables)
