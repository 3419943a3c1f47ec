"""The keys of a problem file. What they mean together is settled by the modules that read each table."""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from graphstat.model import units
from graphstat.model.rib import Supports
from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, Positive, Table

MOST_DIVISIONS = 2_000
MOST_LOADS = 50_000


def _unit_of(table: dict[str, float]) -> AfterValidator:
    def check(word: str) -> str:
        if (name := units.unit_name(word.strip())) not in table:
            raise ValueError(f"use one of {', '.join(table)}")
        return name

    return AfterValidator(check)


class UnitsTable(Table):
    length: Annotated[str, _unit_of(units.LENGTHS)] = "m"
    force: Annotated[str, _unit_of(units.FORCES)] = "kN"
    temperature: Annotated[str, _unit_of(units.DEGREES)] | None = None


class SectionTable(Table):
    width: q.Size | None = None
    depth: q.Size | None = None
    inertia: q.Inertia | None = Field(None, alias="I")
    area: q.Area | None = Field(None, alias="A")


class TieTable(Table):
    area: q.Area | None = Field(None, alias="A")
    modulus: q.Modulus | None = Field(None, alias="E")
    hangers: list[q.Length] = Field([])


class ArchTable(Table):
    span: q.Size | None = None
    rise: q.Length | None = None
    right_springing: q.Length | None = None
    axis: Annotated[Literal["parabola", "circle", "ellipse", "catenary", "funicular"], Choice] | None = None
    m: q.Number | None = None
    points: list[q.Coordinates] | None = Field(None, max_length=5_000)
    smooth: q.Flag = False
    supports: Annotated[Supports, Choice]
    hinge: q.Place | None = None
    modulus: q.Modulus | None = Field(None, alias="E")
    alpha: q.Expansion | None = None
    section: SectionTable | None = None
    inertia: Annotated[Literal["constant", "secant"], Choice] = "constant"
    tie: TieTable | None = None
    rib_shortening: q.Flag = True
    divisions: int | None = Field(None, strict=True, ge=2, le=MOST_DIVISIONS)
    pole_distance: Annotated[q.Number, Positive] | None = None


class SupportTable(Table):
    at: q.Coordinates
    type: Annotated[Literal["pin", "roller"], Choice]
    angle: q.Angle | None = None


class ForcesTable(Table):
    supports: dict[q.Name, SupportTable] | None = None
    pole: q.ForcePoint | None = None
    second_pole: q.ForcePoint | None = None


class LoadTable(Table):
    case: q.Name = "dead"
    name: q.Name | None = None
    force: q.Force | None = None
    moment: q.Moment | None = None
    at: q.Place | None = None
    angle: q.Angle | None = None
    count: int | None = Field(None, strict=True, ge=1, le=MOST_LOADS)
    spacing: q.Size | None = None
    mirror: q.Flag | None = None
    distributed: q.Intensity | None = None
    start: q.Length | None = Field(None, alias="from")
    end: q.Length | None = Field(None, alias="to")
    per: Annotated[Literal["span", "length"], Choice] | None = None
    self_weight: q.UnitWeight | None = None
    temperature: q.Temperature | None = None
    shrinkage: q.Number | None = None
    spread: q.Length | None = None


class CaseTable(Table):
    supports: Annotated[Supports, Choice] | None = None
    title: q.Caption = ""
    draw: q.Flag = True


class PrintedTable(Table):
    quantity: q.Caption
    value: Any
    tolerance: Annotated[q.Number, Positive] = 0.01
    scale: Annotated[q.Number, Positive] | None = None
    source: q.Caption = ""
    erratum: q.Note = ""


class SheetTable(Table):
    paper: q.Name | None = None
    scale: q.Name | None = None
    force_scale: q.Name | None = None
    half: q.Flag = False
    institution: q.Caption = ""
    subject: q.Caption = ""
    place: q.Caption = ""
    drawing: q.Name = ""
    credit: q.Caption = ""
    notes: list[q.Note] = Field([], max_length=50)


class Heading(Table):
    """What must be known before any amount can be read."""

    format: int = Field(1, strict=True, ge=1)
    units: UnitsTable = Field(default_factory=UnitsTable)


class ProblemFile(Heading):
    title: q.Caption = ""
    arch: ArchTable | None = None
    forces: ForcesTable | None = None
    load: list[LoadTable] = Field([], max_length=MOST_LOADS)
    cases: dict[q.Name, CaseTable] = Field({})
    stations: dict[q.Name, q.Place] = Field({}, max_length=500)
    printed: list[PrintedTable] = Field([])
    sheet: SheetTable = Field(default_factory=SheetTable)
