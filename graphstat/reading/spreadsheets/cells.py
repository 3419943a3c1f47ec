"""The rows and cells of one sheet, and the numbers in them as any country writes them."""

import re
import unicodedata
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property, lru_cache

from graphstat.errors import ProblemError
from graphstat.model.amounts import split_amount

MOST_ROWS = 100_000
_NUMBER = re.compile(r"([+-]?)((?:\d|[.,]\d)(?:[\d.,]|[ '’](?=\d{3}))*)((?:[eE][+-]?\d+)?)(\s*)(.*)", re.S)
# How a number is written with each decimal mark. The other mark, a space or an apostrophe may group thousands.
_WRITTEN = {
    ".": re.compile(r"(?:[1-9]\d{0,2}(?:[, '’]\d{3})+|\d*)(?:\.\d*)?"),
    ",": re.compile(r"(?:[1-9]\d{0,2}(?:[. '’]\d{3})+|\d*)(?:,\d*)?"),
}
_ONE_READING = re.compile(r"-?\d+(?:\.(?!\d{3}$)\d+)?")
_THREE_DECIMALS = re.compile(r"-?\d+\.\d{3}")
_WITH_A_MARK = re.compile(r"\d+(?:[.,]\d+)+")
_UNSEEN = re.compile(r"[\u200b\ufeff]|\x1b\[[\d;]*m")
_FULL_WIDTH_NUMBER = re.compile("[－＋]?[０-９][０-９．，]*(?: ?[A-Za-z]+)?$")
# These would pass for arithmetic.
_DATE = re.compile(r"\d+([-/])\d+\1\d+\b.*")
_RANGE = re.compile(r"[\d.,]+ ?- ?[\d.,]+(?: ?[^\W\d].*)?")
_CHAINAGE = re.compile(r"-?\d+\+\d{2,3}(?:[.,]\d+)?(?: ?[^\W\d].*)?")
_BRACKETED = re.compile(r"\( ?[\d.,' ]+\).*")
_OPENS_ARITHMETIC = re.compile(r"[+-]?(?:\(|√|(?:[a-z]+ ?\(|pi\b|π))")


class NumberCell(str):
    """A cell that a workbook holds as a number, so that its point can only be a decimal point."""


class FaultyCell(str):
    """A cell of a workbook that has no value to go by. `fault` says why, and how to mend it."""

    fault: str

    def __new__(cls, shown: str, fault: str) -> "FaultyCell":
        cell = super().__new__(cls, shown)
        cell.fault = fault
        return cell


@dataclass(frozen=True)
class SpreadsheetRow:
    """The cells of one row, and the line of the file on which it begins."""

    line: int
    cells: list[str]

    @cached_property
    def filled(self) -> dict[int, str]:
        """The cells that hold anything, by their column."""
        return {k: cell for k, cell in enumerate(self.cells) if cell}

    def cell(self, column: int | None) -> str:
        if column is None or column >= len(self.cells):
            return ""
        return self.cells[column]


@dataclass(frozen=True)
class Spreadsheet:
    """The rows that hold anything, with their cells trimmed.

    name: what messages call it.
    separator: what parts the cells of a text file. A sheet of a workbook has none.
    """

    name: str
    rows: list[SpreadsheetRow]
    separator: str
    warnings: list[str] = field(default_factory=list)

    def row_name(self, row: SpreadsheetRow) -> str:
        """A text file has lines, and a workbook has rows."""
        return f"line {row.line}" if self.separator else f"row {row.line}"

    def where(self, row: SpreadsheetRow) -> str:
        return f"{self.name}, {self.row_name(row)}"

    def refusal(self, row: SpreadsheetRow, cause: str) -> ProblemError:
        return ProblemError(f"{self.where(row)}: {cause}")

    @cached_property
    def _marks(self) -> set[str]:
        """The decimal marks of the numbers that can be read in only one way."""
        table = (row for row in self.rows if len(row.filled) > 1)
        typed = {cell for row in table for cell in row.cells if not isinstance(cell, NumberCell)}
        readings = (_readings(number[2]) for number in map(_NUMBER.fullmatch, typed) if number and not number[5])
        return {mark for each in readings if len(each) == 1 for mark in each}

    def amount(self, cell: str, unit: str = "") -> float | str:
        """A number, or text with a unit as a problem file has it. Raises `ValueError` if it cannot be settled.

        `unit` is that of the column, and serves a cell that has none of its own.
        """
        if isinstance(cell, FaultyCell):
            raise ValueError(cell.fault)
        value = float(cell) if self._is_beyond_doubt(cell) else self._typed_amount(cell)
        if unit and isinstance(value, float):
            if not may_be_a_unit(unit):
                raise ValueError(f'its heading gives "{unit[:20]}", which is no unit; write one like (kN), or none')
            return f"{repr(value).removesuffix('.0')} {unit}"
        return value

    def _is_beyond_doubt(self, cell: str) -> bool:
        """Most cells are, and a long file is read faster for not asking more."""
        if isinstance(cell, NumberCell) or _ONE_READING.fullmatch(cell):
            return True
        return bool(_THREE_DECIMALS.fullmatch(cell)) and self._marks == {"."}

    def _typed_amount(self, cell: str) -> float | str:
        cell = cell.replace("−", "-").replace("–", "-").removeprefix("=")
        _refuse_what_only_looks_like_arithmetic(cell)
        if _OPENS_ARITHMETIC.match(cell):
            return _worked_out(self._with_points(cell))
        if not (number := _NUMBER.fullmatch(cell)):
            raise ValueError("this is not a number")
        sign, digits, power, space, rest = number.groups()
        text = sign + self._plain(digits) + power
        return _worked_out(text + space + self._with_points(rest)) if rest else float(text)

    def _with_points(self, arithmetic: str) -> str:
        """Each of its numbers is read as it would be in a cell of its own."""
        return _WITH_A_MARK.sub(lambda digits: self._plain(digits[0]), arithmetic[:1000])

    def _plain(self, digits: str) -> str:
        """With a decimal point, and nothing between the thousands."""
        if not (readings := _readings(digits)):
            raise ValueError("the points and commas of this number fit no country's way; write it like 1250.5")
        if len(set(readings.values())) > 1:
            return readings[self._settled(digits, readings)]
        return next(iter(readings.values()))

    def _settled(self, digits: str, readings: dict[str, str]) -> str:
        """The decimal mark of a number such as 1,250, from the file's other numbers or else its separator."""
        if len(self._marks) == 1:
            return next(iter(self._marks))
        both = " or ".join(readings.values())
        if self._marks:
            raise ValueError(f"this may be {both}, as the file has both decimal points and decimal commas; keep one")
        if not self.separator:
            raise ValueError(f"this is text, and may be {both}; enter it as a number")
        mark = "," if self.separator == ";" else "."
        if mark not in digits and not any(each.startswith(f"In {self.name},") for each in self.warnings):
            self.warnings.append(f"In {self.name}, {digits} is read as {readings[mark]}, and others likewise.")
        return mark


def _refuse_what_only_looks_like_arithmetic(cell: str) -> None:
    if _DATE.fullmatch(cell):
        raise ValueError("this is a date; type the number again")
    if _RANGE.fullmatch(cell):
        raise ValueError("this may be a range or a difference; give one number")
    if _CHAINAGE.fullmatch(cell):
        raise ValueError("this may be a chainage or a sum; write it as one number, like 1250 for 1+250")
    if _BRACKETED.fullmatch(cell):
        raise ValueError("brackets may stand for a minus sign; write the sign, or leave them out")


def _worked_out(text: str) -> float | str:
    """Arithmetic with no unit gives a number. Anything else waits until its kind is known."""
    with suppress(ValueError):
        amount = split_amount(text)
        if not amount.unit:
            return amount.number
    return text


def _readings(digits: str) -> dict[str, str]:
    """For each decimal mark that the digits allow, the plain number that they then are."""
    allowed = [mark for mark, written in _WRITTEN.items() if written.fullmatch(digits)]
    return {mark: re.sub(rf"[^\d{mark}]", "", digits).replace(",", ".") for mark in allowed}


@lru_cache(maxsize=100)
def may_be_a_unit(text: str) -> bool:
    """Text such as 1/2 or +3 would join with the number before it, as arithmetic."""
    with suppress(ValueError):
        amount = split_amount(f"1 {text}")
        return amount.is_plain and amount.number == 1
    return False


def begins_like_a_number(cell: str) -> bool:
    return cell.lstrip("+-−–.,")[:1].isdigit()


def is_plain_number(cell: str) -> bool:
    """With no unit, and no other words."""
    number = _NUMBER.fullmatch(cell.lstrip("−–"))
    return number is not None and not number[5] and bool(_readings(number[2]))


def trimmed(text: str) -> str:
    """Without spare spaces and unseen codes. A number that is typed in full-width signs gets the usual ones."""
    if text.isalnum() and text.isascii():
        return text
    text = " ".join(_UNSEEN.sub("", text).split())
    if _FULL_WIDTH_NUMBER.match(text):
        return unicodedata.normalize("NFKC", text)
    return text
