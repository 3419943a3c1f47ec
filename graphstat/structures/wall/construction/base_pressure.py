"""The pressure under a base that takes no tension: a trapezoid, or a triangle."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure


@dataclass(frozen=True)
class BasePressure:
    """The pressure on the ground. It goes evenly from `left` at x = `start` to `right` at x = `end`."""

    start: Measure
    end: Measure
    left: Measure
    right: Measure
    mean: Measure


def base_pressure(board: Construction, left: float, right: float, x: Measure, load: Measure) -> BasePressure:
    """`load` is per length of wall, and acts at `x`, inside the base."""
    board.step(
        "From each third point draw through the top of the mean pressure: on the resultant, this gives the far edge's."
    )
    width = right - left
    a = board.point(left, 0.0, figure="pressure")
    b = board.point(right, 0.0, figure="pressure")
    across = board.line(a, 1.0, 0.0)
    up = board.line(a, 0.0, 1.0)
    mean = load / board.measure(a, b)
    resultant = board.parallel(up, board.lay_off(a, across, x - left))
    # The mean is drawn as high as the base is wide, so that the lines cut well whatever the units.
    top_of_mean = board.lay_off(board.divide(a, b, 0.5), up, width)

    def pressure_from(third: float) -> Measure:
        through_top = board.join(board.divide(a, b, third), top_of_mean)
        height = board.offset(board.intersect(through_top, resultant), across)
        return height * mean / width

    at_left = pressure_from(2 / 3)
    at_right = pressure_from(1 / 3)
    start = board.number(left)
    end = board.number(right)
    if at_left.value >= 0 and at_right.value >= 0:
        return BasePressure(start, end, at_left, at_right, mean)

    board.step("Outside the middle third the base lifts. The pressure is a triangle, with the resultant at its third.")
    nil = board.number(0.0)
    if at_right.value < 0:
        borne = (x - left) * 3.0
        return BasePressure(start, start + borne, left=load * 2.0 / borne, right=nil, mean=mean)
    borne = (end - x) * 3.0
    return BasePressure(end - borne, end, left=nil, right=load * 2.0 / borne, mean=mean)
