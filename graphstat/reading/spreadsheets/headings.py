"""The header of a table as people write it: `x (m)`, `Chainage`, `Load [kN]`, `Fy, kN`."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from graphstat.errors import ProblemError, suggestion
from graphstat.reading.spreadsheets.cells import Spreadsheet, SpreadsheetRow, begins_like_a_number, is_plain_number

HEADER_WITHIN = 50  # rows of the top
REMARK = "remark"
LABEL = "label"
_PASSED_OVER = {
    REMARK: ("note", "notes", "remark", "remarks", "comment", "comments", "description", "code"),
    LABEL: ("no", "no.", "nr", "nr.", "#", "id", "point", "pt", "number", "item"),
}
_FILLER = re.compile(r"^(?:co-?ord(?:inates?|\.)?|position|value|in(?= \S))(?:[\s_,:/]+|(?=[(\[])|$)", re.I)
_UNIT = re.compile(r"|[(\[].*[)\]]|\S{1,8}")


class Column(NamedTuple):
    """What a column holds, and in what unit. `spelling` is the word that heads it."""

    name: str
    unit: str = ""
    spelling: str = ""


@dataclass(frozen=True)
class Headings:
    """The columns that a table may have.

    spellings: by the name of each column, the other words that may head it.
    words: the columns whose cells are text, and not amounts.
    unheaded: the columns of a table with no header, if it may have none.
    telling: the columns of which one tells this table from those of other kinds.
    or_word: by a column of amounts, a word that may stand in place of one.
    like: the columns that a message gives as an example.
    """

    spellings: Mapping[str, Sequence[str]]
    like: Sequence[str]
    words: Sequence[str] = ()
    unheaded: Sequence[str] = ()
    telling: Collection[str] = ()
    or_word: Mapping[str, str] = field(default_factory=dict)

    @cached_property
    def _names(self) -> dict[str, str]:
        """By each spelling, the longest first, so that "load case" is not a load."""
        names = {spelling: name for name, spellings in _PASSED_OVER.items() for spelling in spellings}
        names |= {spelling: name for name, others in self.spellings.items() for spelling in (name, *others)}
        return {spelling: names[spelling] for spelling in sorted(names, key=len, reverse=True)}

    def column(self, cell: str) -> Column | None:
        """Whatever follows the name is kept as its unit, brackets and all."""
        start = cell[:40].lower()
        for spelling, name in self._names.items():
            words = spelling.lower().split()
            if not (start.startswith(words[0]) and words[-1] in start):
                continue
            pattern = r"[\s_-]*".join(map(re.escape, words)) + r"(?:(?:[\s_,:/-]+|(?=[(\[]))(.*))?"
            if found := re.fullmatch(pattern, cell, re.I | re.S):
                return Column(name, _FILLER.sub("", found[1] or ""), spelling)
        return None

    def holds_amounts(self, column: Column) -> bool:
        return column.name in self.spellings and column.name not in self.words

    def count_in(self, row: SpreadsheetRow) -> int:
        """How many cells head a column. A title such as "Load on the east rib" only begins like one."""
        columns = filter(None, map(self.column, row.cells[:100]))
        known = [column for column in columns if column.name in self.spellings]
        return sum(column.name in self.words or bool(_UNIT.fullmatch(column.unit)) for column in known)

    def fit(self, sheet: Spreadsheet) -> bool:
        """Whether a sheet has such a table, under a header or not."""
        header = _likeliest_header(sheet.rows[:HEADER_WITHIN], self)
        if header is not None:
            names = {column.name for column in map(self.column, sheet.rows[header].cells[:100]) if column}
            return not self.telling or not names.isdisjoint(self.telling)
        if not self.unheaded or not sheet.rows:
            return False
        filled = sheet.rows[-1].filled
        last = sheet.rows[-1].cells[min(filled) : max(filled) + 1]
        return 2 <= len(last) <= len(self.unheaded) and all(map(is_plain_number, last))


class HeadedTable(NamedTuple):
    """The columns by their places, and the rows under them."""

    columns: dict[int, Column]
    rows: list[SpreadsheetRow]


def find_table(sheet: Spreadsheet, headings: Headings) -> HeadedTable:
    top = sheet.rows[:HEADER_WITHIN]
    first = _likeliest_header(top, headings)
    if first is None:
        first = _row_above_the_numbers(top, headings)
    if first is None:
        return _unheaded_table(sheet, headings)
    for row in sheet.rows[:first]:
        if sum(map(begins_like_a_number, row.cells)) > 1:
            raise sheet.refusal(row, "these numbers are above the header; move them below")

    header, *rows = sheet.rows[first:]
    if first:
        header = _under_groups(header, sheet.rows[first - 1], headings)
    columns = _columns(sheet, header, headings)
    if rows and (with_units := _with_units(columns, rows[0], header, headings)):
        columns |= with_units
        rows = rows[1:]
    if not rows:
        raise ProblemError(f"{sheet.name} has no rows under its header; add them")
    return HeadedTable(columns, rows)


def _likeliest_header(top: list[SpreadsheetRow], headings: Headings) -> int | None:
    """A title such as "Load table, Case 1" may look like one too, but the true header is nearer to the numbers."""
    counts = {k: count for k, row in enumerate(top) if (count := headings.count_in(row)) > 1}
    numbers = next((k for k, row in enumerate(top) if any(map(begins_like_a_number, row.cells))), 0)
    above = [k for k in counts if k < numbers]
    if above:
        return max(above, key=lambda k: (counts[k], k))
    return min(counts, default=None)


def _row_above_the_numbers(top: list[SpreadsheetRow], headings: Headings) -> int | None:
    """A header of which little is known. It is still taken, so that a message can name the column that is not."""
    for k, row in enumerate(top):
        if any(map(is_plain_number, row.cells)):
            return k - 1 if k > 0 and _may_head(top[k - 1], row, headings) else None
    # A table of words has no numbers to go by.
    return next((k for k, row in enumerate(top) if headings.count_in(row)), None)


def _may_head(row: SpreadsheetRow, below: SpreadsheetRow, headings: Headings) -> bool:
    """One cell alone is a title, unless it heads a table of one column."""
    if any(map(begins_like_a_number, row.cells)):
        return False
    return len(row.filled) > 1 or headings.count_in(row) == len(below.filled)


def _unheaded_table(sheet: Spreadsheet, headings: Headings) -> HeadedTable:
    """A title may stand above it, and empty columns to its left."""
    rows = sheet.rows
    first = next((k for k, row in enumerate(rows) if len(row.filled) > 1 or is_plain_number("".join(row.cells))), None)
    if not headings.unheaded or first is None or not any(map(begins_like_a_number, rows[first].cells)):
        like = ", ".join(headings.like)
        raise ProblemError(f"{sheet.name} has no header; name its columns in a row, such as {like}")
    margin = min(min(row.filled) for row in rows[first:])
    return HeadedTable({k: Column(name) for k, name in enumerate(headings.unheaded, start=margin)}, rows[first:])


def _under_groups(header: SpreadsheetRow, above: SpreadsheetRow, headings: Headings) -> SpreadsheetRow:
    """A word such as intrados may stand over both its x and its y."""
    group = ""
    cells = []
    for k, cell in enumerate(header.cells):
        group = above.cell(k) or group
        joined = headings.column(f"{group} {cell}")
        is_grouped = len(above.filled) > 1 and joined and joined.spelling.lower().startswith(f"{group.lower()} ")
        cells.append(f"{group} {cell}" if is_grouped else cell)
    return SpreadsheetRow(header.line, cells)


def _columns(sheet: Spreadsheet, header: SpreadsheetRow, headings: Headings) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    for k, cell in header.filled.items():
        column = headings.column(cell)
        if column is None:
            mend = f"{suggestion(cell, headings.unheaded or headings.spellings)} (a column headed note is passed over)"
            raise sheet.refusal(header, f'the column "{cell[:40]}" is not known; {mend}')
        if column.name in headings.spellings and any(other.name == column.name for other in columns.values()):
            mend = "keep one, and head the other note"
            raise sheet.refusal(header, f'the column "{cell[:40]}" is the second for {column.name}; {mend}')
        columns[k] = column._replace(unit=_bare(column.unit))
    return columns


def _with_units(
    columns: dict[int, Column], row: SpreadsheetRow, header: SpreadsheetRow, headings: Headings
) -> dict[int, Column]:
    """The columns whose units stand in this row under the header. None do, if it is a row of amounts."""
    if _names_a_member(columns, row, headings):
        return {}
    numeric = [k for k, column in columns.items() if headings.holds_amounts(column)]
    # A heading that is merged down into this row is no unit.
    cells = {k: cell for k, cell in row.filled.items() if k in numeric and cell != header.cell(k)}
    if any(not _is_unit(cell) or columns[k].unit for k, cell in cells.items()):
        return {}
    return {k: columns[k]._replace(unit=_bare(cell).strip("-–")) for k, cell in cells.items()}


def _names_a_member(columns: dict[int, Column], row: SpreadsheetRow, headings: Headings) -> bool:
    """In a table whose rows need no amount, "A, B, n/a" is such a row, and "n/a" is no unit."""
    if not set(headings.like) <= set(headings.words):
        return False
    words = {cell for k, cell in row.filled.items() if k in columns and columns[k].name in headings.words}
    names = {word for word in words if _bare(word).strip("-–") and not headings.column(word)}
    return len(names) > 1 or any(re.search(r"\w ?[-–] ?\w", name) for name in names)


def _is_unit(cell: str) -> bool:
    return not begins_like_a_number(cell) and not re.match(r"[#=]|\w+\(|\([\d.]", cell)


def _bare(unit: str) -> str:
    return unit.strip("()[] ")
