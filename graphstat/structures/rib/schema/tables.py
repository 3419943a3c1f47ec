"""The keys of [tables]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint
from graphstat.reading.quantities import FileTable

MOST_POINTS = 40


class LawTable(FileTable):
    m: Annotated[q.Number, Hint(minimum=1, maximum=10_000)]
    """The load at the springing over that at the crown."""
    n: Annotated[q.Number, Hint(minimum=0.01, maximum=100)]
    """Ic / (I cos φ) at the springing."""


class FairhurstTable(FileTable):
    others: list[LawTable] = Field([], max_length=4)
    """Further values of m and n, to stand beside the rib's own."""


class TablesTable(FileTable):
    parts: int | None = Field(None, strict=True, ge=2, le=MOST_POINTS)
    """The number of equal parts of the span, at whose ends the points lie; 20 by default, or the table of weights."""
    ordinates: q.Flag = False
    """Whether the height, slope and depth of the rib are tabulated at the points."""
    pressure: list[q.Name] = Field([], max_length=8)
    """The cases whose moment, thrust and eccentricity are tabulated at the points."""
    fairhurst: FairhurstTable | None = None
    """Adds Fairhurst's coefficients for the axis, the dead and lane loads, and temperature."""
