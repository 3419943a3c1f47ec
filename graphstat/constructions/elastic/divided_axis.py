"""The axis of a rib on the board, cut into the divisions that carry its elastic weights."""

from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.divisions import Divisions


class AxisPoint(NamedTuple):
    """A point of the axis, with its position: from 0 at A to 1 at B."""

    point: Point
    position: float


class AxialWeight(NamedTuple):
    """The direction of a division, and its ds/A: how much it shortens under a unit thrust."""

    tangent: Line
    weight: Measure


class DividedAxis:
    """A rib from A, at the origin, to B at `end`: the centre of each division, and its weights.

    `weights` are ds/I. `axial` is empty unless rib shortening counts.
    `across`, `up` and `down` are unit segments from A.
    """

    def __init__(
        self,
        board: Construction,
        divisions: Divisions,
        *,
        end: tuple[float, float],
        crown: tuple[float, float],
        crown_position: float,
    ) -> None:
        board.step(f"Divide the axis into {len(divisions)} parts, and mark the centre of each.")
        self.board = board
        self.a = board.point(0.0, 0.0, role="support")
        self.b = board.point(*end, role="support")
        self.crown = AxisPoint(board.point(*crown), crown_position)
        self.across = board.line(self.a, 1.0, 0.0)
        self.up = board.line(self.a, 0.0, 1.0)
        self.down = board.line(self.a, 0.0, -1.0)
        self.span = board.measure(self.a, self.b, self.across)

        self.centres = [board.point(x, y, role="division") for x, y in divisions.points.tolist()]
        self.weights = [board.number(weight) for weight in divisions.weights.tolist()]
        self.axial = self._axial_weights(divisions)
        self._centre_positions: list[float] = divisions.centres.tolist()
        self._end_positions: list[float] = divisions.ends.tolist()

    def _axial_weights(self, divisions: Divisions) -> list[AxialWeight]:
        if not divisions.axial_weights.any():
            return []
        board = self.board
        tangents = divisions.tangents.tolist()
        weights = divisions.axial_weights.tolist()
        return [
            AxialWeight(board.line(centre, *tangent), board.number(weight))
            for centre, tangent, weight in zip(self.centres, tangents, weights, strict=True)
        ]

    def tip_of(self, line: Line) -> Point:
        """The end of a segment that is carried to A. Far from there, a short one would lose its last figures."""
        return self.board.lay_off(self.a, line)

    def string_at(self, position: float) -> int:
        """How many weights lie before a position, and so which of their strings passes it."""
        return bisect_left(self._centre_positions, position)

    def along(self, vertices: Sequence[Point], position: float) -> Point:
        """The point for a position, on a polygon that has one side for each division."""
        ends = self._end_positions
        k = bisect_left(ends, position, lo=1, hi=len(ends) - 1) - 1
        share = (position - ends[k]) / (ends[k + 1] - ends[k])
        return self.board.divide(vertices[k], vertices[k + 1], share)
