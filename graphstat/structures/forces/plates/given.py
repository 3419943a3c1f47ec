"""The body, its loads and its supports, as the plate and the question sheet show them."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.constructions.closing_line import Reactions
from graphstat.geometry import Line
from graphstat.model.loads import Case, PointLoad
from graphstat.model.problem import Units
from graphstat.notation import amount, as_given
from graphstat.plates.inks import LOAD, LOAD_FONT
from graphstat.plates.loads import slope_of
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import UP, Pen
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import GREEN, GREY, INK, LETTER, THIN, TINTS, Font, Style, solid
from graphstat.structures.forces.model import BodySupport, ForceSystem

FORCE = Style(GREEN, 0.5)
_BODY_STYLE = Style(GREY, THIN, fill=TINTS[INK], faint=True)
_FEW = 16  # forces; with more, their sizes are left to the table


@dataclass(frozen=True)
class GivenForces:
    """What is given in one case. It is drawn in three layers, so that a construction can lie between them.

    In a `question`, loads are drawn smaller to leave room, and are lettered with their slopes in place of their names.
    """

    system: ForceSystem
    case: Case
    units: Units
    question: bool = False

    @cached_property
    def names(self) -> list[str]:
        names = []
        for count, load in enumerate(self.case.loads, start=1):
            letter = "P" if load.fx or load.fy else "M"
            names.append(load.name or f"{letter}{count}")
        return names

    @cached_property
    def places(self) -> list[XY]:
        return self.system.places(self.case)

    def force(self, size: float) -> str:
        """A force as it is lettered, with its unit."""
        return amount(size, self.units.force)

    def with_reactions(self, held: Reactions) -> list[tuple[BodySupport, Line]]:
        """Each support, with its side of the force polygon."""
        return list(zip(self.system.supports or (), (held.at_pin, held.at_roller), strict=True))

    def draw_body(self, pen: Pen) -> None:
        """Free forces have none."""
        if self.system.supports:
            body = shapely.MultiPoint(self.places).convex_hull.buffer(1.3 * pen.sx, quad_segs=4)
            pen.shape(shapely.get_coordinates(body).tolist(), _BODY_STYLE, "body", shows=GIVEN)

    def draw_loads(self, pen: Pen) -> None:
        with pen.showing(GIVEN):
            for load, name in zip(self.case.loads, self.names, strict=True):
                if load.m:
                    self._draw_couple(pen, load, name)
                if load.fx or load.fy:
                    self._draw_force(pen, load, name)
                pen.dot((load.x, load.y), "load", 0.5, solid(GREEN))

    def draw_supports(self, pen: Pen) -> None:
        supports = self.system.supports
        if supports is None:
            return
        dx, dy = supports.direction
        middle, _ = Box.of(self.places).middle
        with pen.showing(GIVEN):
            symbols.pin(pen, supports.pin.at)
            symbols.roller(pen, supports.roller.at, ground=(-dx, -dy))
            for support in supports:
                x, _ = support.at
                outwards = (math.copysign(1, x - middle), 0.6)
                pen.label(support.name, support.at, outwards, LETTER, gap=2.4)

    @property
    def _are_many(self) -> bool:
        return len(self.case.loads) > _FEW

    @property
    def _font(self) -> Font:
        return LOAD_FONT if self.question else Font(2.6, GREEN)

    def _draw_couple(self, pen: Pen, load: PointLoad, name: str) -> None:
        point = (load.x, load.y)
        radius = 4.0 if self.question else 5.0
        symbols.couple(pen, point, load.m > 0, FORCE, "load", radius)
        size = amount(abs(load.m), self.units.moment)
        text = size if self.question else f"{name} = {size}"
        pen.label(text, point, UP, self._font, gap=radius + 1.0, optional=self._are_many)

    def _draw_force(self, pen: Pen, load: PointLoad, name: str) -> None:
        point = (load.x, load.y)
        back = (-load.fx, -load.fy)
        size = self.force(math.hypot(load.fx, load.fy))
        if self.question:
            reach = 10.6
            text = _with_slope(size, load)
        elif self._are_many:
            reach = 9.0
            text = name
        else:
            reach = 13.0
            text = f"{name} = {size}"
        tail = pen.step(point, back, reach)
        pen.arrow(tail, pen.step(point, back, 1.2), LOAD if self._are_many else FORCE, "load")
        pen.label(text, tail, back, self._font, optional=self._are_many, role="load")


def _with_slope(size: str, load: PointLoad) -> str:
    """The size of a force and, if it is inclined, its angle to the horizontal."""
    if not (load.fx and load.fy):
        return size
    return f"{size} at {as_given(slope_of(load))}°"
