"""What is measured on a hung cable, for a sheet or a drag: forces on its rays, and lengths on its strings."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from graphstat.constructions.force_polygon import force
from graphstat.geometry import Construction, Measure, Point
from graphstat.model.loads import Case, PointLoad
from graphstat.structures.cable.construction.hanging import HungCable
from graphstat.structures.cable.model import Cable

# Of two corners equally far from the chord, rounding must not decide which gives the sag.
_FAVOUR_BELOW = 5e-7  # of the depth
_FAVOUR_FIRST = 1e-13  # of the span


class EndReaction(NamedTuple):
    """The force of a support on the cable."""

    fx: Measure
    fy: Measure
    size: Measure


@dataclass(frozen=True)
class Pulls:
    """The forces in a cable: the tension in each string, the greatest of those, and the reactions by end.

    `thrust` is H, the horizontal pull at A. Only inclined loads make `pull_at_b` differ from it.
    """

    thrust: Measure
    pull_at_b: Measure
    tensions: list[Measure]
    greatest: Measure
    reactions: dict[str, EndReaction]


@dataclass(frozen=True)
class Lengths:
    """The lengths of a cable's `strings`, their `total`, and the `sag` from `deepest` up to `over`, on the chord.

    `sags` has the depth of every corner below the chord.
    """

    strings: list[Measure]
    total: Measure
    deepest: Point
    over: Point
    sag: Measure
    sags: list[Measure]


def measure_pulls(hung: HungCable, cable: Cable, case: Case, tips: Sequence[Point]) -> Pulls:
    """The ray to each of `tips` is the tension in a string. The first and the last pull on the supports."""
    board = hung.funicular.board
    pole = hung.funicular.pole
    tensions = [board.measure(pole, tip) for tip in tips]
    reactions = {
        "A": _reaction(board, pole, tips[0], cable.on_end(case, cable.a)),
        "B": _reaction(board, tips[-1], pole, cable.on_end(case, cable.b)),
    }
    horizontal = board.line(pole, 1.0, 0.0)
    thrust = board.measure(tips[0], pole, horizontal)
    pull_at_b = board.measure(tips[-1], pole, horizontal)
    return Pulls(thrust, pull_at_b, tensions, board.greatest(tensions), reactions)


def _reaction(board: Construction, tail: Point, tip: Point, standing: Sequence[PointLoad]) -> EndReaction:
    """An end ray from `tail` to `tip`, with the loads that stand on that end and go straight into its support."""
    for load in standing:
        direct = force(board, (load.x, load.y), load.fx, load.fy)
        tail = board.lay_off(tail, direct.line_of_action, direct.size)
    fx = board.measure(tail, tip, board.line(tail, 1.0, 0.0))
    fy = board.measure(tail, tip, board.line(tail, 0.0, 1.0))
    return EndReaction(fx, fy, size=board.measure(tail, tip))


def measure_lengths(hung: HungCable, cable: Cable) -> Lengths:
    """Measure the strings, and the greatest depth from the chord."""
    board = hung.funicular.board
    strings = [board.measure(start, end) for start, end in pairwise(hung.corners)]
    sags = [_depth_below_chord(hung, corner) for corner in hung.corners]
    deepest = _farthest_from_chord(hung, sags, cable.span)
    vertical = board.line(deepest, 0.0, 1.0)
    over = board.intersect(hung.chord, vertical)
    sag = board.measure(deepest, over, vertical)
    return Lengths(strings, board.total(strings), deepest, over, sag, sags)


def _depth_below_chord(hung: HungCable, corner: Point) -> Measure:
    board = hung.funicular.board
    vertical = board.line(corner, 0.0, 1.0)
    return board.measure(corner, board.intersect(hung.chord, vertical), vertical)


def _farthest_from_chord(hung: HungCable, sags: Sequence[Measure], span: float) -> Point:
    board = hung.funicular.board
    distances = []
    for k, sag in enumerate(sags):
        distances.append(board.size(sag) + sag * _FAVOUR_BELOW - k * _FAVOUR_FIRST * span)
    farthest = board.pick(board.order(distances), -1)
    return board.pick(hung.corners, farthest)
