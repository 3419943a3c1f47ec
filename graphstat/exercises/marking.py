"""The answers of a class, marked against the key."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from graphstat.errors import ProblemError
from graphstat.exercises.answers import RIGHT, readings_of, verdict
from graphstat.exercises.key import AnswerKey, KeyRow
from graphstat.exercises.students import column_of_names, is_same_name
from graphstat.exercises.tables import Cell, csv_file, text_of
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_spreadsheet

_QUESTION_HEAD = re.compile(
    r"(?:q|question)\s*(?P<number>\d{1,3})(?!\d)(?! within$)(?:.*?[\[(](?P<unit>[^\[(]*)[\])])?.*", re.I
)
_VARIANT = re.compile(r"(?:variant\s*)?0*(?P<number>\d{1,4})(?:[.,]0*)?", re.I)
_MOST_NAMED = 20  # in one warning


@dataclass(frozen=True)
class Script:
    """One student's row. It has no `verdicts` if it fits no variant."""

    student: str
    variant: int | None
    verdicts: list[str]

    @property
    def score(self) -> int:
        return self.verdicts.count(RIGHT)


@dataclass(frozen=True)
class ClassMarks:
    """The marks of a class. They are written with the `separator` that its answers came with."""

    question_count: int
    scripts: list[Script]
    separator: str

    def rows(self) -> Iterator[list[Cell]]:
        questions = [f"Q{k}" for k in range(1, self.question_count + 1)]
        yield ["student", "variant", "score", "out of", *questions]
        for script in self.scripts:
            if script.variant is None:
                yield [script.student, "", "", "", *("" for _ in questions)]
            else:
                yield [script.student, script.variant, script.score, self.question_count, *script.verdicts]

    def csv(self) -> bytes:
        return csv_file(self.rows(), ";" if self.separator == ";" else ",")


class _AnswerColumn(NamedTuple):
    """Where the answers to one question stand, and any unit that heads them."""

    column: int | None
    unit: str = ""


@dataclass(frozen=True)
class _Header:
    """Which row heads the answers, and what its columns hold. `answers` has one for each question of the key."""

    index: int
    width: int
    variant: int | None
    student: int | None
    answers: list[_AnswerColumn]


def mark(key: AnswerKey, path: Path, tolerance: float | None, warnings: list[str]) -> ClassMarks:
    """One student's slip is told in a warning, and does not hold up the class."""
    sheet = read_spreadsheet(path, warnings)
    header = _header(sheet, key, path)
    rows = sheet.rows[header.index + 1 :]
    if not rows:
        raise ProblemError("has no rows under its header; add one for each student", str(path))
    if lacking := [f"Q{k}" for k, answer in enumerate(header.answers, start=1) if answer.column is None]:
        warnings.append(f"There is no column for {', '.join(lacking)}, which is marked blank.")

    marker = _Marker(key, header, tolerance, warnings)
    scripts = [marker.script(row) for row in rows]
    warnings += _roll_call(key, scripts)
    return ClassMarks(key.question_count, scripts, sheet.separator)


def _header(sheet: Spreadsheet, key: AnswerKey, path: Path) -> _Header:
    for index, row in enumerate(sheet.rows[:50]):
        heads = [cell.casefold() for cell in row.cells]
        variant = heads.index("variant") if "variant" in heads else None
        student = column_of_names(row)
        has_questions = any(_QUESTION_HEAD.fullmatch(cell) for cell in row.cells)
        if not has_questions or (variant is None and student is None):
            continue
        answers = _answer_columns(row, key.question_count, path)
        if variant is None and not any(each.student for each in key.rows.values()):
            raise ProblemError("has no column headed variant, and the key has no names; add that column", str(path))
        return _Header(index=index, width=len(heads), variant=variant, student=student, answers=answers)
    raise ProblemError("has no header; name its columns in a row, like student, variant, Q1, Q2", str(path))


def _answer_columns(row: SpreadsheetRow, count: int, path: Path) -> list[_AnswerColumn]:
    numbers = range(1, count + 1)
    columns: dict[int, _AnswerColumn] = {}
    for column, cell in enumerate(row.cells):
        if head := _QUESTION_HEAD.fullmatch(cell):
            number = int(head["number"])
            if number in columns or number not in numbers:
                mend = f"the key has Q1 to Q{count}; head one column with each, or give the key of this set"
                raise ProblemError(f"line {row.line}: {mend}", str(path))
            columns[number] = _AnswerColumn(column, head["unit"] or "")
    return [columns.get(number, _AnswerColumn(None)) for number in numbers]


@dataclass(frozen=True)
class _Marker:
    """Marks one row at a time. A `tolerance` takes the place of the key's own."""

    key: AnswerKey
    header: _Header
    tolerance: float | None
    warnings: list[str]

    def script(self, row: SpreadsheetRow) -> Script:
        student = _cell(row, self.header.student)[:200]
        typed = _cell(row, self.header.variant)
        was_set = [number for number, each in self.key.rows.items() if student and is_same_name(each.student, student)]

        if any(row.cells[self.header.width :]):
            mend = "If decimal commas have split its numbers, save it with semicolons"
            return self._unmarked(row, student, f"it has more cells than the header. {mend}")
        if typed:
            found = _VARIANT.fullmatch(typed)
            if found is None or int(found["number"]) not in self.key.rows:
                return self._unmarked(row, student, f'the key has no variant "{typed[:20]}"')
            variant = int(found["number"])
        elif len(was_set) == 1:
            [variant] = was_set
        else:
            return self._unmarked(row, student, "it names no variant, and no one student of the key")

        if was_set and variant not in was_set:
            self.warnings.append(
                f"Line {row.line}: {student} was set variant {was_set[0]}, but is marked on {variant}."
            )
        true = self.key.rows[variant]
        return Script(student or true.student, variant, self._verdicts(row, true))

    def _unmarked(self, row: SpreadsheetRow, student: str, reason: str) -> Script:
        self.warnings.append(f"Line {row.line} is not marked: {reason}.")
        return Script(student, None, [])

    def _verdicts(self, row: SpreadsheetRow, true: KeyRow) -> list[str]:
        # An answer on the very limit is right, however it was rounded.
        leniency = (self.tolerance or true.tolerance) / true.tolerance * (1 + 1e-9)
        verdicts = []
        for k, answer in enumerate(self.header.answers):
            readings = readings_of(_cell(row, answer.column), unit=self.key.units[k], column_unit=answer.unit)
            verdicts.append(verdict(readings, true=true.values[k], allowed=leniency * true.within[k]))
        return verdicts


def _cell(row: SpreadsheetRow, column: int | None) -> str:
    return "" if column is None else text_of(row.filled.get(column, ""))


def _roll_call(key: AnswerKey, scripts: Sequence[Script]) -> Iterator[str]:
    """Warnings of variants that are answered twice, and of students who have not answered."""
    counts = Counter(script.variant for script in scripts if script.variant is not None)
    repeated = [str(variant) for variant, count in counts.items() if count > 1]
    if repeated:
        yield f"More than one row answers variant {', '.join(repeated[:_MOST_NAMED])}; each is marked."

    absent = [row.student for variant, row in key.rows.items() if row.student and variant not in counts]
    names = "; ".join(absent[:_MOST_NAMED])
    if len(absent) > _MOST_NAMED:
        yield f"There are no answers from {names} and others."
    elif absent:
        yield f"There are no answers from {names}."
