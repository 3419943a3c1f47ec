"""Sets of drawings: order, numbers, the index, the report and bad input."""

import json
from pathlib import Path

import pytest
from click.testing import CliRunner
from helpers import assert_sound, built_in_sheets, words
from pypdf import PdfReader

import graphstat
from graphstat import ProblemError
from graphstat.cli import main

# 12 kN at the middle of 6 m, and a second case on a sheet of its own.
BEAM = """title = "Joist"
[beam]
length = 6
supports = { A = { at = 0, type = "pin" }, B = { at = 6, type = "roller" } }
[[load]]
at = 3
force = 12
[[load]]
case = "snow"
distributed = 0.5
"""
SET = """title = "Shed & yard"
[sheet]
institution = "Works office"
[[drawing]]
problem = "joist.toml"
sheets = [2]
number = 7
title = "Roof"
[[drawing]]
problem = "resultant"
number = "8a"
[[drawing]]
problem = "joist"
sheets = [1]
"""


@pytest.fixture(autouse=True)
def office(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("job").mkdir()
    Path("job/joist.toml").write_text(BEAM, encoding="utf-8")
    Path("job/shed.toml").write_text(SET, encoding="utf-8")


def run(*arguments):
    return CliRunner().invoke(main, arguments)


def solved_set():
    return graphstat.solve(graphstat.load("job/shed.toml"))


def figures(sheet):
    return [group for group in sheet.groups if group.scale]


def test_the_sheets_come_in_order_behind_an_index():
    index, roof, resultant, joist = sheets = graphstat.draw(solved_set())
    assert [sheet.name for sheet in sheets] == ["shed", "shed-2", "shed-3", "shed-4"]
    for number, sheet in enumerate(sheets, start=1):
        assert_sound(sheet)
        assert all(each in words(sheet) for each in (f"Sheet {number} of 4", "SHED & YARD", "WORKS OFFICE"))
    assert all(each in words(roof) for each in ("Drawing No. 7", "ROOF", "SNOW"))
    assert "Drawing No. 8a" in words(resultant)
    assert "JOIST" in words(joist)
    assert "Drawing No." not in words(joist)
    assert all(each in words(index) for each in ("2 No. 7 Roof", "joist.toml, sheet 2", "3 No. 8a", "4 Joist"))
    assert figures(resultant) == figures(built_in_sheets("resultant")[0])


def test_the_report_holds_each_problem_once():
    report = json.loads(run("check", "job/shed.toml", "--json").stdout)
    assert list(report["problems"]) == ["joist.toml", "resultant"]
    assert report["problems"]["joist.toml"]["cases"]["dead"]["reactions"]["A"]["fy"] == pytest.approx(6)
    assert "problems.joist.toml.cases.dead.reactions.A.fy" in [check["name"] for check in report["checks"]]
    assert "joist.toml: Joist" in run("check", "job/shed.toml").stdout


def test_one_pdf_has_every_page():
    assert run("draw", "job/shed.toml", "--format", "pdf").exit_code == 0
    assert ["Drawing No. 7" in page.extract_text() for page in PdfReader("shed.pdf").pages] == [
        False,
        True,
        False,
        False,
    ]


def test_a_failed_check_marks_the_index_and_its_own_problem_only():
    Path("job/joist.toml").write_text(BEAM + '[[printed]]\nquantity = "cases.dead.reactions.A.fy"\nvalue = 7')
    marked = ["A CROSS-CHECK FAILED" in words(sheet) for sheet in graphstat.draw(solved_set())]
    assert marked == [True, True, False, True]
    assert run("draw", "job/shed.toml", "--sheet", "1").exit_code == 1


def test_choices_reach_every_problem():
    solution = solved_set()
    [sheet] = graphstat.draw(solution, sheets=2, decimal="comma", paper="A4")
    assert (sheet.name, sheet.width) == ("shed-2", 297)
    assert "1,5 kN" in words(sheet)
    [figure] = graphstat.draw(solution, sheets=4, figure="moment")
    assert figure.name == "shed-4-moment"
    assert solution.problem.files == (Path("job/joist.toml"),)


def test_a_long_index_runs_on_and_still_gives_the_true_numbers():
    drawings = [{"problem": "resultant", "number": count} for count in range(1, 121)]
    solution = graphstat.solve(graphstat.build(drawing=drawings))
    first, second, third, fourth = graphstat.draw(solution, sheets=[1, 2, 3, 4])
    index = [sheet for sheet in (first, second, third) if "INDEX OF DRAWINGS" in words(sheet)]
    assert len(index) == first.count - 120 > 1
    assert f"{len(index) + 1} No. 1 " in words(first)
    assert f"{first.count} No. 120 " in words(index[-1])
    assert f"Drawing No. {4 - len(index)} " in words(fourth)
    assert_sound(first)


def test_the_index_letters_a_symbol_without_its_backquotes():
    Path("job/joist.toml").write_text(BEAM + '[cases.snow]\ntitle = "Snow, `s` a metre"', encoding="utf-8")
    [index] = graphstat.draw(solved_set(), sheets=1)
    assert "Snow, s a metre" in words(index)


def test_sheets_may_be_chosen_by_what_they_show():
    solution = graphstat.solve(graphstat.build(drawing=[{"problem": "job/joist", "figures": ["funicular"]}]))
    assert [sheet.count for sheet in graphstat.draw(solution, sheets=1)] == [3]


@pytest.mark.parametrize(
    ("drawing", "message"),
    [
        ('problem = "resultnat"', 'drawing[1].problem = "resultnat": no such file or built-in problem; did you mean'),
        ('problem = "bad.toml"', 'drawing[1].problem = "bad.toml": a set cannot hold itself; name a problem'),
        ('problem = "../job/bad"', "a set cannot hold itself"),
        ('problem = "shed.toml"', "one set cannot hold another; name its problems"),
        ('problem = "evans-set"', "one set cannot hold another"),
        ('problem = "."', 'drawing[1].problem = ".": '),
        ('problem = "loose"', 'drawing[1].problem = "loose": '),
        ('problem = "joist"\nsheets = [3]', "drawing[1].sheets = [3]: joist has sheets 1 to 2; choose from those"),
        ('problem = "joist"\nsheets = [0]', "drawing[1].sheets[1] = 0: "),
        ('problem = "joist"\nfigures = ["sheer"]', 'drawing[1].figures = "sheer": joist has no such figure or table'),
        ('problem = "joist"\nsheets = [1]\nfigures = ["shear"]', "keep one"),
        ('problem = "joist"\n[sheet]\nscale = "1:50"', "sheet.scale"),
        ("number = 1", "drawing[1].problem"),
    ],
)
def test_a_bad_set_gets_one_message(drawing, message):
    Path("job/loose.toml").write_text(BEAM.replace("length = 6", "length = 6\nhinges = [2]"), encoding="utf-8")
    Path("job/bad.toml").write_text(f"[[drawing]]\n{drawing}", encoding="utf-8")
    result = run("draw", "job/bad.toml")
    assert result.exit_code == 2
    assert result.stderr.startswith("error: job/bad.toml: ")
    assert message in result.stderr
    assert result.stderr.count("\n") == 1
    assert not list(Path().glob("*.svg"))


@pytest.mark.parametrize(
    "command", ["draw --format html", "draw --steps", "draw --omit checks", "exercise --count 1 -o class"]
)
def test_what_needs_one_problem_says_so(command):
    result = run(*command.split(), "job/shed.toml")
    assert result.exit_code == 2
    assert "this is a set" in result.stderr


def test_a_set_cannot_stand_where_a_problem_is_named():
    wall = {
        "outline": [[0, 0], [2, 3]],
        "unit_weight": 24,
        "arch": [{"problem": "evans-set", "support": "A", "at": [1, 3]}],
    }
    with pytest.raises(ProblemError, match="has no arch or frame"):
        graphstat.build(wall=wall)


def test_a_wrong_file_is_told_of_once_however_many_name_it():
    Path("job/wrong.toml").write_text(BEAM.replace("length = 6", "length = -6"), encoding="utf-8")
    taking = '[[calculation]]\ntitle = "Post"\nlines.R = { result = "cases.dead.reactions.A.fy", problem = "wrong" }'
    Path("job/post.toml").write_text(taking, encoding="utf-8")
    drawings = "".join(f'[[drawing]]\nproblem = "{name}"\n' for name in ("wrong", "post", "wrong", "absent"))
    Path("job/bad.toml").write_text(drawings, encoding="utf-8")
    with pytest.raises(graphstat.ProblemError, match="2 mistakes") as refusal:
        graphstat.load("job/bad.toml")
    assert str(refusal.value).count("beam.length") == 1
