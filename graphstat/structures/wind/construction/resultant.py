"""The wind on each area, and their resultant: its height by one funicular, and its place on the span by another."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.claims import result
from graphstat.constructions.closing_line import close_on_verticals
from graphstat.constructions.outlines import measure_outline
from graphstat.constructions.weight_polygon import WeightPolygon
from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.model.problem import Units
from graphstat.structures.wind.model import ExposedArea, WindOnSpan

_POLE_DISTANCE = 0.7  # of the load line
_FAR_POLE_DISTANCE = 1.6  # which keeps the funicular under the span shallow
_CLEAR = 0.11  # of the span: the room between the bridge and the funicular beside it
_LEAST_HEIGHT = 0.13  # of the span: a flatter elevation has its heights enlarged
_ENLARGEMENTS = (1, 2, 4, 5, 10, 20)


@dataclass(frozen=True)
class MeasuredArea:
    """An exposed area on the board. Its `force` takes in the leeward side, and acts at the `centroid`."""

    given: ExposedArea
    area: Measure
    centroid: Point
    force: Measure
    height: Measure


def enlargement(wind: WindOnSpan) -> float:
    """How many times the heights of the elevation are enlarged, so that its funicular can be read."""
    enough = (times for times in _ENLARGEMENTS if times * wind.height >= _LEAST_HEIGHT * wind.span)
    return next(enough, _ENLARGEMENTS[-1])


def measure_areas(board: Construction, wind: WindOnSpan, base: Line) -> list[MeasuredArea]:
    board.step(
        "Take each area that the wind meets, with its centroid. An outline is measured by triangles."
        " The area times the pressure is a force, which acts at the centroid."
    )
    measured = []
    for given in wind.areas:
        area, centroid = measure_outline(board, given.outline)
        if given.area is not None:
            area = board.number(given.area, role="area")
        if given.level is not None:
            level = board.line(board.point(0.0, given.level), 1.0, 0.0)
            centroid = board.intersect(level, board.parallel(board.up, centroid))
        force = area * (given.pressure * (1 + given.leeward))
        measured.append(MeasuredArea(given, area, centroid, force, height=board.offset(centroid, base)))
    return measured


class WindResultant:
    """The forces on the areas, turned into the plane of the elevation.

    from_the_top: the areas in the order of the load line.
    meeting: where the end strings cross, on the `line` of the resultant.
    intercept: what the end strings cut off the base. Times the pole distance, it is the overturning moment.
    """

    def __init__(
        self, board: Construction, wind: WindOnSpan, areas: Sequence[MeasuredArea], base: Line, units: Units
    ) -> None:
        self.from_the_top = sorted(areas, key=lambda each: -each.centroid.y)
        flatter = _POLE_DISTANCE / enlargement(wind)
        _, _, right, top = wind.bounds
        # The first string runs down to the left, so it begins far enough out to stay clear of the bridge.
        drop = top - self.from_the_top[len(areas) // 2].centroid.y
        start = board.point(right + _CLEAR * wind.span + 0.6 * drop / flatter, top)

        board.step(
            "Turn the forces into the plane of the elevation, each at its own height. Lay them off end to end,"
            " choose a pole, and draw each string parallel to its ray."
        )
        self.polygon = WeightPolygon(
            board,
            points=[each.centroid for each in self.from_the_top],
            weights=[each.force for each in self.from_the_top],
            direction=board.line(start, 1.0, 0.0),
            figure="wind",
            flatter=flatter,
        )
        self.force = self.polygon.total()

        board.step("The first string and the last replace all the forces, so the resultant passes where they meet.")
        self.meeting = self.polygon.meeting()
        self.line = board.parallel(base, self.meeting, role="resultant")
        self.height = board.offset(self.meeting, base, role="height")
        board.conclude(f"It is {result(self.force, units.force)}, {result(self.height, units.length)} above the base.")

        board.step("The length ξ that those two strings cut off the base, times H, is the overturning moment.")
        self.intercept = self.polygon.about(base.start)
        self.moment = self.intercept.moment
        board.conclude(f"So M = {result(self.moment, units.moment)}.")


class WindAlongSpan:
    """The same forces seen from above, on a span that is held at both ends.

    from_the_left: the areas in the order of the load line.
    shears: what goes to A, and what to B.
    """

    def __init__(self, board: Construction, wind: WindOnSpan, areas: Sequence[MeasuredArea]) -> None:
        board.step("Seen from above, the same forces stand along the span. Draw their funicular between the bearings.")
        self.from_the_left = sorted(areas, key=lambda each: round(each.centroid.x / wind.span, 9))
        a = board.point(0.0, 0.0)
        b = board.point(wind.span, 0.0)
        self.polygon = WeightPolygon(
            board,
            points=[each.centroid for each in self.from_the_left],
            weights=[each.force for each in self.from_the_left],
            direction=board.line(a, 0.0, -1.0),
            figure="wind in plan",
            flatter=_FAR_POLE_DISTANCE,
        )
        self.x = board.measure(a, self.polygon.meeting(), board.across)

        board.step("The ray parallel to its closing line shares the wind between the two ends.")
        self.closing = close_on_verticals(self.polygon.funicular, first=0, last=len(areas), start=a, end=b)
        first, *_, last = self.polygon.polygon.vertices
        division = self.closing.division
        self.shears = board.measure(division, first, board.up), board.measure(last, division, board.up)
