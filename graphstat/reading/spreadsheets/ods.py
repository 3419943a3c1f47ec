"""The survey of an OpenDocument spreadsheet."""

from dataclasses import dataclass, field

from graphstat.errors import ProblemError
from graphstat.reading.spreadsheets.archives import Archive, Attributes, damaged, too_large
from graphstat.reading.spreadsheets.surveys import (
    MOST_CELLS,
    UNWORKED,
    CellPlace,
    SheetSurvey,
    WorkbookSurvey,
    date_cell,
    error_cell,
)

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_VALUES = ("office:value", "office:string-value", "office:date-value", "office:time-value", "office:boolean-value")
_MOST_REPEATS = 2**24  # the rows of the largest sheet that any program makes


def survey_ods(archive: Archive) -> WorkbookSurvey:
    if b"spreadsheet" not in archive.part("mimetype"):
        raise ProblemError("is a document, and not a workbook; give an .xlsx, .ods or CSV file")
    if any(tag == "encryption-data" for tag, _ in archive.elements("META-INF/manifest.xml")):
        raise ProblemError("is locked by a password; save a copy without one")
    scan = _ContentScan()
    archive.scan(CONTENT, scan.start, scan.end, scan.text)
    return scan.workbook


def _count(attributes: Attributes, name: str) -> int:
    count = int(attributes.get(name, 1))
    if count < 1:
        raise damaged()
    if count > _MOST_REPEATS:
        raise too_large(f"{MOST_CELLS:,} cells")
    return count


@dataclass
class _ContentScan:
    """Fills the survey from the tags. One tag may stand for many rows, or many columns, that are all alike."""

    workbook: WorkbookSurvey = field(default_factory=WorkbookSurvey)
    _hidden_styles: set[str] = field(default_factory=set)
    _style: str = ""
    _sheet: SheetSurvey | None = None
    _rows: range = range(0)
    _columns: range = range(0)
    _cell: Attributes | None = None
    _shown: str = ""
    _has_paragraph: bool = False

    def start(self, tag: str, attributes: Attributes) -> None:
        if self._cell is not None:
            self._within_cell(tag, attributes)
        elif tag in _CELLS:
            first = self._columns.stop
            self._columns = range(first, first + _count(attributes, "table:number-columns-repeated"))
            self._cell = attributes
            self._shown = ""
            self._has_paragraph = False
        elif tag == "table-row" and self._sheet is not None:
            first = self._rows.stop
            self._rows = range(first, first + _count(attributes, "table:number-rows-repeated"))
            self._columns = range(0)
            if attributes.get("table:visibility", "visible") != "visible":
                self._sheet.hidden_rows.append(self._rows)
        elif tag == "table":
            self._begin_sheet(attributes)
        elif tag == "style":
            self._style = attributes.get("style:name", "")
        elif tag == "table-properties" and attributes.get("table:display") == "false":
            self._hidden_styles.add(self._style)

    def _begin_sheet(self, attributes: Attributes) -> None:
        if self._sheet is not None:
            raise damaged()
        # A table with no name holds the data of a link.
        hidden = attributes.get("table:style-name") in self._hidden_styles or "table:name" not in attributes
        self._sheet = self.workbook.add_sheet(attributes.get("table:name", ""), hidden=hidden)
        self._rows = range(0)

    def _within_cell(self, tag: str, attributes: Attributes) -> None:
        if tag in (*_CELLS, "table-row", "table"):
            raise damaged()
        if tag == "p":  # even an empty one shows that a formula has been worked out
            self._has_paragraph = True
        elif tag == "s":  # a run of spaces
            self.workbook.count_letters(_count(attributes, "text:c") * len(self._rows) * len(self._columns))

    def text(self, letters: str) -> None:
        if self._cell is not None:
            self._shown += letters

    def end(self, tag: str) -> None:
        if tag == "table":
            self._sheet = None
        elif tag in _CELLS and self._cell is not None:
            if self._sheet is None or not self._rows:
                raise damaged()
            self._note(self._sheet, self._cell)
            self._cell = None

    def _note(self, sheet: SheetSurvey, cell: Attributes) -> None:
        value_type = cell.get("office:value-type")
        values = [cell[name] for name in _VALUES if name in cell]
        formula = cell.get("table:formula", "")
        if not (value_type or values or formula):
            return
        self.workbook.reach(sheet, CellPlace(self._rows[-1], self._columns[-1]))
        places = [CellPlace(row, column) for row in self._rows for column in self._columns]
        self.workbook.count_letters(len(places) * len("".join([self._shown, formula, *values])))

        gives_text = value_type == "string" if self._shown.strip() else self._has_paragraph
        if cell.get("calcext:value-type") == "error" or (formula and self._shown.startswith(("#", "Err:"))):
            sheet.faults |= dict.fromkeys(places, error_cell(self._shown))
        elif formula and not values and not gives_text:
            sheet.faults |= dict.fromkeys(places, UNWORKED)
        elif value_type in ("date", "time"):
            sheet.faults |= dict.fromkeys(places, date_cell("".join(values)))
        elif value_type == "percentage":
            sheet.percentages.update(places)

        rows_spanned = _count(cell, "table:number-rows-spanned")
        if rows_spanned > 1:
            first = places[0]
            sheet.merged.append((first, CellPlace(first.row + rows_spanned - 1, first.column)))
