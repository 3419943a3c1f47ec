"""The keys of [details.splice] and [details.connection]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable
from graphstat.structures.details.schema.counts import MOST_PARTS, PartCount


class RivetsTable(FileTable):
    diameter: q.Size
    """The diameter of a rivet or a bolt."""
    hole: q.Size | None = None
    """The diameter that is deducted for its hole; the rivet's own by default."""
    rows: Annotated[list[PartCount], Field(min_length=1, max_length=MOST_PARTS)]
    """The number in each row across the plate: towards the joint of a splice, or away from the pin."""
    pitch: q.Size
    """The distance from row to row."""
    gauge: q.Size
    """The distance from rivet to rivet in a row."""
    allowable: q.Weight | None = None
    """The force that one rivet may carry on each plane of shear."""


class SplicedBarsTable(FileTable):
    count: PartCount = 1
    """The number of flat bars in the tie."""
    width: q.Size
    """The width of each."""
    thickness: q.Size
    """The thickness of each."""
    together: PartCount | None = None
    """How many are riveted together in one pack; all of them by default."""


class CoversTable(FileTable):
    length: q.Size
    """The whole length of the cover plates, which are as wide as the bars."""
    thickness: q.Size
    """The thickness of the plate on each outer face of a pack."""
    inner: q.Size | None = None
    """The thickness of the plate between two bars of a pack; twice that of an outer one by default."""


class SpliceTable(FileTable):
    force: q.Weight
    """The pull in the whole tie."""
    bars: SplicedBarsTable
    """The bars that are joined."""
    covers: CoversTable
    """The plates that join them."""
    rivets: RivetsTable
    """The rivets on each side of the joint."""
    allowable: q.Modulus | None = None
    """The allowable tension on the net section."""


class RibEndTable(FileTable):
    depth: q.Size
    """The depth of the rib."""
    width: q.Size
    """The width of the rib."""
    start: q.Size
    """The distance from the pin, along the axis, at which the concrete begins."""


class AnchorBeamsTable(FileTable):
    depth: q.Size
    """The depth of each I-beam."""
    flange_width: q.Size
    """The width of its flanges."""
    flange_thickness: q.Size
    """The thickness of its flanges."""
    web: q.Size
    """The thickness of its web."""
    length: q.Size
    """The distance from the pin to its end in the concrete."""


class AnchorPlatesTable(FileTable):
    width: q.Size
    """The width of each plate, which is also the diameter of its end round the pin."""
    length: q.Size
    """The distance from the pin to its other end."""


class AnchorAnglesTable(FileTable):
    count: PartCount
    """The number on each face of a web, spread evenly through the concrete."""
    leg: q.Size
    """The size of their legs."""


class TieEndTable(FileTable):
    width: q.Size
    """The width of the tie's bars."""
    head: q.Size | None = None
    """The outer diameter of their eyes; their width and the pin's diameter together by default."""


class ConnectionTable(FileTable):
    slope: q.Angle | None = None
    """The slope of the rib's axis at the pin; by default that of its force."""
    rib: RibEndTable
    """The concrete of the rib."""
    beams: AnchorBeamsTable
    """The I-beams that are cast into it: one for each plate of the pin's member named rib."""
    plates: AnchorPlatesTable
    """The plates on both faces of each web, which make up that member's thickness on the pin."""
    rivets: RivetsTable
    """The rivets through each web and its plates."""
    angles: AnchorAnglesTable | None = None
    """The angles by which the concrete bears on the beams."""
    tie: TieEndTable
    """The eye bars: the plates of the pin's member named tie."""
