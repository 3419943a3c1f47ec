"""Points from the rows of a spreadsheet."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from graphstat.errors import ProblemError
from graphstat.reading.file_keys import FileKey, NamedFile
from graphstat.reading.messages import SourcedList
from graphstat.reading.spreadsheets import Spreadsheet, read_spreadsheet
from graphstat.reading.spreadsheets.headings import HEADER_WITHIN, Headings, find_table
from graphstat.reading.spreadsheets.records import Record, Summing, records

# What surveyors call x and y.
ALONG = ("chainage", "ch", "ch.", "station", "distance", "offset")
UPWARD = ("level", "reduced level", "rl", "elevation", "elev", "elev.", "height")
COORDINATES = {"x": ALONG, "y": UPWARD, "z": ()}
_OF_A_CURVE = re.compile(r"([a-z]{3,20})[ _]+x\b", re.I)


def points_in(file: NamedFile, file_key: FileKey, *, curves: Sequence[str]) -> list[SourcedList]:
    """One file may hold several `curves`, under headings such as `intrados x` and `extrados x`."""
    needed = ["x", "y", *file_key.columns]
    wanted = [*needed, *file_key.optional_columns]
    headings = Headings(_spellings(wanted, curves), like=needed, unheaded=wanted)
    sheet = read_spreadsheet(file.path, file.warnings, fits=headings.fit, sheet=file.sheet, usual_sheets=file_key.names)
    headings = replace(headings, spellings=_spellings(wanted, [*curves, *_other_curves(sheet, headings)]))
    table = find_table(sheet, headings)
    summing = Summing(sizes=file_key.columns or ("y",), places=("x",))

    own = [_of_one_curve(record, file_key.name) for record in records(sheet, table, headings, summing)]
    points = []
    for record in in_one_plane(own, sheet.name):
        point = [record.cells[name] for name in wanted if name in record.cells]
        if not point:
            continue
        if lacking := [name for name in needed if name not in record.cells]:
            raise ProblemError(f"{record.where}: there is no {lacking[0]}; fill it in")
        points.append(SourcedList(point, f"{record.where}: "))
    if not points:
        mend = f"head their columns x and y, or {file_key.name} x and {file_key.name} y"
        raise ProblemError(f"{sheet.name} has no points for {file_key.name}; {mend}")
    return points


def _other_curves(sheet: Spreadsheet, headings: Headings) -> list[str]:
    """The file may also serve another problem, with columns such as `ground x`."""
    cells = (cell for row in sheet.rows[:HEADER_WITHIN] for cell in row.cells[:100])
    found = (_OF_A_CURVE.match(cell) for cell in cells)
    return list({each[1].lower() for each in found if each and headings.column(each.string) is None})[:20]


def _spellings(wanted: Sequence[str], curves: Sequence[str]) -> dict[str, Sequence[str]]:
    spellings: dict[str, Sequence[str]] = {**dict.fromkeys(wanted, ()), **COORDINATES}
    for curve in curves:
        for name, others in COORDINATES.items():
            spellings[f"{curve} {name}"] = [f"{name} {curve}", *(f"{curve} {other}" for other in others)]
    return spellings


def _of_one_curve(record: Record, curve: str) -> Record:
    """Curves may share their x. A row that has only the others' points is left empty."""
    cells: dict[str, Any] = {name: value for name, value in record.cells.items() if " " not in name}
    own = {
        name.removeprefix(f"{curve} "): value for name, value in record.cells.items() if name.startswith(f"{curve} ")
    }
    is_of_others = not own and cells.keys() <= {"x"} and len(cells) < len(record.cells)
    return Record(record.where, {} if is_of_others else cells | own)


def in_one_plane(rows: list[Record], name: str) -> list[Record]:
    """With z as y, where that is the height. Of y and z together, one must be the same in every row."""
    if not any("z" in row.cells for row in rows):
        return rows
    varying = [axis for axis in "yz" if len({row.cells[axis] for row in rows if axis in row.cells}) > 1]
    if len(varying) == 2:
        raise ProblemError(f"{name} has both y and z; keep the one that is the height, and head the other note")
    has_y = any("y" in row.cells for row in rows)
    if varying == ["z"] or not has_y:
        for row in rows:
            row.cells.pop("y", None)
            if "z" in row.cells:
                row.cells["y"] = row.cells.pop("z")
    return rows
