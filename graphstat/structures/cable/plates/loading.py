"""The loads on a cable: arrows that hang from it, and a band for what is distributed."""

import math
from collections.abc import Sequence
from itertools import groupby, pairwise

from graphstat.model.problem import Units
from graphstat.notation import amount
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import ALL_NAMED, arrow_share, draw_band
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, Pen, Place
from graphstat.structures.cable.model import Stretch

ARROW, _BAND = 9.0, 4.5  # mm, for the heaviest


def draw_singles(pen: Pen, loads: Sequence[tuple[str, Place, XY]], unit: str, *, pushing: bool = False) -> None:
    """Each is a name, a point and a force. An arrow pulls from its point, unless it is `pushing`."""
    heaviest, last = max((math.hypot(*force) for *_, force in loads), default=0.0), (math.inf, 0.0)
    named = last
    for name, point, (fx, fy) in loads:
        size, way = math.hypot(fx, fy), (-fx, -fy) if pushing else (fx, fy)
        near = pen.step(point, way, 0.9)
        if not size or (len(loads) > 4 * ALL_NAMED and pen.mm(near, last) < 2.2):
            continue
        last, far = near, pen.step(near, way, ARROW * arrow_share(size, heaviest) * (0.7 if pushing else 1.0))
        pen.arrow(near, far, LOAD, "load", reverse=pushing)
        if len(loads) > ALL_NAMED or pushing:
            if len(loads) > ALL_NAMED and pen.mm(near, named) < 9:
                continue
            named = near
            pen.label(name, far, way, LOAD_FONT, gap=0.8, optional=True, swing=22, role="load")
        else:
            pen.label(f"{name} = {amount(size, unit)}", far, way, LOAD_FONT, gap=0.8, role="load")


def draw_bands(pen: Pen, stretches: Sequence[Stretch], top: float, units: Units) -> None:
    """Below the level `top`, like a deck on its hangers: a band for loads per span, and one for those per length."""
    for words, intensities in (("", [s.per_span for s in stretches]), (" of cable", [s.per_length for s in stretches])):
        loaded = [(s.start, s.end, *ends) for s, ends in zip(stretches, intensities, strict=True) if any(ends)]
        if not loaded:
            continue
        values = [0.0, *(w for *_, first, last in loaded for w in (first, last))]
        depth = _BAND * pen.sy / (max(values) - min(values))
        base, runs = top + min(values) * depth, _straight_runs(loaded, max(values) - min(values))
        for start, end, first, last in runs:
            draw_band(pen, start, end, base, -first * depth, -last * depth)
            even = math.isclose(first, last, rel_tol=1e-9)
            for x, w in [((start + end) / 2, first)] if even else [(start, first), (end, last)]:
                if abs(w) > 1e-9 * max(map(abs, values)):
                    text = amount(abs(w), f"{units.force}/{units.length}") + words + " upward" * (w < 0)
                    at = x, base - max(w, 0.0) * depth
                    pen.label(text, at, DOWN, LOAD_FONT, gap=0.8, optional=len(runs) > 4, role="load")
        top -= (_BAND + 5.5) * pen.sy


def _straight_runs(loaded: list[tuple[float, float, float, float]], size: float) -> list[tuple[float, ...]]:
    """Stretches joined again where only a station or a single load had parted them."""
    runs, breaks = [], [0]
    for (x0, x1, w0, w1), (x2, x3, w2, w3) in pairwise(loaded):
        on_line = abs(w2 - w1) + abs(w3 - w0 - (w1 - w0) * (x3 - x0) / (x1 - x0)) < 1e-7 * size
        breaks.append(breaks[-1] + (x1 != x2 or not on_line))
    for _, group in groupby(zip(breaks, loaded, strict=True), lambda pair: pair[0]):
        parts = [part for _, part in group]
        runs.append((parts[0][0], parts[-1][1], parts[0][2], parts[-1][3]))
    return list(runs)
