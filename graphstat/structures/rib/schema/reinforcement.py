"""The keys of [arch.reinforcement] and [frame.reinforcement]."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import Choice, FileTable
from graphstat.structures.reinforcement.schema import BarSizeTable, Count, SpacedBarsTable


class FaceBarsTable(BarSizeTable):
    count: Count | None = None
    """The number across the width, in each face; by default enough for the area that [stresses] gives."""
    pitch: q.Size | None = None
    """The distance between their centres, across the width; in place of count."""
    face: Annotated[Literal["extrados", "intrados", "both"], Choice] = "both"
    """The face that they follow. A frame's extrados is its outer face."""
    start: q.Place | None = Field(None, alias="from")
    """The place on the axis at which they begin: x, or [x, y]; A by default."""
    stop: q.Place | None = Field(None, alias="to")
    """The place on the axis at which they end; B by default."""
    mirror: q.Flag = False
    """Whether the same bars stand again as far from B."""
    layer: int = Field(1, strict=True, ge=1, le=4)
    """The layer in which they lie, counted from the face."""
    name: q.Name | None = None
    """Their name in the schedule and the report."""


class FrameFootingTable(FileTable):
    length: q.Size
    """The size of each footing along the span."""
    depth: q.Size
    """Its depth. A fixed foot stands on its top, and a hinged one is hinged at the middle of its base."""
    width: q.Size | None = None
    """Its size across the drawing; that of the leg by default."""
    cover: q.Size | None = None
    """The clear cover to its bars; that of the other bars by default."""
    bars: SpacedBarsTable | None = None
    """A mat of bars both ways, near its base."""


class PostBarsTable(BarSizeTable):
    count: int = Field(strict=True, ge=4, le=100)
    """The even number of bars in each column or hanger, half of them in each of its wider faces."""
    links: SpacedBarsTable | None = None
    """The links or ties round them."""
    cover: q.Size | None = None
    """The clear cover to the outermost steel; that of the rib by default."""


class RibReinforcementTable(FileTable):
    bars: list[FaceBarsTable] = Field(min_length=1, max_length=30)
    """The sets of bars that run along the rib."""
    cover: q.Size | None = None
    """The clear cover, from a face to the outermost steel; by default that which [stresses] implies."""
    cover_to_centres: q.Size | None = None
    """The distance from a face to the centres of its outer bars; in place of cover."""
    links: SpacedBarsTable | None = None
    """Closed links or ties round the bars, at their pitch along the axis."""
    distribution: SpacedBarsTable | None = None
    """Straight bars across a barrel or a slab, inside the bars of each face, at their pitch along the axis."""
    width: q.Size | None = None
    """The width of concrete that is reinforced; by default that of [elevation], or else of the section."""
    ribs: int | None = Field(None, strict=True, ge=1, le=100)
    """The number of like ribs that the schedule serves; by default those of one span of [elevation], or one."""
    stock: q.Size | None = None
    """The longest bar to be had, beyond which bars are lapped; 12 m or 40 ft by default."""
    anchorage: Annotated[float, Field(strict=True, ge=10, le=200)] = 40
    """The length of a lap or an anchorage, in diameters."""
    footing: FrameFootingTable | None = None
    """The footing under each end, into which the bars are carried."""
    posts: PostBarsTable | None = None
    """The bars of the columns or hangers that [elevation] describes."""
    sections: q.Names | None = None
    """The stations at which cross-sections are drawn."""
    drawing: q.Caption = ""
    """The number of this drawing for the title block, in place of that of [sheet]."""
    notes: list[q.Note] = Field([], max_length=10)
    """Paragraphs for the sheet."""
