"""The true, curved line of pressure under a distributed load, which the polygon only touches."""

import math
from collections.abc import Mapping, Sequence
from itertools import pairwise

import numpy as np

from graphstat.constructions.funicular import Funicular
from graphstat.geometry import Point
from graphstat.model.axis import SAME_PLACE
from graphstat.model.loads import Case
from graphstat.structures.rib.construction.cuts import Cut, CutPlace, crossing
from graphstat.structures.rib.model import Rib

_BREAK = 1e-4  # of the rib's size: a greater gap begins a new length of curve


def true_curve(rib: Rib, case: Case, pressure: Funicular, cuts: Mapping[CutPlace, Cut]) -> list[list[Point]]:
    """Its unbroken lengths. The string at a cut touches it on the line of action of the load there."""

    def touching(place: CutPlace, load: Sequence[float]) -> Point | None:
        line_of_action = pressure.board.line(cuts[place].tangent.start, *load)
        return crossing(pressure, cuts[place], line_of_action)

    stretches = [(left, right) for left, right in pairwise(cuts) if right.position - left.position > 4 * SAME_PLACE]
    samples = np.array([_just_inside(left.position, right.position) for left, right in stretches])
    loads = case.intensities(rib, samples.ravel()).reshape(-1, 3, 2).tolist()

    curves: list[list[Point]] = []
    for (left, right), (at_left, at_middle, at_right) in zip(stretches, loads, strict=True):
        if not any(at_middle):
            continue
        # A load that tapers to nothing has no direction at that end.
        start = touching(left, at_left if any(at_left) else at_middle)
        end = touching(right, at_right if any(at_right) else at_middle)
        if start is None or end is None:
            continue
        if curves and math.dist(tuple(curves[-1][-1]), tuple(start)) <= _BREAK * rib.axis.size:
            curves[-1].append(end)
        else:
            curves.append([start, end])
    return curves


def _just_inside(start: float, end: float) -> tuple[float, float, float]:
    """The two ends of a stretch, clear of any jump there, with its middle between them."""
    return start + SAME_PLACE, (start + end) / 2, end - SAME_PLACE
