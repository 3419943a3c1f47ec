"""The small sketch of a bar's shape that stands in the schedule. It is not to scale: short legs are drawn longer."""

import cmath
import math
from collections.abc import Sequence
from itertools import accumulate

from graphstat.plates.dimensioning import Dimensioner
from graphstat.sheet.marks import XY, shifted
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import INK, MEDIUM, Font, Style
from graphstat.sheet.tables import Band
from graphstat.structures.reinforcement.construction import DrawnBar
from graphstat.structures.reinforcement.model import Bar

# In mm of paper.
WIDTH = 54.0  # with its lettering
_LONGEST = 34.0
_TALLEST = 5.0
_HOOK_RADIUS = 0.6
_HOOK_TAIL = 1.3

_MOST_FLATTENED = 2.5  # times, to fit its row
_MOST_LEGS = 9  # that are dimensioned
_LEAST_RISE = 1 / 80  # of its length: a flatter leg is taken as straight
_LINE = Style(INK, MEDIUM)
_FIGURES = Font(2.05)


def sketch(drawn: DrawnBar, dimensioner: Dimensioner) -> Band:
    """The shape with the length of each leg, centred in a band of `WIDTH`."""
    bar = drawn.bar
    corners = _corners_on_paper(bar)
    pen = Pen(1.0, 1.0)
    line = [*_hook(corners[1], corners[0], -bar.hooks[0])[::-1], *corners[1:-1]]
    line += _hook(corners[-2], corners[-1], bar.hooks[1])
    pen.line(map(_pair, line), _LINE, "bar-sketch")

    middle = sum(corners) / len(corners)
    for (first, last), length in _dimensioned_legs(drawn):
        leg = corners[first : last + 1]
        at = leg[len(leg) // 2] if len(leg) > 2 else (leg[0] + leg[1]) / 2
        words = dimensioner.figures(length)
        if (rise := bar.rise(first, last)) > _LEAST_RISE * length:
            words += f", rise {dimensioner.figures(rise)}"
        pen.label(words, _pair(at), _pair(_outward(leg, at - middle)), _FIGURES, gap=0.7, role="dimension")
    marks, box = pen.finish()
    return Band(box.height, shifted(marks, WIDTH / 2 - box.middle[0], -box.top))


def _dimensioned_legs(drawn: DrawnBar) -> list[tuple[tuple[int, int], float]]:
    legs = [(ends, length.value) for ends, length in zip(drawn.bar.legs, drawn.legs, strict=True)]
    is_closed = math.dist(drawn.corners[0], drawn.corners[-1]) < drawn.bar.size.diameter
    if is_closed and len(legs) == 4:
        return legs[1:3]  # the other two are the same
    return legs if len(legs) <= _MOST_LEGS else []


def _corners_on_paper(bar: Bar) -> list[complex]:
    """The bar laid with its longest leg horizontal, and each leg drawn as the root of its length."""
    legs = [bar.steps[first:last] for first, last in bar.legs]
    lengths = [sum(map(abs, leg)) for leg in legs]
    chord = sum(legs[lengths.index(max(lengths))])
    turn = chord / abs(chord) if chord else 1
    if turn.real < -1e-9:
        turn = -turn
    steps = [step / turn / math.sqrt(length) for leg, length in zip(legs, lengths, strict=True) for step in leg]
    corners = list(accumulate(steps, initial=0j))

    width = max(each.real for each in corners) - min(each.real for each in corners)
    height = max(each.imag for each in corners) - min(each.imag for each in corners)
    up = min(_LONGEST / width, _TALLEST / height) if height else 1.0
    across = min(_LONGEST / width, _MOST_FLATTENED * up) if height else _LONGEST / width
    return [complex(each.real * across, each.imag * up) for each in corners]


def _hook(inner: complex, corner: complex, degrees: int) -> list[complex]:
    """The points of an end, going outward, with a hook of so many degrees anticlockwise."""
    if not degrees:
        return [corner]
    outward = (corner - inner) / abs(corner - inner)
    inward = outward * math.copysign(1, degrees) * 1j
    centre = corner + (inward - outward) * _HOOK_RADIUS
    turns = [cmath.rect(1, math.radians(degrees * k / 6)) for k in range(7)]
    arc = [centre - inward * turn * _HOOK_RADIUS for turn in turns]
    return [*arc, arc[-1] + outward * turns[-1] * _HOOK_TAIL]


def _outward(leg: Sequence[complex], from_the_middle: complex) -> complex:
    """Square to a leg, away from the middle of the sketch; above, if the leg passes through that."""
    normal = (leg[-1] - leg[0]) * 1j or 1j
    normal /= abs(normal)
    away = (from_the_middle / normal).real
    if abs(away) < 1e-6:
        away = normal.imag
    return normal if away > 0 else -normal


def _pair(point: complex) -> XY:
    return point.real, point.imag
