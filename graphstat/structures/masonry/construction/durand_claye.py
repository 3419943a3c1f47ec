"""Durand-Claye's area of stability: each thrust that the crown can pass, at its own height."""

from collections.abc import Sequence
from dataclasses import dataclass

from graphstat.geometry import Construction, Measure
from graphstat.structures.masonry.construction.joints import ChosenCondition, mark_conditions
from graphstat.structures.masonry.construction.poles import find_loci
from graphstat.structures.masonry.construction.weights import WeighedRing


@dataclass(frozen=True)
class StabilityCorner:
    """A corner of the area: the horizontal part `H` of the thrust on a joint.

    `lift` is H times its height over the joint's middle.
    """

    H: Measure
    lift: Measure


def begin_areas(board: Construction) -> None:
    """Begin the one step in which the corners of every area are found."""
    board.step(
        "The linear program finds each line that is at its limit in three places. Confirm its thrust by drawing, "
        "and lay that off horizontally at its height over the middle of the crown joint."
    )


def stability_corner(ring: WeighedRing, joint: int, chosen: Sequence[ChosenCondition]) -> StabilityCorner:
    """The thrust on a joint, for the line that meets three conditions.

    The pole is enough, without its funicular: the trial funicular carries the thrust to the joint
    from a point that the line is known to pass.
    """
    loads = ring.loading
    board = loads.board
    loci = find_loci(loads, mark_conditions(board, ring.beds, chosen), captioned=False)
    pole = board.intersect(*loci.lines)

    known = loci.points[0]
    known_string = loads.strings[known.joint]
    own_string = loads.strings[joint]
    middle = ring.beds[joint].middle
    moment = loads.trial.moment_between(known_string, own_string, middle)
    known_tip = loads.polygon.vertices[known_string]
    known_ray = board.join(pole, known_tip)
    if known_ray.length:
        lever = board.offset(middle, board.parallel(known_ray, known.point))
        moment += board.measure(pole, known_tip) * lever

    horizontal = board.line(pole, 1.0, 0.0)
    thrust = board.measure(pole, loads.polygon.vertices[own_string], horizontal)
    return StabilityCorner(thrust, lift=-moment)
