"""The answers of a class, marked against the key."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises.answer_columns import AnswersHeader, find_header, has_header
from graphstat.exercises.answers import RIGHT, readings_of, verdict
from graphstat.exercises.key import AnswerKey, KeyRow
from graphstat.exercises.students import is_same_name
from graphstat.exercises.tables import Cell, csv_file, text_of
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_argument
from graphstat.reading.spreadsheets.split_numbers import SplitNumber, split_numbers
from graphstat.reading.spreadsheets.totals import is_total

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


def mark(key: AnswerKey, path: Path, tolerance: float | None, warnings: list[str]) -> ClassMarks:
    """One student's slip is told in a warning, and does not hold up the class."""
    sheet = read_argument(path, warnings, fits=has_header)
    header = find_header(sheet, key, path)
    rows = sheet.rows[header.index + 1 :]
    if not rows:
        raise ProblemError("has no rows under its header; add one for each student", str(path))
    if lacking := [f"Q{k}" for k, answer in enumerate(header.answers, start=1) if answer.column is None]:
        warnings.append(f"There is no column for {', '.join(lacking)}, which is marked blank.")

    marker = _Marker(key, sheet, header, tolerance, _split_numbers(sheet, header))
    scripts = [marker.script(row) for row in rows if not marker.is_a_total(row)]
    warnings += _roll_call(key, scripts)
    return ClassMarks(key.question_count, scripts, sheet.separator)


def _split_numbers(sheet: Spreadsheet, header: AnswersHeader) -> dict[int, SplitNumber]:
    """By line. Answers vary too much to tell more than those that have pushed a number out of their columns."""
    answers = {answer.column for answer in header.answers if answer.column is not None}
    rows = sheet.rows[header.index + 1 :]
    found = split_numbers(sheet, rows, width=header.width, amounts=answers, remarks=header.remarks)
    return {split.row.line: split for split in found if len(split.row.cells) > header.width or split.likely}


@dataclass(frozen=True)
class _Marker:
    """Marks one row at a time. A `tolerance` takes the place of the key's own."""

    key: AnswerKey
    sheet: Spreadsheet
    header: AnswersHeader
    tolerance: float | None
    splits: dict[int, SplitNumber]

    def is_a_total(self, row: SpreadsheetRow) -> bool:
        """Sum is also a name, so a row with a variant must say Total."""
        student = self.header.names.name_in(row)
        typed = row.cell(self.header.variant)
        is_a_student = any(is_same_name(each.student, student) for each in self.key.rows.values() if is_total(student))
        is_apart = not typed or student.casefold().startswith("total")
        if is_total(typed) or (is_total(student) and is_apart and not is_a_student):
            self._warn(row, " is a total, and is passed over.")
            return True
        return False

    def script(self, row: SpreadsheetRow) -> Script:
        student = self.header.names.name_in(row)[:200]
        typed = text_of(row.cell(self.header.variant))
        was_set = [number for number, each in self.key.rows.items() if student and is_same_name(each.student, student)]

        if self.sheet.separator and any(row.cells[self.header.width :]):
            mend = "If decimal commas have split its numbers, save it with semicolons"
            return self._unmarked(row, student, f"it has more cells than the header. {mend}")
        if split := self.splits.get(row.line):
            self._warn(row, f": {split.doubt}, but is marked as two. If it is one, save the file with semicolons.")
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
            self._warn(row, f": {student} was set variant {was_set[0]}, but is marked on {variant}.")
        true = self.key.rows[variant]
        return Script(student or true.student, variant, self._verdicts(row, true))

    def _unmarked(self, row: SpreadsheetRow, student: str, reason: str) -> Script:
        self._warn(row, f" is not marked: {reason}.")
        return Script(student, None, [])

    def _warn(self, row: SpreadsheetRow, rest: str) -> None:
        self.sheet.warnings.append(self.sheet.row_name(row).capitalize() + rest)

    def _verdicts(self, row: SpreadsheetRow, true: KeyRow) -> list[str]:
        # An answer on the very limit is right, however it was rounded.
        leniency = (self.tolerance or true.tolerance) / true.tolerance * (1 + 1e-9)
        verdicts = []
        for k, answer in enumerate(self.header.answers):
            readings = readings_of(row.cell(answer.column), unit=self.key.units[k], column_unit=answer.unit)
            verdicts.append(verdict(readings, true=true.values[k], allowed=leniency * true.within[k]))
        return verdicts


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
