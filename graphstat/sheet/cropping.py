"""One figure cut from its sheet, for a paper or a slide."""

import math
from dataclasses import replace

from graphstat.sheet.footnotes import footnotes
from graphstat.sheet.layout import UNDER
from graphstat.sheet.marks import Box, Disc, Group, Sheet, shifted

_MARGIN = 3.0  # true mm


def cropped(sheet: Sheet, figure: Group, *, name: str, alarm: str, zoom: float) -> Sheet:
    """The figure at its scale on the sheet, on paper just large enough for it, its caption and any footnote."""
    figure = _with_caption_under(figure, zoom)
    box = _box([figure])
    notes = [group.moved(box.left / zoom, box.bottom / zoom + 4.0, zoom) for group in footnotes([figure], alarm)]
    groups = [figure, *notes]
    box = _box(groups).grown(_MARGIN)
    return replace(
        sheet,
        name=name,
        width=float(math.ceil(box.width)),
        height=float(math.ceil(box.height)),
        groups=[group.moved(-box.left, -box.top) for group in groups],
        cropped=True,
    )


def _box(groups: list[Group]) -> Box:
    return Box.around(mark.box for group in groups for mark in group.marks)


def _with_caption_under(figure: Group, zoom: float) -> Group:
    """On the sheet it may stand far to one side. It is the last of the figure's marks, from its ringed number on."""
    ring = max(k for k, mark in enumerate(figure.marks) if isinstance(mark, Disc) and mark.role == "caption")
    drawing, caption = figure.marks[:ring], figure.marks[ring:]
    drawn, written = (Box.around(mark.box for mark in marks) for marks in (drawing, caption))
    moved = shifted(caption, drawn.left - written.left, drawn.bottom + 1.5 * UNDER * zoom - written.top)
    return replace(figure, marks=[*drawing, *moved])
