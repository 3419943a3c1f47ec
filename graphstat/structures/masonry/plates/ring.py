"""A ring of voussoirs and its springings. The caller says what the marks show."""

import math
from functools import lru_cache

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.notation import stride
from graphstat.plates.plane import pairs
from graphstat.sheet import symbols
from graphstat.sheet.marks import XY
from graphstat.sheet.pen import Pen
from graphstat.sheet.style import BORDER, DASHED, GREY, INK, MEDIUM, SOFT, THIN, TINTS, Style
from graphstat.structures.masonry.model.voussoirs import VoussoirRing

STONE = Style(INK, MEDIUM, fill=TINTS[INK])
GHOST = Style(GREY, THIN, DASHED, faint=True)
JOINT = Style(SOFT, THIN)
OVERHANG = 3.0  # mm
_CROWDED_JOINT = Style("#b4b9c4", 0.1)


def smooth(pen: Pen, points: Array) -> list[XY]:
    """A face with no more corners than the paper can show."""
    tolerance = 4.0 ** math.floor(math.log(0.02 * pen.sx, 4))
    return list(_simplified(points.tobytes(), tolerance))


@lru_cache(maxsize=64)
def _simplified(points: bytes, tolerance: float) -> list[XY]:
    """Kept, because a face is drawn many times while the scales are chosen."""
    # An arc has many corners equally worth keeping. On a grid, rounding error cannot choose among them.
    grid = tolerance / 64
    corners = np.frombuffer(points).reshape(-1, 2)
    line = shapely.linestrings(np.round(corners / grid) * grid)
    simplified = shapely.simplify(line, tolerance, preserve_topology=False)
    return pairs(shapely.get_coordinates(simplified))


def moved(points: Array, move: Array | None) -> Array:
    """Points after a `move`, which is a 3 × 3 matrix."""
    return points if move is None else points @ move[:2, :2].T + move[:2, 2]


def draw_stones(
    pen: Pen,
    ring: VoussoirRing,
    first: int = 0,
    last: int | None = None,
    move: Array | None = None,
) -> None:
    """The voussoirs between two joints, perhaps after a `move`."""
    last = ring.count if last is None else last
    role = "ring" if move is None else "mechanism"
    part = slice(ring.cuts[first], ring.cuts[last] + 1)
    intrados = smooth(pen, moved(ring.intrados[part], move))
    extrados = smooth(pen, moved(ring.extrados[part], move))
    pen.shape(intrados + extrados[::-1], STONE, role)

    step = joint_stride(pen, ring, mm=0.7)
    style = JOINT if joints_are_apart(pen, ring, mm=2.5) else _CROWDED_JOINT
    inner = pairs(moved(ring.joints.inner, move))
    outer = pairs(moved(ring.joints.outer, move))
    for k in range(first + 1, last):
        if k % step == 0:
            pen.line([inner[k], outer[k]], style, role)


def joint_stride(pen: Pen, ring: VoussoirRing, *, mm: float) -> int:
    """How many voussoirs make up at least this length of paper."""
    sides = np.hypot(*np.diff(ring.joints.middles, axis=0).T)
    length = float(sides.sum()) / pen.sx
    return stride(ring.count, max(int(length / mm), 1))


def joints_are_apart(pen: Pen, ring: VoussoirRing, *, mm: float) -> bool:
    """Whether one voussoir takes up this length of paper."""
    return joint_stride(pen, ring, mm=mm) == 1


def draw_ghost(pen: Pen, ring: VoussoirRing) -> None:
    """The dashed outline of a ring, behind another that is thinner or has moved."""
    pen.shape(smooth(pen, ring.intrados) + smooth(pen, ring.extrados)[::-1], GHOST, "ring")


def draw_springings(pen: Pen, ring: VoussoirRing, overhang: float = OVERHANG) -> None:
    """Hatching behind the two end joints, and for `overhang` mm beyond each face."""
    joints = ring.joints
    for k, way in ((0, -1.0), (-1, 1.0)):
        middle = joints.middles[k].tolist()
        ground = (way * joints.forward[k]).tolist()
        half = float(joints.depths[k]) / 2 / pen.sx + overhang
        symbols.hatching(pen, middle, ground, depth=0.0, half=half, style=BORDER)
