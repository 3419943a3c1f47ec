"""Numbers on the sheets of every structure: four figures, no noise, and the decimal comma."""

import json
import re
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner
from helpers import SVG, built_in, solved, tree, words

import graphstat
from graphstat import notation
from graphstat.cli import main
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.plates.load_table import load_table
from graphstat.sheet.marks import Text

THIN = "\u202f"
# Thirds and sevenths typed to six figures, so that what should cancel leaves a residue.
THIRDS = [{"at": 3.33333, "force": 14.2857}, {"at": 6.66667, "force": 14.2857}]
SUPPORTS = {"A": {"at": 0, "type": "pin"}, "B": {"at": 10, "type": "roller"}}
SMALL_BEAM = """
beam = { length = 7.5, supports = { A = { at = 0, type = "pin" }, B = { at = 7.5, type = "roller" } } }
load = [{ at = 2.5, force = 12.5 }, { at = 5.5, force = 7.5 }]
"""
SIX_FIGURES = {
    "forces": {
        "forces": {},
        "load": [
            {"at": [0, 0], "force": 14.1421, "angle": -45},
            {"at": [3.33333, 1.42857], "force": 20, "angle": -120},
            {"at": [6.66667, 0], "force": 7.14286},
        ],
    },
    "cable": {
        "cable": {"ends": [[0, 0], [10, 0]], "through": [5, -1.66667]},
        "load": [*THIRDS, {"at": 5, "force": 3.33333}],
    },
    "beam": {"beam": {"length": 10, "supports": SUPPORTS}, "load": THIRDS},
    "arch": {"arch": {"span": 10, "rise": 3.33333, "supports": "three-hinged"}, "load": THIRDS},
    "frame": {
        "frame": {"points": [[0, 0], [0, 3.33333], [10, 3.33333], [10, 0]], "supports": "two-hinged"},
        "load": THIRDS,
    },
    "frame of any shape": {
        "frame": {"points": [[0, 0], [0, 3.33333], [10, 3.33333], [10, 0]], "supports": {"A": "pin", "B": "pin"}},
        "load": THIRDS,
    },
    "truss": {
        "truss": {
            "joints": {"A": [0, 0], "B": [3.33333, 0], "C": [6.66667, 0], "D": [10, 0]}
            | {"E": [3.33333, 2.85714], "F": [6.66667, 2.85714]},
            "bars": ["A-B", "B-C", "C-D", "A-E", "E-F", "F-D", "B-E", "C-F", "B-F"],
            "supports": {"A": "pin", "D": "roller"},
        },
        "load": [{"at": "B", "force": 14.2857}, {"at": "C", "force": 14.2857}],
    },
    "masonry": {
        "masonry": {"span": 10, "rise": 3.33333, "thickness": 0.714286, "voussoirs": 8, "unit_weight": 22.2222},
        "load": THIRDS,
    },
    "wall": {
        "wall": {
            "outline": [[0, 0], [3.33333, 0], [2.14286, 5.71429], [1.19048, 5.71429]],
            "unit_weight": 23.3333,
            "soil": {"unit_weight": 18.3333, "friction_angle": 33.3333},
        }
    },
    "section": {"section": {"width": 0.333333, "depth": 0.714286, "N": -333.333, "M": 39.6826}},
}


def lettered(sheets):
    return [mark.text for sheet in sheets for group in sheet.groups for mark in group.marks if isinstance(mark, Text)]


@pytest.mark.parametrize("structure", SIX_FIGURES)
def test_six_typed_figures_are_lettered_as_four_with_a_comma_and_their_residue_as_nothing(structure):
    keys = SIX_FIGURES[structure]
    solution = solved(**keys, sheet={"decimal": "comma"})
    sheets = graphstat.draw(solution)
    texts = lettered(sheets)
    numerals = [found for text in texts for found in re.findall(rf"\d[\d{THIN}]*(?:,\d+)?", text)]
    assert [each for each in numerals if len(re.sub(r"\D", "", each).strip("0")) > 4] == []
    assert [text for text in texts if re.search(r"×10⁻|\b0,0000", text)] == []
    assert [text for text in texts if re.search(r"\d\.\d|,\d+, −?\d|\d, −?\d+,\d", text)] == []
    assert {tree(sheet).get("data-decimal") for sheet in sheets} == {"comma"}
    assert json.dumps(solution.report()) == json.dumps(solved(**keys).report())


def test_a_comma_asked_for_in_python_reaches_the_steps_and_leaves_the_solution_alone():
    solution = solved(**SIX_FIGURES["cable"])
    captions = [step.caption for step in solution.construction.steps]
    slides = graphstat.slides(solution, decimal="comma")
    assert not re.search(r"\d\.\d", " ".join(lettered(slides))) and "14,29" in words(slides[-1])
    assert [step.caption for step in solution.construction.steps] == captions
    assert tree(graphstat.draw(solution)[0]).get("data-decimal") is None


def test_the_users_own_words_keep_their_points_and_the_reports_warnings_do_too():
    keys = {**graphstat.load("evans-section").keys, "sheet": {"decimal": "comma", "notes": ["See 2.5, p. 1,204."]}}
    solution = graphstat.solve(graphstat.build(**keys))
    [warning] = solution.report()["warnings"]
    [overstress] = re.findall(r"\d\.\d+ %", warning)
    text = words(graphstat.draw(solution)[0])
    assert "See 2.5, p. 1,204." in text and overstress.replace(".", ",") in text


def test_a_lesson_tells_its_script_of_the_comma(tmp_path):
    page = graphstat.save_lesson(built_in("resultant"), tmp_path, decimal="comma").read_text(encoding="utf-8")
    assert '<html lang="en" data-decimal="comma">' in page


def test_two_threads_letter_with_their_own_marks():
    both_inside = Barrier(2)

    def letter(mark):
        with notation.lettering_with(mark):
            both_inside.wait()
            text = notation.listed([notation.number(value) for value in (12345.0, -0.25, 3.0)])
            both_inside.wait()
        return text

    with ThreadPoolExecutor(2) as threads:
        texts = list(threads.map(letter, ["point", "comma"]))
    assert texts == ["12,350, −0.25 and 3", f"12{THIN}350; −0,25 and 3"]


def test_a_warning_keeps_what_it_quotes():
    with notation.lettering_with("comma"):
        text = notation.remarked('In "v1.5" and loads2.1.csv, [1.5, 2] is 1,234.5 m off, or 0.5.')
    assert text == f'In "v1.5" and loads2.1.csv, [1.5, 2] is 1{THIN}234,5 m off, or 0,5.'


@pytest.mark.parametrize(
    ("value", "text"), [(24.00003, "24"), (3.719968, "3.72"), (3.7199, "3.72"), (13125, "13,125"), (106.25, "106.25")]
)
def test_a_given_number_has_four_figures_unless_a_fifth_is_exact(value, text):
    assert notation.as_given(value) == text


@pytest.mark.parametrize(
    ("x", "text"), [(432_112.5, "432,112.5"), (-1003.33333, "−1,003.33"), (3.33333, "3.333"), (4e-6, "0")]
)
def test_a_place_is_lettered_as_finely_wherever_the_origin_is(x, text):
    assert notation.place(x, extent=40) == text


def test_question_sheets_take_the_comma_and_the_key_does_not(tmp_path):
    for mark in ("point", "comma"):
        problem = tmp_path / mark / "beam.toml"
        problem.parent.mkdir()
        problem.write_text(f'{SMALL_BEAM}\n[sheet]\ndecimal = "{mark}"\n', encoding="utf-8")
        arguments = ["exercise", str(problem), "--count", "1", "--format", "svg", "-o", str(problem.parent / "set")]
        assert CliRunner().invoke(main, arguments, catch_exceptions=False).exit_code == 0
    keys = [(tmp_path / mark / "set" / "beam-key.csv").read_bytes() for mark in ("point", "comma")]
    assert keys[0] == keys[1]
    sheets = [ElementTree.parse(path).getroot() for path in (tmp_path / "comma" / "set").rglob("*.svg")]
    text = " ".join(each.text for root in sheets for each in root.iter(f"{SVG}text"))
    assert {root.get("data-decimal") for root in sheets} == {"comma"}
    assert re.search(r"\d,\d", text) and not re.search(r"\d\.\d", text)


def test_shares_of_the_thrust_that_are_all_rounding_error_read_0():
    loads = [PointLoad(x=x, y=0.0, fx=0.0, fy=-10.0) for x in (1.0, 2.0)]
    table = load_table("Loads", loads, ["P1", "P2"], Units(), shares=[3e-15, 8e-14])
    assert [row.cells[-1] for row in table.rows] == ["0", "0", "0"]


@pytest.mark.parametrize(("slope", "height"), [(0.0, "2"), (0.5, "varies")])
def test_a_row_of_equal_loads_gives_a_height_only_if_all_have_it(slope, height):
    loads = [PointLoad(x=float(x), y=2.0 + slope * x, fx=0.0, fy=-10.0) for x in range(20)]
    table = load_table("Loads", loads, [f"P{k}" for k in range(1, 21)], Units(), placed=True)
    row, total = table.rows
    assert list(row.cells) == ["P1 … P20", "0 … 19", height, "0", "−10"]
    assert total.cells[-1] == "−200"
    assert "the size of each" in table.notes[0]
