"""The body, its loads and its supports, as the plate and the question sheet show them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import shapely

from graphstat.claims import given
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.notation import in_full
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import slope_of
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import UP, Pen, unit
from graphstat.sheet.shows import GIVEN, Shows
from graphstat.sheet.style import GREEN, GREY, INK, LETTER, MEDIUM, THIN, TINTS, Font, Style, solid
from graphstat.structures.forces.model import LoadedBody
from graphstat.structures.forces.plates.angles import mark_angle
from graphstat.structures.forces.plates.shape import BAR_HALF_WIDTH, BodyShape
from graphstat.structures.forces.plates.supports import beyond_the_symbol, draw_supports, draw_surroundings, outwards
from graphstat.structures.forces.plates.surroundings import BodySurroundings

FORCE = Style(GREEN, 0.5)
OUTLINE = Style(GREY, MEDIUM, fill=TINTS[INK], faint=True)
_BAR = Style(GREY, THIN, fill=TINTS[INK], faint=True)
_FEW = 16  # forces; with more, their sizes are left to the table
_MOST_NAMED = 3  # of the loads that act as one
_MOST_ANGLES = 6
_CLEAR = 1.2  # mm between an arrow and its point
_RADIUS = 0.7  # of the arrows from one point, in the units in which that has a size of 1
_IN_LINE = math.cos(math.radians(4))  # arrows that part by less run into one another


@dataclass(frozen=True)
class GivenForces:
    """What is given in one case. It is drawn in three layers, so that a construction can lie between them.

    In a `question`, loads are drawn smaller to leave room, and are lettered with their slopes in place of their names.
    A body that is `cut_free` is drawn without its supports, and `shows` the step that frees it.
    If its `loads_hang`, their arrows start from their points instead of pushing on them.
    """

    body: LoadedBody
    units: Units
    question: bool = False
    cut_free: bool = False
    loads_hang: bool = False
    shows: Shows = GIVEN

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
    def shape(self) -> BodyShape:
        return BodyShape(self.body)

    @cached_property
    def around(self) -> BodySurroundings:
        return BodySurroundings.at_rest(self.shape)

    @property
    def forces_radiate(self) -> bool:
        """Whether all the arrows start from one point. Support symbols there would be in their way."""
        body = self.body
        has_symbols = body.is_held and not self.cut_free and not body.has_surroundings
        return body.is_a_point and bool(body.supports) and not has_symbols

    def hanging_if_clearer(self, *, has_funicular: bool) -> "GivenForces":
        """Weights on a leaning bar hang below it, and so leave room above for the lines of the construction."""
        are_weights = all(load.fy < 0 for load in self.body.loads)
        is_clearer = are_weights and self.shape.is_a_bar and self.body.has_surroundings and not has_funicular
        return replace(self, loads_hang=is_clearer)

    def draw_body(self, pen: Pen) -> None:
        """With no outline, a body that is not straight is only its known points."""
        body = self.body
        with pen.showing(self.shows):
            if not self.cut_free:
                draw_surroundings(pen, self.around)
            if self.around.outline:
                pen.shape(self.around.outline, OUTLINE, "body")
            elif self.shape.is_a_bar:
                half_width = BAR_HALF_WIDTH * body.size if self.shape.surfaces else 1.3 * pen.sx
                bar = shapely.LineString(self.shape.bar_ends).buffer(half_width, quad_segs=4)
                pen.shape(shapely.get_coordinates(bar).tolist(), OUTLINE if self.shape.surfaces else _BAR, "body")
            elif body.is_held:
                for point in dict.fromkeys(body.places):
                    pen.dot(point, "body", 1.1, _BAR)

    def draw_loads(self, pen: Pen) -> None:
        with pen.showing(self.shows):
            for (point, way), texts in self._arrows().items():
                self._draw_force(pen, point, way, texts)
            for point, couples in self._couples().items():
                self._draw_couple(pen, point, couples)
            for point in dict.fromkeys((load.x, load.y) for load in self.body.loads):
                pen.dot(point, "load", 0.5, solid(GREEN))

    def draw_supports(self, pen: Pen) -> None:
        """Those of a free body are only points."""
        with pen.showing(self.shows):
            if not self.cut_free:
                draw_supports(pen, self.around)
            elif not self.body.is_a_point:
                for support in self.body.supports:
                    pen.dot(support.at, "support", 0.55, solid(INK))
                    pen.label(support.name, support.at, outwards(self.shape, support), LETTER, gap=2.4)

    def draw_angles(self, pen: Pen) -> None:
        """Those of the loads that start from one point."""
        with pen.showing(self.shows):
            for point, way in list(self._arrows())[:_MOST_ANGLES]:
                mark_angle(pen, point, way, 0.55 * self.reach(pen))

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

    def _clearance(self, point: XY, back: XY) -> float:
        """From a point to the head of an arrow from that side, in mm. A support's symbol must not hide it."""
        if self.cut_free or not self.body.is_held:
            return _CLEAR
        for support in self.body.supports:
            dx, dy = self.shape.ground(support)
            cosine = 0.96 if self.shape.stem(support) else 0.6
            if support.at == point and not support.held_by and back[0] * dx + back[1] * dy > cosine:
                return self.shape.stem(support) + beyond_the_symbol(support) + 0.5
        return _CLEAR

    def reach(self, pen: Pen) -> float:
        """From a load's point to the far end of its arrow, in mm."""
        if self.forces_radiate:
            return min(max(_RADIUS / pen.sx, 20.0), 55.0)
        if self.body.is_a_point:
            return 26.0
        if self.question:
            return 10.6
        if self._are_many:
            return 9.0
        return 17.0 if self.loads_hang else 13.0

    def taken_by_a_load(self, pen: Pen, point: XY, way: XY) -> float:
        """How far a load's arrow already lies along that way from the point, in mm."""
        dx, dy = unit(way)
        side = 1.0 if self.forces_radiate or self.loads_hang else -1.0
        for place, (load_dx, load_dy) in self._arrows():
            if pen.mm(place, point) < 1 and side * (dx * load_dx + dy * load_dy) > _IN_LINE:
                return self.reach(pen)
        return 0.0

    def _draw_force(self, pen: Pen, point: XY, way: XY, texts: Sequence[str]) -> None:
        if len(texts) > _MOST_NAMED:
            texts = [texts[0], f"{len(texts) - 1} more"]
        style = LOAD if self._are_many else FORCE
        if self.forces_radiate or self.loads_hang:
            outward = way
            far = pen.step(point, way, self.reach(pen))
            pen.arrow(point, far, style, "load")
        else:
            outward = (-way[0], -way[1])
            clear = self._clearance(point, outward)
            far = pen.step(point, outward, max(self.reach(pen), clear + 7.5))
            pen.arrow(far, pen.step(point, outward, clear), style, "load")
        # Words that swung down beside the shaft might stand against the next arrow.
        pen.label(" and ".join(texts), far, outward, self._font, optional=self._are_many, swing=70, role="load")
