"""Tables and notes, set as bands of lettering so that a long one can run on to the next column."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.sheet import lettering
from graphstat.sheet.marks import Box, Mark, Stroke, Text, shifted
from graphstat.sheet.shows import GIVEN, RESULT, Shows
from graphstat.sheet.style import HEADING, INK, OUTLINE, REMARK, SMALL, THIN, Font, Style, solid

ROW = 3.45
_LINE = SMALL.size * lettering.LEADING
_GUTTER = 1.8
_RULE = Style(INK, THIN)


@dataclass(frozen=True)
class Row:
    """A `mark` hangs after the last cell, clear of its figures. A `ruled` row is a total."""

    cells: Sequence[str]
    font: Font = SMALL
    mark: str = ""
    ruled: bool = False
    tint: str | None = None


@dataclass(frozen=True)
class Band:
    height: float
    marks: list[Mark]


@dataclass(frozen=True)
class Table:
    """The first column is ranged left and wraps; the others are ranged right. With no rows it is a block of notes."""

    name: str
    title: str
    heads: Sequence[str] = ()
    rows: Sequence[Row] = ()
    notes: Sequence[str] = ()
    optional: bool = False  # left out, rather than carried to another sheet
    given: bool = False  # it states the problem, so a lesson begins with it; other tables are results

    @property
    def shows(self) -> Shows:
        return GIVEN if self.given else RESULT

    def _widths(self) -> list[float]:
        heads = [max(lettering.width(line, REMARK) for line in head.split("\n")) for head in self.heads]
        return [
            max([head, *(lettering.width(row.cells[k], row.font) for row in self.rows)]) for k, head in enumerate(heads)
        ]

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
        edges = [room - self._hang - sum(others[k + 1 :]) - gutter * (len(others) - 1 - k) for k in range(len(others))]
        return spare - gutter * len(others) + 1e-6, edges

    def parts(self, room: float) -> list["Table"]:
        """This table or, if its figures are too wide, two with half the columns each."""
        if len(self.heads) < 3 or self._edges(room)[0] >= min(self._widths()[0], 12.0):
            return [self]
        middle = (len(self.heads) + 1) // 2
        halves = []
        for keep, last in ((range(middle), False), ([0, *range(middle, len(self.heads))], True)):
            rows = [Row([r.cells[k] for k in keep], r.font, r.mark * last, r.ruled, r.tint) for r in self.rows]
            halves += Table(
                self.name, self.title, [self.heads[k] for k in keep], rows, self.notes if last else (), given=self.given
            ).parts(room)
        return halves

    def head(self, room: float, aside: str = "") -> Band:
        title = lettering.capitals(self.title) + (f" ({aside})" if aside else "")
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
        return Band(y + 0.9, [*marks, Stroke([(0.0, y + 0.5), (room, y + 0.5)], OUTLINE, "table")])

    def bands(self, room: float) -> list[Band]:
        bands = []
        if self.rows:
            first, edges = self._edges(room)
            bands = [_row(row, first, edges, room) for row in self.rows]
            last = bands[-1]
            rule = Stroke([(0.0, last.height + 0.3), (room, last.height + 0.3)], OUTLINE, "table")
            bands[-1] = Band(last.height + 1.2, [*last.marks, rule])
        for note in self.notes:
            lines = lettering.wrap(note, REMARK, room)
            bands += [
                Band(_LINE + 0.6 * (k == len(lines) - 1), [Text((0.0, 2.4), line, REMARK, "note")])
                for k, line in enumerate(lines)
            ]
        return bands

    def whole(self, room: float) -> Band:
        return stacked([self.head(room), *self.bands(room)])


def _row(row: Row, first: float, edges: list[float], room: float) -> Band:
    lines = lettering.wrap(row.cells[0], row.font, first)
    drop = 0.5 if row.ruled else 0.0
    height = ROW + drop + _LINE * max(len(lines) - 1, 0)
    marks: list[Mark] = [Stroke([(0.0, 0.25), (room, 0.25)], _RULE, "table")] if row.ruled else []
    if row.tint:
        marks.append(Stroke(Box(-0.8, 0.0, room + 0.8, height).corners, solid(row.tint), "table", closed=True))
    marks += [Text((0.0, 2.5 + drop + k * _LINE), line, row.font, "table") for k, line in enumerate(lines)]
    cells = zip(row.cells[1:], edges, strict=True)
    marks += [Text((x, 2.5 + drop), cell, row.font, "table", "end") for cell, x in cells if cell]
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
