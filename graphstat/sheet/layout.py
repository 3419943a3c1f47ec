"""The least room that rows take at given scales."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from functools import cached_property
from itertools import compress

from graphstat.sheet.figures import Cell, Figure, Row
from graphstat.sheet.marks import Box
from graphstat.sheet.sizes import Scales, Sizes
from graphstat.sheet.tables import Table

ACROSS = 7.0  # the least gap between cells
DOWN = 3.5  # between figures
UNDER = 2.0  # over a caption
BESIDE = 60.0  # the least room for a caption beside its figure


def figures_in(rows: Sequence[Row]) -> list[Figure]:
    return [item for row in rows for cell in row for item in cell if isinstance(item, Figure)]


def level_figures(row: Row) -> list[Figure]:
    """The figures of a row, if each but the last is projected across to the next."""
    figures = figures_in([row])
    if len(row) < 2 or len(figures) != len(row) or any(len(cell) != 1 for cell in row):
        return []
    return figures if all(figure.projected for figure in figures[:-1]) else []


class CaptionSide(Enum):
    """Where the captions stand of those figures that allow them beside."""

    UNDER = auto()
    RIGHT = auto()
    LEFT = auto()


def caption_sides(rows: Sequence[Row]) -> list[CaptionSide]:
    """Those that may be tried. A caption in a second column of figures would seem to belong to the one above it."""
    if not any(figure.beside for figure in figures_in(rows)):
        return [CaptionSide.UNDER]
    has_second_column = any(len(row) > 1 for row in rows)
    return [CaptionSide.LEFT if has_second_column else CaptionSide.RIGHT, CaptionSide.UNDER]


@dataclass
class Tier:
    """A row, and the rows of the first column alone that follow it. Its other cells may hang down beside them."""

    rows: list[int]
    heights: list[float]  # of the first cell of each row
    side: float  # the height of the other cells

    @property
    def first_column(self) -> float:
        return sum(self.heights) + DOWN * (len(self.rows) - 1)

    @property
    def height(self) -> float:
        return max(self.first_column, self.side)


@dataclass(frozen=True)
class Layout:
    """Rows at their scales in an `area`."""

    sizes: Sizes = field(repr=False)
    area: Box
    rows: Sequence[Row]
    scales: Scales
    caption_side: CaptionSide = CaptionSide.UNDER

    @property
    def fits(self) -> bool:
        return all(self.spare_width(k) >= 0 for k in range(len(self.rows))) and self.spare_height >= 0

    @cached_property
    def aligned(self) -> list[bool]:
        """Which rows begin with a figure at the first row's scale. These stand with their x in line."""
        rulers = [row[0][0].ruler if isinstance(row[0][0], Figure) else None for row in self.rows]
        return [ruler is rulers[0] for ruler in rulers]

    @cached_property
    def first_column(self) -> Box:
        """How far the first column reaches to the left and right of its x = 0."""
        cells = [row[0] for row in compress(self.rows, self.aligned)]
        boxes = [self.sizes.box(figure, self.scales) for figure in self._in_first_column]
        reach = Box.around(boxes or [Box(0, 0, 0, 0)])
        return reach._replace(right=reach.left + max(reach.width, *map(self._width, cells)))

    @cached_property
    def rooms(self) -> list[list[float]]:
        """The least width of every cell."""
        return [
            [self.first_column.width if aligned else self._width(row[0]), *map(self._width, row[1:])]
            for row, aligned in zip(self.rows, self.aligned, strict=True)
        ]

    def spare_width(self, k: int) -> float:
        rooms = self.rooms[k]
        spare = self.area.width - sum(rooms) - ACROSS * (len(rooms) - 1)
        has_gutter = self.caption_side is CaptionSide.LEFT and self.aligned[k]
        if has_gutter or any(map(self.is_beside, figures_in([self.rows[k]]))):
            spare -= ACROSS + BESIDE
        return spare

    def is_beside(self, figure: Figure) -> bool:
        if not figure.beside or figure.projected or self.caption_side is CaptionSide.UNDER:
            return False
        return self.caption_side is CaptionSide.RIGHT or figure in self._in_first_column

    @cached_property
    def _in_first_column(self) -> list[Figure]:
        return figures_in([[row[0] for row in compress(self.rows, self.aligned)]])

    @cached_property
    def tiers(self) -> list[Tier]:
        tiers: list[Tier] = []
        for k, row in enumerate(self.rows):
            first, *others = self._cell_heights(k)
            if k and len(row) == 1 and self.aligned[k] and self.aligned[k - 1]:
                tiers[-1].rows.append(k)
                tiers[-1].heights.append(first)
            else:
                tiers.append(Tier([k], [first], side=max(others, default=0.0)))
        return tiers

    @property
    def spare_height(self) -> float:
        return self.area.height - sum(tier.height for tier in self.tiers) - DOWN * (len(self.tiers) - 1)

    def height(self, item: Figure | Table, room: float) -> float:
        """With its caption."""
        if isinstance(item, Table):
            return self.sizes.table(item).height
        drawing = self.sizes.box(item, self.scales).height
        if self.is_beside(item):
            return max(drawing, self.sizes.caption_height(item, self.scales, BESIDE))
        return drawing + UNDER + self.sizes.caption_height(item, self.scales, room)

    def _width(self, cell: Cell) -> float:
        return max(self.sizes.width(item, self.scales) for item in cell)

    def _cell_heights(self, k: int) -> list[float]:
        row = self.rows[k]
        cells = zip(row, self.rooms[k], strict=True)
        heights = [sum(self.height(item, room) + DOWN for item in cell) - DOWN for cell, room in cells]
        if level := level_figures(row):
            tops = [self.sizes.box(figure, self.scales).top for figure in level]
            return [height + top - min(tops) for height, top in zip(heights, tops, strict=True)]
        return heights
