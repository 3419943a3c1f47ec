"""The keys of [wall]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile


class BlockTable(FileTable):
    name: q.Name = "block"
    outline: q.Outline
    length: q.Size | None = None
    unit_weight: q.UnitWeight | None = None
    weight: q.Weight | None = None
    type: Annotated[Literal["solid", "void", "soil"], Choice] = "solid"


class SoilTable(FileTable):
    unit_weight: q.UnitWeight
    method: Annotated[Literal["rankine", "poncelet", "coulomb", "fluid"], Choice] | None = None
    friction_angle: q.Angle | None = None
    wall_friction: q.Angle | None = None
    fluid: q.UnitWeight | None = None
    side: Annotated[Literal["right", "left"], Choice] = "right"
    level: q.Length | None = None
    slope: q.Angle = 0.0
    surcharge: q.Modulus | None = None
    water: q.Length | None = None
    saturated: q.UnitWeight | None = None


class BearingTable(FileTable):
    problem: q.Caption
    support: Literal["A", "B"]
    at: q.Coordinates
    loads: dict[q.Name, q.Number] = Field({"dead": 1.0}, min_length=1)
    worst: Annotated[Literal["thrust", "weight", "sagging", "hogging"], Choice] | None = None
    ribs: Annotated[q.Number, Positive] = 1.0
    case: q.Names | None = None
    name: q.Name | None = None


class WallTable(FileTable):
    outline: q.Outline
    unit_weight: q.UnitWeight
    length: q.Size = 1.0
    block: list[BlockTable] = Field([], max_length=50)
    soil: SoilTable | None = None
    arch: list[BearingTable] = Field([], max_length=20)
    joints: list[q.Length] | None = Field(None, max_length=40)
    cantilever: q.Flag = False
    friction: q.Friction | None = None
    allowable: q.Modulus | None = None


class WallFile(ProblemFile):
    """A problem file with [wall]."""

    wall: WallTable
