"""The keys of [elevation]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable, Positive

Price = Annotated[q.Number, Positive]


class DeckTable(FileTable):
    level: q.Length
    thickness: q.Size
    width: q.Size


class PostsTable(FileTable):
    size: q.Size
    width: q.Size | None = None
    at: list[q.Length] | None = Field(None, max_length=500)
    spacing: q.Size | None = None


class PiersTable(FileTable):
    size: q.Size
    height: q.Size
    width: q.Size | None = None


class PricesTable(FileTable):
    ribs: Price | None = None
    deck: Price | None = None
    posts: Price | None = None
    supports: Price | None = None
    fill: Price | None = None


class ItemTable(FileTable):
    name: q.Name
    amount: Price
    unit: q.Name = ""
    price: Price


class ElevationTable(FileTable):
    deck: DeckTable
    unit_weight: q.UnitWeight
    spans: int = Field(1, strict=True, ge=1, le=20)
    gap: q.Size | None = None
    ribs: int = Field(1, strict=True, ge=1, le=50)
    width: q.Size | None = None
    posts: PostsTable | None = None
    fill: q.UnitWeight | None = None
    supports: PiersTable | None = None
    ground: list[q.Coordinates] | None = Field(None, min_length=2, max_length=500)
    water: q.Length | None = None
    prices: PricesTable | None = None
    price_per: q.Name | None = None
    currency: q.Name = ""
    item: list[ItemTable] = Field([], max_length=30)
    markup: Price | None = None
    notes: list[q.Note] = Field([], max_length=10)
