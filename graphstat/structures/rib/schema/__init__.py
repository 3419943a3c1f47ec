"""The keys of [arch] and [frame]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.model.supports import Supports
from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile
from graphstat.structures.rib.model import Division
from graphstat.structures.rib.model.profiles import Law
from graphstat.structures.rib.schema.elevation import ElevationTable
from graphstat.structures.rib.schema.stresses import StressesTable

MOST_DIVISIONS = 2_000


class DepthTable(FileTable):
    at: q.Place
    depth: q.Size


class SectionTable(FileTable):
    width: q.Size | None = None
    depth: q.Size | None = None
    inertia: q.Inertia | None = Field(None, alias="I")
    area: q.Area | None = Field(None, alias="A")
    depths: list[DepthTable] | None = Field(None, min_length=1, max_length=500)


class TieTable(FileTable):
    area: q.Area | None = Field(None, alias="A")
    modulus: q.Modulus | None = Field(None, alias="E")
    hangers: list[q.Length] = Field([], max_length=500)


class RibTable(FileTable):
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
    sections: list[SectionTable] | None = None
    inertia: Annotated[Law, Choice] = "constant"
    n: Annotated[q.Number, Positive] | None = None
    weights: list[q.WeightRow] | None = Field(None, min_length=1, max_length=MOST_DIVISIONS)
    symmetric: q.Flag = False
    tie: TieTable | None = None
    rib_shortening: q.Flag = True
    divisions: int | None = Field(None, strict=True, ge=2, le=MOST_DIVISIONS)
    division: Annotated[Division, Choice] = "length"
    pole_distance: Annotated[q.Number, Positive] | None = None


class FrameTable(RibTable):
    points: list[q.Coordinates] = Field(max_length=5_000)


class RibFile(ProblemFile):
    """A problem file with [arch] or [frame]."""

    arch: RibTable | None = None
    frame: FrameTable | None = None
    stresses: StressesTable | None = None
    elevation: ElevationTable | None = None
