"""Where a view is broken off or cut across, and the lines that say so."""

from collections.abc import Mapping, Sequence

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.model.outlines import horizontal_cut
from graphstat.sheet.drafting import break_line, section_mark
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.structures.rib.plates.bridge.faces import PartFace

_DEEPEST_WHOLE_SUPPORT = 0.55  # of the superstructure's height; a deeper one is broken off
_STUMP = 0.2  # and this much of it is left
_NEAR = 3.0  # mm; members that are twice this apart, or less, share a break line


def floor_of_view(supports: Sequence[BaseGeometry], *, seat: float, top: float) -> float:
    """The lowest level that a view of the superstructure shows."""
    base = min([seat, *(support.bounds[1] for support in supports)])
    height = top - seat
    if seat - base > _DEEPEST_WHOLE_SUPPORT * height:
        return seat - _STUMP * height
    return base - 0.04 * height if supports else base


def draw_break_below(pen: Pen, shape: BaseGeometry, level: float) -> None:
    _, bottom, _, _ = shape.bounds
    if bottom < level:
        _draw_breaks_at_level(pen, shape, level)


def draw_breaks_of_posts(pen: Pen, faces: Sequence[PartFace], window: Box) -> None:
    for face in faces:
        if face.part == "posts" and window.left < face.shape.centroid.x < window.right:
            _draw_breaks_at_level(pen, face.shape, window.top)
            _draw_breaks_at_level(pen, face.shape, window.bottom)


def _draw_breaks_at_level(pen: Pen, shape: BaseGeometry, level: float) -> None:
    crossed = horizontal_cut(shape, level)
    if crossed.length:
        left, _, right, _ = crossed.bounds
        break_line(pen, (left, level), (right, level))


def draw_breaks_at_sides(pen: Pen, faces: Sequence[PartFace], window: Box) -> None:
    """Across each group of members that a side of the window cuts short."""
    for x in (window.left, window.right):
        side = _vertical(x, window)
        crossed = [face.shape.intersection(side) for face in faces if face.shape.intersects(side)]
        groups = shapely.union_all([line.buffer(_NEAR * pen.sx, cap_style="square") for line in crossed])
        for group in shapely.get_parts(groups):
            _, bottom, _, top = group.bounds
            if top - bottom > 2.001 * _NEAR * pen.sx:
                break_line(pen, pen.step((x, bottom), UP, _NEAR), pen.step((x, top), DOWN, _NEAR))


def draw_cuts(pen: Pen, cuts: Mapping[str, float], faces: Sequence[PartFace], window: Box) -> None:
    """Mark the plane of each cross-section, by its letter."""
    for letter, x in cuts.items():
        plane = _vertical(x, window)
        _, bottom, _, top = shapely.total_bounds([face.shape.intersection(plane) for face in faces]).tolist()
        section_mark(pen, (x, bottom), (x, top), letter, looking=LEFT)


def _vertical(x: float, window: Box) -> BaseGeometry:
    return shapely.LineString([(x, window.top), (x, window.bottom)])
