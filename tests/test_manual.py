"""Every example in the README and the manual runs."""

import re
import runpy
import shlex
import tomllib
from pathlib import Path

import pytest
from click.testing import CliRunner
from helpers import assert_sound, built_in_sheets, solved

import graphstat
from graphstat import catalogue
from graphstat.cli import main
from graphstat.structures.engines import json_schema

ROOT = Path(__file__).parent.parent
PAGES = {
    path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}


def examples(language):
    found = [
        (path, block) for path, text in PAGES.items() for block in re.findall(f"```{language}\n(.*?)```", text, re.S)
    ]
    for k, (path, block) in enumerate(found):
        if block.startswith("# added to"):
            found[k] = path, found[k - 1][1] + block
    return [pytest.param(block, id=f"{path.stem}-{k}") for k, (path, block) in enumerate(found)]


@pytest.mark.parametrize("text", examples("toml"))
def test_problem_files(text):
    solution = solved(**tomllib.loads(text))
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
        words = [word for word in shlex.split(brief, comments=True) if word not in ("--watch", "--open")]
        for word in words[1:3]:
            if word.endswith((".toml", ".csv")) and not Path(word).exists():
                Path(word).write_text(problem if word.endswith(".toml") else answers, encoding="utf-8")
        result = CliRunner().invoke(main, words)
        assert result.exit_code == 0, (line, result.output)


def test_links_lead_somewhere():
    links = [(path, link) for path, text in PAGES.items() for link in re.findall(r"\]\(([^)#]+)", text)]
    assert [link for path, link in links if not (path.parent / link).exists()] == []


def test_every_key_and_built_in_is_in_the_manual():
    manual = "".join(PAGES.values())
    schema = json_schema()
    names = {key for table in (schema, *schema["$defs"].values()) for key in table.get("properties", ())}
    names |= set(catalogue.names())
    assert (
        sorted(
            name for name in names if not re.search(rf"`[^`\n]*(?<![\w-]){re.escape(name)}(?![\w-])[^`\n]*`", manual)
        )
        == []
    )


def test_the_gallery_shows_every_built_in():
    """To renew it: python docs/gallery.py"""
    sheets = {name: [sheet.name for sheet in built_in_sheets(name)] for name in catalogue.names()}
    gallery = PAGES[ROOT / "docs" / "gallery.md"]
    assert gallery == runpy.run_path(str(ROOT / "docs" / "gallery.py"))["page"](sheets)
    assert all(f"`{name}`" in gallery for name in sheets)
