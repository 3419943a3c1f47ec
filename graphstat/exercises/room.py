"""Room to construct in: as much as the worked answer took, rounded up so that it tells nothing, on squared paper."""

import math
from collections.abc import Sequence

import shapely

from graphstat.notation import round_step
from graphstat.sheet.marks import XY, Box, Group, Stroke, Text
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import MEDIUM, PALE, THIN, Style

_SQUARES = Style("#e2e6ed", THIN * 0.8, faint=True)
_CORNERS = Style(PALE, MEDIUM)
_IN_A_CAPTION = ("caption", "scale", "scale-bar", "working")


def rounded_out(box: Box) -> Box:
    """Outwards to round numbers, and always by a little."""
    part = round_step((max(box.width, box.height) or 1.0) / 10)
    left, top, right, bottom = (edge / part for edge in box.grown(0.1 * part))
    return Box(math.floor(left) * part, math.floor(top) * part, math.ceil(right) * part, math.ceil(bottom) * part)


def mark_corners(pen: Pen, room: Box, corners: Sequence[XY] = ()) -> None:
    """Mark these corners of a room, or all four, which also holds it open on the sheet."""
    middle_x, middle_y = room.middle
    for x, y in corners or room.corners:
        along_x = pen.step((x, y), (middle_x - x, 0.0), 3)
        along_y = pen.step((x, y), (0.0, middle_y - y), 3)
        pen.line([along_x, (x, y), along_y], _CORNERS, "room")


def squared(area: Box, groups: Sequence[Group], pitch: float) -> Group:
    """Faint squares over an area of the paper, broken around all lettering."""
    columns = int(area.width / pitch)
    rows = int(area.height / pitch)
    middle_x, middle_y = area.middle
    left = middle_x - columns * pitch / 2
    top = middle_y - rows * pitch / 2
    xs = [left + k * pitch for k in range(columns + 1)]
    ys = [top + k * pitch for k in range(rows + 1)]
    verticals = [[(x, ys[0]), (x, ys[-1])] for x in xs]
    horizontals = [[(xs[0], y), (xs[-1], y)] for y in ys]

    lettering = shapely.union_all([shapely.box(*box) for box in _lettering(groups)])
    parts = shapely.get_parts(shapely.difference(shapely.linestrings([*verticals, *horizontals]), lettering))
    return Group("squares", [Stroke(list(part.coords), _SQUARES, "grid") for part in parts if part.length > 1.5])


def _lettering(groups: Sequence[Group]) -> list[Box]:
    """Around each label of the figures, and around each caption as a whole."""
    figures = [group for group in groups if group.placing]
    texts = [mark for figure in figures for mark in figure.marks if isinstance(mark, Text)]
    boxes = [text.box.grown(1.0) for text in texts if text.role not in ("caption", "scale")]
    for figure in figures:
        caption = [mark.box for mark in figure.marks if mark.role in _IN_A_CAPTION]
        boxes.append(Box.around(caption).grown(1.5))
    return boxes
