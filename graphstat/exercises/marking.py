"""Students' answers, marked against the key."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.exercises.key import Entry, Key
from graphstat.exercises.tables import NAMES, Cell, csv_file, text_of
from graphstat.model.units import Converter, Kind
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, read_spreadsheet

RIGHT, SIGN, WRONG, BLANK, UNREADABLE = "right", "wrong sign", "wrong", "blank", "unreadable"
_QUESTION = re.compile(r"(?:q|question)\s*(\d{1,3})(?!\d)(?! within$)(?:.*?[\[(]([^\[(]*)[\])])?.*", re.I)
_VARIANT = re.compile(r"(?:variant\s*)?0*(\d{1,4})(?:[.,]0*)?", re.I)
# 900 T and 18 kN (C), as textbooks write bar forces; a small t is a tonne.
_SENSE = re.compile(r"(.*\d(?:.*[ ,])?)\(?(T|[Cc]|(?i:tension|compression|tens|comp))\.?\)?")
_KINDS = [Kind(length, force) for force in (0, 1) for length in range(-3, 5)]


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
class Marks:
    key: Key
    scripts: list[Script]
    separator: str

    def rows(self) -> Iterator[list[Cell]]:
        count = len(self.key.labels)
        yield ["student", "variant", "score", "out of", *(f"Q{k}" for k in range(1, count + 1))]
        for each in self.scripts:
            marked: list[Cell] = [each.score, count, *each.verdicts] if each.verdicts else [""] * (count + 2)
            yield [each.student, each.variant or "", *marked]

    def csv(self) -> bytes:
        return csv_file(self.rows(), ";" if self.separator == ";" else ",")


@dataclass(frozen=True)
class _Columns:
    """`answers` holds the column of each question, and any unit that heads it."""

    variant: int | None
    student: int | None
    answers: dict[int, tuple[int, str]]
    width: int


def mark(key: Key, path: Path, tolerance: float | None, warnings: list[str]) -> Marks:
    """One student's slip is told in a warning, and does not hold up the class."""
    sheet = read_spreadsheet(path, warnings)
    top, columns = _header(sheet, key, path)
    if top + 1 == len(sheet.rows):
        raise ProblemError("has no rows under its header; add one for each student", str(path))
    if lacking := [f"Q{k + 1}" for k in range(len(key.labels)) if k not in columns.answers]:
        warnings.append(f"There is no column for {', '.join(lacking)}, which is marked blank.")
    scripts = [_script(key, row, columns, tolerance, warnings) for row in sheet.rows[top + 1 :]]
    counts = Counter(script.variant for script in scripts if script.verdicts)
    if repeated := [str(variant) for variant, count in counts.items() if count > 1]:
        warnings.append(f"More than one row answers variant {', '.join(repeated[:20])}; each is marked.")
    if absent := [entry.student for variant, entry in key.entries.items() if entry.student and variant not in counts]:
        warnings.append(f"There are no answers from {'; '.join(absent[:20])}{' and others' * (len(absent) > 20)}.")
    return Marks(key, scripts, sheet.separator)


def _header(sheet: Spreadsheet, key: Key, path: Path) -> tuple[int, _Columns]:
    for top, row in enumerate(sheet.rows[:50]):
        heads = [cell.casefold() for cell in row.cells]
        variant = heads.index("variant") if "variant" in heads else None
        student = next((heads.index(name) for name in NAMES if name in heads), None)
        asked = [(k, found) for k, cell in enumerate(row.cells) if (found := _QUESTION.fullmatch(cell))]
        if not asked or (variant is None and student is None):
            continue
        answers = {int(found[1]) - 1: (k, found[2] or "") for k, found in asked}
        if len(answers) < len(asked) or not all(0 <= k < len(key.labels) for k in answers):
            mend = f"the key has Q1 to Q{len(key.labels)}; head one column with each, or give the key of this set"
            raise ProblemError(f"line {row.line}: {mend}", str(path))
        if variant is None and not any(entry.student for entry in key.entries.values()):
            raise ProblemError("has no column headed variant, and the key has no names; add that column", str(path))
        return top, _Columns(variant, student, answers, len(heads))
    raise ProblemError("has no header; name its columns in a row, like student, variant, Q1, Q2", str(path))


def _script(key: Key, row: SpreadsheetRow, columns: _Columns, tolerance: float | None, warnings: list[str]) -> Script:
    def cell(column: int | None) -> str:
        return text_of(row.cells[column]) if column is not None and column < len(row.cells) else ""

    student, typed = cell(columns.student)[:200], cell(columns.variant)
    named = [variant for variant, entry in key.entries.items() if student and _same(entry.student) == _same(student)]
    found = _VARIANT.fullmatch(typed)
    variant = int(found[1]) if found else named[0] if len(named) == 1 and not typed else None
    if any(row.cells[columns.width :]):
        fault = "it has more cells than the header. If decimal commas have split its numbers, save it with semicolons"
    elif variant not in key.entries:
        fault = (
            f'the key has no variant "{typed[:20]}"' if typed else "it names no variant, and no one student of the key"
        )
    else:
        assert variant is not None
        entry = key.entries[variant]
        if named and variant not in named:
            warnings.append(f"Line {row.line}: {student} was set variant {named[0]}, but is marked on {variant}.")
        places = [columns.answers.get(k, (None, "")) for k in range(len(key.labels))]
        readings = [_readings(cell(column), unit, own) for (column, unit), own in zip(places, key.units, strict=True)]
        return Script(student or entry.student, variant, list(_verdicts(readings, entry, tolerance)))
    warnings.append(f"Line {row.line} is not marked: {fault}.")
    return Script(student, None, [])


def _same(name: str) -> list[str]:
    """Whatever its capitals and accents, and whichever part comes first."""
    bare = re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFKD", name))
    return sorted(bare.casefold().replace(",", " ").split())


def _readings(cell: str, headed: str, unit: str) -> list[float] | None:
    """None for no answer. A class keeps to no one way of writing, so 1.250 is tried both as 1.25 and as 1,250."""
    if not cell.strip("-–—?"):
        return None
    values, sense = [], _SENSE.fullmatch(cell[:100])
    cell = sense[1] if sense else cell
    for separator in ",;":
        with suppress(ValueError):
            value = Spreadsheet("", [], separator, []).amount(cell[:100].lstrip("=≈~ "))
            if isinstance(value, str):
                value = _converted(value, unit)
            elif headed and headed != unit:
                with suppress(ValueError):  # then the brackets hold a remark
                    value *= _converted(f"1 {headed}", unit)
            values.append(value if not sense else abs(value) if sense[2][0] in "Tt" else -abs(value))
    return values


def _converted(text: str, unit: str) -> float:
    for kind in _KINDS:
        with suppress(ValueError):
            converter = Converter("ft", "ton") if "ton" in unit else Converter()
            return converter.read(text, kind) / converter.read(f"1 {unit}" if unit else "100 %", kind)
    raise ValueError(text)


def _verdicts(readings: Sequence[list[float] | None], entry: Entry, tolerance: float | None) -> Iterator[str]:
    share = (tolerance or entry.tolerance) / entry.tolerance * (1 + 1e-9)
    for values, true, within in zip(readings, entry.values, entry.within, strict=True):
        if not values:
            yield BLANK if values is None else UNREADABLE
        elif any(abs(value - true) <= share * within for value in values):
            yield RIGHT
        else:
            yield SIGN if any(abs(value + true) <= share * within for value in values) else WRONG
