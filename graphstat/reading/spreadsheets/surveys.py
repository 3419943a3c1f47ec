"""What is learnt of a workbook before its values are read.

calamine lays out the whole rectangle of a sheet, and ends the process if that is too large. It also gives an error, or
a formula that was never worked out, as an empty cell. So each sheet is first surveyed for its size and for such cells.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.errors import ProblemError
from graphstat.reading.spreadsheets.archives import too_large
from graphstat.reading.spreadsheets.cells import MOST_ROWS, FaultyCell

MOST_CELLS = 1_000_000
MOST_LETTERS = 10_000_000
MOST_SHEETS = 200

UNWORKED = FaultyCell(
    "=...", "this formula has not been worked out; open the workbook in a spreadsheet, recalculate it, and save it"
)


class CellPlace(NamedTuple):
    """Counted from 0."""

    row: int
    column: int

    def __str__(self) -> str:
        letters = ""
        rest = self.column + 1
        while rest:
            rest, letter = divmod(rest - 1, 26)
            letters = chr(ord("A") + letter) + letters
        return f"{letters}{self.row + 1}"


def error_cell(shown: str) -> FaultyCell:
    return FaultyCell(shown.strip()[:20] or "#ERROR", "this is an error; mend its formula")


def date_cell(shown: str) -> FaultyCell:
    fault = "this is a date or a time, as a spreadsheet may make of 1.5 or 1-2; format the cell, and type it again"
    return FaultyCell(shown, fault)


@dataclass
class SheetSurvey:
    """`merged` has the first and the last cell of each merged range. `height` and `width` are measured from A1."""

    name: str
    hidden: bool = False
    height: int = 0
    width: int = 0
    faults: dict[CellPlace, FaultyCell] = field(default_factory=dict)
    percentages: set[CellPlace] = field(default_factory=set)
    hidden_rows: list[range] = field(default_factory=list)
    merged: list[tuple[CellPlace, CellPlace]] = field(default_factory=list)


@dataclass
class WorkbookSurvey:
    """Its sheets. The limits hold for them all together."""

    sheets: list[SheetSurvey] = field(default_factory=list)
    _cells: int = 0
    _letters: int = 0

    def add_sheet(self, name: str, *, hidden: bool) -> SheetSurvey:
        if len(self.sheets) == MOST_SHEETS:
            raise too_large(f"{MOST_SHEETS} sheets")
        self.sheets.append(SheetSurvey(name, hidden))
        return self.sheets[-1]

    def reach(self, sheet: SheetSurvey, place: CellPlace) -> None:
        """Note that a cell holds something."""
        if place.row < sheet.height and place.column < sheet.width:
            return
        self._cells -= sheet.height * sheet.width
        sheet.height = max(sheet.height, place.row + 1)
        sheet.width = max(sheet.width, place.column + 1)
        self._cells += sheet.height * sheet.width
        if place.row > MOST_ROWS or self._cells > MOST_CELLS:
            raise ProblemError(
                f'reaches cell {place} on the sheet "{sheet.name[:40]}", past the limit of {MOST_ROWS:,} rows, or of '
                f"{MOST_CELLS:,} cells in a workbook; clear any stray cells, or copy the table to a new workbook"
            )

    def count_letters(self, count: int) -> None:
        self._letters += count
        if self._letters > MOST_LETTERS:
            raise too_large(f"{MOST_LETTERS:,} letters")
