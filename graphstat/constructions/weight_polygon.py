"""The funicular of parallel weights, whose intercepts are their moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Line, Measure, Point

_ROUND_NUMBERS = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)


@dataclass(frozen=True)
class Intercept:
    """A length cut off between two strings. Times the pole distance, it is a moment."""

    start: Point
    end: Point
    length: Measure
    moment: Measure


class WeightPolygon:
    """The force polygon and the funicular of parallel weights.

    points, weights: where each weight acts, and its size.
    direction: the way they all act. The first string passes through the start of this line.
    figure: the name of the force polygon's figure.
    pole_distance: by default, a round number near `flatter` times the line of weights.
    """

    def __init__(
        self,
        board: Construction,
        points: Sequence[Point],
        weights: Sequence[Measure],
        direction: Line,
        figure: str,
        pole_distance: float | None = None,
        flatter: float = 1.0,
    ) -> None:
        self.board = board
        self.direction = direction
        lines = [board.parallel(direction, point, role="line-of-action") for point in points]
        forces = [Force(line, weight) for line, weight in zip(lines, weights, strict=False)]
        self.polygon = force_polygon(board, forces, figure=figure)

        opposite_pole = board.lay_off(self.polygon.vertices[0], direction, self._to_middle())
        distance = pole_distance or _nearest_round(self.polygon.size * flatter)
        self.pole_distance = board.number(distance, role="pole-distance")
        square = board.perpendicular(direction, opposite_pole)
        pole = board.lay_off(opposite_pole, square, self.pole_distance, role="pole")
        self.funicular = Funicular(board, self.polygon, pole, direction.start)

    def _to_middle(self) -> float:
        """How far along the line of weights its middle lies; or nil, if the weights balance."""
        way = self.direction
        reached = [vertex.x * way.dx + vertex.y * way.dy for vertex in self.polygon.vertices]
        if abs(reached[-1]) < 1e-9 * self.polygon.size:
            return 0.0
        return (min(reached) + max(reached)) / 2

    def total(self) -> Measure:
        """The sum of the weights."""
        vertices = self.polygon.vertices
        return self.board.measure(vertices[0], vertices[-1], self.direction)

    def meeting(self) -> Point:
        """Where the end strings meet, on the line of the resultant."""
        funicular = self.funicular
        return self.board.intersect(funicular.line(0), funicular.line(-1), role="resultant")

    def intercept(self, base: Line, string: int, at: Point) -> Intercept:
        """Measure from `base` to a string, on the line through `at` parallel to the weights."""
        board = self.board
        through = board.parallel(self.direction, at)
        start = board.intersect(base, through)
        end = board.intersect(self.funicular.line(string), through)
        length = board.measure(start, end, self.direction, role="ordinate")
        return Intercept(start, end, length, length * self.pole_distance)

    def about(self, point: Point, count: int = -1) -> Intercept:
        """The moment about a point of the first `count` weights, or else of them all."""
        return self.intercept(self.funicular.line(0), count, point)


def _nearest_round(size: float) -> float:
    power = 10.0 ** math.floor(math.log10(size))
    return power * min(_ROUND_NUMBERS, key=lambda step: abs(math.log(step * power / size)))
