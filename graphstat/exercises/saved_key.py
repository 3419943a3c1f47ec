"""A key that is in the folder already. It may be with a class, so a set that joins it must keep to it."""

import csv
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from graphstat.errors import ProblemError
from graphstat.exercises.key import answer_units
from graphstat.exercises.questions import Answer
from graphstat.exercises.tables import Cell, csv_line

_SAME_ANSWER = 0.01  # of the error that is allowed in it


@dataclass(frozen=True)
class SavedRow:
    """One variant: its line of the file, its answers, and the cells of the numbers that it was given."""

    line: str
    answers: list[Answer]
    given: list[str]

    def was_given(self, values: Sequence[Any]) -> bool:
        return _cells(csv_line(["", *given_cells(values)]))[1:] == self.given

    def has_answer(self, column: int, value: float) -> bool:
        """Another release may compute it with a different last figure."""
        answer = self.answers[column]
        return abs(value - answer.value) <= _SAME_ANSWER * answer.within + 1e-5 * abs(value)


@dataclass(frozen=True)
class SavedKey:
    """Its heads, the unit of each question, and its rows."""

    path: Path
    heads: list[str]
    units: list[str]
    rows: list[SavedRow]

    @classmethod
    def at(cls, path: Path) -> "SavedKey | None":
        lines = path.read_text(encoding="utf-8-sig", errors="replace").splitlines() if path.is_file() else []
        if not lines:
            return None
        try:
            heads = _cells(lines[0])
            units = answer_units(heads)
            return cls(path, heads, units, [_row(line, len(units)) for line in lines[1:]])
        except (ValueError, IndexError, csv.Error):
            raise another_set(path) from None


def given_cells(values: Sequence[Any]) -> list[Cell]:
    return [value if isinstance(value, int | float) else str(value) for value in values]


def another_set(path: Path) -> ProblemError:
    return ProblemError(
        "this is the key of another set, which may be with a class, and is left as it is; "
        "choose another folder, or add --replace",
        str(path),
    )


def _cells(line: str) -> list[str]:
    return next(csv.reader([line]), [])


def _row(line: str, questions: int) -> SavedRow:
    _variant, _student, *cells = _cells(line)
    answers = [Answer(value=float(cells[2 * k]), within=float(cells[2 * k + 1])) for k in range(questions)]
    _tolerance, _seed, *given = cells[2 * questions :]
    return SavedRow(line, answers, given)
