"""What loads look like on any structure. Where they stand, and what they say, is for its own plates."""

import math
from collections.abc import Sequence

from graphstat.model.loads import DistributedLoad, LineLoad, PointLoad
from graphstat.plates.inks import BAND, LOAD, LOAD_FONT
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.style import GREEN, THIN, Style

ALL_NAMED = 8  # with more loads than this, a figure that finds no place is left to the table
DENSE = 48  # and with more than this, arrows are thinned and all figures are left to it


def arrow_share(size: float, heaviest: float) -> float:
    """The part of the longest arrow that a force gets. Even the lightest must be seen."""
    return 0.6 + 0.4 * size / heaviest


def arrow_style(count: int) -> Style:
    """For one of `count` single loads."""
    return LOAD if count <= DENSE else Style(GREEN, THIN)


def slope_of(load: PointLoad) -> float:
    """A force's angle to the horizontal, in degrees. Only rounding error is removed, so a typed one is as typed."""
    return round(math.degrees(math.atan2(abs(load.fy), abs(load.fx))), 11)


def draw_couple(pen: Pen, point: XY, moment: float, text: str, radius: float, *, optional: bool) -> None:
    symbols.couple(pen, point, moment > 0, LOAD, "load", radius)
    pen.label(text, point, UP, LOAD_FONT, gap=radius + 1.0, optional=optional, role="load")


def draw_band(pen: Pen, start: float, end: float, base: float, first: float, last: float) -> None:
    """A load that runs evenly from the height `first` over the level `base` to the height `last`."""
    pen.shape([(start, base), (start, base + first), (end, base + last), (end, base)], BAND, "load")


def with_band_name(intensity: str, band: LineLoad, typed: Sequence[DistributedLoad]) -> str:
    """The words for an intensity, after the names of those `typed` loads that make up a band."""
    return with_names(intensity, [load for load in typed if _lies_on(band, load)])


def _lies_on(band: LineLoad, load: DistributedLoad) -> bool:
    """Any but a line load covers the whole member."""
    return not isinstance(load, LineLoad) or (load.start < band.end and band.start < load.end)


def with_names(intensity: str, loads: Sequence[DistributedLoad]) -> str:
    """The words for an intensity, after the names of the loads that add up to it, if all have one."""
    names = [load.name for load in loads]
    if not names or not all(names):
        return intensity
    return f"{' + '.join(dict.fromkeys(names))[:40]} = {intensity}"
