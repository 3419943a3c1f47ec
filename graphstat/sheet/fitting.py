"""The choice of scales: every ruler climbs its ladder in turn, the least full first, while the rows still fit."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress

from graphstat.sheet import captions
from graphstat.sheet.figures import Cell, Figure, Row, Ruler
from graphstat.sheet.marks import Box, Mark
from graphstat.sheet.pen import Pen
from graphstat.sheet.scales import Scale
from graphstat.sheet.shows import Shows
from graphstat.sheet.tables import Table

ACROSS = 7.0  # the least gap between cells
DOWN = 4.0  # between figures
UNDER = 2.5  # over a caption
BESIDE = 66.0  # the least room for a caption beside its figure
_SMALLEST = 0.12  # the fullness from which a ruler begins to climb
_READABLE = 0.5  # with less, a figure is cramped
Scales = dict[Ruler, Scale]


@dataclass(frozen=True)
class Drawn:
    """A figure as its pen left it."""

    marks: list[Mark]
    box: Box
    carried: dict[float, float]
    carried_shows: dict[float, Shows | None]


def figures_in(rows: Sequence[Row]) -> list[Figure]:
    return [item for row in rows for cell in row for item in cell if isinstance(item, Figure)]


def scales_of(figure: Figure, scales: Scales) -> tuple[Scale, Scale]:
    along = scales[figure.ruler]
    if figure.enlarged != 1:
        return along, replace(along, amount=along.amount / figure.enlarged)
    return along, scales[figure.ordinates or figure.ruler]


def level_pair(row: Row) -> list[Figure]:
    """The two figures of a row, if the first is projected from the second."""
    figures = figures_in([row])
    is_pair = len(figures) == 2 and [len(cell) for cell in row] == [1, 1]
    return figures if is_pair and figures[0].projected else []


def in_line(rows: Sequence[Row]) -> list[bool]:
    """Which rows begin with a figure at the first row's scale."""
    rulers = [row[0][0].ruler if isinstance(row[0][0], Figure) else None for row in rows]
    return [ruler is rulers[0] for ruler in rulers]


class Fitter:
    """Fits rows into `area`. A figure's size is taken as its extent at scale, plus margins learnt by drawing it."""

    def __init__(self, area: Box, zoom: float, *, keep_named: bool) -> None:
        self.area = area
        self.zoom = zoom
        self._keep_named = keep_named
        self._margins: dict[Figure, Box] = {}
        self._extents: dict[tuple[Figure, float, float], Box] = {}
        self._drawn: dict[tuple[Figure, Scale, Scale], Drawn] = {}
        self._captions: dict[tuple[Figure, float], float] = {}
        self._tables: dict[int, Box] = {}

    def fit(self, rows: Sequence[Row], *, readable: bool) -> Scales | None:
        """Scales at which the rows fit, or None; if `readable`, none at which a figure would be cramped."""
        for attempt in range(8):
            scales = self._grow(rows)
            if scales is None or (readable and not attempt and self._cramped(rows, scales)):
                return None
            for figure in figures_in(rows):
                self._learn(figure, scales, self.drawn(figure, scales).box, keep=attempt > 0)
            if self._fits(rows, scales):
                return scales
        return None

    def drawn(self, figure: Figure, scales: Scales) -> Drawn:
        key = (figure, *scales_of(figure, scales))
        if key not in self._drawn:
            pen = self._pen(figure, scales)
            self._drawn[key] = Drawn(*pen.finish(), pen.carried, pen.carried_shows)
        return self._drawn[key]

    def box(self, figure: Figure, scales: Scales) -> Box:
        left, top, right, bottom = self._to_scale(figure, scales)
        margins = self._margins[figure]
        return Box(left + margins.left, top + margins.top, right + margins.right, bottom + margins.bottom)

    def first_column(self, rows: Sequence[Row], scales: Scales) -> tuple[float, float]:
        """How far the first column reaches to the left of its x = 0, and its width."""
        rows = list(compress(rows, in_line(rows)))
        figures = figures_in([row[:1] for row in rows])
        boxes = [self.box(figure, scales) for figure in figures] or [Box(0, 0, 0, 0)]
        reach = Box.around(boxes)
        return -reach.left, max(reach.width, *(self.width(row[0], scales) for row in rows))

    def width(self, cell: Cell, scales: Scales) -> float:
        return max(self._width(item, scales) for item in cell)

    def _width(self, item: Figure | Table, scales: Scales) -> float:
        if isinstance(item, Table):
            return self.table_size(item).width
        return max(self.box(item, scales).width, captions.least_width(item))

    def height(self, item: Figure | Table, scales: Scales, room: float) -> float:
        if isinstance(item, Table):
            return self.table_size(item).height
        # In steps of 4 mm, so that a caption is seldom set again.
        room = int(BESIDE if item.beside else room) // 4 * 4
        key = (item, room)
        if key not in self._captions:
            self._captions[key] = captions.caption(item, 1, scales_of(item, scales), self.zoom, room).height
        if item.beside:
            return max(self.box(item, scales).height, self._captions[key])
        return self.box(item, scales).height + UNDER + self._captions[key]

    def row_height(self, row: Row, scales: Scales, rooms: Sequence[float]) -> float:
        if pair := level_pair(row):
            boxes = [self.box(figure, scales) for figure in pair]
            feet = [self.height(f, scales, room) - box.height for f, box, room in zip(pair, boxes, rooms, strict=True)]
            return Box.around(boxes).height + max(feet)
        stacks = zip(row, rooms, strict=True)
        return max(sum(self.height(item, scales, room) + DOWN for item in cell) for cell, room in stacks) - DOWN

    def rooms(self, rows: Sequence[Row], scales: Scales) -> list[list[float]]:
        """The least width of every cell."""
        first = self.first_column(rows, scales)[1]
        return [
            [first if lined and not k else self.width(cell, scales) for k, cell in enumerate(row)]
            for row, lined in zip(rows, in_line(rows), strict=True)
        ]

    def spare(self, row: Row, rooms: Sequence[float]) -> float:
        """The width that a row leaves over."""
        spare = self.area.width - sum(rooms) - ACROSS * (len(rooms) - 1)
        if any(figure.beside for figure in figures_in([row])):
            spare -= ACROSS + BESIDE
        return spare

    def table_size(self, table: Table) -> Box:
        if id(table) not in self._tables:
            room = max(table.natural_width, 66.0)
            self._tables[id(table)] = Box(0.0, 0.0, room, table.whole(room).height)
        return self._tables[id(table)]

    def _fits(self, rows: Sequence[Row], scales: Scales) -> bool:
        rooms = self.rooms(rows, scales)
        if any(self.spare(row, room) < 0 for row, room in zip(rows, rooms, strict=True)):
            return False
        heights = [self.row_height(row, scales, room) for row, room in zip(rows, rooms, strict=True)]
        return sum(heights) + DOWN * (len(rows) - 1) <= self.area.height

    def _spans(self, rows: Sequence[Row]) -> dict[Ruler, float]:
        """For each ruler, the model units per true mm at which its fullness is 1."""
        spans: dict[Ruler, float] = {}

        def fit_into(ruler: Ruler, length: float, room: float) -> None:
            spans[ruler] = max(spans.get(ruler, 0.0), length / room / self.zoom)

        for figure in figures_in(rows):
            ordinates = figure.ordinates or figure.ruler
            vertical = ordinates if figure.peak is None else figure.ruler
            fit_into(figure.ruler, figure.extent.width, figure.ruler.want[0])
            fit_into(vertical, figure.extent.height * figure.enlarged, vertical.want[1])
            fit_into(ordinates, figure.peak or 0.0, ordinates.want[1])
        return {ruler: span or 1.0 for ruler, span in spans.items()}

    def _cramped(self, rows: Sequence[Row], scales: Scales) -> bool:
        free = {ruler: span for ruler, span in self._spans(rows).items() if not (ruler.named and self._keep_named)}
        return any(span / scales[ruler].per_mm < _READABLE * min(ruler.most, 1.0) for ruler, span in free.items())

    def _grow(self, rows: Sequence[Row]) -> Scales | None:
        """Begin with every figure small, and enlarge the least full until none can grow."""
        spans = self._spans(rows)
        named = {ruler: ruler.named for ruler in spans if ruler.named and self._keep_named}
        if any(not 0.02 < spans[ruler] / scale.per_mm < 20 for ruler, scale in named.items()):
            return None
        typical = {ruler: ruler.kind.standard(ruler.kind.rung_for(span)) for ruler, span in spans.items()} | named
        for figure in figures_in(rows):
            if figure not in self._margins:
                self._learn(figure, typical, self._pen(figure, typical).sketch(), keep=False)
        rungs = {ruler: ruler.kind.rung_for(span / _SMALLEST) for ruler, span in spans.items() if ruler not in named}
        scales = {ruler: ruler.kind.standard(rung) for ruler, rung in rungs.items()} | named
        if not self._fits(rows, scales):
            return None
        while rungs:
            ruler = min(rungs, key=lambda ruler: round(spans[ruler] / scales[ruler].per_mm, 9))
            larger = ruler.kind.standard(rungs[ruler] - 1)
            if spans[ruler] / larger.per_mm <= ruler.most and self._fits(rows, scales | {ruler: larger}):
                scales[ruler] = larger
                rungs[ruler] -= 1
            else:
                del rungs[ruler]
        return scales

    def _pen(self, figure: Figure, scales: Scales) -> Pen:
        sx, sy = self._per_mm(figure, scales)
        _, ordinates = scales_of(figure, scales)
        pen = Pen(sx, sy, ordinates.per_mm * self.zoom, shows=figure.shows)
        figure.draw(pen)
        return pen

    def _per_mm(self, figure: Figure, scales: Scales) -> tuple[float, float]:
        along, up = (scale.per_mm * self.zoom for scale in scales_of(figure, scales))
        return along, up if figure.peak is None else along

    def _to_scale(self, figure: Figure, scales: Scales) -> Box:
        along, up = scales_of(figure, scales)
        key = (figure, along.amount, up.amount)
        if key not in self._extents:
            sx, sy = self._per_mm(figure, scales)
            least_x, least_y, greatest_x, greatest_y = figure.extent
            self._extents[key] = Box(least_x / sx, -greatest_y / sy, greatest_x / sx, -least_y / sy)
        return self._extents[key]

    def _learn(self, figure: Figure, scales: Scales, box: Box, *, keep: bool) -> None:
        """With `keep`, margins only widen, so that the search ends."""
        margins = Box(*(edge - scaled for edge, scaled in zip(box, self._to_scale(figure, scales), strict=True)))
        self._margins[figure] = Box.around([margins, self._margins[figure]]) if keep else margins
