"""Lines that follow a rib, such as a face or a bar, and the few things that are done to their ends."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from graphstat.model.quadrature import Array

XY = tuple[float, float]


@dataclass(frozen=True, eq=False)
class RibRoute:
    """A polyline, with the position on the axis that lies abreast of each of its points.

    Whatever is added beyond an end keeps the position of that end. A `hook` is in degrees, and is positive if it
    turns to the left of the route.
    """

    points: Array
    positions: Array
    hooks: tuple[int, int] = (0, 0)

    @cached_property
    def distances(self) -> Array:
        """Along it, from its first point to each."""
        steps = np.hypot(*np.diff(self.points, axis=0).T)
        return np.concatenate([[0.0], np.cumsum(steps)])

    @property
    def length(self) -> float:
        return float(self.distances[-1])

    @cached_property
    def line(self) -> shapely.LineString:
        return shapely.LineString(self.points)

    @property
    def heading(self) -> Array:
        """The unit direction in which it ends."""
        step: Array = self.points[-1] - self.points[-2]
        return step / float(np.hypot(*step))

    def distance_at(self, position: float) -> float:
        return float(np.interp(position, self.positions, self.distances))

    def position_at(self, distance: float) -> float:
        return float(np.interp(distance, self.distances, self.positions))

    def distance_to(self, point: Array) -> float:
        """Along it, to where it comes nearest a point."""
        return float(self.line.project(shapely.Point(point)))

    def points_at(self, distances: Array) -> Array:
        return np.column_stack([np.interp(distances, self.distances, each) for each in self.points.T])

    def between(self, first: float, last: float) -> "RibRoute":
        """The part between two distances along it. It keeps the hook of an end that it reaches."""
        slack = 1e-7 * self.length
        inner = self.distances[(self.distances > first + slack) & (self.distances < last - slack)]
        distances = np.concatenate([[first], inner, [last]])
        first_hook = self.hooks[0] if first <= slack else 0
        last_hook = self.hooks[1] if last >= self.length - slack else 0
        positions = np.interp(distances, self.distances, self.positions)
        return RibRoute(self.points_at(distances), positions, (first_hook, last_hook))

    def until(self, point: Array) -> "RibRoute":
        return self.between(0.0, self.distance_to(point))

    def reversed(self) -> "RibRoute":
        first_hook, last_hook = self.hooks
        return RibRoute(self.points[::-1], self.positions[::-1], (-last_hook, -first_hook))

    def run_on(self, length: float, heading: Array | None = None) -> "RibRoute":
        """Longer by a straight, in the direction in which it ends or in another."""
        way = self.heading if heading is None else heading
        points = np.vstack([self.points, self.points[-1] + length * way])
        return RibRoute(points, np.append(self.positions, self.positions[-1]), self.hooks)

    def ending_at(self, position: float) -> "RibRoute":
        """The same line, counted as reaching a position that it stops just short of."""
        return RibRoute(self.points, np.append(self.positions[:-1], position), self.hooks)

    def hooked(self, degrees: int) -> "RibRoute":
        return RibRoute(self.points, self.positions, (self.hooks[0], degrees))

    def then(self, following: "RibRoute") -> "RibRoute":
        """Joined to one that begins where this ends."""
        points = np.vstack([self.points, following.points[1:]])
        positions = np.concatenate([self.positions, following.positions[1:]])
        return RibRoute(points, positions, (self.hooks[0], following.hooks[1]))

    def meeting(self, other: shapely.LineString, near: Array) -> Array | None:
        """Where it crosses a line, nearest to a point; None if it does not."""
        crossings: Array = shapely.get_coordinates(self.line.intersection(other))
        if not len(crossings):
            return None
        nearest: Array = crossings[np.argmin(np.hypot(*(crossings - near).T))]
        return nearest

    def corners(self, tolerance: float) -> list[XY]:
        """Its points, without those that lie within the `tolerance` of a straight between the others."""
        kept = shapely.simplify(self.line, tolerance, preserve_topology=False)
        return [(x, y) for x, y in shapely.get_coordinates(kept).tolist()]


def line_through(point: Array, way: Array, reach: float) -> shapely.LineString:
    return shapely.LineString([point - reach * way, point + reach * way])


def left_of(way: Array) -> Array:
    """Directions turned a right angle anticlockwise."""
    turned: Array = way[..., ::-1] * [-1, 1]
    return turned
