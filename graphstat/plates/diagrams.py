"""What every diagram along a span has, be it of a rib, a beam or a masonry ring."""

from graphstat.sheet.pen import LEFT, UP, Pen, Place
from graphstat.sheet.style import LIGHTS, REMARK, THIN, Font, Style


def name_diagram(pen: Pen, symbol: str, level: float = 0.0, *, start: float = 0.0) -> None:
    """Letter its symbol at the left end of the base line, clear of the value there."""
    if symbol:
        gap = 7.5 if len(symbol) < 3 else 3.0  # a long symbol would widen the whole column of figures
        pen.label(symbol, (start, level), LEFT, Font(2.7, bold=True), gap=gap, swing=0)


def draw_ordinate(pen: Pen, x: float, y: float, colour: str) -> None:
    """A faint vertical from the base line to the diagram."""
    pen.line([(x, 0.0), (x, y)], Style(LIGHTS[colour], THIN, faint=True), "ordinate")


def say_nil(pen: Pen, at: Place) -> None:
    """Letter a diagram that is only its base line."""
    pen.label("zero throughout", at, UP, REMARK)
