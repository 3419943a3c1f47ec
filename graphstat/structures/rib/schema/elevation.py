"""The keys of [elevation], most of which [bridge] takes too."""

from typing import Annotated, Literal

from pydantic import Field

from graphstat.model.materials import GroundName
from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint
from graphstat.reading.quantities import Choice, FileTable, Positive

Price = Annotated[q.Number, Positive]


class DeckTable(FileTable):
    level: q.Length
    """The level of the road."""
    thickness: q.Size
    """The thickness of the deck."""
    width: q.Size
    """The width of the deck, across the drawing."""
    length: q.Size | None = None
    """The overall length, if the deck runs on equally beyond both abutments."""
    road: q.Size | None = None
    """The width of the road between its kerbs; by default all that the kerbs, walks and parapets leave."""
    crown: q.Size | None = None
    """How much the road rises from its edges to its middle."""


class RaisedStripTable(FileTable):
    width: q.Size
    """The width of each, across the bridge."""
    height: q.Size
    """Its height above the slab."""


class ParapetTable(FileTable):
    height: q.Size
    """Its height above the slab, or above a walk that reaches the edge."""
    thickness: q.Size
    """Its thickness."""
    spacing: q.Size | None = None
    """The distance between its posts, which makes it an open railing."""


class PostsTable(FileTable):
    size: q.Size
    """The size of each along the span."""
    width: q.Size | None = None
    """The width of each across the drawing."""
    at: list[q.Length] | None = Field(None, max_length=500)
    """The x of each; by default at the hangers of the tie."""
    spacing: q.Size | None = None
    """The distance between them, set out from midspan; in place of at."""
    count: int | None = Field(None, strict=True, ge=1, le=500)
    """How many stand at that spacing on each rib; by default as many as the span holds."""


class FloorBeamsTable(FileTable):
    size: q.Size
    """The size of each along the span."""
    depth: q.Size
    """The depth of each below the slab."""
    length: q.Size | None = None
    """The length of each; by default from the first rib to the last, or on one rib the width of the deck."""
    at: list[q.Length] | None = Field(None, min_length=1, max_length=500)
    """The x of each; by default at the posts."""


class BeamSizeTable(FileTable):
    width: q.Size
    """The width of each, across the bridge."""
    depth: q.Size
    """The depth of each; for a stringer, below the slab."""


class RibBracingTable(FileTable):
    size: q.Size
    """The size of each strut along the rib."""
    depth: q.Size
    """The depth of each, square to the rib."""
    at: list[q.Length] | None = Field(None, min_length=1, max_length=500)
    """The x of each; by default at those posts where a strut is clear of the floor and of the traffic."""
    diagonals: Annotated[Literal["none", "crossed"], Choice] = "none"
    """Whether crossed diagonals of the same section join the struts."""


class ShoesTable(FileTable):
    height: q.Size
    """The height of each from its seat to its pin."""
    size: q.Size | None = None
    """The size of each along the span; its height by default."""


class SpandrelWallsTable(FileTable):
    thickness: q.Size
    """The thickness of each."""


class BlockKeys(FileTable):
    """Those of a plain abutment or pier that may be left out."""

    width: q.Size | None = None
    """The width of each across the drawing."""
    embedded: q.Size | None = None
    """How much of its height stands above the springing; all of it, for a footing that is hinged at its base."""
    face: q.Length | None = None
    """How far an abutment reaches in front of the springing; half its size by default."""
    pilaster: q.Size | None = None
    """The size along the span of a shaft that carries it on up to the deck."""


class PiersTable(BlockKeys):
    size: q.Size
    """The size of each along the span."""
    height: q.Size
    """The height of each."""


class StratumTable(FileTable):
    name: q.Name
    """Its name on the sheet."""
    material: Annotated[GroundName, Choice] | None = None
    """How it is hatched; by default as the last word of its name, or else as earth."""
    level: q.Length | None = None
    """The level of its top. The first stratum needs none, and then begins at the ground."""
    top: list[q.Coordinates] | None = Field(None, min_length=2, max_length=500)
    """Points of its top, in place of level."""


class ClearanceTable(FileTable):
    name: q.Name
    """What passes under the bridge."""
    at: q.Length
    """The x of its middle."""
    width: q.Size
    """Its width."""
    level: q.Length
    """The level from which the headroom is measured."""
    height: q.Size | None = None
    """The headroom that it needs."""


class PricesTable(FileTable):
    ribs: Price | None = None
    """The price of a volume of the ribs."""
    deck: Price | None = None
    """The price of a volume of the deck."""
    posts: Price | None = None
    """The price of a volume of the columns and hangers."""
    supports: Price | None = None
    """The price of a volume of the abutments and piers."""
    fill: Price | None = None
    """The price of a volume of the fill."""
    ties: Price | None = None
    """The price of a volume of the ties."""
    bracing: Price | None = None
    """The price of a volume of the bracing."""
    kerbs: Price | None = None
    """The price of a volume of the kerbs."""
    walks: Price | None = None
    """The price of a volume of the walks."""
    parapets: Price | None = None
    """The price of a volume of the parapets."""
    stringers: Price | None = None
    """The price of a volume of the stringers."""
    floor_beams: Price | None = None
    """The price of a volume of the floor beams."""
    spandrel_walls: Price | None = None
    """The price of a volume of the spandrel walls."""


class ItemTable(FileTable):
    name: q.Name
    """What it is."""
    amount: Price
    """How much of it there is."""
    unit: q.Name = ""
    """The unit of that amount."""
    price: Price
    """The price of one such unit."""


class SuperstructureKeys(FileTable):
    """What is built on a rib, beside the deck itself."""

    ribs: int = Field(1, strict=True, ge=1, le=50)
    """The number of ribs side by side."""
    width: q.Size | None = None
    """The width of one rib, if its section has none."""
    rib_spacing: q.Size | None = None
    """The distance between neighbouring ribs, from centre to centre."""
    posts: PostsTable | None = None
    """Columns where the deck is above the rib, and hangers where it is below."""
    fill: q.UnitWeight | None = None
    """The unit weight of fill, in place of posts."""
    spandrel_walls: SpandrelWallsTable | None = None
    """The walls that hold the fill, one at each edge of the deck."""
    floor_beams: FloorBeamsTable | None = None
    """Beams across the bridge, under the slab."""
    stringers: BeamSizeTable | None = None
    """Beams along the bridge, under the slab, one in the line of each rib."""
    bracing: RibBracingTable | None = None
    """Struts between the ribs."""
    ties: BeamSizeTable | None = None
    """The outer size of the tie of each rib, with its casing."""
    bearings: ShoesTable | None = None
    """The shoes under hinged springings. Those at B of a tied arch stand on rollers."""
    kerbs: RaisedStripTable | None = None
    """A kerb at each side of the road."""
    walks: RaisedStripTable | None = None
    """A walk at each side of the road, behind any kerb."""
    parapets: ParapetTable | None = None
    """A wall or a railing at each edge of the deck."""


class ArrangementKeys(SuperstructureKeys):
    """Those, with the site and the estimate."""

    skew: Annotated[q.Angle, Hint(minimum=-60, maximum=60)] = 0.0
    """The angle of the supports from square, up to 60 degrees; positive if the far side lies to the right."""
    ground: list[q.Coordinates] | None = Field(None, min_length=2, max_length=500)
    """Points of the ground line."""
    water: q.Length | None = None
    """The level of the water."""
    strata: list[StratumTable] = Field([], max_length=12)
    """The layers of the ground, from the top down."""
    levels: dict[q.Name, q.Length] = Field({}, max_length=12)
    """Further levels to mark, by name, such as that of a flood."""
    clearances: list[ClearanceTable] = Field([], max_length=12)
    """Roads or channels under the bridge, whose headroom is measured."""
    prices: PricesTable | None = None
    """Prices by volume, for the estimate."""
    price_per: q.Name | None = None
    """The unit of volume that is priced, such as "yd3"."""
    currency: q.Name = ""
    """The name of the currency."""
    item: list[ItemTable] = Field([], max_length=30)
    """Further lines of the estimate."""
    markup: Price | None = None
    """A fraction that is added to the total."""
    notes: list[q.Note] = Field([], max_length=10)
    """Paragraphs for the sheet."""


class ElevationTable(ArrangementKeys):
    deck: DeckTable
    """The deck that carries the road."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the concrete."""
    spans: int = Field(1, strict=True, ge=1, le=20)
    """The number of equal spans."""
    gap: q.Size | None = None
    """The distance between neighbouring springings."""
    supports: PiersTable | None = None
    """The size of each abutment and pier."""
    drawing: q.Name = ""
    """The number of this drawing, if it is not that of the other sheets."""
