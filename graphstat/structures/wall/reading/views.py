"""The [wall.views] table, and the doubts about a solid whose drawing would not show what is weighed."""

from collections.abc import Iterator
from itertools import combinations, pairwise
from typing import Literal

import numpy as np
import shapely
from shapely.geometry.base import BaseGeometry

from graphstat.notation import number
from graphstat.reading.messages import Key, Refusal
from graphstat.structures.wall.model import Block, Wall
from graphstat.structures.wall.model.views import SectionPlane, ViewWishes
from graphstat.structures.wall.schema import CutTable, ViewsTable, WallBarsTable

_KEY = ("wall", "views")
_AXES: tuple[Literal["x", "y", "z"], ...] = ("x", "y", "z")
_MOST_FACES = 1_500


def read_views(table: ViewsTable, wall: Wall, warnings: list[str]) -> ViewWishes:
    check_faces(wall, _KEY)
    levels = {("ground",): table.ground} | {("water", name): level for name, level in table.water.items()}
    for key, level in levels.items():
        if level is not None and not wall.base - wall.size <= level <= wall.top + wall.size:
            raise Refusal((*_KEY, *key), "this is far off the wall; give its y, to which datum is added for lettering")

    sections = tuple(_section(letter, cut, wall) for letter, cut in table.sections.items())
    for one, other in combinations(sections, 2):
        if one.half and other.half and one.axis == other.axis:
            mend = f"section {one.letter} has that half already; leave this out"
            raise Refusal((*_KEY, "sections", other.letter, "half"), mend)
    warnings += _doubts(wall)
    return ViewWishes(table.title, table.datum, table.ground, dict(table.water), sections, tuple(table.notes))


def check_faces(wall: Wall, key: Key) -> None:
    concrete = [block for block in wall.blocks if block.kind != "soil"]
    if sum(len(lift.lower) + 2 for block in concrete for lift in block.lifts) > _MOST_FACES:
        raise Refusal(key, f"the blocks have over {_MOST_FACES:,} faces to draw; give them fewer corners or copies")


def one_axis(table: CutTable | WallBarsTable, key: Key, *, mend: str) -> Literal["x", "y", "z"]:
    """The one of the three that the table gives."""
    given = [axis for axis in _AXES if getattr(table, axis) is not None]
    if len(given) != 1:
        raise Refusal(key, mend)
    return given[0]


def _section(letter: str, table: CutTable, wall: Wall) -> SectionPlane:
    key = (*_KEY, "sections", letter)
    axis = one_axis(table, key, mend="give the plane by one of x, y and z")
    place = getattr(table, axis)
    corners = np.vstack([lift.corners for block in wall.blocks if block.kind == "solid" for lift in block.lifts])
    reach = corners[:, _AXES.index(axis)]
    if not reach.min() < place < reach.max():
        mend = f"this plane misses the wall; give a value between {number(reach.min())} and {number(reach.max())}"
        raise Refusal((*key, axis), mend)
    if table.looking and axis != "x":
        raise Refusal((*key, "looking"), "only a plane of x can be seen either way; leave this out")
    if table.half and (axis == "z" or table.looking):
        raise Refusal((*key, "half"), "only a plane of x or y, seen as the uncut view is, can share it; leave this out")
    return SectionPlane(letter, axis, place, table.looking, table.half)


def _doubts(wall: Wall) -> list[str]:
    """Blocks are weighed one by one, but drawn as one body. Plans between their corners show where that differs."""
    levels = sorted({y for block in wall.blocks for lift in block.lifts for y in (lift.bottom, lift.top)})
    between = [(low + high) / 2 for low, high in pairwise(levels)]
    return list(dict.fromkeys(doubt for level in between for doubt in _doubts_at(wall, level)))[:3]


def _doubts_at(wall: Wall, level: float) -> Iterator[str]:
    slight = 1e-6 * wall.size**2
    plans = {block: _plan(block, level) for block in wall.blocks if block.kind != "soil"}
    solids = {block: plan for block, plan in plans.items() if block.kind == "solid" and not plan.is_empty}
    for one, other in combinations(solids, 2):
        if solids[one].intersection(solids[other]).area > slight:
            yield f"“{one.name}” and “{other.name}” overlap, so what they share is weighed twice."
    concrete = shapely.union_all(list(solids.values()))
    for block, plan in plans.items():
        if block.kind == "void" and plan.difference(concrete).area > slight:
            yield f"“{block.name}” reaches out of the concrete across the bridge, so too much weight is taken off."


def _plan(block: Block, level: float) -> BaseGeometry:
    cut = [lift for lift in block.lifts if lift.bottom < level < lift.top]
    return shapely.union_all([lift.plan((level - lift.bottom) / (lift.top - lift.bottom)).convex_hull for lift in cut])
