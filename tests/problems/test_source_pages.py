"""Each source's page says truly where its items are, and each source's set holds all its built-ins."""

import re
from xml.etree import ElementTree

import pytest
import tomli
from helpers import DRAWINGS, SVG, kept_sheets

from graphstat import catalogue

PAGES = DRAWINGS.parent / "docs" / "sources"
SOURCES = ["bowen", "evans", "geisler", "taleb"]


def set_drawings(source):
    return tomli.loads(catalogue.text(f"{source}-set"))["drawing"]


def items(source):
    """For each row of the page's table, its sheets as (built-in, number), and the numbers of its drawings."""
    page = (PAGES / f"{source}.md").read_text(encoding="utf-8")
    table = re.search(r"^\| Item \|.*\n.*\n((?:\|.*\n)+)", page, re.M)[1]
    for row in table.splitlines():
        _, places, drawings = row.strip("| ").split(" | ")
        sheets = []
        for place in places.split("; "):
            name, numbers = re.fullmatch(r"`(\S+)` (.+)", place).groups()
            sheets += [(name, int(number)) for number in numbers.split(", ")]
        yield sheets, set(drawings.split(", "))


def indexed(source):
    """By (built-in, number), the drawing to which a sheet belongs. It is read off the index in drawings/."""
    index = ElementTree.parse(DRAWINGS / f"{source}-set.svg").find(".//*[@data-part='index']")
    words = " ".join(text.text or "" for text in index.iter(f"{SVG}text"))
    parts = re.split(r"\bNo\. (C?\d+) ", words)[1:]
    return {
        (name, int(number or 1)): drawing
        for drawing, lines in zip(parts[::2], parts[1::2], strict=True)
        for name, number in re.findall(rf"\b({source}[\w-]*)(?:, sheet (\d+))?", lines)
    }


@pytest.mark.parametrize("source", SOURCES)
def test_a_set_holds_every_built_in_named_after_its_source(source):
    named_after_it = {name for name in catalogue.names() if name.startswith(source)}
    assert {drawing["problem"] for drawing in set_drawings(source)} == named_after_it


@pytest.mark.parametrize("source", SOURCES)
def test_a_set_gives_its_drawings_in_order_and_then_its_calculations(source):
    numbers = [drawing["number"] for drawing in set_drawings(source)]
    assert numbers == sorted(numbers, key=lambda number: (number.startswith("C"), int(number.removeprefix("C"))))


@pytest.mark.parametrize("source", SOURCES)
def test_each_item_is_on_sheets_that_exist_and_in_the_drawings_named(source):
    drawing_of = indexed(source)
    for sheets, drawings in items(source):
        assert all(number <= len(kept_sheets()[name]) for name, number in sheets), sheets
        assert {drawing_of.get(sheet) for sheet in sheets} == drawings, sheets


@pytest.mark.parametrize("source", SOURCES)
def test_every_sheet_of_a_set_holds_an_item(source):
    assert {sheet for sheets, _ in items(source) for sheet in sheets} == set(indexed(source))
