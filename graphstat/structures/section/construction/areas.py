"""Area, centroid and second moment by two funiculars (Culmann), and the kern."""

from collections.abc import Sequence

from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Line, Measure, Point

Strip = tuple[float, float, float]  # x, y and area


class Areas:
    """Strips taken as level forces. Their funiculars start at `starts`, beside the section."""

    def __init__(self, board: Construction, strips: Sequence[Strip], starts: Sequence[tuple[float, float]]) -> None:
        self.board = board
        board.step("Take the area of each strip as a level force. The end strings meet at the level of the centroid.")
        self.points = [board.point(x, y, role="strip") for x, y, _ in strips]
        self.areas = [board.number(area) for _, _, area in strips]
        ways = [board.line(board.point(*start), 1.0, 0.0) for start in starts]
        self.first = WeightPolygon(board, self.points, self.areas, ways[0], "areas", flatter=0.7)
        self.area, self.meeting = self.first.total(), self.first.meeting()
        self.axis: Line = board.parallel(ways[0], self.meeting, role="centroidal-axis")
        board.step("Take their moments about that level as forces in turn. The end strings cut off I ÷ pole distance.")
        self.moments = [
            area * board.offset(point, self.axis) for point, area in zip(self.points, self.areas, strict=True)
        ]
        self.second = WeightPolygon(board, self.points, self.moments, ways[1], "moments of areas", flatter=2.0)
        self.cut = self.second.about(self.meeting)
        self.inertia = self.cut.moment

    def product(self) -> Measure:
        """The product moment: the same moments, acting upright."""
        down = self.board.line(self.points[0], 0.0, -1.0)
        return WeightPolygon(self.board, self.points, self.moments, down, "product").about(self.meeting).moment


def kern(level: Areas, upright: Areas, hull: Sequence[tuple[float, float]]) -> tuple[Point, list[Point]]:
    """The centroid, and for each side of the anticlockwise `hull` the point at which a thrust leaves it unstressed.

    `upright` holds the section with x and y exchanged.
    """
    board, product = level.board, level.product()
    origin = board.point(0.0, 0.0)
    across, up = board.line(origin, 1.0, 0.0), board.line(origin, 0.0, 1.0)
    centroid = board.intersect(
        level.axis,
        board.parallel(up, board.lay_off(origin, across, board.offset(upright.meeting, across))),
        role="centroid",
    )
    board.step("For each line that touches the outline, mark its antipole: these are the corners of the kern.")
    corners, points = [], [board.point(*point) for point in hull]
    for start, end in zip(points, [*points[1:], points[0]], strict=True):
        run, climb, side = board.measure(start, end, across), board.measure(start, end, up), board.join(start, end)
        reach = board.offset(centroid, side) * board.measure(start, end) * level.area
        x, y = (product * run - upright.inertia * climb) / reach, (level.inertia * run - product * climb) / reach
        corners.append(board.lay_off(board.lay_off(centroid, across, x), up, y, role="kern"))
    return centroid, corners
