"""A plate's rows shared among sheets. Sketches decide it, so sheets can be numbered without being drawn."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from graphstat.sheet.arranging import Arrangement
from graphstat.sheet.figures import Plate, Row
from graphstat.sheet.fitting import Fitter
from graphstat.sheet.layout import Layout
from graphstat.sheet.marks import Box, Group, enlarged
from graphstat.sheet.sizes import Sizes
from graphstat.sheet.spare_room import with_tables
from graphstat.sheet.tables import Table
from graphstat.sheet.ways import best_way

_OVERRUN = 3.0  # how far figures may pass the edges of their area at need, in mm
_CLOSE = 4.0  # with less to spare than this, placed labels might overrun even that
_LAST_RESORTS = (0.95, 0.9, 0.8, 0.6, 0.3)  # of the lettering's size


@dataclass(frozen=True)
class Field:
    """The part of a sheet that figures may use: an `area` in design mm, each of which is `zoom` true mm."""

    area: Box
    zoom: float

    def bolder(self, factor: float) -> "Field":
        return Field(Box(*(edge / factor for edge in self.area)), self.zoom * factor)


@dataclass(frozen=True)
class Page:
    """The rows of one sheet."""

    rows: Sequence[Row]
    field: Field
    sizes: Sizes
    keep_named: bool = True

    def drawn(self, tables: Sequence[Table]) -> tuple[list[Group], list[str]]:
        """Its figures, with any of the `tables` that there is room for, and the named scales that were given up."""
        for fitter in self._fitters():
            if layout := fitter.finished():
                groups = with_tables(fitter, layout, tables) if tables else Arrangement(layout).groups
                given_up = [ruler for ruler, ladder in fitter.ladders.items() if ruler.named and not ladder.is_named]
                return enlarged(groups, layout.sizes.zoom / self.field.zoom), [str(each.named) for each in given_up]
        raise RuntimeError(f"the figure {self.rows[0][0][0].name} fits no sheet at any scale")

    def _fitters(self) -> Iterator[Fitter]:
        """The sheets are numbered by now, so rows whose labels outgrow their sketches must still be made to fit."""
        area = self.field.bolder(self.sizes.zoom / self.field.zoom).area
        yield Fitter(self.sizes, area, self.rows, keep_named=self.keep_named)
        yield Fitter(Sizes(self.sizes.zoom), area.grown(_OVERRUN), self.rows, keep_named=self.keep_named)
        yield Fitter(Sizes(self.sizes.zoom), area, self.rows, keep_named=False)
        for factor in _LAST_RESORTS:
            field = self.field.bolder(factor)
            yield Fitter(Sizes(field.zoom), field.area, self.rows, keep_named=False)


def pages(plate: Plate, field: Field) -> Iterator[Page]:
    bold = field.bolder(plate.bolder if field.zoom >= 1 else 1.0)
    sizes = Sizes(bold.zoom)
    for rows in best_way(plate, sizes, bold.area):
        yield from _pages(list(rows), field, bold, sizes)


def _pages(rows: list[Row], field: Field, bold: Field, sizes: Sizes) -> Iterator[Page]:
    """As many rows on each sheet as stay readable. Named scales are given up only if one row alone is too large."""
    while rows:
        count = _most_rows(sizes, bold.area, rows, keep_named=True)
        keep_named = count > 0
        if not keep_named:
            sizes = Sizes(bold.zoom)
            count = _most_rows(sizes, bold.area, rows, keep_named=False)
        if not count and len(rows[0]) == len(rows[0][0]) == 1:
            count = 1
        if not count:
            rows[:1] = _parted(rows[0])
            continue
        yield Page(rows[:count], field, sizes, keep_named)
        rows = rows[count:]


def holds_at_named_scales(plate: Plate, field: Field) -> bool:
    return _fits(Sizes(field.zoom), field.area, plate.rows, keep_named=True, readable=True)


def _most_rows(sizes: Sizes, area: Box, rows: Sequence[Row], *, keep_named: bool) -> int:
    """How many of the rows fit on one sheet. One alone may be cramped, if it cannot be parted instead."""
    for count in range(len(rows), 0, -1):
        readable = count > 1 or _can_part(rows[0])
        if _fits(sizes, area, rows[:count], keep_named=keep_named, readable=readable):
            return count
    return 0


def _fits(sizes: Sizes, area: Box, rows: Sequence[Row], *, keep_named: bool, readable: bool) -> bool:
    fitter = Fitter(sizes, area, rows, keep_named=keep_named)
    layout = fitter.least(readable=readable)
    if layout is None:
        return False
    # A named scale cannot shrink to make room for its labels, so a close fit is tried with them.
    is_named = any(ladder.is_named for ladder in fitter.ladders.values())
    if is_named and _is_close(fitter.least(readable=False) or layout):
        return Fitter(Sizes(sizes.zoom), area.grown(_OVERRUN), rows, keep_named=True).finished() is not None
    return True


def _is_close(layout: Layout) -> bool:
    return min(layout.spare_height, *map(layout.spare_width, range(len(layout.rows)))) < _CLOSE


def _can_part(row: Row) -> bool:
    return len(row) > 2 or any(len(cell) > 1 for cell in row)


def _parted(row: Row) -> list[Row]:
    """A row too large for any sheet, as smaller rows that keep each funicular beside its force polygon."""
    if len(row) > 2 and len(row[-1]) > 1:
        return [row[:-1], [[item] for item in row[-1]]]
    if len(row) > 2:
        return [row[:-2], row[-2:]]
    depth = max(len(cell) for cell in row)
    if depth > 1:
        return [[[cell[k]] for cell in row if k < len(cell)] for k in range(depth)]
    return [row[:-1], row[-1:]]
