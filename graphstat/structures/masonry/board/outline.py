"""The ring and its fill on a drawing board. Nothing here moves."""

import numpy as np
from numpy.typing import ArrayLike

from graphstat.geometry import Construction, Point
from graphstat.lessons.scene import Panel, Spot
from graphstat.plates.inks import MIDDLE_THIRD
from graphstat.plates.solids import EARTH, GROUND
from graphstat.sheet.style import INK, Style
from graphstat.structures.masonry.model import MasonryArch
from graphstat.structures.masonry.plates.ring import JOINT, STONE

_CORNERS = 150  # about so many of each face are kept, besides those at the joints


def given_points(board: Construction, points: ArrayLike) -> list[Point]:
    return [board.point(x, y) for x, y in np.asarray(points).tolist()]


def draw_outline(space: Panel, arch: MasonryArch) -> None:
    """The fill, the ring and its middle third."""
    board = space.scene.board
    ring = arch.ring
    count = len(ring.intrados)
    kept = np.union1d(ring.cuts, np.arange(0, count, 1 + count // _CORNERS))
    if arch.fill:
        level = arch.fill.level
        top = ring.top[kept]
        underside = given_points(board, np.minimum(top, [np.inf, level]))
        surface = given_points(board, [(top[-1, 0], level), (top[0, 0], level)])
        space.shape([*underside, *surface], EARTH, "fill")
        space.line(surface, GROUND, "ground")

    intrados, extrados = ring.intrados[kept], ring.extrados[kept]
    space.shape(given_points(board, np.vstack([intrados, extrados[::-1]])), STONE, "ring")
    for share in (1 / 3, 2 / 3):
        space.line(given_points(board, intrados + share * (extrados - intrados)), MIDDLE_THIRD, "middle-third")


def draw_joints(space: Panel, arch: MasonryArch) -> list[list[Point]]:
    """Each joint, and the springings heavily. Returns the two ends of each."""
    board = space.scene.board
    joints = arch.joints
    ends = [given_points(board, pair) for pair in zip(joints.inner, joints.outer, strict=True)]
    for k, (inner, outer) in enumerate(ends):
        if 0 < k < arch.ring.count:
            space.line([inner, outer], JOINT, "joint")
        else:
            joint = board.join(inner, outer)
            space.line([Spot(inner, -3.0, 0.0, joint), Spot(outer, 3.0, 0.0, joint)], Style(INK, 0.7), "ground")
    return ends
