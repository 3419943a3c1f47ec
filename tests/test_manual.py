"""Every example in the README and the manual runs."""

import re
import runpy
import tomllib
from pathlib import Path

import pytest
from helpers import built_in_sheets, solved

from graphstat import catalogue
from graphstat.reading.json_schema import json_schema

ROOT = Path(__file__).parent.parent
PAGES = {
    path: path.read_text(encoding="utf-8") for path in [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
}


def examples(language):
    found = [
        (path, block) for path, text in PAGES.items() for block in re.findall(f"```{language}\n(.*?)```", text, re.S)
    ]
    return [pytest.param(block, id=f"{path.stem}-{k}") for k, (path, block) in enumerate(found)]


@pytest.mark.parametrize("text", examples("toml"))
def test_problem_files(text):
    assert solved(**tomllib.loads(text)).checks


@pytest.mark.parametrize("code", examples("python"))
def test_programs_print_what_they_say(code, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    exec(code, {})
    assert capsys.readouterr().out.splitlines() == re.findall(r"print\(.*\)  # (.*)", code)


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
