"""Refusals in the user's terms: the key as it was typed, its value, and the mend."""

import json
import re
from collections.abc import Sequence
from typing import Any, TypeVar, get_args

from pydantic import BaseModel, ValidationError

from graphstat.errors import ProblemError, suggestion

Key = Sequence[str | int]
AnyTable = TypeVar("AnyTable", bound=BaseModel)

_MOST_SHOWN = 10
_MENDS = {
    "missing": "this key is needed; add it",
    "model_type": "give a table of keys, like { key = value }, or begin one with [name]",
    "dict_type": "give a table of keys, like { name = value }",
    "list_type": "give a list in square brackets; a table that may repeat begins with [[name]]",
    "string_type": "give text, in quotes",
    "int_type": "give a whole number",
    "bool_type": "give true or false",
}


class Refusal(Exception):
    """A value that cannot be used. `explain` adds the value as it was typed."""

    def __init__(self, key: Key, mend: str) -> None:
        super().__init__(mend)
        self.key, self.mend = key, mend

    def explain(self, data: Any) -> str:
        name = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.key).lstrip(".")
        try:
            for part in self.key:
                data = data[part]
        except (LookupError, TypeError):
            return f"{name}: {self.mend}"
        return f"{name} = {_as_typed(data)}: {self.mend}"


def validated(table: type[AnyTable], data: Any, context: Any = None) -> AnyTable:
    """Read `data` as a table, or refuse it with all its mistakes in one message."""
    try:
        return table.model_validate(data, context=context)
    except ValidationError as failure:
        errors = failure.errors()
    misspelt = {(e["loc"][:-1], _mend(table, e)) for e in errors if e["type"] == "extra_forbidden"}
    # A misspelt key is also a missing one; say it once.
    errors = [e for e in errors if e["type"] != "missing" or not _excused(e["loc"], misspelt)]
    lines = [
        Refusal([p for p in e["loc"] if p != "[key]"], _mend(table, e)).explain(data) for e in errors[:_MOST_SHOWN]
    ]
    if len(errors) > _MOST_SHOWN:
        lines.append(f"and {len(errors) - _MOST_SHOWN} more")
    raise ProblemError(lines[0] if len(lines) == 1 else f"{len(errors)} mistakes:\n  " + "\n  ".join(lines))


def _excused(key: Key, misspelt: set[tuple[Any, str]]) -> bool:
    return any(place == key[:-1] and mend.endswith(f"mean {key[-1]}?") for place, mend in misspelt)


def _mend(table: type[BaseModel], error: Any) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "extra_forbidden":
        return f"this key is not known; {suggestion(str(error['loc'][-1]), _keys_at(table, error['loc'][:-1]))}"
    if kind in ("literal_error", "enum"):
        choices = [f'"{choice}"' for choice in re.findall("'([^']+)'", context["expected"])]
        return "use one of " + ", ".join(choices)
    if kind == "value_error":
        return str(context["error"])
    message = str(error["msg"]).replace(" after validation", "")
    return _MENDS.get(kind) or re.sub("^(Input|String|List|Dictionary) should", "it should", message)


def _keys_at(table: type[BaseModel], key: Key) -> list[str]:
    fields = {field.alias or name: field for name, field in table.model_fields.items()}
    for place, part in enumerate(key):
        if part in fields and (inner := _table_in(fields[str(part)].annotation)):
            named = isinstance(fields[str(part)].default, dict) or "dict[" in str(fields[str(part)].annotation)
            return _keys_at(inner, key[place + 1 + named :])
    return list(fields)


def _table_in(annotation: Any) -> type[BaseModel] | None:
    if inner := get_args(annotation):
        return next(filter(None, map(_table_in, inner)), None)
    return annotation if isinstance(annotation, type) and issubclass(annotation, BaseModel) else None


def _as_typed(value: Any) -> str:
    text = str(value) if isinstance(value, float) else json.dumps(value, ensure_ascii=False, default=str)
    text = re.sub(r'"([\w-]+)": ', r"\1 = ", text) if isinstance(value, dict | list) else text
    return text if len(text) <= 70 else text[:67] + "..."
