"""The body, its loads and its supports, as the plate and the question sheet show them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import shapely

from graphstat.claims import given
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import in_full
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import slope_of
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP, Pen, unit
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import GREEN, GREY, INK, LETTER, MEDIUM, THIN, TINTS, Font, Style, solid
from graphstat.structures.forces.model import BodySupport, LoadedBody

FORCE = Style(GREEN, 0.5)
OUTLINE = Style(GREY, MEDIUM, fill=TINTS[INK], faint=True)
_BAR = Style(GREY, THIN, fill=TINTS[INK], faint=True)
_FEW = 16  # forces; with more, their sizes are left to the table
_MOST_NAMED = 3  # of the loads that act as one
_IN_LINE = math.cos(math.radians(4))  # arrows that part by less run into one another


@dataclass(frozen=True)
class GivenForces:
    """What is given in one case. It is drawn in three layers, so that a construction can lie between them.

    In a `question`, loads are drawn smaller to leave room, and are lettered with their slopes in place of their names.
    """

    body: LoadedBody
    units: Units
    question: bool = False

    @cached_property
    def names(self) -> list[str]:
        names = []
        for count, load in enumerate(self.body.loads, start=1):
            letter = "P" if load.fx or load.fy else "M"
            names.append(load.name or f"{letter}{count}")
        return names

    def name_of(self, group: Sequence[int]) -> str:
        """That of some loads which act as one force."""
        loads = self.body.loads
        names = [self.names[k] for k in group if loads[k].fx or loads[k].fy] or [self.names[group[0]]]
        if len(names) > _MOST_NAMED:
            names = [names[0], "…", names[-1]]
        return " + ".join(names)

    @cached_property
    def is_a_point(self) -> bool:
        return len(set(self.body.places)) == 1

    @cached_property
    def is_a_bar(self) -> bool:
        """Whether it is held and has no outline, and all that is known of it lies in one straight line."""
        if self.body.outline or not self.body.supports or self.is_a_point:
            return False
        return bool(shapely.MultiPoint(self.body.places).convex_hull.area <= 1e-9 * self.body.size**2)

    def ground(self, support: BodySupport) -> XY:
        """The way from a support to the ground: the first of those that suit it which leads clear of the body."""
        middle_x, middle_y = Box.of(self.body.places).middle
        x, y = support.at
        sideways = LEFT if x <= middle_x else RIGHT
        dx, dy = support.direction
        if support.type == "pin":
            ways = [DOWN, sideways, UP]
        elif support.type == "fixed":
            beside = abs(x - middle_x) > abs(y - middle_y)
            ways = [sideways, DOWN, UP] if beside else [DOWN if y <= middle_y else UP, sideways]
        elif abs(dy) < 0.2 and dx * sideways[0] > 0:
            ways = [(dx, dy), (-dx, -dy)]
        else:
            ways = [(-dx, -dy), (dx, dy)]
        return min(ways, key=lambda way: self._is_blocked(support.at, way))

    def _is_blocked(self, point: XY, way: XY) -> bool:
        """Whether a short step leads into the body, or along its edge."""
        if not self.body.outline:
            return False
        step = 0.02 * self.body.size
        reached = shapely.Point(point[0] + step * way[0], point[1] + step * way[1])
        return bool(shapely.Polygon(self.body.outline).distance(reached) < step / 4)

    def symbol(self, support: BodySupport) -> Callable[[Pen, XY], None]:
        ground = self.ground(support)
        if support.type == "fixed":
            return partial(symbols.fixed_end, ground=ground, half=6.0)
        return partial(symbols.pin if support.type == "pin" else symbols.roller, ground=ground)

    def draw_body(self, pen: Pen) -> None:
        """A shape is never guessed: with no outline, a body that is not straight is only its known points."""
        with pen.showing(GIVEN):
            if self.body.outline:
                pen.shape(self.body.outline, OUTLINE, "body")
            elif self.is_a_bar:
                ends = [min(self.body.places), max(self.body.places)]
                bar = shapely.LineString(ends).buffer(1.3 * pen.sx, quad_segs=4)
                pen.shape(shapely.get_coordinates(bar).tolist(), _BAR, "body")
            elif self.body.supports:
                for point in dict.fromkeys(self.body.places):
                    pen.dot(point, "body", 1.1, _BAR)

    def draw_loads(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            for (point, way), texts in self._arrows().items():
                self._draw_force(pen, point, way, texts)
            for point, couples in self._couples().items():
                self._draw_couple(pen, point, couples)
            for point in dict.fromkeys((load.x, load.y) for load in self.body.loads):
                pen.dot(point, "load", 0.5, solid(GREEN))

    def draw_supports(self, pen: Pen) -> None:
        middle, _ = Box.of(self.body.places).middle
        with pen.showing(GIVEN):
            for support in self.body.supports:
                self.symbol(support)(pen, support.at)
                pen.label(support.name, *self._place_of_name(pen, support, middle), LETTER, gap=2.4)

    def _place_of_name(self, pen: Pen, support: BodySupport, middle: float) -> tuple[XY, XY]:
        """By its point, unless another support is there too."""
        x, _ = support.at
        if sum(other.at == support.at for other in self.body.supports) == 1:
            return support.at, (math.copysign(1, x - middle), 0.6)
        ground_x, ground_y = self.ground(support)
        outwards = math.copysign(1, -ground_x * ground_y)
        along_the_ground = (-ground_y * outwards, ground_x * outwards)
        return pen.step(pen.step(support.at, (ground_x, ground_y), 5.0), along_the_ground, 3.0), along_the_ground

    @property
    def _are_many(self) -> bool:
        return len(self.body.loads) > _FEW

    @property
    def _font(self) -> Font:
        return LOAD_FONT if self.question else Font(2.6, GREEN)

    def _arrows(self) -> dict[tuple[XY, XY], list[str]]:
        """The words for the forces, by point and direction. Those that would lie on one another share an arrow."""
        arrows: dict[tuple[XY, XY], list[str]] = {}
        for load, name in zip(self.body.loads, self.names, strict=True):
            if load.fx or load.fy:
                dx, dy = unit((load.fx, load.fy))
                way = round(dx, 9), round(dy, 9)
                arrows.setdefault(((load.x, load.y), way), []).append(self._words_for_force(load, name))
        return arrows

    def _amount(self, value: float, unit: str) -> str:
        return f"{in_full(value)} {unit}" if self.question else given(value, unit)

    def _words_for_force(self, load: PointLoad, name: str) -> str:
        size = self._amount(math.hypot(load.fx, load.fy), self.units.force)
        if not self.question:
            return name if self._are_many else f"{name} = {size}"
        if load.fx and load.fy:
            return f"{size} at {in_full(slope_of(load))}°"
        return size

    def _couples(self) -> dict[XY, list[tuple[float, str]]]:
        couples: dict[XY, list[tuple[float, str]]] = {}
        for load, name in zip(self.body.loads, self.names, strict=True):
            if load.m:
                size = self._amount(abs(load.m), self.units.moment)
                couples.setdefault((load.x, load.y), []).append((load.m, size if self.question else f"{name} = {size}"))
        return couples

    def _draw_couple(self, pen: Pen, point: XY, couples: Sequence[tuple[float, str]]) -> None:
        """Several at one point stand one round another."""
        radius = 4.0 if self.question else 5.0
        for moment, text in couples[:_MOST_NAMED]:
            symbols.couple(pen, point, moment > 0, FORCE, "load", radius)
            pen.label(text, point, UP, self._font, gap=radius + 1.0, optional=self._are_many)
            radius += 2.5

    def _is_behind_a_support(self, point: XY, back: XY) -> bool:
        """Whether the head of an arrow from that side would be hidden by a support's symbol."""
        grounds = [self.ground(support) for support in self.body.supports if support.at == point]
        return any(back[0] * dx + back[1] * dy > 0.6 for dx, dy in grounds)

    @property
    def _reach(self) -> float:
        """From a load's point to the tail of its arrow, in mm."""
        if self.is_a_point:
            return 26.0
        if self.question:
            return 10.6
        return 9.0 if self._are_many else 13.0

    def taken_by_a_load(self, pen: Pen, point: XY, way: XY) -> float:
        """How far a load's arrow already lies along that way from the point, in mm."""
        dx, dy = unit(way)
        for place, (load_dx, load_dy) in self._arrows():
            if pen.mm(place, point) < 1 and dx * load_dx + dy * load_dy < -_IN_LINE:
                return self._reach
        return 0.0

    def _draw_force(self, pen: Pen, point: XY, way: XY, texts: Sequence[str]) -> None:
        back = (-way[0], -way[1])
        if len(texts) > _MOST_NAMED:
            texts = [texts[0], f"{len(texts) - 1} more"]
        clear = 8.0 if self._is_behind_a_support(point, back) else 1.2
        tail = pen.step(point, back, max(self._reach, clear + 7.5))
        pen.arrow(tail, pen.step(point, back, clear), LOAD if self._are_many else FORCE, "load")
        # Words that swung down beside the shaft might stand against the next arrow.
        pen.label(" and ".join(texts), tail, back, self._font, optional=self._are_many, swing=70, role="load")
