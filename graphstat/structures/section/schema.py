"""The keys of [section], and of [stresses] on a rib."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile


class BarTable(FileTable):
    area: q.Area
    depth: q.Length | None = None
    cover: q.Size | None = None
    face: Annotated[Literal["top", "bottom", "both"], Choice] | None = None
    x: q.Length | None = None


class AllowableTable(FileTable):
    concrete: q.Modulus | None = None
    tension: q.Modulus | None = None
    steel: q.Modulus | None = None


class ShapeTable(FileTable):
    width: q.Size | None = None
    depth: q.Size | None = None
    outline: q.Outline | None = None
    holes: list[q.Outline] = Field([], max_length=20)
    bars: list[BarTable] | None = Field(None, max_length=100)


class MaterialTable(ShapeTable):
    modular_ratio: Annotated[q.Number, Positive] | None = None
    compressed_bars: Literal["n-1", "n"] = "n-1"
    cracked: q.Flag | None = None
    allowable: AllowableTable | None = None


class CrossSectionTable(MaterialTable):
    force: q.Force | None = Field(None, alias="N")
    moment: q.Moment | None = Field(None, alias="M")


class SectionFile(ProblemFile):
    """A problem file with [section]."""

    section: CrossSectionTable
