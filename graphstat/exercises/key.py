"""The key of a set, as CSV: a row for each variant, and for each question its answer and the error allowed."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises import MOST_VARIANTS
from graphstat.exercises.tables import NAMES, Cell, text_of
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_spreadsheet

_ANSWER = re.compile(r"Q(\d{1,3}) (?!within$)(.*?)(?: \[(.*)\])?")
_PLAIN = str.maketrans("·²³⁴", "*234")


@dataclass(frozen=True)
class Entry:
    student: str
    values: list[float]
    within: list[float]
    tolerance: float


@dataclass(frozen=True)
class Key:
    labels: list[str]
    units: list[str]
    entries: dict[int, Entry]


def header(questions: Iterable[tuple[str, str]], given: Iterable[str]) -> list[Cell]:
    """Each question is a label and a unit."""
    cells: list[Cell] = ["variant", "student"]
    for k, (label, unit) in enumerate(questions, start=1):
        cells += [f"Q{k} {label} [{unit.translate(_PLAIN)}]".removesuffix(" []"), f"Q{k} within"]
    return [*cells, "tolerance", "seed", *given]


def read_key(path: Path, warnings: list[str]) -> Key:
    """It may have been saved again by a spreadsheet, with names typed into it."""
    sheet = read_spreadsheet(path, warnings)
    heads = sheet.rows[0].cells if sheet.rows else []
    found = [(k, each) for k, cell in enumerate(heads) if (each := _ANSWER.fullmatch(cell))]
    wanted = ["variant", "tolerance", *(f"Q{k} within" for k in range(1, len(found) + 1))]
    if not found or set(wanted) - set(heads) or [int(each[1]) for _, each in found] != list(range(1, len(found) + 1)):
        raise ProblemError("is not the key of a set; give first the key.csv that graphstat exercise wrote", str(path))
    entries = {}
    for row in sheet.rows[1:]:
        variant, tolerance, *within = (_number(sheet, row, heads, heads.index(name), path) for name in wanted)
        if variant in entries or tolerance <= 0 or min(within) < 0:
            raise ProblemError(f"line {row.line} repeats a variant or allows no error; write the key again", str(path))
        student = text_of(row.cells[heads.index("student")]) if "student" in heads[: len(row.cells)] else ""
        entries[int(variant)] = Entry(
            student, [_number(sheet, row, heads, k, path) for k, _ in found], within, tolerance
        )
    return Key([each[2] for _, each in found], [each[3] or "" for _, each in found], entries)


def _number(sheet: Spreadsheet, row: SpreadsheetRow, heads: Sequence[str], column: int, path: Path) -> float:
    try:
        if isinstance(value := sheet.amount(row.cells[column]), float) and abs(value) < 1e300:
            return value
    except (ValueError, IndexError):
        pass
    raise ProblemError(f'line {row.line} has no number under "{heads[column][:40]}"; write the key again', str(path))


def read_students(path: Path, warnings: list[str]) -> list[str]:
    """The column headed student or name; or with no such heading, each line whole."""
    sheet = read_spreadsheet(path, warnings)
    top = next((k for k, row in enumerate(sheet.rows[:5]) if any(c.casefold() in NAMES for c in row.cells)), None)
    if top is None:
        names = [", ".join(filter(None, row.cells)) for row in sheet.rows]
    else:
        heads = [cell.casefold() for cell in sheet.rows[top].cells]
        column = next(heads.index(name) for name in NAMES if name in heads)
        rows = [row.cells for row in sheet.rows[top + 1 :]]
        names = [", ".join(filter(None, cells)) if len(heads) == 1 else "".join(cells[column:][:1]) for cells in rows]
    names = [text_of(name)[:80] for name in names if name]
    if not 0 < len(names) <= MOST_VARIANTS:
        raise ProblemError(f"has {len(names):,} names; list from 1 to {MOST_VARIANTS}, one to a line", str(path))
    return names
