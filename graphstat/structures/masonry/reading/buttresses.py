"""The buttresses of a masonry arch: one outline under the left springing, and its mirror image."""

from dataclasses import replace

import numpy as np
import shapely

from graphstat.model.quadrature import Array
from graphstat.reading.messages import Refusal
from graphstat.reading.outlines import polygon
from graphstat.structures.masonry.model import Backfill, MasonryArch
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.reading.origin import written_point
from graphstat.structures.masonry.schema import ButtressTable
from graphstat.structures.wall import Block, Wall

_COURSES = 5
_KEY = ("masonry", "buttress", "outline")


def read_buttresses(table: ButtressTable, arch: MasonryArch) -> dict[str, Wall]:
    """The buttresses A and B. What their table leaves out is as for the ring."""
    ring = arch.ring
    masonry = arch.material
    polygon(table.outline, _KEY)  # so that a fault in it is named in the user's coordinates
    left = polygon(arch.origin.local_points(table.outline), _KEY)
    twice_midspan = float(ring.joints.middles[[0, -1], 0].sum())
    _, _, inner_face, _ = left.bounds
    if inner_face >= twice_midspan / 2:
        raise Refusal(_KEY, "this reaches midspan; give the left buttress only, and the right one mirrors it")
    right = shapely.transform(left, lambda points: points * [-1.0, 1.0] + [twice_midspan, 0.0])

    width = table.width or masonry.width
    unit_weight = table.unit_weight or masonry.unit_weight
    friction = table.friction or masonry.friction
    walls = {}
    for name, outline, joint in (("A", left, 0), ("B", right, -1)):
        springing = np.array([ring.joints.inner[joint], ring.joints.outer[joint]])
        seat = float(springing[:, 1].min())
        _check_holds(outline, springing, arch)
        body = _body(outline, ring, arch.fill, seat)
        block = Block("buttress", body, unit_weight * width)
        wall = Wall((block,), width, friction=friction, allowable=table.allowable, origin=arch.origin)
        walls[name] = replace(wall, joints=_joint_levels(outline, seat, wall.base))
    return walls


def _joint_levels(outline: shapely.Polygon, seat: float, base: float) -> tuple[float, ...]:
    """From the top down. A buttress is weakest just above a step, so its corners come first."""
    height = seat - base
    levels = [base]

    def add(level: float, *, apart: float) -> None:
        nearest = min(abs(level - other) for other in [seat, *levels])
        if base < level < seat and nearest > apart * height:
            levels.append(level)

    for corner in sorted({y for _, y in outline.exterior.coords}, reverse=True):
        add(corner, apart=0.04)
    for course in range(_COURSES):
        add(base + height * course / _COURSES, apart=0.12)
    return tuple(sorted(levels, reverse=True))


def _check_holds(outline: shapely.Polygon, springing: Array, arch: MasonryArch) -> None:
    """Refuse a buttress that does not hold both ends of its springing joint."""
    size = arch.joints.size
    if not outline.buffer(0.002 * size).covers(shapely.LineString(springing)):
        start, end = (written_point(point, arch.origin, size) for point in springing)
        raise Refusal(_KEY, f"the buttress must hold the springing joint, from {start} to {end}; widen it")


def _body(outline: shapely.Polygon, ring: VoussoirRing, fill: Backfill | None, seat: float) -> shapely.Polygon:
    """The outline less the ring and its fill, so that nothing is weighed twice."""
    size = ring.joints.size
    # A hair wider than the ring, so that no sliver of the outline is left along a shared face.
    taken: list[shapely.Geometry] = [shapely.Polygon(ring.outline).buffer(1e-7 * size, join_style="mitre")]
    if fill:
        left, right = ring.edges[[0, -1]].tolist()
        sky = 1e3 * size
        over_ring = shapely.make_valid(shapely.Polygon([*ring.top, (right, sky), (left, sky)]))
        taken.append(over_ring.intersection(shapely.box(left, _lowest(outline), right, fill.level)))
    parts = shapely.get_parts(outline.difference(shapely.union_all(taken)))
    body = min(parts, key=lambda part: (_lowest(part), -part.area), default=None)
    if body is None or body.is_empty or _lowest(body) > seat - 1e-3 * size:
        raise Refusal(_KEY, "the buttress must reach below the springing; give it a base further down")

    start, level, end, _ = body.bounds
    base = body.intersection(shapely.LineString([(start, level), (end, level)]))
    if base.length < 1e-3 * size:
        raise Refusal(_KEY, "the buttress needs a horizontal base; give its two lowest corners the same y")
    assert isinstance(body, shapely.Polygon)
    return body


def _lowest(shape: shapely.Polygon) -> float:
    _, lowest, _, _ = shape.bounds
    return lowest
