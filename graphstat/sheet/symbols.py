"""Draughtsman's symbols, of a fixed size on the paper."""

import math
from collections.abc import Iterable

from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, Pen, Place, unit
from graphstat.sheet.style import BORDER, FINE, HOLLOW, OUTLINE, Style


def _turned(pen: Pen, at: Place, ground: Place, points: Iterable[XY]) -> list[XY]:
    """Model points for offsets in mm: the first across, the second towards the `ground`."""
    x, y = at
    gx, gy = unit(ground)
    return [(x + (v * gx - u * gy) * pen.sx, y + (v * gy + u * gx) * pen.sy) for u, v in points]


def hatching(pen: Pen, at: Place, ground: Place, depth: float, half: float, style: Style = OUTLINE) -> None:
    pen.line(_turned(pen, at, ground, [(-half, depth), (half, depth)]), style, "ground")
    count = round(2 * half / 1.3)
    for k in range(count):
        u = half - 2 * half * k / count
        pen.line(_turned(pen, at, ground, [(u, depth), (u - 1.3, depth + 1.5)]), FINE, "ground")


def hinge(pen: Pen, at: Place) -> None:
    pen.dot(at, "hinge", 1.0)


def pin(pen: Pen, at: Place, ground: Place = DOWN) -> None:
    pen.shape(_turned(pen, at, ground, [(0, 0), (-2.7, 4.4), (2.7, 4.4)]), HOLLOW, "support")
    hatching(pen, at, ground, 4.4, 4.2)
    hinge(pen, at)


def roller(pen: Pen, at: Place, ground: Place = DOWN) -> None:
    pen.shape(_turned(pen, at, ground, [(0, 0), (-2.7, 3.4), (2.7, 3.4)]), HOLLOW, "support")
    for wheel in _turned(pen, at, ground, [(-1.7, 4.1), (0, 4.1), (1.7, 4.1)]):
        pen.dot(wheel, "support", 0.62, Style(fill=HOLLOW.fill))
    hatching(pen, at, ground, 4.8, 4.2)
    hinge(pen, at)


def fixed_end(pen: Pen, at: Place, ground: Place, half: float) -> None:
    hatching(pen, at, ground, 0.0, half, BORDER)


def couple(pen: Pen, at: Place, anticlockwise: bool, style: Style, role: str, radius: float = 4.0) -> None:
    angles = [math.radians(degrees) for degrees in range(-40, 230, 10)]
    if not anticlockwise:
        angles.reverse()
    arc = [pen.step(at, (math.cos(angle), math.sin(angle)), radius) for angle in angles]
    pen.line(arc, style, role)
    pen.arrowhead(arc[-1], (arc[-1][0] - arc[-4][0], arc[-1][1] - arc[-4][1]), style, 2.2)


def tick(pen: Pen, at: Place, way: Place, style: Style, role: str, half: float = 0.9) -> None:
    pen.line([pen.step(at, way, -half), pen.step(at, way, half)], style, role)
