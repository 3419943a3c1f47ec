"""Every example in the README and the manual runs, and every picture is up to date."""

import importlib
import inspect
import os
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner
from helpers import assert_passes, assert_sound, built_in, kept_sheets
from svg_comparison import svg_differences

import graphstat
from graphstat import catalogue, constructions
from graphstat.cli import main
from graphstat.structures.engines import json_schema

ROOT = Path(__file__).parent.parent
PAGES = {
    path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}


FIGURES = ROOT / "docs" / "figures"


def _gallery_script():
    """docs/gallery.py, which finds its modules beside itself."""
    with pytest.MonkeyPatch.context() as patch:
        patch.syspath_prepend(ROOT / "docs")
        return importlib.import_module("gallery")


SCRIPT = _gallery_script()
SOURCES = importlib.import_module("pictures.sources")


def examples(language):
    """A block that begins "# added to" continues the one before."""
    found = []
    for path, text in PAGES.items():
        whole = ""
        for block in re.findall(f"```{language}\n(.*?)```", text, re.S):
            whole = whole + block if block.startswith("# added to") else block
            found.append(pytest.param(whole, id=f"{path.stem}-{len(found)}"))
    return found


def pictures(page):
    """The alt text and the file of each picture on a page."""
    return [(alt, (page.parent / link).resolve()) for alt, link in re.findall(r"!\[(.*?)\]\((.*?)\)", PAGES[page])]


def problem_files():
    """A page's examples go to the worker that cuts its figures from them, so that each is solved once."""
    for path, text in PAGES.items():
        page = os.path.relpath(path, ROOT / "docs")
        for number in range(1, text.count("```toml\n") + 1):
            example = SOURCES.Example(page, number)
            yield pytest.param(example, id=f"{path.stem}-{number}", marks=pytest.mark.xdist_group(page))


@pytest.mark.parametrize("example", list(problem_files()))
def test_problem_files(example):
    solution = SOURCES.solution(example)
    assert_passes(solution)
    assert solution.checks
    for sheet in graphstat.draw(solution):
        assert_sound(sheet)


@pytest.mark.parametrize("code", examples("python"))
def test_programs_print_what_they_say(code, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", code)


@pytest.mark.parametrize(
    "page", [path for path, text in PAGES.items() if "```sh\ngraphstat" in text], ids=lambda p: p.stem
)
def test_commands(page, tmp_path, monkeypatch):
    """In order, with the page's own files, and in small numbers; --watch and --open have tests of their own."""
    monkeypatch.chdir(tmp_path)
    text = PAGES[page]
    problem = [*re.findall("```toml\n(.*?)```", text, re.S), catalogue.text("three-hinged")][0]
    answers = "".join(re.findall("```csv\n(.*?)```", text, re.S)[:1])
    for line in re.findall("^graphstat (.*)", "".join(re.findall("```sh\n(.*?)```", text, re.S)), re.M):
        brief = re.sub(r"--dpi \d+", "--dpi 30", re.sub(r"--count \d+", "--count 2", line))
        brief = re.sub(r"^draw (evans\S*) --format", r"draw \1 --sheet 1 --format", brief)
        words = [word for word in shlex.split(brief, comments=True) if word not in ("--watch", "--open")]
        for word in words[1:3]:
            if word.endswith((".toml", ".csv")) and not Path(word).exists():
                Path(word).write_text(problem if word.endswith(".toml") else answers, encoding="utf-8")
        result = CliRunner().invoke(main, words)
        assert result.exit_code == 0, (line, result.output)


def test_the_sample_of_what_draw_prints_is_true(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    commands = PAGES[ROOT / "docs" / "commands.md"]
    [(line, printed)] = re.findall(r"```text\n\$ graphstat (.*?)\n(.*?)```", commands, re.S)
    assert CliRunner().invoke(main, shlex.split(line)).stdout == printed


def test_links_lead_somewhere():
    links = [(path, link) for path, text in PAGES.items() for link in re.findall(r"\]\(([^)#]+)", text)]
    assert [link for path, link in links if not (path.parent / link).exists()] == []


def test_every_key_and_built_in_is_in_the_manual():
    manual = "".join(PAGES.values())
    schema = json_schema()
    names = {key for table in (schema, *schema["$defs"].values()) for key in table.get("properties", ())}
    names |= set(catalogue.all_names())
    assert (
        sorted(
            name for name in names if not re.search(rf"`[^`\n]*(?<![\w-]){re.escape(name)}(?![\w-])[^`\n]*`", manual)
        )
        == []
    )


def test_the_gallery_shows_every_built_in():
    """To renew it: python docs/gallery.py"""
    sheets = kept_sheets()
    gallery = PAGES[ROOT / "docs" / "gallery.md"]
    assert gallery == SCRIPT.page(sheets)
    assert all(f"`{name}`" in gallery for name in sheets)


def test_the_figures_linked_are_those_listed_and_those_kept():
    linked = {path.name for page in PAGES for _, path in pictures(page) if path.parent == FIGURES.resolve()}
    assert linked == set(SCRIPT.figures.DRAWINGS | SCRIPT.figures.SCREENSHOTS)
    assert linked == {path.name for path in FIGURES.iterdir()}


def test_every_picture_has_alt_text():
    assert [path for page in PAGES for alt, path in pictures(page) if not alt.strip()] == []


def kept_figures():
    """Each with the name of the built-in or the page that it is cut from. A built-in's tests share one worker."""
    for path in sorted(FIGURES.glob("*.svg")):
        source = getattr(SCRIPT.figures.DRAWINGS.get(path.name), "source", None)
        if isinstance(source, SOURCES.Example):
            yield pytest.param(path.name, source.page, marks=pytest.mark.xdist_group(source.page))
        else:
            yield path.name, source


@pytest.mark.parametrize(("file", "name"), list(kept_figures()))
def test_no_figure_is_stale(file, name, tmp_path, monkeypatch):
    """To renew them: python docs/gallery.py"""
    if name in catalogue.all_names():
        monkeypatch.setattr(SOURCES, "solution", built_in)  # it is solved once for all the tests
    SCRIPT.figures.DRAWINGS[file].write(tmp_path / file)
    assert svg_differences((FIGURES / file).read_bytes(), (tmp_path / file).read_bytes()) == []


def test_a_figure_that_is_gone_is_named(tmp_path):
    with pytest.raises(LookupError, match=r"No sheet has catapult: .*force-polygon"):
        SCRIPT.figures.Cut("cable", ["catapult"]).write(tmp_path / "gone.svg")
    with pytest.raises(LookupError, match="role sling in the figure cable"):
        SCRIPT.figures.Cut("cable", ["cable"], until=("cable", "sling")).write(tmp_path / "gone.svg")


def test_every_page_that_describes_a_drawing_shows_one():
    row = "".join(re.findall(r"\| (?:each structure|a whole bridge) \|.*", PAGES[ROOT / "README.md"]))
    structures = [ROOT / link for link in re.findall(r"\((docs/.*?)\)", row)]
    others = [ROOT / "docs" / f"{name}.md" for name in ("primer", "tutorial", "methods", "lessons", "exercises")]
    assert len(structures) >= 17
    assert [page.name for page in structures + others if not pictures(page)] == []


def test_the_signatures_in_the_manual_are_true():
    """The manual may leave out the last parameters, if they have defaults."""
    rows = re.findall(r"^\| `(\w+)\((.*?)\)` \|", PAGES[ROOT / "docs" / "python.md"], re.M)
    assert len(rows) >= 16
    for name, written in rows:
        function = getattr(graphstat, name, None) or getattr(constructions, name)
        true = list(inspect.signature(function).parameters.values())
        stated = list(inspect.signature(eval(f"lambda {written}: None")).parameters.values())
        assert stated == [each.replace(annotation=each.empty) for each in true[: len(stated)]], name
        assert all(each.default is not each.empty for each in true[len(stated) :]), name
