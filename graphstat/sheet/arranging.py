"""Fitted rows put in their places, with the spare room shared out evenly."""

from collections.abc import Iterator, Sequence
from itertools import compress, pairwise

from graphstat.sheet import captions
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.fitting import ACROSS, DOWN, UNDER, Fitter, Scales, figures_in, in_line, level_pair, scales_of
from graphstat.sheet.marks import Box, Group, Mark, Placing, Stroke, Text, shifted
from graphstat.sheet.style import PROJECTION
from graphstat.sheet.tables import Band, Table


class Arrangement:
    def __init__(self, fitter: Fitter, rows: Sequence[Row], scales: Scales) -> None:
        self._fitter, self._scales = fitter, scales
        self._numbers = {figure: count for count, figure in enumerate(figures_in(rows), start=1)}
        self._carried: list[dict[float, float]] = []
        self._foot = 0.0
        self._level: Box | None = None
        self._across: list[tuple[float, float, float]] = []
        self.groups: list[Group] = []
        area, rooms = fitter.area, fitter.rooms(rows, scales)
        self._origin, first = fitter.first_column(rows, scales)
        heights = [fitter.row_height(row, scales, room) for row, room in zip(rows, rooms, strict=True)]
        depths = [max(len(cell) for cell in row) for row in rows]
        air = (area.height - sum(heights) - DOWN * (len(rows) - 1)) / (sum(depths) + 1)
        lined = in_line(rows)
        spare = min(fitter.spare(row, room) for row, room in compress(zip(rows, rooms, strict=True), lined))
        left = area.left + spare / (max(map(len, rows)) + 1)
        top = area.top + air
        self._second = left + first + ACROSS + (left - area.left) / 2
        for row, room, height, depth, aligned in zip(rows, rooms, heights, depths, lined, strict=True):
            bottom = top + height + air * (depth - 1)
            x = min(left, area.left + fitter.spare(row, room) / 2)
            boxes, free = [], room
            if aligned:
                boxes.append(Box(left, top, left + first, bottom))
                x, free = self._second, room[1:]
            share = (area.right - x - sum(free) - ACROSS * (len(free) - 1)) / max(len(free), 1)
            for least in free:
                boxes.append(Box(x, top, x + least + share, bottom))
                x += least + share + ACROSS
            # Captions stand level where their figures have room to let them.
            last = [(cell[-1], box) for cell, box in zip(row, boxes, strict=True) if isinstance(cell[-1], Figure)]
            self._foot = max(
                (self._caption(figure, box.width).height for figure, box in last if isinstance(figure, Figure)),
                default=0.0,
            ) * (depth == 1)
            pair = level_pair(row)
            self._level = Box.around(fitter.drawn(figure, scales).box for figure in pair) if pair else None
            for k, (cell, box, least) in enumerate(zip(row, boxes, room, strict=True)):
                self._stack(cell, box, least, aligned=aligned and not k)
            if pair:
                self._project(pair[0], *self.groups[-2:])
            top = bottom + DOWN + air
        if carried := list(self._carry()):
            self.groups.insert(0, Group("projections", carried))

    def _stack(self, cell: Sequence[Figure | Table], box: Box, least: float, *, aligned: bool) -> None:
        """Captions keep to the foot of their share of the cell, so that those of a row stand level."""
        heights = [self._fitter.height(item, self._scales, least) for item in cell]
        spare = box.height - sum(heights) - DOWN * (len(cell) - 1)
        between = min(spare / max(len(cell) - 1, 1), 14.0) if len(cell) > 1 else 0.0
        share, top = (spare - between * (len(cell) - 1)) / len(cell), box.top
        for item, height in zip(cell, heights, strict=True):
            slot = Box(box.left, top, box.right, top + height + share)
            if isinstance(item, Table):
                band = item.whole(min(slot.width, 1.35 * self._fitter.table_size(item)[0]))
                self.groups.append(Group(item.name, shifted(band.marks, slot.left, top + share / 2)))
            else:
                self._figure(item, slot, aligned=aligned)
            top = slot.bottom + DOWN + between

    def _caption(self, figure: Figure, room: float) -> Band:
        return captions.caption(figure, self._numbers[figure], scales_of(figure, self._scales), self._fitter.zoom, room)

    def _figure(self, figure: Figure, slot: Box, *, aligned: bool) -> None:
        fitter, scales = self._fitter, scales_of(figure, self._scales)
        drawn = fitter.drawn(figure, self._scales)
        caption, x = self._caption(figure, slot.width), slot.left
        box = self._level or drawn.box
        foot = slot.bottom - max(caption.height, min(self._foot, slot.height - box.height - UNDER))
        dx = slot.left + (self._origin if aligned else min((slot.width - drawn.box.width) / 2, 14.0) - drawn.box.left)
        dy = foot - UNDER - min((foot - UNDER - slot.top - box.height) / 2, 16.0) - box.bottom
        if figure.beside:
            caption, x = self._caption(figure, fitter.area.right - self._second), self._second
            foot = (slot.top + slot.bottom - caption.height) / 2
            dy = (slot.top + slot.bottom - drawn.box.top - drawn.box.bottom) / 2
        ordinates = None if figure.ordinates is None else scales[1].per_mm
        marks = shifted(drawn.marks, dx, dy) + shifted(caption.marks, x, foot)
        placing = Placing((dx, dy), scales[0].per_mm, scales[1 if figure.peak is None else 0].per_mm, scales[0].unit)
        title = figure.title.replace("`", "")
        words = " ".join(f"{each.rstrip('.')}." for each in (title[:1].upper() + title[1:], *figure.notes))
        self.groups.append(Group(figure.name, marks, scales[0].per_mm, ordinates, placing, words))
        if aligned:
            self._carried.append({x + dx: y + dy for x, y in drawn.carried.items()})

    def _project(self, figure: Figure, first: Group, second: Group) -> None:
        assert first.placing is not None and second.placing is not None
        (x0, y0), across, up, _ = first.placing
        across, up = across * self._fitter.zoom, up * self._fitter.zoom
        self._across += [(y0 - y / up, x0 + x / across, second.placing.origin[0]) for x, y in figure.projected]

    def _carry(self) -> Iterator[Mark]:
        """Uprights and levels from figure to figure, broken wherever they would cross lettering."""
        marks = [mark for group in self.groups for mark in group.marks]
        words = [m.box.grown(0.7) for m in marks if isinstance(m, Text) or m.role in ("caption", "scale-bar")]
        for upper, lower in pairwise(self._carried):
            for x in sorted(upper.keys() & lower.keys()):
                for top, bottom in _clear(
                    upper[x], lower[x], [(b.top, b.bottom) for b in words if b.left < x < b.right]
                ):
                    yield Stroke([(x, top), (x, bottom)], PROJECTION, "line-of-action")
        for y, start, end in self._across:
            for left, right in _clear(start, end, [(b.left, b.right) for b in words if b.top < y < b.bottom]):
                yield Stroke([(left, y), (right, y)], PROJECTION, "projection")


def _clear(start: float, end: float, breaks: Sequence[tuple[float, float]]) -> Iterator[tuple[float, float]]:
    """The parts of a line that lie between its breaks."""
    for low, high in [*sorted(each for each in breaks if each[1] > start and each[0] < end), (end, end)]:
        if low - start > 2.0:
            yield start, low
        start = max(start, high)
