"""The funicular of parallel weights, whose intercepts are their moments."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.force_polygon import Force, force_polygon
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Construction, Line, Measure, Point


@dataclass(frozen=True)
class Intercept:
    """A length cut off between two strings; times the pole distance, it is a moment of the weights."""

    start: Point
    end: Point
    length: Measure
    moment: Measure


class WeightPolygon:
    """Weights at `points`, all along `direction`, with the first string through the start of that line.

    Unless it is given, the pole distance is a round number near `flatter` times the length of the line of weights.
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
        self.board, self.direction = board, direction
        lines = [board.parallel(direction, point, role="line-of-action") for point in points]
        self.polygon = force_polygon(board, list(map(Force, lines, weights)), figure=figure)
        reached = [v.x * direction.dx + v.y * direction.dy for v in self.polygon.vertices]
        # Opposite the middle of the weights, or their start if they balance.
        closes = abs(reached[-1]) < 1e-9 * self.polygon.size
        middle = board.lay_off(
            self.polygon.vertices[0], direction, 0.0 if closes else (min(reached) + max(reached)) / 2
        )
        self.pole_distance = board.number(pole_distance or _round(self.polygon.size * flatter), role="pole-distance")
        pole = board.lay_off(middle, board.perpendicular(direction, middle), self.pole_distance, role="pole")
        self.funicular = Funicular(board, self.polygon, pole, direction.start)

    def total(self) -> Measure:
        return self.board.measure(self.polygon.vertices[0], self.polygon.vertices[-1], self.direction)

    def meeting(self) -> Point:
        """Where the end strings meet, on the line of the resultant."""
        return self.board.intersect(self.funicular.line(0), self.funicular.line(-1), role="resultant")

    def intercept(self, base: Line, string: int, at: Point) -> Intercept:
        """Measure from `base` to a string, on the line through `at` parallel to the weights."""
        board = self.board
        through = board.parallel(self.direction, at)
        start, end = board.intersect(base, through), board.intersect(self.funicular.line(string), through)
        length = board.measure(start, end, self.direction, role="ordinate")
        return Intercept(start, end, length, length * self.pole_distance)

    def about(self, point: Point) -> Intercept:
        """The moment of all the weights about a point: the intercept between the first and last strings."""
        return self.intercept(self.funicular.line(0), -1, point)


def _round(size: float) -> float:
    power = 10.0 ** math.floor(math.log10(size))
    return power * min((1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10), key=lambda step: abs(math.log(step * power / size)))
