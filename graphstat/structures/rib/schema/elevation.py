"""The keys of [elevation]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable, Positive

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


class PostsTable(FileTable):
    size: q.Size
    """The size of each along the span."""
    width: q.Size | None = None
    """The width of each across the drawing."""
    at: list[q.Length] | None = Field(None, max_length=500)
    """The x of each; by default at the hangers of the tie."""
    spacing: q.Size | None = None
    """The distance between them, set out from midspan; in place of at."""


class PiersTable(FileTable):
    size: q.Size
    """The size of each along the span."""
    height: q.Size
    """The height of each."""
    width: q.Size | None = None
    """The width of each across the drawing."""
    embedded: q.Size | None = None
    """How much of its height stands above the springing; all of it, for a footing that is hinged at its base."""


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


class ItemTable(FileTable):
    name: q.Name
    """What it is."""
    amount: Price
    """How much of it there is."""
    unit: q.Name = ""
    """The unit of that amount."""
    price: Price
    """The price of one such unit."""


class ElevationTable(FileTable):
    deck: DeckTable
    """The deck that carries the road."""
    unit_weight: q.UnitWeight
    """The weight of a volume of the concrete."""
    spans: int = Field(1, strict=True, ge=1, le=20)
    """The number of equal spans."""
    gap: q.Size | None = None
    """The distance between neighbouring springings."""
    ribs: int = Field(1, strict=True, ge=1, le=50)
    """The number of ribs side by side."""
    width: q.Size | None = None
    """The width of one rib, if its section has none."""
    posts: PostsTable | None = None
    """Columns where the deck is above the rib, and hangers where it is below."""
    fill: q.UnitWeight | None = None
    """The unit weight of fill, in place of posts."""
    supports: PiersTable | None = None
    """The size of each abutment and pier."""
    ground: list[q.Coordinates] | None = Field(None, min_length=2, max_length=500)
    """Points of the ground line."""
    water: q.Length | None = None
    """The level of the water."""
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
    drawing: q.Name = ""
    """The number of this drawing, if it is not that of the other sheets."""
