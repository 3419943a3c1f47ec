"""The loads on a question sheet: each with its size, its line of action and its place."""

import math
from collections.abc import Callable, Collection, Sequence
from itertools import pairwise

from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.problem import Units
from graphstat.notation import as_given
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT
from graphstat.plates.loads import draw_band, draw_couple
from graphstat.plates.plane import clipped
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, LEFT, UP, Pen
from graphstat.sheet.style import EXTENSION, GREEN, SMALL, THIN, Style

_ARROW, _BAND = 10.0, 5.0  # mm
_ALL_NAMED, _MOST_LINKS, _MOST_BANDS = 12, 14, 6


def slope_of(load: PointLoad) -> float:
    """Its angle to the level, in degrees."""
    return round(math.degrees(math.atan2(abs(load.fy), abs(load.fx))), 6)


def draw_loads(
    pen: Pen,
    case: Case,
    units: Units,
    top: float,
    clear: Callable[[PointLoad], float],
    *,
    hanging: Collection[PointLoad] = (),
    foot: float | None = None,
    guided: Collection[PointLoad] = (),
    window: Box | None = None,
) -> float:
    """Bands lie above the level `top`, and the level that all reach is returned. Arrows stop `clear` mm short.

    Lines of action are drawn across a `window`, or down to the level `foot`: vertically, unless the load is `guided`.
    """
    optional, reached = len(case.loads) > _ALL_NAMED, top
    for load in case.loads:
        point, size, gap = (load.x, load.y), math.hypot(load.fx, load.fy), clear(load)
        if load.m:
            draw_couple(pen, point, load.m, f"{as_given(abs(load.m))} {units.moment}", gap + 3.2, optional=optional)
            reached = max(reached, pen.step(point, UP, gap + 8)[1])
        if not size:
            continue
        way = (load.fx, load.fy) if load in hanging else (-load.fx, -load.fy)
        near, far = pen.step(point, way, gap), pen.step(point, way, gap + _ARROW)
        if window is not None or (foot is not None and load in guided):
            box = window or Box(-1e30, min(foot or 0.0, load.y), 1e30, max(top, load.y))
            for part in clipped([pen.step(point, way, -300), pen.step(point, way, 300)], box):
                pen.line(part, ACTION, "line-of-action")
        elif foot is not None:
            pen.line([point, (load.x, foot)], ACTION, "line-of-action")
        pen.arrow(far, near, LOAD, "load", reverse=load in hanging)
        text = as_given(size) + f" {units.force}" * (not optional)
        text += f" at {as_given(slope_of(load))}°" * bool(load.fx and load.fy)
        pen.label(text, far, way, LOAD_FONT, gap=0.8, optional=optional, role="load")
        reached = max(reached, pen.step(far, UP, 4.0)[1])
        if not load.fx:
            pen.carry(pen.step(far, DOWN, 4.5) if load in hanging else (load.x, load.y if foot is None else foot))
    return _bands(pen, case.line_loads, units, reached)


def _bands(pen: Pen, lines: Sequence[LineLoad], units: Units, top: float) -> float:
    """Each in the lowest tier that has room for it. Any beyond a few are left to the table."""
    most = max((abs(w) for line in lines for w in (line.first, line.last)), default=0.0)
    tiers: list[list[LineLoad]] = []
    for line in lines[:_MOST_BANDS] if most else ():
        free = (tier for tier in tiers if all(line.start >= other.end or line.end <= other.start for other in tier))
        if (tier := next(free, None)) is None:
            tiers.append(tier := [])
        tier.append(line)
    for tier in tiers:
        rise = _BAND * pen.sy / most
        base = top + 2 * pen.sy - min(0.0, *(w for line in tier for w in (line.first, line.last))) * rise
        for line in tier:
            _band(pen, line, base, rise, units)
        top = base + max(0.0, *(w for line in tier for w in (line.first, line.last))) * rise + 4.5 * pen.sy
    return top


def _band(pen: Pen, line: LineLoad, base: float, rise: float, units: Units) -> None:
    ends = [(line.start, line.first), (line.end, line.last)]
    draw_band(pen, line.start, line.end, base, line.first * rise, line.last * rise)
    count = max(1, round((line.end - line.start) / pen.sx / 7))
    for share in ((k + 0.5) / count for k in range(count)):
        x, w = line.start + share * (line.end - line.start), line.first + share * (line.last - line.first)
        if abs(w) * rise > 2.2 * pen.sy:
            pen.arrow((x, base + w * rise), (x, base), Style(GREEN, THIN), "load")
    for x, w in [((line.start + line.end) / 2, line.first)] if line.first == line.last else ends:
        if w:
            text = f"{as_given(abs(w))} {units.force}/{units.length}" + " of its length" * line.per_length
            pen.label(text, (x, base + max(w, 0.0) * rise), UP, LOAD_FONT, gap=0.8, role="load")


def draw_chain(pen: Pen, case: Case, places: Sequence[float], top: float) -> None:
    """A row of dimensions over the level `top`, between these places and those of the loads."""
    ends = [x for each in case.line_loads for x in (each.start, each.end)]
    size = max(places) - min(places)
    xs = sorted({round(x / size, 9): x for x in (*(load.x for load in case.loads), *ends, *places)}.values())
    if 2 < len(xs) <= _MOST_LINKS:
        level = top + 3.5 * pen.sy
        for x in xs:
            pen.line([(x, level + 1.2 * pen.sy), (x, level - 3 * pen.sy)], EXTENSION, "dimension")
        for left, right in pairwise(xs):
            pen.gauge((left, level), (right, level), as_given(float(f"{right - left:.9g}")), UP, SMALL)


def draw_overall_sizes(pen: Pen, box: Box, units: Units, height_on: Side = "right") -> None:
    lower_left, lower_right, upper_right, upper_left = box.corners
    pen.dimension(lower_left, lower_right, f"{as_given(box.width)} {units.length}", "below")
    if box.height:
        foot, head = (lower_right, upper_right) if height_on == "right" else (lower_left, upper_left)
        pen.dimension(foot, head, f"{as_given(box.height)} {units.length}", height_on)


def draw_top_of_fill(pen: Pen, left: float, right: float, level: float) -> None:
    pen.line([(left, level), (right, level)], LOAD, "fill")
    pen.label("top of the fill", (left, level), LEFT, LOAD_FONT, role="load")
