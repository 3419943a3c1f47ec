"""`--watch` and `--open`. Saves are made between the watcher's looks, so nothing here waits."""

import os
from pathlib import Path

import click
import pytest
from click.testing import CliRunner

from graphstat import catalogue
from graphstat.cli import main, watching

GOOD = catalogue.text("resultant")


@pytest.fixture(autouse=True)
def in_a_new_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture
def opened(monkeypatch):
    paths = []
    monkeypatch.setattr(click, "launch", lambda path: paths.append(Path(path)) or 0)
    return paths


@pytest.fixture
def watch(monkeypatch):
    def run(arguments, *events):
        """Each event is followed by quiet enough for a redraw; then comes Ctrl-C."""
        script = [each for event in events for each in (event, None, None)]

        def pause():
            if not script:
                raise KeyboardInterrupt
            if event := script.pop(0):
                event()

        monkeypatch.setattr(watching, "_pause", pause)
        return CliRunner().invoke(main, ["draw", "--watch", *arguments.split()], catch_exceptions=False)

    return run


def save(name, text):
    Path(name).write_text(text, encoding="utf-8")


def titled(title):
    return GOOD.replace(catalogue.title("resultant"), title)


def sheet(name="p.svg"):
    return Path(name).read_text(encoding="utf-8")


def test_each_save_redraws_once_and_the_viewer_opens_once(watch, opened):
    save("p.toml", GOOD)
    result = watch(
        "p.toml --open", lambda: save("p.toml", titled("Second")), None, lambda: save("p.toml", titled("Third"))
    )
    assert result.exit_code == 0 and result.stdout.count("wrote p.svg") == 3 and "THIRD" in sheet()
    assert opened == [Path("p.svg").resolve()]


def test_an_editor_that_replaces_the_file_even_at_the_same_size_and_time(watch):
    save("p.toml", titled("First"))

    def swap():
        save("p.tmp", titled("Other"))
        os.utime("p.tmp", ns=(0, Path("p.toml").stat().st_mtime_ns))
        Path("p.tmp").replace("p.toml")

    assert not watch("p.toml", swap).stderr and "OTHER" in sheet()


def test_a_bad_save_or_a_missing_file_keeps_the_sheet_and_the_watch(watch):
    save("p.toml", titled("First"))
    kept = []
    events = [lambda: save("p.toml", "[forces"), Path("p.toml").unlink, lambda: kept.append(sheet())]
    result = watch("p.toml", *events, lambda: save("p.toml", titled("Mended")))
    assert result.stderr.count("error: p.toml") == 2 and "FIRST" in kept[0]
    assert result.exit_code == 0 and "MENDED" in sheet()


def test_a_file_that_the_problem_refers_to_is_watched_even_before_it_is_there(watch):
    save("p.toml", catalogue.text("evans-abutment").replace('"evans"', '"arch.toml"'))
    arch = catalogue.text("evans")
    result = watch(
        "p.toml", lambda: save("arch.toml", arch), lambda: save("other.toml", ""), lambda: save("arch.toml", "[")
    )
    assert result.stdout.count("wrote p.svg") == 1 and result.stderr.count("error: p.toml") == 2


def test_only_the_saved_problem_is_redrawn_and_it_keeps_its_name(watch):
    for folder in "ab":
        Path(folder).mkdir()
        save(f"{folder}/p.toml", GOOD)
    result = watch("a/p.toml b/p.toml", lambda: save("b/p.toml", titled("Second")))
    assert (result.stdout.count("wrote p.svg"), result.stdout.count("wrote p_2.svg")) == (1, 2)
    assert "SECOND" in sheet("p_2.svg") and "SECOND" not in sheet()


def test_a_sheet_that_the_problem_no_longer_has_is_removed_but_no_other_file(watch):
    save("p.toml", catalogue.text("two-hinged"))
    save("p-9.svg", "mine")
    result = watch("p.toml", lambda: save("p.toml", GOOD))
    assert "removed p-2.svg" in result.stdout
    assert sorted(path.name for path in Path().glob("*.svg")) == ["p-9.svg", "p.svg"]


def test_a_built_in_cannot_be_watched(watch):
    result = watch("evans")
    assert result.exit_code == 2 and "graphstat new" in result.stderr


def test_open_shows_the_first_file_of_each_problem_that_was_drawn(opened):
    CliRunner().invoke(main, ["draw", "two-hinged", "missing.toml", "resultant", "--open"])
    assert opened == [Path("two-hinged.svg").resolve(), Path("resultant.svg").resolve()]


def test_having_no_viewer_is_only_a_warning(monkeypatch):
    monkeypatch.setattr(click, "launch", lambda path: 1)
    result = CliRunner().invoke(main, ["draw", "resultant", "--open"])
    assert result.exit_code == 0 and "open resultant.svg yourself" in result.stderr


def test_watching_one_sheet_redraws_it_and_leaves_the_others(watch):
    save("p.toml", GOOD)
    save("p-2.svg", "earlier")
    result = watch("p.toml --sheet 1", lambda: save("p.toml", titled("Second")))
    assert (result.exit_code, result.stderr) == (0, "")
    assert "SECOND" in Path("p.svg").read_text(encoding="utf-8") and Path("p-2.svg").read_text() == "earlier"
