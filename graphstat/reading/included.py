"""Loads and lists of points that stand in a CSV file beside the problem."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from graphstat.errors import ProblemError, suggestion
from graphstat.reading.messages import Key, Refusal, SourcedList, SourcedTable
from graphstat.reading.schema import LISTS_OF_POINTS, MOST_LOADS
from graphstat.reading.spreadsheets import Spreadsheet, SpreadsheetRow, heading, read_spreadsheet

_LOAD_COLUMNS = (
    "at",
    "x",
    "y",
    "joint",
    "force",
    "angle",
    "moment",
    "distributed",
    "from",
    "to",
    "per",
    "case",
    "name",
)
_WORDS = ("joint", "per", "case", "name")
_REMARKS = ("note", "notes", "remark", "remarks", "comment", "comments", "description", "no", "no.", "#", "id", "point")


class Column(NamedTuple):
    """What a column holds, and in what unit. One of remarks has no name."""

    name: str = ""
    unit: str = ""


def include(data: dict[str, Any], folder: Path, warnings: list[str], *, places_by_name: bool) -> list[Path]:
    """Put the rows of each file in place of its name, and return the files."""
    files = []

    def opened(name: Any, key: Key) -> Spreadsheet:
        _check_file_name(name, key)
        files.append(folder / name.replace("\\", "/"))
        try:
            return read_spreadsheet(files[-1], warnings)
        except ProblemError as error:
            raise Refusal(key, error.message) from None

    for name, table in data.items():
        # The keys of [stations] and [cases] are the user's own names.
        if not isinstance(table, dict) or name in ("stations", "cases"):
            continue
        for key in LISTS_OF_POINTS:
            if isinstance(table.get(key), str):
                table[key] = list(_points(opened(table[key], (name, key)), key))

    if isinstance(data.get("load"), list):
        loads: list[Any] = []
        for k, load in enumerate(data["load"]):
            if not isinstance(load, dict):
                loads.append(load)
            elif "file" in load:
                shared = {key: value for key, value in load.items() if key != "file"}
                loads += _loads(opened(load["file"], ("load", k, "file")), shared, places_by_name=places_by_name)
            else:
                loads.append(SourcedTable(load, f"load[{k + 1}]."))
            if len(loads) > MOST_LOADS:
                raise Refusal(("load", k), f"there are more loads than the limit of {MOST_LOADS:,}; merge some")
        data["load"] = loads
    return files


def _check_file_name(name: Any, key: Key) -> None:
    if isinstance(name, str) and name.lower().endswith((".csv", ".tsv", ".txt")):
        return
    if key[0] == "load":
        raise Refusal(key, "give the name of a .csv file")
    raise Refusal(key, "give the name of a .csv file, or a list of points")


def _points(sheet: Spreadsheet, key: str) -> Iterator[SourcedList]:
    """One file may hold two curves, under headings such as `intrados x` and `extrados x`."""
    needed = ["x", "y", "ds/I"] if key == "weights" else ["x", "y"]
    wanted = [*needed, "depth"] if key == "weights" else needed
    others = [f"{curve} {name}" for curve in LISTS_OF_POINTS for name in "xy"]
    for line, cells in _records(sheet, [*wanted, *others], bare=wanted):
        own = {name.removeprefix(f"{key} "): value for name, value in cells.items()}
        point = [own[name] for name in wanted if name in own]
        if not point:
            continue
        if lacking := [name for name in needed if name not in own]:
            raise ProblemError(f"{sheet.name}, line {line}: there is no {lacking[0]}; fill it in")
        yield SourcedList(point, f"{sheet.name}, line {line}: ")


def _loads(sheet: Spreadsheet, shared: Mapping[str, Any], *, places_by_name: bool) -> Iterator[SourcedTable]:
    """The keys beside `file` serve each row that does not give its own."""
    words = (*_WORDS, "at") if places_by_name else _WORDS
    for line, cells in _records(sheet, list(_LOAD_COLUMNS), words=words):
        places = [cells.pop(name) for name in ("at", "x", "joint") if name in cells]
        if len(places) > 1 or ("y" in cells and not places):
            raise ProblemError(f"{sheet.name}, line {line}: give one place, as x, as x and y, or as a joint")
        if places:
            cells["at"] = [places[0], cells.pop("y")] if "y" in cells else places[0]
        yield SourcedTable({**shared, **cells}, f"{sheet.name}, line {line}: ")


def _records(
    sheet: Spreadsheet, names: list[str], words: tuple[str, ...] = (), bare: list[str] | None = None
) -> Iterator[tuple[int, dict[str, Any]]]:
    """The line of each row, and its filled cells by column.

    names: the headings that are known.
    words: those whose cells are text, and not amounts.
    bare: the columns of a file with no header, if one is allowed.
    """
    columns, rows = _columns(sheet, names, words, bare)
    if not rows:
        raise ProblemError(f"{sheet.name} has no rows under its header; add them")
    for row in rows:
        if record := _record(sheet, row, columns, words):
            yield row.line, record


def _record(
    sheet: Spreadsheet, row: SpreadsheetRow, columns: dict[int, Column], words: tuple[str, ...]
) -> dict[str, Any]:
    where = f"{sheet.name}, line {row.line}"
    record: dict[str, Any] = {}
    for k, cell in row.filled.items():
        if k not in columns:
            mend = "head its column; or, if a decimal comma has split a number, save with semicolons"
            raise ProblemError(f'{where}: "{cell[:40]}" is under no heading; {mend}')
        name, unit = columns[k]
        if name in words:
            record[name] = cell
        elif name:
            try:
                record[name] = sheet.amount(cell, unit)
            except ValueError as error:
                raise ProblemError(f'{where}: {name} = "{cell[:40]}": {error}') from None
    return record


def _columns(
    sheet: Spreadsheet, names: list[str], words: tuple[str, ...], bare: list[str] | None
) -> tuple[dict[int, Column], list[SpreadsheetRow]]:
    """The columns, and the rows of the table under them."""
    first = sheet.header(names)
    if first is None:
        if bare and sheet.rows and any(map(_is_number, sheet.rows[0].cells)):
            return {k: Column(name) for k, name in enumerate(bare)}, sheet.rows
        like = ", ".join(bare or ["x", "force"])
        raise ProblemError(f"{sheet.name} has no header; name its columns in a row, such as {like}")
    for row in sheet.rows[:first]:
        if sum(map(_is_number, row.cells)) > 1:
            raise ProblemError(f"{sheet.name}, line {row.line}: these numbers are above the header; move them below")

    header, *rows = sheet.rows[first:]
    columns = _headed(sheet, header, names, usual=bare or names)
    if rows and (with_units := _with_units(columns, rows[0], words)):
        return columns | with_units, rows[1:]
    return columns, rows


def _headed(sheet: Spreadsheet, header: SpreadsheetRow, names: list[str], *, usual: list[str]) -> dict[int, Column]:
    columns: dict[int, Column] = {}
    for k, cell in header.filled.items():
        where = f'{sheet.name}, line {header.line}: the column "{cell[:40]}"'
        if found := heading(cell, names):
            column = Column(*found)
            if any(other.name == column.name for other in columns.values()):
                raise ProblemError(f"{where} is the second for {column.name}; keep one")
            columns[k] = column
        elif heading(cell, _REMARKS):
            columns[k] = Column()
        else:
            raise ProblemError(f"{where} is not known; {suggestion(cell, usual)} (a column headed note is passed over)")
    return columns


def _with_units(columns: dict[int, Column], row: SpreadsheetRow, words: tuple[str, ...]) -> dict[int, Column]:
    """The columns whose units stand in this row under the header. None do, if it is a row of amounts."""
    numeric = [k for k, column in columns.items() if column.name and column.name not in words]
    cells = {k: cell for k, cell in row.filled.items() if k in numeric}
    if any(_is_number(cell) or columns[k].unit for k, cell in cells.items()):
        return {}
    return {k: Column(columns[k].name, cell.strip("()[]-– ")) for k, cell in cells.items()}


def _is_number(cell: str) -> bool:
    return cell.lstrip("+-−–.,")[:1].isdigit()
