"""The keys of [wall]."""

from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, needs_any_of
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile
from graphstat.structures.concrete.schema import StemReinforcementTable
from graphstat.structures.reinforcement.schema import BarSizeTable, Count
from graphstat.structures.wall.model.piles import MOST_IN_A_ROW, MOST_ROWS


def _named_water(value: Any) -> Any:
    return value if isinstance(value, dict) else {"water": value}


_OrOneLevel = Hint(type=["object", "number", "string"])
_Cutwater = Annotated[Literal["square", "pointed", "round"], Choice]
_Batter = Annotated[q.Number, Field(ge=-5, le=5)]
_OneOrTwo = Field(min_length=1, max_length=2)
_OrAlone = BeforeValidator(q.one_or_several)
_Ends = Annotated[tuple[q.Length, ...], _OrAlone, _OneOrTwo]


class BlockTable(FileTable):
    name: q.Name = "block"
    """Its name on the sheet."""
    outline: q.Outline
    """Its corners. Two points are opposite corners of a rectangle."""
    length: q.Size | None = None
    """Its length across the bridge, at its foot and over any cutwaters; the wall's by default."""
    unit_weight: q.UnitWeight | None = None
    """The weight of a volume of it, if that is its own."""
    weight: q.Weight | None = None
    """Its whole weight, with that of any copies, in place of unit_weight."""
    type: Annotated[Literal["solid", "void", "soil"], Choice] = "solid"
    """Whether it is solid, a void in the wall, or soil that rests on it."""
    across: Annotated[tuple[q.Length, ...], _OrAlone, Field(min_length=1, max_length=20)] = (0.0,)
    """The z of its middle, downstream of the centre line; or a list, with a copy at each."""
    count: int | None = Field(None, strict=True, ge=1, le=20)
    """How many copies stand in a row across the bridge, centred on across; needs spacing."""
    spacing: q.Size | None = None
    """The distance from the middle of each copy to that of the next."""
    batter: Annotated[tuple[_Batter, ...], _OrAlone, _OneOrTwo] = (0.0,)
    """How far each end draws in for a unit of height, as "1/24"; or [upstream, downstream]."""
    cutwater: Annotated[tuple[_Cutwater, ...], _OrAlone, _OneOrTwo] = ("square",)
    """The shape of its ends in plan; or [upstream, downstream]."""
    cutwater_angle: Annotated[q.Angle, Field(ge=20, le=160)] = 90.0
    """The angle at the point of a pointed cutwater, in degrees."""
    splay: Annotated[q.Angle, Field(ge=-75, le=75)] = 0.0
    """The angle in plan by which a wing wall turns away from the centre line, in degrees."""


class SoilTable(FileTable):
    unit_weight: q.UnitWeight
    """The weight of a volume of the fill."""
    method: Annotated[Literal["rankine", "poncelet", "coulomb", "fluid"], Choice] | None = None
    """How the thrust is found; by default it follows from the other keys. Poncelet's is Coulomb's, drawn."""
    friction_angle: Annotated[q.Angle, Hint(minimum=1, maximum=54)] | None = None
    """The angle of friction of the fill, from 1 to 54 degrees."""
    wall_friction: Annotated[q.Angle, Hint(minimum=0, maximum=54)] | None = None
    """The angle of friction on the back of the wall. It chooses Coulomb's wedge."""
    fluid: q.UnitWeight | None = None
    """The unit weight of an equivalent fluid, in place of the angles."""
    side: Annotated[Literal["right", "left"], Choice] = "right"
    """The side of the wall on which the fill lies."""
    level: q.Length | None = None
    """The level of the fill at the wall; the top of the wall by default."""
    slope: Annotated[q.Angle, Hint(minimum=0, maximum=54)] = 0.0
    """The angle at which the fill rises from the wall, up to its angle of friction."""
    surcharge: q.Modulus | None = None
    """A pressure on the fill."""
    water: q.Length | None = None
    """The level of water in the fill."""
    saturated: q.UnitWeight | None = None
    """The unit weight of the fill below the water."""


class BearingTable(FileTable):
    problem: q.Caption
    """The arch: a file beside this one, or a built-in."""
    support: Literal["A", "B"]
    """Which of its supports bears here."""
    at: q.Coordinates
    """The point of the wall on which it bears."""
    loads: dict[q.Name, q.Number] = Field({"dead": 1.0}, min_length=1)
    """A factor for each of the arch's cases and moving loads."""
    worst: Annotated[Literal["thrust", "weight", "sagging", "hogging"], Choice] | None = None
    """What a moving load is placed to give the most of; thrust by default, or weight if the arch is tied."""
    ribs: Annotated[q.Number, Positive] = 1.0
    """How many ribs bear here."""
    case: q.Names | None = None
    """The wall's cases in which it acts; all by default."""
    name: q.Name | None = None
    """Its name on the sheet."""
    across: q.Length = 0.0
    """The z at which it bears, downstream of the centre line; for several ribs, that of their middle."""


class CrossLoadTable(FileTable):
    model_config = needs_any_of("fz", "fy", "moment")

    at: q.Coordinates
    """A point [z, y] on its line of action, with z downstream of the centre line."""
    fz: q.Force | None = None
    """Its horizontal part, downstream."""
    fy: q.Force | None = None
    """Its upward part, so negative for a weight."""
    moment: q.Moment | None = None
    """A couple that tips the top downstream."""
    x: q.Length | None = None
    """Where its vertical part acts along the bridge; at the middle of the top by default."""
    case: q.Names | None = None
    """The cases in which it acts; all by default."""
    name: q.Name | None = None
    """Its name on the sheets."""


class PilesTable(FileTable):
    capacity: q.Weight
    """The load that one pile may carry."""
    diameter: q.Size
    """The diameter of a pile."""
    length: q.Size | None = None
    """The length of a pile below the base, for the drawings."""
    rows: int | None = Field(None, strict=True, ge=2, le=MOST_ROWS)
    """How many rows run across the bridge. Without spacing or at, they are placed by equal areas."""
    per_row: int | None = Field(None, strict=True, ge=1, le=MOST_IN_A_ROW)
    """How many piles stand in each row; by default enough that none is overloaded or, on a grid, as fit."""
    spacing: Annotated[tuple[q.Size, ...], _OrAlone, _OneOrTwo] | None = None
    """The spacing of a grid that is centred on the base; or [between rows, in a row]."""
    at: list[q.Length] | None = Field(None, min_length=2, max_length=MOST_ROWS)
    """The x of each row."""
    least_spacing: q.Size | None = None
    """How near the centres of two piles may be; two diameters by default."""
    edge: q.Size | None = None
    """How near the centre of a pile may be to the edge of the base; one diameter by default."""
    case: q.Name | None = None
    """The case for which the number is chosen and the rows are placed; the first by default."""


class CutTable(FileTable):
    model_config = needs_any_of("x", "y", "z")

    x: q.Length | None = None
    """The x of a vertical plane across the bridge."""
    y: q.Length | None = None
    """The level of a horizontal plane, which is seen from above."""
    z: q.Length | None = None
    """The z of a vertical plane along the bridge, which is seen from downstream."""
    looking: Annotated[Literal["right", "left"], Choice] | None = None
    """Which way a plane of x is seen; the way that the elevation is, by default."""
    half: q.Flag = False
    """Whether it takes the place of half the elevation (for x) or half the plan (for y)."""


class ViewsTable(FileTable):
    title: q.Caption = ""
    """The subject of their sheet, for its title block."""
    datum: q.Length = 0.0
    """The level that is lettered for y = 0."""
    ground: q.Length | None = None
    """The y of the ground, or of the river's bed."""
    water: Annotated[dict[q.Name, q.Length], BeforeValidator(_named_water), _OrOneLevel] = Field({}, max_length=4)
    """The y of the water; or that of each of its levels, by name."""
    sections: dict[Annotated[q.Name, Field(max_length=2)], CutTable] = Field({}, max_length=8)
    """The plane of each section, by its letter."""
    notes: list[q.Note] = Field([], max_length=20)
    """Paragraphs for their sheet."""


class WallBarsTable(BarSizeTable):
    model_config = needs_any_of("x", "y", "z")

    corners: list[q.Coordinates] = Field(min_length=2, max_length=30)
    """The centre line of one bar: points [x, y] with z, points [z, y] with x, or points [x, z] with y."""
    x: _Ends | None = None
    """Where bars that lie across the bridge stand: one x, or the first and the last."""
    y: _Ends | None = None
    """Where horizontal bars stand: one level, or the first and the last."""
    z: _Ends | None = None
    """Where bars that lie along the bridge stand: one z, or the first and the last."""
    pitch: q.Size | None = None
    """The distance from the centre of one bar to that of the next."""
    count: Count | None = None
    """How many there are from the first to the last, in place of pitch; two by default."""
    hooks: list[Literal[0, 90, 135, 180, -90, -135, -180]] = Field([0, 0], min_length=2, max_length=2)
    """The degrees of the hook at each end: positive to the left of the bar as drawn, and negative to its right."""
    name: q.Caption = ""
    """A few words for the schedule."""


class WallTable(FileTable):
    outline: q.Outline
    """The corners, with y up and one horizontal edge for the base. Two points give a rectangle."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the wall."""
    length: q.Size = 1.0
    """Its length across the drawing."""
    block: list[BlockTable] = Field([], max_length=50)
    """Further blocks: solids, voids or soil."""
    soil: SoilTable | None = None
    """The fill that the wall holds back."""
    arch: list[BearingTable] = Field([], max_length=20)
    """The reactions of arches that bear on it."""
    joints: list[q.Length] | None = Field(None, max_length=40)
    """The levels of the joints; by default at the steps of the outline, and about every fifth of the height."""
    cantilever: q.Flag = False
    """Whether the moments in stem, toe and heel are found."""
    friction: q.Friction | None = None
    """The coefficient of friction on the base."""
    allowable: q.Modulus | None = None
    """The pressure that the ground may take."""
    cross_load: list[CrossLoadTable] = Field([], max_length=50)
    """Loads that act across the bridge, or off its centre line."""
    piles: PilesTable | None = None
    """The piles under the base."""
    views: ViewsTable | None = None
    """Asks for a working drawing, with elevations, plans and sections."""
    bars: list[WallBarsTable] = Field([], max_length=40)
    """Sets of reinforcing bars, to be drawn and scheduled."""
    skew: Annotated[q.Angle, Field(ge=-60, le=60)] = 0.0
    """The angle by which it is turned from square in plan, in degrees clockwise with upstream at the top."""
    reinforcement: StemReinforcementTable | None = None
    """The bars of a cantilever's stem, to be designed by working stresses."""


class WallFile(ProblemFile):
    """A problem file with [wall]."""

    wall: WallTable
    """A retaining wall, dam, abutment or pier."""
