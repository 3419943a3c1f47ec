"""A JSON Schema of the problem file, for editors.

A key is described by the docstring under it. Those are read from the source here, and not by pydantic,
which would parse every table's source at each start.
"""

import ast
import inspect
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from types import NoneType
from typing import Any

from pydantic import BaseModel, Field
from pydantic.json_schema import GenerateJsonSchema

from graphstat.model.problem import CALCULATION, SET_TABLE
from graphstat.reading import optional_loads as optional
from graphstat.reading.amount_schema import AMOUNT, no_names_without_a_calculation
from graphstat.reading.calculation_schema import MOST_GROUPS, CalculationTable
from graphstat.reading.choosing import has_use_for, with_every_table
from graphstat.reading.file_schema import SPREADSHEET, allow_files
from graphstat.reading.hints import JsonSchema, choice_of, each_required
from graphstat.reading.loads import KEYS_OF, PARTS
from graphstat.reading.readers import OPTIONAL_TABLES, OPTIONAL_WISHES, Reader, Readers
from graphstat.reading.schema import LoadTable, ProblemFile
from graphstat.reading.set_schema import SetFile, SetSheetTable
from graphstat.reading.spelling import alternatives

_EMPTY = {"maxItems": 0, "maxProperties": 0}


class _FileWithCalculation(ProblemFile):
    calculation: list[CalculationTable] = Field([], min_length=1, max_length=MOST_GROUPS)


class _AsTyped(GenerateJsonSchema):
    """Describes what may be typed, which is wider than what it is read into."""

    def float_schema(self, schema: Any) -> JsonSchema:
        return dict(AMOUNT)

    def literal_schema(self, schema: Any) -> JsonSchema:
        words = schema["expected"]
        return choice_of(words) if isinstance(words[0], str) else super().literal_schema(schema)

    def enum_schema(self, schema: Any) -> JsonSchema:
        return choice_of([member.value for member in schema["members"]])

    def list_schema(self, schema: Any) -> JsonSchema:
        listed = super().list_schema(schema)
        if "$ref" in listed.get("items", {}):
            # One table may stand for a list of one, as [load] does for [[load]].
            listed["anyOf"] = [{"type": listed.pop("type")}, listed["items"]]
        return listed

    def nullable_schema(self, schema: Any) -> JsonSchema:
        return self.generate_inner(schema["schema"])

    def function_before_schema(self, schema: Any) -> JsonSchema:
        inner = self.generate_inner(schema["schema"])
        # A word may stand for a table of that type, as "pin" does for a support.
        keys = self._definition(inner).get("properties", {})
        if "type" in keys:
            return {"anyOf": [inner, {"type": "string", "pattern": keys["type"]["anyOf"][-1]["pattern"]}]}
        return {"anyOf": [inner["items"], inner]} if inner.get("items") else inner

    def _definition(self, part: JsonSchema) -> JsonSchema:
        return (self.get_schema_from_definitions(part["$ref"]) or {}) if "$ref" in part else {}

    def default_schema(self, schema: Any) -> JsonSchema:
        is_worth_saying = schema.get("default") or schema.get("default") is False
        return super().default_schema(schema) if is_worth_saying else self.generate_inner(schema["schema"])

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False

    def model_schema(self, schema: Any) -> JsonSchema:
        table = super().model_schema(schema)
        # The name and the docstring of the class are for programmers.
        table.pop("title", None)
        table.pop("description", None)
        keys = table["properties"]
        if "file" in keys:
            keys["file"] = SPREADSHEET
            keys["sheet"] = {"type": "string"}
        for key in keys.values():
            _count_items_and_not_letters(key)
        for key, description in _descriptions(schema["cls"]).items():
            keys[key] = {"description": description, **keys[key]}
        return table


def _count_items_and_not_letters(key: JsonSchema) -> None:
    """Where one value may stand for a list, pydantic states the limits of the list as those of a text."""
    lists = [each for each in key.get("anyOf", ()) if each.get("type") == "array"]
    for of_text, of_list in (("minLength", "minItems"), ("maxLength", "maxItems")):
        if lists and of_text in key:
            lists[0][of_list] = key.pop(of_text)


def json_schema(readers: Readers) -> JsonSchema:
    schema = with_every_table(_FileWithCalculation, readers).model_json_schema(schema_generator=_AsTyped)
    for _, reader in readers:
        for key, description in _descriptions(reader.file).items():
            schema["properties"][key]["description"] = description
        allow_files(_with_own_forms(schema, reader), reader.files)

    load = schema["$defs"]["LoadTable"]
    load["allOf"] = list(_rules_of_a_load())
    by_coordinates = _allow_names_for_places(load)
    one_subject = each_required([*readers.tables, SET_TABLE])
    calculation_alone = {"required": [CALCULATION], "not": {"anyOf": one_subject}}
    schema["oneOf"] = [*one_subject, calculation_alone]
    schema["allOf"] = [
        {"if": {"required": [table]}, "then": _rules_of_table(table, readers, by_coordinates)}
        for table in readers.tables
    ]
    schema["allOf"].append(no_names_without_a_calculation(schema))
    _allow_sets(schema)
    return {"$schema": _AsTyped.schema_dialect, "title": "graphstat problem file", **schema}


def _own_form(table: str, reader: Reader[Any]) -> JsonSchema:
    """The table as this reader takes it."""
    [keys] = [each for each in alternatives(reader.file.model_fields[table].annotation) if each is not NoneType]
    return {"$ref": f"#/$defs/{keys.__name__}"}


def _with_own_forms(schema: JsonSchema, reader: Reader[Any]) -> JsonSchema:
    """The schema as one reader sees it. The definitions are shared, so a change to them is made in the whole."""
    own = {table: _own_form(table, reader) for table in reader.tables}
    return {**schema, "properties": schema["properties"] | own}


def _rules_of_table(table: str, readers: Readers, by_coordinates: JsonSchema) -> JsonSchema:
    """Where a table has several forms, the whole file must suit one of them."""
    own = [reader for each, reader in readers if each == table]
    if len(own) == 1:
        return _rules_of(own[0], readers, by_coordinates)
    forms = [_rules_of(reader, readers, by_coordinates) for reader in own]
    for form, reader in zip(forms, own, strict=True):
        form["properties"][table] = _own_form(table, reader)
    return {"anyOf": forms}


def _allow_sets(schema: JsonSchema) -> None:
    """A file of drawings has a few of a problem's keys, and no others."""
    of_a_set = SetFile.model_json_schema(schema_generator=_AsTyped)
    schema["properties"][SET_TABLE] = of_a_set["properties"][SET_TABLE]
    schema["$defs"]["DrawingTable"] = of_a_set["$defs"]["DrawingTable"]
    wishes = {"propertyNames": {"enum": list(SetSheetTable.model_fields)}}
    only_these = {"propertyNames": {"enum": list(SetFile.model_fields)}, "properties": {"sheet": wishes}}
    schema["allOf"].append({"if": {"required": [SET_TABLE]}, "then": only_these})


def _descriptions(table: type[BaseModel]) -> dict[str, str]:
    """By each key as it is typed, the docstring under it, in this class or in one that it is derived from."""
    docstrings: dict[str, str] = {}
    for each in reversed(table.__mro__):
        if issubclass(each, BaseModel) and each is not BaseModel:
            docstrings |= _docstrings_in(inspect.getmodule(each)).get(each.__name__, {})
    return {field.alias or name: docstrings[name] for name, field in table.model_fields.items() if name in docstrings}


@cache
def _docstrings_in(module: Any) -> dict[str, dict[str, str]]:
    """By class, the docstring of each attribute."""
    found: dict[str, dict[str, str]] = {}
    for definition in ast.parse(inspect.getsource(module)).body:
        if not isinstance(definition, ast.ClassDef):
            continue
        for statements in pairwise(definition.body):
            match statements:
                case ast.AnnAssign(target=ast.Name(id=name)), ast.Expr(value=ast.Constant(value=str(text))):
                    found.setdefault(definition.name, {})[name] = " ".join(text.split())
    return found


def _rules_of_a_load() -> Iterator[JsonSchema]:
    """A load is of one kind, and has only the keys of that kind. A spreadsheet may supply what it lacks."""
    yield {"anyOf": each_required([*KEYS_OF, *PARTS, "file"])}
    for kind, keys in KEYS_OF.items():
        typed = [LoadTable.model_fields[key].alias or key for key in keys]
        yield _only_with(kind, {kind, *typed} - set(PARTS))
    for part in PARTS:
        yield _only_with(part, KEYS_OF["force"] - {"angle", "direction"})
    yield {"not": {"required": ["angle", "direction"]}}
    needs = {key: ["at"] for key in ("force", "moment", *PARTS)}
    needs |= {"forces": ["places"], "count": ["spacing"], "spacing": ["count"], "sheet": ["file"]}
    yield {"if": {"not": {"required": ["file"]}}, "then": {"dependentRequired": needs}}


def _only_with(key: str, others: set[str]) -> JsonSchema:
    return {"if": {"required": [key]}, "then": {"propertyNames": {"enum": sorted({"case", "file", "sheet", *others})}}}


def _allow_names_for_places(load: JsonSchema) -> JsonSchema:
    """Loosen a load's places, since on a truss they are joints, and return what they are elsewhere."""
    keys = load["properties"]
    by_coordinates = {"at": keys["at"], "places": keys["places"]}
    keys["at"] = {"description": keys["at"]["description"], "type": ["number", "string", "array"]}
    keys["places"] = {"description": keys["places"]["description"], "type": "array"}
    return {"properties": by_coordinates}


def _rules_of(reader: Reader[Any], readers: Readers, by_coordinates: JsonSchema) -> JsonSchema:
    """What one structure forbids in the rest of the file."""
    of_any_structure = {key for _, each in readers for key in each.file.model_fields} - set(readers.tables)
    unused = [key for key in sorted(of_any_structure) if not has_use_for(reader, key)]
    rules: JsonSchema = {key: _EMPTY if key in OPTIONAL_TABLES else False for key in unused}
    rules["sheet"] = {"properties": {key: False for key in OPTIONAL_WISHES if f"sheet.{key}" not in reader.takes}}
    of_a_load = list(_loads_unused_by(reader))
    if not reader.places_by_name:
        of_a_load.append(by_coordinates)
    if of_a_load:
        rules["load"] = {"items": {"allOf": of_a_load}}
    return {"properties": rules}


def _loads_unused_by(reader: Reader[Any]) -> Iterator[JsonSchema]:
    a_strain = {"anyOf": each_required(optional.STRAINS)}
    per_height = {"required": ["per"], "properties": {"per": choice_of(["height"])}}
    loads = {
        optional.GRADIENT: {"required": ["gradient"]},
        optional.LACK_OF_FIT: {"required": ["lack_of_fit"]},
        optional.STRAINS_ON_MEMBERS: {"required": ["on"], **a_strain},
        optional.LOADS_ON_MEMBERS: {"anyOf": [{"required": ["on"], "not": a_strain}, per_height]},
        optional.INCLINED: {"anyOf": each_required(["distributed angle", "distributed direction"])},
    }
    return ({"not": load} for need, load in loads.items() if need not in reader.takes)
