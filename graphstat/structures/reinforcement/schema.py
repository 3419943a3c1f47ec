"""The keys by which a problem file gives a size of bar."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable
from graphstat.structures.reinforcement.model import BarSize

MOST_BARS = 1000
Count = Annotated[int, Field(strict=True, ge=1, le=MOST_BARS)]


class BarSizeTable(FileTable):
    diameter: q.Size
    """The diameter of a round bar, or the side of a square one."""
    square: q.Flag = False
    """Whether the bars are square."""

    @property
    def size(self) -> BarSize:
        return BarSize(self.diameter, self.square)


class SpacedBarsTable(BarSizeTable):
    pitch: q.Size
    """The distance from the centre of one bar to that of the next."""
