"""The stem of a cantilever wall as a member that bends: where it is cut, and the loads as they bear on it."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from graphstat.model.loads import PointLoad
from graphstat.structures.wall.model import Wall

_STRIPS = 16
_ROUNDING = 1e-9


class StemPush(NamedTuple):
    """A horizontal force on the stem at a `level`, and an anticlockwise couple."""

    level: float
    fx: float
    couple: float


def stem_pushes(wall: Wall, loads: Sequence[PointLoad]) -> list[StemPush]:
    """Each load above the foot, brought to the middle of the stem at its own level, or else at the top.

    The middle line of a tapered stem may lean. A vertical load then has a part across it, which bends the stem too.
    """
    assert wall.stem is not None
    lean = (wall.top_faces.middle - wall.faces(wall.stem).middle) / (wall.top - wall.stem)
    if abs(lean) < _ROUNDING:
        lean = 0.0
    pushes = []
    for load in loads:
        if load.y > wall.stem:
            level = min(load.y, wall.top)
            middle = wall.top_faces.middle if level == wall.top else wall.faces(level).middle
            couple = load.m + load.fy * (load.x - middle) - load.fx * (load.y - level)
            pushes.append(StemPush(level, load.fx - load.fy * lean, couple))
    return pushes


def stands_clear_of_stem(wall: Wall, load: PointLoad) -> bool:
    """Whether a vertical load above the foot is more than the stem's thickness from its faces."""
    assert wall.stem is not None
    if not load.fy or load.y <= wall.stem:
        return False
    faces = wall.top_faces if load.y >= wall.top else wall.faces(load.y)
    return not faces.left - faces.width <= load.x <= faces.right + faces.width


def stem_cuts(wall: Wall, pushes: Sequence[StemPush], wanted: Sequence[float]) -> list[tuple[float, bool]]:
    """From the foot up: the level of each cut, and whether a load at that very level counts as above it.

    There is one at each of the `wanted` levels. The even strips give way to those, and to the loads.
    """
    assert wall.stem is not None
    foot = wall.stem
    height = wall.top - wall.stem
    loaded = {push.level for push in pushes}
    levels = [foot, wall.top, *loaded]

    def add(more: Sequence[float], *, apart: float) -> None:
        for level in more:
            if foot < level < wall.top and min(abs(level - other) for other in levels) > apart:
                levels.append(level)

    if wall.soil:
        add([wall.soil.level, wall.soil.wet_up_to(foot)], apart=1e-9 * height)
    add(wanted, apart=1e-9 * height)
    add(np.linspace(foot, wall.top, _STRIPS + 1).tolist(), apart=0.3 * height / _STRIPS)

    cuts = []
    for level in sorted(set(levels)):
        cuts.append((level, True))
        if level in loaded and level < wall.top:
            cuts.append((level, False))
    return cuts
