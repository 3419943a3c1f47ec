"""Room to construct in: as much as the worked answer took, rounded up so that it tells nothing, on squared paper."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import shapely

from graphstat.model.problem import Units
from graphstat.sheet.marks import XY, Box, Disc, Group, Sheet, Stroke, Text
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import MEDIUM, PALE, THIN, Style

_SQUARES = Style("#e2e6ed", THIN * 0.8, faint=True)
_CORNERS = Style(PALE, MEDIUM)
_NOT_CONSTRUCTED = ("caption", "scale-bar", "dimension", "leader", "arrowhead")
_IN_A_CAPTION = ("caption", "scale", "scale-bar", "working")


@dataclass(frozen=True)
class PolygonRoom:
    """The room for a force polygon whose load line begins at (0, 0), in its `unit`."""

    box: Box
    unit: str


def polygon_room(worked: Sequence[Sheet], units: Units, pole_distance: float) -> PolygonRoom | None:
    """Around the polygons of the first sheet that has any: those of forces, if there are such.

    It also holds a pole as far as `pole_distance` to the left.
    """
    found = [(sheet, unit) for sheet in worked for unit in _units_of_polygons(sheet) if unit != units.length]
    if not found:
        return None
    of_forces = [(sheet, unit) for sheet, unit in found if unit == units.force]
    sheet, unit = (of_forces or found)[0]

    points = [point for group in sheet.groups if _is_polygon(group) for point in _constructed_points(group, unit)]
    box = Box.of([*points, (0.0, 0.0), (-1.1 * pole_distance, 0.0)])
    more = max(0.0, 1.2 * box.width - box.height) / 2  # its place on the sheet is taller than wide
    box = box._replace(top=box.top - more, bottom=box.bottom + more)
    return PolygonRoom(_rounded_out(box), unit)


def _is_polygon(group: Group) -> bool:
    return any(mark.role == "load-line" for mark in group.marks)


def _units_of_polygons(sheet: Sheet) -> list[str]:
    return [group.placing.unit for group in sheet.groups if group.placing and _is_polygon(group)]


def _constructed_points(group: Group, unit: str) -> Iterator[XY]:
    """Those of a figure that is drawn in this unit, taken back from the paper."""
    placing = group.placing
    if placing is None or placing.unit != unit:
        return
    origin_x, origin_y = placing.origin
    for mark in group.marks:
        if isinstance(mark, Text) or mark.role in _NOT_CONSTRUCTED:
            continue
        on_paper = [mark.at] if isinstance(mark, Disc) else mark.points
        for x, y in on_paper:
            yield (x - origin_x) * placing.across, (origin_y - y) * placing.up


def _rounded_out(box: Box) -> Box:
    """To twelfths of its size."""
    part = max(box.width, box.height) / 12
    return Box(
        left=math.floor(box.left / part) * part,
        top=math.floor(box.top / part) * part,
        right=math.ceil(box.right / part) * part,
        bottom=math.ceil(box.bottom / part) * part,
    )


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
