"""The keys of a problem file. What they mean together is settled by the modules that read each table.

The docstring under a key is its description in the JSON Schema, which an editor shows to the user.
"""

from typing import Annotated, Any, Literal

from pydantic import AfterValidator, Field

from graphstat.model import units
from graphstat.model.problem import FORMAT, MomentSide
from graphstat.model.supports import Supports
from graphstat.notation import DecimalMark
from graphstat.papers import PAPERS
from graphstat.reading import quantities as q
from graphstat.reading.exercise_schema import ExerciseTable
from graphstat.reading.hints import Hint, OneOfWords, needs_any_of
from graphstat.reading.messages import Refusal
from graphstat.reading.quantities import Choice, FileTable, Positive

MOST_LOADS = 50_000
MOST_DISTRIBUTED = 500
MOST_CASES = 100


def _unit_of(table: dict[str, float]) -> AfterValidator:
    def check(word: str) -> str:
        if (name := units.unit_name(word.strip(), thermal=table is units.DEGREES)) not in table:
            raise ValueError(f"use one of {', '.join(table)}")
        return name

    return AfterValidator(check)


def _spelt(table: dict[str, float]) -> OneOfWords:
    return OneOfWords(table, units.spellings_of(table))


class UnitsTable(FileTable):
    length: Annotated[str, _unit_of(units.LENGTHS), _spelt(units.LENGTHS)] = "m"
    """The unit of bare lengths, and of results."""
    force: Annotated[str, _unit_of(units.FORCES), _spelt(units.FORCES)] = "kN"
    """The unit of bare forces, and of results."""
    temperature: Annotated[str, _unit_of(units.DEGREES), _spelt(units.DEGREES)] | None = None
    """The unit of bare temperatures; by default the first that the file uses."""


class FluidTable(FileTable):
    unit_weight: q.UnitWeight
    """The weight of a volume of the fluid."""
    surface: q.Length
    """The level of its surface."""
    width: q.Size | None = None
    """The width on which it presses; the section's by default."""


class FillTable(FileTable):
    unit_weight: q.UnitWeight
    """The weight of a volume of the fill."""
    level: q.Length
    """The level of the road, up to which it is filled."""


class LoadTable(FileTable):
    file: None = None  # by now its rows stand in its place; named so that it is spelt and suggested like any key
    """A spreadsheet with a load in each row. The other keys serve the rows that do not give their own."""
    sheet: None = None
    """The sheet to read, where `file` is a workbook with several."""
    case: q.Names = ("dead",)
    """The load case, or a list of cases, in which it acts."""
    name: q.Name | None = None
    """Its name on the sheets. The loads of a row are numbered."""
    force: q.Force | None = None
    """The size of one force, which acts downward unless it has an angle or a direction."""
    fx: q.Force | None = None
    """The part of a force to the right; with fy or alone, in place of force and angle."""
    fy: q.Force | None = None
    """The upward part of a force, so negative for a weight; with fx or alone, in place of force and angle."""
    forces: list[q.Force] | None = Field(None, min_length=1, max_length=MOST_LOADS)
    """The sizes of several forces, one for each of places."""
    places: list[q.Place] | None = None
    """The place of each of forces."""
    moment: q.Moment | None = None
    """An anticlockwise couple."""
    at: q.Place | None = None
    """The place of a force or couple: x, or [x, y]; on a truss, a joint or a list of joints."""
    on: q.MemberNames | None = None
    """The member or bar, or a list of them, on which it acts. Then at, from and to go from its first joint."""
    angle: q.AngleOrNormal | None = None
    """Its direction, in degrees anticlockwise from +x; -90 (down) by default. A distributed load may be "normal"."""
    direction: q.Direction | None = None
    """A step [dx, dy] along the force, such as [4, -3], in place of angle."""
    count: int | None = Field(None, strict=True, ge=1, le=MOST_LOADS)
    """How many times the force or couple stands in a row, going to the right; needs spacing."""
    spacing: q.Size | None = None
    """The distance from each load of the row to the next."""
    mirror: q.Flag | None = None
    """Whether the load is repeated about midspan."""
    distributed: q.Intensity | None = None
    """A downward load per length: one value, or [start, end] if it varies."""
    start: q.Length | None = Field(None, alias="from")
    """The x at which a distributed load begins; the left end by default."""
    end: q.Length | None = Field(None, alias="to")
    """The x at which a distributed load ends; the right end by default."""
    per: Annotated[Literal["span", "length", "height", "depth"], Choice] | None = None
    """A distributed load is per horizontal length (span), per length of member, per height, or grows with depth."""
    self_weight: q.UnitWeight | None = None
    """A unit weight, which is multiplied by the area of the rib."""
    fill: FillTable | None = None
    """Earth from the extrados of a rib up to the road."""
    fluid: FluidTable | None = None
    """Horizontal pressure on both sides of a rib, growing below a surface."""
    wind: q.PerLength | None = None
    """A horizontal load per length of height on a rib: from the left, or if negative from the right."""
    from_elevation: Literal[True] | None = None
    """The dead load of the bridge that [elevation] describes."""
    shortening: q.Modulus | None = None
    """A mean compressive stress; the rib shortens by that stress over E."""
    temperature: q.Temperature | None = None
    """A rise of temperature; in a tied rib, how much warmer the rib is than its tie."""
    gradient: q.Gradient | None = None
    """Degrees per length of depth, positive when a member's right-hand side (a beam's underside) is the warmer."""
    lack_of_fit: q.Length | None = None
    """How much too long a member or bar was made."""
    shrinkage: q.Number | None = None
    """The strain by which the rib shrinks."""
    spread: q.Length | None = None
    """An increase of the rib's span."""


class CaseTable(FileTable):
    supports: Annotated[Supports, Choice] | None = None
    """The supports of an arch or frame in this case, if they differ from its own."""
    title: q.Caption = ""
    """What the sheets call this case."""
    draw: q.Flag = True
    """Whether the case has a sheet. It is checked either way."""
    notes: list[q.Note] = Field(default=[], max_length=20)
    """Paragraphs for the sheet of this case, such as what is assumed in it."""


class MovingTable(FileTable):
    model_config = needs_any_of("axles", "lane", "panel")

    name: q.Name
    """Its name in the report and in combinations."""
    title: q.Caption = ""
    """What the sheets call it."""
    axles: list[q.Weight] = Field([], max_length=50)
    """The weight of each axle of a train, which is tried in both directions."""
    spacing: list[q.Size] = Field([])
    """The distance from each axle to the next."""
    lane: q.Lane | None = None
    """A load per length, placed wherever it does harm."""
    panel: q.Weight | None = None
    """A load that may stand at any of the places in at."""
    at: list[q.Length] | None = Field(None, max_length=500)
    """The x of each place for the panel load; by default the hangers, or the joints of a truss's deck."""


class CombinationTable(FileTable):
    name: q.Name
    """Its name in the report."""
    title: q.Caption = ""
    """What the sheets call it."""
    factors: dict[q.Name, q.Factors] = Field(min_length=1)
    """A factor for each case or moving load. Of a list of factors, the worst is taken."""
    one_of: list[Annotated[list[q.Name], Field(min_length=1)]] = Field([])
    """Groups of cases that cannot act together. Only the worst of each group counts."""
    pattern: list[q.Name] = Field([], max_length=MOST_CASES)
    """On a beam, the cases that may stand on any choice of spans. With a list of factors, each span takes its worst."""
    eccentricity: dict[q.Name, q.Size] = Field({})
    """By case, how far off the axis its normal force is taken to act, on the worse side."""


class PrintedTable(FileTable):
    quantity: q.Caption
    """A path into the report, or the name of a check."""
    value: Annotated[Any, Hint(type=["number", "string", "array", "object"], minItems=1, minProperties=1)]
    """The printed figure; or a list, for quantity.1, quantity.2 and so on; or a table, for quantity.KEY."""
    tolerance: Annotated[q.Number, Positive] = 0.01
    """The difference allowed, as a fraction of the value, or of scale if that is given."""
    scale: Annotated[q.Number, Positive] | None = None
    """The size of which the tolerance is a fraction, in place of the value."""
    source: q.Caption = ""
    """Where the figure is printed."""
    erratum: q.Note = ""
    """Why the figure is wrong. Outside its tolerance it is then an erratum, and not a failure."""


class SheetTable(FileTable):
    paper: Annotated[q.Name, OneOfWords(PAPERS)] | None = None
    """The size of the paper; by default A3, or the smallest larger one that holds the named scales."""
    scale: q.Name | None = None
    """The scale of lengths, such as "1:200" or "1 in = 10 ft"."""
    force_scale: q.Name | None = None
    """The scale of forces in the first case, such as "1 cm = 50 kN"."""
    scales: dict[q.Name, q.Name] = Field({}, max_length=100)
    """The scale of lengths in any figure, by the figure's name. Those in projection with it take the same."""
    stress_unit: q.Name | None = None
    """The unit of stresses on sections; MPa in a metric file, and psi in an imperial one."""
    half: q.Flag = False
    """Whether the first sheet shows a symmetrical hinged rib from A to the crown only."""
    together: list[q.Name] = Field([], max_length=4)
    """Cases whose lines of pressure are drawn on one ring."""
    influence: list[q.Caption] | None = Field(None, max_length=40)
    """The influence lines to draw, such as "thrust", "crown.M" or "reactions.A.fy"."""
    stations: list[q.Name] = Field([], max_length=20)
    """The stations that are shown for moving loads and combinations."""
    deflections: q.Flag = False
    """Whether the deflected shapes are drawn; by default they are for a beam with EI, and not for a rib."""
    omit: list[q.Name] = Field([], max_length=100)
    """The figures and tables to leave out, by name."""
    decimal: Annotated[DecimalMark, Choice] = "point"
    """The decimal mark on the sheets."""
    moments: Annotated[MomentSide, Choice] = "tension-side"
    """The side of the line on which moment diagrams are drawn."""
    institution: q.Caption = ""
    """The title block's line for the school or office."""
    subject: q.Caption = ""
    """The subject of the first sheet, for its title block."""
    place: q.Caption = ""
    """The title block's line for the place."""
    drawing: q.Name = ""
    """The number of the drawing, for the title block."""
    credit: q.Caption = ""
    """The title block's line for the author."""
    notes: list[q.Note] = Field([], max_length=50)
    """Paragraphs for the first sheet."""
    assumed: list[q.Caption] = Field([], max_length=50)
    """The keys whose values are only assumed, such as "arch.rise" or "load[2].force"; the sheets say so."""


class Heading(FileTable):
    """What must be known before any amount can be read."""

    format: Annotated[int, Hint(maximum=FORMAT)] = Field(1, strict=True, ge=1)
    """The version of the file's format."""
    units: UnitsTable = Field(default_factory=UnitsTable)
    """The units of bare numbers and of all results; m and kN by default."""


def check_format(heading: Heading) -> None:
    if heading.format > FORMAT:
        raise Refusal(("format",), f"this graphstat reads formats up to {FORMAT}; install a newer one")


class ProblemFile(Heading):
    """The keys that any problem file may have. Each structure adds its own tables in a subclass."""

    title: q.Caption = ""
    """The title for the title block; the file's name by default."""
    exercise: ExerciseTable | None = None
    """What an exercise set varies and asks."""
    load: list[LoadTable] = Field([], max_length=MOST_LOADS)
    """The loads. Each [[load]] is of one kind."""
    cases: dict[q.Name, CaseTable] = Field({})
    """The options of each load case, by its name."""
    stations: dict[q.Name, q.Place] = Field({}, max_length=500)
    """Places at which results are reported, by name: x, or [x, y]."""
    moving: list[MovingTable] = Field([], max_length=20)
    """Loads that move, each placed where it does the most harm."""
    combination: list[CombinationTable] = Field([], max_length=50)
    """Sums of factored cases and moving loads, for a beam, a truss, an arch or a frame."""
    calculation: Any = None  # its keys are in `calculation_schema`, which most runs need not import
    """Written calculations: headed groups of named lines, which any amount in the file may name."""
    printed: list[PrintedTable] = Field([], max_length=1_000)
    """Figures from a book or a student, to set beside the drawn ones."""
    sheet: SheetTable = Field(default_factory=SheetTable.model_construct)
    """The paper, the scales, the title block and the choice of figures."""
