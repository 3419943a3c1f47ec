"""The distributed downward load on a rib, as a band above it that is cut into its strips."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphstat.analysis.rounding import highest
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.loads import Case, DistributedLoad, LineLoad
from graphstat.model.quadrature import Array
from graphstat.plates.inks import ACTION, BAND, LOAD_FONT, STRIP, STRIP_EDGE
from graphstat.plates.loads import with_band_name
from graphstat.plates.plane import paired
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.structures.rib.model.loads import Fill
from graphstat.structures.rib.plates.loading import CLOSEST, RibLoadMark, RibLoadMarks, spaced
from graphstat.structures.rib.plates.ring import RibRing

THICKNESS = 5.5  # mm, for the heaviest load


class LoadedStretch(NamedTuple):
    """Samples of a smooth stretch of load. Where one is not `exact`, the band is cut down."""

    x: Array
    intensity: Array
    exact: NDArray[np.bool_]


@dataclass(frozen=True)
class RibLoadBand:
    """The band in its place: an intensity of 1 stands `height` above the level `base`.

    `bottom` and `top` are the levels that it reaches. Upward load hangs below the base.
    """

    stretches: Sequence[LoadedStretch]
    base: float
    height: float
    bottom: float
    top: float

    @classmethod
    def above(cls, pen: Pen, level: float, stretches: Sequence[LoadedStretch]) -> "RibLoadBand":
        least = min([0.0, *(float(each.intensity.min()) for each in stretches)])
        most = max([0.0, *(float(each.intensity.max()) for each in stretches)])
        height = THICKNESS * pen.sy / (most - least or 1.0)
        room_for_arrows = (6.5 if stretches else 4.6) * pen.sy
        base = level + room_for_arrows - least * height
        return cls(stretches, base, height, bottom=base + least * height, top=base + most * height)

    def draw(self, pen: Pen) -> None:
        for x, intensity, _ in self.stretches:
            outline = paired(x, self.base + intensity * self.height)
            pen.shape([(x[0], self.base), *outline, (x[-1], self.base)], BAND, "load")

    def letter(self, pen: Pen, loads: RibLoadMarks, unit: str, typed: Sequence[DistributedLoad]) -> None:
        """An even stretch has one figure, and any other has them at its ends and its extremes.

        The chief figure of a stretch has the names of the `typed` loads that make it up.
        """
        parts = [(x[exact], intensity[exact]) for x, intensity, exact in self.stretches if intensity[exact].any()]
        most = max((np.abs(intensity).max() for _, intensity in parts), default=0.0)
        slight = 1e-4 * most
        for x, intensity in parts:
            if np.ptp(intensity) <= slight:
                chief = len(x) // 2
                places = {chief}
            else:
                chief = highest(np.abs(intensity), most)
                places = {0, len(x) - 1, highest(-intensity, most), highest(intensity, most)}
            for k in sorted(places):
                if abs(intensity[k]) > slight:
                    at = (x[k], self.base + max(intensity[k], 0.0) * self.height)
                    text = loads.lettered(abs(intensity[k]), unit)
                    if k == chief:
                        text = with_band_name(text, LineLoad(x[0], x[-1], first=0.0, last=0.0), typed)
                    optional = len(parts) > 3 or k != chief
                    pen.label(text, at, UP, LOAD_FONT, gap=0.8, optional=optional, role="load")

    def draw_even_arrows(self, pen: Pen) -> None:
        for x, intensity, _ in self.stretches:
            for place in spaced(x[0], x[-1], pen.sx):
                self._draw_arrow(pen, place, upward=bool(np.interp(place, x, intensity) < 0))

    def _draw_arrow(self, pen: Pen, x: float, *, upward: bool) -> XY:
        """It hangs under the band. Returns its lower end."""
        top = (x, self.bottom)
        lower_end = pen.step(top, DOWN, 4.0)
        pen.arrow(top, lower_end, STRIP, "load", reverse=upward)
        return lower_end

    def draw_strips(self, pen: Pen, ring: RibRing, strips: Sequence[RibLoadMark], arrows_at: Sequence[float]) -> None:
        """The edge and the resultant of each strip."""
        axis = ring.rib.axis
        xs = np.ravel([each.x for each in self.stretches])
        intensities = np.ravel([each.intensity for each in self.stretches])
        last_x = -math.inf
        for strip in strips:
            load = strip.load
            horizontal = abs(load.fy) <= SAME_PLACE * abs(load.fx)
            if horizontal or abs(load.x - last_x) < CLOSEST * pen.sx:
                continue
            last_x = load.x
            edge, _ = axis.point(strip.start)
            if self.stretches and xs[0] < edge:
                just_inside = float(np.interp(edge + 1e-5 * axis.span, xs, intensities))
                ends = [(edge, self.base), (edge, self.base + just_inside * self.height)]
                pen.line(ends, STRIP_EDGE, "strip")
            self._draw_resultant(pen, strip, arrows_at)

    def _draw_resultant(self, pen: Pen, strip: RibLoadMark, arrows_at: Sequence[float]) -> None:
        load = strip.load
        lower_end = self._draw_arrow(pen, load.x, upward=load.fy > 0)
        foot = (load.x, load.y) if load.fx else strip.foot
        # The line would run through the lettering of a single load.
        if all(abs(x - load.x) > 5.5 * pen.sx for x in arrows_at):
            pen.line([lower_end, foot], ACTION, "line-of-action", shows=strip.action)
        if not load.fx:
            pen.carry(foot, shows=strip.action)


def draw_band(
    pen: Pen, ring: RibRing, case: Case, loads: RibLoadMarks, *, above: float, arrows_at: Sequence[float]
) -> float:
    """`arrows_at` are the x of the single loads. Returns the level that the band reaches.

    Fill is drawn as itself, so it adds to the strips but not to the band.
    """
    banded = tuple(load for load in case.distributed if not isinstance(load, Fill))
    stretches = _stretches(ring, replace(case, distributed=banded))
    if not stretches and not any(strip.load.fy for strip in loads.strips):
        return above
    band = RibLoadBand.above(pen, above, stretches)
    band.draw(pen)
    unit = f"{ring.units.force}/{ring.units.length}"
    per_length_of_rib = all(load.along_member or load.sideways for load in banded)
    typed = [load for load in banded if not load.sideways]
    band.letter(pen, loads, f"{unit} of rib" if per_length_of_rib else unit, typed)
    if loads.posed:
        band.draw_even_arrows(pen)
    else:
        band.draw_strips(pen, ring, loads.strips, arrows_at)
    return band.top


def _stretches(ring: RibRing, case: Case) -> list[LoadedStretch]:
    """The loaded stretches, between the places where the load changes its law or the rib turns a corner."""
    axis = ring.rib.axis
    everywhere = distinct(case.breaks(ring.rib), axis.corners(20.0), [ring.stop]).tolist()
    breaks = [position for position in everywhere if ring.includes(position)]
    count = 25 if len(breaks) < 50 else 3
    positions = np.ravel([_within(start, end, count) for start, end in pairwise(breaks)])
    whole = _sampled(ring, case, positions)
    x, intensity, exact = (column.reshape(-1, count) for column in whole)
    return [LoadedStretch(x[k], intensity[k], exact[k]) for k in range(len(x)) if intensity[k].any()]


def _within(start: float, end: float, count: int) -> Array:
    """Evenly spaced positions that keep just clear of the jumps at both ends."""
    margin = 1e-6 * (end - start)
    return np.linspace(start + margin, end - margin, count)


def _sampled(ring: RibRing, case: Case, positions: Array) -> LoadedStretch:
    """The downward load per length of span or, if every load is so given, per length of rib."""
    axis = ring.rib.axis
    dx, dy = np.abs(axis.velocities(positions).T)
    along_rib = [load.along_member for load in case.distributed if not load.sideways]
    length = dx
    exact = np.ones(len(positions), dtype=bool)
    if all(along_rib):
        length = np.hypot(dx, dy)
    elif any(along_rib):
        # Per length of span, the weight of a rib has no bound where it is vertical.
        length = np.maximum(dx, 0.3 * dy)
        exact = length == dx
    downward = -case.intensities(ring.rib, positions)[:, 1]
    intensity = np.divide(downward, length, out=np.zeros_like(downward), where=dx > 1e-9 * dy)
    return LoadedStretch(axis.points(positions)[:, 0], intensity, exact)
