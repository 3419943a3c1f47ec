"""The keys of [cable]."""

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable
from graphstat.reading.schema import ProblemFile

MOST_STRIPS = 1_000


class CableTable(FileTable):
    ends: list[q.Coordinates]
    through: q.Coordinates | None = None
    thrust: q.Force | None = None
    length: q.Length | None = None
    divisions: int | None = Field(None, strict=True, ge=2, le=MOST_STRIPS)


class CableFile(ProblemFile):
    """A problem file with [cable]."""

    cable: CableTable
