"""Which structure a file describes, and the refusal of keys that belong to another."""

from collections.abc import Mapping
from typing import Any

from pydantic import create_model

from graphstat.errors import ProblemError
from graphstat.model.problem import CALCULATION, SET_TABLE
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import OPTIONAL_TABLES, OPTIONAL_WISHES, Reader, Readers
from graphstat.reading.schema import ProblemFile


def tables_in(data: Mapping[str, Any], readers: Readers) -> list[str]:
    """The tables of the file that describe a structure, in any letter case; or else that of its calculation."""
    given = {_folded(key) for key, value in data.items() if value is not None}
    structures = [table for table in readers.tables if table in given]
    return [CALCULATION] if not structures and CALCULATION in given else structures


def is_a_set(data: Mapping[str, Any], readers: Readers) -> bool:
    """Whether the file lists drawings, in place of a structure. A slip for the key is enough to show the intent."""
    lists_drawings = any(_folded(key) in (SET_TABLE, f"{SET_TABLE}s") for key in data)
    return lists_drawings and not tables_in(data, readers)


def _folded(key: object) -> str:
    return str(key).strip().casefold()


def file_type(data: Mapping[str, Any], reader: Reader[Any] | None, readers: Readers) -> type[ProblemFile]:
    """The reader's own keys. Only a file that has others needs every structure's, to say what was meant."""
    own: type[ProblemFile] = ProblemFile if reader is None else reader.file
    if reader is not None and all(_folded(key) in own.model_fields for key in data):
        return own
    return with_every_table(own, readers)


def with_every_table(file: type[ProblemFile], readers: Readers) -> type[ProblemFile]:
    """A table that has several forms may be of any of them."""
    types: dict[str, Any] = {}
    for _, reader in readers:
        for key, field in reader.file.model_fields.items():
            if key not in file.model_fields:
                types[key] = types[key] | field.annotation if key in types else field.annotation | None
    others: dict[str, Any] = {key: (annotation, None) for key, annotation in types.items()}
    return create_model("AnyProblemFile", __base__=file, **others)


def check_one_table(tables: list[str], readers: Readers) -> None:
    if not tables:
        raise ProblemError(f"has no structure; add one of {_bracketed(readers.tables)}")
    if len(tables) > 1:
        raise ProblemError(f"has both [{tables[0]}] and [{tables[1]}]; keep one structure in a file")


def refuse_unused_tables(file: ProblemFile, reader: Reader[Any], readers: Readers) -> None:
    """A table that the structure has no use for would be ignored."""
    of_others = [key for key in type(file).model_fields if key not in reader.file.model_fields]
    for key in (*OPTIONAL_TABLES, *of_others):
        if getattr(file, key) and not has_use_for(reader, key):
            takers = [table for table, each in readers if has_use_for(each, key)]
            raise Refusal((key,), f"this is for {_bracketed(takers)} only; leave it out")
    for index, combination in enumerate(file.combination):
        if combination.pattern and "combination.pattern" not in reader.takes:
            mend = "only a beam is loaded span by span; leave this out, and give the load as a lane in [[moving]]"
            raise Refusal(("combination", index, "pattern"), mend)


def has_use_for(reader: Reader[Any], table: str) -> bool:
    if table in OPTIONAL_TABLES:
        return table in reader.takes
    return table in reader.file.model_fields


def refuse_unused_wishes(file: ProblemFile, reader: Reader[Any], readers: Readers) -> None:
    for key in OPTIONAL_WISHES:
        if key in file.sheet.model_fields_set and f"sheet.{key}" not in reader.takes:
            takers = [each.tables[table] for table, each in readers if f"sheet.{key}" in each.takes]
            raise Refusal(("sheet", key), f"this is for {_either(takers)}; leave it out")


def _bracketed(tables: list[str]) -> str:
    return ", ".join(f"[{table}]" for table in dict.fromkeys(tables))


def _either(names: list[str]) -> str:
    *others, last = names
    return f"{', '.join(others)} or {last}" if others else last
