"""The angle of a given direction, marked by an arc."""

import math

from graphstat.claims import given
from graphstat.plates.plane import arc
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen, Place
from graphstat.sheet.style import BODY, EXTENSION, FINE

_LEAST = 0.5  # degrees


def mark_slope(pen: Pen, at: Place, way: XY, radius: float) -> None:
    """Its angle to the horizontal, unless it is horizontal or vertical. The `radius` is in mm."""
    _mark(pen, at, way, (math.copysign(1.0, way[0]), 0.0), radius)


def mark_angle(pen: Pen, at: Place, way: XY, radius: float) -> None:
    """Its angle to the horizontal or to the vertical, whichever is nearer."""
    dx, dy = way
    if abs(dy) > abs(dx) * (1 + 1e-9):
        _mark(pen, at, way, (0.0, math.copysign(1.0, dy)), radius)
    else:
        mark_slope(pen, at, way, radius)


def _mark(pen: Pen, at: Place, way: XY, axis: XY, radius: float) -> None:
    start = math.atan2(axis[1], axis[0])
    turn = math.remainder(math.atan2(way[1], way[0]) - start, math.tau)
    degrees = abs(math.degrees(turn))
    if not _LEAST < degrees < 90 - _LEAST:
        return
    pen.line([at, pen.step(at, axis, radius + 4)], EXTENSION, "angle")
    points = arc(at, radius * pen.sx, start=start, turn=turn, chords=12)
    pen.line(points, FINE, "angle")
    middle = start + turn / 2
    words = f"{given(degrees, figures=4)}°"
    pen.label(words, points[6], (math.cos(middle), math.sin(middle)), BODY, gap=0.6, role="angle")
