"""Calculations on the sheets, in a lesson, in an exercise and at the terminal."""

import re

import pytest
from calculations.lines import file_of, worked
from click.testing import CliRunner
from helpers import SVG, assert_sound, tree, words
from pytest import approx

import graphstat
from graphstat.cli import main
from graphstat.lessons.stepping import Stepper
from graphstat.sheet.marks import Text
from graphstat.structures.engines import exercise_set

HANGER = {
    "P": {"words": "Load", "value": "60 kN", "assumed": True},
    "d": {"words": "Diameter", "value": "20 mm"},
    "A": {"words": "Area", "value": "pi * d^2 / 4"},
    "sigma_t": {"words": "Stress", "value": "P / A", "unit": "MPa", "at_most": "140 MPa"},
}
BEAM = {"length": 6, "supports": {"A": {"at": 0, "type": "pin"}, "B": {"at": 6, "type": "roller"}}}


def lettering(sheet, role):
    texts = [each for each in tree(sheet).iter(f"{SVG}text") if each.get("data-role") == role]
    return ["".join(text.itertext()) for text in texts]


def test_a_sheet_has_words_symbols_numbers_and_results_and_says_once_that_it_is_arithmetic():
    [sheet] = graphstat.draw(worked(HANGER))
    assert_sound(sheet)
    assert lettering(sheet, "working")[2:4] == ["= π × 20² ÷ 4 = 314.2 mm²", "= 60 ÷ 314.2 × 1,000 = 191 MPa"]
    assert lettering(sheet, "result") == ["314.2", "mm²", "191", "MPa"]
    assert lettering(sheet, "assumed") == ["assumed"]
    assert "✗ not met" in lettering(sheet, "verdict")
    assert words(sheet).count("no second route") == 1 and "†" not in words(sheet)


def test_a_subscript_is_smaller_and_lower_than_its_greek_letter():
    [sheet] = graphstat.draw(worked(HANGER))
    texts = [mark for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]
    letter, subscript = next(texts[k : k + 2] for k, text in enumerate(texts) if text.text == "σ")
    assert subscript.text == "t" and subscript.font.size < letter.font.size and subscript.at[1] > letter.at[1]


@pytest.mark.parametrize("paper", ["A4", "A3"])
def test_a_long_calculation_runs_on_through_columns_and_sheets_and_loses_nothing(paper):
    lines = {"a_0": 1} | {f"a_{k}": {"words": f"Line {k}", "value": f"a_{k - 1} + 1"} for k in range(1, 111)}
    sheets = graphstat.draw(worked(lines), paper=paper)
    assert len(sheets) > 1 and "SUMS (continued)" in words(sheets[1])
    assert [each for sheet in sheets for each in lettering(sheet, "result")] == [str(k) for k in range(2, 112)]
    marks, _ = assert_sound(sheets[0])
    assert max(mark.box.right for mark in marks if mark.role == "result") > 0.85 * sheets[0].width


def test_the_longest_line_that_is_allowed_stays_within_the_border():
    lines = {"a": {"value": "1.23456789e-7 m", "symbol": "W" * 30}, "b": "+".join("a" * 100)}
    lines["c"] = {"words": "word " * 80, "columns": ["one", "two"], "rows": [["<b> & " * 30, "b", "+".join("a" * 20)]]}
    for sheet in graphstat.draw(worked(lines), paper="A4"):
        assert_sound(sheet)


def test_it_follows_the_sheets_of_its_structure_and_may_be_left_out():
    keys = {"beam": BEAM, "load": [{"at": 2, "force": "P"}]}
    solution = worked(HANGER, **keys)
    assert [sheet.title.endswith("Calculations") for sheet in graphstat.draw(solution)] == [False, True]
    assert len(graphstat.draw(solution, omit="calculation")) == 1


def test_a_printed_figure_that_fails_is_marked_beside_its_line():
    problem = graphstat.build(**file_of(HANGER, printed=[{"quantity": "A", "value": 400}]))
    [sheet] = graphstat.draw(graphstat.solve(problem))
    assert lettering(sheet, "printed") == ["400", "✗"]
    assert "A CROSS-CHECK FAILED" in words(sheet)


def test_the_decimal_comma_is_lettered_and_the_warning_keeps_its_point():
    solution = worked({"a": {"value": "max(1.5, 2.25)", "at_most": 2}}, sheet={"decimal": "comma"})
    assert "= max(1,5; 2,25) = 2,25" in lettering(graphstat.draw(solution)[0], "working")
    assert "2.25" in solution.warnings[0]


def test_each_line_that_is_worked_out_is_a_step():
    solution = worked(HANGER)
    stepped = Stepper(solution).stepped(graphstat.draw(solution)[0])
    assert [step.caption for step in stepped.steps[1:-1]] == [
        "Area: A = π × d² ÷ 4 = π × 20² ÷ 4 = 314.2 mm².",
        "Stress: σ_t = P ÷ A = 60 ÷ 314.2 × 1,000 = 191 MPa. That is over the limit of 140 MPa.",
    ]
    steps = {mark.text: step for mark, step, _ in stepped.marks if isinstance(mark, Text)}
    assert [steps[text] for text in ("= 20 mm", "314.2", "191")] == [0, 1, 2]


def test_an_exercise_varies_the_givens_and_keeps_the_results_from_the_question():
    exercises = exercise_set(graphstat.build(**file_of(HANGER)), seed=1)
    variants = list(exercises.variants(["", ""]))
    assert variants[0].given != variants[1].given
    for variant in variants:
        load, diameter = (float(each.split()[0]) for each in variant.given)
        [answer] = variant.answers
        assert answer.value == approx(1273.24 * load / diameter**2, rel=1e-5)
        assert answer.within == approx(0.03 * answer.value, rel=0.01)
        [question] = variant.question_sheets
        assert_sound(question)
        assert lettering(question, "working") == [f"= {load:g} kN", f"= {diameter:g} mm"]
        assert lettering(question, "result") == ["mm²", "MPa"]


def test_an_exercise_on_a_structure_varies_a_line_that_its_load_names_and_asks_for_another():
    lines = HANGER | {"R": {"result": "cases.dead.reactions.A.fy"}, "bearing": "R / 0.01 m2"}
    exercise = {"ask": ["bearing"], "vary": {"P": ["30 kN", "90 kN"]}, "keep": ["load[1].at"]}
    problem = graphstat.build(
        **file_of(lines, beam=BEAM, load=[{"at": 2, "force": "1 m * P / 1 m"}], exercise=exercise)
    )
    [variant] = exercise_set(problem, seed=2).variants([""])
    [load] = variant.given
    assert variant.answers[0].value == approx(float(load.split()[0]) * 4 / 6 / 0.01, rel=1e-5)
    written = words(variant.question_sheets[-1])
    assert "bearing" in written and "Diameter" not in written


def test_check_prints_the_working_and_a_misprint_in_the_unit_of_its_line(tmp_path):
    (tmp_path / "sum.toml").write_text(
        '[[calculation]]\nlines.b = "90 mm"\nlines.A = { words = "Area", value = "b^2" }\n'
        '[[printed]]\nquantity = "A"\nvalue = 9100\n'
    )
    result = CliRunner().invoke(main, ["check", str(tmp_path / "sum.toml")])
    assert result.exit_code == 1
    assert "Area: A = b² = 90² = 8,100 mm²" in result.stdout
    assert re.search(r"calculation.A, mm² +8,100 +9,100 +failed", result.stdout)
