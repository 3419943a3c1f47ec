"""The buttresses of a masonry arch: one outline, under the left springing, and its mirror image under the right."""

from dataclasses import replace

import numpy as np
import shapely

from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.reading.outlines import polygon
from graphstat.structures.masonry.model.voussoirs import VoussoirRing
from graphstat.structures.masonry.schema import ButtressTable, MasonryTable
from graphstat.structures.wall import Block, Wall

_COURSES = 5
_KEY = ("masonry", "buttress", "outline")


def read_buttresses(table: ButtressTable, masonry: MasonryTable, ring: VoussoirRing) -> dict[str, Wall]:
    left, twice_midspan = polygon(table.outline, _KEY), float(ring.joints.middles[[0, -1], 0].sum())
    if left.bounds[2] >= twice_midspan / 2:
        raise Refusal(_KEY, "this reaches midspan; give the left buttress only, and the right one mirrors it")
    right = shapely.transform(left, lambda points: points * [-1.0, 1.0] + [twice_midspan, 0.0])
    width, walls = table.width or masonry.width, {}
    for name, outline, joint in (("A", left, 0), ("B", right, -1)):
        ends = np.array([ring.joints.inner[joint], ring.joints.outer[joint]])
        body = _under(outline, ring, masonry, ends)
        block = Block("buttress", body, (table.unit_weight or masonry.unit_weight) * width)
        wall = Wall((block,), width, friction=table.friction or masonry.friction, allowable=table.allowable)
        walls[name] = replace(wall, joints=_levels(outline, float(ends[:, 1].min()), wall.base))
    return walls


def _levels(outline: shapely.Polygon, seat: float, base: float) -> tuple[float, ...]:
    """A buttress is weakest just above a step, so joints go at its corners, and then evenly where there are none."""
    corners = sorted({y for _, y in outline.exterior.coords}, reverse=True)
    levels, height = [seat, base], seat - base
    for level, apart in [
        *((y, 0.04) for y in corners),
        *((base + height * k / _COURSES, 0.12) for k in range(_COURSES)),
    ]:
        if base < level < seat and min(abs(level - each) for each in levels) > apart * height:
            levels.append(level)
    return tuple(sorted(levels[1:], reverse=True))


def _under(outline: shapely.Polygon, ring: VoussoirRing, masonry: MasonryTable, ends: np.ndarray) -> shapely.Polygon:
    """The outline less the ring and its fill, so that nothing is weighed twice."""
    size = ring.joints.size
    if not outline.buffer(0.002 * size).covers(shapely.LineString(ends)):
        start, end = (f"[{', '.join(number(round(v / size, 9) * size) for v in point)}]" for point in ends.tolist())
        raise Refusal(_KEY, f"the buttress must hold the springing joint, from {start} to {end}; widen it")
    # A hair wider than the ring, so that no sliver of the outline is left along a face that they share.
    taken: list[shapely.Geometry] = [shapely.Polygon(ring.outline).buffer(1e-7 * size, join_style="mitre")]
    if masonry.fill:
        left, right = ring.edges[[0, -1]].tolist()
        above = shapely.make_valid(shapely.Polygon([*ring.top, (right, 1e3 * size), (left, 1e3 * size)]))
        taken.append(above.intersection(shapely.box(left, outline.bounds[1], right, masonry.fill.level)))
    parts = shapely.get_parts(outline.difference(shapely.union_all(taken)))
    body = min(parts, key=lambda part: (part.bounds[1], -part.area), default=None)
    if body is None or body.is_empty or body.bounds[1] > ends[:, 1].min() - 1e-3 * size:
        raise Refusal(_KEY, "the buttress must reach below the springing; give it a base further down")
    base = body.intersection(shapely.LineString([(x, body.bounds[1]) for x in body.bounds[::2]]))
    if base.length < 1e-3 * size:
        raise Refusal(_KEY, "the buttress needs a level base; give its two lowest corners the same y")
    assert isinstance(body, shapely.Polygon)
    return body
