"""A triangle or a trapezoid cut into strips of equal area, by the semicircle.

The area of a triangle, from its apex, grows as the square of the distance. So does the length that a chord of a
semicircle covers on the diameter. Equal parts of the diameter therefore give chords that mark off equal areas.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Construction, Line, Measure, Point


@dataclass(frozen=True)
class Semicircle:
    """The semicircle from `start` to `end`. It lies on the left of that way if `side` is 1, and on the right if -1."""

    board: Construction
    start: Point
    end: Point
    side: float = 1.0

    def _unit_along(self) -> Line:
        reached = self.board.divide(self.start, self.end, self.board.number(1.0) / self._diameter())
        return self.board.join(self.start, reached)

    def _diameter(self) -> Measure:
        return self.board.measure(self.start, self.end)

    def over(self, foot: Point) -> Point:
        """Where the perpendicular from a point of the diameter meets the arc."""
        board = self.board
        height = board.mean_proportional(board.measure(self.start, foot), board.measure(foot, self.end))
        return board.lay_off(foot, board.perpendicular(self._unit_along(), foot), height * self.side, role="on-arc")

    def swung_down(self, on_arc: Point) -> Point:
        """The point of the diameter that is as far from the start as a point of the arc is."""
        chord = self.board.measure(self.start, on_arc)
        return self.board.lay_off(self.start, self._unit_along(), chord, role="swung")

    def foot_of_chord(self, chord: Measure) -> Point:
        """The point of the diameter under the end of a chord from the start, of this length."""
        return self.board.lay_off(self.start, self._unit_along(), chord * chord / self._diameter())


@dataclass(frozen=True)
class EqualAreas:
    """Strips of equal area, from the taller end of a diagram to the lower.

    feet: the equal parts of the diameter.
    on_arc: the point of the semicircle over each foot.
    cuts: the edges of the strips on the base line, the two ends among them.
    centroids: where each strip's centroid lies along the base line.

    A rectangle needs no `semicircle`, and has no feet.
    """

    semicircle: Semicircle | None
    feet: Sequence[Point]
    on_arc: Sequence[Point]
    cuts: Sequence[Point]
    centroids: Sequence[Point]


def equal_areas(
    board: Construction, *, tall_end: Point, low_end: Point, apex: Point | None, count: int, side: float = 1.0
) -> EqualAreas:
    """Cut the diagram that stands between two points of its base line into `count` strips.

    apex: where its sloping side, prolonged, meets the base line. A rectangle has none.
    side: that of the semicircle, which runs from the apex to the tall end.
    """
    shares = [k / count for k in range(count + 1)]
    if apex is None:
        cuts = [board.divide(tall_end, low_end, share) for share in shares]
        return EqualAreas(None, (), (), cuts, [board.divide(one, other, 0.5) for one, other in pairwise(cuts)])

    semicircle = Semicircle(board, apex, tall_end, side)
    last_foot = semicircle.foot_of_chord(board.measure(apex, low_end))
    feet = [board.divide(tall_end, last_foot, share) for share in shares]
    on_arc = [semicircle.over(foot) for foot in feet]
    cuts = [semicircle.swung_down(point) for point in on_arc]
    centroids = [_centroid(board, apex, taller, lower) for taller, lower in pairwise(cuts)]
    return EqualAreas(semicircle, feet, on_arc, cuts, centroids)


def _centroid(board: Construction, apex: Point, taller: Point, lower: Point) -> Point:
    """Of the strip between two cuts, whose heights are as their distances from the apex."""
    tall = board.measure(apex, taller)
    low = board.measure(apex, lower)
    return board.divide(taller, lower, (tall + low * 2) / ((tall + low) * 3), role="centroid")
