"""Names under which sheets cannot overwrite one another."""

from __future__ import annotations

import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphstat.sheet.marks import Sheet


def _folded(name: str) -> str:
    """As the least discerning file system sees it."""
    return unicodedata.normalize("NFC", name).casefold()


def unclashing(sheets: Sequence[Sheet], taken: set[str]) -> list[Sheet]:
    """The sheets of one problem, as `name_2`, `name_2-2` and so on if any name is `taken`. Takes the names."""
    stem, copy, named = sheets[0].name, 1, list(sheets)
    while any(_folded(sheet.name) in taken for sheet in named):
        copy += 1
        named = [replace(sheet, name=f"{stem}_{copy}{sheet.name.removeprefix(stem)}") for sheet in sheets]
    taken.update(_folded(sheet.name) for sheet in named)
    return named
