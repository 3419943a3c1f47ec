"""Putting what a spreadsheet or a drawing holds in place of its name."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from graphstat.errors import ProblemError
from graphstat.model.units import Converter
from graphstat.reading.file_keys import FileKey, NamedFile, mentions
from graphstat.reading.folders import ProblemFolder
from graphstat.reading.included.loads import loads_in
from graphstat.reading.included.naming import FileFinder
from graphstat.reading.included.points import points_in
from graphstat.reading.messages import Key, Refusal, SourcedTable
from graphstat.reading.schema import MOST_LOADS


def include(
    data: dict[str, Any],
    folder: ProblemFolder,
    converter: Converter,
    warnings: list[str],
    *,
    file_keys: Sequence[FileKey],
    places_by_name: bool,
    on_members: bool,
) -> None:
    said: list[str] = []
    finder = FileFinder(folder, converter, said)
    for file_key, table, way in mentions(data, file_keys):
        key = (*way, file_key.name)
        file = finder.find(table[file_key.name], key, beside=table, options=file_key.options)
        with _refused_at(key):
            table |= _keys_from(file, file_key, file_keys)
    if isinstance(data.get("load"), list):
        data["load"] = _with_rows(data["load"], finder, places_by_name=places_by_name, on_members=on_members)
    # Two keys may name one file.
    warnings += dict.fromkeys(said)


def _keys_from(file: NamedFile, file_key: FileKey, file_keys: Sequence[FileKey]) -> dict[str, Any]:
    if callable(file_key.holds):
        return file_key.holds(file)
    if file.is_drawing:
        from graphstat.reading.included.drawn import keys_drawn_in

        return keys_drawn_in(file, file_key)
    points = points_in(file, file_key, curves=[each.name for each in file_keys])
    return {file_key.name: [points] if file_key.holds == "holes" else points}


def _with_rows(typed: list[Any], finder: FileFinder, *, places_by_name: bool, on_members: bool) -> list[Any]:
    """The loads, with the rows of each spreadsheet in place of the table that names it."""
    loads: list[Any] = []
    for k, load in enumerate(typed):
        if not isinstance(load, dict):
            loads.append(load)
        elif "file" in load:
            naming = {key: value for key, value in load.items() if key in ("file", "sheet")}
            shared = {key: value for key, value in load.items() if key not in naming}
            file = finder.find(naming, ("load", k), beside=load, options=["sheet"])
            with _refused_at(("load", k, "file")):
                loads += loads_in(file, shared, places_by_name=places_by_name, on_members=on_members)
        elif "sheet" in load:
            raise Refusal(("load", k, "sheet"), "a sheet belongs to a workbook; add file, or leave this out")
        else:
            loads.append(SourcedTable(load, f"load[{k + 1}]."))
        if len(loads) > MOST_LOADS:
            raise Refusal(("load", k), f"there are more loads than the limit of {MOST_LOADS:,}; merge some")
    return loads


@contextmanager
def _refused_at(key: Key) -> Iterator[None]:
    """A message on the file as a whole is put under its key. One on a row or a layer names its own place."""
    try:
        yield
    except ProblemError as error:
        if not error.source:
            raise
        typed = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part[:60]}" for part in key).lstrip(".")
        file = Path(error.source).name
        if error.message.startswith("line "):
            file += ","
        raise ProblemError(f"{typed}: {file} {error.message}") from None
