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
_MISSING = object()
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
# The words of textbooks and of other programs.
_MEANT = {
    "udl": "distributed",
    "joint": "at",
    "node": "at",
    "x": "at",
    "position": "at",
    "member": "on",
    "element": "on",
    "mz": "moment",
    "span": "length",
    "height": "rise",
    "nodes": "joints",
    "beams": "members",
    "elements": "members",
    "ties": "bars",
    "releases": "hinges",
    "i": "section",
    "k": "stiffness",
}


class SourcedTable(dict[str, Any]):
    """Keys that are not where the user typed them. Messages name them after `source`."""

    def __init__(self, keys: Any = (), source: str = "") -> None:
        super().__init__(keys)
        self.source = source


class SourcedList(list[Any]):
    """A point that is not where the user typed it. Messages name it after `source`."""

    def __init__(self, values: Any = (), source: str = "") -> None:
        super().__init__(values)
        self.source = source


class SourcedText(str):
    """A word that is not where the user typed it. Messages name it after `source`."""

    source: str

    def __new__(cls, text: str, source: str = "") -> "SourcedText":
        sourced = super().__new__(cls, text)
        sourced.source = source
        return sourced


class Refusal(Exception):
    """A value that cannot be used. `explain` adds the value as it was typed, and any `others` found with it."""

    def __init__(self, key: Key, mend: str, others: Sequence["Refusal"] = ()) -> None:
        super().__init__(mend)
        self.key = key
        self.mend = mend
        self.others = others

    def explain(self, data: Any) -> str:
        distinct = {(tuple(each.key), each.mend): each for each in (self, *self.others)}
        every = list(distinct.values())
        if len(every) == 1:
            return self._line(data)
        lines = [f"{len(every):,} mistakes:"]
        lines += [each._line(data) for each in every[:_MOST_SHOWN]]
        if len(every) > _MOST_SHOWN:
            lines.append(f"and {len(every) - _MOST_SHOWN:,} more")
        return "\n  ".join(lines)

    def _line(self, data: Any) -> str:
        """Follow the key down through `data`, to name it and its value as they were typed."""
        source = ""
        name = ""
        for part in self.key:
            name += f"[{part + 1}]" if isinstance(part, int) else f".{str(part)[:60]}"
            try:
                data = data[part]
            except (LookupError, TypeError):
                data = _MISSING
            if isinstance(data, SourcedTable | SourcedList | SourcedText) and data.source:
                source = data.source
                name = ""
        name = (source + name.lstrip(".")).rstrip(".: ")
        if data is _MISSING:
            return f"{name}: {self.mend}"
        return f"{name} = {_as_typed(data)}: {self.mend}"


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
        errors = sorted(failure.errors(), key=lambda error: not error["loc"] or error["loc"][0] not in first)

    every_form = {**_FORMS, **forms}
    refusals = []
    meant = set()
    for k, error in enumerate(errors):
        # Looking for the nearest name is slow, and only the first mistakes are shown.
        mend = _mend(table, error, every_form) if k < 10 * _MOST_SHOWN else ""
        refusals.append(Refusal([part for part in error["loc"] if part != "[key]"], mend))
        if suggested := re.search(r"did you mean (.+)\?$", mend):
            meant.add((*error["loc"][:-1], suggested[1]))

    # A misspelt key is also a missing one; say it once.
    refusal, *others = [
        refusal
        for refusal, error in zip(refusals, errors, strict=True)
        if not (error["type"] == "missing" and error["loc"] in meant)
    ]
    raise ProblemError(Refusal(refusal.key, refusal.mend, others).explain(data))


def _mend(table: type[BaseModel], error: Any, forms: Mapping[str, str]) -> str:
    """What to do about one of pydantic's errors."""
    kind = error["type"]
    context = error.get("ctx", {})
    if kind == "extra_forbidden":
        return _unknown_key(table, error["loc"])
    if kind in ("model_type", "dict_type") and _is_list_of_tables(error["input"]):
        name = ".".join(part for part in error["loc"] if isinstance(part, str))
        return f"there is only one such table; begin it with [{name}], in single brackets"
    if kind == "bool_type" and isinstance(error["input"], str):
        return "give true or false, with no quotes"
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
    if kind == "too_short" and not context["actual_length"] and isinstance(error["input"], list | tuple):
        return f"this list is empty; give at least {context['min_length']}"
    if kind == "less_than_equal":
        return f"this is over the limit; give at most {context['le']:,}"
    message = str(error["msg"]).replace(" after validation", "")
    return _MENDS.get(kind) or re.sub("^(Input|String|List|Dictionary) should", "it should", message)


def _is_list_of_tables(value: Any) -> bool:
    return isinstance(value, list) and bool(value) and all(isinstance(each, dict) for each in value)


def _unknown_key(table: type[BaseModel], key: Key) -> str:
    *outer, last = key
    word = str(last)
    if outer and word in ("units", "title", "format"):
        return "this key is for the whole file; move it above the first [table]"
    known = _keys_at(table, outer)
    meant = _MEANT.get(word.lower())
    if meant in known and word.upper() not in known:
        word = meant
    return f"this key is not known; {suggestion(word, known)}"


def _keys_at(table: type[BaseModel], key: Key) -> list[str]:
    """The keys of the table that `key` leads to."""
    fields = {field.alias or name: field for name, field in table.model_fields.items()}
    for place, part in enumerate(key):
        field = fields.get(str(part))
        if field and (inner := _table_in(field.annotation)):
            rest = key[place + 1 :]
            if isinstance(field.default, dict) or "dict[" in str(field.annotation):
                rest = rest[1:]  # the user's own name for one of several tables
            return _keys_at(inner, rest)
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
    if isinstance(value, dict | list):
        text = re.sub(r'"([\w-]+)": ', r"\1 = ", text)
    return text if len(text) <= 70 else text[:67] + "..."
