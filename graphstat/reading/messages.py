"""Refusals in the user's terms: the key as it was typed, its value, and the mend."""

import json
import re
from collections.abc import Collection, Mapping, Sequence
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

_FORMS = {"units": 'write units = { length = "ft", force = "kip" }'}
_MEANT = {"udl": "distributed", "joint": "at", "x": "at", "position": "at", "span": "length", "height": "rise"}


class SourcedTable(dict[str, Any]):
    """Keys that are not where the user typed them. Messages name them after `source`."""

    def __init__(self, keys: Any = (), source: str = "") -> None:
        super().__init__(keys)
        self.source = source


class SourcedList(list[Any]):
    """Likewise, a point."""

    def __init__(self, values: Any = (), source: str = "") -> None:
        super().__init__(values)
        self.source = source


class Refusal(Exception):
    """A value that cannot be used. `explain` adds the value as it was typed, and any `others` found with it."""

    def __init__(self, key: Key, mend: str, others: Sequence["Refusal"] = ()) -> None:
        super().__init__(mend)
        self.key, self.mend, self.others = key, mend, others

    def explain(self, data: Any) -> str:
        every = list({(tuple(each.key), each.mend): each for each in (self, *self.others)}.values())
        lines = [each._line(data) for each in every[:_MOST_SHOWN]]
        lines += [f"and {len(every) - _MOST_SHOWN:,} more"] * (len(every) > _MOST_SHOWN)
        return lines[0] if len(lines) == 1 else f"{len(every):,} mistakes:\n  " + "\n  ".join(lines)

    def _line(self, data: Any) -> str:
        source, name, missing = "", "", object()
        for part in self.key:
            name += f"[{part + 1}]" if isinstance(part, int) else f".{str(part)[:60]}"
            try:
                data = data[part]
            except (LookupError, TypeError):
                data = missing
            if isinstance(data, SourcedTable | SourcedList) and data.source:
                source, name = data.source, ""
        name = (source + name.lstrip(".")).rstrip(".: ")
        return f"{name}: {self.mend}" if data is missing else f"{name} = {_as_typed(data)}: {self.mend}"


class Mistakes:
    """Each `with` block that is refused is noted and left, so that one message can tell of them all."""

    def __init__(self) -> None:
        self._found: list[Refusal] = []

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> bool:
        if isinstance(error, Refusal):
            self._found += [error, *error.others]
        return isinstance(error, Refusal)

    def refuse(self) -> None:
        if self._found:
            raise Refusal(self._found[0].key, self._found[0].mend, self._found[1:])


def validated(
    table: type[AnyTable], data: Any, context: Any = None, *, forms: Mapping[str, str] = {}, first: Collection[str] = ()
) -> AnyTable:
    """Read `data` as a table, or refuse it with all its mistakes in one message: those under the keys `first`, first.

    `forms` says, by key, how to write a value that is often typed in another form; * is any name or place in a list.
    """
    try:
        return table.model_validate(data, context=context)
    except ValidationError as failure:
        errors = sorted(failure.errors(), key=lambda error: not set(error["loc"][:1]) & set(first))
    # Looking for the nearest name is slow, and only the first mistakes are shown.
    mends = [_mend(table, e, {**_FORMS, **forms}) if k < 10 * _MOST_SHOWN else "" for k, e in enumerate(errors)]
    misspelt = {(e["loc"][:-1], mend) for e, mend in zip(errors, mends, strict=True) if mend.endswith("?")}
    refusal, *others = [
        Refusal([part for part in e["loc"] if part != "[key]"], mend)
        for e, mend in zip(errors, mends, strict=True)
        # A misspelt key is also a missing one; say it once.
        if e["type"] != "missing" or not _excused(e["loc"], misspelt)
    ]
    raise ProblemError(Refusal(refusal.key, refusal.mend, others).explain(data))


def _excused(key: Key, misspelt: set[tuple[Any, str]]) -> bool:
    return any(place == key[:-1] and mend.endswith(f"mean {key[-1]}?") for place, mend in misspelt)


def _mend(table: type[BaseModel], error: Any, forms: Mapping[str, str]) -> str:
    kind, context = error["type"], error.get("ctx", {})
    if kind == "extra_forbidden":
        word, known = str(error["loc"][-1]), _keys_at(table, error["loc"][:-1])
        if word in ("units", "title", "format") and len(error["loc"]) > 1:
            return "this key is for the whole file; move it above the first [table]"
        meant = _MEANT.get(word.lower())
        return f"this key is not known; {suggestion(meant if meant in known else word, known)}"
    if kind in ("model_type", "string_type"):
        names = [str(part) for part in error["loc"]]
        if form := forms.get(".".join(names)) or forms.get(".".join([*names[:-1], "*"])):
            return form
    if kind in ("literal_error", "enum"):
        choices = [f'"{choice}"' for choice in re.findall("'([^']+)'", context["expected"])]
        return "use one of " + ", ".join(choices)
    if kind == "value_error":
        return str(context["error"])
    if kind == "too_long":
        return f"there are more than the limit of {context['max_length']:,}; give fewer"
    if kind == "less_than_equal":
        return f"this is over the limit; give at most {context['le']:,}"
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
    try:
        text = str(value) if isinstance(value, float) else json.dumps(value, ensure_ascii=False, default=str)[:200]
    except (TypeError, ValueError):
        return "..."
    text = re.sub(r'"([\w-]+)": ', r"\1 = ", text) if isinstance(value, dict | list) else text
    return text if len(text) <= 70 else text[:67] + "..."
