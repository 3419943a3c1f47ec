"""Forces, the polygon that lays them end to end, and a good place for its pole."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from graphstat.geometry import Construction, Line, Measure, Point

if TYPE_CHECKING:
    import shapely

    from graphstat.model.quadrature import Array


@dataclass(slots=True)
class Force:
    """A force on the board: `size` times the unit segment `line_of_action`, and perhaps an anticlockwise couple."""

    line_of_action: Line
    size: Measure
    couple: Measure | None = None

    @property
    def point(self) -> Point:
        return self.line_of_action.start


def force(board: Construction, at: tuple[float, float], fx: float = 0, fy: float = 0, *, couple: float = 0) -> Force:
    """A given force (fx, fy) through a point, a couple there, or both."""
    size = math.hypot(fx, fy)
    direction = (fx / size, fy / size) if size else (0.0, -1.0)
    line = board.line(board.point(*at, role="load"), *direction, role="line-of-action")
    given = Force(line, board.number(size, role="load"))
    if couple:
        given.couple = board.number(couple, role="couple")
    return given


@dataclass(frozen=True)
class ForcePolygon:
    """Forces laid end to end: force k runs from vertex k to vertex k + 1.

    `room` is the size of the space diagram, if the forces may be dragged about it.
    """

    forces: Sequence[Force]
    vertices: Sequence[Point]
    room: float = 0.0

    @cached_property
    def extent(self) -> float:
        """The size of the space diagram, with its origin."""
        xs = [0.0, *(each.point.x for each in self.forces)]
        ys = [0.0, *(each.point.y for each in self.forces)]
        return max(max(xs) - min(xs), max(ys) - min(ys), self.room) or 1.0

    @cached_property
    def size(self) -> float:
        """A force typical of the polygon, by which others are judged large or nil."""
        xs = [vertex.x for vertex in self.vertices]
        ys = [vertex.y for vertex in self.vertices]
        if size := max(max(xs) - min(xs), max(ys) - min(ys)):
            return size
        couples = [abs(each.couple.value) for each in self.forces if each.couple is not None]
        return sum(couples) / self.extent or 1.0

    def poles(self, chords: Sequence[tuple[int, int]] = ()) -> list[tuple[float, float]]:
        """Places for a pole, best first: those whose rays cut every force, and the given chords, most squarely.

        A chord is a pair of indices of vertices.
        """
        vertices = np.array([(vertex.x, vertex.y) for vertex in self.vertices])
        centre = (vertices.min(axis=0) + vertices.max(axis=0)) / 2
        angles = np.radians(np.arange(0, 360, 15))
        ring = np.column_stack([np.cos(angles), np.sin(angles)])
        places = centre + self.size * np.vstack([0.8 * ring, 0.5 * ring, 0.21 * ring])

        last = len(self.forces)
        sides = np.array([*pairwise(range(last + 1)), (0, last), *chords])
        sines = _least_sines(places, vertices[sides[:, 0]], vertices[sides[:, 1]], nil=1e-12 * self.size)
        # A pole on the right hangs the funicular below downward forces, clear of the structure.
        scores = sines * (1 + 0.35 * (places[:, 0] - centre[0]) / self.size)
        best_first = np.argsort(-np.round(scores, 6), kind="stable")
        return [(x, y) for x, y in places[best_first].tolist()]

    def to_shapely(self) -> shapely.LineString:
        import shapely

        points = [(vertex.x, vertex.y) for vertex in self.vertices]
        if len(points) == 1:
            points.append(points[0])  # shapely has no line of one point
        return shapely.LineString(points)


def _least_sines(poles: Array, starts: Array, ends: Array, nil: float) -> Array:
    """For each pole, the least sine at which a ray cuts one of the sides that are longer than `nil`."""
    lengths = np.hypot(*(ends - starts).T)
    real = lengths > nil
    ways = (ends - starts)[real] / lengths[real, None]
    near = poles[:, None] - starts[real]
    far = poles[:, None] - ends[real]
    distances = np.abs(ways[:, 0] * near[..., 1] - ways[:, 1] * near[..., 0])
    longer_rays = np.maximum(np.hypot(near[..., 0], near[..., 1]), np.hypot(far[..., 0], far[..., 1]))
    sines: Array = (distances / longer_rays).min(axis=1, initial=1.0)
    return sines


def force_polygon(
    board: Construction, forces: Sequence[Force], *, figure: str = "forces", room: float = 0.0
) -> ForcePolygon:
    """Lay off the forces in order, each from the end of the last."""
    vertices = [board.point(0.0, 0.0, figure=figure, role="load-line")]
    for each in forces:
        vertices.append(board.lay_off(vertices[-1], each.line_of_action, each.size, role="load-line"))
    return ForcePolygon(tuple(forces), vertices, room)


def handy_pole(forces: Sequence[Force], start: float, span: float, size: float) -> tuple[float, float]:
    """A pole on the right whose funicular of vertical loads closes horizontally, about a seventh of the span deep.

    The span begins at x = `start`, and `size` is that of the force polygon.
    """
    loads = [-each.size.value * each.line_of_action.dy for each in forces]
    places = [(each.point.x - start) / span for each in forces]

    def moment_at(x: float) -> float:
        """In a simple beam of unit span."""
        return sum(load * min(at, x) * (1 - max(at, x)) for load, at in zip(loads, places, strict=True))

    greatest = max(abs(moment_at(x)) for x in places)
    left_reaction = sum(load * (1 - at) for load, at in zip(loads, places, strict=True))
    return max(7 * greatest, 0.3 * size), -left_reaction
