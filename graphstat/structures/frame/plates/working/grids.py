"""Figures of one frame in rows, with as many abreast as draws them largest."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from graphstat.plates.rulers import Room
from graphstat.sheet.figures import Figure, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.tables import Table

# In mm.
WIDTH = 300.0  # of the part of a sheet that figures may use
HEIGHT = 262.0
_MARGINS = (28.0, 40.0)  # across and down, for a figure's lettering and its caption
_LEAST_TABLE = 66.0
_BETWEEN = 8.0

_MOST_ABREAST = 6


class FigureGrid(NamedTuple):
    """So many `columns`, in each of which what is drawn to scale has this `room`."""

    columns: int
    room: Room

    @classmethod
    def for_frame(cls, extent: Box, count: int, *, height: float = HEIGHT, margins: Room = _MARGINS) -> "FigureGrid":
        def grid(columns: int) -> FigureGrid:
            rows = math.ceil(count / columns)
            return cls(columns, (max(WIDTH / columns - margins[0], 5.0), max(height / rows - margins[1], 5.0)))

        grids = map(grid, range(1, min(count, _MOST_ABREAST) + 1))
        return min(grids, key=lambda each: round(each.model_to_a_mm(extent) / max(extent.width, extent.height), 9))

    def model_to_a_mm(self, extent: Box) -> float:
        width, height = self.room
        return max(extent.width / width, extent.height / height)


def in_rows(figures: Sequence[Figure], columns: int) -> list[Row]:
    return [[[each] for each in figures[first : first + columns]] for first in range(0, len(figures), columns)]


def rows_of_tables(tables: Sequence[Table]) -> tuple[list[Row], float]:
    """As many abreast as fit; and the height that they take."""
    rows: list[list[Table]] = []
    used = WIDTH
    for table in tables:
        width = _width(table) + _BETWEEN
        if used + width > WIDTH:
            rows.append([])
            used = 0.0
        rows[-1].append(table)
        used += width
    height = sum(max(table.whole(_width(table)).height for table in row) + _BETWEEN for row in rows)
    return [[[table] for table in row] for row in rows], height


def _width(table: Table) -> float:
    return max(table.natural_width, _LEAST_TABLE)
