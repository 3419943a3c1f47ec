"""The keys of [masonry]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile

MOST_VOUSSOIRS = 2_000


class BackfillTable(FileTable):
    """[masonry.fill]: the earth over the ring, up to a level."""

    level: q.Length
    unit_weight: q.UnitWeight
    spread: q.Angle | None = None


class ButtressTable(FileTable):
    """[masonry.buttress]: the left buttress, which the right one mirrors."""

    outline: q.Outline
    unit_weight: q.UnitWeight | None = None
    width: q.Size | None = None
    friction: q.Friction | None = None
    allowable: q.Modulus | None = None


class MasonryTable(FileTable):
    """[masonry]: a ring given by span, rise and thickness, or by its two surveyed faces."""

    span: q.Size | None = None
    rise: q.Length | None = None
    axis: Annotated[Literal["circle", "pointed", "ellipse", "parabola"], Choice] | None = None
    thickness: q.Size | None = None
    intrados: list[q.Coordinates] | None = Field(None, min_length=2, max_length=5_000)
    extrados: list[q.Coordinates] | None = Field(None, min_length=2, max_length=5_000)
    voussoirs: int = Field(40, strict=True)
    unit_weight: q.UnitWeight
    width: q.Size = 1.0
    friction: q.Friction | None = None
    strength: q.Modulus | None = None
    fill: BackfillTable | None = None
    through: list[q.Coordinates] | None = None
    buttress: ButtressTable | None = None


class MasonryFile(ProblemFile):
    """A problem file with [masonry]."""

    masonry: MasonryTable
