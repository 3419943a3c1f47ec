"""Durand-Claye's area of stability: each thrust at the crown that the ring can bear, laid off at its own height."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Measure
from graphstat.structures.masonry.construction.poles import Condition, Loading, loci
from graphstat.structures.masonry.construction.pressure import Bed


@dataclass(frozen=True)
class Corner:
    """The level part `H` of the thrust on a joint. `lift` is H times its height over the joint's middle."""

    H: Measure
    lift: Measure


def corner(loads: Loading, joint: int, bed: Bed, conditions: Sequence[Condition]) -> Corner:
    """The pole is enough, without its funicular: the trial one carries the thrust from a known point to the joint."""
    board, found = loads.trial.board, loci(loads, conditions, captioned=False)
    pole, known, middle = board.intersect(*found.lines), found.points[0], bed.outward.start
    here, there = loads.strings[joint], loads.strings[known.joint]
    moment, tip = loads.trial.moment_between(there, here, middle), loads.polygon.vertices[there]
    if (ray := board.join(pole, tip)).length:
        moment += board.measure(pole, tip) * board.offset(middle, board.parallel(ray, known.point))
    return Corner(board.measure(pole, loads.polygon.vertices[here], board.line(pole, 1.0, 0.0)), -moment)
