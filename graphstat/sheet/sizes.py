"""How much room figures, captions and tables take."""

from dataclasses import dataclass, replace

from graphstat.sheet import captions
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box, Mark
from graphstat.sheet.pen import Pen
from graphstat.sheet.scales import Scale
from graphstat.sheet.shows import Shows
from graphstat.sheet.tables import Table

Scales = dict[Ruler, Scale]
_LEAST_TABLE = 66.0


@dataclass(frozen=True)
class Drawn:
    """A figure as its pen left it."""

    marks: list[Mark]
    box: Box
    carried: dict[float, float]
    carried_shows: dict[float, Shows | None]


def scales_of(figure: Figure, scales: Scales) -> tuple[Scale, Scale]:
    along = scales[figure.ruler]
    if figure.enlarged != 1:
        return along, replace(along, amount=along.amount / figure.enlarged)
    ordinates = scales[figure.ordinates or figure.ruler]
    if figure.peak and figure.reach:
        finest = figure.peak / figure.reach * along.per_mm
        if ordinates.per_mm < finest:
            return along, ordinates.standards(finest, 3 * finest)[-1]
    return along, ordinates


class Sizes:
    """A figure's size is taken as its extent at scale, plus margins learnt by sketching it and then by drawing it.

    Only `drawn` and `learn` place labels, which is the dear part of composing a sheet.
    """

    def __init__(self, zoom: float) -> None:
        self.zoom = zoom
        self._margins: dict[Figure, Box] = {}
        self._learnt: set[Figure] = set()
        self._boxes: dict[tuple[Figure, float, float], Box] = {}
        self._drawn: dict[tuple[Figure, Scale, Scale], Drawn] = {}
        self._captions: dict[tuple[Figure, int], float] = {}
        self._least_widths: dict[Figure, float] = {}
        self._tables: dict[int, Box] = {}

    def sketch(self, figure: Figure, scales: Scales) -> None:
        """Guess the margins of a figure that has none yet."""
        if figure not in self._margins:
            self._margins[figure] = self._margins_of(figure, scales, self._pen(figure, scales).sketch())

    def learn(self, figure: Figure, scales: Scales) -> None:
        """Take the margins from the finished figure. After the first time they only widen, so that a search ends."""
        margins = self._margins_of(figure, scales, self.drawn(figure, scales).box)
        self._margins[figure] = Box.around([margins, self._margins[figure]]) if figure in self._learnt else margins
        self._learnt.add(figure)
        self._boxes.clear()

    def drawn(self, figure: Figure, scales: Scales) -> Drawn:
        key = (figure, *scales_of(figure, scales))
        if key not in self._drawn:
            pen = self._pen(figure, scales)
            self._drawn[key] = Drawn(*pen.finish(), pen.carried, pen.carried_shows)
        return self._drawn[key]

    def box(self, figure: Figure, scales: Scales) -> Box:
        along, up = scales_of(figure, scales)
        key = (figure, along.amount, up.amount)
        if key not in self._boxes:
            edges = zip(self._to_scale(figure, scales), self._margins[figure], strict=True)
            self._boxes[key] = Box(*(edge + margin for edge, margin in edges))
        return self._boxes[key]

    def width(self, item: Figure | Table, scales: Scales) -> float:
        if isinstance(item, Table):
            return self.table(item).width
        if item not in self._least_widths:
            self._least_widths[item] = captions.least_width(item)
        return max(self.box(item, scales).width, self._least_widths[item])

    def caption_height(self, figure: Figure, scales: Scales, room: float) -> float:
        room = int(room) // 4 * 4  # so that a caption is seldom set again
        if (figure, room) not in self._captions:
            caption = captions.caption(figure, 1, scales_of(figure, scales), self.zoom, room)
            self._captions[figure, room] = caption.height
        return self._captions[figure, room]

    def table(self, table: Table) -> Box:
        if id(table) not in self._tables:
            room = max(table.natural_width, _LEAST_TABLE)
            self._tables[id(table)] = Box(0.0, 0.0, room, table.whole(room).height)
        return self._tables[id(table)]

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
        sx, sy = self._per_mm(figure, scales)
        least_x, least_y, greatest_x, greatest_y = figure.extent
        return Box(least_x / sx, -greatest_y / sy, greatest_x / sx, -least_y / sy)

    def _margins_of(self, figure: Figure, scales: Scales, box: Box) -> Box:
        return Box(*(edge - scaled for edge, scaled in zip(box, self._to_scale(figure, scales), strict=True)))
