"""The dimensions that a question adds to the plate's own figure of the structure, so that a student can redraw it."""

from collections.abc import Sequence
from itertools import pairwise

from graphstat.model.loads import Case
from graphstat.model.problem import Units
from graphstat.notation import in_full
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import EXTENSION, SMALL

_MOST_PLACES = 14  # in a chain; more are left to the table


def draw_chain(pen: Pen, case: Case, places: Sequence[float], top: float) -> None:
    """A row of dimensions over the level `top`, between these places and those of the loads."""
    loads = [load.x for load in case.loads]
    band_ends = [x for band in case.line_loads for x in (band.start, band.end)]
    span = max(places) - min(places)
    distinct = {round(x / span, 9): x for x in (*loads, *band_ends, *places)}
    xs = sorted(distinct.values())
    if not 2 < len(xs) <= _MOST_PLACES:
        return
    level = top + 3.5 * pen.sy
    for x in xs:
        pen.line([(x, level + 1.2 * pen.sy), (x, level - 3 * pen.sy)], EXTENSION, "dimension")
    for left, right in pairwise(xs):
        length = float(f"{right - left:.9g}")  # without the rounding error of the subtraction
        pen.gauge((left, level), (right, level), in_full(length), UP, SMALL)


def draw_overall_sizes(pen: Pen, box: Box, units: Units) -> None:
    lower_left, lower_right, upper_right, _ = box.corners
    pen.dimension(lower_left, lower_right, f"{in_full(box.width)} {units.length}", "below")
    if box.height:
        pen.dimension(lower_right, upper_right, f"{in_full(box.height)} {units.length}", "right")
