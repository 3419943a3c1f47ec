"""The keys of [forces]."""

from typing import Annotated, Literal

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile


class BodySupportTable(FileTable):
    at: q.Coordinates
    type: Annotated[Literal["pin", "roller"], Choice]
    angle: q.Angle | None = None
    direction: q.Direction | None = None


class ForcesTable(FileTable):
    supports: dict[q.Name, BodySupportTable] | None = None
    pole: q.ForcePoint | None = None
    second_pole: q.ForcePoint | None = None


class ForcesFile(ProblemFile):
    """A problem file with [forces]."""

    forces: ForcesTable
