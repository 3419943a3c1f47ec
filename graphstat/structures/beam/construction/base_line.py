"""The axis of a beam, and the moves that go along it or square to it."""

from graphstat.geometry import Construction, Line, Measure, Point


class BaseLine:
    """The axis of a beam on the board. `points` are those marked on it, by their x."""

    def __init__(self, board: Construction) -> None:
        self.board = board
        self.origin = board.point(0.0, 0.0, role="axis")
        self.across = board.line(self.origin, 1.0, 0.0)
        self.down = board.line(self.origin, 0.0, -1.0)
        self.points: dict[float, Point] = {}
        self._verticals: dict[int, Line] = {}

    def mark(self, x: float, role: str = "station") -> Point:
        """The point of the axis at x. It is made only once."""
        if x not in self.points:
            self.points[x] = self.board.point(x, 0.0, role=role)
        return self.points[x]

    def divided(self, start: Point, end: Point, count: int) -> list[Point]:
        """The ends of `count` equal parts."""
        inner = [self.board.divide(start, end, k / count) for k in range(1, count)]
        return [start, *inner, end]

    def vertical(self, point: Point) -> Line:
        if point.index not in self._verticals:
            self._verticals[point.index] = self.board.parallel(self.down, point)
        return self._verticals[point.index]

    def over(self, line: Line, point: Point, role: str = "") -> Point:
        """Where a line cuts the vertical through a point."""
        return self.board.intersect(line, self.vertical(point), role=role)

    def run(self, start: Point, end: Point) -> Measure:
        """How far `end` lies to the right of `start`."""
        return self.board.measure(start, end, self.across)

    def drop(self, start: Point, end: Point, role: str = "") -> Measure:
        """How far `end` lies below `start`."""
        return self.board.measure(start, end, self.down, role=role)

    def lowered(self, point: Point, by: Measure | float, role: str = "") -> Point:
        return self.board.lay_off(point, self.down, by, role=role)

    def clamped(self, number: Measure, least: Measure | float, most: Measure | float) -> Measure:
        """The number, or the nearer limit if it lies beyond one."""
        low, high = (each if isinstance(each, Measure) else self.board.number(each) for each in (least, most))
        return self.board.pick([low, number, high], self.board.rank([low, high], number))
