"""A number such as 1,250 that a file of commas has parted into two cells."""

import math
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from graphstat.reading.spreadsheets.cells import Spreadsheet, SpreadsheetRow, begins_like_a_number

_WHOLE = re.compile(r"[-+−]?\d{1,9}")
_AFTER_A_COMMA = re.compile(r"\d+(?:\.\d+)?")
_LEADING_GROUP = re.compile(r"[-+−]?[1-9]\d{0,2}")
_GROUP_OF_THREE = re.compile(r"\d{3}(?:\.\d+)?")


class SplitNumber(NamedTuple):
    """Two cells of a row that may be one number. It is `likely` if the row makes little sense otherwise."""

    row: SpreadsheetRow
    written: str
    likely: bool

    @property
    def doubt(self) -> str:
        return f"{self.written} may be one number that its comma has split"


def split_numbers(
    sheet: Spreadsheet,
    rows: Sequence[SpreadsheetRow],
    *,
    width: int,
    amounts: Collection[int],
    remarks: Collection[int],
    names: Collection[int] = (),
) -> list[SplitNumber]:
    """At most one for each row.

    width: how many cells the header has.
    amounts, remarks, names: the columns of numbers, of free text, and of names, which may be numbers too.
    """
    if sheet.separator != ",":
        return []
    found: dict[int, SplitNumber] = {}
    all_overrun = all(len(row.cells) > width for row in rows)
    for column in sorted(amounts):
        neighbours = _Neighbours(rows, column)
        for row in rows:
            left, right = row.cell(column), row.cell(column + 1)
            if not (_WHOLE.fullmatch(left) and _AFTER_A_COMMA.fullmatch(right)):
                continue
            as_thousands = bool(_LEADING_GROUP.fullmatch(left) and _GROUP_OF_THREE.fullmatch(right))
            as_decimals = right.isdigit()
            overruns = len(row.cells) > width and not all_overrun
            in_a_remark = column + 1 in remarks
            among_words = (in_a_remark or column + 1 in names) and not neighbours.next_is_all_numbers
            if as_thousands and (in_a_remark or (right.startswith("0") and column + 1 in amounts)):
                found[row.line] = SplitNumber(row, f"{left},{right}", likely=True)
            elif as_thousands and neighbours.are_nearer(left + right, than=left):
                found[row.line] = SplitNumber(row, f"{left},{right}", likely=overruns)
            elif as_thousands and overruns:
                found[row.line] = SplitNumber(row, f"{left},{right}", likely=False)
            elif as_decimals and (overruns or among_words):
                found.setdefault(row.line, SplitNumber(row, f"{left},{right}", likely=False))
    return [found[line] for line in sorted(found)]


@dataclass
class _Neighbours:
    """The other cells of a column, by which to judge one that may be split."""

    rows: Sequence[SpreadsheetRow]
    column: int

    @cached_property
    def _whole(self) -> list[str]:
        """Those with no number in the next cell, so that nothing can have spilt into it."""
        return [row.cell(self.column) for row in self.rows if not begins_like_a_number(row.cell(self.column + 1))]

    @property
    def next_is_all_numbers(self) -> bool:
        return not self._whole

    @cached_property
    def _usual(self) -> float:
        sizes = sorted(abs(float(cell)) for cell in self._whole if re.fullmatch(r"[-+]?\d{1,20}(?:\.\d*)?", cell))
        return sizes[len(sizes) // 2] if sizes else 0.0

    def are_nearer(self, joined: str, *, than: str) -> bool:
        """Whether the joined number is more like the rest of its column."""
        if not self._usual:
            return False
        return self._distance(joined) < self._distance(than)

    def _distance(self, number: str) -> float:
        return abs(math.log(abs(float(number.lstrip("−"))) / self._usual))
