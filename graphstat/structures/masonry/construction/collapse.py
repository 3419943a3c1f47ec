"""The factor on a live load at which a line of pressure can meet four conditions at once."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations

from graphstat.constructions.force_polygon import Force
from graphstat.geometry import Construction, Measure
from graphstat.structures.masonry.construction.poles import Condition, Loading, Miss, Passing, miss


@dataclass(frozen=True)
class Factor:
    """`misses` are the triangles of the dead and the live load; a piece that rocks on one point has none."""

    value: Measure
    misses: tuple[Miss, Miss] | None


def collapse_factor(dead: Loading, live: Loading, conditions: Sequence[Condition], size: float) -> Factor:
    """Each load's loci make a triangle. The two are similar and opposed, so one factor makes their sum a point."""
    board = dead.trial.board
    for a, b in combinations([each for each in conditions if isinstance(each, Passing)], 2):
        if math.dist(a.point, b.point) <= 1e-9 * size:
            board.step("Two hinges are at one point. The moments about it of the loads between them give the factor.")
            held, upset = (
                each.trial.moment_between(each.strings[a.joint], each.strings[b.joint], a.point)
                for each in (dead, live)
            )
            return Factor(-held / upset, None)
    board.step("Close the dead load's trial funicular between the hinges. The three loci of its pole make a triangle.")
    first = miss(dead, conditions)
    board.step("Do likewise for the other load. The ratio of the two triangles is the factor at which the loci meet.")
    second = miss(live, conditions)
    return Factor(-first.gap / second.gap, (first, second))


def factored(forces: Sequence[Force], factor: Measure) -> list[Force]:
    return [Force(f.line_of_action, f.size * factor, None if f.couple is None else f.couple * factor) for f in forces]


def tilted(board: Construction, forces: Sequence[Force], factor: Measure, way: float) -> list[Force]:
    """Each weight joined with `factor` times itself, acting level."""
    origin = board.point(0.0, 0.0)
    tip = board.lay_off(board.point(0.0, -1.0), board.line(origin, way, 0.0), factor)
    length = board.measure(origin, tip)
    slope = board.join(origin, board.divide(origin, tip, board.number(1.0) / length))
    return [
        Force(board.parallel(slope, each.point, role="line-of-action"), each.size * length, each.couple)
        if not each.line_of_action.dx and each.line_of_action.dy < 0
        else each
        for each in forces
    ]
