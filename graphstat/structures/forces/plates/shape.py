"""What is known of a body's shape, and so on which side of it each support stands."""

import math
from dataclasses import dataclass
from functools import cached_property

import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.sheet.marks import XY, Box
from graphstat.sheet.pen import DOWN, LEFT, RIGHT, UP
from graphstat.structures.forces.model import BodySupport, LoadedBody

# As parts of the body's size. That of a point is 1.
BLOCK_HALF_WIDTH = 0.27
BLOCK_HALF_HEIGHT = 0.17
BALL_RADIUS = 0.27
BAR_HALF_WIDTH = 0.014

_STEM = 10.0  # mm


@dataclass(frozen=True)
class BodyShape:
    """A shape is never guessed. But a point that rests on one surface is shown as a block, and on two as a ball."""

    body: LoadedBody

    @cached_property
    def surfaces(self) -> list[int]:
        """The numbers of the supports that are surfaces."""
        return [k for k, support in enumerate(self.body.supports) if support.held_by == "surface"]

    @property
    def is_a_block(self) -> bool:
        return self.body.is_a_point and len(self.surfaces) == 1

    @property
    def is_a_ball(self) -> bool:
        return self.body.is_a_point and len(self.surfaces) > 1

    @cached_property
    def is_a_bar(self) -> bool:
        """Whether it is held and has no outline, and all that is known of it lies in one straight line."""
        body = self.body
        if body.outline or body.is_a_point or not body.is_held:
            return False
        return bool(shapely.MultiPoint(body.places).convex_hull.area <= 1e-9 * body.size**2)

    @cached_property
    def bar_ends(self) -> tuple[XY, XY]:
        """The two places that lie farthest apart."""
        places = self.body.places
        first = max(places, key=lambda place: math.dist(place, places[0]))
        second = max(places, key=lambda place: math.dist(place, first))
        return min(first, second), max(first, second)

    def ground(self, support: BodySupport) -> XY:
        """The way from a support to the ground: the first of those that suit it which leads clear of the body."""
        middle_x, middle_y = Box.of(self.body.places).middle
        x, y = support.at
        sideways = LEFT if x <= middle_x else RIGHT
        forwards = dx, dy = support.direction
        backwards = (-dx, -dy)
        if support.held_by == "surface":
            return backwards
        if support.held_by == "rope":
            return forwards
        if support.held_by == "link" and self.body.is_a_point:
            return min([backwards, forwards], key=self._leads_into_a_surface)
        if support.type == "pin":
            ways = [DOWN, sideways, UP]
        elif support.type == "fixed":
            beside = abs(x - middle_x) > abs(y - middle_y)
            ways = [sideways, DOWN, UP] if beside else [DOWN if y <= middle_y else UP, sideways]
        elif abs(dy) < 0.2 and dx * sideways[0] > 0 and not self.body.is_a_point:
            ways = [forwards, backwards]
        else:
            ways = [backwards, forwards]
        return min(ways, key=lambda way: self._is_blocked(support.at, way))

    def stem(self, support: BodySupport) -> float:
        """Symbols that share a point would lie on one another, so each stands off on a stem so many mm long."""
        is_shared = sum(other.at == support.at for other in self.body.supports) > 1
        if not is_shared or support.held_by or support.holds_rotation:
            return 0.0
        return 3 * _STEM if self.body.is_a_point else _STEM

    def _leads_into_a_surface(self, way: XY) -> bool:
        normals = [self.body.supports[k].direction for k in self.surfaces]
        return any(way[0] * nx + way[1] * ny < -1e-9 for nx, ny in normals)

    def _is_blocked(self, point: XY, way: XY) -> bool:
        """Whether a short step leads into the body, or along its edge."""
        solid: BaseGeometry
        if self.body.outline:
            solid = self._polygon
            least_sine = 0.25
        elif self.is_a_bar:
            solid = shapely.LineString(self.bar_ends)
            least_sine = 0.65  # a symbol is wider than a bar
        else:
            return False
        step = 0.02 * self.body.size
        reached = shapely.Point(point[0] + step * way[0], point[1] + step * way[1])
        return bool(solid.distance(reached) < least_sine * step)

    @cached_property
    def _polygon(self) -> shapely.Polygon:
        return shapely.Polygon(self.body.outline)

    def depth(self, support: BodySupport) -> float:
        """How far the body reaches from a support's point towards the ground."""
        if self.is_a_ball:
            return BALL_RADIUS
        if self.is_a_block:
            return BLOCK_HALF_HEIGHT if support.held_by == "surface" else BLOCK_HALF_WIDTH
        if self.is_a_bar:
            return BAR_HALF_WIDTH * self.body.size
        if not self.body.outline:
            return 0.0
        x, y = support.at
        dx, dy = self.ground(support)
        far = 2 * self.body.size
        ray = shapely.LineString([(x, y), (x + far * dx, y + far * dy)])
        within = shapely.get_parts(self._polygon.intersection(ray))
        start = shapely.Point(x, y)
        return float(sum(part.length for part in within if part.distance(start) < 1e-9 * far))
