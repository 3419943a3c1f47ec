"""The shear and the moment in a stem, by summing all that pushes on it above a cut."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from graphstat.model.quadrature import gauss_points
from graphstat.numerics.roots import root_between
from graphstat.structures.wall.model import Wall
from graphstat.structures.wall.model.stem import StemPush
from graphstat.structures.wall.numerics import earth_pressure


def above_the_cut(wall: Wall, pushes: Sequence[StemPush], level: float, *, with_its_load: bool) -> tuple[float, float]:
    """The horizontal force to the right, and the anticlockwise moment about the cut."""
    above = [push for push in pushes if push.level > level or (push.level == level and with_its_load)]
    above += _pressures(wall, level)
    force = math.fsum(push.fx for push in above)
    moment = math.fsum(push.couple - push.fx * (push.level - level) for push in above)
    return force, moment


def peaks_of_moment(wall: Wall, pushes: Sequence[StemPush], cuts: Sequence[tuple[float, bool]]) -> list[float]:
    """The levels between the cuts at which the shear passes through zero."""

    def shear(level: float, with_its_load: bool = True) -> float:
        force, _ = above_the_cut(wall, pushes, level, with_its_load=with_its_load)
        return force

    samples = [(level, shear(level, with_its_load)) for level, with_its_load in cuts]
    return [
        root_between(shear, lower, upper, precision=1e-12 * wall.size)
        for lower, upper in pairwise(samples)
        if lower[0] < upper[0] and lower[1] * upper[1] < 0
    ]


def _pressures(wall: Wall, level: float) -> list[StemPush]:
    """Those of earth and water, gathered at the Gauss points of the wet and the dry part."""
    assert wall.stem is not None
    soil = wall.soil
    back = wall.back(wall.stem)
    if soil is None or back is None or level >= back.top:
        return []
    horizontal, _ = back.direction(wall.obliquity)
    water = soil.wet_up_to(level)
    levels, heights = gauss_points(np.array([level, water]), np.array([water, back.top]))
    pushes = []
    for y, height in zip(levels.ravel().tolist(), heights.ravel().tolist(), strict=True):
        pressure = horizontal * earth_pressure(wall, back, y) - soil.side * soil.water_pressure(y)
        pushes.append(StemPush(y, pressure * height * wall.length, couple=0.0))
    return pushes
