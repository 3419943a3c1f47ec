"""The rows of a table as records: each filled cell by the name of its column."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import Any, NamedTuple

from graphstat.reading.spreadsheets.cells import FaultyCell, Spreadsheet, SpreadsheetRow, begins_like_a_number
from graphstat.reading.spreadsheets.delimited import SPACES
from graphstat.reading.spreadsheets.headings import REMARK, HeadedTable, Headings
from graphstat.reading.spreadsheets.split_numbers import split_numbers
from graphstat.reading.spreadsheets.totals import Tally, without_totals

_SPLIT_MEND = "write it without the comma, or save the file with semicolons"


class Record(NamedTuple):
    """`where` names the file and the row."""

    where: str
    cells: dict[str, Any]


@dataclass(frozen=True)
class Summing:
    """Which columns a row of totals would add up, which say where, and which one names a group of rows."""

    sizes: Collection[str]
    places: Collection[str] = ()
    group: str = ""


def records(sheet: Spreadsheet, table: HeadedTable, headings: Headings, summing: Summing) -> Iterator[Record]:
    for row in table.rows:
        _check_width(sheet, row, table)
    _check_for_split_numbers(sheet, table, headings)
    tallies = [_tally(sheet, row, table, headings, summing) for row in table.rows]
    for row in without_totals(sheet, tallies):
        if cells := _cells(sheet, row, table, headings):
            yield Record(sheet.where(row), cells)


def _check_width(sheet: Spreadsheet, row: SpreadsheetRow, table: HeadedTable) -> None:
    for k, cell in row.filled.items():
        if k not in table.columns:
            raise sheet.refusal(row, f'"{cell[:40]}" is under no heading; {_mend_for_a_stray_cell(sheet)}')
    # Spaces cannot show which cell is empty.
    if sheet.separator == SPACES and len(row.cells) != len(table.rows[0].cells):
        mend = "with spaces between the cells, fill every one, or else part them by commas"
        raise sheet.refusal(row, f"this row has not as many cells as the first; {mend}")


def _check_for_split_numbers(sheet: Spreadsheet, table: HeadedTable, headings: Headings) -> None:
    amounts = [k for k, column in table.columns.items() if headings.holds_amounts(column)]
    remarks = [k for k, column in table.columns.items() if column.name == REMARK]
    names = [k for k, column in table.columns.items() if column.name == "name"]
    width = max(table.columns) + 1
    found = split_numbers(sheet, table.rows, width=width, amounts=amounts, remarks=remarks, names=names)
    for split in found:
        if split.likely:
            mend = f"{_SPLIT_MEND}. If they are two cells, write the first as {split.written.partition(',')[0]}.0"
            raise sheet.refusal(split.row, f"{split.doubt}; {mend}")
    if found:
        first = found[0]
        sheet.warnings.append(f"{sheet.where(first.row)}: {first.doubt}, but is read as two. If not, {_SPLIT_MEND}.")


def _tally(sheet: Spreadsheet, row: SpreadsheetRow, table: HeadedTable, headings: Headings, summing: Summing) -> Tally:
    sizes: dict[int, float] = {}
    places: dict[int, float] = {}
    labels = []
    group = ""
    has_place = False
    for k, cell in row.filled.items():
        name = table.columns[k].name
        if name in summing.places:
            has_place = has_place or name in headings.words or begins_like_a_number(cell)
        if name == summing.group:
            group = cell
        elif not begins_like_a_number(cell):
            labels.append(cell)
        elif name in summing.sizes or name in summing.places:
            numbers = sizes if name in summing.sizes else places
            with suppress(ValueError):  # it is refused later, with its cause
                numbers[k] = _without_unit(sheet.amount(cell))
    return Tally(row, sizes, places, labels, group, has_place)


def _without_unit(amount: float | str) -> float:
    return amount if isinstance(amount, float) else float(amount.split()[0])


def _cells(sheet: Spreadsheet, row: SpreadsheetRow, table: HeadedTable, headings: Headings) -> dict[str, Any]:
    cells: dict[str, Any] = {}
    for k, cell in row.filled.items():
        column = table.columns[k]
        try:
            if cell.casefold() == headings.or_word.get(column.name):
                cells[column.name] = cell.casefold()
            elif headings.holds_amounts(column):
                cells[column.name] = sheet.amount(cell, column.unit)
            elif column.name in headings.words:
                cells[column.name] = _word(cell)
        except ValueError as error:
            raise sheet.refusal(row, f'{column.name} = "{cell[:40]}": {error}') from None
    return cells


def _word(cell: str) -> str:
    if isinstance(cell, FaultyCell):
        raise ValueError(cell.fault)
    return str(cell)


def _mend_for_a_stray_cell(sheet: Spreadsheet) -> str:
    if sheet.separator == ",":
        return "head its column; or, if a decimal comma has split a number, save with semicolons"
    if sheet.separator == SPACES:
        return "head its column; or, if spaces have split a number or a note, part the cells by commas"
    return "head its column, as note if it is to be passed over"
