"""The commands, their exit statuses, and the files that they leave."""

import json
import re
from pathlib import Path

import pypdf
import pytest
from click.testing import CliRunner
from helpers import built_in

import graphstat
from graphstat import catalogue
from graphstat.cli import main


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(main, arguments, catch_exceptions=False)


def write(name, text):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text(text, encoding="utf-8")


def test_draw_prints_its_paths_and_checks():
    result = run("draw", "three-hinged", "-o", "out", "--verbose")
    assert result.exit_code == 0
    assert str(Path("out/three-hinged.svg")) in result.stdout and "cases.dead.thrust" in result.stdout
    assert [path.name for path in Path("out").iterdir()] == ["three-hinged.svg"]


def test_a_wrong_printed_value_gives_status_1_and_still_a_sheet():
    write("p.toml", catalogue.text("three-hinged") + '[[printed]]\nquantity = "cases.dead.thrust"\nvalue = 99\n')
    assert (run("draw", "p.toml").exit_code, run("check", "p.toml").exit_code) == (1, 1)
    assert "CROSS-CHECK FAILED" in Path("p.svg").read_text(encoding="utf-8")


def test_bad_input_gives_status_2_keeps_the_old_sheet_and_does_not_stop_the_rest():
    write("p.toml", "[arch]\nspan = 1\n")
    write("p.svg", "earlier")
    result = run("draw", "p.toml", "resultant")
    assert result.exit_code == 2 and result.stderr.startswith("error: p.toml: arch.supports")
    assert Path("p.svg").read_text() == "earlier" and Path("resultant.svg").exists()


def test_a_sheet_that_cannot_be_written_leaves_the_others_as_they_were():
    write("two-hinged.svg", "earlier")
    Path("two-hinged-2.svg").mkdir()
    result = run("draw", "two-hinged")
    assert result.exit_code == 2 and "cannot write" in result.stderr
    assert Path("two-hinged.svg").read_text() == "earlier" and len(list(Path().iterdir())) == 2


def test_two_problems_of_one_name_keep_their_sheets():
    write("a/p.toml", catalogue.text("resultant"))
    write("b/p.toml", catalogue.text("reactions"))
    run("draw", "a/p.toml", "b/p.toml")
    assert sorted(path.name for path in Path().glob("*.svg")) == ["p.svg", "p_2.svg"]


def test_the_report_has_its_fixed_fields():
    report = json.loads(run("check", "two-hinged", "--json").stdout)
    case = report["cases"]["service"]
    assert {"format", "title", "units", "ok", "warnings", "checks"} <= report.keys()
    assert case["reactions"]["A"].keys() == {"fx", "fy", "m", "size"}
    assert case["stations"]["crown"].keys() == {"x", "y", "N", "V", "M", "e"}
    assert len(report["influence"]["thrust"]["x"]) == len(report["influence"]["thrust"]["y"])
    assert {"name", "drawn", "computed", "printed", "tolerance", "status"} <= report["checks"][0].keys()


def test_every_built_in_is_listed():
    assert [line.split()[0] for line in run("list").stdout.splitlines()] == catalogue.all_names()


@pytest.mark.parametrize("name", catalogue.all_names())
def test_every_built_in_passes(name, monkeypatch):
    solution = built_in(name)
    monkeypatch.setattr(graphstat, "load", lambda source: solution.problem)
    monkeypatch.setattr(graphstat, "solve", lambda problem: solution)  # it is solved once for all the tests
    assert run("check", name).exit_code == 0


def test_new_copies_the_comments_and_never_overwrites():
    assert run("new", "evans", "mine.toml").exit_code == 0
    assert run("new", "resultant", "mine.toml").exit_code == 2
    assert Path("mine.toml").read_text(encoding="utf-8") == catalogue.text("evans")


@pytest.mark.parametrize(
    "arguments", [("draw", "evens"), ("new", "evens"), ("check", "."), ("draw", "evans", "--paper", "B9")]
)
def test_wrong_names_give_status_2(arguments):
    result = run(*arguments)
    assert result.exit_code == 2 and result.stderr and not list(Path().iterdir())


def test_schema_prints_a_schema_that_knows_the_structures():
    assert {"arch", "wall", "load"} <= json.loads(run("schema").stdout)["properties"].keys()


@pytest.mark.parametrize(
    "options", ["--dpi 100", "--format png --dpi 5000", "--format html --steps", "--format html --black-and-white"]
)
def test_an_option_that_cannot_take_effect_is_refused(options):
    result = run("draw", "resultant", *options.split())
    assert result.exit_code == 2 and re.findall(r"--\S+", options)[-1] in result.stderr and not list(Path().iterdir())


@pytest.mark.parametrize("format", ["pdf", "png", "dxf"])
def test_two_problems_of_one_name_keep_their_files_in_every_format(format):
    write("Resultant.toml", catalogue.text("reactions"))
    dpi = ["--dpi", "20"] * (format == "png")
    assert run("draw", "resultant", "./Resultant.toml", "--format", format.upper(), "-o", "out", *dpi).exit_code == 0
    assert {path.name for path in Path("out").iterdir()} == {f"resultant.{format}", f"Resultant_2.{format}"}


def test_help_has_examples_and_version_is_told():
    assert all("graphstat " + command in run(command, "--help").stdout for command in ("draw", "check", "new"))
    assert graphstat.__version__ in run("--version").stdout


def test_an_output_that_looks_like_a_file_is_refused_unless_it_is_a_folder():
    result = run("draw", "resultant", "-o", "mine.PDF")
    assert result.exit_code == 2 and "--format" in result.stderr and not list(Path().iterdir())
    Path("mine.pdf").mkdir()
    assert run("draw", "resultant", "-o", "mine.pdf").exit_code == 0


def test_a_sheet_left_by_an_earlier_drawing_is_told_of_and_kept():
    write("p.toml", catalogue.text("two-hinged"))
    assert not run("draw", "p.toml").stderr
    write("p.toml", catalogue.text("resultant"))
    assert "p-2.svg is not of this drawing" in run("draw", "p.toml").stderr and Path("p-2.svg").exists()
    write("p-2.toml", catalogue.text("resultant"))
    assert not run("draw", "p.toml", "p-2.toml").stderr


def test_steps_are_numbered_pictures_or_the_pages_of_one_pdf():
    count = len(graphstat.slides(graphstat.solve(graphstat.load("resultant"))))
    write(f"resultant-step-{count + 1:02}.svg", "earlier")
    result = run("draw", "resultant", "--steps")
    assert re.findall("wrote (.*)", result.stdout) == [f"resultant-step-{k + 1:02}.svg" for k in range(count)]
    assert count > 2 and f"step-{count + 1:02}.svg is not of this drawing" in result.stderr
    assert "wrote resultant-steps.pdf" in run("draw", "resultant", "--steps", "--format", "pdf").stdout
    assert len(pypdf.PdfReader("resultant-steps.pdf").pages) == count


def test_two_lessons_of_one_name_keep_their_files():
    write("resultant.toml", catalogue.text("reactions"))
    assert run("draw", "resultant", "resultant.toml", "--format", "html", "-o", "out").exit_code == 0
    assert {path.name for path in Path("out").iterdir()} == {"resultant.html", "resultant_2.html"}
    assert catalogue.title("reactions") in Path("out/resultant_2.html").read_text(encoding="utf-8")


def test_check_sets_like_records_in_one_table():
    beam = '[beam]\nlength = 10\nsupports = { A = { at = 0, type = "pin" }, B = { at = 10, type = "roller" } }\n'
    write("p.toml", beam + '[stations]\nS = 2\n[[moving]]\nname = "axle"\naxles = [100]\n')
    table = run("check", "p.toml").stdout.split("envelopes.axle.stations\n")[1].split("\n\n")[0]
    head, *rows = map(str.split, table.splitlines())
    (row,) = (dict(zip(head, row[1:], strict=True)) for row in rows if row[0] == "S")
    assert (row["max.M"], row["min.M"]) == ("160", "0")  # Pab/L
