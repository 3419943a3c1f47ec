"""Forces, the polygon that lays them end to end, and a good place for its pole."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from graphstat.geometry import Construction, Line, Measure, Point

if TYPE_CHECKING:
    import shapely


@dataclass(slots=True)
class Force:
    """`size` times the unit segment `line_of_action`, and perhaps an anticlockwise couple."""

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
    return Force(line, board.number(size, role="load"), board.number(couple, role="couple") if couple else None)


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
        """The size of the space diagram."""
        xs, ys = [f.point.x for f in self.forces] + [0.0], [f.point.y for f in self.forces] + [0.0]
        return max(max(xs) - min(xs), max(ys) - min(ys), self.room) or 1.0

    @cached_property
    def size(self) -> float:
        """A force typical of the polygon, by which others are judged large or nil."""
        xs, ys = [v.x for v in self.vertices], [v.y for v in self.vertices]
        couples = [abs(f.couple.value) for f in self.forces if f.couple is not None]
        return max(max(xs) - min(xs), max(ys) - min(ys)) or sum(couples) / self.extent or 1.0

    def poles(self, chords: Sequence[tuple[int, int]] = ()) -> list[tuple[float, float]]:
        """Places for a pole, best first: those whose rays cut every force, and the given chords, most squarely."""
        vertices = np.array([(v.x, v.y) for v in self.vertices])
        pairs = np.array([(k, k + 1) for k in range(len(self.forces))] + [(0, len(self.forces)), *chords])
        sides = vertices[pairs[:, 1]] - vertices[pairs[:, 0]]
        lengths = np.hypot(*sides.T)
        real = lengths > 1e-12 * self.size
        starts, ends, sides = vertices[pairs[real, 0]], vertices[pairs[real, 1]], sides[real] / lengths[real, None]
        angles = np.radians(np.arange(0, 360, 15))
        ring = np.column_stack([np.cos(angles), np.sin(angles)])
        centre = (vertices.min(axis=0) + vertices.max(axis=0)) / 2
        trials = centre + self.size * np.vstack([0.8 * ring, 0.5 * ring, 0.21 * ring])
        near, far = trials[:, None] - starts, trials[:, None] - ends
        clear = np.abs(sides[:, 0] * near[..., 1] - sides[:, 1] * near[..., 0])
        rays = np.maximum(np.hypot(near[..., 0], near[..., 1]), np.hypot(far[..., 0], far[..., 1]))
        # A pole on the right hangs the funicular below downward forces, clear of the structure.
        scores = (clear / rays).min(axis=1, initial=1.0) * (1 + 0.35 * (trials[:, 0] - centre[0]) / self.size)
        return [(x, y) for x, y in trials[np.argsort(-np.round(scores, 6), kind="stable")].tolist()]

    def to_shapely(self) -> shapely.LineString:
        import shapely

        return shapely.LineString(
            [tuple(vertex) for vertex in (*self.vertices, self.vertices[-1])][: max(2, len(self.vertices))]
        )


def force_polygon(
    board: Construction, forces: Sequence[Force], *, figure: str = "forces", room: float = 0.0
) -> ForcePolygon:
    """Lay off the forces in order, each from the end of the last."""
    vertices = [board.point(0.0, 0.0, figure=figure, role="load-line")]
    for each in forces:
        vertices.append(board.lay_off(vertices[-1], each.line_of_action, each.size, role="load-line"))
    return ForcePolygon(tuple(forces), vertices, room)


def moment_of(board: Construction, force: Force, about: Point) -> Measure:
    """The anticlockwise moment of a force and its couple about a point."""
    moment = force.size * board.offset(about, force.line_of_action)
    return moment if force.couple is None else moment + force.couple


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
