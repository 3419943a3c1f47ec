"""Names that any system can hold, and under which sheets cannot overwrite one another."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from graphstat.sheet.marks import Sheet

# Whatever follows a dot, Windows takes a name that begins so for a device.
_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|CONIN\$|CONOUT\$|(COM|LPT)[0-9¹²³])(?= *(\.|$))", re.IGNORECASE)


def portable(name: str) -> str:
    """A name that graphstat has chosen for a file, changed if Windows could not hold it: CON.svg is CON_.svg."""
    device = _DEVICE.match(name)
    return f"{device[0]}_{name[device.end() :]}" if device else name


def windows_refuses(name: str) -> bool:
    """Whether Windows would take the name of a file or folder for a device, or drop its last dot or space."""
    return bool(_DEVICE.match(name)) or (name != ".." and name.endswith((".", " ")))


def _folded(name: str) -> str:
    """As the least discerning file system sees it."""
    return unicodedata.normalize("NFC", portable(name)).casefold()


def unclashing(sheets: Sequence[Sheet], taken: set[str], *, stem: str = "") -> list[Sheet]:
    """The sheets of one problem, as `name_2`, `name_2-2` and so on if any name is `taken`. Takes the names.

    All their names begin with `stem`, which is that of the first unless it is given.
    """
    stem = stem or sheets[0].name
    named = list(sheets)
    copy = 1
    while any(_folded(sheet.name) in taken for sheet in named):
        copy += 1
        named = [replace(sheet, name=f"{stem}_{copy}{sheet.name.removeprefix(stem)}") for sheet in sheets]
    taken.update(_folded(sheet.name) for sheet in named)
    return named


def following(paths: Sequence[Path]) -> Path:
    """What one more sheet, or step, would have been called."""
    last = paths[-1]
    if len(paths) == 1:
        return last.with_stem(f"{last.stem}-2")
    return last.with_stem(re.sub(r"\d+$", lambda digits: str(int(digits[0]) + 1).zfill(len(digits[0])), last.stem))


def for_all(sheets: Sequence[Sheet]) -> str:
    """The name of a file that holds every sheet: that of the first, or `name-steps` if they are steps."""
    return re.sub(r"-step-0+1$", "-steps", sheets[0].name) if len(sheets) > 1 else sheets[0].name
