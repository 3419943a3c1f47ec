"""Rows of piles placed by equal areas of the pressure diagram, and the load on each under a rigid cap."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.constructions.equal_areas import EqualAreas, equal_areas
from graphstat.geometry import Construction, Measure, Point
from graphstat.structures.wall.construction.base_pressure import BasePressure

_TALLEST = 0.55  # the greatest pressure is drawn at this share of the width that bears
_EVEN = 3e-8  # a diagram whose ends differ by less than this share is a rectangle


@dataclass(frozen=True)
class PlacedRows:
    """The pressure diagram, which hangs under y = 0, cut into strips.

    tall_side, low_side: the ends of the diagram, each from the base line down.
    strips: the construction, on the tall side unless the diagram is a rectangle.
    cuts, centroids: the same points carried across to the sloping side.
    """

    tall_side: tuple[Point, Point]
    low_side: tuple[Point, Point]
    pressures: tuple[Measure, Measure]  # on those two sides
    strips: EqualAreas
    cuts: Sequence[Point]
    centroids: Sequence[Point]

    @property
    def is_nearly_even(self) -> bool:
        tall, low = self.pressures
        return tall.value - low.value < 1e-4 * tall.value

    @property
    def xs(self) -> list[float]:
        return sorted(point.x for point in self.centroids)


@dataclass(frozen=True)
class KernPoint:
    """For the pile at `pile`: a resultant at `point` would leave that pile with no load."""

    pile: Point
    point: Point


@dataclass(frozen=True)
class LineOfPiles:
    """The loads on piles that are seen in one line, on y = 0.

    top_of_radius: stands over the `centre` of the group, by its radius of gyration.
    """

    piles: Sequence[Point]
    centre: Point
    top_of_radius: Point
    kern: Sequence[KernPoint]
    resultant: Point
    mean: Measure
    loads: Sequence[Measure]


def rows_by_equal_areas(board: Construction, bearing: BasePressure, count: int) -> PlacedRows:
    ends = [(bearing.left, bearing.start), (bearing.right, bearing.end)]
    (low, low_x), (tall, tall_x) = sorted(ends, key=lambda end: end[0].value)
    is_even = tall.value - low.value <= _EVEN * tall.value
    if is_even:
        board.step(
            "The pressure is even, so cut its diagram into strips of one width, with a row in the middle of each."
        )
    else:
        board.step(
            "Draw a semicircle on the greatest pressure, with the least as a chord. "
            "Divide the diameter beyond that chord equally, once for each row."
        )
    depth = bearing.width * -_TALLEST
    on_base = board.plot(tall_x, 0.0)
    tall_tip = board.plot(tall_x, depth)
    low_foot = board.plot(low_x, 0.0)
    low_tip = board.plot(low_x, depth * low / tall)
    tall_side = (on_base, tall_tip)
    low_side = (low_foot, low_tip)
    if is_even:
        strips = equal_areas(board, tall_end=tall_tip, low_end=low_tip, apex=None, count=count)
        return PlacedRows(tall_side, low_side, (tall, low), strips, strips.cuts, strips.centroids)

    least = board.divide(on_base, tall_tip, low / tall)
    outward = 1.0 if tall_x.value > low_x.value else -1.0
    strips = equal_areas(board, tall_end=tall_tip, low_end=least, apex=on_base, count=count, side=outward)

    board.step(
        "The area of the diagram grows as the square of the pressure, so the chords are the pressures that part it "
        "into equal areas. Carry them across, and put a row under the centroid of each strip."
    )
    slope = board.join(tall_tip, low_tip)

    def carried_across(points: Sequence[Point]) -> list[Point]:
        return [board.intersect(board.parallel(board.across, point), slope) for point in points]

    cuts = carried_across(strips.cuts)
    centroids = carried_across(strips.centroids)
    return PlacedRows(tall_side, low_side, (tall, low), strips, cuts, centroids)


def line_of_piles(board: Construction, places: Sequence[float], mean: Measure, resultant: Measure) -> LineOfPiles:
    """`places` are those of two rows or more, in order. `resultant` is the place of the whole load."""
    board.step(
        "At the centre of the group, erect its radius of gyration r, the root of the mean square of the piles' "
        "distances. A right angle there from each outer pile finds that pile's kern point K."
    )
    piles = [board.plot(place, 0.0) for place in places]
    centre = piles[0]
    for count, pile in enumerate(piles[1:], start=2):
        centre = board.divide(centre, pile, 1 / count)
    distances = [board.measure(centre, pile) for pile in piles]
    squares = board.total([distance * distance for distance in distances])
    radius = board.mean_proportional(squares, board.number(1 / len(piles)))
    top = board.lay_off(centre, board.up, radius)
    kern = [KernPoint(pile, _kern_point(board, pile, top)) for pile in (piles[0], piles[-1])]

    board.step(
        "Plot the mean load at the centre. The line to it from each K cuts the resultant's vertical at the load on "
        "that outer pile. The cap is rigid, so the other loads lie on the straight line between those two."
    )
    on_base = board.plot(resultant, 0.0)
    vertical = board.parallel(board.up, on_base)
    # The mean is drawn as high as the radius, so that the lines cut well whatever the units.
    tips = []
    for each in kern:
        on_resultant = board.intersect(board.join(each.point, top), vertical)
        tips.append(board.lay_off(each.pile, board.up, board.offset(on_resultant, board.across)))
    between = board.join(*tips)
    ordinates = [board.intersect(between, board.parallel(board.up, pile)) for pile in piles]
    loads = [board.offset(tip, board.across) * mean / radius for tip in ordinates]
    return LineOfPiles(piles, centre, top, kern, on_base, mean, loads)


def _kern_point(board: Construction, pile: Point, top_of_radius: Point) -> Point:
    square = board.perpendicular(board.join(pile, top_of_radius), top_of_radius)
    return board.intersect(square, board.across, role="kern")
