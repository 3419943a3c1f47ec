"""How far each member bends and stretches, by both routes.

The displacement diagram is drawn from these.
"""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.analysis.checks import LENGTH
from graphstat.analysis.findings import Ledger
from graphstat.geometry.elements import value_of
from graphstat.notation import tidy
from graphstat.structures.frame.analysis.scales import CaseScales
from graphstat.structures.frame.construction import DrawnMovements
from graphstat.structures.frame.construction.movements import DisplacementLeg
from graphstat.structures.frame.model import Frame
from graphstat.structures.frame.model.loads import FrameCase, FreeStrain
from graphstat.structures.frame.numerics import FrameNumbers

_GAUSS = (0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3))  # two places, which are exact for a cubic


def stretch_of(frame: Frame, leg: DisplacementLeg) -> float:
    """As it is laid off in the displacement diagram."""
    dx, dy = frame.direction(leg.member)
    return (leg.corner.x - leg.start.x) * dx + (leg.corner.y - leg.start.y) * dy


def compare_stretches(ledger: Ledger, frame: Frame, drawn: DrawnMovements, numbers: FrameNumbers, scale: float) -> None:
    """The numerical route has each from the movements of its two ends."""
    laid_off = np.array([stretch_of(frame, leg) for leg in drawn.diagram.legs])
    moved = numbers.movements
    apart = [moved[member.end] - moved[member.start] for member in frame.members]
    summed = np.array([movement @ frame.direction(k) for k, movement in enumerate(apart)])
    if tidy(max(np.abs(laid_off).max(), np.abs(summed).max()), scale):
        ledger.compare_all("stretches", "Stretches", LENGTH, scale, laid_off, summed)


def compare_weights(
    ledger: Ledger,
    frame: Frame,
    case: FrameCase,
    drawn: DrawnMovements,
    numbers: FrameNumbers,
    scales: CaseScales,
) -> None:
    """A member's elastic weights add up to the angle between its two end tangents, which is ∫M/EI ds."""
    for k, weights in drawn.diagram.weights.items():
        member, length = frame.members[k], frame.lengths[k]
        free = case.strains.get(k, FreeStrain()).curvature * length
        scale = scales.moment * length / member.bending + abs(free)
        area = _area_of_moments(numbers, k, [value_of(point.at) * length for point in drawn.lines[k]])
        ledger.compare(
            ("weights", member.name),
            f"Elastic weights of {member.name}",
            None,
            scale,
            drawn=ledger.findings.board.total([weight.angle for weight in weights]),
            summed=area / member.bending + free,
            report=False,
            can_fail=any(tidy(weight.angle.value, scale) for weight in weights),
        )


def _area_of_moments(numbers: FrameNumbers, member: int, distances: Sequence[float]) -> float:
    """By Gauss's rule between some distances, among which is every break in the member's load."""
    steps = list(pairwise(distances))
    places = [start + share * (end - start) for start, end in steps for share in _GAUSS]
    widths = np.repeat([(end - start) / 2 for start, end in steps], len(_GAUSS))
    _, _, moments = numbers.effects(member, places, [True] * len(places)).T
    return float(moments @ widths)
