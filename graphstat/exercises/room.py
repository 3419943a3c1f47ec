"""Room to construct in: as much as the worked answer took, rounded up so that it tells nothing, on squared paper."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import shapely

from graphstat.sheet.marks import Box, Disc, Group, Sheet, Stroke, Text
from graphstat.sheet.style import THIN, Style

_SQUARES = Style("#e2e6ed", THIN * 0.8, faint=True)


@dataclass(frozen=True)
class Polygon:
    """The room for a force polygon whose load line begins at (0, 0), in its `unit`."""

    room: Box
    unit: str


def polygon_room(worked: Sequence[Sheet], length: str, force: str, thrust: float) -> Polygon | None:
    """Around the polygons of the first sheet that has any: those of forces, if there are such.

    It also holds a pole as far as `thrust` to the left.
    """
    figures = [
        (k, group, group.placing)
        for k, sheet in enumerate(worked)
        for group in sheet.groups
        if group.placing and group.placing.unit != length and any(mark.role == "load-line" for mark in group.marks)
    ]
    if not figures:
        return None
    first, _, like = next((each for each in figures if each[2].unit == force), figures[0])
    points = [
        ((x - placing.origin[0]) * placing.across, (placing.origin[1] - y) * placing.up)
        for k, group, placing in figures
        if k == first and placing.unit == like.unit
        for mark in group.marks
        if not isinstance(mark, Text) and mark.role not in ("caption", "scale-bar", "dimension", "leader", "arrowhead")
        for x, y in ([mark.at] if isinstance(mark, Disc) else mark.points)
    ]
    box = Box.of([*points, (0.0, 0.0), (-1.1 * thrust, 0.0)])
    more = max(0.0, 1.2 * box.width - box.height) / 2  # its place on the sheet is taller than wide
    box = box._replace(top=box.top - more, bottom=box.bottom + more)
    part = max(box.width, box.height) / 12
    low, high = (
        [pick(edge / part) * part for edge in edges] for pick, edges in ((math.floor, box[:2]), (math.ceil, box[2:]))
    )
    return Polygon(Box(*low, *high), like.unit)


def squared(area: Box, groups: Sequence[Group], pitch: float) -> Group:
    """Faint squares over an area of the paper, broken around all lettering."""
    marks = [mark for group in groups if group.placing for mark in group.marks]
    words = [mark.box.grown(1.0) for mark in marks if isinstance(mark, Text) and mark.role not in ("caption", "scale")]
    for group in (group for group in groups if group.placing):
        caption = [m.box for m in group.marks if m.role in ("caption", "scale", "scale-bar", "working")]
        words.append(Box.around(caption).grown(1.5))
    across, down = int(area.width / pitch), int(area.height / pitch)
    left, top = area.middle[0] - across * pitch / 2, area.middle[1] - down * pitch / 2
    lines = [[(left + k * pitch, top), (left + k * pitch, top + down * pitch)] for k in range(across + 1)]
    lines += [[(left, top + k * pitch), (left + across * pitch, top + k * pitch)] for k in range(down + 1)]
    clear = shapely.union_all([shapely.box(*box) for box in words])
    parts = shapely.get_parts(shapely.difference(shapely.linestrings(lines), clear))
    strokes = [Stroke(list(part.coords), _SQUARES, "grid") for part in parts if part.length > 1.5]
    return Group("squares", strokes)
