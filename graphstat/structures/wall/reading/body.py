"""The body of a wall: its outline and blocks, its stem, and the levels of its joints."""

import math

import numpy as np
import shapely

from graphstat.model.outlines import edges
from graphstat.notation import number
from graphstat.reading.messages import Refusal
from graphstat.reading.outlines import polygon
from graphstat.structures.wall.model import Block, Wall
from graphstat.structures.wall.model.blocks import BlockForm
from graphstat.structures.wall.reading.blocks import read_block
from graphstat.structures.wall.schema import WallTable

_COURSES = 5
_MOST_STEPS = 4  # of the outline, that get a joint
_THINNEST_COURSE = 0.07  # of the height


def read_body(table: WallTable) -> Wall:
    """The wall as yet without earth, joints or arches."""
    outline = polygon(table.outline, ("wall", "outline"))
    own = Block("wall", outline, density=table.unit_weight * table.length, form=BlockForm(table.length))
    further = [read_block(each, ("wall", "block", k), table, outline) for k, each in enumerate(table.block)]
    wall = Wall(
        (own, *further),
        table.length,
        friction=table.friction,
        allowable=table.allowable,
        skew=math.radians(table.skew),
    )
    _check_blocks(wall, outline, further)
    _check_base(wall, outline)
    return wall


def _check_blocks(wall: Wall, outline: shapely.Polygon, further: list[Block]) -> None:
    _, base, _, _ = outline.bounds
    for k, block in enumerate(further):
        key = ("wall", "block", k, "outline")
        _, bottom, _, _ = block.shape.bounds
        if bottom < base:
            raise Refusal(key, "this is below the base; make the lowest part the wall's own outline")
        if block.kind == "void" and block.shape.difference(wall.body).area > 1e-9 * block.shape.area:
            raise Refusal(key, "this void is not wholly inside the concrete; move it in")
    if not isinstance(wall.body, shapely.Polygon):
        raise Refusal(("wall", "block"), "a solid block stands clear of the rest; let each share an edge with another")


def _check_base(wall: Wall, outline: shapely.Polygon) -> None:
    base = wall.faces(wall.base)
    edge = shapely.LineString([(base.left, wall.base), (base.right, wall.base)])
    if base.width < 1e-6 * wall.size or not outline.buffer(1e-9 * wall.size).covers(edge):
        raise Refusal(("wall", "outline"), "the base must be one horizontal edge; give its two ends the same y")


def stem_level(wall: Wall) -> float:
    """The lowest corner above which the wall is much narrower than its base."""
    base = wall.faces(wall.base)
    for level in wall.corner_levels[1:-1]:
        if wall.faces(level).width < 0.6 * base.width:
            _check_cutwaters(wall, level)
            return level
    raise Refusal(("wall", "cantilever"), "no stem stands on a wider footing in this outline; leave this out")


def _check_cutwaters(wall: Wall, stem: float) -> None:
    faces = wall.faces(stem)
    for block in wall.blocks:
        left, _, right, _ = block.shape.bounds
        if block.form.has_cutwater and any(left < face < right for face in faces):
            mend = f"the face of the stem cuts the cutwater of {block.name}; give that square ends, or leave this out"
            raise Refusal(("wall", "cantilever"), mend)


def joint_levels(table: WallTable, wall: Wall, stem: float | None) -> tuple[float, ...]:
    """From the top down. There is always a joint at the base, and at the foot of a stem."""
    levels = {wall.base} if stem is None else {wall.base, stem}
    if table.joints is None:
        least_apart = _THINNEST_COURSE * (wall.top - wall.base)
        for level in _usual_levels(wall):
            if all(abs(level - other) > least_apart for other in (*levels, wall.top)):
                levels.add(level)
    else:
        for k, level in enumerate(table.joints):
            if not wall.base <= level < wall.top:
                mend = f"give a level from the base, {number(wall.base)}, to below the top, {number(wall.top)}"
                raise Refusal(("wall", "joints", k), mend)
            levels.add(level)
    return tuple(sorted(levels, reverse=True))


def _usual_levels(wall: Wall) -> list[float]:
    """The steps of the outline, which come first, and then even courses."""
    steps = sorted({y0 for _, y0, _, y1 in edges(wall.body).tolist() if y0 == y1 and y0 < wall.top})
    even = np.linspace(wall.base, wall.top, _COURSES + 1)[1:-1].tolist()
    return [*steps[:_MOST_STEPS], *even]
