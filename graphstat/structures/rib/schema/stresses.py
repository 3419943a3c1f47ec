"""The keys of [stresses]."""

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.structures.section import MaterialTable, ShapeTable


class StressesTable(MaterialTable):
    at: dict[q.Name, ShapeTable] = Field({})
    """By station, a shape or bars of its own."""
    notes: list[q.Note] = Field([], max_length=10)
    """Paragraphs for the sheet."""
