"""The conventions of a working drawing: hidden and centre lines, section marks, levels and break lines."""

from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen, Place, unit
from graphstat.sheet.style import BORDER, CENTRE_LINE, FINE, INK, LETTER, OUTLINE, SMALL, THIN, WHITE, Font, Style

HIDDEN = Style(INK, THIN, (1.5, 0.8))
_OVERRUN = 2.5  # of a centre line or a break line past what it crosses, in mm


def _way(start: Place, end: Place) -> tuple[float, float]:
    x0, y0 = start
    x1, y1 = end
    return unit((x1 - x0, y1 - y0))


def centre_line(pen: Pen, start: Place, end: Place, words: str = "") -> None:
    """It runs a little past both points. Any words stand beyond the `end`."""
    way = _way(start, end)
    tip = pen.step(end, way, _OVERRUN)
    pen.line([pen.step(start, way, -_OVERRUN), tip], CENTRE_LINE, "centre-line")
    if words:
        pen.label(words, tip, way, SMALL, swing=45)


def section_mark(pen: Pen, start: Place, end: Place, letter: str, *, looking: Place) -> None:
    """The plane of a section that crosses a body from `start` to `end`, with arrows the way it is seen."""
    along = _way(start, end)
    for point, sign in ((start, -1), (end, 1)):
        outward = (sign * along[0], sign * along[1])
        corner = pen.step(point, outward, 6.5)
        pen.line([pen.step(point, outward, 2.0), corner], BORDER, "section-mark")
        tip = pen.step(corner, looking, 4.2)
        pen.arrow(corner, tip, OUTLINE, "section-mark")
        pen.label(letter, tip, looking, LETTER, swing=70, role="section-mark")


def level_triangle(pen: Pen, at: Place, colour: str, role: str) -> None:
    """The triangle that marks a level, standing on its point."""
    corners = [pen.step(at, (side * 0.6, 1), 2.4) for side in (-1, 1)]
    pen.shape([at, *corners], Style(colour, THIN, fill=WHITE), role)


def level_mark(pen: Pen, at: Place, words: str, *, towards: Place = RIGHT, font: Font = SMALL) -> None:
    """A triangle that stands on the level, with its words beside it."""
    level_triangle(pen, at, font.colour, "level")
    pen.line([pen.step(at, LEFT, 2.5), pen.step(at, RIGHT, 2.5)], Style(font.colour, THIN), "level")
    pen.label(words, pen.step(at, UP, 1.9), towards, font, gap=1.9, role="level")


def break_line(pen: Pen, start: Place, end: Place) -> None:
    """Where a body is cut short: a fine line across it, with a zigzag in the middle."""
    x0, y0 = start
    x1, y1 = end
    along = _way(start, end)
    across = (-along[1], along[0])
    middle = ((x0 + x1) / 2, (y0 + y1) / 2)
    size = min(1.4, pen.mm(start, end) / 4)
    zigzag = [
        pen.step(pen.step(middle, along, forward * size), across, aside * size)
        for forward, aside in ((-0.8, 0), (-0.4, 1), (0.4, -1), (0.8, 0))
    ]
    pen.line([pen.step(start, along, -_OVERRUN), *zigzag, pen.step(end, along, _OVERRUN)], FINE, "break-line")
