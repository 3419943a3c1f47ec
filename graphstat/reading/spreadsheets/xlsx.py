"""The survey of an Excel workbook (ECMA-376)."""

import datetime
import re
from contextlib import suppress
from dataclasses import dataclass, field
from typing import NamedTuple

from graphstat.reading.spreadsheets.archives import Archive, Attributes, damaged
from graphstat.reading.spreadsheets.cells import FaultyCell
from graphstat.reading.spreadsheets.surveys import (
    UNWORKED,
    CellPlace,
    SheetSurvey,
    WorkbookSurvey,
    date_cell,
    error_cell,
)

WORKBOOK = "xl/workbook.xml"
_RELATIONS = "xl/_rels/workbook.xml.rels"
_STRINGS = "xl/sharedStrings.xml"
_STYLES = "xl/styles.xml"
_REFERENCE = re.compile(r"\$?([A-Za-z]{1,3})\$?([1-9]\d{0,6})")
_TRUE = ("1", "true")
_DATE_FORMATS = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_BUILT_IN_FORMATS = {"9": "%", "10": "%"} | {str(number): "d" for number in _DATE_FORMATS}
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]')  # the words, spacing and colours in a number's format
_DAY_ZERO = datetime.date(1899, 12, 30)


def survey_xlsx(archive: Archive) -> WorkbookSurvey:
    if archive.has("_rels/.rels"):
        archive.elements("_rels/.rels")
    targets = {each.get("Id"): each.get("Target", "") for _, each in archive.elements(_RELATIONS)}
    elements = archive.elements(WORKBOOK)
    string_lengths = _string_lengths(archive)
    styles = _styles(archive)

    workbook = WorkbookSurvey()
    scans = []
    for attributes in (attributes for tag, attributes in elements if tag == "sheet"):
        relation = next((value for key, value in attributes.items() if key.endswith(":id")), "")
        target = targets.get(relation, "")
        hidden = attributes.get("state", "visible") != "visible"
        sheet = workbook.add_sheet(attributes.get("name", ""), hidden=hidden)
        scan = _SheetScan(workbook, sheet, string_lengths, styles)
        archive.scan(_part_name(target), scan.start, scan.end, scan.text)
        scans.append(scan)

    # A program that cannot work formulas out stores 0 for each, and asks the next program to do it.
    asks_for_recalculation = any(each.get("fullCalcOnLoad") in _TRUE for _, each in elements)
    if asks_for_recalculation and not any(scan.has_results for scan in scans):
        for scan in scans:
            scan.sheet.faults |= dict.fromkeys(scan.formulas_of_zero, UNWORKED)
    return workbook


def _part_name(target: str) -> str:
    if target.startswith(("/", "xl/")):
        return target.removeprefix("/")
    return f"xl/{target}"


def _string_lengths(archive: Archive) -> list[int]:
    """Of each text that cells share."""
    lengths: list[int] = []

    def start(tag: str, attributes: Attributes) -> None:
        if tag == "si":
            lengths.append(0)
        elif int(attributes.get("uniqueCount", 0)) > 10**7:  # calamine would set aside room for them
            raise damaged()

    def text(letters: str) -> None:
        if lengths:
            lengths[-1] += len(letters)

    if archive.has(_STRINGS):
        archive.scan(_STRINGS, start, text=text)
    return lengths


class _Styles(NamedTuple):
    """The numbers of the styles that show a number as something else."""

    percentages: set[str]
    dates: set[str]


def _styles(archive: Archive) -> _Styles:
    """calamine is not shown these, since it panics at a date that is out of range."""
    if not archive.has(_STYLES):
        return _Styles(percentages=set(), dates=set())
    codes = dict(_BUILT_IN_FORMATS)
    formats: list[str] = []
    for tag, attributes in archive.elements(_STYLES):
        if tag == "numFmt":
            codes[attributes.get("numFmtId", "")] = _LITERAL.sub("", attributes.get("formatCode", "")[:255])
        elif tag == "cellXfs":
            formats = []
        elif tag == "xf":
            formats.append(attributes.get("numFmtId", ""))
    archive.withhold(_STYLES)

    by_style = {str(style): codes.get(number, "") for style, number in enumerate(formats)}
    return _Styles(
        percentages={style for style, code in by_style.items() if "%" in code},
        dates={style for style, code in by_style.items() if re.search("[dmyhs]", code, re.I)},
    )


def _date_cell(days: str) -> FaultyCell:
    with suppress(ValueError, OverflowError):
        return date_cell(str(_DAY_ZERO + datetime.timedelta(days=float(days))))
    return date_cell(days)


def _place(reference: str) -> CellPlace:
    found = _REFERENCE.fullmatch(reference)
    if found is None:
        raise damaged()
    column = 0
    for letter in found[1].upper():
        column = 26 * column + ord(letter) - ord("A") + 1
    return CellPlace(row=int(found[2]) - 1, column=column - 1)


@dataclass
class _OpenCell:
    """A cell whose end has not yet been met."""

    place: CellPlace
    type: str
    style: str
    value: str = ""
    has_formula: bool = False
    has_value: bool = False


@dataclass
class _SheetScan:
    """Fills the survey of one sheet from its tags. A row or a cell with no reference follows the one before."""

    workbook: WorkbookSurvey
    sheet: SheetSurvey
    string_lengths: list[int]
    styles: _Styles
    has_results: bool = False
    formulas_of_zero: list[CellPlace] = field(default_factory=list)
    _row: int = 0
    _column: int = 0
    _cell: _OpenCell | None = None
    _in_value: bool = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._cell is not None:
            self._within_cell(tag, self._cell)
        elif tag == "c":
            place = _place(attributes["r"]) if "r" in attributes else CellPlace(self._row, self._column)
            self._column = place.column + 1
            self._cell = _OpenCell(place, type=attributes.get("t", "n"), style=attributes.get("s", "0"))
        elif tag == "row":
            self._row = int(attributes.get("r", self._row + 1)) - 1
            if self._row < 0:
                raise damaged()
            if attributes.get("hidden") in _TRUE:
                self.sheet.hidden_rows.append(range(self._row, self._row + 1))
        elif tag == "mergeCell":
            first, _, last = attributes["ref"].partition(":")
            self.sheet.merged.append((_place(first), _place(last or first)))

    def _within_cell(self, tag: str, cell: _OpenCell) -> None:
        if tag in ("c", "row") or (tag == "v" and cell.has_value):
            raise damaged()
        if tag == "f":
            cell.has_formula = True
        elif tag in ("v", "is"):
            cell.has_value = True
            self._in_value = True

    def text(self, letters: str) -> None:
        if self._in_value and self._cell is not None:
            self._cell.value += letters

    def end(self, tag: str) -> None:
        if tag in ("v", "is"):
            self._in_value = False
        elif tag == "row":
            self._row += 1
            self._column = 0
        elif tag == "c" and self._cell is not None:
            if self._cell.has_value or self._cell.has_formula:
                self._note(self._cell)
            self._cell = None

    def _note(self, cell: _OpenCell) -> None:
        self.workbook.reach(self.sheet, cell.place)
        if cell.type == "s" and cell.has_value:
            self.workbook.count_letters(self.string_lengths[int(cell.value)])
        else:
            self.workbook.count_letters(len(cell.value))

        if cell.type == "e":
            self.sheet.faults[cell.place] = error_cell(cell.value)
        elif cell.type == "n" and cell.value and cell.style in self.styles.dates:
            self.sheet.faults[cell.place] = _date_cell(cell.value)
        elif cell.style in self.styles.percentages:
            self.sheet.percentages.add(cell.place)
        if cell.has_formula:
            self._note_formula(cell)

    def _note_formula(self, cell: _OpenCell) -> None:
        gives_empty_text = cell.type == "str" and cell.has_value
        if cell.value == "0":
            self.formulas_of_zero.append(cell.place)
        elif cell.value or gives_empty_text:
            self.has_results = True
        else:
            self.sheet.faults[cell.place] = UNWORKED
