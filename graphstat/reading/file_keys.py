"""The keys of a structure that may name a spreadsheet or a drawing, in place of their values."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Literal, NamedTuple

from graphstat.model.units import Converter

TEXT_ENDINGS = ("csv", "tsv", "txt", "dat", "xyz")
WORKBOOK_ENDINGS = ("xlsx", "xlsm", "ods")
DRAWING_ENDING = "dxf"


@dataclass(frozen=True)
class NamedFile:
    """A file that a key names, and the part of it that is meant.

    beside: the table in which that key stands.
    sheet: of a workbook.
    layers, labels, unit, gap: of a drawing. `labels` is the layer of its texts.
    """

    path: Path
    beside: Mapping[str, Any]
    converter: Converter
    warnings: list[str]
    is_drawing: bool = False
    sheet: str | None = None
    layers: Sequence[str] = ()
    labels: str | None = None
    unit: str | None = None
    gap: float | None = None


@dataclass(frozen=True)
class FileKey:
    """A key that may name a file.

    path: the key, as "wall.block.*.outline"; * is any name or place in a list.
    holds: what it is to be given. A function reads the file itself, and gives the keys to put in its table.
    most: how many points a curve may be given.
    also_called: other names of a layer or a sheet that is meant for it.
    partner: a key of the same table that the same drawing may fill. For a line, that is a flag which says that it is
        smooth; for a face, the other face; for an outline, its holes.
    columns, optional_columns: those of a spreadsheet of rows, after x and y.
    """

    path: str
    holds: (
        Literal["line", "lower face", "upper face", "outline", "holes", "rows"] | Callable[[NamedFile], dict[str, Any]]
    )
    most: int = 500
    also_called: Sequence[str] = ()
    partner: str = ""
    columns: Sequence[str] = ()
    optional_columns: Sequence[str] = ()

    @property
    def name(self) -> str:
        return self.path.rpartition(".")[2]

    @property
    def names(self) -> tuple[str, ...]:
        return (self.name, *self.also_called)

    @property
    def options(self) -> tuple[str, ...]:
        """The keys that may stand beside `file`."""
        if self.holds == "rows":
            return ("sheet",)
        if callable(self.holds):
            return ("sheet", "layer", "labels", "unit", "gap")
        return ("sheet", "layer", "unit", "gap")


@dataclass(frozen=True)
class MemberList:
    """A list of members between named joints, which a spreadsheet or a drawing may give.

    noun: what one of them is called. Its plural is the key of the list.
    also_called: the usual names of its sheet or layer.
    stiffnesses: the columns that a spreadsheet may have beside the joints.
    other_list: the key of another such list in the same table.
    """

    table: str
    noun: str
    also_called: tuple[str, ...]
    stiffnesses: tuple[str, ...] = ("EA",)
    other_list: str = ""

    @property
    def key(self) -> str:
        return f"{self.noun}s"


class FileMention(NamedTuple):
    """A table in which a `FileKey` does name a file, and the way to that table."""

    file_key: FileKey
    table: dict[str, Any]
    way: tuple[str | int, ...]


def names_a_file(value: Any) -> bool:
    return isinstance(value, str) or (isinstance(value, dict) and isinstance(value.get("file"), str))


def mentions(data: dict[str, Any], file_keys: Sequence[FileKey]) -> Iterator[FileMention]:
    """Found one at a time, so that a key which an earlier file has filled is passed over."""
    for file_key in file_keys:
        *outer, name = file_key.path.split(".")
        for way, table in _tables_at(data, outer, way=()):
            if name in table and (names_a_file(table[name]) or _is_meant_to(table[name], file_key)):
                yield FileMention(file_key, table, way)


def _is_meant_to(value: Any, file_key: FileKey) -> bool:
    """A table in place of a list of points, whose `file` is missing or misspelt."""
    return isinstance(value, dict) and not callable(file_key.holds)


def _tables_at(
    value: Any, path: Sequence[str], *, way: tuple[str | int, ...]
) -> Iterator[tuple[tuple[str | int, ...], dict[str, Any]]]:
    if not path:
        if isinstance(value, dict):
            yield way, value
        return
    step, *rest = path
    inner: dict[Any, Any] = {}
    if isinstance(value, dict | list):
        inner = value if isinstance(value, dict) else dict(enumerate(value))
    for key in inner:
        if step in ("*", key):
            yield from _tables_at(inner[key], rest, way=(*way, key))
