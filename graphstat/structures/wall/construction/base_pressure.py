"""The pressure under a base that takes no tension: a trapezoid, or a triangle."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure
from graphstat.geometry.construction import Index, count_of
from graphstat.structures.wall.construction.joints import WallJoint
from graphstat.structures.wall.model import Wall

_TRAPEZOID = (
    "Plot the mean pressure at the middle of the base. "
    "The line to it from each third point cuts the resultant's vertical at the pressure under the far edge."
)
_TRIANGLE = (
    "The resultant is outside the middle third, so part of the base lifts. "
    "The pressure is a triangle whose centroid lies under the resultant."
)


@dataclass(frozen=True)
class BasePressure:
    """The pressure on the ground. It goes evenly from `left` at x = `start` to `right` at x = `end`."""

    start: Measure
    end: Measure
    width: Measure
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
    left_lifts = board.below(-base.e, -base.width / 6)
    right_lifts = board.below(base.e, -base.width / 6)
    board.step(_TRIANGLE if count_of(left_lifts) or count_of(right_lifts) else _TRAPEZOID)

    load = base.V / wall.length
    a = board.point(base.left, 0.0, figure="pressure")
    b = board.point(base.right, 0.0, figure="pressure")
    middle = board.divide(a, b, 0.5)
    across = board.line(a, 1.0, 0.0)
    up = board.line(a, 0.0, 1.0)
    under_resultant = board.lay_off(middle, across, base.e)
    mean = load / board.measure(a, b)

    left_edge = board.number(base.left)
    right_edge = board.number(base.right)
    start = board.choose(left_lifts, no=left_edge, yes=lambda: right_edge - board.measure(under_resultant, b) * 3.0)
    end = board.choose(right_lifts, no=right_edge, yes=lambda: left_edge + board.measure(under_resultant, a) * 3.0)
    width = end - start

    def in_trapezoid(third: float) -> Measure:
        # The mean is drawn as high as the base is wide, so that the lines cut well whatever the units.
        top_of_mean = board.lay_off(middle, up, base.width)
        through_top = board.join(board.divide(a, b, third), top_of_mean)
        on_resultant = board.intersect(through_top, board.parallel(up, under_resultant))
        return board.offset(on_resultant, across) * mean / base.width

    def peak_of_triangle() -> Measure:
        return board.ratio(load * 2.0, width)

    def at_edge(far_third: float, lifts: Index, other_lifts: Index) -> Measure:
        def if_it_bears() -> Measure:
            return board.choose(other_lifts, no=lambda: in_trapezoid(far_third), yes=peak_of_triangle)

        return board.choose(lifts, no=if_it_bears, yes=board.number(0.0))

    left = at_edge(2 / 3, lifts=left_lifts, other_lifts=right_lifts)
    right = at_edge(1 / 3, lifts=right_lifts, other_lifts=left_lifts)
    return BasePressure(start, end, width, left, right, mean)
