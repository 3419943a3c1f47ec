"""The [masonry] table and its loads."""

import math

import numpy as np

from graphstat.model.loads import Case
from graphstat.model.origin import Origin
from graphstat.model.traffic import Moving
from graphstat.notation import place
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context, Parts
from graphstat.structures.masonry.design import MasonryDesign
from graphstat.structures.masonry.model import Backfill, MasonryArch, Material
from graphstat.structures.masonry.model.loads import spreads
from graphstat.structures.masonry.model.voussoirs import RingJoints, VoussoirRing, cross
from graphstat.structures.masonry.reading.buttresses import read_buttresses
from graphstat.structures.masonry.reading.loads import read_cases, read_moving
from graphstat.structures.masonry.reading.origin import read_origin
from graphstat.structures.masonry.reading.rings import read_shape
from graphstat.structures.masonry.schema import BackfillTable, MasonryFile

_DEEPEST = 20  # fill, in sizes of the ring


def read_masonry(file: MasonryFile, context: Context) -> Parts:
    """The arch, its buttresses and its loads. The first case is always "dead"."""
    table = file.masonry
    origin = read_origin(table)
    shape = read_shape(table, origin, context)
    ring = shape.as_built
    arch = MasonryArch(
        shape,
        Material(table.unit_weight, width=table.width, friction=table.friction, strength=table.strength),
        fill=_fill(table.fill, ring, origin) if table.fill else None,
        through=() if table.through is None else _through(origin.local_points(table.through), ring.joints),
        origin=origin,
    )
    buttresses = read_buttresses(table.buttress, arch) if table.buttress else {}
    cases = read_cases(file, arch)
    moving = read_moving(file, arch)
    if table.fill and table.fill.spread is not None and not _anything_spreads(cases[1:], moving):
        mend = "only a downward live force or an axle spreads through the fill; add one, or leave this out"
        raise Refusal(("masonry", "fill", "spread"), mend)
    return Parts(MasonryDesign(arch, buttresses), cases, moving)


def _anything_spreads(live_cases: list[Case], moving: list[Moving]) -> bool:
    has_force = any(spreads(load) for case in live_cases for load in case.loads)
    return has_force or any(each.axles for each in moving)


def _fill(table: BackfillTable, ring: VoussoirRing, origin: Origin) -> Backfill:
    key = ("masonry", "fill")
    size = ring.joints.size
    level = origin.local_y(table.level)
    springing = float(ring.height(ring.top[:, 0]).min())
    if level <= springing:
        lowest = place(origin.y + springing, extent=size)
        mend = f"this is not above the springing, so no fill would bear on the ring; give a level above {lowest}"
        raise Refusal((*key, "level"), mend)
    highest = float(ring.top[:, 1].max()) + _DEEPEST * size
    if level > highest:
        most = place(origin.y + highest, extent=size)
        raise Refusal((*key, "level"), f"this is far above the ring; give at most {most}")
    angle = table.spread or 0.0
    if not 0 <= angle <= 60:
        raise Refusal((*key, "spread"), "give the angle from the vertical, from 0 to 60 degrees")
    return Backfill(level, table.unit_weight, spread=math.tan(math.radians(angle)))


def _through(points: list[tuple[float, float]], joints: RingJoints) -> tuple[tuple[int, float, float], ...]:
    """Three points for the line of pressure, from left to right, each after its nearest joint."""
    key = ("masonry", "through")
    if len(points) != 3:
        raise Refusal(key, "give three points [x, y] for the line of pressure to pass through")
    at_joint = {}
    for k, point in enumerate(points):
        joint, gap = joints.nearest(point)
        if gap > joints.size / 2:
            raise Refusal((*key, k), "this point is far from the ring; give one on or near a joint")
        at_joint[joint] = point
    if len(at_joint) < 3:
        raise Refusal(key, "two of these points are at the same joint; give them further apart")
    in_order = sorted(at_joint)
    left, middle, right = np.array([at_joint[joint] for joint in in_order])
    if cross(right - left, middle - left) <= 1e-5 * joints.size**2:
        raise Refusal(key, "no thrust can pass through these; put the middle point above the line of the other two")
    return tuple((joint, *at_joint[joint]) for joint in in_order)
