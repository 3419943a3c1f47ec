"""A JSON Schema of the problem file, for editors."""

from typing import Any

from pydantic.json_schema import GenerateJsonSchema, JsonSchemaValue

from graphstat.reading.choosing import with_every_table
from graphstat.reading.readers import Readers
from graphstat.reading.schema import LISTS_OF_POINTS, ProblemFile

_FILE = {"type": "string", "pattern": r"\.(csv|tsv|txt)$", "description": "A spreadsheet beside the problem file."}


class _AsTyped(GenerateJsonSchema):
    """Describes what may be typed, which is wider than what it is read into."""

    def float_schema(self, schema: Any) -> JsonSchemaValue:
        return {"type": ["number", "string"]}

    def nullable_schema(self, schema: Any) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def function_before_schema(self, schema: Any) -> JsonSchemaValue:
        inner = self.generate_inner(schema["schema"])
        # A word may stand for a table, as "pin" does for a support.
        if "$ref" in inner and "properties" in (self.get_schema_from_definitions(inner["$ref"]) or {}):
            return {"anyOf": [inner, {"type": "string"}]}
        return {"anyOf": [inner["items"], inner]} if inner.get("items") else inner

    def default_schema(self, schema: Any) -> JsonSchemaValue:
        return super().default_schema(schema) if schema.get("default") else self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False


def json_schema(readers: Readers) -> dict[str, Any]:
    schema = with_every_table(ProblemFile, readers).model_json_schema(schema_generator=_AsTyped)
    for table in schema["$defs"].values():
        keys = table.get("properties", {})
        keys |= {key: {"anyOf": [keys[key], _FILE]} for key in LISTS_OF_POINTS if key in keys}
    schema["$defs"]["LoadTable"]["properties"]["file"] = _FILE
    return {"$schema": _AsTyped.schema_dialect, **schema, "title": "graphstat problem file"}
