"""Fitted rows put in their places, with the spare room shared out evenly."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from graphstat.sheet import captions
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.fitting import ACROSS, DOWN, UNDER, Fitter, Scales, figures_in, scales_of
from graphstat.sheet.marks import Box, Group, Mark, Stroke, Text, shifted
from graphstat.sheet.style import PROJECTION
from graphstat.sheet.tables import Table


class Arrangement:
    def __init__(self, fitter: Fitter, rows: Sequence[Row], scales: Scales) -> None:
        self._fitter, self._scales = fitter, scales
        self._numbers = {figure: count for count, figure in enumerate(figures_in(rows), start=1)}
        self._carried: list[dict[float, float]] = []
        self.groups: list[Group] = []
        area, rooms = fitter.area, fitter.rooms(rows, scales)
        self._origin, first = fitter.first_column(rows, scales)
        heights = [fitter.row_height(row, scales, room) for row, room in zip(rows, rooms, strict=True)]
        depths = [max(len(cell) for cell in row) for row in rows]
        air = (area.height - sum(heights) - DOWN * (len(rows) - 1)) / (sum(depths) + 1)
        spare = min(area.width - sum(room) - ACROSS * (len(room) - 1) for room in rooms)
        left = area.left + spare / (max(map(len, rows)) + 1)
        top = area.top + air
        for row, room, height, depth in zip(rows, rooms, heights, depths, strict=True):
            bottom = top + height + air * (depth - 1)
            self._stack(row[0], Box(left, top, left + first, bottom), first, aligned=True)
            x = left + first + ACROSS + (left - area.left) / 2
            share = (area.right - x - sum(room[1:]) - ACROSS * (len(row) - 2)) / max(len(row) - 1, 1)
            for cell, least in zip(row[1:], room[1:], strict=True):
                self._stack(cell, Box(x, top, x + least + share, bottom), least, aligned=False)
                x += least + share + ACROSS
            top = bottom + DOWN + air
        if carried := list(self._carry_down()):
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

    def _figure(self, figure: Figure, slot: Box, *, aligned: bool) -> None:
        fitter, scales = self._fitter, scales_of(figure, self._scales)
        drawn = fitter.drawn(figure, self._scales)
        caption = captions.caption(figure, self._numbers[figure], scales, fitter.zoom, slot.width)
        foot = slot.bottom - caption.height
        dx = slot.left + (self._origin if aligned else min((slot.width - drawn.box.width) / 2, 14.0) - drawn.box.left)
        dy = foot - UNDER - min((foot - UNDER - slot.top - drawn.box.height) / 2, 16.0) - drawn.box.bottom
        ordinates = None if figure.ordinates is None else scales[1].per_mm
        marks = shifted(drawn.marks, dx, dy) + shifted(caption.marks, slot.left, foot)
        self.groups.append(Group(figure.name, marks, scales[0].per_mm, ordinates))
        if aligned:
            self._carried.append({x + dx: y + dy for x, y in drawn.carried.items()})

    def _carry_down(self) -> Iterator[Mark]:
        """Uprights from figure to figure, broken wherever they would cross lettering."""
        marks = [mark for group in self.groups for mark in group.marks]
        words = [m.box.grown(0.7) for m in marks if isinstance(m, Text) or m.role in ("caption", "scale-bar")]
        for upper, lower in pairwise(self._carried):
            for x in sorted(upper.keys() & lower.keys()):
                y, end = upper[x], lower[x]
                breaks = sorted((b.top, b.bottom) for b in words if b.left < x < b.right and b.bottom > y and b.top < end)
                for top, bottom in [*breaks, (end, end)]:
                    if top - y > 2.0:
                        yield Stroke([(x, y), (x, top)], PROJECTION, "line-of-action")
                    y = max(y, bottom)
