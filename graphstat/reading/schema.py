"""The keys of a problem file. What they mean together is settled by the modules that read each table."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from graphstat.model import units
from graphstat.model.problem import MomentSide
from graphstat.model.supports import Supports
from graphstat.notation import DecimalMark
from graphstat.reading import quantities as q
from graphstat.reading.exercise_schema import ExerciseTable
from graphstat.reading.quantities import Choice, FileTable, Positive

MOST_LOADS = 50_000
MOST_DISTRIBUTED = 500
MOST_CASES = 100
LISTS_OF_POINTS = ("points", "weights", "intrados", "extrados", "outline", "ground")  # each may name a CSV file


def _unit_of(table: dict[str, float]) -> AfterValidator:
    def check(word: str) -> str:
        if (name := units.unit_name(word.strip())) not in table:
            raise ValueError(f"use one of {', '.join(table)}")
        return name

    return AfterValidator(check)


class UnitsTable(FileTable):
    length: Annotated[str, _unit_of(units.LENGTHS)] = "m"
    force: Annotated[str, _unit_of(units.FORCES)] = "kN"
    temperature: Annotated[str, _unit_of(units.DEGREES)] | None = None


class FluidTable(FileTable):
    unit_weight: q.UnitWeight
    surface: q.Length
    width: q.Size | None = None


class FillTable(FileTable):
    unit_weight: q.UnitWeight
    level: q.Length


class LoadTable(FileTable):
    file: None = None  # by now its rows stand in its place; named so that it is spelt and suggested like any key
    case: q.Names = ("dead",)
    name: q.Name | None = None
    force: q.Force | None = None
    fx: q.Force | None = None
    fy: q.Force | None = None
    forces: list[q.Force] | None = Field(None, min_length=1, max_length=MOST_LOADS)
    places: list[q.Place] | None = None
    moment: q.Moment | None = None
    at: q.Place | None = None
    angle: q.Angle | None = None
    direction: q.Direction | None = None
    count: int | None = Field(None, strict=True, ge=1, le=MOST_LOADS)
    spacing: q.Size | None = None
    mirror: q.Flag | None = None
    distributed: q.Intensity | None = None
    start: q.Length | None = Field(None, alias="from")
    end: q.Length | None = Field(None, alias="to")
    per: Annotated[Literal["span", "length", "depth"], Choice] | None = None
    self_weight: q.UnitWeight | None = None
    fill: FillTable | None = None
    fluid: FluidTable | None = None
    wind: q.PerLength | None = None
    from_elevation: Literal[True] | None = None
    shortening: q.Modulus | None = None
    temperature: q.Temperature | None = None
    shrinkage: q.Number | None = None
    spread: q.Length | None = None


class CaseTable(FileTable):
    supports: Annotated[Supports, Choice] | None = None
    title: q.Caption = ""
    draw: q.Flag = True


class MovingTable(FileTable):
    name: q.Name
    title: q.Caption = ""
    axles: list[q.Weight] = Field([], max_length=50)
    spacing: list[q.Size] = Field([])
    lane: q.Lane | None = None
    panel: q.Weight | None = None
    at: list[q.Length] | None = Field(None, max_length=500)


class CombinationTable(FileTable):
    name: q.Name
    title: q.Caption = ""
    factors: dict[q.Name, q.Factors] = Field(min_length=1)
    one_of: list[Annotated[list[q.Name], Field(min_length=1)]] = Field([])
    eccentricity: dict[q.Name, q.Size] = Field({})


class PrintedTable(FileTable):
    quantity: q.Caption
    value: Any
    tolerance: Annotated[q.Number, Positive] = 0.01
    scale: Annotated[q.Number, Positive] | None = None
    source: q.Caption = ""
    erratum: q.Note = ""


class SheetTable(FileTable):
    paper: q.Name | None = None
    scale: q.Name | None = None
    force_scale: q.Name | None = None
    stress_unit: q.Name | None = None
    half: q.Flag = False
    together: list[q.Name] = Field([], max_length=4)
    influence: list[q.Caption] | None = Field(None, max_length=40)
    stations: list[q.Name] = Field([], max_length=20)
    deflections: q.Flag = False
    omit: list[q.Name] = Field([], max_length=100)
    decimal: Annotated[DecimalMark, Choice] = "point"
    moments: Annotated[MomentSide, Choice] = "tension-side"
    institution: q.Caption = ""
    subject: q.Caption = ""
    place: q.Caption = ""
    drawing: q.Name = ""
    credit: q.Caption = ""
    notes: list[q.Note] = Field([], max_length=50)


class Heading(FileTable):
    """What must be known before any amount can be read."""

    format: int = Field(1, strict=True, ge=1)
    units: UnitsTable = Field(default_factory=UnitsTable)


class ProblemFile(Heading):
    """The keys that any problem file may have. Each structure adds its own tables in a subclass."""

    title: q.Caption = ""
    exercise: ExerciseTable | None = None
    load: list[LoadTable] = Field([], max_length=MOST_LOADS)
    cases: dict[q.Name, CaseTable] = Field({})
    stations: dict[q.Name, q.Place] = Field({}, max_length=500)
    moving: list[MovingTable] = Field([], max_length=20)
    combination: list[CombinationTable] = Field([], max_length=50)
    printed: list[PrintedTable] = Field([], max_length=1_000)
    sheet: SheetTable = Field(default_factory=SheetTable.model_construct)
