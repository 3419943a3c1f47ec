"""Loads and lists of points that stand in a CSV file beside the problem."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from graphstat.errors import ProblemError, suggestion
from graphstat.reading.messages import Key, Refusal, SourcedList, SourcedTable
from graphstat.reading.schema import LISTS_OF_POINTS, MOST_LOADS
from graphstat.reading.spreadsheets import Row, Spreadsheet, heading, read_spreadsheet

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


def include(data: dict[str, Any], folder: Path, warnings: list[str], *, places_by_name: bool) -> list[Path]:
    """Put the rows of each file in place of its name, and return the files."""
    files = []

    def opened(name: Any, key: Key) -> Spreadsheet:
        if not isinstance(name, str) or not name.lower().endswith((".csv", ".tsv", ".txt")):
            raise Refusal(key, "give the name of a .csv file" + ", or a list of points" * (key[0] != "load"))
        files.append(folder / name.replace("\\", "/"))
        try:
            return read_spreadsheet(files[-1], warnings)
        except ProblemError as error:
            raise Refusal(key, error.message) from None

    for name, table in data.items():
        for key in LISTS_OF_POINTS if isinstance(table, dict) else ():
            if name not in ("stations", "cases") and isinstance(table.get(key), str):
                table[key] = list(_points(opened(table[key], (name, key)), key))
    if isinstance(data.get("load"), list):
        loads: list[Any] = []
        for k, load in enumerate(data["load"]):
            if isinstance(load, dict) and "file" in load:
                shared = {key: value for key, value in load.items() if key != "file"}
                loads += _loads(opened(load["file"], ("load", k, "file")), shared, jointed=places_by_name)
            else:
                loads.append(SourcedTable(load, f"load[{k + 1}].") if isinstance(load, dict) else load)
            if len(loads) > MOST_LOADS:
                raise Refusal(("load", k), f"there are more loads than the limit of {MOST_LOADS:,}; merge some")
        data["load"] = loads
    return files


def _points(sheet: Spreadsheet, key: str) -> Iterator[SourcedList]:
    """One file may hold two curves, under headings such as `intrados x` and `extrados x`."""
    wanted = ["x", "y", *["ds/I", "depth"] * (key == "weights")]
    others = [f"{curve} {name}" for curve in LISTS_OF_POINTS for name in "xy"]
    for line, cells in _records(sheet, [*wanted, *others], bare=wanted):
        own = {name.removeprefix(f"{key} "): value for name, value in cells.items()}
        point = [own[name] for name in wanted if name in own]
        for name in (each for each in wanted[:3] if point and each not in own):
            raise ProblemError(f"{sheet.name}, line {line}: there is no {name}; fill it in")
        if point:
            yield SourcedList(point, f"{sheet.name}, line {line}: ")


def _loads(sheet: Spreadsheet, shared: Mapping[str, Any], *, jointed: bool) -> Iterator[SourcedTable]:
    """The keys beside `file` serve each row that does not give its own."""
    for line, cells in _records(sheet, list(_LOAD_COLUMNS), words=(*_WORDS, *["at"] * jointed)):
        places = [cells.pop(name) for name in ("at", "x", "joint") if name in cells]
        if len(places) > 1 or ("y" in cells and not places):
            raise ProblemError(f"{sheet.name}, line {line}: give one place, as x, as x and y, or as a joint")
        if places:
            cells["at"] = [places[0], cells.pop("y")] if "y" in cells else places[0]
        yield SourcedTable({**shared, **cells}, f"{sheet.name}, line {line}: ")


def _records(
    sheet: Spreadsheet, names: list[str], words: tuple[str, ...] = (), bare: list[str] | None = None
) -> Iterator[tuple[int, dict[str, Any]]]:
    """The filled cells of each row, by column. With no header, the columns are the `bare` ones."""
    columns, rows = _columns(sheet, names, words, bare)
    if not rows:
        raise ProblemError(f"{sheet.name} has no rows under its header; add them")
    for row in rows:
        record: dict[str, Any] = {}
        for k, cell in ((k, cell) for k, cell in enumerate(row.cells) if cell):
            if k not in columns:
                mend = "head its column; or, if a decimal comma has split a number, save with semicolons"
                raise ProblemError(f'{sheet.name}, line {row.line}: "{cell[:40]}" is under no heading; {mend}')
            name, unit = columns[k]
            try:
                record |= {name: cell if name in words else sheet.amount(cell, unit)} if name else {}
            except ValueError as error:
                raise ProblemError(f'{sheet.name}, line {row.line}: {name} = "{cell[:40]}": {error}') from None
        if record:
            yield row.line, record


def _columns(
    sheet: Spreadsheet, names: list[str], words: tuple[str, ...], bare: list[str] | None
) -> tuple[dict[int, tuple[str, str]], list[Row]]:
    """The name and unit of each column, and the rows of the table. A column of remarks has no name."""
    first = sheet.header(names)
    if first is None:
        if bare and sheet.rows and not _wordy(sheet.rows[0].cells):
            return {k: (name, "") for k, name in enumerate(bare)}, sheet.rows
        like = ", ".join(bare or ["x", "force"])
        raise ProblemError(f"{sheet.name} has no header; name its columns in a row, such as {like}")
    header, *rows = sheet.rows[first:]
    for row in sheet.rows[:first]:
        if sum(not _wordy([cell]) for cell in row.cells) > 1:
            raise ProblemError(f"{sheet.name}, line {row.line}: these numbers are above the header; move them below")
    columns: dict[int, tuple[str, str]] = {}
    for k, cell in ((k, cell) for k, cell in enumerate(header.cells) if cell):
        found, where = heading(cell, names), f'{sheet.name}, line {header.line}: the column "{cell[:40]}"'
        if found and found[0] in (name for name, _ in columns.values()):
            raise ProblemError(f"{where} is the second for {found[0]}; keep one")
        if not found and not heading(cell, _REMARKS):
            mend = f"{suggestion(cell, bare or names)} (a column headed note is passed over)"
            raise ProblemError(f"{where} is not known; {mend}")
        columns[k] = found or ("", "")
    numeric = [k for k, (name, _) in columns.items() if name and name not in words]
    units = {k: cell for k, cell in enumerate(rows[0].cells if rows else ()) if cell and k in numeric}
    if units and _wordy(list(units.values())) and not any(columns[k][1] for k in units):
        return columns | {k: (columns[k][0], cell.strip("()[]-– ")) for k, cell in units.items()}, rows[1:]
    return columns, rows


def _wordy(cells: list[str]) -> bool:
    return not any(cell.lstrip("+-−–.,")[:1].isdigit() for cell in cells)
