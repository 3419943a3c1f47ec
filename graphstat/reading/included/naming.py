"""From "axis.dxf", or { file = "axis.dxf", layer = "AXIS" }, to the file and the part of it."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from graphstat.errors import suggestion
from graphstat.model.units import LENGTHS, Converter, Kind, unit_name
from graphstat.reading.file_keys import DRAWING_ENDING, TEXT_ENDINGS, WORKBOOK_ENDINGS, NamedFile
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.quantities import read_amount

# The last of each are not read, but a message then says how to save them.
_SPREADSHEETS = (*TEXT_ENDINGS, *WORKBOOK_ENDINGS, "xls", "xlsb")
_DRAWINGS = (DRAWING_ENDING, "dwg")


@dataclass(frozen=True)
class FileFinder:
    """Reads the keys that name a file."""

    folder: ProblemFolder
    converter: Converter
    warnings: list[str]

    def find(self, value: Any, key: Key, *, beside: Mapping[str, Any], options: Collection[str]) -> NamedFile:
        """`options` are the keys that may stand beside `file`."""
        if isinstance(value, dict):
            given = _known_keys(value, key, options)
            name_key: Key = (*key, "file")
        else:
            given = {"file": value}
            name_key = key
        is_drawing = _is_a_drawing(given.get("file"), name_key, may_be="layer" in options)
        for option in given.keys() - {"file"}:
            if is_drawing == (option == "sheet"):
                owner = "a workbook" if is_drawing else "a drawing"
                raise Refusal((*key, option), f"only {owner} takes this; leave it out")

        path = self.folder.use(given["file"])
        if _is_a_device(path):
            raise Refusal(name_key, "this is a pipe or a device; name a file")
        return NamedFile(
            path=path,
            beside=beside,
            converter=self.converter,
            warnings=self.warnings,
            is_drawing=is_drawing,
            sheet=_name(given.get("sheet"), (*key, "sheet")),
            layers=_names(given.get("layer"), (*key, "layer")),
            labels=_name(given.get("labels"), (*key, "labels")),
            unit=_unit(given.get("unit"), (*key, "unit")),
            gap=self._gap(given.get("gap"), (*key, "gap")),
        )

    def _gap(self, value: Any, key: Key) -> float | None:
        if value is None:
            return None
        try:
            gap = read_amount(value, Kind(length=1), self.converter)
        except ValueError as error:
            raise Refusal(key, str(error)) from None
        if gap < 0:
            raise Refusal(key, "give a length of 0 or more")
        return gap


def _known_keys(table: Mapping[Any, Any], key: Key, options: Collection[str]) -> dict[str, Any]:
    known = ["file", *options]
    for typed in table:
        if str(typed).casefold() not in known:
            raise Refusal((*key, str(typed)), f"this key is not known; {suggestion(str(typed), known)}")
    return {typed.casefold(): value for typed, value in table.items()}


def _is_a_drawing(name: Any, key: Key, *, may_be: bool) -> bool:
    ending = name.rpartition(".")[2].lower() if isinstance(name, str) and "." in name else ""
    if ending in _SPREADSHEETS or (may_be and ending in _DRAWINGS):
        return ending in _DRAWINGS
    if may_be:
        raise Refusal(key, "give the values themselves, or the name of a .csv, .xlsx, .ods or .dxf file")
    raise Refusal(key, "give the name of a .csv, .xlsx or .ods file")


def _is_a_device(path: Path) -> bool:
    """Reading one might never end."""
    with suppress(OSError, ValueError):
        return path.exists() and not path.is_file() and not path.is_dir()
    return False


def _name(value: Any, key: Key) -> str | None:
    if value is not None and not isinstance(value, str):
        raise Refusal(key, "give its name, in quotes")
    return value


def _names(value: Any, key: Key) -> list[str]:
    listed = value if isinstance(value, list) else [value]
    return [name for each in listed if (name := _name(each, key)) is not None]


def _unit(value: Any, key: Key) -> str | None:
    if value is None:
        return None
    with suppress(ValueError):
        if (unit := unit_name(str(value).strip())) in LENGTHS:
            return unit
    raise Refusal(key, f"use one of {', '.join(LENGTHS)}")
