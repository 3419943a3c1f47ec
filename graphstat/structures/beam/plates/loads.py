"""The loads on a beam: one band for all that is distributed, and an arrow for each single load."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.claims import given
from graphstat.model.loads import Case, LineLoad, PointLoad
from graphstat.model.problem import Units
from graphstat.notation import legible
from graphstat.plates.inks import LOAD_FONT, STRIP, STRIP_EDGE
from graphstat.plates.loads import ALL_NAMED, DENSE, arrow_share, arrow_style, draw_band, draw_couple, with_band_name
from graphstat.sheet.pen import LEFT, RIGHT, UP, Pen, unit
from graphstat.sheet.shows import Shows
from graphstat.structures.beam.construction.load_line import VerticalLoad
from graphstat.structures.beam.model import Beam
from graphstat.structures.beam.model.loads import loads_across, loads_along
from graphstat.structures.beam.plates.body import GREATEST_HALF_DEPTH, clearance, half_depth
from graphstat.structures.beam.plates.lengthwise import draw_loads_along, draw_warming

# In mm of paper.
_ARROW = 9.0
_BAND = 5.0
_UNDER_BAND = 4.0
_CLOSEST = 2.2  # between two arrows, where there are many


def draw_loads(
    pen: Pen,
    beam: Beam,
    case: Case,
    units: Units,
    strips: Sequence[VerticalLoad] = (),
    strips_show: Shows | None = None,
) -> None:
    """The loads of a case, with the resultant of each of `strips`."""
    band_top = 0.0
    across = loads_across(case)
    if stretches := added_up(across):
        band = _LoadBand(pen, stretches)
        band.draw(f"{units.force}/{units.length}", across)
        band.draw_strips(beam, strips, strips_show)
        band_top = band.top
    draw_loads_along(pen, added_up(loads_along(case)), units, under_band=bool(stretches))
    draw_warming(pen, beam, case, units)
    _SingleLoadArrows(pen, beam, case, units, band_top).draw()


def added_up(loads: Sequence[LineLoad]) -> list[LineLoad]:
    """The sum of distributed loads, as stretches that do not overlap."""
    stretches = []
    for start, end in pairwise(sorted({x for load in loads for x in (load.start, load.end)})):
        total = np.zeros(2)
        for load in loads:
            if load.start <= start and end <= load.end:
                total += np.interp([start, end], [load.start, load.end], [load.first, load.last])
        if total.any():
            first, last = total.tolist()
            stretches.append(LineLoad(start, end, first, last))
    return stretches


class _LoadBand:
    """The distributed load, as a band that floats above the beam. `top` is its height in mm."""

    def __init__(self, pen: Pen, stretches: Sequence[LineLoad]) -> None:
        self._pen = pen
        self._stretches = stretches
        intensities = [0.0, *(w for stretch in stretches for w in (stretch.first, stretch.last))]
        self._range = max(intensities) - min(intensities)
        self._per_intensity = _BAND * pen.sy / self._range
        self._foot = (GREATEST_HALF_DEPTH + _UNDER_BAND) * pen.sy
        self._base = self._foot - min(intensities) * self._per_intensity
        self.top = self._height(max(intensities)) / pen.sy

    def _height(self, intensity: float) -> float:
        return self._base + intensity * self._per_intensity

    def draw(self, unit_name: str, typed: Sequence[LineLoad]) -> None:
        """The loads as they were `typed` give their names."""
        for stretch in self._stretches:
            first = stretch.first * self._per_intensity
            last = stretch.last * self._per_intensity
            draw_band(self._pen, stretch.start, stretch.end, self._base, first, last)
            if math.isclose(stretch.first, stretch.last):
                width = stretch.end - stretch.start
                places = [stretch.start + share * width for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
                lettered = [(stretch.first, places)]
            else:
                lettered = [(stretch.first, [stretch.start]), (stretch.last, [stretch.end])]
            for intensity, where in lettered:
                if legible(intensity, beside=self._range):
                    self._letter(with_band_name(given(intensity, unit_name), stretch, typed), intensity, where)

    def _letter(self, text: str, intensity: float, places: Sequence[float]) -> None:
        at, *others = [(x, self._height(max(intensity, 0.0))) for x in places]
        crowded = len(self._stretches) > 4
        self._pen.label(text, at, UP, LOAD_FONT, elsewhere=others, gap=0.8, optional=crowded, role="load")

    def draw_strips(self, beam: Beam, strips: Sequence[VerticalLoad], shows: Shows | None) -> None:
        """The edge of each strip, and an arrow at its centroid."""
        pen = self._pen
        previous = -math.inf
        for strip in strips:
            x = strip.force.point.x
            if x - previous <= _CLOSEST * pen.sx:
                continue
            previous = x
            with pen.showing(shows or strip.force.point):
                self._draw_edge(strip.start)
                tip = (x, (half_depth(beam, x) + 0.3) * pen.sy)
                pen.arrow((x, self._foot), tip, STRIP, "load", reverse=strip.force.size.value < 0)
                pen.carry((x, 0.0))

    def _draw_edge(self, x: float) -> None:
        stretch = next((each for each in self._stretches if each.end > x), self._stretches[-1])
        if x > stretch.start:
            share = (x - stretch.start) / (stretch.end - stretch.start)
            intensity = stretch.first + (stretch.last - stretch.first) * share
            self._pen.line([(x, self._base), (x, self._height(intensity))], STRIP_EDGE, "strip")


class _SingleLoadArrows:
    """The single loads of a case. Those under the band reach through it, to `band_top` mm."""

    def __init__(self, pen: Pen, beam: Beam, case: Case, units: Units, band_top: float) -> None:
        self._pen = pen
        self._beam = beam
        self._case = case
        self._across = loads_across(case)
        self._units = units
        self._band_top = band_top
        self._heaviest = max((math.hypot(load.fx, load.fy) for load in case.loads), default=0.0)
        self._crowded = len(case.loads) > ALL_NAMED
        self._dense = len(case.loads) > DENSE

    def draw(self) -> None:
        pen = self._pen
        previous = -math.inf
        for load in self._case.loads:
            if not self._dense:
                pen.carry((load.x, 0.0))
            elif load.x - previous < _CLOSEST * pen.sx:
                continue
            previous = load.x
            if load.m:
                text = given(abs(load.m), self._units.moment)
                radius = clearance(self._beam, load.x) + 3.4
                draw_couple(pen, (load.x, 0.0), load.m, text, radius, optional=self._crowded)
            if load.fx or load.fy:
                self._draw_force(load)

    def _draw_force(self, load: PointLoad) -> None:
        """`back` is the direction from the beam along the shaft."""
        pen = self._pen
        beam = self._beam
        size = math.hypot(load.fx, load.fy)
        half = clearance(beam, load.x)
        at_free_end = load.x in (0.0, beam.length) and load.x not in beam.seats
        if at_free_end and not load.fy:
            back = RIGHT if load.x else LEFT
            pulls = load.fx * back[0] > 0
            near = pen.step((load.x, 0.0), back, 0.6)
        else:
            # An upward load pulls from above, so that it stays clear of the supports.
            pulls = load.fy > 1e-9 * size
            back = unit((load.fx, load.fy) if pulls else (-load.fx, -load.fy))
            near = pen.step((load.x, 0.0), UP, half + (0.4 if back[1] > 0.3 else 1.4))

        length = _ARROW * (0.6 if self._dense else arrow_share(size, self._heaviest))
        if any(each.start <= load.x <= each.end for each in self._across):
            length += (self._band_top - half - 3.0) * back[1]
        far = pen.step(near, back, length)
        pen.arrow(far, near, arrow_style(len(self._case.loads)), "load", reverse=pulls)
        if not self._dense:
            swing = 22 if self._crowded else 180
            text = self._words(load, size)
            pen.label(text, far, back, LOAD_FONT, gap=0.8, optional=self._crowded, swing=swing, role="load")

    def _words(self, load: PointLoad, size: float) -> str:
        force = given(size, "" if len(self._case.loads) > 4 else self._units.force)
        if not (load.fx and load.fy):
            return force
        degrees = math.degrees(math.atan(abs(load.fy / load.fx)))
        return f"{force} at {given(degrees, figures=3)}°"
