"""The shear that the concrete leaves, covered by a triangle or a trapezoid and cut into equal areas.

On the board, y is that excess of shear, whichever way it acts.
"""

import math
from dataclasses import dataclass

from graphstat.constructions.equal_areas import EqualAreas, equal_areas
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.quadrature import Array


@dataclass(frozen=True)
class CoveredShear:
    """A trapezoid on the base line from `tall_end` to `low_end`, whose heights there are `excess` and `last`.

    `apex` is where its sloping side meets the base line. A rectangle has none.
    """

    tall_end: Point
    low_end: Point
    apex: Point | None
    excess: Measure
    last: Measure
    length: Measure
    area: Measure


def cover_excess(board: Construction, x: Array, excess: Array, farthest_apex: float) -> CoveredShear:
    """`x` runs from a support towards the least shear. An apex beyond the farthest gives way to a rectangle."""
    greatest = float(excess.max())
    corners = [(float(place), float(height)) for place, height in zip(x, excess, strict=True)]
    last_above = max(k for k, (_, height) in enumerate(corners) if height >= 1e-9 * greatest)
    support = corners[0][0]
    tall_end = board.point(support, 0.0, figure="shear")
    base = board.line(tall_end, 1.0, 0.0)
    peak = board.point(support, greatest, figure="shear")

    def plotted(k: int) -> Point:
        return board.point(*corners[k], figure="shear")

    if last_above + 1 < len(corners):
        low_end = board.intersect(base, board.join(plotted(last_above), plotted(last_above + 1)), role="end-of-excess")
    else:
        low_end = board.point(corners[-1][0], 0.0, figure="shear")

    # Swing a straight-edge down about the peak, until it touches the diagram.
    def fall_to(place: float, height: float) -> float:
        return (greatest - height) / abs(place - support)

    above = [corner for corner in corners if corner[0] != support and corner[1] > 1e-9 * greatest]
    touched = min([*above, (low_end.x, 0.0)], key=lambda corner: fall_to(*corner))
    height = board.measure(tall_end, peak)
    length = board.measure(tall_end, low_end)
    if fall_to(*touched) * farthest_apex < greatest:
        return CoveredShear(tall_end, low_end, None, height, last=height, length=length, area=height * length)

    slope = board.join(peak, board.point(*touched, figure="shear"))
    apex = board.intersect(slope, base, role="apex")
    last = board.measure(low_end, board.intersect(slope, board.parallel(board.up, low_end)))
    return CoveredShear(tall_end, low_end, apex, height, last, length, area=(height + last) * length / 2)


def stirrups_needed(area: float, each: float) -> int:
    """`each` is the area of the diagram that one stirrup can take: its pull times the lever arm."""
    return max(math.ceil(area / each - 1e-9), 1)


def cut_into_strips(board: Construction, covered: CoveredShear, count: int) -> EqualAreas:
    """The semicircle hangs beneath the base line."""
    runs_right = covered.low_end.x > covered.tall_end.x
    side = 1 if runs_right else -1
    return equal_areas(
        board, tall_end=covered.tall_end, low_end=covered.low_end, apex=covered.apex, count=count, side=side
    )
