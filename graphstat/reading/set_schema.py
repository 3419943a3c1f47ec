"""The keys of a set of drawings."""

from typing import Annotated, Any

from pydantic import BeforeValidator, Field

from graphstat.model.problem import MomentSide
from graphstat.notation import DecimalMark
from graphstat.papers import PAPERS
from graphstat.reading import quantities as q
from graphstat.reading.hints import Hint, OneOfWords
from graphstat.reading.quantities import Choice, FileTable
from graphstat.reading.schema import Heading

MOST_DRAWINGS = 200


def _as_text(value: Any) -> Any:
    return str(value) if type(value) is int else value


SheetNumber = Annotated[int, Field(strict=True, ge=1)]
DrawingNumber = Annotated[q.Name, BeforeValidator(_as_text), Hint(type=["string", "integer"])]


class DrawingTable(FileTable):
    problem: Annotated[q.Caption, Field(min_length=1)]
    """A problem file beside this one, or a built-in."""
    sheets: list[SheetNumber] | None = Field(None, min_length=1, max_length=500)
    """The numbers of the problem's sheets to take, in this order; all by default."""
    figures: list[q.Name] | None = Field(None, min_length=1, max_length=100)
    """In place of sheets: takes each sheet that has a figure or table of one of these names."""
    number: DrawingNumber | None = None
    """The number of the drawing, for the title block."""
    title: q.Caption = ""
    """The title of the drawing; the problem's own by default."""


class SetSheetTable(FileTable):
    """What [sheet] may ask of every problem in a set, in place of the problem's own wish."""

    paper: Annotated[q.Name, OneOfWords(PAPERS)] | None = None
    decimal: Annotated[DecimalMark, Choice] | None = None
    moments: Annotated[MomentSide, Choice] | None = None
    institution: q.Caption | None = None
    place: q.Caption | None = None
    credit: q.Caption | None = None
    notes: list[q.Note] = Field([], max_length=50)


class SetFile(Heading):
    """A file with [[drawing]]."""

    title: q.Caption = ""
    drawing: list[DrawingTable] = Field(min_length=1, max_length=MOST_DRAWINGS)
    """The drawings of a set, in order; in place of a structure."""
    sheet: SetSheetTable = Field(default_factory=SetSheetTable.model_construct)
