"""The keys of [cable]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, needs_one_of
from graphstat.reading.quantities import FileTable
from graphstat.reading.schema import ProblemFile

MOST_STRIPS = 1_000


class CableTable(FileTable):
    model_config = needs_one_of("through", "thrust", "length")

    ends: Annotated[list[q.Coordinates], Hint(minItems=2, maxItems=2)]
    """The two points from which it hangs. The left one is A."""
    through: q.Coordinates | None = None
    """A third point of the cable, C; in place of thrust or length."""
    thrust: Annotated[q.Force, Hint(exclusiveMinimum=0)] | None = None
    """The horizontal pull at A; in place of through or length."""
    length: Annotated[q.Length, Hint(exclusiveMinimum=0)] | None = None
    """The length along the cable; in place of through or thrust."""
    divisions: int | None = Field(None, strict=True, ge=2, le=MOST_STRIPS)
    """The number of strips of distributed load; by default enough to come within 0.5 % of the true curve."""


class CableFile(ProblemFile):
    """A problem file with [cable]."""

    cable: CableTable
    """A cable that hangs between two points."""
