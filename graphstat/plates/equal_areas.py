"""The semicircle that cuts a diagram into equal areas, and the arcs that are swung from it."""

import cmath
import math
from collections.abc import Callable

from graphstat.constructions.equal_areas import EqualAreas, Semicircle
from graphstat.geometry import Point
from graphstat.plates.plane import arc
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import Shows
from graphstat.sheet.style import GREY, SOFT, THIN, Style

SEMICIRCLE = Style(SOFT, 1.4 * THIN)
SWING = Style(GREY, THIN, faint=True)
_CHORD = math.radians(5)
_MOST_SWUNG = 30  # with more strips, only every so many show their arcs

Placing = Callable[[float, float], XY]  # from the board to the figure, which must show the arcs round


def _as_it_stands(x: float, y: float) -> XY:
    return x, y


def _placed_arc(centre: complex, start: complex, turn: float, place: Placing) -> list[XY]:
    """From the point `start`, anticlockwise through the angle `turn`."""
    radius, angle = cmath.polar(start - centre)
    chords = max(math.ceil(abs(turn) / _CHORD), 1)
    points = arc((centre.real, centre.imag), radius, start=angle, turn=turn, chords=chords)
    return [place(x, y) for x, y in points]


def draw_semicircle(pen: Pen, semicircle: Semicircle, place: Placing = _as_it_stands, *, shows: Shows) -> None:
    start = complex(*semicircle.start)
    centre = (start + complex(*semicircle.end)) / 2
    points = _placed_arc(centre, start, -semicircle.side * math.pi, place)
    pen.line(points, SEMICIRCLE, "arc", shows=shows)


def draw_swing(pen: Pen, centre: Point, start: Point, end: Point, place: Placing = _as_it_stands) -> None:
    """The arc that compasses make about `centre`, from one point to another."""
    pivot, first, last = (complex(*point) for point in (centre, start, end))
    if abs(first - last) > 1e-9 * abs(first - pivot):
        turn = cmath.phase((last - pivot) / (first - pivot))
        later = max(start, end, key=lambda point: point.index)
        pen.line(_placed_arc(pivot, first, turn, place), SWING, "arc", shows=later)


def draw_equal_areas(pen: Pen, strips: EqualAreas, place: Placing = _as_it_stands) -> None:
    """The semicircle, the perpendicular at each equal part of its diameter, and the arc back to each cut."""
    semicircle = strips.semicircle
    if semicircle is None:
        return
    draw_semicircle(pen, semicircle, place, shows=strips.feet[0])
    every = math.ceil(len(strips.feet) / _MOST_SWUNG)
    for foot, on_arc, cut in list(zip(strips.feet, strips.on_arc, strips.cuts, strict=True))[:0:-every]:
        if math.dist(cut, semicircle.start) > 1e-6 * math.dist(semicircle.start, semicircle.end):
            pen.line([place(*foot), place(*on_arc)], SWING, "perpendicular", shows=on_arc)
            draw_swing(pen, semicircle.start, on_arc, cut, place)
