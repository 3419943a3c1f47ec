"""The keys of [masonry]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, needs_any_of
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile

MOST_VOUSSOIRS = 2_000


class BackfillTable(FileTable):
    """[masonry.fill]: the earth over the ring, up to a level."""

    level: q.Length
    """The level of the road."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the fill."""
    spread: Annotated[q.Angle, Hint(minimum=0, maximum=60)] | None = None
    """The angle from the vertical, up to 60°, at which a live force widens through the fill; 0 by default."""


class ButtressTable(FileTable):
    """[masonry.buttress]: the left buttress, which the right one mirrors."""

    outline: q.Outline
    """Its corners. It must hold the springing joint, and have a horizontal base."""
    unit_weight: q.UnitWeight | None = None
    """The weight of a volume of it; the ring's by default."""
    width: q.Size | None = None
    """Its width across the drawing; the ring's by default."""
    friction: q.Friction | None = None
    """Its coefficient of friction; the ring's by default."""
    allowable: q.Modulus | None = None
    """The pressure that the ground may take."""


class MasonryTable(FileTable):
    """[masonry]: a ring given by span, rise and thickness, or by its two surveyed faces."""

    model_config = needs_any_of("span rise thickness", "intrados", "extrados")

    span: q.Size | None = None
    """The span of the ring's centre line."""
    rise: Annotated[q.Length, Hint(minimum=0)] | None = None
    """The rise of the centre line. 0 gives a flat arch with vertical joints."""
    axis: Annotated[Literal["circle", "pointed", "ellipse", "parabola"], Choice] | None = None
    """The shape of the centre line; a circle by default."""
    origin: q.Coordinates | None = None
    """The place of the centre line's left end, for a ring given by span and rise; [0, 0] by default."""
    thickness: q.Size | None = None
    """The thickness of the ring, at right angles to the centre line."""
    intrados: list[q.Coordinates] | None = Field(None, min_length=2, max_length=5_000)
    """Surveyed points of the inner face; with extrados, in place of span, rise, axis and thickness."""
    extrados: list[q.Coordinates] | None = Field(None, min_length=2, max_length=5_000)
    """Surveyed points of the outer face."""
    voussoirs: Annotated[int, Hint(minimum=3, maximum=MOST_VOUSSOIRS)] = Field(40, strict=True)
    """The number of stones, from 3 to 2,000."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the ring."""
    width: q.Size = 1.0
    """The width across the drawing. Loads act on the whole of it."""
    friction: q.Friction | None = None
    """The coefficient of friction in the joints. With none, they do not slide."""
    strength: q.Modulus | None = None
    """The stress that crushes the joints. With none, they do not crush."""
    fill: BackfillTable | None = None
    """The earth over the ring."""
    through: Annotated[list[q.Coordinates], Hint(minItems=3, maxItems=3)] | None = None
    """Three points for the line of pressure. Each belongs to its nearest joint."""
    buttress: ButtressTable | None = None
    """The left buttress, which the right one mirrors."""


class MasonryFile(ProblemFile):
    """A problem file with [masonry]."""

    masonry: MasonryTable
    """An arch of stones that take no tension."""
