"""What is given of a wall, for its plate and its question sheet: body, earth, loads and leading dimensions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.claims import given
from graphstat.model.loads import PointLoad
from graphstat.model.problem import Units
from graphstat.plates.inks import BAND, LOAD, LOAD_FONT
from graphstat.plates.plane import between, inside
from graphstat.plates.solids import BODY_OF_WATER, CONCRETE, EARTH, GROUND, draw_ground, draw_shape, draw_water
from graphstat.sheet import symbols
from graphstat.sheet.dimensions import Side
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import DASHED, GREEN, GREY, INK, THIN, Style, solid
from graphstat.structures.wall.model import Wall, load_name
from graphstat.structures.wall.model.soil import Soil

_CARRIED_SOIL = Style(GROUND.stroke, THIN, fill=EARTH.fill, faint=True)
_SOLID_BLOCK = Style(GREY, THIN, faint=True)
_WING = Style(INK, THIN, faint=True)
_VOID = Style(GREY, THIN, DASHED, faint=True)
_LOAD_ARROW = Style(GREEN, 0.45)
_SURCHARGE_HEIGHT = 2.6  # mm


@dataclass(frozen=True)
class GivenWall:
    """A wall with its loads.

    earth_shown: how far the earth is shown behind it, as a share of its size.
    margin: how far off a load may be and still be shown, as such a share.
    crowded: whether the sizes of the loads are left to a table.
    """

    wall: Wall
    loads: Sequence[PointLoad]
    units: Units
    earth_shown: float = 0.14
    margin: float = 0.45
    crowded: bool = False

    @cached_property
    def outline(self) -> Box:
        return Box(*shapely.total_bounds([block.shape for block in self.wall.blocks]).tolist())

    @cached_property
    def window(self) -> Box:
        """What lies outside this is left out of the figure."""
        return self.outline.grown(self.margin * self.wall.size)

    @cached_property
    def rear(self) -> float:
        """The x as far back as which the earth is shown."""
        shown = self.earth_shown * self.wall.size
        return self.outline.right + shown if self.wall.heel_side > 0 else self.outline.left - shown

    @property
    def extent(self) -> Box:
        points = self.outline.corners
        points += [(load.x, load.y) for load in self.loads if inside(self.window, (load.x, load.y))]
        if self.wall.soil:
            points += self._surface(self.wall.soil)
        return Box.of(points)

    def draw(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            if self.wall.soil:
                self._draw_earth(pen, self.wall.soil)
            self._draw_blocks(pen)
            for index, load in enumerate(self.loads):
                self._draw_load(pen, load, load_name(load, index))
            self._draw_dimensions(pen)

    def _surface(self, soil: Soil) -> list[XY]:
        return [(self.wall.crest, soil.level), (self.rear, self.wall.surface(self.rear))]

    def _draw_earth(self, pen: Pen, soil: Soil) -> None:
        retained = self.wall.earth(self.wall.base, self.rear)
        if soil.is_water:
            draw_shape(pen, retained, BODY_OF_WATER, "water")
            self._draw_water(pen, soil.level)
        else:
            draw_shape(pen, retained, EARTH, "earth")
            draw_ground(pen, self._surface(soil))
        if soil.surcharge:
            self._draw_surcharge(pen, soil)
        if soil.water is not None:
            self._draw_water(pen, soil.water)

    def _draw_surcharge(self, pen: Pen, soil: Soil) -> None:
        crest, rear = self._surface(soil)
        over_crest = pen.step(crest, UP, _SURCHARGE_HEIGHT)
        over_rear = pen.step(rear, UP, _SURCHARGE_HEIGHT)
        pen.shape([crest, rear, over_rear, over_crest], BAND, "load")
        pen.label(given(soil.surcharge, self.units.pressure), between(over_crest, over_rear), UP, LOAD_FONT)

    def _draw_water(self, pen: Pen, level: float) -> None:
        wall = self.wall
        just_below_top = wall.top - 1e-9 * wall.size
        back = wall.faces(min(level, just_below_top)).towards(wall.heel_side)
        left, right = sorted((back, self.rear))
        draw_water(pen, left, right, level, at=self.rear - wall.heel_side * 4 * pen.sx)

    def _draw_blocks(self, pen: Pen) -> None:
        """The body, with the soil that it carries and the outlines of its parts."""
        _, *further_blocks = self.wall.blocks
        for block in further_blocks:
            if block.kind == "soil":
                draw_shape(pen, block.shape, _CARRIED_SOIL, "earth")
        draw_shape(pen, self.wall.retaining.body, CONCRETE, "wall")
        for block in further_blocks:
            if block in self.wall.wings:
                draw_shape(pen, block.shape, _WING, "block")
            elif block.kind != "soil":
                draw_shape(pen, block.shape, _VOID if block.kind == "void" else _SOLID_BLOCK, "block")

    def _draw_load(self, pen: Pen, load: PointLoad, name: str) -> None:
        point = (load.x, load.y)
        if not inside(self.window, point):
            return
        if load.m:
            symbols.couple(pen, point, load.m > 0, LOAD, "load", 3.4)
        if size := math.hypot(load.fx, load.fy):
            backwards = (-load.fx, -load.fy)
            tail = pen.step(point, backwards, 13)
            pen.arrow(tail, point, _LOAD_ARROW, "load")
            pen.dot(point, "load", 0.45, solid(GREEN))
            second = None if self.crowded else (given(size, self.units.force), LOAD_FONT)
            pen.label(name, tail, backwards, LOAD_FONT, second=second, optional=self.crowded)

    def _draw_dimensions(self, pen: Pen) -> None:
        wall = self.wall
        unit = self.units.length
        base = wall.faces(wall.base)
        front = -wall.heel_side
        side: Side = "left" if front < 0 else "right"
        toe = (base.towards(front), wall.base)
        top = (wall.top_faces.towards(front), wall.top)
        pen.dimension(toe, top, given(wall.top - wall.base, unit), side)
        pen.dimension((base.left, wall.base), (base.right, wall.base), f"base {given(base.width, unit)}", "below")
