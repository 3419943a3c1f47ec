"""Fitted rows put in their places, with the spare room shared out evenly."""

from collections.abc import Sequence
from functools import cached_property
from itertools import compress, pairwise

from graphstat.sheet import capitals, captions
from graphstat.sheet.figures import Cell, Figure, Row
from graphstat.sheet.layout import ACROSS, BESIDE, DOWN, UNDER, CaptionSide, Layout, Tier, figures_in, level_figures
from graphstat.sheet.marks import XY, Box, Group, Mark, Placing, shifted
from graphstat.sheet.projections import CarriedPoint, Horizontal, projections
from graphstat.sheet.sizes import Scales, scales_of
from graphstat.sheet.tables import Band, Table

_MOST_LIFT = 6.0  # how far a figure may stand clear of its caption, to let that be level with its neighbours'
_MOST_INDENT = 14.0
_MOST_BETWEEN = 14.0  # the figures of a stack


class Arrangement:
    """The `groups` of one sheet's rows."""

    def __init__(self, layout: Layout) -> None:
        self._layout = layout
        self._numbers = {figure: count for count, figure in enumerate(figures_in(layout.rows), start=1)}
        self._carried: list[dict[float, CarriedPoint]] = []
        self._horizontals: list[Horizontal] = []
        self.groups: list[Group] = []

        area = layout.area
        spare = min(layout.spare_width(k) for k, aligned in enumerate(layout.aligned) if aligned)
        indent = spare / (max(map(len, layout.rows)) + 1)
        self._first_left = area.left + indent
        if layout.caption_side is CaptionSide.LEFT:
            self._first_left += BESIDE + ACROSS
        self._second_left = self._first_left + layout.first_column.width + ACROSS + indent / 2

        air = layout.spare_height / (sum(map(self._depth, layout.tiers)) + 1)
        top = area.top + air
        for tier in layout.tiers:
            bottom = top + tier.height + air * (self._depth(tier) - 1)
            self._tier(tier, top, bottom)
            top = bottom + DOWN + air
        if lines := list(projections(self.groups, self._carried, self._horizontals)):
            self.groups.insert(0, Group("projections", lines))

    def _depth(self, tier: Tier) -> int:
        """How many figures and tables its fullest column has."""
        rows = [self._layout.rows[k] for k in tier.rows]
        return max(sum(len(row[0]) for row in rows), *map(len, rows[0]))

    def _tier(self, tier: Tier, top: float, bottom: float) -> None:
        """The first column shares the tier's height. The other cells take their own row's, or as much as they need."""
        stacks = [len(self._layout.rows[k][0]) for k in tier.rows]
        air = (bottom - top - tier.first_column) / max(sum(stacks) - 1, 1)
        side_bottom = top + tier.side
        for k, height, stack in zip(tier.rows, tier.heights, stacks, strict=True):
            foot = bottom if len(tier.rows) == 1 else top + height + air * (stack - 1)
            self._row(k, top, foot, max(foot, side_bottom))
            top = foot + DOWN + air

    def _row(self, k: int, top: float, bottom: float, side_bottom: float) -> None:
        row = self._layout.rows[k]
        aligned = self._layout.aligned[k]
        first, *others = self._columns(k)
        boxes = [Box(first[0], top, first[1], bottom), *(Box(left, top, right, side_bottom) for left, right in others)]
        if level := level_figures(row):
            self._level_row(level, boxes, aligned=aligned)
            return
        caption_height = self._tallest_caption(row, boxes)
        for count, (cell, box, least) in enumerate(zip(row, boxes, self._layout.rooms[k], strict=True)):
            self._stack(cell, box, least, caption_height, aligned=aligned and count == 0)

    def _columns(self, k: int) -> list[tuple[float, float]]:
        """Each cell has its least width and, unless it is in the first column, a share of what is left."""
        layout = self._layout
        columns = []
        if layout.aligned[k]:
            columns.append((self._first_left, self._first_left + layout.first_column.width))
            x = self._second_left
        else:
            x = min(self._first_left, layout.area.left + layout.spare_width(k) / 2)
        free = layout.rooms[k][len(columns) :]
        share = (layout.area.right - x - sum(free) - ACROSS * (len(free) - 1)) / max(len(free), 1)
        for least in free:
            columns.append((x, x + least + share))
            x += least + share + ACROSS
        return columns

    def _tallest_caption(self, row: Row, boxes: Sequence[Box]) -> float:
        """Of a row of single figures, whose captions may stand level."""
        if any(len(cell) > 1 for cell in row):
            return 0.0
        items = zip((cell[0] for cell in row), boxes, strict=True)
        heights = [self._caption(item, box.width).height for item, box in items if isinstance(item, Figure)]
        return max(heights, default=0.0)

    def _stack(self, cell: Cell, box: Box, least: float, caption_height: float, *, aligned: bool) -> None:
        heights = [self._layout.height(item, least) for item in cell]
        gaps = len(cell) - 1
        spare = box.height - sum(heights) - DOWN * gaps
        between = min(spare / gaps, _MOST_BETWEEN) if gaps else 0.0
        share = (spare - between * gaps) / len(cell)
        top = box.top
        for item, height in zip(cell, heights, strict=True):
            slot = Box(box.left, top, box.right, top + height + share)
            if isinstance(item, Table):
                band = item.whole(min(slot.width, 1.35 * self._layout.sizes.table(item).width))
                marks = shifted(band.marks, slot.left, top + share / 2)
                self.groups.append(Group(item.name, item.told(marks)))
            elif self._layout.is_beside(item):
                self._with_caption_beside(item, slot, aligned=aligned)
            else:
                self._with_caption_under(item, slot, caption_height, aligned=aligned)
            top = slot.bottom + DOWN + between

    def _with_caption_beside(self, figure: Figure, slot: Box, *, aligned: bool) -> None:
        box = self._box(figure)
        dx = self._across(figure, slot, aligned=True) if aligned else slot.left - box.left
        if self._layout.caption_side is CaptionSide.LEFT:
            left = slot.left - ACROSS - BESIDE + self._slack_in_gutter
            room = BESIDE
        else:
            left = ACROSS + (dx + self._reach_of_those_with_captions_beside if aligned else slot.left + box.width)
            room = self._layout.area.right - left
        caption = self._caption(figure, room)
        _, middle = slot.middle
        self._put(figure, (dx, middle - box.middle[1]), caption, (left, middle - caption.height / 2), aligned=aligned)

    @cached_property
    def _reach_of_those_with_captions_beside(self) -> float:
        """To the right of x = 0, in the first column."""
        layout = self._layout
        cells = [row[0] for row in compress(layout.rows, layout.aligned)]
        return max(self._box(figure).right for figure in filter(layout.is_beside, figures_in([cells])))

    @cached_property
    def _slack_in_gutter(self) -> float:
        """How far the captions on the left can all move towards their figures."""
        layout = self._layout
        slacks = []
        for figure in filter(layout.is_beside, figures_in(layout.rows)):
            caption = Box.around(mark.box for mark in self._caption(figure, BESIDE).marks)
            slacks.append(BESIDE - caption.right + self._box(figure).left - layout.first_column.left)
        return max(min(slacks), 0.0)

    def _with_caption_under(self, figure: Figure, slot: Box, caption_height: float, *, aligned: bool) -> None:
        """The captions of a row stand level, unless that would part one from its figure."""
        box = self._box(figure)
        caption = self._caption(figure, slot.width)
        room = slot.height - box.height - UNDER
        slack = room - max(caption.height, min(caption_height, room))
        top = slot.top + slack / 2
        lift = slack / 2 if slack <= 2 * _MOST_LIFT else 0.0
        origin = self._across(figure, slot, aligned=aligned), top - box.top
        self._put(figure, origin, caption, (slot.left, top + box.height + UNDER + lift), aligned=aligned)

    def _level_row(self, figures: Sequence[Figure], slots: Sequence[Box], *, aligned: bool) -> None:
        """Figures with their y in line, and the horizontals from each to the next."""
        dy = slots[0].top - min(self._box(figure).top for figure in figures)
        ends = []
        for count, (figure, slot) in enumerate(zip(figures, slots, strict=True)):
            in_line = aligned and count == 0
            ends.append(self._across(figure, slot, aligned=in_line))
            corner = slot.left, dy + self._box(figure).bottom + UNDER
            self._put(figure, (ends[-1], dy), self._caption(figure, slot.width), corner, aligned=in_line)
        zoom = self._layout.sizes.zoom
        groups = self.groups[-len(figures) :]
        for k, (figure, following) in enumerate(pairwise(figures)):
            placing = groups[k].placing
            assert placing is not None
            # The x = 0 of a structure with a distant origin lies outside its figure.
            box = self._box(following)
            end = ends[k + 1] + min(max(0.0, box.left), box.right)
            for x, y in figure.projected:
                start = ends[k] + x / (placing.across * zoom)
                self._horizontals.append(Horizontal(dy - y / (placing.up * zoom), start, end, figure.shows))

    def _across(self, figure: Figure, slot: Box, *, aligned: bool) -> float:
        """Where its x = 0 goes."""
        if aligned:
            return slot.left - self._layout.first_column.left
        box = self._box(figure)
        return slot.left + min((slot.width - box.width) / 2, _MOST_INDENT) - box.left

    def _box(self, figure: Figure) -> Box:
        return self._layout.sizes.drawn(figure, self._layout.scales).box

    def _caption(self, figure: Figure, room: float) -> Band:
        sizes = self._layout.sizes
        scales = self._layout.scales
        drawn = sizes.drawn(figure, scales).marks
        return captions.caption(figure, self._numbers[figure], scales_of(figure, scales), sizes.zoom, room, drawn)

    def _put(self, figure: Figure, origin: XY, caption: Band, corner: XY, *, aligned: bool) -> None:
        drawn = self._layout.sizes.drawn(figure, self._layout.scales)
        marks = shifted(drawn.marks, *origin) + shifted(caption.marks, *corner)
        self.groups.append(figure_group(figure, marks, origin, self._layout.scales))
        if aligned:
            dx, dy = origin
            shown = drawn.carried_shows
            self._carried.append({x + dx: CarriedPoint(y + dy, shown.get(x)) for x, y in drawn.carried.items()})


def figure_group(figure: Figure, marks: Sequence[Mark], origin: XY, scales: Scales) -> Group:
    """The marks of a figure whose (0, 0) lies at `origin` on the paper."""
    along, ordinates = scales_of(figure, scales)
    up = ordinates if figure.peak is None else along
    is_diagram = figure.ordinates is not None and figure.peak is None
    placing = Placing(origin, along.per_mm, up.per_mm, along.unit, is_diagram)
    ordinate_scale = None if figure.ordinates is None and figure.enlarged == 1 else ordinates.per_mm
    return Group(figure.name, marks, along.per_mm, ordinate_scale, placing, _as_sentences(figure))


def _as_sentences(figure: Figure) -> str:
    """The title and the notes."""
    sentences = [capitals.sentence(figure.title).replace("`", ""), *figure.notes]
    return " ".join(sentence.rstrip(".") + "." for sentence in sentences)
