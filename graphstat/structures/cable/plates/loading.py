"""The loads on a cable: arrows that hang from it, and a band for what is distributed."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from graphstat.claims import given
from graphstat.model.loads import LineLoad
from graphstat.model.problem import Units
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import ALL_NAMED, arrow_share, draw_band, with_band_name
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, Pen, Place
from graphstat.structures.cable.model import Stretch

ARROW = 9.0  # mm, for the heaviest load
CLOSEST = 2.2  # mm between arrows, where there are many
_BAND = 4.5  # mm, at the greatest intensity
_CLOSEST_NAMES = 9.0


@dataclass(frozen=True)
class SingleLoad:
    """A force at a point. It is lettered with its `words` or, where room is short, with its `name`."""

    name: str
    words: str
    point: Place
    force: XY


def deck_under(pen: Pen, level: float, singles: Sequence[SingleLoad]) -> float:
    """The level for the bands, clear of any arrows that hang from `level`."""
    return level - (ARROW + 7.0 if singles else 8.0) * pen.sy


def draw_singles(pen: Pen, loads: Sequence[SingleLoad], *, pushing: bool = False) -> None:
    """Each arrow pulls from its point, unless it is `pushing`. Of very many, only some are drawn."""
    heaviest = max((math.hypot(*load.force) for load in loads), default=0.0)
    longest = 0.7 * ARROW if pushing else ARROW
    many = len(loads) > ALL_NAMED
    crowded = len(loads) > 4 * ALL_NAMED
    last_drawn = last_named = (math.inf, 0.0)
    for load in loads:
        fx, fy = load.force
        size = math.hypot(fx, fy)
        way = pen.way(-fx, -fy) if pushing else pen.way(fx, fy)
        near = pen.step(load.point, way, 0.9)
        if not size or (crowded and pen.mm(near, last_drawn) < CLOSEST):
            continue
        last_drawn = near
        far = pen.step(near, way, longest * arrow_share(size, heaviest))
        pen.arrow(near, far, LOAD, "load", reverse=pushing)

        if not (many or pushing):
            pen.label(load.words, far, way, LOAD_FONT, gap=0.8, role="load")
        elif not many or pen.mm(near, last_named) >= _CLOSEST_NAMES:
            last_named = near
            pen.label(load.name, far, way, LOAD_FONT, gap=0.8, optional=True, swing=22, role="load")


def draw_bands(pen: Pen, stretches: Sequence[Stretch], top: float, units: Units, *, typed: Sequence[LineLoad]) -> None:
    """Below the level `top`, like a deck on its hangers: a band for loads per span, and one for those per length.

    The loads as they were `typed` give their names.
    """
    per_span = [LineLoad(s.start, s.end, *s.per_span) for s in stretches if any(s.per_span)]
    per_length = [LineLoad(s.start, s.end, *s.per_length, per_length=True) for s in stretches if any(s.per_length)]
    for lines in (per_span, per_length):
        if lines:
            alike = [load for load in typed if load.per_length == lines[0].per_length]
            _draw_band(pen, lines, top, units, typed=alike)
            top -= (_BAND + 5.5) * pen.sy


def _draw_band(pen: Pen, lines: Sequence[LineLoad], top: float, units: Units, *, typed: Sequence[LineLoad]) -> None:
    """Downward loads hang under its base line, and upward ones stand on it."""
    intensities = [0.0, *(w for line in lines for w in (line.first, line.last))]
    spread = max(intensities) - min(intensities)
    noise = 1e-9 * max(map(abs, intensities))
    depth = _BAND * pen.sy / spread
    base = top + min(intensities) * depth
    runs = _straight_runs(lines, spread)
    for run in runs:
        draw_band(pen, run.start, run.end, base, -run.first * depth, -run.last * depth)
        if math.isclose(run.first, run.last, rel_tol=1e-9):
            lettered = [((run.start + run.end) / 2, run.first)]
        else:
            lettered = [(run.start, run.first), (run.end, run.last)]
        for x, intensity in lettered:
            if abs(intensity) > noise:
                text = with_band_name(_intensity_words(intensity, units, per_length=run.per_length), run, typed)
                under = x, base - max(intensity, 0.0) * depth
                pen.label(text, under, DOWN, LOAD_FONT, gap=0.8, optional=len(runs) > 4, role="load")


def _intensity_words(intensity: float, units: Units, *, per_length: bool) -> str:
    text = given(abs(intensity), f"{units.force}/{units.length}")
    if per_length:
        text = f"{text} of cable"
    return f"{text} upward" if intensity < 0 else text


def _straight_runs(lines: Sequence[LineLoad], size: float) -> list[LineLoad]:
    """Stretches joined again where only a station or a single load had parted them."""
    runs = [lines[0]]
    for before, line in pairwise(lines):
        if _carries_on(before, line, size):
            runs[-1] = replace(runs[-1], end=line.end, last=line.last)
        else:
            runs.append(line)
    return runs


def _carries_on(before: LineLoad, line: LineLoad, size: float) -> bool:
    """Whether a load begins where another ends, and keeps to its slope."""
    slope = (before.last - before.first) / (before.end - before.start)
    if_prolonged = before.first + slope * (line.end - before.start)
    misfit = abs(line.first - before.last) + abs(line.last - if_prolonged)
    return line.start == before.end and misfit < 1e-7 * size
