"""The keys of [[calculation]]. They are imported only for a file that has one, and for the JSON Schema."""

from typing import Annotated, Any

from pydantic import AfterValidator, BeforeValidator, Field, GetJsonSchemaHandler

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, JsonSchema, needs_one_of
from graphstat.reading.quantities import FileTable

MOST_GROUPS = 99
MOST_LINES = 500
MOST_ROWS = 100
MOST_FACTORS = 6
_NUMBER_OR_TEXT = {"type": ["number", "string"]}


class _OrOnlyItsValue:
    """In the JSON Schema, a number or a formula may stand for the table of a line."""

    def __get_pydantic_json_schema__(self, core: Any, handler: GetJsonSchemaHandler) -> JsonSchema:
        return {"anyOf": [_NUMBER_OR_TEXT, handler(core)]}


def _as_a_table(line: Any) -> Any:
    return line if isinstance(line, dict) else {"value": line}


FormulaText = Annotated[Any, Hint(**_NUMBER_OR_TEXT)]
UnitText = Annotated[str, Field(max_length=40), AfterValidator(q.plain)]
RowOfFactors = Annotated[list[FormulaText], Field(min_length=2, max_length=1 + MOST_FACTORS)]


class LineTable(FileTable):
    model_config = needs_one_of("value", "rows", "result")

    words: q.Caption = ""
    """What the line is, in words."""
    value: FormulaText = None
    """An amount such as "9 in", or a formula that names other lines, such as "w * L^2 / 8"."""
    unit: UnitText | None = None
    """The unit in which the result is wanted."""
    symbol: Annotated[q.Name, Field(max_length=30)] | None = None
    """How the line is lettered in formulae, such as "f'_c"; its name by default."""
    assumed: q.Flag = False
    """Whether the value is only assumed; the sheet says so."""
    at_most: FormulaText = None
    """A limit that the result should not exceed. If it does, there is a warning."""
    at_least: FormulaText = None
    """A limit that the result should reach. If it does not, there is a warning."""
    numbers_in: dict[str, UnitText] = Field({}, max_length=20)
    """For an empirical formula: by name, the unit in which each line is taken as a pure number."""
    rows: list[RowOfFactors] | None = Field(None, min_length=1, max_length=MOST_ROWS)
    """A take-off. Each row has its words and then its factors, and the line is the total of their products."""
    columns: list[q.Name] = Field([], max_length=MOST_FACTORS)
    """The heads of the factors in rows."""
    result: q.Caption | None = None
    """A path into the report, such as "cases.dead.thrust"."""
    problem: q.Caption | None = None
    """The file beside this one, or the built-in, whose report has the result; by default this problem."""


class CalculationTable(FileTable):
    title: q.Caption = ""
    """The heading of the group."""
    notes: list[q.Note] = Field([], max_length=20)
    """Paragraphs under the heading."""
    lines: dict[str, Annotated[LineTable, BeforeValidator(_as_a_table), _OrOnlyItsValue()]] = Field(
        min_length=1, max_length=MOST_LINES
    )
    """By its name, each line: an amount, a formula, or a table with its words and more."""


class CalculationKeys(FileTable):
    """The part of a problem file that is read before the rest, since any amount may name a line."""

    calculation: list[CalculationTable] = Field(min_length=1, max_length=MOST_GROUPS)
