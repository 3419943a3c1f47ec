"""The names of a class: reading their list, and knowing one again when it is typed another way."""

import re
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises import MOST_VARIANTS
from graphstat.exercises.tables import text_of
from graphstat.reading.spreadsheets import SpreadsheetRow, read_spreadsheet

_HEADINGS = ("student", "name", "student name", "full name", "students", "names")
_ACCENTS = re.compile("[\u0300-\u036f]")


def read_students(path: Path, warnings: list[str]) -> list[str]:
    """The column headed student or name; or with no such heading, each line whole."""
    rows = read_spreadsheet(path, warnings).rows
    names = [text_of(name)[:80] for name in _names(rows) if name]
    if not 0 < len(names) <= MOST_VARIANTS:
        raise ProblemError(f"has {len(names):,} names; list from 1 to {MOST_VARIANTS}, one to a line", str(path))
    return names


def _names(rows: Sequence[SpreadsheetRow]) -> list[str]:
    for k, header in enumerate(rows[:5]):
        column = column_of_names(header)
        if column is None:
            continue
        below = rows[k + 1 :]
        if len(header.cells) == 1:
            return [_whole_line(row) for row in below]
        return [row.filled.get(column, "") for row in below]
    return [_whole_line(row) for row in rows]


def _whole_line(row: SpreadsheetRow) -> str:
    """A name such as Müller, Zoë has been split at its comma."""
    return ", ".join(row.filled.values())


def column_of_names(header: SpreadsheetRow) -> int | None:
    heads = [cell.casefold() for cell in header.cells]
    return next((heads.index(heading) for heading in _HEADINGS if heading in heads), None)


def is_same_name(one: str, other: str) -> bool:
    """Whatever their capitals and accents, and whichever part comes first."""
    return _parts(one) == _parts(other)


def _parts(name: str) -> list[str]:
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", name))
    return sorted(bare.casefold().replace(",", " ").split())
