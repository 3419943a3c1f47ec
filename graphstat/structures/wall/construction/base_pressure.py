"""The pressure under a base that takes no tension: a trapezoid, or a triangle."""

from dataclasses import dataclass

from graphstat.geometry import Construction, Measure


@dataclass(frozen=True)
class BasePressure:
    """The pressure goes evenly from `left` at x = `start` to `right` at `end`."""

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
    a, b = (board.point(end, 0.0, figure="pressure") for end in (left, right))
    across, up = board.line(a, 1.0, 0.0), board.line(a, 0.0, 1.0)
    mean, resultant = load / board.measure(a, b), board.parallel(up, board.lay_off(a, across, x - left))
    # The mean is drawn as high as the base is wide, so that the lines cut well whatever the units.
    top = board.lay_off(board.divide(a, b, 0.5), up, right - left)
    edges = [
        board.offset(board.intersect(board.join(board.divide(a, b, third), top), resultant), across)
        * mean
        / (right - left)
        for third in (2 / 3, 1 / 3)
    ]
    start, end, nil = board.number(left), board.number(right), board.number(0.0)
    if min(edge.value for edge in edges) >= 0:
        return BasePressure(start, end, edges[0], edges[1], mean)
    board.step("Outside the middle third the base lifts. The pressure is a triangle, with the resultant at its third.")
    if edges[1].value < 0:
        return BasePressure(start, start + (x - left) * 3.0, load * 2.0 / ((x - left) * 3.0), nil, mean)
    return BasePressure(end - (end - x) * 3.0, end, nil, load * 2.0 / ((end - x) * 3.0), mean)
