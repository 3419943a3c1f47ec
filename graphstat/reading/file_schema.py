"""The JSON Schema of the keys that may name a spreadsheet or a drawing."""

from collections.abc import Sequence

from graphstat.reading.file_keys import DRAWING_ENDING, TEXT_ENDINGS, WORKBOOK_ENDINGS, FileKey
from graphstat.reading.hints import JsonSchema


def _file_name(*endings: str) -> JsonSchema:
    in_any_case = ("".join(f"[{letter.upper()}{letter}]" for letter in ending) for ending in endings)
    return {"type": "string", "pattern": rf"\.({'|'.join(in_any_case)})$"}


SPREADSHEET = _file_name(*TEXT_ENDINGS, *WORKBOOK_ENDINGS)
_ANY_FILE = _file_name(*TEXT_ENDINGS, *WORKBOOK_ENDINGS, DRAWING_ENDING)
_TEXT = {"type": "string"}
_OPTIONS: dict[str, JsonSchema] = {
    "sheet": {"description": "The sheet to read, of a workbook with several.", **_TEXT},
    "layer": {
        "description": "The layer of a drawing to read, or a list of layers.",
        "anyOf": [_TEXT, {"type": "array", "items": _TEXT}],
    },
    "labels": {"description": "The layer of a drawing whose texts name the joints.", **_TEXT},
    "unit": {"description": "The drawing's unit of length, in place of any that it states.", **_TEXT},
    "gap": {
        "description": "Ends within this length are joined; 1/1,000 of the size by default.",
        "type": ["number", "string"],
        "minimum": 0,
    },
}


def allow_files(schema: JsonSchema, file_keys: Sequence[FileKey]) -> None:
    for file_key in file_keys:
        table = _table_of(file_key, schema)
        typed = table["properties"][file_key.name]
        name = _ANY_FILE if "layer" in file_key.options else SPREADSHEET
        if name in typed.get("anyOf", ()):  # two structures share this table
            continue
        description = typed.pop("description")
        forms = [typed, name, _file_table(name, file_key.options)]
        table["properties"][file_key.name] = {"description": description, "anyOf": forms}
    _let_a_drawing_fill_its_table(schema, [file_key for file_key in file_keys if callable(file_key.holds)])


def _file_table(name: JsonSchema, options: Sequence[str]) -> JsonSchema:
    keys = {"file": {"description": "The name of a file beside this one.", **name}}
    keys |= {option: _OPTIONS[option] for option in options}
    return {"type": "object", "properties": keys, "required": ["file"], "additionalProperties": False}


def _let_a_drawing_fill_its_table(schema: JsonSchema, file_keys: Sequence[FileKey]) -> None:
    """Keys that are read together are all needed, unless one of them names a drawing."""
    if not file_keys:
        return
    table = _table_of(file_keys[0], schema)
    names = [file_key.name for file_key in file_keys if file_key.name in table.get("required", ())]
    if not names:
        return
    drawing = _file_name(DRAWING_ENDING)
    naming = {"anyOf": [drawing, {"type": "object", "required": ["file"], "properties": {"file": drawing}}]}
    ways = [{"required": names}, *({"required": [name], "properties": {name: naming}} for name in names)]
    table["required"] = [key for key in table["required"] if key not in names]
    table.setdefault("allOf", []).append({"if": {"anyOf": ways}, "else": {"required": names}})


def _table_of(file_key: FileKey, schema: JsonSchema) -> JsonSchema:
    *way, _ = file_key.path.split(".")
    part = schema
    for step in way:
        within = {"*": part.get("items") or part.get("additionalProperties"), **part.get("properties", {})}
        part = within[step]
        if "allOf" in part:  # as earlier releases of pydantic wrap a reference
            [part] = part["allOf"]
        if "$ref" in part:
            part = schema["$defs"][part["$ref"].rpartition("/")[2]]
    return part
