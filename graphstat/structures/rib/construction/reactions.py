"""The reactions and the thrust of a rib, measured from the first and last rays."""

from typing import NamedTuple

from graphstat.constructions.elastic.redundants import ForceAndCouple
from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Measure, Point


class RibReactions(NamedTuple):
    """What the supports exert on the rib, and its horizontal thrust or the pull in its tie."""

    at_a: ForceAndCouple
    at_b: ForceAndCouple
    thrust: Measure


def measure_reactions(pressure: Funicular, a: Point, b: Point, *, tied: bool) -> RibReactions:
    """The reactions close the force polygon: from its end to the pole, and back to its start."""
    board = pressure.board
    pole = pressure.pole
    first = pressure.strings[0]
    last = pressure.strings[-1]
    across = board.line(a, 1.0, 0.0)
    up = board.line(a, 0.0, 1.0)
    chord = board.join(a, b)

    corner = pole
    if tied:
        # The roller's reaction is vertical. The tie, along the chord, takes the rest of the last ray.
        along_tie = board.parallel(chord, pole)
        corner = board.intersect(along_tie, board.parallel(up, last.tip), role="tie")

    at_a = ForceAndCouple(
        fx=board.measure(corner, first.tip, across),
        fy=board.measure(corner, first.tip, up),
        m=pressure.moment(first, a),
    )
    at_b = ForceAndCouple(
        fx=board.measure(last.tip, corner, across),
        fy=board.measure(last.tip, corner, up),
        m=-pressure.moment(last, b),
    )
    thrust = board.measure(pole, corner, chord) if tied else (at_a.fx - at_b.fx) / 2
    return RibReactions(at_a, at_b, thrust)
