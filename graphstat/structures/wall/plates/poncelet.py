"""The figure of Poncelet's construction."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely

from graphstat.claims import given, term
from graphstat.geometry import Point
from graphstat.plates.plane import arc, between, clipped, inside
from graphstat.plates.rulers import Rulers
from graphstat.plates.solids import EARTH, draw_ground
from graphstat.sheet.figures import Figure
from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import Pen, unit
from graphstat.sheet.shows import GIVEN
from graphstat.sheet.style import CONSTRUCTION, FINE, GREEN, INK, LETTER, MEDIUM, SMALL, TINTS, Font, Style
from graphstat.structures.wall.construction.poncelet import Poncelet
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.soil import Soil

RUPTURE = Style(INK, MEDIUM, (3.0, 0.9))
_THRUST_TRIANGLE = Style(GREEN, MEDIUM, fill=TINTS[GREEN])
_POINT_FONT = Font(2.5, LETTER.colour, bold=True)


def poncelet_figure(wall: Wall, found: Poncelet, rulers: Rulers) -> Figure:
    assert wall.soil is not None
    figure = _PonceletFigure(found, wall.soil)
    quotient = term(found.side) * term(found.height) / term(figure.height).squared()
    arithmetic = f"K = CF × its height ÷ h² = {quotient.equals(found.coefficient)}."
    delta = given(math.degrees(wall.obliquity))
    if wall.soil.wall_friction is None:
        friction = f"δ = {delta}°, the slope of the fill, as Rankine has it."
    else:
        friction = f"δ = {delta}°."
    ruler = rulers.length((95, 78), 1.2)
    return Figure(
        "poncelet", "Poncelet's construction", figure.draw, figure.extent, ruler, notes=[arithmetic, friction]
    )


@dataclass(frozen=True)
class _PonceletFigure:
    """As much of Poncelet's construction as lies near the wall."""

    found: Poncelet
    soil: Soil

    @property
    def height(self) -> float:
        return self.found.a.y - self.found.b.y

    @cached_property
    def window(self) -> Box:
        return Box.of([self.found.a, self.found.b]).grown(3.5 * self.height)

    @cached_property
    def lettered(self) -> dict[str, Point]:
        """The points that are shown. With D at infinity, C and F fall on A and E."""
        found = self.found
        if found.d is None:
            points = {"A": found.a, "B": found.b, "E": found.e, "G": found.g}
        else:
            points = {"A": found.a, "B": found.b, "C": found.c, "D": found.d, "E": found.e, "F": found.f, "G": found.g}
        return {name: point for name, point in points.items() if inside(self.window, point)}

    @cached_property
    def ground(self) -> list[XY]:
        return self._towards_d(self.found.a)

    @cached_property
    def repose(self) -> list[XY]:
        return self._towards_d(self.found.b)

    def _towards_d(self, start: Point) -> list[XY]:
        if d := self.found.d:
            end = (d.x, d.y)
        else:
            reach = 3 * self.height
            slope = self.soil.slope
            end = (start.x + self.soil.side * reach * math.cos(slope), start.y + reach * math.sin(slope))
        return clipped([(start.x, start.y), end], self.window)[0]

    @cached_property
    def compass_lines(self) -> list[list[XY]]:
        """The semicircle on BD cuts the perpendicular at E at the mean proportional's distance from B."""
        found = self.found
        b = found.b
        d = found.d
        if d is None or not inside(self.window, d):
            return []
        be, bf, bd = (math.hypot(point.x - b.x, point.y - b.y) for point in (found.e, found.f, d))
        if be >= bd:
            return []
        along = math.atan2(d.y - b.y, d.x - b.x)
        downwards = -self.soil.side
        semicircle = arc(between(b, d), radius=bd / 2, start=along, turn=downwards * math.pi, chords=48)
        swing = arc(b, radius=bf, start=along, turn=downwards * math.acos(be / bf), chords=16)
        perpendicular = [(found.e.x, found.e.y), swing[-1]]
        return [semicircle, swing, perpendicular]

    @property
    def extent(self) -> Box:
        on_arcs = [point for line in self.compass_lines for point in line]
        return Box.of([*self.lettered.values(), *self.ground, *self.repose, *on_arcs])

    def draw(self, pen: Pen) -> None:
        found = self.found
        if "G" in self.lettered and inside(self.window, found.c):
            pen.shape([found.a, found.b, found.c], EARTH, "wedge")
            pen.shape([found.c, found.f, found.g], _THRUST_TRIANGLE, "thrust-triangle")
        for line in self.compass_lines:
            pen.line(line, CONSTRUCTION, "construction", shows=found.f)
        pen.line([found.a, found.e], CONSTRUCTION, "construction")
        with pen.showing(GIVEN):
            draw_ground(pen, self.ground)
        pen.line(self.repose, FINE, "line-of-repose", shows=found.repose)
        pen.line([found.a, found.b], Style(INK, 0.6), "back", shows=GIVEN)
        if found.d is not None:
            for part in clipped([(found.b.x, found.b.y), (found.c.x, found.c.y)], self.window):
                pen.line(part, RUPTURE, "rupture", shows=found.c)
        self._letter(pen)

    def _letter(self, pen: Pen) -> None:
        under_repose = (self.soil.side, -1)
        middle = shapely.MultiPoint([(point.x, point.y) for point in self.lettered.values()]).centroid
        for name, point in self.lettered.items():
            outwards = unit((point.x - middle.x, point.y - middle.y))
            pen.dot(point, "point", 0.55)
            pen.label(name, point, under_repose if name in "EFG" else outwards, _POINT_FONT, gap=1.2)
        angle = f"φ = {given(math.degrees(self.soil.friction_angle))}°"
        start, end = self.repose
        pen.label(angle, between(start, end, 0.75), under_repose, SMALL, optional=True, shows=self.found.repose)
