"""What formulae come to, and how their numbers are put in."""

import math

import pytest
from calculations.lines import FEET, reported, set_out, worked
from calculations.random_calculations import random_calculation
from claims_walk import walk
from helpers import assert_sound, solved
from pocket_calculator import gives
from pytest import approx

import graphstat

GIVEN = {"L": "6 m", "w": "10 kN/m", "t": "200 mm", "N": "30 kN", "lambda": 4}


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("w * L^2 / 8", 45),
        ("w × L² ÷ 8", 45),
        ("2 kN/m * L + N", 42),
        ("25 kN/m3*t", 5),
        ("2 * t", 0.4),
        ("500 N", 0.5),
        ("-L^2", -36),
        ("√lambda * 3", 6),
        ("5/8 in", 0.015875),
        ("1 1/4 in + ¾ in", 0.0508),
        ("5'-6\"", 1.6764),
        ("(4 + 1/3) m", 13 / 3),
        ("12 kN m", 12),
        ("N / 150 MPa", 2e-4),
        ("30 % * N", 9),
        ("12e-6/degC * 30 degC * L", 0.00216),
        ("N * cos(60°)", 15),
        ("atan(1) + 30° 30'", 75.5),
        ("L * 90 deg / 1 rad", 3 * math.pi),
        ("max(t, 0, 0.3 m) + min(L, 1 m)", 1.3),
        ("abs(t - L)", 5.8),
        ("ceil(21.05) + floor(2.9) + round(2.5)", 27),
        ("ceil(0.1 * 3 / 0.1)", 3),
        ("ceil(t + 1 mm, 25 mm)", 0.225),
        ("0.1 m + 0.2 m - 0.3 m", 0),
    ],
)
def test_a_formula_comes_to_its_value_in_the_files_units(formula, value):
    assert reported(GIVEN | {"x": formula})["x"]["value"] == approx(value, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("line", "lettered"),
    [
        ({"value": "w * L^2 / 8", "unit": "lb*in"}, "w × L² ÷ 8 = 45 × 43.5² ÷ 8 × 12 = 127,700 lb·in"),
        ("b * b", "b × b = 9 × 9 = 81 in²"),
        ("b + L", "b + L = 9 ÷ 12 + 43.5 = 44.25 ft"),
        ("L - (2 ft - 1 ft)", "L − (2 ft − 1 ft) = 43.5 − (2 − 1) = 42.5 ft"),
        ("sqrt(b * L)", "√(b × L) = √(9 × 43.5 ÷ 12) = 5.712 ft"),
        ("30 % * L", "30 % × L = 0.3 × 43.5 = 13.05 ft"),
        ({"value": "b / L", "unit": "%"}, "b ÷ L = 9 ÷ 43.5 × 8.333333 = 1.724 %"),
        ({"value": "9733 ft3", "unit": "yd3"}, "9,733 ft³ = 9,733 ÷ 27 = 360.5 yd³"),
        ({"value": "30 + 28", "unit": "in"}, "30 + 28 = 58 in"),
        ("(-3)^2 * (2 in)^2", "(−3)² × (2 in)² = 36 in²"),
        (
            "ceil(L / 6, 6 in)",
            "round up(L ÷ 6, to 6 in) = round up(43.5 ÷ 6, to 6 ÷ 12) = round up(7.25, to 0.5) = 7.5 ft",
        ),
        ("1,426,100.5 lb", "1,426,100.5 lb"),
    ],
)
def test_the_numbers_are_put_in_with_the_factors_that_convert_them(line, lettered):
    assert set_out({"w": "45 lb/ft", "L": "43.5 ft", "b": "9 in", "x": line}, units=FEET) == lettered


def test_more_figures_are_put_in_where_four_would_not_give_the_result():
    assert set_out({"a": "3001 / 3", "b": "a - 1000"}) == "a − 1,000 = 1,000.3333 − 1,000 = 0.3333"
    assert set_out({"a": "63.001 / 3", "n": "ceil(a)"}) == "round up(a) = round up(21.0003) = 22"


def test_so_are_they_in_the_factors_of_a_take_off():
    solution = worked({"a": "3001 m / 3", "W": {"rows": [["Strip", "a - 1000 m", "3 kN/m"]]}})
    [row] = solution.working.lines["W"].rows
    assert row.factors[0].startswith("1,000.333") and row.result == "1 kN"


def test_an_empirical_formula_takes_its_numbers_in_the_stated_units_whatever_those_of_its_lines():
    weld = {"value": "sqrt(L) + L/10 + q/200", "numbers_in": {"L": "ft", "q": "psf"}, "unit": "in"}
    lines = {"L": "30.48 m", "q": "0.1 ksf", "d": weld}
    assert reported(lines)["d"]["value"] == approx(20.5 * 0.0254)
    assert set_out(lines).endswith("= √100 + 100 ÷ 10 + 100 ÷ 200 = 20.5 in")


def test_a_line_may_name_a_later_one_in_another_group():
    groups = [{"lines": {"A": "b^2"}}, {"lines": {"b": "3 m"}}]
    assert solved(calculation=groups).report()["calculation"]["A"]["value"] == 9


def test_a_take_off_adds_the_products_of_its_rows():
    rows = [["Slab", 2, "t * 10 m2", "25 kN/m3"], ["Railing", "", "", "600 N"]]
    take_off = reported({"t": "200 mm", "W": {"rows": rows, "unit": "N"}})["W"]
    assert take_off["rows"] == {"1": 100, "2": 0.6}
    assert (take_off["value"], take_off["in_unit"], take_off["unit"]) == (100.6, 100_600, "N")


@pytest.mark.parametrize(
    ("limits", "warning"),
    [
        ({"at_most": "2 * f", "at_least": 0}, None),
        ({"at_most": "f * 3 / 3"}, None),
        ({"at_most": 100}, "“Stress” (f) is 150 MPa, which is over its limit of 100 MPa."),
        ({"at_least": "f * 1.00001"}, "“Stress” (f) is 150 MPa, which is short of the 150.002 MPa that is required."),
    ],
)
def test_a_broken_limit_is_a_warning_and_no_failure(limits, warning):
    solution = worked({"f": {"words": "Stress", "value": "30 kN / 200 mm2", "unit": "MPa", **limits}})
    assert solution.warnings == ((warning,) if warning else ())
    assert solution.report()["calculation"]["f"]["met"] is (warning is None)


def test_a_comma_in_a_metric_formula_is_doubted():
    [doubt] = worked({"a": "2 * 1,250 m"}).warnings
    assert "grouping thousands" in doubt


@pytest.mark.parametrize("seed", range(20))
def test_random_lines_are_right_and_their_lettered_numbers_give_their_lettered_results(seed):
    keys, values = random_calculation(seed)
    solution = solved(**keys)
    report = solution.report()["calculation"]
    assert {name: report[name]["value"] for name in values} == approx(values, rel=1e-9)
    sums = [line.set_out for line in solution.working.lines.values() if line.set_out.numbers]
    assert len(sums) == 10
    assert [each for each in sums if not gives(each.numbers, each.result)] == []
    if seed < 2:
        assert walk(solution.problem, solution).faults == []
        for sheet in graphstat.draw(solution):
            assert_sound(sheet)


def test_the_walk_finds_a_factor_that_is_left_out(monkeypatch):
    from graphstat.calculations import putting_in

    monkeypatch.setattr(putting_in._Substituter, "_converted", lambda self, numbers, factor: numbers)
    solution = worked({"a": "9 in", "b": "2 ft", "c": "sqrt(a * b)"})
    assert walk(solution.problem, solution).false_sums
