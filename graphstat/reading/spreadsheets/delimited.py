"""Text whose cells are parted by commas, semicolons, tabs, bars or spaces."""

import csv
import re
from collections.abc import Callable, Iterator, Sequence
from itertools import islice

from graphstat.errors import ProblemError
from graphstat.reading.spreadsheets.cells import MOST_ROWS, Spreadsheet, SpreadsheetRow, is_plain_number, trimmed

SPACES = " "
_SEPARATORS = ("\t", ";", ",", "|", SPACES)
_SAMPLE = 200  # lines on which a separator is tried
# Between spaces, a unit in brackets stays with its heading.
_SPACED_CELL = re.compile(r'"[^"]*"|\S+(?:\s+[(\[][^()\[\]]*[)\]])?')
_FENCE = re.compile(r"^```\w*$", re.M)  # round a table that has been copied from a chat
_MARKUP = re.compile(r"\s*<(?:\?xml|!doctype|html|table)", re.I)


def read_delimited(text: str, name: str, fits: Callable[[Spreadsheet], bool], warnings: list[str]) -> Spreadsheet:
    if _MARKUP.match(text):
        raise ProblemError("is a web page or XML, and not a table; open it in a spreadsheet, and save it as .xlsx")
    if told := re.match(r'"?sep=([,;\t|])"?.*', text, re.I):
        separator = told[1]
        lines = _lines(text[told.end() :])
    else:
        lines = _lines(text)
        separator = _separator(lines, fits)
    return Spreadsheet(name, list(_rows(lines, separator, careful=True)), separator, warnings)


def _lines(text: str) -> list[str]:
    if text.count("\n") > MOST_ROWS + 1:
        raise ProblemError(f"has more rows than the limit of {MOST_ROWS:,}")
    return [line + "\n" for line in _FENCE.sub("", text).split("\n")]


def _separator(lines: Sequence[str], fits: Callable[[Spreadsheet], bool]) -> str:
    """The likeliest separator that gives the table which is wanted. A note may hold any of the others."""
    likeliest = next((each for each in "\t;" if _parts_most(lines, each)), ",")
    sample = list(islice((line for line in lines if line.strip()), _SAMPLE))
    for separator in dict.fromkeys([likeliest, *_SEPARATORS]):
        if fits(Spreadsheet("", list(_rows(sample, separator, careful=False)), separator)):
            return separator
    return likeliest


def _parts_most(lines: Sequence[str], separator: str) -> bool:
    unquoted = re.sub(r'"[^"]*"', "x", "".join(lines)[:100_000])
    parted = [separator in line.strip() for line in unquoted.split("\n") if line.strip(" \t,;")]
    last_three = parted[-3:]
    return sum(last_three) > len(last_three) / 2 or sum(parted) > len(parted) / 2


def _rows(lines: Sequence[str], separator: str, *, careful: bool) -> Iterator[SpreadsheetRow]:
    """Only a `careful` reading refuses anything, since what is sound with one separator is nonsense with another."""
    if separator == SPACES:
        yield from _spaced_rows(lines)
        return
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True)
    first = 0
    try:
        for cells in reader:
            if careful and reader.line_num > first + 1:
                _refuse_open_quote(lines[first : reader.line_num], separator, line=first + 1)
            row = SpreadsheetRow(first + 1, [trimmed(cell) for cell in cells])
            if any(row.cells):
                yield row
            first = reader.line_num
    except csv.Error:
        if careful:
            raise ProblemError(f'line {first + 1}: a cell never ends; close its quotation mark (")') from None


def _spaced_rows(lines: Sequence[str]) -> Iterator[SpreadsheetRow]:
    """Programs that write such files put # before the header, and before remarks."""
    for line, text in enumerate(lines, start=1):
        is_remark = text.lstrip().startswith("#")
        cells = [trimmed(cell.strip('"')) for cell in _SPACED_CELL.findall(trimmed(text).lstrip("#"))]
        if is_remark and any(map(is_plain_number, cells)):
            continue
        if any(cells):
            yield SpreadsheetRow(line, cells)


def _refuse_open_quote(lines: Sequence[str], separator: str, *, line: int) -> None:
    """These lines are read as one row. That is right for a note of several lines, and wrong after a stray quote."""
    written = [text for text in lines if text.strip()]
    if len(written) > 1 and (not _is_well_quoted(written, separator) or _are_rows(written, separator)):
        last = line + max(k for k, text in enumerate(lines) if text.strip())
        raise ProblemError(
            f'line {line}: a quotation mark (") opens a cell that takes in the rows as far as line {last}; '
            "close it on its own line, or leave it out"
        )


def _is_well_quoted(lines: Sequence[str], separator: str) -> bool:
    try:
        list(csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True))
    except csv.Error:
        return False
    return True


def _are_rows(lines: Sequence[str], separator: str) -> bool:
    """Whether a later line has several cells, and a number in a column where the first line has one."""
    first, *later = ([cell.strip(' "\n') for cell in line.split(separator)] for line in lines)
    numeric = {k for k, cell in enumerate(first) if is_plain_number(cell)}
    as_wide = [cells for cells in later if len(cells) >= len(first) > 1]
    return any(is_plain_number(cells[k]) for cells in as_wide for k in numeric)
