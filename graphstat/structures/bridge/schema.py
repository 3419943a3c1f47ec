"""The keys of [bridge]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.model.supports import Supports
from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import ProblemFile
from graphstat.structures.rib.arrangement import ArrangementKeys, BlockKeys, DeckTable, PostsTable

MOST_SPANS = 20


class PlainRibSectionTable(FileTable):
    width: q.Size
    """The width of the rib."""
    depth: q.Size
    """The depth of the rib."""


class BridgeSpanTable(FileTable):
    problem: q.Caption | None = None
    """The arch or frame: a file beside this one, or a built-in."""
    span: q.Size | None = None
    """The horizontal distance from A to B, for an arch that has no file."""
    rise: q.Size | None = None
    """The height of its axis at midspan."""
    axis: Annotated[Literal["parabola", "circle", "ellipse"], Choice] | None = None
    """The shape of its axis; a parabola by default."""
    supports: Annotated[Supports, Choice] | None = None
    """How many hinges it has; by default none, or two if it is tied."""
    section: PlainRibSectionTable | None = None
    """Its cross-section."""
    tied: q.Flag | None = None
    """Whether it has a tie from A to B."""
    at: q.Coordinates | None = None
    """The place [x, y] of A; by default it follows the span before, at the same level."""
    gap: q.Size | None = None
    """The distance from B of the span before, in place of at; by default as the pier between them suggests."""
    posts: PostsTable | None = None
    """Its own columns or hangers, in place of the bridge's posts or fill."""
    fill: q.UnitWeight | None = None
    """The unit weight of its own fill, in place of the bridge's posts or fill."""


class BridgeSupportTable(BlockKeys):
    problem: q.Caption | None = None
    """The abutment or pier, as a wall: a file beside this one, or a built-in."""
    at: q.Coordinates | None = None
    """The point of that wall under the springing, or half way between two; by default where its arches bear."""
    mirror: q.Flag | None = None
    """Whether that wall is reversed from left to right; by default if its arch, or its earth, is on the wrong side."""
    size: q.Size | None = None
    """The size along the span of a plain block, in place of problem."""
    height: q.Size | None = None
    """The height of that block."""


class BridgeTable(ArrangementKeys):
    span: list[BridgeSpanTable] = Field(min_length=1, max_length=MOST_SPANS)
    """The spans, from left to right."""
    support: list[BridgeSupportTable] = Field([], max_length=MOST_SPANS + 1)
    """The left abutment, the piers and the right abutment."""
    deck: DeckTable | None = None
    """The deck of every span. With none, each is built as the [elevation] of its own file says."""
    unit_weight: q.UnitWeight | None = None
    """The weight of a volume of the concrete; needed with a deck."""
    detail: int | None = Field(None, strict=True, ge=1, le=MOST_SPANS)
    """The number of the span that is drawn in section; the longest by default."""


class BridgeFile(ProblemFile):
    """A problem file with [bridge]."""

    bridge: BridgeTable
    """A whole bridge, for its general arrangement."""
