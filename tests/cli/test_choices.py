"""The options that choose what is drawn, and the files that they leave."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from graphstat.cli import main


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def draw(arguments):
    return CliRunner().invoke(main, ["draw", *arguments.split()], catch_exceptions=False)


def files():
    return sorted(path.name for path in Path().iterdir())


def test_drawing_one_sheet_leaves_the_others_and_says_nothing_of_them():
    Path("simple-beam-2.svg").write_text("earlier")
    result = draw("simple-beam --sheet 1")
    assert (result.exit_code, result.stderr) == (0, "")
    assert files() == ["simple-beam-2.svg", "simple-beam.svg"] and Path("simple-beam-2.svg").read_text() == "earlier"


@pytest.mark.parametrize("kind", ["svg", "pdf", "png", "dxf", "html"])
def test_a_figure_is_written_in_every_format(kind):
    assert draw(f"resultant --figure force-polygon --format {kind}").exit_code == 0
    assert files() == [f"resultant-force-polygon.{kind}"]


def test_two_problems_of_one_name_keep_their_sheets_numbers():
    CliRunner().invoke(main, ["new", "simple-beam"])
    assert draw("simple-beam simple-beam.toml --sheet 2").exit_code == 0
    assert files() == ["simple-beam-2.svg", "simple-beam.toml", "simple-beam_2-2.svg"]


@pytest.mark.parametrize("option", ["--sheet 3", "--figure nothing", "--omit nothing", "--decimal dot"])
def test_a_bad_choice_gives_status_2_and_writes_nothing(option):
    result = draw(f"resultant {option}")
    assert result.exit_code == 2 and option.split()[1] in result.stderr and not files()


def test_options_take_the_place_of_the_files_wishes():
    assert draw("resultant --decimal comma --omit force-polygon").exit_code == 0
    sheet = Path("resultant.svg").read_text(encoding="utf-8")
    assert 'data-decimal="comma"' in sheet and 'data-figure="force-polygon"' not in sheet


def test_a_decimal_comma_does_not_reach_the_terminal():
    said = draw("simple-beam --sheet 1 --decimal comma").stdout
    assert "Greatest sagging moment, at x = 4.5: 149.1 kN·m" in said
