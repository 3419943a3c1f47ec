"""Diagrams of a quantity along a rib: laid flat over the span, or standing on the axis."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from graphstat.claims import result
from graphstat.model.axis import KNEE
from graphstat.model.problem import SheetWishes
from graphstat.model.quadrature import Array
from graphstat.plates.diagrams import draw_ordinate, name_diagram, say_nil
from graphstat.plates.plane import paired, pairs
from graphstat.plates.rulers import Rulers
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import Box
from graphstat.sheet.pen import Pen
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import FINE, INK, MEDIUM, OUTLINE, THIN, TINTS, Font, Style, solid
from graphstat.structures.rib.plates.peaks import members_to_letter, peaks_to_letter
from graphstat.structures.rib.plates.ring import RibRing

OUTSIDE = 1.0
INSIDE = -1.0
_AXIS = Style(INK, 0.5)
_MOST_MEMBERS = 7  # of a frame whose every member is lettered
_MOST_STATIONS = 29  # with more, their ordinates would run together


class SignColours(NamedTuple):
    """The colours of a diagram's positive and negative parts."""

    positive: str
    negative: str

    def of(self, value: float) -> str:
        return self.negative if value < 0 else self.positive


NEUTRAL = SignColours(INK, INK)  # for what is neither tension nor compression


class MomentSide(NamedTuple):
    """The side on which a positive moment is plotted, and what that `face` of the rib is called."""

    side: float
    face: str


def moment_side(wishes: SheetWishes) -> MomentSide:
    if wishes.moments == "positive-up":
        return MomentSide(OUTSIDE, "compression")
    return MomentSide(INSIDE, "tension")


class DiagramLobe(NamedTuple):
    """A stretch of one sign: its points on the base line, and the tips of its ordinates."""

    sign: float
    bases: Array
    tips: Array


@dataclass(frozen=True, eq=False)
class PlottedValues:
    """One curve in place: each of `values` is set off from one of `bases`, in one of the `ways`, to its tip."""

    values: Array
    bases: Array
    ways: Array
    tips: Array

    def lobes(self) -> Iterator[DiagramLobe]:
        """Stretches of one sign, each carried on to the base line, and broken at the corners of the rib."""
        signs = np.sign(self.values)
        turns_corner = np.sum(self.ways[:-1] * self.ways[1:], axis=1) < 0.9
        changes_sign = signs[:-1] != signs[1:]
        breaks = np.flatnonzero(changes_sign | turns_corner) + 1
        for first, end in pairwise([0, *breaks.tolist(), len(signs)]):
            if not signs[first]:
                continue
            before = []
            if first > 0 and not turns_corner[first - 1]:
                before.append(self._zero_between(first, first - 1))
            beyond = []
            if end < len(signs) and not turns_corner[end - 1]:
                beyond.append(self._zero_between(end - 1, end))
            bases = np.vstack([*before, self.bases[first:end], *beyond])
            tips = np.vstack([*before, self.tips[first:end], *beyond])
            yield DiagramLobe(float(signs[first]), bases, tips)

    def _zero_between(self, one: int, other: int) -> Array:
        """Where the curve meets the base line between two neighbours."""
        share = self.values[one] / (self.values[one] - self.values[other])
        point: Array = self.bases[one] + share * (self.bases[other] - self.bases[one])
        return point


@dataclass(frozen=True, eq=False, kw_only=True)
class RibDiagram:
    """A quantity along a rib.

    positions, after: where each value is taken, and whether just beyond that place. A jump has two values.
    side: whether positive values are plotted OUTSIDE the rib, which is above a flat diagram, or INSIDE it.
    least: for an envelope, the least values; `values` are then the greatest.
    """

    ring: RibRing
    name: str
    title: str
    unit: str
    positions: Array
    after: NDArray[np.bool_]
    values: Array
    shows: Shows
    colours: SignColours
    side: float = OUTSIDE
    notes: Sequence[str] = ()
    symbol: str = ""
    least: Array | None = None

    @property
    def _curves(self) -> list[Array]:
        return [self.values] if self.least is None else [self.values, self.least]

    @property
    def _x(self) -> Array:
        return self.ring.rib.axis.points(self.positions)[:, 0]

    def _ordinate_ruler(self, height: float, most: float) -> Ruler:
        return Rulers(self.ring.units).value(self.unit, (1, height), most)

    def flat_figure(self, ruler: Ruler, *, height: float, most: float) -> Figure:
        """Over the span, about `height` mm high, or up to `most` times that if the sheet has room."""
        tips = [tip for values in self._curves for tip in paired(self._x, self.side * values)]
        return Figure(
            self.name,
            self.title,
            self.draw_flat,
            Box.of([(0, 0), *tips]),
            ruler,
            ordinates=self._ordinate_ruler(height, most),
            notes=self.notes,
            shows=self.shows,
            plots=self._curves,
        )

    def standing_figure(self, ruler: Ruler, *, height: float) -> Figure:
        """On the axis, with ordinates up to `height` mm long."""
        return Figure(
            self.name,
            self.title,
            self._draw_standing,
            Box.of(self.ring.axis),
            ruler,
            ordinates=self._ordinate_ruler(height, most=1.0),
            notes=self.notes,
            peak=max(float(np.abs(values).max()) for values in self._curves),
            shows=self.shows,
            plots=self._curves,
        )

    def draw_flat(self, pen: Pen, *, peaks: bool = True) -> None:
        ring = self.ring
        count = len(self.values)
        bases = np.column_stack([self._x, np.zeros(count)])
        ways = np.tile([0.0, self.side], (count, 1))
        self._draw_curves(pen, bases, ways, scale=1.0, peaks=peaks)
        name_diagram(pen, self.symbol)
        right, _ = ring.end
        pen.line([(0, 0), (right, 0)], FINE if self.values.any() else OUTLINE, "base-line")
        if len(ring.rib.stations) <= _MOST_STATIONS:
            self._draw_station_ordinates(pen)
        pen.carry((0, 0))
        pen.carry((right, 0))

    def _draw_station_ordinates(self, pen: Pen) -> None:
        rib = self.ring.rib
        for position in rib.stations.values():
            if self.positions[0] <= position <= self.positions[-1]:
                x, _ = rib.axis.point(position)
                value = float(np.interp(position, self.positions, self.values))
                pen.carry((x, 0))
                draw_ordinate(pen, x, self.side * value, self.colours.of(value))

    def _draw_standing(self, pen: Pen) -> None:
        rib = self.ring.rib
        before = rib.axis.tangents(self.positions)
        beyond = rib.axis.tangents(self.positions, after=True)
        tangents = np.where(self.after[:, None], beyond, before)
        outward = tangents[:, ::-1] * [-1, 1]
        bases = rib.axis.points(self.positions)
        self._draw_curves(pen, bases, self.side * outward, scale=pen.sx / pen.ordinate, peaks=True)
        if self.least is None:
            pen.line(self.ring.axis, _AXIS, "axis")
            return
        # An envelope's sheet has no other figure of the rib.
        with pen.showing(GIVEN):
            pen.line(self.ring.axis, _AXIS, "axis")
            for position in rib.stations.values():
                pen.carry(rib.axis.point(position))

    def _draw_curves(self, pen: Pen, bases: Array, ways: Array, *, scale: float, peaks: bool) -> None:
        """A value of 1 is set off as the length `scale`."""
        curves = [
            PlottedValues(values, bases, ways, tips=bases + ways * (values * scale)[:, None])
            for values in self._curves
            if values.any()
        ]
        if not curves:
            say_nil(pen, bases[len(bases) // 2].tolist())
        lobes = [lobe for curve in curves for lobe in curve.lobes()]
        for lobe in lobes:
            area = np.vstack([lobe.tips, lobe.bases[::-1]])
            pen.shape(pairs(area), solid(TINTS[self.colours.of(lobe.sign)]), "tint")
        width = MEDIUM * 1.2 if len(bases) < 300 else THIN
        for lobe in lobes:
            outline = np.vstack([lobe.bases[0], lobe.tips, lobe.bases[-1]])
            pen.line(pairs(outline), Style(self.colours.of(lobe.sign), width), "diagram")
        if peaks:
            for curve in curves:
                self._letter_peaks(pen, curve, required=2 if len(curves) == 1 else 1)

    def _letter_peaks(self, pen: Pen, curve: PlottedValues, *, required: int) -> None:
        """After the first few, which are `required`, a peak is lettered only if there is room."""
        chosen = peaks_to_letter(self.positions, curve.values)
        knees = self.ring.rib.axis.corners(KNEE)
        if self.least is None and 0 < len(knees) < _MOST_MEMBERS:
            chosen = members_to_letter(self.positions, self.after, curve.values, knees, peaks=chosen)
            required = len(chosen)
        for rank, k in enumerate(chosen):
            value = float(curve.values[k])
            tip = curve.tips[k].tolist()
            way = (curve.ways[k] * np.sign(value)).tolist()
            font = Font(2.3, self.colours.of(value))
            pen.label(result(value), tip, way, font, gap=0.8, optional=rank >= required, role="value")
