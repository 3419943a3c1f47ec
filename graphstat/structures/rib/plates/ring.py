"""The rib itself: its ring at true thickness, supports, hinges, tie and leading dimensions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.model.axis import SAME_PLACE, distinct
from graphstat.model.divisions import Divisions
from graphstat.model.problem import Units
from graphstat.model.quadrature import Array
from graphstat.model.supports import Supports
from graphstat.notation import amount, as_given, number
from graphstat.plates.inks import MIDDLE_THIRD, REACTION
from graphstat.plates.plane import pairs
from graphstat.sheet import symbols
from graphstat.sheet.figures import Figure, Ruler
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen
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

_BAR = 0.7  # mm: half the thickness at which a rib of no known depth is drawn
_RING = Style(INK, MEDIUM * 0.85, fill=TINTS[INK])
_AXIS = Style(GREY, THIN, (3.0, 0.7, 0.6, 0.7), faint=True)
_HANGER = Style(GREY, THIN * 1.3)
TIE = Style(RED, 0.5)


@dataclass(frozen=True)
class Ring:
    """A rib as one sheet shows it: whole, or if `half` from A to the crown; with `divisions`, marked off."""

    rib: Rib
    units: Units
    half: bool = False
    divisions: Divisions | None = None

    @property
    def stop(self) -> float:
        return self.rib.axis.crown if self.half else 1.0

    @property
    def end(self) -> XY:
        return self.rib.axis.point(self.stop)

    def shows(self, position: float) -> bool:
        return position <= self.stop + SAME_PLACE

    @cached_property
    def positions(self) -> Array:
        knots = self.rib.knots
        # A funicular axis under thousands of loads has a joint at each.
        knots = distinct(knots[:: 1 + len(knots) // 600], self.rib.axis.corners(1.0), [self.stop])
        return knots[knots <= self.stop + SAME_PLACE]

    @cached_property
    def axis(self) -> list[XY]:
        return pairs(self.rib.axis.points(self.positions))

    def beside(self, offsets: Array) -> list[XY]:
        return pairs(self.rib.beside(self.positions, offsets))

    @cached_property
    def extent(self) -> Box:
        depths = self.rib.depths(self.positions)
        return Box.of(self.beside(depths / 2) + self.beside(-depths / 2))

    def reach(self, pen: Pen, position: float) -> float:
        """Half the drawn thickness, in mm."""
        return max(float(self.rib.depths(np.array([position]))[0]) / 2 / pen.sx, _BAR)

    def _halves(self, pen: Pen) -> Array:
        return np.maximum(self.rib.depths(self.positions) / 2, _BAR * pen.sx)

    def draw_ring(self, pen: Pen, *, third: bool = False) -> None:
        """With `third`, the limits of the middle third take the place of the axis, where there is room for them."""
        halves, axis = self._halves(pen), self.rib.axis
        pen.shape(self.beside(halves) + self.beside(-halves)[::-1], _RING, "ring")
        third = third and halves.min() > 2.2 * pen.sx
        for side in (-1, 1) if third else ():
            pen.line(self.beside(side * halves / 3), MIDDLE_THIRD, "middle-third")
        plain = third or halves.min() <= 1.2 * pen.sx
        pen.line(self.axis, Style(TINTS[INK], THIN, faint=True) if plain else _AXIS, "axis")
        if self.divisions is None or len(self.divisions) > 120:
            return
        for position in self.divisions.ends[1:-1].tolist() if self.rib.table is None else ():
            if position < self.stop:
                tx, ty = axis.tangents(np.array([position]))[0].tolist()
                symbols.tick(
                    pen,
                    axis.point(position),
                    (-ty, tx),
                    Style(SOFT, THIN, faint=True),
                    "division",
                    self.reach(pen, position),
                )
        for position, point in zip(self.divisions.centres.tolist(), pairs(self.divisions.points), strict=True):
            if self.shows(position):
                pen.dot(point, "division", 0.5, solid(OCHRE))
                pen.carry(point)

    def clearing(self, pen: Pen, side: float = -1.0) -> Callable[[XY], XY]:
        """Takes a point in or on the ring to the intrados, or with `side` = 1 the extrados, to letter it."""
        halves = side * self._halves(pen)
        face = shapely.LineString(self.beside(halves))
        ring = shapely.Polygon(self.beside(-halves - side * 2.5 * pen.sx) + self.beside(halves)[::-1])

        def clear(point: XY) -> XY:
            if not shapely.contains_xy(ring, *point):
                return point
            moved = face.interpolate(face.project(shapely.Point(point)))
            return moved.x, moved.y

        return clear

    def draw_bare(self, pen: Pen, supports: Supports, *, rise: bool = True, third: bool = False) -> None:
        self.draw_tie(pen)
        self.draw_ring(pen, third=third)
        self.dimension(pen, rise=rise)
        self.draw_supports(pen, supports)
        for position in (0.0, self.stop):
            pen.carry(self.rib.axis.point(position))

    def figure(self, ruler: Ruler, stations: Sequence[str] = ()) -> Figure:
        def draw(pen: Pen) -> None:
            self.draw_bare(pen, self.rib.supports)
            self.name_stations(pen, stations)

        return Figure("rib", f"{self.rib.supports} {self.rib.kind}", draw, self.extent, ruler)

    def name_stations(self, pen: Pen, names: Sequence[str]) -> None:
        axis, named = self.rib.axis, {0.0, 1.0}
        for name in names[:40]:
            if (position := self.rib.stations[name]) not in named:
                named.add(position)
                point, (tx, ty), reach = (
                    axis.point(position),
                    axis.tangents(np.array([position]))[0].tolist(),
                    self.reach(pen, position),
                )
                symbols.tick(pen, point, (-ty, tx), Style(INK, MEDIUM), "station", reach + 0.9)
                pen.label(name, point, (ty, -tx), SMALL, gap=reach + 1.6, optional=len(names) > 6, role="station")
                pen.carry(point)

    def draw_tie(self, pen: Pen) -> None:
        if (tie := self.rib.tie) is None:
            return
        axis, (span, level) = self.rib.axis, self.rib.axis.end
        for x in (x for x in tie.hangers if x <= self.end[0]):
            pen.line([(x, x * level / span), axis.point(axis.position(x))], _HANGER, "hanger")
        end = (self.end[0], self.end[0] * level / span)
        pen.line([(0, 0), end], TIE, "tie")

    def name_tie(self, pen: Pen, text: str) -> None:
        span, level = self.rib.axis.end
        first, *others = [(k * self.end[0], k * self.end[0] * level / span) for k in (0.62, 0.55, 0.7, 0.38, 0.3)]
        pen.label(text, first, DOWN, Font(2.3, RED), elsewhere=others)

    def draw_supports(self, pen: Pen, supports: Supports, *, letters: bool = True, hinge: bool = True) -> None:
        axis = self.rib.axis
        for name, position, outward in (("A", 0.0, -1), ("B", 1.0, 1))[: 1 if self.half else 2]:
            point, reach = axis.point(position), self.reach(pen, position)
            if not supports.pinned:
                ground = outward * axis.tangents(np.array([position]))[0]
                symbols.fixed_end(pen, point, ground.tolist(), reach + 2.6)
            else:
                (symbols.roller if self.rib.tie and name == "B" else symbols.pin)(pen, point)
            if letters:
                pen.label(name, point, (outward, 0.9), LETTER, gap=reach + 1.4)
        if hinge and supports.inner_hinge and self.shows(self.rib.hinge):
            symbols.hinge(pen, axis.point(self.rib.hinge))

    def letter_hinge(self, pen: Pen) -> None:
        """The trial funicular calls it C. The file's own station of that name keeps the letter."""
        hinge = self.rib.hinge
        if abs(self.rib.stations.get("C", hinge) - hinge) <= SAME_PLACE:
            pen.label("C", self.rib.axis.point(hinge), (0.7, -1), LETTER, gap=self.reach(pen, hinge) + 1.4)

    def centre_line(self, pen: Pen, low: float, high: float) -> None:
        """The line at which a half is cut off."""
        if self.half:
            x = self.end[0]
            pen.line([pen.step((x, low), DOWN, 3), pen.step((x, high), UP, 3)], CENTRE_LINE, "centre-line")

    def dimension(self, pen: Pen, *, rise: bool = True) -> None:
        axis, unit = self.rib.axis, self.units.length
        (span, level), crown = axis.end, axis.point(axis.crown)
        under = (crown[0], crown[0] * level / span)
        far = under if self.half else axis.end
        pen.dimension((0, 0), far, f"{'half span' if self.half else 'span'} {as_given(far[0])} {unit}", "below")
        text = f"rise {as_given(abs(crown[1] - under[1]))} {unit}"
        cramped = pen.mm(under, crown) < 16 or pen.mm((0, 0), far) < 60 or (self.rib.tie and self.rib.tie.hangers)
        if rise and (self.half or cramped):
            pen.dimension(under, crown, text, "right")
        elif rise:
            pen.gauge(under, crown, text, RIGHT)
        if not self.rib.tie:
            pen.line([(0, 0), far], _AXIS, "chord")
        if level:
            pen.dimension((0, 0), axis.end, amount(abs(level), unit), "left" if level < 0 else "right")

    def draw_reactions(self, pen: Pen, supports: Supports, values: list[tuple[float, float, float]]) -> None:
        """Each arrow points the way its reaction acts, so its figure needs no sign."""
        for position, outward, (fx, fy, m) in zip(
            (0.0, 1.0)[: 1 if self.half else 2], (LEFT, RIGHT), values, strict=False
        ):
            point, clear = self.rib.axis.point(position), self.reach(pen, position)
            below = 6.8 if supports.pinned else clear + 4.5
            for size, way, gap, name, towards in (
                (fx, outward, clear + (2 if supports.pinned else 4), "H", DOWN),
                (fy, DOWN, below, "V", (-outward[0], 0.0)),
            ):
                if size:
                    near, far = pen.step(point, way, gap), pen.step(point, way, gap + 7.5)
                    pushes = size * (way[0] + way[1]) < 0
                    pen.arrow(near, far, REACTION, "reaction", reverse=pushes)
                    at = pen.step(far, way, -3.5) if name == "V" else far
                    pen.label(f"{name} = {number(abs(size))}", at, towards, Font(2.3), gap=1.3, role="reaction")
            if m:
                at = pen.step(pen.step(point, DOWN, below + 4.5), outward, 6.5)
                symbols.couple(pen, at, m > 0, REACTION, "reaction", 2.6)
                pen.label(f"M = {number(abs(m))}", at, (0.4 * outward[0], -1), Font(2.3), gap=3.6, role="reaction")
