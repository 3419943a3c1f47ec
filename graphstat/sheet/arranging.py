"""Fitted rows put in their places, with the spare room shared out evenly."""

from collections.abc import Sequence
from itertools import compress

from graphstat.sheet import captions
from graphstat.sheet.figures import Cell, Figure, Row
from graphstat.sheet.fitting import ACROSS, DOWN, UNDER, Fitter, Scales, figures_in, in_line, level_pair, scales_of
from graphstat.sheet.marks import Box, Group, Mark, Placing, shifted, told
from graphstat.sheet.projections import CarriedPoint, Horizontal, projections
from graphstat.sheet.tables import Band, Table


class Arrangement:
    """The `groups` of one sheet's rows. The first cells of *aligned* rows stand with their x in line."""

    def __init__(self, fitter: Fitter, rows: Sequence[Row], scales: Scales) -> None:
        self._fitter = fitter
        self._scales = scales
        self._numbers = {figure: count for count, figure in enumerate(figures_in(rows), start=1)}
        self._carried: list[dict[float, CarriedPoint]] = []
        self._horizontals: list[Horizontal] = []
        # Of the row in hand: the height of its captions, and the box of two figures that stand level.
        self._caption_height = 0.0
        self._level_box: Box | None = None
        self.groups: list[Group] = []

        area = fitter.area
        rooms = fitter.rooms(rows, scales)
        aligned = in_line(rows)
        self._origin, self._first_width = fitter.first_column(rows, scales)
        spare = min(fitter.spare(row, room) for row, room in compress(zip(rows, rooms, strict=True), aligned))
        self._first_left = area.left + spare / (max(map(len, rows)) + 1)
        self._second_left = self._first_left + self._first_width + ACROSS + (self._first_left - area.left) / 2

        heights = [fitter.row_height(row, scales, room) for row, room in zip(rows, rooms, strict=True)]
        air = (area.height - sum(heights) - DOWN * (len(rows) - 1)) / (sum(map(_depth, rows)) + 1)
        top = area.top + air
        for k, row in enumerate(rows):
            bottom = top + heights[k] + air * (_depth(row) - 1)
            self._row(row, rooms[k], top, bottom, aligned=aligned[k])
            top = bottom + DOWN + air
        if lines := list(projections(self.groups, self._carried, self._horizontals)):
            self.groups.insert(0, Group("projections", lines))

    def _row(self, row: Row, rooms: Sequence[float], top: float, bottom: float, *, aligned: bool) -> None:
        boxes = self._cell_boxes(row, rooms, top, bottom, aligned=aligned)
        self._caption_height = self._tallest_caption(row, boxes) if _depth(row) == 1 else 0.0
        pair = level_pair(row)
        self._level_box = Box.around(self._fitter.drawn(each, self._scales).box for each in pair) if pair else None
        for k, (cell, box, least) in enumerate(zip(row, boxes, rooms, strict=True)):
            self._stack(cell, box, least, aligned=aligned and k == 0)
        if pair:
            self._project(pair[0], *self.groups[-2:])

    def _cell_boxes(self, row: Row, rooms: Sequence[float], top: float, bottom: float, *, aligned: bool) -> list[Box]:
        """Each cell has its least room and, unless it is in the first column, a share of what is left."""
        area = self._fitter.area
        boxes = []
        if aligned:
            boxes.append(Box(self._first_left, top, self._first_left + self._first_width, bottom))
            x = self._second_left
        else:
            x = min(self._first_left, area.left + self._fitter.spare(row, rooms) / 2)
        free = rooms[len(boxes) :]
        share = (area.right - x - sum(free) - ACROSS * (len(free) - 1)) / max(len(free), 1)
        for least in free:
            boxes.append(Box(x, top, x + least + share, bottom))
            x += least + share + ACROSS
        return boxes

    def _tallest_caption(self, row: Row, boxes: Sequence[Box]) -> float:
        lowest = zip((cell[-1] for cell in row), boxes, strict=True)
        heights = [self._caption(item, box.width).height for item, box in lowest if isinstance(item, Figure)]
        return max(heights, default=0.0)

    def _stack(self, cell: Cell, box: Box, least: float, *, aligned: bool) -> None:
        """Captions keep to the foot of their share of the cell, so that those of a row stand level."""
        heights = [self._fitter.height(item, self._scales, least) for item in cell]
        gaps = len(cell) - 1
        spare = box.height - sum(heights) - DOWN * gaps
        between = min(spare / gaps, 14.0) if gaps else 0.0
        share = (spare - between * gaps) / len(cell)
        top = box.top
        for item, height in zip(cell, heights, strict=True):
            slot = Box(box.left, top, box.right, top + height + share)
            if isinstance(item, Table):
                band = item.whole(min(slot.width, 1.35 * self._fitter.table_size(item).width))
                marks = shifted(band.marks, slot.left, top + share / 2)
                self.groups.append(Group(item.name, told(marks, item.shows)))
            else:
                self._figure(item, slot, aligned=aligned)
            top = slot.bottom + DOWN + between

    def _caption(self, figure: Figure, room: float, drawn: Sequence[Mark] = ()) -> Band:
        scales = scales_of(figure, self._scales)
        return captions.caption(figure, self._numbers[figure], scales, self._fitter.zoom, room, drawn)

    def _figure(self, figure: Figure, slot: Box, *, aligned: bool) -> None:
        drawn = self._fitter.drawn(figure, self._scales)
        if aligned:
            dx = slot.left + self._origin
        else:
            indent = min((slot.width - drawn.box.width) / 2, 14.0)
            dx = slot.left + (indent - drawn.box.left)
        if figure.beside:
            caption = self._caption(figure, self._fitter.area.right - self._second_left, drawn.marks)
            caption_left = self._second_left
            caption_top = (slot.top + slot.bottom - caption.height) / 2
            dy = (slot.top + slot.bottom - drawn.box.top - drawn.box.bottom) / 2
        else:
            box = self._level_box or drawn.box
            caption = self._caption(figure, slot.width, drawn.marks)
            caption_left = slot.left
            # Captions stand level where their figures have room to let them.
            shared_height = min(self._caption_height, slot.height - box.height - UNDER)
            caption_top = slot.bottom - max(caption.height, shared_height)
            lift = min((caption_top - UNDER - slot.top - box.height) / 2, 16.0)
            dy = caption_top - UNDER - lift - box.bottom
        marks = shifted(drawn.marks, dx, dy) + shifted(caption.marks, caption_left, caption_top)

        along, ordinates = scales_of(figure, self._scales)
        up = ordinates if figure.peak is None else along
        placing = Placing((dx, dy), along.per_mm, up.per_mm, along.unit)
        ordinate_scale = None if figure.ordinates is None and figure.enlarged == 1 else ordinates.per_mm
        self.groups.append(Group(figure.name, marks, along.per_mm, ordinate_scale, placing, _as_sentences(figure)))
        if aligned:
            shown = drawn.carried_shows
            self._carried.append({x + dx: CarriedPoint(y + dy, shown.get(x)) for x, y in drawn.carried.items()})

    def _project(self, figure: Figure, first: Group, second: Group) -> None:
        assert first.placing is not None and second.placing is not None
        x0, y0 = first.placing.origin
        across = first.placing.across * self._fitter.zoom
        up = first.placing.up * self._fitter.zoom
        end = second.placing.origin[0]
        self._horizontals += [Horizontal(y0 - y / up, x0 + x / across, end, figure.shows) for x, y in figure.projected]


def _depth(row: Row) -> int:
    """How many figures and tables its tallest stack has."""
    return max(len(cell) for cell in row)


def _as_sentences(figure: Figure) -> str:
    """The title and the notes."""
    title = figure.title.replace("`", "")
    sentences = [title[:1].upper() + title[1:], *figure.notes]
    return " ".join(sentence.rstrip(".") + "." for sentence in sentences)
