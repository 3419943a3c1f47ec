"""The keys of [wall]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile


class BlockTable(FileTable):
    name: q.Name = "block"
    """Its name on the sheet."""
    outline: q.Outline
    """Its corners. Two points are opposite corners of a rectangle."""
    length: q.Size | None = None
    """Its length across the drawing; the wall's by default."""
    unit_weight: q.UnitWeight | None = None
    """The weight of a volume of it, if that is its own."""
    weight: q.Weight | None = None
    """Its whole weight, in place of unit_weight."""
    type: Annotated[Literal["solid", "void", "soil"], Choice] = "solid"
    """Whether it is solid, a void in the wall, or soil that rests on it."""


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


class WallTable(FileTable):
    outline: q.Outline
    """The corners, with y up and one horizontal edge for the base. Two points give a rectangle."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the wall."""
    length: q.Size = 1.0
    """Its length across the drawing."""
    block: list[BlockTable] = Field([], max_length=50)
    """Further prisms: solids, voids or soil."""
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


class WallFile(ProblemFile):
    """A problem file with [wall]."""

    wall: WallTable
    """A retaining wall, dam, abutment or pier."""
