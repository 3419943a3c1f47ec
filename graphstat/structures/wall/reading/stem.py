"""The [wall.reinforcement] table: the stem as a member of reinforced concrete."""

import math
from itertools import pairwise

from graphstat.model.problem import Units
from graphstat.reading.messages import Refusal
from graphstat.reading.readers import Context
from graphstat.reading.sheets import stress_unit
from graphstat.structures.concrete.model import Member, StemPlace
from graphstat.structures.concrete.reading.bars import STEM
from graphstat.structures.concrete.reading.members import read_stem_member
from graphstat.structures.wall.model import Wall, WallFaces
from graphstat.structures.wall.schema import WallFile


def read_stem(file: WallFile, wall: Wall, context: Context) -> Member:
    table = file.wall.reinforcement
    assert table is not None
    if wall.stem is None:
        raise Refusal(STEM, "bars are designed for the stem of a cantilever; add cantilever = true to [wall]")
    at_foot, at_top = _straight_faces(wall, wall.stem)
    side = wall.heel_side
    base = wall.faces(wall.base)
    converter = context.converter
    return read_stem_member(
        table,
        Units(converter.length, converter.force, stress_unit(file.sheet, converter)),
        stem=StemPlace(
            foot=wall.stem,
            footing=(base.left, base.right),
            front=(at_foot.towards(-side), at_top.towards(-side)),
            side=side,
            fill=wall.soil.level if wall.soil else None,
        ),
        height=wall.top - wall.stem,
        depths=(at_foot.width, at_top.width),
        width=wall.length,
        footing=wall.stem - wall.base,
        origin=wall.origin,
    )


def _straight_faces(wall: Wall, foot: float) -> tuple[WallFaces, WallFaces]:
    """At the foot and at the top. Between them the stem may taper, but may not step or bend."""
    at_foot = wall.faces(foot)
    corners = [level for level in wall.corner_levels if level >= foot]
    halfway = wall.faces((corners[-2] + wall.top) / 2)
    at_top = WallFaces(*(2 * middle - low for middle, low in zip(halfway, wall.faces(corners[-2]), strict=True)))
    for level in (*corners[:-1], *((low + high) / 2 for low, high in pairwise(corners))):
        share = (level - foot) / (wall.top - foot)
        for x, low, high in zip(wall.faces(level), at_foot, at_top, strict=True):
            if not math.isclose(x, low + share * (high - low), abs_tol=1e-4 * wall.size):
                mend = (
                    "bars need a stem with two straight faces, on a footing with a level top; taper it from foot to top"
                )
                raise Refusal(("wall", "outline"), mend)
    return at_foot, at_top
