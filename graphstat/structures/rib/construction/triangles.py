"""The division of an axis into parts of constant ds/I, by similar isosceles triangles."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Point

_FIGURE = "inertia"


@dataclass(frozen=True)
class Triangles:
    """A row of triangles under the `curve` of I. Triangle k stands on `feet` k and k + 1."""

    curve: Sequence[Point]
    feet: Sequence[Point]
    apexes: Sequence[Point]


def isosceles_triangles(
    board: Construction, curve: Sequence[tuple[float, float]], *, weight: float, count: int
) -> Triangles:
    """Set `count` triangles side by side, each with its apex on the curve.

    curve: I over the straightened axis.
    weight: the ds/I of every division, which is the base of a triangle of height 1.
    """
    board.step(
        "Plot I over the straightened axis, and fill it with similar isosceles triangles: ds/I is then constant."
    )
    points = [board.point(s, inertia, figure=_FIGURE, role="inertia") for s, inertia in curve]
    origin = board.point(0.0, 0.0, figure=_FIGURE)
    base = board.line(origin, 1.0, 0.0)
    rising = board.line(origin, weight / 2, 1.0)
    falling = board.line(origin, weight / 2, -1.0)

    def left_of_side(point: Point, foot: Point) -> bool:
        return point.x - weight * point.y / 2 < foot.x

    feet = [origin]
    apexes = []
    k = 1
    for _ in range(count):
        left_side = board.parallel(rising, feet[-1], role="triangle")
        while k < len(points) - 1 and left_of_side(points[k], feet[-1]):
            k += 1
        apex = board.intersect(left_side, board.join(points[k - 1], points[k]), role="triangle")
        right_side = board.parallel(falling, apex, role="triangle")
        apexes.append(apex)
        feet.append(board.intersect(right_side, base, role="division"))
    return Triangles(points, feet, apexes)
