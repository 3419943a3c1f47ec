"""The pressures under the corners of a base, from the loads along the bridge and across it together."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from graphstat.geometry import Construction, Line, Measure, Point
from graphstat.structures.wall.construction.stability import DrawnWall

_FIGURE = "base"
CORNER_NAMES = ("upstream_left", "upstream_right", "downstream_right", "downstream_left")


@dataclass(frozen=True)
class BasePlan:
    """The base in plan, with z to the right and x up. `corners` are in the order of `CORNER_NAMES`."""

    corners: Sequence[Point]
    kern: Sequence[Point]
    resultant: Point
    eccentricities: tuple[Measure, Measure]  # of z, and of x
    in_kern: bool


@dataclass(frozen=True)
class LiftedBase:
    """The part of a base that still bears, and the point of the plan under the centroid of its pressure."""

    bearing: Sequence[Point]
    neutral_axis: Sequence[Point]
    centroid: Point


@dataclass(frozen=True)
class CornerPressures:
    """The pressure under each of the plan's corners."""

    plan: BasePlan
    pressures: Sequence[Measure]
    lifted: LiftedBase | None = None


def base_plan(board: Construction, along: DrawnWall, across: DrawnWall) -> BasePlan:
    board.step(
        "In plan, set out the resultant by its two eccentricities. "
        "Join the third points of the centre lines: while it is inside that kern, the whole base bears."
    )
    x = along.base
    z = across.base
    assert x.e is not None and z.e is not None
    ends = [(z.left, x.left), (z.left, x.right), (z.right, x.right), (z.right, x.left)]
    corners = [board.point(*end, figure=_FIGURE) for end in ends]
    middle = board.divide(corners[0], corners[2], 0.5)
    sides = [board.divide(one, other, 0.5) for one, other in pairwise([*corners, corners[0]])]
    kern = [board.divide(middle, side, 1 / 3, role="kern") for side in sides]
    on_centre_line = board.lay_off(middle, board.across, z.e)
    resultant = board.lay_off(on_centre_line, board.up, x.e, role="resultant")
    # The kern runs clockwise, so what is inside lies to the right of each side.
    outside = [board.offset(resultant, board.join(one, other)).value for one, other in pairwise([*kern, kern[0]])]
    in_kern = max(outside) <= 1e-12 * min(x.width, z.width)
    return BasePlan(corners, kern, resultant, (z.e, x.e), in_kern)


def superposed(board: Construction, plan: BasePlan, along: DrawnWall, across: DrawnWall) -> CornerPressures:
    """For a resultant inside the kern."""
    board.step(
        "Each elevation gives the pressure under two edges. "
        "At a corner, add those of its two edges and take off the mean, which both include."
    )
    x = along.bearing
    z = across.bearing
    assert x is not None and z is not None
    edges = [(x.left, z.left), (x.right, z.left), (x.right, z.right), (x.left, z.right)]
    return CornerPressures(plan, [one + other - x.mean for one, other in edges])


def beyond_the_kern(
    board: Construction, plan: BasePlan, load: Measure, *, through: tuple[float, float], way: tuple[float, float]
) -> CornerPressures:
    """The neutral axis is given by a point and a direction, with the part that bears on its left."""
    board.step(
        "The resultant is outside the kern, so a corner lifts. Draw the neutral axis that a search gives. "
        "The pressure grows with the distance from it, and its centroid must lie under the resultant."
    )
    axis = board.line(board.point(*through, figure=_FIGURE), *way, role="neutral-axis")
    distances = [board.offset(corner, axis) for corner in plan.corners]
    bearing = []
    crossings = []
    for k, (corner, distance) in enumerate(zip(plan.corners, distances, strict=True)):
        distance_before = distances[k - 1]
        if distance.value * distance_before.value < 0:
            share = distance / (distance - distance_before)
            crossing = board.divide(corner, plan.corners[k - 1], share)
            crossings.append(crossing)
            bearing.append(crossing)
        if distance.value >= 0:
            bearing.append(corner)
    volume, centroid = _wedge(board, bearing, axis)
    pressures = [load * distance / volume if distance.value > 0 else board.number(0.0) for distance in distances]
    return CornerPressures(plan, pressures, LiftedBase(bearing, crossings, centroid))


def _wedge(board: Construction, outline: Sequence[Point], axis: Line) -> tuple[Measure, Point]:
    """The volume and the centroid of a solid on a convex outline, as high everywhere as it is far from the axis."""
    volumes: list[Measure] = []
    centroid = apex = outline[0]
    for one, other in pairwise(outline[1:]):
        side = board.join(one, other)
        if not side.length:
            continue
        area = board.size(board.offset(apex, side)) * board.length(side) / 2
        # A third of a triangle's area at the middle of each side has the same first and second moments as it has.
        for start, end in ((apex, one), (one, other), (other, apex)):
            middle = board.divide(start, end, 0.5)
            volumes.append(area * board.offset(middle, axis) / 3)
            so_far = board.total(volumes)
            if so_far.value > 0:
                centroid = board.divide(centroid, middle, volumes[-1] / so_far, role="centroid")
    return board.total(volumes), centroid
