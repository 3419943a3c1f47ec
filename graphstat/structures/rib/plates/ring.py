"""The rib itself: its ring at true thickness, supports, hinges, tie and leading dimensions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
import shapely

from graphstat.claims import given
from graphstat.geometry import Point
from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.notation import in_full
from graphstat.plates.assumptions import marked_if_assumed
from graphstat.plates.inks import MIDDLE_THIRD
from graphstat.plates.plane import pairs
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, RIGHT, UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import (
    CENTRE_LINE,
    GREY,
    INK,
    LETTER,
    MEDIUM,
    OCHRE,
    RED,
    SMALL,
    SOFT,
    THIN,
    TINTS,
    Font,
    Style,
    solid,
)
from graphstat.structures.rib.model import Rib

TIE = Style(RED, 0.5)
_RING = Style(INK, MEDIUM * 0.85, fill=TINTS[INK])
_AXIS = Style(GREY, THIN, (3.0, 0.7, 0.6, 0.7), faint=True)
_UNSEEN_AXIS = Style(TINTS[INK], THIN, faint=True)
_HANGER = Style(GREY, THIN * 1.3)
_DIVISION = Style(SOFT, THIN, faint=True)
_BAR = 0.7  # mm: half the thickness at which a rib of no known depth is drawn
_MOST_DIVISIONS = 120
_MOST_STATIONS = 40


class RibEnd(NamedTuple):
    """A springing. `outward` is the sign of x that points away from the span."""

    name: str
    position: float
    outward: float


class DivisionMarks(NamedTuple):
    """The parts that a rib is divided into, and the recorded centre of each."""

    divisions: Divisions
    centres: Sequence[Point]


@dataclass(frozen=True)
class RibRing:
    """A rib as one sheet shows it: whole or, if `half`, from A to the crown.

    One that is `posed` as a question keeps every digit of its sizes. Those of `assumed` keys say so.
    Except for its division marks, what it draws shows whatever the pen is showing.
    """

    rib: Rib
    units: Units
    half: bool = False
    division_marks: DivisionMarks | None = None
    posed: bool = False
    assumed: Sequence[str] = ()

    @property
    def title(self) -> str:
        return f"{self.rib.supports} {self.rib.kind}"

    @property
    def origin_notes(self) -> list[str]:
        """Where A lies, if not at the origin. The tables give places in the same coordinates."""
        if not self.rib.origin.is_shifted:
            return []
        x, y = (given(each, extent=self.rib.axis.size) for each in self.rib.origin)
        return [f"A is at x = {x} and y = {y}."]

    @property
    def stop(self) -> float:
        """The position as far as which it is drawn."""
        return self.rib.axis.crown if self.half else 1.0

    @property
    def end(self) -> XY:
        return self.rib.axis.point(self.stop)

    @property
    def springings(self) -> list[RibEnd]:
        at_a = RibEnd("A", position=0.0, outward=-1.0)
        at_b = RibEnd("B", position=1.0, outward=1.0)
        return [at_a] if self.half else [at_a, at_b]

    def includes(self, position: float) -> bool:
        return position <= self.stop + SAME_PLACE

    @cached_property
    def positions(self) -> Array:
        """Enough places to draw it smoothly."""
        # A funicular axis under thousands of loads has a joint at each.
        step = 1 + len(self.rib.knots) // 600
        knots = distinct(self.rib.knots[::step], self.rib.axis.corners(1.0), [self.stop])
        return knots[knots <= self.stop + SAME_PLACE]

    @cached_property
    def axis(self) -> list[XY]:
        return pairs(self.rib.axis.points(self.positions))

    @cached_property
    def extent(self) -> Box:
        depths = self.rib.depths(self.positions)
        return Box.of(self.beside(depths / 2) + self.beside(-depths / 2))

    def beside(self, offsets: Array) -> list[XY]:
        """The line that lies `offsets` outside the axis."""
        return pairs(self.rib.beside(self.positions, offsets))

    def tangent(self, position: float) -> XY:
        dx, dy = self.rib.axis.tangents(np.array([position]))[0].tolist()
        return dx, dy

    def depth(self, position: float) -> float:
        return float(self.rib.depths(np.array([position]))[0])

    def reach(self, pen: Pen, position: float) -> float:
        """Half the drawn thickness, in mm."""
        return max(self.depth(position) / 2 / pen.sx, _BAR)

    def _half_depths(self, pen: Pen) -> Array:
        return np.maximum(self.rib.depths(self.positions) / 2, _BAR * pen.sx)

    def _on_chord(self, x: float) -> XY:
        span, level = self.rib.axis.end
        return x, x * level / span

    def figure(self, ruler: Ruler, stations: Sequence[str] = ()) -> Figure:
        """The rib alone, with these stations named."""

        def draw(pen: Pen) -> None:
            self.draw_bare(pen, self.rib.supports)
            self.name_stations(pen, stations)

        return Figure("rib", self.title, draw, self.extent, ruler, notes=self.origin_notes, shows=GIVEN)

    def draw_bare(self, pen: Pen, supports: Supports, *, rise: bool = True, third: bool = False) -> None:
        """The rib on its supports, dimensioned but with no loads."""
        self.draw_ring(pen, third=third)
        self.dimension(pen, rise=rise)
        self.draw_supports(pen, supports)
        for position in (0.0, self.stop):
            pen.carry(self.rib.axis.point(position))

    def draw_ring(self, pen: Pen, *, third: bool = False) -> None:
        """The ring and its tie. With `third`, the middle third is marked in place of the axis, if there is room."""
        self._draw_tie(pen)
        halves = self._half_depths(pen)
        pen.shape(self.beside(halves) + self.beside(-halves)[::-1], _RING, "ring")
        marks_third = third and halves.min() > 2.2 * pen.sx
        if marks_third:
            for side in (-1, 1):
                pen.line(self.beside(side * halves / 3), MIDDLE_THIRD, "middle-third")
        slender = halves.min() <= 1.2 * pen.sx
        pen.line(self.axis, _UNSEEN_AXIS if marks_third or slender else _AXIS, "axis")
        if self.division_marks and len(self.division_marks.divisions) <= _MOST_DIVISIONS:
            self._mark_divisions(pen, self.division_marks)

    def _mark_divisions(self, pen: Pen, marks: DivisionMarks) -> None:
        # A table of weights gives their centres, but not where one part ends and the next begins.
        joints = [] if self.rib.table else marks.divisions.ends[1:-1].tolist()
        for position, centre in zip(joints, marks.centres, strict=False):
            if position < self.stop:
                with pen.showing(centre):
                    self._tick(pen, position, _DIVISION, "division", self.reach(pen, position))
        for position, centre in zip(marks.divisions.centres.tolist(), marks.centres, strict=True):
            if self.includes(position):
                pen.dot(centre, "division", 0.5, solid(OCHRE), shows=centre)
                pen.carry(centre, shows=centre)

    def _tick(self, pen: Pen, position: float, style: Style, role: str, half_length: float) -> None:
        dx, dy = self.tangent(position)
        symbols.tick(pen, self.rib.axis.point(position), (-dy, dx), style, role, half_length)

    def clearing(self, pen: Pen, side: float = -1.0) -> Callable[[XY], XY]:
        """Takes a point in or on the ring to the intrados, or with `side` = 1 the extrados, to letter it."""
        halves = side * self._half_depths(pen)
        face = self.beside(halves)
        beyond_other_face = self.beside(-halves - side * 2.5 * pen.sx)
        line = shapely.LineString(face)
        covered = shapely.Polygon(beyond_other_face + face[::-1])

        def clear(point: XY) -> XY:
            if not shapely.contains_xy(covered, *point):
                return point
            moved = line.interpolate(line.project(shapely.Point(point)))
            return moved.x, moved.y

        return clear

    def name_stations(self, pen: Pen, names: Sequence[str]) -> None:
        """A place with two names has both. The springings have their letters already."""
        named: dict[float, list[str]] = {}
        for name in names[:_MOST_STATIONS]:
            named.setdefault(self.rib.stations[name], []).append(name)
        optional = len(names) > 6
        for position, its_names in named.items():
            if position in (0.0, 1.0):
                continue
            name = " or ".join(its_names[:2])
            point = self.rib.axis.point(position)
            reach = self.reach(pen, position)
            dx, dy = self.tangent(position)
            self._tick(pen, position, Style(INK, MEDIUM), "station", reach + 0.9)
            pen.label(name, point, (dy, -dx), SMALL, gap=reach + 1.6, optional=optional, role="station")
            pen.carry(point)

    def _draw_tie(self, pen: Pen) -> None:
        if self.rib.tie is None:
            return
        axis = self.rib.axis
        right, _ = self.end
        for x in self.rib.tie.hangers:
            if x <= right:
                pen.line([self._on_chord(x), axis.point(axis.position(x))], _HANGER, "hanger")
        pen.line([(0, 0), self._on_chord(right)], TIE, "tie")

    def name_tie(self, pen: Pen, text: str) -> None:
        right, _ = self.end
        first, *others = [self._on_chord(share * right) for share in (0.62, 0.55, 0.7, 0.38, 0.3)]
        pen.label(text, first, DOWN, Font(2.3, RED), elsewhere=others)

    def draw_supports(self, pen: Pen, supports: Supports, *, letters: bool = True, hinge: bool = True) -> None:
        for name, position, outward in self.springings:
            point = self.rib.axis.point(position)
            reach = self.reach(pen, position)
            if not supports.pinned:
                dx, dy = self.tangent(position)
                symbols.fixed_end(pen, point, (outward * dx, outward * dy), reach + 2.6)
            elif self.rib.tie and name == "B":
                symbols.roller(pen, point)
            else:
                symbols.pin(pen, point)
            if letters:
                pen.label(name, point, (outward, 0.9), LETTER, gap=reach + 1.4)
        if hinge and supports.inner_hinge and self.includes(self.rib.hinge):
            symbols.hinge(pen, self.rib.axis.point(self.rib.hinge))

    def letter_hinge(self, pen: Pen) -> None:
        """The trial funicular calls it C. The file's own station of that name keeps the letter."""
        hinge = self.rib.hinge
        if abs(self.rib.stations.get("C", hinge) - hinge) <= SAME_PLACE:
            gap = self.reach(pen, hinge) + 1.4
            pen.label("C", self.rib.axis.point(hinge), (0.7, -1), LETTER, gap=gap)

    def centre_line(self, pen: Pen, low: float, high: float) -> None:
        """The line at which a half is cut off."""
        if self.half:
            x, _ = self.end
            ends = [pen.step((x, low), DOWN, 3), pen.step((x, high), UP, 3)]
            pen.line(ends, CENTRE_LINE, "centre-line")

    def dimension(self, pen: Pen, *, rise: bool = True) -> None:
        """The span and the chord, any difference of level between the springings, and perhaps the rise."""
        axis = self.rib.axis
        if self.half:
            far = self._on_chord(self.end[0])
            pen.dimension((0, 0), far, f"half span {self._size(far[0], 'span')}", "below")
        else:
            far = axis.end
            pen.dimension((0, 0), far, f"span {self._size(axis.span, 'span')}", "below")
        if rise and not axis.straight:
            self._dimension_rise(pen)
        if not self.rib.tie:
            pen.line([(0, 0), far], _AXIS, "chord")
        _, level = axis.end
        if abs(level) > axis.uncertainty:
            pen.dimension((0, 0), axis.end, self._size(level, "right_springing"), "left" if level < 0 else "right")

    def _size(self, length: float, key: str) -> str:
        """A length that the file gives by this key, or else by points."""
        unit = self.units.length
        if self.posed:
            return f"{in_full(abs(length))} {unit}"
        table = self.rib.kind
        return marked_if_assumed(given(abs(length), unit), self.assumed, f"{table}.{key}", f"{table}.points")

    def _dimension_rise(self, pen: Pen) -> None:
        """Under the crown if there is room, and otherwise outside the figure."""
        axis = self.rib.axis
        crown = axis.point(axis.crown)
        under = self._on_chord(crown[0])
        text = f"rise {self._size(crown[1] - under[1], 'rise')}"
        cramped = pen.mm(under, crown) < 16 or pen.mm((0, 0), axis.end) < 60
        hung = self.rib.tie and self.rib.tie.hangers
        if self.half or cramped or hung:
            pen.dimension(under, crown, text, "right")
        else:
            pen.gauge(under, crown, text, RIGHT)
