"""The keys of [forces]."""

from typing import Annotated, Literal

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile


class BodySupportTable(FileTable):
    at: q.Coordinates
    """Its place."""
    type: Annotated[Literal["pin", "roller", "fixed"], Choice]
    """A pin holds the body both ways, a roller in one direction, and a fixed end against turning too."""
    angle: q.Angle | None = None
    """The direction of a roller's reaction, in degrees anticlockwise from +x; 90 by default."""
    direction: q.Direction | None = None
    """A step [dx, dy] along a roller's reaction, in place of angle."""


class ForcesTable(FileTable):
    supports: dict[q.Name, BodySupportTable] | None = None
    """The supports of the body, by name. With none, the resultant is found."""
    body: q.Outline | None = None
    """The corners [x, y] of the body's outline, in order round it. It is only drawn."""
    pole: q.ForcePoint | None = None
    """The pole [x, y], in units of force from the start of the force polygon."""
    second_pole: q.ForcePoint | None = None
    """Another pole, whose funicular is drawn too."""


class ForcesFile(ProblemFile):
    """A problem file with [forces]."""

    forces: ForcesTable
    """Forces in a plane: their resultant, or the reactions that hold them."""
