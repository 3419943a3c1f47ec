"""One sheet of an .xlsx or .ods workbook, as rows of cells like those of a CSV file."""

import datetime
import math
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from python_calamine import CalamineWorkbook

from graphstat.errors import ProblemError, suggestion
from graphstat.reading.spreadsheets import ods, xlsx
from graphstat.reading.spreadsheets.archives import Archive, damaged
from graphstat.reading.spreadsheets.cells import FaultyCell, NumberCell, Spreadsheet, SpreadsheetRow, trimmed
from graphstat.reading.spreadsheets.surveys import CellPlace, SheetSurvey, WorkbookSurvey, date_cell

_MOST_LISTED = 10
_MERGED_NUMBER = "this number is merged across several rows; part the cells, and give each row its own"


@dataclass(frozen=True)
class SheetChoice:
    """How to find the sheet that is meant: it is `named`, or has a `usual` name, or is the only one that `fits`."""

    named: str | None
    usual: Collection[str]
    usual_prevails: bool
    fits: Callable[[Spreadsheet], bool]
    how_to_name: str


def read_workbook(data: bytes, file_name: str, choice: SheetChoice, warnings: list[str]) -> Spreadsheet:
    workbook = _Workbook(Archive(data), file_name, warnings)
    survey = workbook.named(choice.named) if choice.named is not None else workbook.likeliest(choice)
    sheet = workbook.read(survey)
    _warn_of_hidden_rows(sheet, survey)
    return sheet


def _survey(archive: Archive) -> WorkbookSurvey:
    if archive.has(xlsx.WORKBOOK):
        return xlsx.survey_xlsx(archive)
    if archive.has("mimetype"):
        return ods.survey_ods(archive)
    raise ProblemError("is an archive, but not an .xlsx or .ods workbook; save it as one of those, or as CSV")


@contextmanager
def _refused_if_damaged() -> Iterator[None]:
    """A panic in calamine's Rust is no `Exception`, and its class cannot be imported."""
    try:
        yield
    except (KeyboardInterrupt, SystemExit):
        raise
    except BaseException:
        raise damaged() from None


class _Workbook:
    """An open workbook. Its sheets are read as they are needed."""

    def __init__(self, archive: Archive, file_name: str, warnings: list[str]) -> None:
        self._surveys = _survey(archive).sheets
        self._file_name = file_name
        self._warnings = warnings
        self._read: dict[str, Spreadsheet] = {}
        with _refused_if_damaged():
            self._values = CalamineWorkbook.from_filelike(archive.repacked())

    def named(self, name: str) -> SheetSurvey:
        for survey in self._surveys:
            if _folded(survey.name) == _folded(name):
                return survey
        raise ProblemError(f'has no sheet "{name[:40]}"; {suggestion(name, (each.name for each in self._surveys))}')

    def likeliest(self, choice: SheetChoice) -> SheetSurvey:
        """Hidden sheets and empty ones are passed over."""
        shown = [survey for survey in self._surveys if survey.height and not survey.hidden]
        if not shown:
            raise ProblemError("has nothing in any sheet that is shown; fill one in, or name a hidden one")
        usual = [survey for survey in shown if _folded(survey.name) in choice.usual]
        if len(shown) == 1:
            return shown[0]
        if len(usual) == 1 and choice.usual_prevails:
            return usual[0]

        fitting = [survey for survey in shown if choice.fits(self.read(survey))]
        if len(usual) == 1 and fitting == usual:
            return usual[0]
        first = (fitting or shown)[0]
        naming = choice.how_to_name.format(file=self._file_name, sheet=first.name)
        if len(fitting) != 1:
            raise ProblemError(f"has the sheets {_listed(fitting or shown)}; name the one to read, like {naming}")
        others = _listed([survey for survey in shown if survey is not first])
        self._warnings.append(
            f'Of {self._file_name}, the sheet "{first.name}" is read, and not {others}. To be sure, write {naming}.'
        )
        return first

    def read(self, survey: SheetSurvey) -> Spreadsheet:
        if survey.name not in self._read:
            values: list[list[Any]] = []
            if survey.height:
                with _refused_if_damaged():
                    values = self._values.get_sheet_by_name(survey.name).to_python(skip_empty_area=False)
            name = f'{self._file_name}, sheet "{trimmed(survey.name)[:40]}"'
            self._read[survey.name] = Spreadsheet(name, _rows(values, survey), separator="", warnings=self._warnings)
        return self._read[survey.name]


def _folded(name: str) -> str:
    return trimmed(name).casefold()


def _listed(surveys: list[SheetSurvey]) -> str:
    names = [f'"{trimmed(survey.name)[:40]}"' for survey in surveys[:_MOST_LISTED]]
    if len(surveys) > _MOST_LISTED:
        names.append("...")
    return ", ".join(names)


def _rows(values: list[list[Any]], survey: SheetSurvey) -> list[SpreadsheetRow]:
    grid = [[""] * survey.width for _ in range(survey.height)]
    for cells, row in zip(grid, values, strict=False):
        cells[: len(row)] = map(_cell, row)
    for row_index, column in survey.percentages:
        if isinstance(grid[row_index][column], NumberCell):
            percent = f"{100 * float(grid[row_index][column]):.12g}"
            grid[row_index][column] = f"{percent} %"
    for (row_index, column), fault in survey.faults.items():
        grid[row_index][column] = fault
    _fill_merged(grid, survey.merged)
    return [SpreadsheetRow(line, _without_empty_end(cells)) for line, cells in enumerate(grid, start=1) if any(cells)]


def _cell(value: Any) -> str:
    if isinstance(value, str):
        return trimmed(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return date_cell(str(value))
    if not math.isfinite(value):
        return FaultyCell(str(value), "this is not a number")
    return NumberCell(repr(float(value)).removesuffix(".0"))


def _without_empty_end(cells: list[str]) -> list[str]:
    last = max(k for k, cell in enumerate(cells) if cell)
    return cells[: last + 1]


def _fill_merged(grid: list[list[str]], merged: list[tuple[CellPlace, CellPlace]]) -> None:
    """A word that is merged down a column, such as a case, holds for each row. A number might be their sum."""
    for first, last in merged:
        if first.row >= len(grid) or first.column >= len(grid[first.row]):
            continue
        cell = grid[first.row][first.column]
        if isinstance(cell, NumberCell):
            cell = FaultyCell(cell, _MERGED_NUMBER)
        for row in range(first.row + 1, min(last.row + 1, len(grid))):
            if not cell or grid[row][first.column]:
                break
            grid[row][first.column] = cell


def _warn_of_hidden_rows(sheet: Spreadsheet, survey: SheetSurvey) -> None:
    hidden = {k + 1 for rows in survey.hidden_rows for k in range(rows.start, min(rows.stop, survey.height))}
    lines = [str(row.line) for row in sheet.rows if row.line in hidden]
    if len(lines) > _MOST_LISTED:
        lines[_MOST_LISTED:] = ["..."]
    if lines:
        sheet.warnings.append(f"{sheet.name}: hidden rows are read like the rest ({', '.join(lines)}).")
