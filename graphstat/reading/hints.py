"""What the JSON Schema should say of a key, where the type alone does not say it.

A hint changes nothing in how a file is read: the readers make the same tests, with better messages.
"""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from typing import Any

from pydantic import ConfigDict, GetJsonSchemaHandler

JsonSchema = dict[str, Any]


class Hint:
    """Adds keywords to the schema of a type, as in `Annotated[int, Hint(minimum=3)]`. Write `not_` for "not"."""

    def __init__(self, **keywords: Any) -> None:
        self._keywords = {name.removesuffix("_"): value for name, value in keywords.items()}

    def __get_pydantic_json_schema__(self, core: Any, handler: GetJsonSchemaHandler) -> JsonSchema:
        return {**handler(core), **self._keywords}


@dataclass(frozen=True, eq=False)
class OneOfWords:
    """Text that must be one of the `words`, or of their `other_spellings`."""

    words: Collection[str]
    other_spellings: Collection[str] = ()

    def __get_pydantic_json_schema__(self, core: Any, handler: GetJsonSchemaHandler) -> JsonSchema:
        return choice_of(self.words, self.other_spellings)


@dataclass(frozen=True, eq=False)
class OrOneOfWords:
    """One of the `words` may stand in place of the value."""

    words: Collection[str]

    def __get_pydantic_json_schema__(self, core: Any, handler: GetJsonSchemaHandler) -> JsonSchema:
        return {"anyOf": [handler(core), choice_of(self.words)]}


def choice_of(words: Collection[str], other_spellings: Collection[str] = ()) -> JsonSchema:
    """An editor offers the words as they are listed, and passes them in any letter case and spacing."""
    spellings = "|".join(_loosely(word) for word in (*words, *other_spellings))
    return {"type": "string", "anyOf": [{"enum": list(words)}, {"pattern": rf"^[\s_-]*({spellings})[\s_-]*$"}]}


def _loosely(word: str) -> str:
    """A schema's patterns have no flag for letter case."""
    letters = [f"[{each.upper()}{each.lower()}]" if each.isalpha() else each for each in word if each not in " _-"]
    return r"[\s_-]*".join(letters)


def needs_one_of(*keys: str) -> ConfigDict:
    """For the `model_config` of a table that has exactly one of these keys."""
    return ConfigDict(json_schema_extra={"oneOf": each_required(keys)})


def needs_any_of(*keys: str) -> ConfigDict:
    """For the `model_config` of a table that has at least one of these keys. "a b" is two that go together."""
    return ConfigDict(json_schema_extra={"anyOf": each_required(keys)})


def each_required(keys: Iterable[str]) -> list[Any]:
    return [{"required": together.split()} for together in keys]
