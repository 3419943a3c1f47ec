"""The loads on a masonry arch: bands over it, arrows on it, and their spread through the fill."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from graphstat.claims import given, result, term
from graphstat.model.loads import Case, LineLoad, PointLoad, one_at_each_point
from graphstat.model.problem import Units
from graphstat.notation import legible, stride
from graphstat.plates.inks import ACTION, LOAD, LOAD_FONT, RESULTANT, RESULTANT_FONT
from graphstat.plates.loads import ALL_NAMED, draw_band, with_band_name
from graphstat.plates.plane import between, paired
from graphstat.plates.solids import draw_shape
from graphstat.sheet import symbols
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import DOWN, UP, Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import DASHED, GREEN, THIN, TINTS, Style, solid
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.model.loads import half_spread, road, spreads

_MOST_DRAWN = 60
# In mm.
_BAND = 3.6
_SLIGHT_ARROW = 9
_BOLD_ARROW = 12
_LETTERING = 5.6
_SPREAD = Style(ACTION.stroke, THIN, DASHED, TINTS[GREEN], faint=True)


@dataclass(frozen=True)
class LoadLettering:
    """Loads are lettered with their sizes, times any collapse `factor`. Those figures show `shows`."""

    factor: float | None = None
    shows: Shows = GIVEN

    def times(self, amount: str) -> str:
        return amount if self.factor is None else f"{result(self.factor, beside=1.0)} × {amount}"

    def multiplied_out(self, size: float, unit: str) -> str:
        if self.factor is None or not legible(self.factor, beside=1.0):
            return self.times(given(size, unit))
        return (term(self.factor) * term(size)).equals(self.factor * size, unit)


@dataclass(frozen=True)
class RingLoadMarks:
    """Draws load cases on an arch. `level` is its top, and `window` holds the whole of it."""

    arch: MasonryArch
    units: Units
    level: float
    window: Box
    bands_over_arrows: bool = False

    def draw_dead(self, pen: Pen, case: Case) -> None:
        """The dead loads, lightly."""
        lettering = LoadLettering()
        with pen.showing(GIVEN):
            self._draw_bands(pen, case, lettering)
            for load in _thinned(one_at_each_point(case.loads)):
                self._draw_load(pen, load, lettering, slight=True)

    def top_of_dead(self, pen: Pen, case: Case) -> float:
        """The level that `draw_dead` reaches, with its lettering."""
        floor = self._floor_of_bands(pen, case)
        over_bands = [floor + (lift + _BAND + _LETTERING) * pen.sx for _, lift in _stacked(case.line_loads)]
        return max([self._top_of_arrows(pen, case), *over_bands])

    def _top_of_arrows(self, pen: Pen, case: Case) -> float:
        return max([self.level, *(load.y + (_SLIGHT_ARROW + _LETTERING) * pen.sx for load in case.loads)])

    def _floor_of_bands(self, pen: Pen, case: Case) -> float:
        return self._top_of_arrows(pen, case) if self.bands_over_arrows else self.level

    def draw_live(self, pen: Pen, case: Case, lettering: LoadLettering) -> None:
        """A live case, boldly unless it has many loads. The caller says what the arrows show."""
        self._draw_bands(pen, case, lettering)
        for load in _thinned(case.loads):
            if spreads(load):
                self._draw_spread(pen, load.x)
        loads = one_at_each_point(case.loads)
        for load in _thinned(loads):
            self._draw_load(pen, load, lettering, slight=len(loads) > ALL_NAMED)

    def _draw_bands(self, pen: Pen, case: Case, lettering: LoadLettering) -> None:
        bands = case.line_loads
        floor = self._floor_of_bands(pen, case)
        heaviest = max((max(band.first, band.last) for band in bands), default=0.0)
        if not heaviest:
            return
        lettered = set()
        for k, (band, lift) in enumerate(_stacked(bands)):
            base = floor + lift * pen.sx
            first, last = (_BAND * pen.sx * size / heaviest for size in (band.first, band.last))
            draw_band(pen, band.start, band.end, base, first, last)
            at = between((band.end, base + last), (band.start, base + first), 0.65)
            text = self._intensity(band, lettering)
            # A lane load may have a sliver beside a hinge, which needs no figure of its own.
            if band.end - band.start > pen.sx or text not in lettered:
                pen.label(text, at, UP, LOAD_FONT, optional=k >= ALL_NAMED, shows=lettering.shows)
            lettered.add(text)

    def _intensity(self, band: LineLoad, lettering: LoadLettering) -> str:
        first, last = given(band.first), given(band.last)
        unit = f"{self.units.force}/{self.units.length}"
        if first == last:
            words = lettering.times(f"{first} {unit}")
        elif lettering.factor is None:
            words = f"{first} to {last} {unit}"
        else:
            words = lettering.times(f"({first} to {last}) {unit}")
        return with_band_name(words, band, [band])

    def _draw_spread(self, pen: Pen, x: float) -> None:
        """The way of a live load at x, from the road down to the ring."""
        ring = self.arch.ring
        half = half_spread(self.arch, x)
        places = np.clip(np.linspace(x - half, x + half, 25), ring.edges[0], ring.edges[-1])
        extrados = paired(places, ring.height(places))
        surface = float(road(self.arch, np.array([x]))[0])
        if not half:
            if pen.mm((x, surface), extrados[0]) > 1:
                pen.line([(x, surface), extrados[0]], ACTION, "line-of-action")
            return

        # It widens as far as the depth of the extrados under it, and bears straight down from there.
        under_load = float(ring.height(np.array([x]))[0])
        slopes = paired(places, np.interp(np.abs(places - x), [0, half], [surface, under_load]))
        left, right = places[0], places[-1]
        floor, ceiling = self.window.top, self.window.bottom
        under_slopes = shapely.make_valid(shapely.Polygon([*slopes, (right, floor), (left, floor)]))
        over_ring = shapely.make_valid(shapely.Polygon([*extrados, (right, ceiling), (left, ceiling)]))
        draw_shape(pen, under_slopes.intersection(over_ring), _SPREAD, "load")

    def _draw_load(self, pen: Pen, load: PointLoad, lettering: LoadLettering, *, slight: bool) -> None:
        point = (load.x, load.y)
        if load.fx or load.fy:
            self._draw_force(pen, load, lettering, slight=slight)
        if load.m:
            symbols.couple(pen, point, load.m > 0, LOAD, "load")
            text = lettering.times(given(abs(load.m), self.units.moment))
            pen.label(text, point, DOWN, LOAD_FONT, gap=5.0, optional=slight, shows=lettering.shows)
        if load.position:
            pen.dot(point, "load", 0.45, solid(GREEN))

    def _draw_force(self, pen: Pen, load: PointLoad, lettering: LoadLettering, *, slight: bool) -> None:
        point = (load.x, load.y)
        size = float(np.hypot(load.fx, load.fy))
        tail = pen.step(point, (load.fx, load.fy), -_SLIGHT_ARROW if slight else -_BOLD_ARROW)
        pen.arrow(tail, point, LOAD if slight else RESULTANT, "load")
        text = lettering.multiplied_out(size, self.units.force)
        font = LOAD_FONT if slight else RESULTANT_FONT
        pen.label(text, tail, (-load.fx, -load.fy), font, optional=slight, shows=lettering.shows)


def _stacked(bands: Sequence[LineLoad]) -> Iterator[tuple[LineLoad, float]]:
    """Each band with its height over the arch, in mm. Those that overlap stand one over another."""
    lift = 1.0
    reached = -np.inf
    for band in sorted(bands, key=lambda band: band.start)[:_MOST_DRAWN]:
        if band.start < reached and lift < 24:
            lift += 8.0
        reached = max(reached, band.end)
        yield band, lift


def _thinned(loads: Sequence[PointLoad]) -> Sequence[PointLoad]:
    """As many of the loads as can be told apart."""
    return loads[:: stride(len(loads), _MOST_DRAWN)]
