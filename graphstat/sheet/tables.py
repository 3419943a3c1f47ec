"""Tables and notes, set as bands of lettering so that a long one can run on to the next column."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from graphstat.sheet import capitals, direction, lettering
from graphstat.sheet.marks import Anchor, Box, Mark, Stroke, Text, shifted, told
from graphstat.sheet.shows import GIVEN, RESULT, Shows
from graphstat.sheet.style import HEADING, INK, OUTLINE, REMARK, SMALL, THIN, Font, Style, solid

ROW = 3.45
_LINE = SMALL.size * lettering.LEADING
_GUTTER = 1.8
_START: Anchor = "start"
_END: Anchor = "end"
_RULE = Style(INK, THIN)


@dataclass(frozen=True)
class Row:
    """One row of a table. A `mark` hangs after the last cell, clear of its figures. A `ruled` row is a total."""

    cells: Sequence[str]
    font: Font = SMALL
    mark: str = ""
    ruled: bool = False
    tint: str | None = None


@dataclass(frozen=True)
class Band:
    """A strip of lettering, set with its top at y = 0."""

    height: float
    marks: list[Mark]


@dataclass(frozen=True)
class Table:
    """A titled table or, with no rows, a block of notes.

    The first column is ranged left and wraps; the others are ranged right.
    """

    name: str
    title: str
    heads: Sequence[str] = ()
    rows: Sequence[Row] = ()
    notes: Sequence[str] = ()
    optional: bool = False  # left out, rather than carried to another sheet
    given: bool = False  # it states the problem, so a lesson begins with it; other tables are results
    ends_in_result: bool = False  # its last column is a result, even if the rest is given
    goes_with: str = ""  # the name of the figure that it follows to a further sheet
    runs_on: bool = False  # it may well need more than one column, so the sheet's notes go before it

    @property
    def shows(self) -> Shows:
        return GIVEN if self.given else RESULT

    def told(self, marks: Sequence[Mark]) -> list[Mark]:
        """Tell its marks what they show, except those of a result that know already."""
        told([mark for mark in marks if mark.shows is None], self.shows)
        return list(marks)

    @property
    def _last_shows(self) -> Shows | None:
        return RESULT if self.ends_in_result else None

    def _widths(self) -> list[float]:
        heads = [max(lettering.width(line, REMARK) for line in head.split("\n")) for head in self.heads]
        widths = []
        for k, head in enumerate(heads):
            cells = [lettering.width(row.cells[k], row.font) for row in self.rows]
            widths.append(max([head, *cells]))
        return widths

    @property
    def natural_width(self) -> float:
        first, *others = self._widths() or [0.0]
        return min(first, 36.0) + sum(others) + 2 * _GUTTER * len(others) + self._hang

    @property
    def _hang(self) -> float:
        return max((lettering.width(row.mark, row.font) + 0.9 for row in self.rows if row.mark), default=0.0)

    def _edges(self, room: float) -> tuple[float, list[float]]:
        """The room for the first column, and the right edge of each other one."""
        first, *others = self._widths()
        spare = room - self._hang - sum(others)
        gutter = max(_GUTTER, min((spare - first) / max(len(others), 1), 14.0))
        to_the_right = [others[k + 1 :] for k in range(len(others))]
        edges = [room - self._hang - sum(widths) - gutter * len(widths) for widths in to_the_right]
        return spare - gutter * len(others) + 1e-6, edges

    def parts(self, room: float) -> list["Table"]:
        """This table or, if its figures are too wide, two with half the columns each."""
        if len(self.heads) < 3 or self._edges(room)[0] >= min(self._widths()[0], 12.0):
            return [self]
        middle = (len(self.heads) + 1) // 2
        left = self._with_columns(range(middle))
        right = self._with_columns([0, *range(middle, len(self.heads))])
        # Marks and notes come after the last column.
        left = replace(left, rows=[replace(row, mark="") for row in left.rows], notes=(), ends_in_result=False)
        return left.parts(room) + right.parts(room)

    def _with_columns(self, columns: Sequence[int]) -> "Table":
        rows = [replace(row, cells=[row.cells[k] for k in columns]) for row in self.rows]
        return replace(self, heads=[self.heads[k] for k in columns], rows=rows, optional=False)

    def head(self, room: float, aside: str = "") -> Band:
        title = capitals.heading(self.title)
        if aside:
            title = f"{title} ({aside})"
        marks: list[Mark] = []
        y = 0.0
        for line in lettering.wrap(title, HEADING, room):
            marks.append(Text((0.0, y + 2.4), line, HEADING, "heading"))
            y += 3.7
        if not self.rows:
            return Band(y + 0.4, marks)
        y += 0.3 + _LINE * max(head.count("\n") + 1 for head in self.heads)
        for head, x in zip(self.heads, [0.0, *self._edges(room)[1]], strict=True):
            for k, line in enumerate(filter(None, reversed(head.split("\n")))):
                marks.append(Text((x, y - 0.6 - k * _LINE), line, REMARK, "table", "end" if x else "start"))
        last_head = marks[len(marks) - len(self.heads[-1].split("\n")) :]
        told(last_head, self._last_shows)
        return Band(y + 0.9, [*marks, Stroke([(0.0, y + 0.5), (room, y + 0.5)], OUTLINE, "table")])

    def bands(self, room: float) -> list[Band]:
        bands = []
        if self.rows:
            first, edges = self._edges(room)
            bands = [_row(row, first, edges, room, self._last_shows) for row in self.rows]
            last = bands[-1]
            rule = Stroke([(0.0, last.height + 0.3), (room, last.height + 0.3)], OUTLINE, "table")
            bands[-1] = Band(last.height + 1.2, [*last.marks, rule])
        for note in self.notes:
            lines = lettering.wrap(note, REMARK, room)
            x, anchor = (room, _END) if direction.runs_from_right(note) else (0.0, _START)
            for k, line in enumerate(lines, start=1):
                space_after = 0.6 if k == len(lines) else 0.0
                bands.append(Band(_LINE + space_after, [Text((x, 2.4), line, REMARK, "note", anchor)]))
        return bands

    def whole(self, room: float) -> Band:
        return stacked([self.head(room), *self.bands(room)])


def _row(row: Row, first: float, edges: list[float], room: float, last_shows: Shows | None) -> Band:
    lines = lettering.wrap(row.cells[0], row.font, first)
    drop = 0.5 if row.ruled else 0.0
    height = ROW + drop + _LINE * max(len(lines) - 1, 0)
    marks: list[Mark] = [Stroke([(0.0, 0.25), (room, 0.25)], _RULE, "table")] if row.ruled else []
    if row.tint:
        marks.append(Stroke(Box(-0.8, 0.0, room + 0.8, height).corners, solid(row.tint), "table", closed=True))
    marks += [Text((0.0, 2.5 + drop + k * _LINE), line, row.font, "table") for k, line in enumerate(lines)]
    cells = zip(row.cells[1:], edges, strict=True)
    marks += [Text((x, 2.5 + drop), cell, row.font, "table", "end") for cell, x in cells if cell]
    if row.cells[-1]:
        told(marks[-1:], last_shows)
    if row.mark:
        marks.append(Text((room, 2.5 + drop), row.mark, row.font, "table", "end"))
    return Band(height, marks)


def stacked(bands: Sequence[Band]) -> Band:
    marks: list[Mark] = []
    y = 0.0
    for band in bands:
        marks += shifted(band.marks, 0.0, y)
        y += band.height
    return Band(y, marks)
