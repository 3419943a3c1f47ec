"""The loads at the joints of a deck, as integrals of its distributed loads."""

import math
from collections.abc import Iterator
from itertools import pairwise

from graphstat.model.loads import Case
from graphstat.structures.truss.model import Truss, TrussJoint, joint_loads
from graphstat.structures.truss.model.cases import XY, DeckLoad, deck_loads_in

_SIMPSON = ((0.0, 1 / 6), (0.5, 4 / 6), (1.0, 1 / 6))  # places and weights; exact for a product of two straight lines


def loads_at_joints(truss: Truss, case: Case) -> dict[int, XY]:
    """The resultant at each joint of its own loads and of those on the deck."""
    loads = joint_loads(case)
    for load in deck_loads_in(case):
        for left, right in pairwise(truss.deck):
            for share, fx, fy in _samples(load, truss.joints[left], truss.joints[right]):
                for joint, weight in ((left, 1 - share), (right, share)):
                    so_far_x, so_far_y = loads.get(joint, (0.0, 0.0))
                    loads[joint] = so_far_x + weight * fx, so_far_y + weight * fy
    return loads


def _samples(load: DeckLoad, left: TrussJoint, right: TrussJoint) -> Iterator[tuple[float, float, float]]:
    """The load on one panel as three forces (fx, fy), each after its share of the way along the panel."""
    start = max(load.start, left.x)
    end = min(load.end, right.x)
    if end <= start:
        return
    slope = (right.y - left.y) / (right.x - left.x)
    secant = math.hypot(1.0, slope)
    ux, uy = load.way or (slope / secant, -1 / secant)
    length = (end - start) * secant if load.per_length else end - start
    for place, weight in _SIMPSON:
        x = start + place * (end - start)
        force = weight * length * load.intensity(x)
        yield (x - left.x) / (right.x - left.x), force * ux, force * uy
