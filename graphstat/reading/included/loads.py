"""Loads from the rows of a spreadsheet."""

import re
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from graphstat.errors import ProblemError
from graphstat.model.units import Converter, Kind
from graphstat.reading.file_keys import NamedFile
from graphstat.reading.included.points import ALONG, UPWARD
from graphstat.reading.messages import SourcedTable
from graphstat.reading.spreadsheets import read_spreadsheet
from graphstat.reading.spreadsheets.headings import Column, Headings, find_table
from graphstat.reading.spreadsheets.records import Record, Summing, records

_SPELLINGS = {
    "at": ("position", "location"),
    "x": ALONG,
    "y": (*UPWARD, "z"),
    "joint": ("node",),
    "force": ("load", "point load", "weight", "P", "F"),
    "fx": ("f x", "px", "force x", "load x", "x force", "horizontal force", "horizontal load"),
    "fy": ("f y", "py", "fz", "force y", "load y", "y force"),
    "angle": ("load angle",),
    "direction": (),
    "moment": ("couple", "mz"),
    "distributed": ("distributed load", "udl", "line load", "intensity"),
    "from": ("start", "from x", "x from"),
    "to": ("end", "to x", "x to"),
    "per": (),
    "case": ("load case",),
    "name": ("load name", "label"),
}
_WORDS = ("joint", "per", "case", "name", "direction")
_SUMMING = Summing(
    sizes=("force", "fx", "fy", "moment", "distributed"), places=("at", "x", "y", "joint", "on"), group="case"
)
_DIRECTIONS = {"right": [1, 0], "up": [0, 1], "left": [-1, 0], "down": [0, -1]}
_TWO_PARTS = re.compile(r"[\[(]? ?([-+]?\d+(?:\.\d+)?)(?:, |; ?| |,(?=-))([-+]?\d+(?:\.\d+)?) ?[\])]?")


def loads_in(
    file: NamedFile, shared: Mapping[str, Any], *, places_by_name: bool, on_members: bool
) -> list[SourcedTable]:
    """The `shared` keys serve each row that does not give its own."""
    words: tuple[str, ...] = (*_WORDS, "at") if places_by_name else _WORDS
    spellings = _SPELLINGS
    if on_members:
        spellings = {**_SPELLINGS, "on": ("member", "element")}
        words = (*words, "on")
    headings = Headings(
        spellings, like=("x", "force"), words=words, telling=_SUMMING.sizes, or_word={"angle": "normal"}
    )
    # Loads on a second sheet might be meant to add to those on the first.
    sheet = read_spreadsheet(
        file.path,
        file.warnings,
        fits=headings.fit,
        sheet=file.sheet,
        usual_sheets=("load", "loads"),
        usual_prevails=False,
    )
    table = find_table(sheet, headings)
    if all(column.name != "distributed" for column in table.columns.values()):
        table.columns.update({k: _by_its_unit(column) for k, column in table.columns.items()})
    summing = _SUMMING
    if "at" in shared or "on" in shared:  # then a row with no place is a load like any other
        summing = Summing(sizes=_SUMMING.sizes, group=_SUMMING.group)

    rows = records(sheet, table, headings, summing)
    return [SourcedTable({**shared, **_keys(record)}, f"{record.where}: ") for record in rows]


def _by_its_unit(column: Column) -> Column:
    """Load (kN/m) is a distributed load."""
    if column.spelling == "load" and column.unit:
        with suppress(ValueError):
            Converter().read(f"1 {column.unit}", Kind(length=-1, force=1))
            return column._replace(name="distributed")
    return column


def _keys(record: Record) -> dict[str, Any]:
    keys = dict(record.cells)
    places = [keys.pop(name) for name in ("at", "x", "joint") if name in keys]
    if len(places) > 1 or ("y" in keys and not places):
        raise ProblemError(f"{record.where}: give one place, as x, as x and y, or as a joint")
    if places:
        keys["at"] = [places[0], keys.pop("y")] if "y" in keys else places[0]
    if "direction" in keys:
        keys["direction"] = _direction(keys["direction"], record)
    return keys


def _direction(cell: str, record: Record) -> list[Any]:
    word = re.sub("wards?$", "", cell.casefold())
    if word in _DIRECTIONS:
        return _DIRECTIONS[word]
    if parts := _TWO_PARTS.fullmatch(cell.replace("−", "-")):
        return [float(part) for part in parts.groups()]
    raise ProblemError(
        f'{record.where}: direction = "{cell[:40]}": write down, up, left, right, or two parts like 4 -3'
    )
