"""The JSON Schema of an amount, which may be the name of a line only in a file that has a calculation."""

from collections.abc import Mapping
from typing import Any

from graphstat.model.problem import CALCULATION
from graphstat.reading.hints import JsonSchema

# With no lines to name, text is an amount only if it has a digit, pi, or some sign such as ½.
_OF_NUMBERS = r"[0-9]|[Pp][Ii]|[^\x00-\x7f]"
_OF_NUMBERS_OR_NAMES = r"[0-9A-Za-z]|[^\x00-\x7f]"
AMOUNT = {"type": ["number", "string"], "pattern": _OF_NUMBERS_OR_NAMES}


def no_names_without_a_calculation(schema: JsonSchema) -> JsonSchema:
    """A rule for the whole file. It repeats the way to each amount, and nothing else."""
    return {"if": {"required": [CALCULATION]}, "else": _ways_to_amounts(schema, schema["$defs"])}


def _ways_to_amounts(part: Any, definitions: Mapping[str, JsonSchema]) -> JsonSchema:
    """Empty for a part that holds no amount."""
    if not isinstance(part, dict):
        return {}
    if "$ref" in part:
        return _ways_to_amounts(definitions[part["$ref"].rpartition("/")[2]], definitions)
    if part.get("pattern") == _OF_NUMBERS_OR_NAMES:
        return {"type": part["type"], "pattern": _OF_NUMBERS}

    def within(inner: Any) -> JsonSchema:
        return _ways_to_amounts(inner, definitions)

    ways: JsonSchema = {
        "properties": {key: way for key, inner in part.get("properties", {}).items() if (way := within(inner))},
        "items": within(part.get("items")),
        "allOf": [way for inner in part.get("allOf", ()) if (way := within(inner))],
    }
    if "properties" not in part:
        ways["additionalProperties"] = within(part.get("additionalProperties"))
    if then := within(part.get("then")):
        ways |= {"if": part["if"], "then": then}
    forms = [(within(form), form) for form in part.get("anyOf", ())]
    if any(way for way, _ in forms):
        ways["anyOf"] = [way or form for way, form in forms]
    ways = {keyword: way for keyword, way in ways.items() if way}
    return {"type": part["type"], **ways} if ways and "type" in part else ways
