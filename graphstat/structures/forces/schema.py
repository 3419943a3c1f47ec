"""The keys of [forces]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile
from graphstat.reading.supports import SupportKeys
from graphstat.structures.forces.model import HeldBy

_MOST_SUPPORTS = 100


class BodySupportTable(SupportKeys):
    at: q.Coordinates
    """Its place."""
    held_by: Annotated[HeldBy, Choice] | None = None
    """What is drawn in place of its symbol: a surface, which can only push; a rope, which can only pull; or a link."""


class GivenLineTable(FileTable):
    at: q.Coordinates | None = None
    """A point of the line. Two lines that have none meet on the force."""
    angle: q.Angle | None = None
    """The way in which its component is positive, in degrees anticlockwise from +x."""
    direction: q.Direction | None = None
    """A step [dx, dy] along the line, in place of angle."""


class ForcesTable(FileTable):
    supports: dict[q.Name, BodySupportTable] | None = Field(None, max_length=_MOST_SUPPORTS)
    """The supports of the body, by name. With none, the resultant is found."""
    resolve: dict[q.Name, GivenLineTable] | None = None
    """Two or three lines, by name, along which the resultant is resolved into components."""
    body: q.Outline | None = None
    """The corners [x, y] of the body's outline, in order round it. It is only drawn."""
    pole: q.ForcePoint | None = None
    """The pole [x, y], in units of force from the start of the force polygon."""
    second_pole: q.ForcePoint | None = None
    """Another pole, whose funicular is drawn too."""


class ForcesFile(ProblemFile):
    """A problem file with [forces]."""

    forces: ForcesTable
    """Forces in a plane: their resultant, its components, or the reactions that hold them."""
