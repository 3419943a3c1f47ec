"""Draughtsman's symbols, of a fixed size on the paper."""

import math
from collections.abc import Iterable

from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, Pen, Place, unit
from graphstat.sheet.style import BORDER, FINE, GREEN, HOLLOW, INK, OUTLINE, WHITE, Font, Style

# How far each type of support reaches from its joint towards the ground, hatching and all, in mm.
DEPTH = {"pin": 5.9, "roller": 6.3, "fixed": 1.5, "guided": 3.2, "spring": 10.5}
_COIL = Style(INK, 0.25)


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


def guided_end(pen: Pen, at: Place, ground: Place) -> None:
    """A plate on wheels. It holds rotation and the movement towards the `ground`, and slides across that."""
    pen.line(_turned(pen, at, ground, [(-3.2, 0), (3.2, 0)]), BORDER, "support")
    for wheel in _turned(pen, at, ground, [(-2.2, 0.95), (0, 0.95), (2.2, 0.95)]):
        pen.dot(wheel, "support", 0.62, Style(fill=HOLLOW.fill))
    hatching(pen, at, ground, 1.7, 4.6)


def spring(pen: Pen, at: Place, ground: Place = DOWN) -> None:
    """A zigzag along the line in which it yields."""
    zigzag = [(1.5 * (-1) ** k, 2.7 + 0.9 * k) for k in range(6)]
    corners = [(0, 0), (0, 2.25), *zigzag, (0, 7.65), (0, 9.0)]
    pen.line(_turned(pen, at, ground, corners), _COIL, "support")
    hatching(pen, at, ground, 9.0, 3.2)
    hinge(pen, at)


def rotational_spring(pen: Pen, at: Place, ground: Place = LEFT) -> None:
    """A spiral round the joint, whose tail is held on the side of the `ground`. Draw the support over it."""
    sweep = 720  # degrees, so that it ends where it points to the ground
    spiral = []
    for degrees in range(0, sweep + 1, 15):
        radius = 1.0 + 2.4 * degrees / sweep
        angle = math.radians(degrees)
        spiral.append((radius * math.sin(angle), radius * math.cos(angle)))
    pen.line(_turned(pen, at, ground, [*spiral, (0, 5.8)]), _COIL, "support")
    hatching(pen, at, ground, 5.8, 2.0)


def support(pen: Pen, at: Place, kind: str, ground: Place = DOWN) -> None:
    """The symbol of a `kind` of support, by its word in the problem file."""
    if kind == "fixed":
        fixed_end(pen, at, ground, 4.6)
    else:
        symbol = {"pin": pin, "roller": roller, "guided": guided_end, "spring": spring}[kind]
        symbol(pen, at, ground)


def moved_support(pen: Pen, beside: Place, way: Place, words: str, towards: Place = RIGHT) -> None:
    """A broad open arrow, which cannot be taken for a force, that points the `way` that the ground moves.

    Its middle is at the point `beside` the support, and its `words` stand on the side `towards`.
    """
    half = [(0.55, -2.8), (0.55, 0.6), (1.5, 0.6)]
    corners = [*half, (0, 2.8), *((-across, along) for across, along in reversed(half))]
    pen.shape(_turned(pen, beside, way, corners), Style(GREEN, 0.25, fill=WHITE), "movement")
    pen.label(words, beside, towards, Font(2.2, GREEN), gap=2.9, role="movement")


def couple(pen: Pen, at: Place, anticlockwise: bool, style: Style, role: str, radius: float = 4.0) -> None:
    angles = [math.radians(degrees) for degrees in range(-40, 230, 10)]
    if not anticlockwise:
        angles.reverse()
    arc = [pen.step(at, (math.cos(angle), math.sin(angle)), radius) for angle in angles]
    pen.line(arc, style, role)
    pen.arrowhead(arc[-1], (arc[-1][0] - arc[-4][0], arc[-1][1] - arc[-4][1]), style, 2.2)


def tick(pen: Pen, at: Place, way: Place, style: Style, role: str, half: float = 0.9) -> None:
    pen.line([pen.step(at, way, -half), pen.step(at, way, half)], style, role)
