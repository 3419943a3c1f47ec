"""The keys of [summary]."""

from typing import Annotated

from pydantic import Field

from graphstat.reading import quantities as q
from graphstat.reading.quantities import FileTable


class SummaryTable(FileTable):
    combination: q.Name | None = None
    """The combination that is set out; the first by default."""
    stations: list[q.Name] = Field(min_length=1, max_length=10)
    """The stations, each of which gets a sheet."""
    subtotals: dict[q.Name, Annotated[list[q.Caption], Field(min_length=2)]] = Field({})
    """By its name, the actions that a subtotal adds up: cases, or the parts MOVING.lane and MOVING.point."""
    notes: list[q.Note] = Field([], max_length=10)
    """Paragraphs for each of the sheets."""
