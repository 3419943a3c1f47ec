"""The keys of [beam]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.model.units import Kind
from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable, Positive
from graphstat.reading.schema import ProblemFile

MOST_SUPPORTS = 30
Stiffness = Annotated[float, q._reader(Kind(2, 1)), Positive]


class BeamSupportTable(FileTable):
    """One entry of [beam.supports]."""

    at: q.Length
    type: Annotated[Literal["pin", "roller", "fixed"], Choice]
    settlement: q.Length = 0.0


class StretchTable(FileTable):
    """One of the `stretches`, with a stiffness of its own."""

    start: q.Length | None = Field(None, alias="from")
    end: q.Length | None = Field(None, alias="to")
    stiffness: Stiffness | None = Field(None, alias="EI")
    relative: Annotated[q.Number, Positive] | None = None


class BeamTable(FileTable):
    """The table [beam]."""

    length: q.Size
    supports: dict[q.Name, BeamSupportTable] = Field(max_length=MOST_SUPPORTS)
    hinges: list[q.Length] = Field([], max_length=2 * MOST_SUPPORTS)
    stiffness: Stiffness | None = Field(None, alias="EI")
    stretches: list[StretchTable] = Field([], max_length=100)
    pole_distance: q.Weight | None = None


class BeamFile(ProblemFile):
    """A problem file with [beam]."""

    beam: BeamTable
