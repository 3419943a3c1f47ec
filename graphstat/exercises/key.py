"""The key of a set, as CSV: a row for each variant, and for each question its answer and the error allowed."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises.tables import Cell, text_of
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_argument
from graphstat.reading.spreadsheets.headings import HEADER_WITHIN
from graphstat.reading.spreadsheets.totals import is_total

_ANSWER_HEAD = re.compile(r"Q(?P<number>\d{1,3}) (?!within$)(?P<label>.*?)(?: \[(?P<unit>.*)\])?")
_PLAIN = str.maketrans("·²³⁴", "*234")


@dataclass(frozen=True)
class KeyRow:
    """One variant: each answer, and the error that is allowed in it at the set's `tolerance`."""

    student: str
    values: list[float]
    within: list[float]
    tolerance: float


@dataclass(frozen=True)
class AnswerKey:
    """The unit of each question, and the row of each variant by its number."""

    units: list[str]
    rows: dict[int, KeyRow]

    @property
    def question_count(self) -> int:
        return len(self.units)


def header(questions: Iterable[tuple[str, str]], given: Iterable[str]) -> list[Cell]:
    """Each question is a label and a unit. `given` names the keys that vary."""
    cells: list[Cell] = ["variant", "student"]
    for k, (label, unit) in enumerate(questions, start=1):
        cells.append(f"Q{k} {label} [{plain_unit(unit)}]" if unit else f"Q{k} {label}")
        cells.append(f"Q{k} within")
    return [*cells, "tolerance", "seed", *given]


def plain_unit(unit: str) -> str:
    """As a key gives it, in characters that any spreadsheet reads."""
    return unit.translate(_PLAIN)


def answer_units(heads: Sequence[str]) -> list[str]:
    return [answer["unit"] or "" for head in heads if (answer := _ANSWER_HEAD.fullmatch(head))]


def without_labels(heads: Sequence[Cell]) -> list[str]:
    """The heads of a key without the words of its questions, which another release may put differently."""
    bare = []
    for head in map(str, heads):
        answer = _ANSWER_HEAD.fullmatch(head)
        bare.append(f"Q{answer['number']} [{answer['unit']}]" if answer else head)
    return bare


def read_key(path: Path, warnings: list[str]) -> AnswerKey:
    """It may have been saved again by a spreadsheet, with names typed into it."""
    sheet = read_argument(path, warnings, fits=lambda sheet: bool(_from_the_header(sheet)))
    table = _from_the_header(sheet)
    heads = table[0].cells if table else []
    answers = [found for head in heads if (found := _ANSWER_HEAD.fullmatch(head))]
    numbers = list(range(1, len(answers) + 1))
    within_heads = [f"Q{k} within" for k in numbers]
    in_order = [int(answer["number"]) for answer in answers] == numbers
    if not (answers and in_order and {"variant", "tolerance", *within_heads} <= set(heads)):
        raise ProblemError("is not the key of a set; give first the key.csv that graphstat exercise wrote", str(path))

    rows = {}
    for row in table[1:]:
        if any(map(is_total, row.cells[:2])) and not row.cell(heads.index("variant")).isdigit():
            warnings.append(f"{sheet.where(row)} is a total, and is passed over.")
            continue
        if any(row.cells[len(heads) :]) and sheet.separator == ",":
            mend = "a comma may have split a number; write the key again"
            raise ProblemError(f"{sheet.row_name(row)} has more cells than the header: {mend}", str(path))
        cells = _KeyCells(sheet, row, heads, path)
        variant = cells.number("variant")
        tolerance = cells.number("tolerance")
        within = [cells.number(head) for head in within_heads]
        if variant in rows or tolerance <= 0 or min(within) < 0:
            message = f"{sheet.row_name(row)} repeats a variant or allows no error; write the key again"
            raise ProblemError(message, str(path))
        values = [cells.number(answer.group()) for answer in answers]
        rows[int(variant)] = KeyRow(text_of(cells.text("student")), values, within, tolerance)
    return AnswerKey([answer["unit"] or "" for answer in answers], rows)


def _from_the_header(sheet: Spreadsheet) -> list[SpreadsheetRow]:
    """The header, and the rows under it. A title may have been typed above."""
    for index, row in enumerate(sheet.rows[:HEADER_WITHIN]):
        if {"variant", "Q1 within"} <= set(row.cells):
            return sheet.rows[index:]
    return []


@dataclass(frozen=True)
class _KeyCells:
    """One row of a key's file, read by the heads of its columns."""

    sheet: Spreadsheet
    row: SpreadsheetRow
    heads: Sequence[str]
    path: Path

    def text(self, head: str) -> str:
        return self.row.filled.get(self.heads.index(head), "") if head in self.heads else ""

    def number(self, head: str) -> float:
        with suppress(ValueError):
            value = self.sheet.amount(self.text(head))
            if isinstance(value, float) and abs(value) < 1e300:
                return value
        message = f'{self.sheet.row_name(self.row)} has no number under "{head[:40]}"; write the key again'
        raise ProblemError(message, str(self.path))
