"""Paths into the nested tables of a problem file or a report."""

from collections.abc import Iterator, Mapping
from fnmatch import fnmatchcase
from typing import Any

from graphstat.reading.messages import Key

Keys = dict[str, Any]  # a problem file, as it was parsed
KeyPath = tuple[str | int, ...]


def walk(value: Any, path: KeyPath = ()) -> Iterator[tuple[KeyPath, Any]]:
    """Every table, list and value inside this one."""
    for part, each in entries(value):
        yield (*path, part), each
        yield from walk(each, (*path, part))


def entries(value: Any) -> Iterator[tuple[str | int, Any]]:
    """What a table or a list holds, by key or by number. Anything else holds nothing."""
    if isinstance(value, Mapping):
        yield from value.items()
    elif isinstance(value, list):
        yield from enumerate(value)


def value_at(keys: Any, path: KeyPath) -> Any:
    for part in path:
        keys = keys[part]
    return keys


def within(path: KeyPath, outer: KeyPath) -> bool:
    return path[: len(outer)] == outer


def written(path: Key) -> str:
    """As messages name a key: load[1].force."""
    parts = [f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in path]
    return "".join(parts).lstrip(".")


def dotted(path: KeyPath) -> str:
    return ".".join(map(str, path))


def ends_with(dotted_path: str, ending: str) -> bool:
    """Whether the last keys of a path are those of `ending`, in which * stands for any name or number."""
    return fnmatchcase(f".{dotted_path}", f"*.{ending}")
