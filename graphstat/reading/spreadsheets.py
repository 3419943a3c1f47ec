"""CSV files as spreadsheets save them, in any country."""

import csv
import io
import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from graphstat.errors import ProblemError
from graphstat.reading.text import file_text

MOST_ROWS = 100_000
_NUMBER = re.compile(r"([+-]?)((?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}))*)((?:[eE][+-]?\d+)?)\s*(.*)", re.S)
# How a number is written with each decimal mark. The other mark, a space or an apostrophe may group thousands.
_WRITTEN = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|\d*)(?:\.\d*)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d*)(?:,\d*)?"),
}


@dataclass(frozen=True)
class SpreadsheetRow:
    """The cells of one row, and the line of the file on which it begins."""

    line: int
    cells: list[str]

    @property
    def filled(self) -> dict[int, str]:
        """The cells that hold anything, by their column."""
        return {k: cell for k, cell in enumerate(self.cells) if cell}


@dataclass(frozen=True)
class Spreadsheet:
    """The rows that hold anything, with their cells trimmed. Errors name the file by `name`."""

    name: str
    rows: list[SpreadsheetRow]
    separator: str
    warnings: list[str]

    def header(self, names: Collection[str], least: int = 2) -> int | None:
        """Which row heads the table: the first in which `least` cells begin with one of these names."""
        counts = (sum(heading(cell, names) is not None for cell in row.cells) for row in self.rows[:50])
        return next((k for k, count in enumerate(counts) if count >= least), None)

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks of the numbers that can be read in only one way."""
        table = (row for row in self.rows if len(row.filled) > 1)
        found = (_NUMBER.fullmatch(cell) for row in table for cell in row.cells)
        readings = (_readings(number[2]) for number in found if number and not number[4])
        return {mark for each in readings if len(each) == 1 for mark in each}

    def amount(self, cell: str, unit: str = "") -> float | str:
        """A number, or text with a unit as a problem file has it. Raises `ValueError` if it cannot be settled."""
        cell = cell.replace("−", "-").replace("–", "-")
        if not (number := _NUMBER.fullmatch(cell)):
            raise ValueError("this is not a number")
        sign, digits, power, own = number.groups()
        if not (readings := _readings(digits)):
            raise ValueError("the points and commas of this number fit no country's way; write it like 1250.5")
        mark = next(iter(readings))
        if len(set(readings.values())) > 1:
            mark = self._settled(digits, readings)
        text = sign + readings[mark] + power
        return f"{text} {own or unit}" if own or unit else float(text)

    def _settled(self, digits: str, readings: dict[str, str]) -> str:
        """The decimal mark of a number such as 1,250, from the file's other numbers or else its separator."""
        if len(self._marks) == 1:
            return next(iter(self._marks))
        if self._marks:
            both = " or ".join(readings.values())
            raise ValueError(f"this may be {both}, as the file has both decimal points and decimal commas; keep one")
        mark = "," if self.separator == ";" else "."
        if mark not in digits and not any(each.startswith(f"In {self.name},") for each in self.warnings):
            self.warnings.append(f"In {self.name}, {digits} is read as {readings[mark]}, and others likewise.")
        return mark


def _readings(digits: str) -> dict[str, str]:
    """For each decimal mark that the digits allow, the plain number that they then are."""
    allowed = [mark for mark, written in _WRITTEN.items() if written.fullmatch(digits)]
    return {mark: re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") for mark in allowed}


def heading(cell: str, names: Collection[str]) -> tuple[str, str] | None:
    """The name that heads a column, in any letter case, and the unit after it: `x (m)`, `Force [kN]`, `y, ft`."""
    for name in sorted(names, key=len, reverse=True):
        words = r"[\s_]+".join(map(re.escape, name.split()))
        if found := re.fullmatch(rf"{words}(?:[\s_,:/(\[]+(.*))?", cell, re.I | re.S):
            return name, re.sub(r"^in (?=\S)", "", (found[1] or "").strip("()[] "))
    return None


def read_spreadsheet(path: Path, warnings: list[str]) -> Spreadsheet:
    """Cells are parted by tabs, semicolons or commas: the first of these that parts most rows."""
    guesses: list[str] = []
    try:
        text = file_text(path, guesses)
        warnings += [f"{path.name}: {guess}" for guess in guesses]
        if told := re.match(r'"?sep=([,;\t|])"?.*', text, re.I):
            return Spreadsheet(path.name, list(_rows(text[told.end() :], told[1])), told[1], warnings)
        separator = next((each for each in "\t;" if _parts_most(text, each)), ",")
        return Spreadsheet(path.name, list(_rows(text, separator)), separator, warnings)
    except ProblemError as error:
        raise ProblemError(error.message, str(path)) from None


def _parts_most(text: str, separator: str) -> bool:
    lines = [line for line in re.sub(r'"[^"]*"', "x", text[:100_000]).split("\n") if line.strip(" \t,;")]
    parted = [separator in line.strip() for line in lines]
    last_three = parted[-3:]
    return sum(last_three) > len(last_three) / 2 or sum(parted) > len(parted) / 2


def _rows(text: str, separator: str) -> Iterator[SpreadsheetRow]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True, strict=False)
    line = 1
    try:
        for count, cells in enumerate(reader):
            if count > MOST_ROWS:
                raise ProblemError(f"has more rows than the limit of {MOST_ROWS:,}")
            cells = [" ".join(re.sub("[\u200b\ufeff]", "", cell).split()) for cell in cells]
            if any(cells):
                yield SpreadsheetRow(line, cells)
            line = reader.line_num + 1
    except csv.Error:
        raise ProblemError(f"line {line}: a cell never ends; close its quotation mark") from None
