"""What every diagram along a span has, be it of a rib, a beam, a truss or a masonry ring."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from graphstat.constructions.traffic import with_divides
from graphstat.model.quadrature import Array
from graphstat.sheet.pen import LEFT, UP, Pen, Place
from graphstat.sheet.style import LIGHTS, REMARK, THIN, Font, Style


class Lobe(NamedTuple):
    """A stretch of a diagram that is of one sign, from the base line and back to it."""

    negative: bool
    x: Array
    y: Array


def lobes(x: Array, y: Array) -> Iterator[Lobe]:
    from_base_line = np.concatenate([x[:1], x, x[-1:]])
    x, y = with_divides(from_base_line, np.pad(y, 1))
    edges = np.flatnonzero(np.diff(y != 0)).tolist()
    for first, last in zip(edges[::2], edges[1::2], strict=True):
        own = slice(first, last + 2)
        yield Lobe(bool(y[first + 1] < 0), x[own], y[own])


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
