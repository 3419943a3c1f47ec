"""Keys and choices in any letter case, respelt as the schema has them."""

from collections.abc import Iterator, Mapping
from functools import cache
from typing import Any, Literal, get_args, get_origin

from pydantic import BaseModel

from graphstat.errors import ProblemError
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.text import DEEPEST, TOO_DEEP


def alternatives(annotation: Any) -> Iterator[Any]:
    """The types that an annotation allows, with unions opened and metadata dropped."""
    if get_origin(annotation) in (list, dict, tuple, Literal) or not get_args(annotation):
        yield annotation
    else:
        for each in get_args(annotation):
            yield from alternatives(each)


@cache
def fields_of(table: type[BaseModel]) -> dict[str, tuple[str, list[Any]]]:
    """By each key, in its own and in small letters: its spelling, and the types that it allows."""
    fields = {field.alias or name: list(alternatives(field.annotation)) for name, field in table.model_fields.items()}
    return {key: (name, types) for name, types in fields.items() for key in (name.casefold(), name)}


def respelt(value: Any, types: list[Any], key: Key = ()) -> Any:
    """A copy. Names that the user chose, of cases, stations or joints, stay as they are typed."""
    if len(key) > DEEPEST:
        raise ProblemError(TOO_DEEP)
    if isinstance(value, int | float):
        return value
    if isinstance(value, str):
        choices = (choice for each in types if get_origin(each) is Literal for choice in get_args(each))
        return next((choice for choice in choices if str(choice).casefold() == value.strip().casefold()), value)
    if isinstance(value, list | tuple):
        inner = _inside(types, list)
        return [respelt(each, inner, (*key, k)) for k, each in enumerate(value)]
    if hasattr(value, "tolist"):
        return respelt(value.tolist(), types, key)
    if not isinstance(value, Mapping):
        return value
    if _are_lists_of_tables(types):
        return respelt([value], types, key)  # [load], for a single [[load]]
    return _respelt_table(value, types, key)


def _is_table(annotation: Any) -> bool:
    return isinstance(annotation, type) and issubclass(annotation, BaseModel)


def _are_lists_of_tables(types: list[Any]) -> bool:
    takes_a_table = any(_is_table(each) or get_origin(each) is dict for each in types)
    return not takes_a_table and any(map(_is_table, _inside(types, list)))


def _respelt_table(table: Mapping[Any, Any], types: list[Any], key: Key) -> dict[Any, Any]:
    models = [each for each in types if _is_table(each)]
    fields = fields_of(models[0]) if models else {}
    under_any_name = _inside(types, dict)
    copy = {}
    for typed, value in table.items():
        field = fields.get(typed) or fields.get(str(typed).strip().casefold())
        name, allowed = field or (typed, under_any_name)
        if name in copy:
            raise Refusal((*key, typed), f"{name} is given twice, in different letters; keep one")
        copy[name] = respelt(value, allowed, (*key, typed))
    return copy


def _inside(types: list[Any], container: type) -> list[Any]:
    """The types that are allowed within a list or a dict."""
    return [inner for each in types if get_origin(each) is container for inner in alternatives(get_args(each)[-1])]
