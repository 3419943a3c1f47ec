"""The index of a set of drawings: a line for each of its sheets, and the outcome of each problem's checks."""

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from graphstat.analysis.checks import Check
from graphstat.notation import number
from graphstat.sheet import lettering
from graphstat.sheet.figures import Placed, Plate
from graphstat.sheet.marks import Box, Group, Mark, Stroke, Text, shifted, told
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import FINE, OUTLINE, RED, SMALL, SOFT, Font
from graphstat.sheet.tables import Band, Row, Table, stacked

SUBJECT = "Index of drawings"
_TITLE = Font(4.6, bold=True, spacing=0.3)
_GUTTER = 3.0
_LARGEST_LETTERING = 3.6
_LEAST_LETTERING = 2.2


class IndexLine(NamedTuple):
    """One sheet. Its `source` is the problem from which it is taken, with its number there."""

    drawing: str
    title: str
    subject: str
    source: str
    paper: str


_HEADS = ("Sheet", "Drawing", "Title", "Subject", "From", "Paper")
_SHARES = (0.05, 0.10, 0.30, 0.31, 0.18, 0.06)  # of the width


def index_plates(lines: Sequence[IndexLine], area: Box, tables: Sequence[Table], *, first: int) -> list[Plate]:
    """In the largest lettering that puts it on one sheet, or else on several. The first line is of sheet `first`."""
    size = _LARGEST_LETTERING
    pages = _pages(lines, area, size, first)
    while len(pages) > 1 and size > _LEAST_LETTERING:
        size = round(size - 0.2, 1)
        pages = _pages(lines, area, size, first)
    groups = [Group("index", told(shifted(page.marks, area.left, area.top), GIVEN)) for page in pages]
    return [Plate(SUBJECT, [], () if k else tables, placed=Placed([group])) for k, group in enumerate(groups)]


def _pages(lines: Sequence[IndexLine], area: Box, size: float, first: int) -> list[Band]:
    head = _head(area.width, size)
    pages = [[head]]
    before = None
    for sheet, line in enumerate(lines, start=first):
        begins = before is None or (before.drawing, before.title) != (line.drawing, line.title)
        band = _band(sheet, line, area.width, size, begins=begins)
        if sum(each.height for each in pages[-1]) + band.height > area.height:
            pages.append([head])
            band = _band(sheet, line, area.width, size, begins=True)
        pages[-1].append(band)
        before = line
    foot = Band(0.0, [Stroke([(0.0, 0.0), (area.width, 0.0)], OUTLINE, "table")])
    return [stacked([*bands, foot]) for bands in pages]


def _head(width: float, size: float) -> Band:
    title = Band(10.0, [Text((0.0, 5.5), SUBJECT.upper(), _TITLE, "heading")])
    heads = _cells([(head, Font(size, SOFT)) for head in _HEADS], width)
    rule = Band(0.0, [Stroke([(0.0, 0.0), (width, 0.0)], OUTLINE, "table")])
    return stacked([title, heads, rule])


def _band(sheet: int, line: IndexLine, width: float, size: float, *, begins: bool) -> Band:
    """The sheet that `begins` a drawing has its number and title, and a rule above it."""
    plain = Font(size)
    bold = Font(size, bold=True)
    soft = Font(max(0.85 * size, _LEAST_LETTERING), SOFT)
    drawing, title = (line.drawing, line.title) if begins else ("", "")
    subject = line.subject.replace("`", "")  # these only guard symbols from the capitals of a title block
    cells = [(str(sheet), plain), (drawing, bold), (title, bold), (subject, plain), (line.source, soft)]
    band = _cells([*cells, (line.paper, soft)], width)
    if begins:
        band.marks.append(Stroke([(0.0, 0.0), (width, 0.0)], FINE, "table"))
    return band


def _cells(cells: Sequence[tuple[str, Font]], width: float) -> Band:
    size = cells[0][1].size
    pitch = lettering.LEADING * size
    marks: list[Mark] = []
    left = 0.0
    deepest = 1
    for (text, font), share in zip(cells, _SHARES, strict=True):
        wrapped = lettering.wrap(text, font, share * width - _GUTTER)
        marks += [Text((left, 1.3 * size + k * pitch), each, font, "table") for k, each in enumerate(wrapped)]
        deepest = max(deepest, len(wrapped))
        left += share * width
    return Band(deepest * pitch + 0.6 * size, marks)


def outcomes_table(checks: Mapping[str, Sequence[Check]]) -> Table:
    """By problem, how many of its checks came out each way."""
    rows = []
    for name, made in checks.items():
        counts: Counter[str] = Counter(check.status for check in made)
        tallies = [counts[status] for status in ("ok", "warning", "erratum", "failed")]
        font = Font(SMALL.size, RED, bold=True) if counts["failed"] else SMALL
        rows.append(Row([name, *(number(tally, figures=9) if tally else "–" for tally in tallies)], font))
    note = "These are all the checks of each problem, whichever of its sheets are in this set."
    return Table("checks", "Cross-checks", ["", "passed", "coarse", "errata", "failed"], rows, [note])
