"""The pressure under a base that takes no tension: a trapezoid, or a triangle."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure
from graphstat.geometry.construction import Index, count_of
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.model import Wall


@dataclass(frozen=True)
class BasePressure:
    """The pressure on the ground. It goes evenly from `left` at x = `start` to `right` at x = `end`."""

    start: Measure
    end: Measure
    left: Measure
    right: Measure
    mean: Measure


def falls_inside(board: Construction, wall: Wall, base: WallJoint) -> Index:
    """1 if the resultant cuts the base between its edges, else 0."""
    assert base.e is not None
    return board.below(board.size(base.e), base.width / 2 - 1e-7 * wall.size)


def base_pressure(board: Construction, wall: Wall, base: WallJoint) -> BasePressure:
    """For a resultant that presses down, and falls inside the base."""
    assert base.e is not None
    board.step(
        "Plot the mean pressure at the middle of the base. "
        "The line to it from each third point cuts the resultant's vertical at the pressure under the far edge."
    )
    load = base.V / wall.length
    a = board.point(base.left, 0.0, figure="pressure")
    b = board.point(base.right, 0.0, figure="pressure")
    middle = board.divide(a, b, 0.5)
    across = board.line(a, 1.0, 0.0)
    up = board.line(a, 0.0, 1.0)
    under_resultant = board.lay_off(middle, across, base.e)
    resultant = board.parallel(up, under_resultant)
    mean = load / board.measure(a, b)
    # The mean is drawn as high as the base is wide, so that the lines cut well whatever the units.
    top_of_mean = board.lay_off(middle, up, base.width)

    def pressure_from(third: float) -> Measure:
        through_top = board.join(board.divide(a, b, third), top_of_mean)
        height = board.offset(board.intersect(through_top, resultant), across)
        return height * mean / base.width

    at_left = pressure_from(2 / 3)
    at_right = pressure_from(1 / 3)

    left_lifts = board.below(at_left, 0.0)
    right_lifts = board.below(at_right, 0.0)
    if count_of(left_lifts) or count_of(right_lifts):
        board.step(
            "The resultant is outside the middle third, so part of the base lifts. "
            "The pressure is a triangle whose centroid lies under the resultant."
        )
    left_edge = board.number(base.left)
    right_edge = board.number(base.right)
    start = board.choose(left_lifts, no=left_edge, yes=lambda: right_edge - board.measure(under_resultant, b) * 3.0)
    end = board.choose(right_lifts, no=right_edge, yes=lambda: left_edge + board.measure(under_resultant, a) * 3.0)
    peak_of_triangle = board.ratio(load * 2.0, end - start)

    def at_edge(in_trapezoid: Measure, lifts: Index, other_lifts: Index) -> Measure:
        if_it_bears = board.choose(other_lifts, no=in_trapezoid, yes=peak_of_triangle)
        return board.choose(lifts, no=if_it_bears, yes=board.number(0.0))

    left = at_edge(at_left, lifts=left_lifts, other_lifts=right_lifts)
    right = at_edge(at_right, lifts=right_lifts, other_lifts=left_lifts)
    return BasePressure(start, end, left, right, mean)
