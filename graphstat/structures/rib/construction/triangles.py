"""The division of an axis into parts of constant ds/I, by similar isosceles triangles under the curve of I."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Point

_FIGURE = "inertia"


@dataclass(frozen=True)
class Triangles:
    """Triangle k stands on `feet` k and k + 1, with its apex on the `curve`."""

    curve: Sequence[Point]
    feet: Sequence[Point]
    apexes: Sequence[Point]


def isosceles_triangles(
    board: Construction, curve: Sequence[tuple[float, float]], weight: float, count: int
) -> Triangles:
    """`curve` is I over the straightened axis, and `weight`, the ds/I, is the base of a triangle of height 1."""
    board.step(
        "Plot I over the straightened axis, and fill it with similar isosceles triangles: ds/I is then constant."
    )
    points = [board.point(s, inertia, figure=_FIGURE, role="inertia") for s, inertia in curve]
    feet, apexes, k = [board.point(0.0, 0.0, figure=_FIGURE)], [], 1
    base, rising, falling = (board.line(feet[0], *way) for way in ((1.0, 0.0), (weight / 2, 1.0), (weight / 2, -1.0)))
    for _ in range(count):
        side = board.parallel(rising, feet[-1], role="triangle")
        while k < len(points) - 1 and points[k].x - weight * points[k].y / 2 < feet[-1].x:
            k += 1
        apexes.append(board.intersect(side, board.join(points[k - 1], points[k]), role="triangle"))
        feet.append(board.intersect(board.parallel(falling, apexes[-1], role="triangle"), base, role="division"))
    return Triangles(points, feet, apexes)
