"""The header of a class's answers, as a teacher types it or as a form writes it."""

import re
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from graphstat.errors import ProblemError
from graphstat.exercises.key import AnswerKey
from graphstat.exercises.students import NameColumns, heading_of, name_columns
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow
from graphstat.reading.spreadsheets.cells import begins_like_a_number
from graphstat.reading.spreadsheets.headings import HEADER_WITHIN

_QUESTION_HEAD = re.compile(
    r"(?:q|question)\s*(?P<number>\d{1,3})(?!\d)(?! within$)(?:.*?[\[(](?P<unit>[^\[(]*)[\])])?.*", re.I
)
_OF_A_QUIZ = re.compile(r".*\[(?:score|feedback)\]|(?:points|feedback) - .*", re.I)  # columns that a form adds
_REMARKS = ("comment", "comments", "note", "notes", "remark", "remarks")


class AnswerColumn(NamedTuple):
    """Where the answers to one question stand, and any unit that heads them."""

    column: int | None
    unit: str = ""


@dataclass(frozen=True)
class AnswersHeader:
    """Which row heads the answers, and what its columns hold. `answers` has one for each question of the key."""

    index: int
    width: int
    variant: int | None
    names: NameColumns
    answers: list[AnswerColumn]
    remarks: list[int]


def has_header(sheet: Spreadsheet) -> bool:
    return any(_is_header(row) for row in sheet.rows[:HEADER_WITHIN])


def _is_header(row: SpreadsheetRow) -> bool:
    return bool(_questions(row)) and bool(_variant_columns(row) or name_columns(row, below=[]))


def find_header(sheet: Spreadsheet, key: AnswerKey, path: Path) -> AnswersHeader:
    index = next((k for k, row in enumerate(sheet.rows[:HEADER_WITHIN]) if _is_header(row)), None)
    if index is None:
        raise ProblemError(_what_is_lacking(sheet), str(path))
    row = sheet.rows[index]
    variants = _variant_columns(row)
    if len(variants) > 1:
        both = " and ".join(f'"{row.cells[column][:40]}"' for column in variants[:2])
        raise ProblemError(f"{sheet.row_name(row)}: {both} may each be the variant; head one just variant", str(path))
    answers = _answer_columns(row, key.question_count)
    if answers is None:
        mend = f"the key has Q1 to Q{key.question_count}; head one column with each, or give the key of this set"
        raise ProblemError(f"{sheet.row_name(row)}: {mend}", str(path))
    if not variants and not any(each.student for each in key.rows.values()):
        raise ProblemError("has no column headed variant, and the key has no names; add that column", str(path))

    header = AnswersHeader(
        index=index,
        width=len(row.cells),
        variant=variants[0] if variants else None,
        names=name_columns(row, below=sheet.rows[index + 1 :]) or NameColumns([]),
        answers=answers,
        remarks=[k for k, cell in enumerate(row.cells) if heading_of(cell) in _REMARKS],
    )
    return _with_row_of_units(header, sheet)


def _with_row_of_units(header: AnswersHeader, sheet: Spreadsheet) -> AnswersHeader:
    """A row beneath the headings, with no student and no number, is the last row of the header."""
    if header.index + 1 == len(sheet.rows):
        return header
    row = sheet.rows[header.index + 1]
    units = [row.cell(answer.column).strip("()[]-– ") for answer in header.answers]
    has_a_student = any(letter.isalnum() for letter in header.names.name_in(row))
    if has_a_student or not any(units) or any(map(begins_like_a_number, row.cells)):
        return header
    answers = [answer._replace(unit=unit or answer.unit) for answer, unit in zip(header.answers, units, strict=True)]
    return replace(header, index=header.index + 1, answers=answers)


def _questions(row: SpreadsheetRow) -> dict[int, re.Match[str]]:
    heads = {k: _QUESTION_HEAD.fullmatch(cell[:400]) for k, cell in row.filled.items()}
    return {k: head for k, head in heads.items() if head and not _OF_A_QUIZ.fullmatch(head[0])}


def _variant_columns(row: SpreadsheetRow) -> list[int]:
    """The one that is headed just so; or else any such as "Variant number" or "Which variant did you have?"."""
    questions = _questions(row)
    others = {k: cell[:400] for k, cell in row.filled.items() if k not in questions}
    heads = {k: heading_of(cell) for k, cell in others.items() if not _OF_A_QUIZ.fullmatch(cell)}
    exact = [k for k, head in heads.items() if head == "variant"]
    return exact[:1] or [k for k, head in heads.items() if re.search(r"\bvariante?\b", head)]


def _answer_columns(row: SpreadsheetRow, count: int) -> list[AnswerColumn] | None:
    """None if a question is there twice, or is not of the key."""
    numbers = range(1, count + 1)
    columns: dict[int, AnswerColumn] = {}
    for column, head in _questions(row).items():
        number = int(head["number"])
        if number in columns or number not in numbers:
            return None
        columns[number] = AnswerColumn(column, head["unit"] or "")
    return [columns.get(number, AnswerColumn(None)) for number in numbers]


def _what_is_lacking(sheet: Spreadsheet) -> str:
    for row in sheet.rows[:HEADER_WITHIN]:
        columns = ", ".join(f'"{cell[:30]}"' for cell in list(row.filled.values())[:8])
        if len(row.filled) > 1 and _questions(row):
            return f"{sheet.row_name(row)}: none of {columns} is known as the student or the variant; head one so"
        if len(row.filled) > 1 and (_variant_columns(row) or name_columns(row, below=[])):
            return f"{sheet.row_name(row)}: none of {columns} is known as a question; begin their headings Q1, Q2, ..."
    return "has no header; name its columns in a row, like student, variant, Q1, Q2"
