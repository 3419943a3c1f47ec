"""The cross-section of a rib or of a frame's member, as far as its stiffness goes."""

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.messages import Key, Refusal
from graphstat.reading.quantities import FileTable


class MemberSectionTable(FileTable):
    width: q.Size | None = None
    """The width of a rectangle."""
    depth: q.Size | None = None
    """The depth of a rectangle."""
    inertia: q.Inertia | None = Field(None, alias="I")
    """The second moment of area; beside width and depth, that of the transformed section."""
    area: q.Area | None = Field(None, alias="A")
    """The area; beside width and depth, that of the transformed section."""


def inertia_and_area(given: MemberSectionTable, key: Key) -> tuple[float, float | None]:
    """A width and a depth give the I and A of a rectangle, unless those are given too."""
    inertia = given.inertia
    area = given.area
    if given.width is not None and given.depth is not None:
        inertia = inertia or given.width * given.depth**3 / 12
        area = area or given.width * given.depth
    if inertia is None:
        raise Refusal(key, "give both width and depth, or I (and A, to count rib shortening)")
    return inertia, area
